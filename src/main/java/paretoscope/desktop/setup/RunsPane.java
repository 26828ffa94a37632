package paretoscope.desktop.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.custom.Custom;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.model.Branches;
import paretoscope.desktop.model.RunList;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.preset.Branch;
import paretoscope.preset.Setup;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Theme;

/** The runs side by side, each with its branches. The chosen run has its parameters and inner workings shown. */
public final class RunsPane extends VBox {
    private final ShownSetup onShow;
    private final RunList runs;
    private final Branches branches;
    private final ObservableValue<Boolean> inGesture;
    private final ObservableValue<Theme> theme;

    private final Dialogs dialogs;
    private final VBox rows = new VBox(1);
    private final List<Runnable> refreshers = new ArrayList<>();
    private final ErrorLabel error = new ErrorLabel("runs-error");
    private final Label unequal = Controls.label("", "notice-text");
    private final HBox notice;
    private final Button add;
    private List<Integer> builtFor = List.of();

    public RunsPane(
            ShownSetup onShow,
            RunList runs,
            Branches branches,
            ObservableValue<Boolean> inGesture,
            ObservableValue<Theme> theme,
            Dialogs dialogs) {
        super(2);
        this.onShow = onShow;
        this.runs = runs;
        this.branches = branches;
        this.inGesture = inGesture;
        this.theme = theme;
        this.dialogs = dialogs;

        add = Controls.menuButton("add-run", Feather.PLUS, "Add a run", () -> algorithms(runs::add));
        unequal.setWrapText(true);
        unequal.setMinHeight(USE_PREF_SIZE);
        notice = Controls.row(
                Controls.grown(unequal),
                Controls.smallButton(
                        "equalise",
                        "Make equal",
                        "Give every run the variation parameters of the chosen one",
                        () -> runs.equaliseVariation(runs.focus().get())));
        notice.setId("unequal-variation");
        notice.getStyleClass().add("notice");
        getChildren()
                .addAll(Controls.row(Controls.label("Runs", "section"), Controls.spacer(), add), rows, error, notice);
        onShow.followSetup(setup -> update());
        inGesture.subscribe(active -> update());
        runs.focus().subscribe(focus -> update());
        theme.subscribe(now -> update());
    }

    private List<MenuItem> algorithms(Function<Algorithm, Optional<String>> action) {
        return onShow.preset().catalogue().all(Algorithm.class).stream()
                .filter(algorithm -> !(algorithm instanceof Custom))
                .map(algorithm -> Controls.item(algorithm.name(), () -> error.show(action.apply(algorithm))))
                .toList();
    }

    private void update() {
        // A row that appeared now would push the slider away from under the pointer.
        if (inGesture.getValue()) {
            return;
        }
        Setup setup = onShow.setup();
        List<Integer> shape = Stream.concat(
                        Stream.of(setup.runs().size()),
                        setup.branches().stream().map(Branch::run))
                .toList();
        // Rows are kept where they can be, so that the keyboard focus stays.
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            refreshers.clear();
            rows.getChildren().clear();
            for (int run = 0; run < setup.runs().size(); run++) {
                rows.getChildren().add(runRow(run));
                for (int branch = 0; branch < setup.branches().size(); branch++) {
                    if (setup.branches().get(branch).run() == run) {
                        rows.getChildren().add(branchRow(branch));
                    }
                }
            }
        }
        refreshers.forEach(Runnable::run);
        add.setDisable(runs.isFull());
        error.show(Optional.empty());
        List<String> keys = setup.unequalVariation();
        unequal.setText("The runs differ in " + String.join(", ", keys).replace('-', ' ') + ".");
        Controls.setShown(notice, !keys.isEmpty());
    }

    private HBox runRow(int run) {
        ToggleButton toggle = Controls.described(Controls.grown(new ToggleButton()), "run-" + run, "");
        toggle.setMnemonicParsing(false);
        toggle.setWrapText(true);
        toggle.getStyleClass().add("run");
        toggle.setOnAction(event -> {
            toggle.setSelected(true);
            runs.focus().set(run);
        });
        Button remove = Controls.iconButton("remove-run-" + run, Feather.X, "Remove this run", () -> runs.remove(run));
        refreshers.add(() -> {
            Algorithm algorithm = onShow.setup().runs().get(run).algorithm();
            toggle.setText(onShow.setup().shownName(run));
            toggle.setAccessibleText(toggle.getText());
            toggle.setGraphic(
                    Controls.marker(Marker.ofRun(run), theme.getValue().run(run)));
            toggle.setSelected(run == runs.focus().get());
            toggle.setAccessibleHelp(
                    (algorithm instanceof Custom ? onShow.setup().labels().get(run) : algorithm.name()) + ": "
                            + algorithm.summary());
            remove.setDisable(onShow.setup().runs().size() == 1);
        });
        return row(
                toggle,
                Controls.menuButton(
                        "algorithm-" + run,
                        Feather.CHEVRON_DOWN,
                        "Customise or rename this run, or change its algorithm",
                        () -> runItems(run)),
                remove);
    }

    private List<MenuItem> runItems(int run) {
        List<MenuItem> items = new ArrayList<>();
        items.add(Controls.item("Customise", () -> {
            runs.focus().set(run);
            runs.customising().wanted().set(true);
        }));
        items.add(Controls.item(
                "Rename…",
                () -> dialogs.askText("Name the run", onShow.setup().labels().get(run))
                        .ifPresent(name -> runs.change(run, spec -> spec.withLabel(name.strip())))));
        items.add(new Menu(
                "Change to",
                null,
                algorithms(algorithm -> runs.replace(run, algorithm)).toArray(MenuItem[]::new)));
        return items;
    }

    private HBox branchRow(int index) {
        CheckBox compare = Controls.described(Controls.grown(new CheckBox()), "compare-" + index, "");
        compare.setMnemonicParsing(false);
        compare.setWrapText(true);
        compare.getStyleClass().add("branch");
        compare.setOnAction(event -> branches.change(index, branch -> branch.withCompared(compare.isSelected())));
        refreshers.add(() -> {
            Branch branch = onShow.setup().branches().get(index);
            int place = onShow.setup().placeOnShow(index);
            compare.setText(onShow.setup().shownBranchName(index));
            compare.setSelected(branch.compared());
            compare.setGraphic(
                    branch.compared()
                            ? Controls.marker(
                                    Marker.onShow(place), theme.getValue().onShow(place))
                            : null);
            compare.setAccessibleText("Compare with the branch " + compare.getText());
            compare.setAccessibleHelp(compare.getAccessibleText());
        });
        Supplier<List<MenuItem>> items = () -> List.of(
                Controls.item(
                        "Name…",
                        () -> dialogs.askText("Name the branch", onShow.setup().shownBranchName(index))
                                .ifPresent(name -> branches.change(index, branch -> branch.named(name.strip())))),
                Controls.item("Go on with this branch", () -> branches.follow(index)));
        return row(
                compare,
                Controls.menuButton(
                        "branch-" + index, Feather.CHEVRON_DOWN, "Name this branch, or go on with it", items),
                Controls.iconButton("drop-branch-" + index, Feather.X, "Drop this branch", () -> branches.drop(index)));
    }

    private static HBox row(Node... nodes) {
        HBox row = Controls.row(nodes);
        row.setSpacing(0);
        return row;
    }
}
