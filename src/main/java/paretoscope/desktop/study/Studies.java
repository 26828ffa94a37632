package paretoscope.desktop.study;

import java.nio.file.Path;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.files.FileActions;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.evidence.Response;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.study.StudyHistory;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.PlanText;
import paretoscope.view.draw.Theme;

/** The explorer's way to studies. Their window is made when it is first wanted, and lives as long as the explorer's. */
public final class Studies {
    private final Stage owner;
    private final ShownSetup onShow;
    private final ObservableValue<Theme> theme;
    private final FileActions files;
    private final Dialogs dialogs;
    private final StudyHistory history;
    private final FileWorker worker = new FileWorker();
    private @Nullable StudyWindow window;

    public Studies(
            Stage owner,
            ShownSetup onShow,
            ObservableValue<Theme> theme,
            FileActions files,
            Dialogs dialogs,
            Path home) {
        this.owner = owner;
        this.onShow = onShow;
        this.theme = theme;
        this.files = files;
        this.dialogs = dialogs;
        history = new StudyHistory(home);
    }

    public Node banner() {
        return new StudyBanner(history, worker, study -> {
            if (isIdle()) {
                shown().model().resume(study);
            }
        });
    }

    public void repeatOverSeeds() {
        if (planSetUp()) {
            shown().model().start();
        }
    }

    /** A problem's program is called only once the user has seen the plan and pressed Run. */
    public void study(Response response) {
        if (plan(setup -> PlanText.of(setup, response, Math.max(Plan.DEFAULT_SEEDS, response.seeds())))
                && ExternalProblem.behind(onShow.setup().problem()).isEmpty()) {
            shown().model().start();
        }
    }

    /** Returns whether the set-up has become the plan. */
    public boolean planSetUp() {
        return plan(setup -> PlanText.of(setup, Plan.DEFAULT_SEEDS));
    }

    private boolean plan(Function<Setup, String> text) {
        if (!onShow.setup().hasRuns()) {
            dialogs.showError(
                    "There is nothing to repeat", "A study needs a problem and an algorithm, not a front file.");
            return false;
        }
        if (!isIdle()) {
            return false;
        }
        // The set-up's jars are loaded already, but its program may have been opened without consent.
        boolean allowed = ExternalProblem.behind(onShow.setup().problem())
                .map(ExternalProblem::isAllowed)
                .orElse(true);
        shown().model()
                .show(new PlanSource(
                        onShow.preset().catalogue(),
                        text.apply(onShow.setup()),
                        "plan",
                        Path.of("").toAbsolutePath(),
                        action -> allowed));
        return true;
    }

    public void open() {
        if (isIdle()) {
            dialogs.chooseToOpen(null).ifPresent(file -> shown().model().open(file));
        }
    }

    /** The latest study or, the first time, the set-up as a plan. */
    public void showWindow() {
        if (window == null && onShow.setup().hasRuns()) {
            planSetUp();
        }
        shown();
    }

    private boolean isIdle() {
        boolean busy = window != null && window.model().running().get();
        if (busy) {
            shown();
            dialogs.showError("A study is running", "Wait for it, or cancel it; its finished runs are kept.");
        }
        return !busy;
    }

    private StudyWindow shown() {
        if (window == null) {
            window = new StudyWindow(
                    new StudyModel(onShow.preset().catalogue(), history, dialogs::showError),
                    theme,
                    dialogs,
                    this::explore);
        }
        window.show();
        return window;
    }

    private void explore(Preset run) {
        owner.setIconified(false);
        owner.toFront();
        files.afterLeaving(() -> files.show(run, null));
    }

    public void shutDown() {
        worker.shutDown();
        if (window != null) {
            window.shutDown();
        }
    }
}
