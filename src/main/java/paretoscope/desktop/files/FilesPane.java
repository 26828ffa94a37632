package paretoscope.desktop.files;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.TextNotice;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.preset.Setup;

/** The front files beside the runs: the overlays and the reference front. */
public final class FilesPane extends VBox {
    private final ShownSetup onShow;
    private final FrontActions fronts;
    private final VBox rows = new VBox(2);
    private final List<Runnable> refreshers = new ArrayList<>();
    private @Nullable Setup shownFor;
    private final Button score;
    private final Label limits = Controls.paragraph(
            TextNotice.sentences(List.of(LogChoice.WHY_NOT)) + " Choose a problem to run ours beside it.", 250);

    public FilesPane(ShownSetup onShow, Opener opener) {
        super(2);
        this.onShow = onShow;
        fronts = opener.fronts();
        limits.setId("log-limits");
        limits.setPadding(new Insets(8, 0, 0, 0));
        score = Controls.smallButton(
                "score", "Score…", "Indicators of the files' sets and the runs, side by side", fronts::score);
        getChildren()
                .addAll(
                        Controls.row(
                                Controls.label("Front files", "section"),
                                Controls.spacer(),
                                score,
                                Controls.iconButton(
                                        "add-front",
                                        Feather.PLUS,
                                        "Open another tool's front file; dropping it on the window works too",
                                        opener::choose)),
                        rows,
                        limits);
        onShow.setupProperty().subscribe(this::update);
    }

    private void update(Setup setup) {
        List<FrontFile> overlays = setup.preset().layout().overlays();
        Controls.setShown(score, !overlays.isEmpty());
        Controls.setShown(limits, setup.hasLogs() && !setup.hasRuns());
        if (shownFor != null
                && setup.hasSameFilesAs(shownFor)
                && setup.hasRuns() == shownFor.hasRuns()
                && setup.preset().problem().equals(shownFor.preset().problem())) {
            // The rows stay while a log grows, so that a button keeps the focus and a click is not lost.
            shownFor = setup;
            refreshers.forEach(Runnable::run);
            return;
        }
        shownFor = setup;
        refreshers.clear();
        rows.getChildren()
                .setAll(IntStream.range(0, overlays.size())
                        .mapToObj(this::overlayRow)
                        .toList());
        FrontFile reference = setup.preset().problem().referenceFront();
        if (reference != null) {
            rows.getChildren()
                    .add(Controls.row(
                            nameOf(reference, Controls.label("the reference front", "field-title")),
                            Controls.iconButton(
                                    "remove-reference",
                                    Feather.X,
                                    "Stop using this reference front",
                                    () -> fronts.setReference(null))));
        }
    }

    private HBox overlayRow(int index) {
        Supplier<FrontFile> front = () -> onShow.preset().layout().overlays().get(index);
        boolean hasRuns = onShow.setup().hasRuns();
        Button promote = Controls.iconButton(
                "reference-" + index,
                Feather.TARGET,
                front.get().isLog() ? "Use its last frame as the reference front" : "Use it as the reference front",
                () -> fronts.setReference(front.get()));
        Button remove = Controls.iconButton(
                "remove-front-" + index,
                Feather.X,
                "Remove this file from the plots",
                () -> fronts.remove(front.get()));
        promote.setDisable(!hasRuns);
        remove.setDisable(!hasRuns && index == 0);
        ToggleButton follow = Controls.described(
                new ToggleButton("", new FontIcon(Feather.RADIO)),
                "follow-" + index,
                "Follow the log as it is written");
        follow.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Styles.SMALL);
        follow.setOnAction(event -> fronts.setFollowed(front.get(), follow.isSelected()));
        Controls.setShown(follow, front.get().isLog());
        Controls.setShown(promote, hasRuns || !front.get().isLog());
        Label detail = Controls.label("", "field-title");
        detail.setWrapText(true);
        detail.setMinHeight(USE_PREF_SIZE);
        Runnable refresh = () -> {
            follow.setSelected(front.get().choice().log().isFollowed());
            detail.setText((follow.isSelected() ? "live: " : "") + front.get().describe());
        };
        refresh.run();
        refreshers.add(refresh);
        HBox row = Controls.row(nameOf(front.get(), detail), follow, promote, remove);
        row.setSpacing(0);
        return row;
    }

    private static VBox nameOf(FrontFile front, Label detail) {
        Label name = new Label(front.name());
        name.setTooltip(Controls.tooltip(front.file().toString()));
        VBox box = Controls.grown(new VBox(name, detail));
        box.setPrefWidth(0);
        return box;
    }
}
