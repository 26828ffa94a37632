package paretoscope.desktop;

import atlantafx.base.theme.Styles;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.BooleanExpression;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Scrolling;
import paretoscope.desktop.evidence.SeedService;
import paretoscope.desktop.evidence.SliderCurves;
import paretoscope.desktop.files.FilesPane;
import paretoscope.desktop.lesson.ScenesPane;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.setup.CopiesNotice;
import paretoscope.desktop.setup.ParametersPane;
import paretoscope.desktop.setup.ProblemPane;
import paretoscope.desktop.setup.ReferenceNotice;
import paretoscope.desktop.setup.RunsPane;
import paretoscope.desktop.studio.Studio;
import paretoscope.desktop.tour.Tour;
import paretoscope.desktop.voice.Takes;
import paretoscope.preset.Setup;

/** The tabs beside the views: the set-up of the problem and the runs, and a lesson's scenes. */
final class Sidebar extends TabPane {
    private static final double ROOM_UNDER_A_SLIDER = 72;

    private final ExplorerModel model;
    private final VBox sections = new VBox();
    private final ScrollPane sectionsScroller = scrolling(sections);

    Sidebar(ExplorerModel model, Actions actions, Studio studio, Takes takes, SeedService seeds) {
        this.model = model;
        getStyleClass().addAll("sidebar", Styles.DENSE);
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        addSections(actions, seeds);
        Tab scenes = new Tab("Scenes");
        scenes.setContent(scrolling(Controls.deferred(
                scenes.selectedProperty(),
                () -> shownWhile(Setup::isPlayable, new ScenesPane(studio, takes, actions.demos())))));
        model.scenes().open().bind(scenes.selectedProperty());
        getTabs().addAll(new Tab("Set-up", setUp(studio, actions.tour())), scenes);
        // A demo is recorded on a copy with no scenes.
        model.editor().keptAside().map(work -> true).orElse(false).subscribe((before, demo) -> {
            scenes.setDisable(demo);
            getSelectionModel().select(demo ? 0 : 1);
        });
        // A student of the course is spared terms that it has not taught yet.
        BooleanExpression askedFor =
                scenes.selectedProperty().or(model.runs().customising().wanted());
        visibleProperty()
                .bind(model.lesson()
                        .presenting()
                        .not()
                        .and(actions.course().leading().not().or(askedFor)));
        managedProperty().bind(visibleProperty());
    }

    private void addSections(Actions actions, SeedService seeds) {
        Node runs = new RunsPane(
                model.editor(),
                model.runs(),
                model.branches(),
                model.tweaks().inGesture(),
                model.theme(),
                actions.dialogs());
        SliderCurves curves = new SliderCurves(seeds, model.evidence(), model.layout(), model.tweaks(), model.theme());
        sections.getStyleClass().add("sections");
        sections.getChildren()
                .addAll(
                        new ProblemPane(model.editor(), actions.sheet(), actions.editProblem()),
                        shownWhile(Setup::hasRuns, runs),
                        shownWhile(
                                Setup::hasRuns,
                                new ParametersPane(model.editor(), model.runs(), model.tweaks(), curves)),
                        new FilesPane(model.editor(), actions.opener()));
    }

    private Node shownWhile(Predicate<Setup> applies, Node node) {
        model.editor().setupProperty().subscribe(setup -> Controls.setShown(node, applies.test(setup)));
        return node;
    }

    /** The notice and the offer of a tour stand at the foot, where their coming and going moves no control and no view. */
    private Node setUp(Studio studio, Tour tour) {
        Runnable reveal = () -> Platform.runLater(this::revealFirstSlider);
        model.runs().customising().wanted().subscribe((before, wanted) -> reveal.run());
        model.runs().focus().subscribe((before, run) -> reveal.run());
        model.editor().setupProperty().subscribe((before, after) -> {
            if (!after.hasSameAlgorithmsAs(before)) {
                reveal.run();
            }
        });
        Node notice = new ReferenceNotice(model.editor(), model.lesson(), studio.shown(), studio.worker());
        VBox.setVgrow(sectionsScroller, Priority.ALWAYS);
        Node copies = new CopiesNotice(studio.shown(), model.tweaks(), studio.worker());
        Stream.of(copies, notice).forEach(each -> VBox.setMargin(each, new Insets(6, 12, 8, 12)));
        return new VBox(sectionsScroller, copies, notice, tour.offer());
    }

    /** In a low window, many runs or a run's parts would push it below the edge. */
    void revealFirstSlider() {
        Node parameters = sections.lookup("#main-parameters");
        if (parameters != null && model.setup().hasRuns()) {
            Node slider = parameters.lookup(".slider");
            Scrolling.reveal(sectionsScroller, slider == null ? parameters : slider, ROOM_UNDER_A_SLIDER);
        }
    }

    private static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        Scrolling.withoutCache(pane);
        return pane;
    }
}
