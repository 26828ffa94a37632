package paretoscope.desktop;

import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Confirmations;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.controls.TermTips;
import paretoscope.desktop.controls.Toast;
import paretoscope.desktop.course.CourseGuide;
import paretoscope.desktop.demo.DemoRecording;
import paretoscope.desktop.design.DesignsPane;
import paretoscope.desktop.evidence.ResponseBar;
import paretoscope.desktop.evidence.SeedService;
import paretoscope.desktop.evidence.SeedsBanner;
import paretoscope.desktop.evidence.TuningBanner;
import paretoscope.desktop.files.Exports;
import paretoscope.desktop.files.FileActions;
import paretoscope.desktop.files.FrontActions;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.files.Publishing;
import paretoscope.desktop.files.Recovery;
import paretoscope.desktop.lesson.LessonBar;
import paretoscope.desktop.lesson.Recording;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.plots.RenderLoop;
import paretoscope.desktop.sandbox.SandboxBar;
import paretoscope.desktop.sandbox.SandboxGestures;
import paretoscope.desktop.settings.Preferences;
import paretoscope.desktop.setup.EvaluationActions;
import paretoscope.desktop.setup.ProblemEditor;
import paretoscope.desktop.setup.ProgramStrip;
import paretoscope.desktop.setup.StartActions;
import paretoscope.desktop.storyboard.StoryboardStrip;
import paretoscope.desktop.studio.Studio;
import paretoscope.desktop.study.Studies;
import paretoscope.desktop.timeline.PlayControl;
import paretoscope.desktop.timeline.TimelineActions;
import paretoscope.desktop.timeline.TransportBar;
import paretoscope.desktop.timeline.WalkthroughBar;
import paretoscope.desktop.tour.Tour;
import paretoscope.desktop.voice.Takes;
import paretoscope.files.media.MediaStore;
import paretoscope.preset.ViewId;
import paretoscope.workspace.RecoveryStore;

/** Everything in the main window but the pictures: the menus, bars, strips and the sidebar. */
final class WindowControls {
    private final ExplorerModel model;
    private final WindowFrame frame;
    private final RenderLoop renderLoop;
    private final ProgramStrip program;
    private final Recovery recovery;
    private final Actions actions;
    private final MainMenu menu;
    private final FileWorker worker;
    private final Confirmations confirmations;
    private final SeedService seeds;
    private final TuningBanner tuning;
    private final Studio studio;
    private final Takes takes;
    private final DemoRecording demos;
    private @Nullable ProblemEditor problemEditor;

    WindowControls(
            MainWindow window, WindowFrame frame, Dialogs dialogs, RecoveryStore store, Preferences preferences) {
        this.frame = frame;
        model = window.model();
        renderLoop = window.renderLoop();
        FileActions files = window.files();
        worker = window.worker();
        confirmations = window.confirmations();
        Sheet sheet = new Sheet();
        seeds = new SeedService(
                model.editor(),
                model.evidence(),
                model.layout(),
                model.runs().focus(),
                model.tweaks(),
                model.playback().playing(),
                renderLoop);
        tuning = new TuningBanner(model.editor(), model.tweaks(), dialogs);
        program = new ProgramStrip(model.editor());
        Opener opener = new Opener(
                model.preset().catalogue(),
                files,
                new FrontActions(
                        model.editor(),
                        model.playback(),
                        files,
                        worker,
                        dialogs,
                        sheet,
                        model.lesson().index().map(scene -> scene.intValue() != LessonPlayer.NONE)),
                worker,
                dialogs,
                preferences,
                program::warn);
        recovery = new Recovery(model.editor(), model.playback().cursor(), opener, store);
        studio = new Studio(
                model.editor(),
                model.lesson(),
                model.scenes(),
                model,
                model.playback(),
                model.plots(),
                model.tweaks(),
                renderLoop.shown(),
                window.dashboard(),
                files,
                new MediaStore(store.beside("media")),
                worker,
                dialogs,
                sheet,
                preferences,
                confirmations);
        takes = new Takes(studio);
        demos = new DemoRecording(studio, takes);
        actions = new Actions(
                files,
                opener,
                this::editProblem,
                new TimelineActions(model.editor(), model.playback(), model.bookmarks(), model.branches(), dialogs),
                new PlayControl(model.playback(), model.lesson()),
                new Exports(model, files, worker, dialogs, sheet, preferences, confirmations),
                new StartActions(
                        model.editor(), model.playback(), model.plots(), renderLoop.shown(), opener, confirmations),
                new EvaluationActions(model, files, dialogs, confirmations, renderLoop::repaint),
                new Recording(model, files, dialogs, sheet, preferences, confirmations),
                new Publishing(files, worker, dialogs, sheet, preferences, confirmations),
                demos,
                new Studies(window.stage(), model.editor(), model.theme(), files, dialogs, store.beside("studies")),
                new CourseGuide(studio),
                new Tour(preferences, model.lesson().presenting()),
                sheet,
                dialogs,
                preferences,
                window::quit);
        menu = new MainMenu(model, actions);
        actions.course().start();
    }

    private void editProblem() {
        if (problemEditor == null) {
            problemEditor = new ProblemEditor(
                    model.editor(),
                    worker,
                    actions.sheet(),
                    opener()::consent,
                    () -> actions.dialogs().chooseToOpen(actions.files().file().get()),
                    this::playNewProblem);
        }
        problemEditor.open();
    }

