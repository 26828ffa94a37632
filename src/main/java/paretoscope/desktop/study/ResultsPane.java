package paretoscope.desktop.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Application;
import javafx.beans.value.ObservableValue;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.ChartMouseEventFX;
import org.jfree.chart.fx.interaction.ChartMouseListenerFX;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.preset.Preset;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.Report;
import paretoscope.study.report.page.Block;
import paretoscope.study.report.page.Chart;
import paretoscope.study.report.page.Page;
import paretoscope.study.report.page.Table;
import paretoscope.view.draw.Theme;

/** A study's report, a page at a time. A click on a run, in a chart or a table, opens it in the explorer. */
final class ResultsPane extends VBox {
    private final StudyModel model;
    private final ResultExports exports;
    private final ObservableValue<Theme> theme;
    private final Consumer<Preset> explore;
    private final FileWorker worker = new FileWorker();
    private final ComboBox<String> choice =
            Controls.described(new ComboBox<>(), "results-page", "The page of the report");
    private final VBox content = new VBox();
    private final ScrollPane scroller = new ScrollPane(content);
    private List<Page> pages = List.of();
    private int latestRequest;

    ResultsPane(StudyModel model, Dialogs dialogs, ObservableValue<Theme> theme, Consumer<Preset> explore) {
        this.model = model;
        exports = new ResultExports(model, dialogs);
        this.theme = theme;
        this.explore = explore;
        choice.setVisibleRowCount(20);
        choice.getSelectionModel().selectedIndexProperty().subscribe((before, index) -> showPage());
        HBox heading = Controls.row(
                choice,
                Controls.iconButton(
                        "results-previous",
                        Feather.CHEVRON_LEFT,
                        "The page before",
                        choice.getSelectionModel()::selectPrevious),
                Controls.iconButton(
                        "results-next", Feather.CHEVRON_RIGHT, "The next page", choice.getSelectionModel()::selectNext),
                Controls.grown(
                        Controls.label("Click a mark, a front or a blue number to open its run.", "field-title")),
                Controls.smallButton(
                        "results-html",
                        "HTML report",
                        "Open the whole report in the browser",
                        () -> model.browse(ResultsPane::browse)));
        heading.getStyleClass().add("results-heading");
        content.setId("results");
        scroller.setFitToWidth(true);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        getChildren().addAll(heading, scroller);
        getStyleClass().add("results-pane");
        theme.subscribe((before, now) -> showPage());
        model.report().subscribe(report -> {
            Controls.setShown(heading, report != null);
            showReport(report);
        });
    }

    private void showReport(@Nullable Report report) {
        int request = ++latestRequest;
        pages = List.of();
        choice.getItems().clear();
        showText(report == null ? "The results appear here once the study has run or been cancelled." : "");
        if (report != null) {
            worker.run(
                    report::pages,
                    made -> {
                        if (request == latestRequest) {
                            pages = made;
                            choice.getItems()
                                    .setAll(made.stream().map(Page::title).toList());
                            // With one problem, its own page says the most.
                            boolean single =
                                    made.stream().filter(Page::isOfInstance).count() == 1
                                            && report.troubles().isEmpty();
                            choice.getSelectionModel().select(single ? made.size() - 1 : 0);
                        }
                    },
                    this::showText);
        }
    }

    private void showPage() {
        int index = choice.getSelectionModel().getSelectedIndex();
        Report report = model.report().getValue();
        if (report == null || index < 0 || index >= pages.size()) {
            return;
        }
        int request = ++latestRequest;
        Plan plan = report.folder().plan();
        Consumer<Trial> open = trial -> {
            if (plan.isImported(trial.entrant())) {
                model.say("An imported run is only its final front, so it cannot be opened.");
            } else {
                explore.accept(plan.presetOf(trial));
            }
        };
        worker.run(
                pages.get(index).blocks(),
                blocks -> {
                    if (request == latestRequest) {
                        content.getChildren()
                                .setAll(blocks.stream()
                                        .map(block -> nodeOf(block, open))
                                        .toList());
                        scroller.setVvalue(0);
                    }
                },
                this::showText);
    }

    private void showText(String text) {
        content.getChildren().setAll(wrapped(text, "field-title"));
    }

    private Node nodeOf(Block block, Consumer<Trial> open) {
        if (block instanceof Table table) {
            VBox body = new VBox(4, new ResultTable(table, open));
            table.caveats().forEach(caveat -> body.getChildren().add(wrapped(caveat, "notice")));
            return titled(
                    Controls.row(Controls.label(table.title(), "section"), exports.of(table)), table.note(), body);
        }
        if (block instanceof Block.Charts group) {
            return titled(
                    Controls.label(group.title(), "section"),
                    group.note(),
                    new FlowPane(
                            10,
                            8,
                            group.charts().stream()
                                    .map(chart -> figure(chart, open))
                                    .toArray(Node[]::new)));
        }
        Block.Note note = (Block.Note) block;
        return wrapped(note.text(), note.isWarning() ? "notice" : "result-note");
    }

    private static Node titled(Node title, String note, Node body) {
        Label explanation = wrapped(note, "field-title");
        Controls.setShown(explanation, !note.isEmpty());
        return new VBox(4, title, explanation, body);
    }

    private static Label wrapped(String text, String styleClass) {
        Label label = Controls.label(text, styleClass);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }

    private Node figure(Chart chart, Consumer<Trial> open) {
        ChartViewer viewer = new ChartViewer(chart.build(theme.getValue()), false);
        viewer.setPrefSize(chart.width(), chart.height());
        viewer.setAccessibleText(chart.title());
        // The wheel scrolls the page; a drag zooms, and one to the left undoes it.
        viewer.getCanvas().removeAuxiliaryMouseHandler(viewer.getCanvas().getMouseHandler("scroll"));
        viewer.addChartMouseListener(new ChartMouseListenerFX() {
            @Override
            public void chartMouseClicked(ChartMouseEventFX event) {
                if (event.getEntity() instanceof Chart.RunEntity entity
                        && event.getTrigger().getButton() == MouseButton.PRIMARY
                        && event.getTrigger().isStillSincePress()) {
                    open.accept(entity.run());
                }
            }

            @Override
            public void chartMouseMoved(ChartMouseEventFX event) {
                viewer.setCursor(event.getEntity() instanceof Chart.RunEntity ? Cursor.HAND : Cursor.DEFAULT);
            }
        });
        Label caption = new Label(chart.title());
        HBox heading = Controls.row(caption, exports.of(chart));
        heading.setPrefWidth(chart.width());
        VBox figure = new VBox(heading, viewer);
        figure.getStyleClass().add("figure");
        return figure;
    }

    private static void browse(Path file) {
        // Only an application can ask the desktop for a browser, and any will do.
        Application application = new Application() {
            @Override
            public void start(Stage unused) {}
        };
        application.getHostServices().showDocument(file.toUri().toString());
    }

    void shutDown() {
        worker.shutDown();
    }
}
