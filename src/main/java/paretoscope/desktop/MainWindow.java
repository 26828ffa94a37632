package paretoscope.desktop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.Confirmations;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.evidence.SeedService;
import paretoscope.desktop.files.FileActions;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.plots.Dashboard;
import paretoscope.desktop.plots.Painter;
import paretoscope.desktop.plots.RenderLoop;
import paretoscope.desktop.pointing.PointerAndPen;
import paretoscope.desktop.sandbox.SandboxGestures;
import paretoscope.desktop.settings.Preferences;
import paretoscope.desktop.settings.Stages;
import paretoscope.workspace.RecoveryStore;

/** The main window from its opening to its closing. It shows the views first, and gets its controls afterwards. */
final class MainWindow {
    private final Stage stage;
    private final ExplorerModel model;
    private final Preferences preferences;
    private final Dashboard dashboard;
    private final RenderLoop renderLoop;
    private final FileWorker worker = new FileWorker();
    private final Confirmations confirmations = new Confirmations();
    private final FileActions files;
    private final StagedStartup startup = new StagedStartup(this::viewsAreUp);
    private final List<Consumer<Opener>> awaitingControls = new ArrayList<>();
    private @Nullable WindowControls controls;

    MainWindow(Stage stage, ExplorerModel model, Dialogs dialogs, RecoveryStore store, Preferences preferences) {
        this.stage = stage;
        this.model = model;
        this.preferences = preferences;
        preferences.follow(model.theme(), model.layout());
        dashboard = new Dashboard(
                model.editor(),
                model.plots(),
                model.layout(),
                model.playback(),
                model.evidence(),
                model.lesson(),
                new SandboxGestures(model.sandbox(), model.walkthrough()));
        renderLoop = new RenderLoop(
                model.editor(),
                model,
                model.playback(),
                model.walkthrough(),
                model.lesson(),
                model.workspace().restored(),
                dashboard,
                failure -> dialogs.showError("The run was paused", Background.describe(failure)));
        model.editor()
                .calls()
                .connect(
                        () -> Optional.ofNullable(model.workspace().restored().get())
                                .or(renderLoop::computed),
                        dialogs::askToCallAgain);
        files = new FileActions(
                model.editor(), model.workspace(), dialogs, worker, confirmations, renderLoop::computed);
        WindowFrame frame = new WindowFrame(
                stage, model.theme(), dashboard, preferences.settings().get().size());
        startup.add(() -> addControls(frame, dialogs, store));

        files.file().subscribe(file -> {
            preferences.addRecent(file);
            retitle();
        });
        model.editor().unsaved().subscribe(unsaved -> retitle());
        stage.outputScaleXProperty().subscribe(scale -> dashboard.requestLayout());
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> shutDown());
    }

    private boolean viewsAreUp() {
        Painter.Result shown = renderLoop.shown().get();
        return shown != null
                && (shown.order().generation() > 0
                        || !model.playback().playing().get());
    }

    private void addControls(WindowFrame frame, Dialogs dialogs, RecoveryStore store) {
        frame.loadStyles();
        dashboard.addControls();
        PointerAndPen.addTo(stage, dashboard, model.plots().pointing(), model.lesson());
        WindowControls made = new WindowControls(this, frame, dialogs, store, preferences);
        controls = made;
        made.addBars();
        startup.add(made::addSidebar);
        // All that a first start shows is there now.
        startup.add(renderLoop::runFreely);
        startup.add(made::addStrips);
        startup.add(frame::loadIcon);
        startup.add(() -> awaitingControls.forEach(action -> action.accept(made.opener())));
    }

    private void shutDown() {
        startup.stop();
        renderLoop.shutDown();
        model.walkthrough().pause();
        if (controls != null) {
            controls.shutDown();
        }
        worker.shutDown();
        preferences.shutDown(stage);
    }

    void quit() {
        if (controls == null || controls.allowQuitting()) {
            files.afterLeaving(stage::close);
        }
    }

    private void retitle() {
        Path file = files.file().get();
        stage.setTitle((model.editor().unsaved().get() ? "• " : "") + (file == null ? "" : file.getFileName() + " – ")
                + "ParetoScope");
    }

    Stage stage() {
        return stage;
    }

    ExplorerModel model() {
        return model;
    }

    FileWorker worker() {
        return worker;
    }

    Confirmations confirmations() {
        return confirmations;
    }

    FileActions files() {
        return files;
    }

    /** The action runs once all the controls are in place. It must be given before the next pulse after {@link #show}. */
    void whenReady(Consumer<Opener> action) {
        awaitingControls.add(action);
    }

    /** Once the window is ready. */
    SeedService seeds() {
        return Objects.requireNonNull(controls).seeds();
    }

    Dashboard dashboard() {
        return dashboard;
    }

    RenderLoop renderLoop() {
        return renderLoop;
    }

    void show() {
        Stages.showAt(stage, preferences.settings().get().size());
        dashboard.requestFocus();
        startup.start();
    }
}
