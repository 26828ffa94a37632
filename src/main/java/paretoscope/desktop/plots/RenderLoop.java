package paretoscope.desktop.plots;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.model.LiveScreen;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.model.RunService;
import paretoscope.desktop.model.ScreenState;
import paretoscope.desktop.model.ShownSetup;
import paretoscope.desktop.model.Walkthrough;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;

/**
 * Once a pulse, shows a finished picture, moves the cursor and has the newest state drawn. No backlog builds, since a second
 * picture is begun only while pictures are quick. With nothing to do, the pulses stop.
 */
public final class RenderLoop extends AnimationTimer {
    /** On average, while a large population is computed. Its pictures cost more, and its run has a use for another core. */
    private static final long NANOS_BETWEEN_CROWDED_PICTURES = 44_000_000;

    private static final int CROWD = 1000;

    /** Two pulses. */
    private static final long NANOS_OF_A_QUICK_PICTURE = 32_000_000;

    /** After a stall, the axes glide on from where they were. */
    private static final double LONGEST_EASING_STEP = 0.1;

    /** Long enough for any glide. */
    private static final double HURRIED_EASING_STEP = 10;

    private static final double LONGEST_CURSOR_STEP = 1;

    /** A shorter wait passes without a notice, which would only flicker. */
    private static final long NANOS_OF_A_BLINK = 400_000_000;

    private static final long NANOS_OF_A_SLOW_PICTURE = 1_000_000_000;

    private final ShownSetup onShow;
    private final LiveScreen screen;
    private final Playback playback;
    private final Walkthrough walkthrough;
    private final LessonPlayer lesson;
    private final Dashboard dashboard;
    private final Consumer<Throwable> onFailure;
    private final RunService service;
    private final ExecutorService thread = Background.thread("painter");
    private final Painter painter = new Painter();
    private final AtomicBoolean repaintQueued = new AtomicBoolean();
    private final ReadOnlyObjectWrapper<Painter.@Nullable Result> shown = new ReadOnlyObjectWrapper<>();

    /** The oldest first. With two under way, a picture that takes longer than a pulse delays no other. */
    private final Deque<CompletableFuture<Painter.Result>> painting = new ArrayDeque<>();

    private boolean running;
    private boolean quick;
    private boolean stale = true;
    private boolean hurried;
    private int revision;
    private int ordered = -1;
    private long lastPulse;
    private long lastOrder;
    private long lastUpToDate;
    private long pictureDue = System.nanoTime();

    public RenderLoop(
            ShownSetup onShow,
            LiveScreen screen,
            Playback playback,
            Walkthrough walkthrough,
            LessonPlayer lesson,
            ObjectProperty<@Nullable Exploration> restored,
            Dashboard dashboard,
            Consumer<Throwable> onFailure) {
        this.onShow = onShow;
        this.screen = screen;
        this.playback = playback;
        this.walkthrough = walkthrough;
        this.lesson = lesson;
        this.dashboard = dashboard;
        this.onFailure = onFailure;
        service = new RunService(onShow, playback, restored, this::repaintLater);
        service.setOnFailed(event -> fail(service.getException()));
        service.exploration().subscribe((before, after) -> repaint());
        onShow.setupProperty().subscribe((before, after) -> repaint());
        screen.onAppearanceChanged(this::followScreen);
        playback.cursor().subscribe(position -> wake());
        playback.playing().subscribe(playing -> wake());
        lesson.playing().subscribe(playing -> wake());
        dashboard.setRepaint(this::repaint);
    }

    /** The last picture that reached the screen. */
    public ReadOnlyObjectProperty<Painter.@Nullable Result> shown() {
        return shown.getReadOnlyProperty();
    }

    /** The frames that have been computed so far. */
    public Optional<Exploration> computed() {
        return Optional.ofNullable(service.exploration().get());
    }

    /** Whether the screen is up to date and nothing is moving. */
    public boolean isIdle() {
        Exploration exploration = service.exploration().get();
        return !running
                && painting.isEmpty()
                && exploration != null
                && exploration.setup().equals(onShow.setup());
    }

    /** Has the axes jump to where they would glide, until the screen is idle. It spares a test the wait. */
    public void hurry() {
        hurried = running;
    }

    /** Has all views drawn again, after a change that the screen's state does not tell of. */
    public void repaint() {
        revision++;
        followScreen();
    }

    private void followScreen() {
        stale = true;
        correctCaption();
        wake();
    }

    private void correctCaption() {
        Optional.ofNullable(shown.get()).map(this::truthful).ifPresent(shown::set);
    }

    private void repaintLater() {
        if (repaintQueued.compareAndSet(false, true)) {
            Platform.runLater(() -> {
                repaintQueued.set(false);
                repaint();
            });
        }
    }

    private void wake() {
        if (!running && !thread.isShutdown()) {
            running = true;
            lastPulse = System.nanoTime();
            lastUpToDate = lastPulse;
            start();
        }
    }

