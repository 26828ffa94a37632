package paretoscope.desktop.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import paretoscope.core.Limits;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Evidence;
import paretoscope.preset.ViewId;
import paretoscope.timeline.QualityReference;

/** The menu items that choose indicators: those of the quality view, and the one that judges. */
public final class IndicatorMenus {

    private IndicatorMenus() {}

    /** The items that a view's own menu has beside the usual ones. */
    static List<MenuItem> itemsFor(ViewId view, QualityReference reference, EvidenceState evidence) {
        if (view == ViewId.INDICATORS) {
            return qualityItems(reference, evidence);
        }
        return view == ViewId.SEEDS
                ? Stream.<MenuItem>of(judgeMenu(reference, evidence), seedsMenu(evidence))
                        .toList()
                : List.of();
    }

    private static List<MenuItem> qualityItems(QualityReference reference, EvidenceState evidence) {
        List<Indicator> shown = reference.shownOf(evidence.get().quality());
        return reference.offered().stream()
                .<MenuItem>map(indicator -> {
                    CheckMenuItem item = new CheckMenuItem(describe(indicator));
                    item.setId("quality-" + indicator.id());
                    item.setSelected(shown.contains(indicator));
                    item.setDisable(shown.size() == (item.isSelected() ? 1 : Evidence.MOST_INDICATORS));
                    item.setOnAction(event -> {
                        List<Indicator> chosen = new ArrayList<>(shown);
                        if (!chosen.remove(indicator)) {
                            chosen.add(indicator);
                        }
                        evidence.change(before -> before.withQuality(chosen));
                    });
                    return item;
                })
                .toList();
    }

    private static Menu judgeMenu(QualityReference reference, EvidenceState evidence) {
        Menu menu = new Menu("Judge by");
        menu.getItems().setAll(judgeItems(reference, evidence));
        return menu;
    }

    public static List<MenuItem> judgeItems(QualityReference reference, EvidenceState evidence) {
        Indicator judge = reference.shownOf(List.of(evidence.get().judgedBy())).get(0);
        return reference.offered().stream()
                .map(indicator -> option(
                        "judge-" + indicator.id(),
                        describe(indicator),
                        indicator == judge,
                        () -> evidence.change(before -> before.withJudge(indicator))))
                .toList();
    }

    private static Menu seedsMenu(EvidenceState evidence) {
        Menu menu = new Menu("Number of seeds");
        IntStream.of(10, Evidence.USUAL_SEEDS, 50, Limits.ENSEMBLE)
                .forEach(seeds -> menu.getItems()
                        .add(option(
                                "seeds-" + seeds,
                                String.valueOf(seeds),
                                seeds == evidence.get().seeds(),
                                () -> evidence.change(before -> before.withSeeds(seeds)))));
        return menu;
    }

    public static MenuItem option(String id, String text, boolean chosen, Runnable choose) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setSelected(chosen);
        item.setOnAction(event -> choose.run());
        return item;
    }

    private static String describe(Indicator indicator) {
        return indicator.title() + ": "
                + switch (indicator) {
                    case HV -> "the space that the points dominate";
                    case HV_RATIO -> "the share of what the true front dominates";
                    case IGD -> "how far the true front is from the points";
                    case IGD_PLUS -> "how far the points fall short of the true front";
                    case GD -> "how far the points are from the true front";
                    case DELTA_P -> "the worse of GD and IGD";
                    case EPSILON -> "the widest gap to the true front";
                    case SOLOW_POLASKY -> "how many distinct points they amount to";
                    case S_ENERGY -> "how much the points crowd each other";
                    case SPACING -> "how uneven the gaps between the points are";
                    case IGDX -> "how far the Pareto set is from the solutions";
                    case MEAN_NEAREST -> "how much room the solutions have in variable space";
                    case LEAST_NEAREST -> "how near the closest two are in variable space";
                    case ADI -> "how widely they lie in variable space";
                    case COVERAGE -> indicator.summary();
                };
    }
}
