package paretoscope.desktop;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Algorithms;

/** The runs side by side. The chosen one has its parameters and inner workings shown. */
final class RunsPane extends VBox {
    private final ExplorerModel model;
    private final VBox rows = new VBox(1);
    private final List<ToggleButton> toggles = new ArrayList<>();
    private final ErrorLabel error = new ErrorLabel("runs-error");
    private final Label unequal = Controls.label("", "notice-text");
    private final HBox notice;
    private final Button add;

    RunsPane(ExplorerModel model) {
        super(2);
        this.model = model;
        add = Controls.menuButton("add-run", Feather.PLUS, "Add a run", () -> algorithms(model::addRun));
        unequal.setWrapText(true);
        unequal.setMinHeight(USE_PREF_SIZE);
        notice = Controls.row(
                Controls.grown(unequal),
                Controls.smallButton(
                        "equalise",
                        "Make equal",
                        "Give every run the variation parameters of the chosen one",
                        model::equaliseVariation));
        notice.setId("unequal-variation");
        notice.getStyleClass().add("notice");
        getChildren()
                .addAll(Controls.row(Controls.label("Runs", "section"), Controls.spacer(), add), rows, error, notice);
        model.setupProperty().subscribe(setup -> update());
        model.focus().subscribe(focus -> update());
        model.theme().subscribe(theme -> update());
    }

    private List<MenuItem> algorithms(Function<Algorithm, Optional<String>> action) {
        return Algorithms.all().stream()
                .map(algorithm -> Controls.item(algorithm.name(), () -> error.show(action.apply(algorithm))))
                .toList();
    }

    private void update() {
        List<String> labels = model.setup().labels();
        if (toggles.size() != labels.size()) {
            toggles.clear();
            rows.getChildren()
                    .setAll(IntStream.range(0, labels.size())
                            .mapToObj(run -> row(run, labels.size() > 1))
                            .toList());
        }
        for (int run = 0; run < labels.size(); run++) {
            ToggleButton toggle = toggles.get(run);
            Algorithm algorithm = model.setup().runs().get(run).algorithm();
            toggle.setText(labels.get(run));
            toggle.setGraphic(Controls.marker(run, model.theme().get()));
            toggle.setSelected(run == model.focus().get());
            toggle.getTooltip().setText(algorithm.name() + ": " + algorithm.summary());
        }
        add.setDisable(labels.size() >= ExplorerModel.MOST_RUNS);
        error.show(Optional.empty());
        List<String> keys = model.setup().unequalVariation();
        unequal.setText("The runs differ in " + String.join(", ", keys).replace('-', ' ') + ".");
        Controls.setShown(notice, !keys.isEmpty());
    }

    private HBox row(int run, boolean removable) {
        ToggleButton toggle = Controls.grown(new ToggleButton());
        toggle.setId("run-" + run);
        toggle.setMnemonicParsing(false);
        toggle.getStyleClass().add("run");
        toggle.setTooltip(Controls.tooltip(""));
        toggle.setOnAction(event -> {
            toggle.setSelected(true);
            model.focus().set(run);
        });
        toggles.add(toggle);
        Button remove =
                Controls.iconButton("remove-run-" + run, Feather.X, "Remove this run", () -> model.removeRun(run));
        remove.setDisable(!removable);
        HBox row = Controls.row(
                toggle,
                Controls.menuButton(
                        "algorithm-" + run,
                        Feather.CHEVRON_DOWN,
                        "Change the algorithm",
                        () -> algorithms(algorithm -> model.replaceRun(run, algorithm))),
                remove);
        row.setSpacing(0);
        return row;
    }
}