    @Override
    public void handle(long unusedPulseTime) {
        long now = System.nanoTime();
        // Any change on screen costs a whole frame, so a picture is shown in the pulse in which the cursor moves on.
        if (playback.playing().get() && now - pictureDue < 0) {
            return;
        }
        if (!painting.isEmpty() && painting.element().isDone()) {
            take(painting.remove());
        }
        Exploration exploration = service.exploration().get();
        boolean lags = followLag(exploration, now);
        if (exploration == null || !exploration.setup().hasSameTaskAs(onShow.setup())) {
            correctCaption();
            if (!lags && painting.isEmpty()) {
                sleep();
            }
            return;
        }

        if (painting.size() >= (quick ? Painter.PICTURES_UNDER_WAY : 1)) {
            return;
        }
        double seconds = Math.min(LONGEST_CURSOR_STEP, (now - lastPulse) / 1e9);
        lastPulse = now;
        int reached = exploration.holdNewest();
        int stride = exploration.stride();
        playback.tick(seconds, reached, exploration.isQuickToReplay() ? 1 : stride);
        if (reached >= playback.cursor().get()) {
            lesson.tick(seconds, stride);
        }
        int generation = Math.min(playback.cursor().get(), reached);
        if (stale || generation != ordered) {
            order(exploration, generation, now);
        } else if (!lags
                && painting.isEmpty()
                && !playback.playing().get()
                && !lesson.playing().get()
                && generation == playback.cursor().get()) {
            sleep();
        }
    }

    /** Has the dashboard tell of a wait that has lasted, and returns whether the runs are being waited for. */
    private boolean followLag(@Nullable Exploration exploration, long now) {
        Optional<Lag> lag = service.getState() == Worker.State.FAILED
                ? Optional.empty()
                : Lag.ofRuns(onShow.setup(), exploration, playback.cursor().get());
        if (lag.isEmpty()) {
            lastUpToDate = now;
        }
        boolean slowPicture =
                !painting.isEmpty() && !playback.playing().get() && now - lastOrder > NANOS_OF_A_SLOW_PICTURE;
        Painter.Result last = shown.get();
        // Another problem's picture must not stand under a scene's caption even for a moment.
        boolean otherProblem =
                last != null && !last.order().exploration().setup().hasSameProblemAs(onShow.setup());
        dashboard.showLag(lag.filter(any -> otherProblem || now - lastUpToDate > NANOS_OF_A_BLINK)
                .orElse(slowPicture ? Lag.DRAWING : null));
        return lag.isPresent();
    }

    /** Until the chosen run has been drawn, the caption says so and tells of no other. */
    private Painter.Result truthful(Painter.Result result) {
        Setup wanted = onShow.setup();
        if (result.order().exploration().setup().equals(wanted) || result.showsOnly(ViewId.SANDBOX)) {
            return result;
        }
        // The focus follows a change of the runs only after this has heard of it.
        int focus = Math.min(screen.now().selection().focus(), wanted.runs().size() - 1);
        if (!Lag.tellsOfAnotherRun(
                result.order().exploration().setup(), result.order().selection().focus(), wanted, focus)) {
            return result;
        }
        String caption = wanted.shownName(focus)
                + (service.getState() == Worker.State.FAILED ? " could not be computed." : " is being computed.");
        return caption.equals(result.caption()) ? result : result.withCaption(caption);
    }

    private void sleep() {
        running = false;
        hurried = false;
        stop();
    }

    private void order(Exploration exploration, int generation, long now) {
        double seconds = hurried ? HURRIED_EASING_STEP : Math.min(LONGEST_EASING_STEP, (now - lastOrder) / 1e9);
        ScreenState state = screen.now();
        Painter.Order order = new Painter.Order(
                exploration,
                generation,
                // What the runs go on to do would give an open question away.
                Optional.ofNullable(lesson.picture().get()).map(Scene::question).isPresent()
                        ? List.of()
                        : state.document().seen(),
                state.selection(),
                state.theme(),
                dashboard.panelsToPaint(),
                revision,
                seconds);
        lastOrder = now;
        long gap = exploration.setup().preset().population() > CROWD && !exploration.isFinished()
                ? NANOS_BETWEEN_CROWDED_PICTURES
                : 0;
        // A late picture lets the next come sooner.
        pictureDue = now + gap - Math.max(0, Math.min(now - pictureDue, 2 * gap));
        ordered = generation;
        stale = false;
        painting.add(CompletableFuture.supplyAsync(() -> painter.paint(order), thread));
    }

    private void take(CompletableFuture<Painter.Result> finished) {
        try {
            show(finished.join());
        } catch (CompletionException e) {
            // The next would fail too.
            painting.clear();
            playback.pauseAt(ordered);
            // A dialog cannot be opened during a pulse.
            Platform.runLater(() -> onFailure.accept(Objects.requireNonNull(e.getCause())));
        }
    }

    /** Until then, the optimizer keeps just ahead of the cursor. */
    public void runFreely() {
        service.runFreely();
    }

    private void show(Painter.Result drawn) {
        Painter.Result result = truthful(drawn);
        quick = result.nanos() < NANOS_OF_A_QUICK_PICTURE;
        stale |= !result.settled();
        playback.setGrain(result.storedOnly() ? result.order().exploration().stride() : 1);
        walkthrough.follow(result.explanation());
        dashboard.show(result);
        shown.set(result);
    }

    private void fail(Throwable failure) {
        playback.pauseAt(ordered);
        onFailure.accept(failure);
    }

    public void shutDown() {
        thread.shutdownNow();
        sleep();
        service.shutDown();
    }
}
