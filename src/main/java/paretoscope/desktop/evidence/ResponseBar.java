package paretoscope.desktop.evidence;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.api.Parameter;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.EvidenceState;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.plots.IndicatorMenus;
import paretoscope.evidence.Response;
import paretoscope.timeline.Exploration;
import paretoscope.view.model.Picks;

/** The choices of the response view, and the ways on from it: its best value, a study or a tuning. */
public final class ResponseBar extends HBox {

    private final ShownSetup onShow;
    private final EvidenceState evidence;
    private final Button first;
    private final Button second;
    private final Button judge;
    private final Button best;

    private Optional<Response> shown = Optional.empty();

    public ResponseBar(
            ShownSetup onShow,
            EvidenceState evidence,
            SeedService service,
            Supplier<Optional<Exploration>> computed,
            Consumer<Response> study,
            Consumer<Response> tune,
            Runnable close) {
        super(6);
        this.onShow = onShow;
        this.evidence = evidence;
        setId("response-bar");

        setAlignment(Pos.CENTER_LEFT);
        first = chooser("response-first", "The parameter to vary", () -> parameterItems(0));
        second = chooser("response-second", "A second parameter, for a heat map", () -> parameterItems(1));
        judge = chooser(
                "response-judge",
                "The indicator that says what is better",
                () -> computed.get()
                        .map(known -> IndicatorMenus.judgeItems(known.qualityReference(), evidence))
                        .orElse(List.of()));
        best = Controls.smallButton(
                "response-best",
                "Take the best",
                "Give the run the value with the best median",
                () -> shown.flatMap(Response::advice)
                        .ifPresent(advice -> evidence.grant(
                                new Picks.TakeValues(advice.best().tweak()))));
        getChildren()
                .addAll(
                        new Label("Vary"),
                        first,
                        new Label("and"),
                        second,
                        new Label("by"),
                        judge,
                        Controls.spacer(),
                        best,
                        Controls.smallButton(
                                "response-study",
                                "Study",
                                "Run these values on at least 30 seeds, and keep the results with a report",
                                () -> shown.ifPresent(study)),
                        Controls.smallButton(
                                "response-tune",
                                "Tune",
                                "Search between these values for the best hypervolume, from the start, and check the winner on fresh seeds",
                                () -> shown.ifPresent(tune)),
                        Controls.iconButton("response-close", Feather.X, "Close the response", close));
        getChildren().stream()
                .filter(Label.class::isInstance)
                .forEach(label -> ((Label) label).setMinWidth(USE_PREF_SIZE));
        service.report().subscribe(report -> show(report.curve()));
    }

    private static Button chooser(String id, String meaning, Supplier<List<MenuItem>> items) {
        Button button = Controls.menuButton(id, Feather.CHEVRON_DOWN, meaning, items);
        button.getStyleClass().removeAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.getStyleClass().add(Styles.SMALL);
        button.setContentDisplay(ContentDisplay.RIGHT);
        button.setMnemonicParsing(false);
        return button;
    }

    private void show(Optional<Response> response) {
        shown = response;
        response.ifPresent(known -> {
            first.setText(known.axes().get(0).name());
            second.setText(known.axes().size() > 1 ? known.axes().get(1).name() : "nothing else");
            judge.setText(known.indicator().lowerTitle());
        });
        best.setDisable(response.flatMap(Response::advice).isEmpty());
    }

    private List<MenuItem> parameterItems(int axis) {
        List<MenuItem> items = new ArrayList<>();
        shown.filter(response -> response.run() < onShow.setup().runs().size()).ifPresent(response -> {
            List<String> keys = response.keys();
            if (axis == 1) {
                items.add(IndicatorMenus.option(
                        "vary-none", "Nothing else", keys.size() == 1, () -> vary(Stream.of(keys.get(0)))));
            }
            for (Parameter parameter :
                    Response.parametersOf(onShow.setup().runs().get(response.run()))) {
                String key = parameter.key();
                if (axis == 0 || !key.equals(keys.get(0))) {
                    items.add(IndicatorMenus.option(
                            "vary-" + key,
                            parameter.name(),
                            keys.indexOf(key) == axis,
                            () -> vary(
                                    axis == 0
                                            ? Stream.concat(
                                                    Stream.of(key),
                                                    keys.stream().skip(1))
                                            : Stream.of(keys.get(0), key))));
                }
            }
        });
        return items;
    }

    private void vary(Stream<String> keys) {
        evidence.putDown();
        evidence.change(before -> before.withResponse(keys.distinct().toList()));
    }
}
