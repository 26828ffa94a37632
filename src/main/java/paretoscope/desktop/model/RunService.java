package paretoscope.desktop.model;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.concurrent.Service;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import paretoscope.core.State;
import paretoscope.desktop.controls.Background;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.PaidRuns;

/**
 * Runs the optimizer in the background. Its value is the exploration to show.
 *
 * <p>After a change, the old exploration stays on show until the new one has caught up with the cursor, or for a short
 * while at most. Dragging a slider over a short run therefore moves from finished picture to finished picture.
 */
public final class RunService extends Service<Exploration> {
    private static final long NANOS_TO_CATCH_UP = 350_000_000;
    private static final long NANOS_BETWEEN_NUDGES = 20_000_000;

    /** Until the window has its controls, the cores are better spent on those. */
    private static final int GENERATIONS_AHEAD_AT_FIRST = 5;

    private final ShownSetup onShow;
    private final Playback playback;
    private final ObjectProperty<@Nullable Exploration> restored;
    private final ExecutorService thread = Background.thread("optimizer");
    private final Measurer measurer;
    private final ReadOnlyObjectWrapper<@Nullable Exploration> exploration = new ReadOnlyObjectWrapper<>();
    private final Semaphore limitChanged = new Semaphore(0);
    private volatile int cursor;
    private volatile int needed;
    private volatile boolean playing;
    private volatile boolean heldBack = true;
    private boolean preparing;

    /** What the newest task was given. */
    private @Nullable Setup latest;

    private @Nullable Exploration takenOver;

    /** The callback runs on a background thread whenever there are new measures to show. */
    public RunService(
            ShownSetup onShow, Playback playback, ObjectProperty<@Nullable Exploration> restored, Runnable onMeasured) {
        this.onShow = onShow;
        this.playback = playback;
        this.restored = restored;
        measurer = new Measurer(() -> cursor, () -> playing, onMeasured);
        setExecutor(thread);
        valueProperty().subscribe(this::publish);
        playback.cursor().subscribe(position -> followPlayback());
        playback.playing().subscribe(state -> followPlayback());
        playback.needed().subscribe(generation -> followPlayback());
        onShow.setupProperty().subscribe(setup -> catchUpWithModel());
    }

    /** Unlike the service's value, this stays set while the next one is prepared. */
    public ReadOnlyObjectProperty<@Nullable Exploration> exploration() {
        return exploration.getReadOnlyProperty();
    }

    public void runFreely() {
        if (heldBack) {
            heldBack = false;
            limitChanged.release();
        }
    }

    private void followPlayback() {
        cursor = playback.cursor().get();
        needed = playback.needed().get();
        playing = playback.playing().get();
        limitChanged.release();
        // After a failure, what is there can be played, and playing beyond it tries again.
        Exploration shown = exploration.get();
        if (getState() == State.FAILED
                && playing
                && !thread.isShutdown()
                && (shown == null || !shown.setup().equals(onShow.setup()) || cursor >= shown.reached())) {
            preparing = true;
            restart();
        }
    }

    private void catchUpWithModel() {
        Exploration shown = exploration.get();
        boolean outdated = shown == null || !shown.setup().equals(onShow.setup()) || restored.get() != null;
        // A program may take hours over one generation, so it is not waited for.
        boolean givesWay = latest != null && PaidRuns.charges(latest) && !latest.equals(onShow.setup());
        if ((preparing ? givesWay : outdated) && !thread.isShutdown()) {
            preparing = true;
            restart();
        }
    }

    private void publish(@Nullable Exploration ready) {
        if (ready != null) {
            preparing = false;
            if (Objects.equals(restored.get(), takenOver)) {
                restored.set(null);
            }
            takenOver = null;
            onShow.explorations().keep(ready);
            exploration.set(ready);
            measurer.follow(ready);
            // A service cannot be restarted from inside its own value's listener.
            Platform.runLater(this::catchUpWithModel);
        }
    }

    @Override
    protected void failed() {
        preparing = false;
    }

    public void shutDown() {
        cancel();
        restProgram();
        thread.shutdown();
        measurer.shutDown();
    }

    /** Once its task has ended, and off the JavaFX thread, since that may take a moment. */
    private void restProgram() {
        if (latest != null && !thread.isShutdown()) {
            ExternalProblem.behind(latest.problem()).ifPresent(program -> thread.execute(program::rest));
        }
    }

    @Override
    protected Task<Exploration> createTask() {
        Setup setup = onShow.setup();
        if (latest != null && !latest.problem().equals(setup.problem())) {
            restProgram();
        }
        latest = setup;
        takenOver = restored.get();
        Optional.ofNullable(takenOver).ifPresent(onShow.explorations()::keep);
        Exploration left = takenOver != null ? takenOver : exploration.get();
        Exploration previous = onShow.explorations().like(setup).orElse(left);
        return new Task<>() {
            @Override
            protected Exploration call() throws InterruptedException {
                ExternalProblem.behind(setup.problem()).ifPresent(ExternalProblem::wake);
                Exploration current = previous == null ? Exploration.start(setup) : previous.changedTo(setup);
                catchUp(current);
                updateValue(current);
                runOn(current, this::isCancelled);
                return current;
            }
        };
    }

    private void catchUp(Exploration current) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < NANOS_TO_CATCH_UP) {
            int wanted = Math.min(cursor, current.setup().generations());
            if (current.reached() < wanted) {
                current.advance();
            } else if (current.measureNext(wanted).orElse(Integer.MAX_VALUE) > wanted) {
                return;
            }
        }
    }

    /** To the end while playing; while paused, only as far as the cursor or a question needs. */
    private void runOn(Exploration current, BooleanSupplier cancelled) throws InterruptedException {
        long nudgedAt = System.nanoTime();
        while (!cancelled.getAsBoolean() && !current.isFinished()) {
            if (playing
                    ? !heldBack || current.reached() < cursor + GENERATIONS_AHEAD_AT_FIRST
                    : current.reached() < Math.max(cursor, needed)) {
                current.advance();
            } else {
                measurer.nudge();
                limitChanged.acquire();
                limitChanged.drainPermits();
            }
            if (System.nanoTime() - nudgedAt > NANOS_BETWEEN_NUDGES) {
                measurer.nudge();
                nudgedAt = System.nanoTime();
            }
        }
        measurer.nudge();
    }
}