    private void playNewProblem() {
        model.lesson().leave();
        model.playback().restart();
    }

    Opener opener() {
        return actions.opener();
    }

    SeedService seeds() {
        return seeds;
    }

    void addBars() {
        addUnderViews();
        frame.setTop(new TopBar(model, menu, actions));
        Node transport = new TransportBar(
                actions.timeline(), actions.play(), model.layout(), model.theme(), model.editor()::newSeed);
        model.editor().setupProperty().subscribe(setup -> Controls.setShown(transport, setup.isPlayable()));
        frame.setBottom(new VBox(transport));
        frame.cover(
                actions.tour().layer(), new Toast(confirmations, model.lesson().presenting()), actions.sheet());
    }

    /** After the bars. The window then takes keys and dropped files. */
    void addSidebar() {
        Sidebar sidebar = new Sidebar(model, actions, studio, takes, seeds);
        frame.setLeft(sidebar);
        // The tabs take in their contents only with their skin.
        frame.applyCss();
        sidebar.revealFirstSlider();
        listen();
    }

    /** These start out hidden. */
    void addStrips() {
        Node news = new VBox(
                recovery.banner(),
                actions.studies().banner(),
                tuning,
                actions.recording().strip(),
                actions.publishing().strip(),
                takes.strip(),
                demos.strip(),
                actions.evaluations().strip(),
                opener().fronts().strip());
        // An audience is told only of what holds up the picture.
        model.lesson().presenting().subscribe(presenting -> Controls.setShown(news, !presenting));
        frame.addOverViews(news, program.node(), SeedsBanner.both(seeds, model.evidence(), model.layout()));
    }

    private void addUnderViews() {
        frame.addUnderViews(
                barFor(
                        ViewId.SANDBOX,
                        () -> new SandboxBar(model.sandbox(), model.editor(), model.walkthrough(), model.layout())),
                barFor(ViewId.RESPONSE, this::responseBar),
                captionOrSteps(),
                Controls.deferred(
                        model.plots()
                                .viewpoint()
                                .map(viewpoint -> viewpoint.shortlist().isOn()),
                        () -> new DesignsPane(model.editor(), model.plots(), renderLoop.shown(), actions.exports())),
                Controls.deferred(
                        model.lesson().index().map(scene -> scene.intValue() != LessonPlayer.NONE),
                        () -> new LessonBar(studio, actions.play(), model.runs().focus())
                                .withLinks(actions.course().links())),
                storyboard());
    }

    private Node storyboard() {
        ObservableValue<Boolean> wanted = model.scenes()
                .open()
                .flatMap(open -> model.lesson().presenting().map(presenting -> open && !presenting));
        Node strip = Controls.deferred(wanted, () -> new StoryboardStrip(studio));
        wanted.subscribe(now -> Controls.setShown(strip, now));
        return strip;
    }

    /** Only now, so that no key or dropped file reaches a control that is not there yet. */
    private void listen() {
        frame.followPresenting(model.lesson().presenting());
        menu.listenTo(frame.getScene());
        opener().acceptDrops(frame.getScene());
    }

    /** A view's own controls, which are there while it is. */
    private Node barFor(ViewId view, Supplier<Node> controls) {
        BooleanProperty shown = new SimpleBooleanProperty();
        model.layout().follow(() -> shown.set(model.layout().visibleViews().contains(view)));
        Node bar = Controls.deferred(shown, controls);
        shown.subscribe(now -> Controls.setShown(bar, now));
        return bar;
    }

    private Node responseBar() {
        Node bar = new ResponseBar(
                model.editor(),
                model.evidence(),
                seeds,
                renderLoop::computed,
                actions.studies()::study,
                tuning::tune,
                model.layout()::toggleResponse);
        model.lesson().presenting().subscribe(presenting -> Controls.setShown(bar, !presenting));
        return bar;
    }

    /** The caption, or the controls of an explanation. */
    private Node captionOrSteps() {
        Label caption = Controls.label("", "caption");
        caption.setId("caption");
        TermTips.addTo(caption);
        caption.textProperty()
                .bind(renderLoop
                        .shown()
                        .map(result -> result.showsOnly(ViewId.SANDBOX) ? SandboxGestures.HINT : result.caption()));
        ObservableValue<Boolean> explaining =
                renderLoop.shown().map(result -> result.explanation() != null).orElse(false);
        Node steps = Controls.deferred(explaining, () -> new WalkthroughBar(model.walkthrough()));
        explaining.subscribe(now -> {
            Controls.setShown(steps, now);
            caption.setVisible(!now);
        });
        StackPane both = new StackPane(caption, steps);
        both.setAlignment(Pos.CENTER_LEFT);
        model.lesson().index().subscribe(scene -> Controls.setShown(both, scene.intValue() == LessonPlayer.NONE));
        return both;
    }

    boolean allowQuitting() {
        return demos.allowsQuitting() && actions.recording().allowsQuitting();
    }

    void shutDown() {
        demos.shutDown();
        takes.shutDown();
        actions.recording().shutDown();
        actions.publishing().shutDown();
        actions.evaluations().stop();
        actions.studies().shutDown();
        seeds.shutDown();
        opener().fronts().shutDown();
        tuning.shutDown();
        program.shutDown();
        recovery.shutDown();
    }
}
