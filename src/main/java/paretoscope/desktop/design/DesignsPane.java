package paretoscope.desktop.design;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.FollowingSlider;
import paretoscope.desktop.files.Exports;
import paretoscope.desktop.model.PlotState;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.plots.Painter;
import paretoscope.files.front.FrontFiles;
import paretoscope.view.draw.Scale;
import paretoscope.view.model.Design;
import paretoscope.view.model.Shortlist;

/** Choosing a design: the table, the weights of the compromise, and the export. It lies under the views while it is on. */
public final class DesignsPane extends HBox {
    private static final double HEIGHT = 204;
    private static final double SHARE_OF_WINDOW = 0.32;
    private static final double SIDE_WIDTH = 340;

    private final PlotState plots;
    private final DesignTable table;
    private final GridPane weights = new GridPane(8, 2);
    private final List<FollowingSlider> sliders = new ArrayList<>();
    private final List<BrushFields> brushes = new ArrayList<>();
    private final ErrorLabel brushError = new ErrorLabel("brush-error");
    private final Label hint = Controls.paragraph("", 0);
    private final Button export;

    public DesignsPane(
            ShownSetup onShow,
            PlotState plots,
            ReadOnlyObjectProperty<Painter.@Nullable Result> shown,
            Exports exports) {
        super(10);
        this.plots = plots;
        table = new DesignTable(plots);
        table.setPrefWidth(0);
        export = Controls.smallButton(
                "export-designs",
                "",
                "Write the selected rows, or with none all that are listed, as CSV",
                () -> exports.exportDesigns(table.chosen()));
        Button clear = Controls.smallButton("clear-brushes", "Clear", "Take away the brushes and the selection", () -> {
            table.getSelectionModel().clearSelection();
            plots.changeShortlist(Shortlist::unbrushed);
            followBrushes();
        });
        ScrollPane scroller = new ScrollPane(weights);
        scroller.setFitToWidth(true);
        scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        hint.setMaxWidth(Double.MAX_VALUE);
        weights.setPadding(new Insets(0, 2, 2, 0));
        VBox side = new VBox(4, scroller, brushError, hint, Controls.row(clear, Controls.spacer(), export));
        side.setMinWidth(SIDE_WIDTH);
        side.setPrefWidth(SIDE_WIDTH);
        getChildren().addAll(Controls.grown(table), side);
        getStyleClass().add("designs-pane");
        setMinHeight(HEIGHT);
        prefHeightProperty()
                .bind(sceneProperty()
                        .flatMap(Scene::heightProperty)
                        .map(window -> Math.rint(SHARE_OF_WINDOW * window.doubleValue()))
                        .orElse(HEIGHT));
        onShow.setupProperty().map(setup -> FrontFiles.termsOf(setup.problem())).subscribe(this::buildRows);
        plots.viewpoint().map(viewpoint -> viewpoint.shortlist().ranges()).subscribe(ranges -> followBrushes());
        plots.viewpoint().subscribe(viewpoint -> followShortlist());
        table.getSelectionModel().getSelectedItems().addListener((ListChangeListener<Design>) change -> count());
        shown.subscribe(result -> {
            if (result != null) {
                table.show(result.designs(), result.order().exploration().setup());
                count();
            }
        });
    }

    private void buildRows(Terms terms) {
        sliders.clear();
        brushes.clear();
        weights.getChildren().clear();
        weights.add(Controls.label("Compromise weights", "section"), 0, 0, 2, 1);
        weights.add(Controls.label("Keep from, to", "section"), 2, 0);
        for (String name : terms.objectives()) {
            FollowingSlider slider = new FollowingSlider(
                    "weight-" + (sliders.size() + 1),
                    "How much " + name + " matters in the compromise",
                    position -> plots.changeShortlist(list -> list.withWeights(
                            sliders.stream().map(Slider::getValue).toList())));
            slider.getStyleClass().add(Styles.SMALL);
            slider.setBlockIncrement(0.05);
            slider.setPrefWidth(60);
            GridPane.setHgrow(slider, Priority.ALWAYS);
            Label label = new Label(Scale.typeset(name));
            label.setMaxWidth(96);
            BrushFields brush = new BrushFields(plots, sliders.size(), name, brushError);
            sliders.add(slider);
            brushes.add(brush);
            weights.addRow(sliders.size(), label, slider, brush);
        }
        followShortlist();
    }

    private void followBrushes() {
        brushes.forEach(BrushFields::follow);
        brushError.show(Optional.empty());
    }

    private void followShortlist() {
        List<Double> values = plots.shortlist().weights();
        Controls.setShown(this, plots.shortlist().isOn());
        IntStream.range(0, Math.min(values.size(), sliders.size()))
                .forEach(m -> sliders.get(m).show(values.get(m), 1));
    }

    private void count() {
        int rows = table.getSelectionModel().isEmpty()
                ? table.getItems().size()
                : table.getSelectionModel().getSelectedIndices().size();
        boolean noKnee = !plots.shortlist().isBrushed()
                && table.getItems().stream().noneMatch(design -> design.tag().contains("knee"));
        export.setText("Export " + Numbers.counted(rows, "row") + "…");
        export.setDisable(rows == 0);
        hint.setText((noKnee ? "This front has no knee. " : "")
                + "To brush, type limits or drag in a plot; in 3D, hold Shift.");
    }
}
