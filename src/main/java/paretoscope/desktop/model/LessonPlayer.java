package paretoscope.desktop.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import org.jspecify.annotations.Nullable;
import paretoscope.film.story.Shot;
import paretoscope.preset.Demo;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.view.model.Cue;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.question.Quiz;

/**
 * Plays a lesson's scenes in the window, by moving the cursor, the camera and the explanation as a film would. Each scene
 * waits at its end unless the lesson plays through.
 */
public final class LessonPlayer {
    public static final int NONE = -1;

    private final Editor editor;
    private final Playback playback;
    private final Walkthrough walkthrough;
    private final PlotState plots;
    private final SceneCamera camera;
    private final BooleanProperty tweaksFromStart;
    private final Consumer<Scene> onSceneBegins;
    private final ReadOnlyIntegerWrapper index = new ReadOnlyIntegerWrapper(NONE);
    private final ReadOnlyBooleanWrapper playing = new ReadOnlyBooleanWrapper(false);
    private final BooleanProperty presenting = new SimpleBooleanProperty(false);
    private final ReadOnlyDoubleWrapper seconds = new ReadOnlyDoubleWrapper();
    private final ReadOnlyObjectWrapper<Cue> cue = new ReadOnlyObjectWrapper<>(Cue.NONE);
    private final ReadOnlyObjectWrapper<@Nullable Shot> shot = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Scene> picture = new ReadOnlyObjectWrapper<>();

    /** The keyframe on show; null unless the scene is a demo. */
    private @Nullable Scene keyframe;

    /** What a marked answer shows in place of the scene. */
    private @Nullable Scene standIn;

    /** While a scene is being staged, changes of the document are the player's own. */
    private boolean staging;

    private int placedAt;
    private int placedStep;

    LessonPlayer(
            Editor editor,
            Playback playback,
            Walkthrough walkthrough,
            PlotState plots,
            BooleanProperty tweaksFromStart,
            Consumer<Scene> onSceneBegins) {
        this.editor = editor;
        this.playback = playback;
        this.walkthrough = walkthrough;
        this.plots = plots;
        this.tweaksFromStart = tweaksFromStart;
        this.onSceneBegins = onSceneBegins;
        camera = new SceneCamera(editor, plots);
        editor.setOnSceneGivenUp(this::leaveScenes);
        editor.documentProperty()
                .subscribe((before, after) -> followEdit(before.sceneAt(index.get()), after.sceneAt(index.get())));
        // An explanation's steps are known only once it has been drawn.
        walkthrough.explanation().subscribe((before, after) -> {
            if (walkthrough.step().get() == placedStep && playback.cursor().get() == placedAt) {
                Optional.ofNullable(shot.get())
                        .filter(any -> !walkthrough.playing().get())
                        .ifPresent(this::placeStep);
            }
        });
    }

    /** The scene on show, or {@link #NONE}. */
    public ReadOnlyIntegerProperty index() {
        return index.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty playing() {
        return playing.getReadOnlyProperty();
    }

    /** The time in the scene on show. */
    public ReadOnlyDoubleProperty seconds() {
        return seconds.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Cue> cue() {
        return cue.getReadOnlyProperty();
    }

    /** The instant on show; null outside a lesson. */
    public ReadOnlyObjectProperty<@Nullable Shot> shot() {
        return shot.getReadOnlyProperty();
    }

    /** What chooses the views and what is in them: the scene on show, or its demo's keyframe. Null outside a lesson. */
    public ReadOnlyObjectProperty<@Nullable Scene> picture() {
        return picture.getReadOnlyProperty();
    }

    /** Whether the window is full screen, with nothing but the views and the caption. */
    public BooleanProperty presenting() {
        return presenting;
    }

    public List<Scene> scenes() {
        return editor.preset().scenes();
    }

    public Optional<Scene> scene() {
        return index.get() == NONE ? Optional.empty() : editor.sceneOnShow();
    }

    /** Plays a scene from its start. What a student changed in the one before is taken back, so that captions stay true. */
    public void show(int wanted) {
        Setup before = editor.setup();
        Viewpoint left = camera.now();
        boolean comesFromAnother = index.get() != NONE && wanted != index.get();
        if (enter(wanted, 0)) {
            camera.setOutFrom(comesFromAnother && editor.setup().hasSameProblemAs(before) ? left : null);
            playing.set(true);
            goTo(0, 1);
        }
    }

    /** Holds the end of another picture in place of the scene on show, until that is played, left or changed. Null takes it away. */
    public void showInstead(@Nullable Scene other) {
        if (other != null || standIn != null) {
            // The sandbox's points stay where the student has put them.
            standIn = other == null
                    ? null
                    : other.withSandbox(scene().map(Scene::sandbox).orElse(null));
            playing.set(false);
            scene().ifPresent(scene -> goTo(scene.seconds(), 1));
        }
    }

    /** Whether {@link #showInstead} still holds. */
    public boolean showsAnother() {
        return standIn != null;
    }

    /** Shows an instant of a scene, and waits there. */
    public void seek(int wanted, double time) {
        standIn = null;
        playing.set(false);
        if (wanted == index.get() || enter(wanted, time)) {
            camera.setOutFrom(null);
            camera.takeOver();
            goTo(time, 1);
        }
    }

    /** As {@link #seek}, with the scene as it is written, whatever has been changed in it. */
    public void seekAfresh(int wanted, double time) {
        playing.set(false);
        if (enter(wanted, time)) {
            seek(wanted, time);
        }
    }

    /** Returns false if there is no such scene, or the user declines its calls. */
    private boolean enter(int wanted, double time) {
        Scene scene = editor.sceneAt(wanted).orElse(null);
        Viewpoint before = camera.now();
        if (scene == null || !stage(wanted, keyframeOf(scene, time))) {
            return false;
        }
        standIn = null;
        Scene shown = Shot.sceneAt(scene, time);
        camera.frame(shown, before);
        begin(shown);
        tweaksFromStart.set(true);
        picture.set(shown);
        index.set(wanted);
        return true;
    }

    private static @Nullable Scene keyframeOf(Scene scene, double time) {
        Demo demo = scene.demo();
        return demo == null
                ? null
                : demo.keyframes().get(demo.keyframeAt(demo.recordedTime(time))).scene();
    }

    private boolean stage(int wanted, @Nullable Scene next) {
        staging = true;
        try {
            boolean allowed = editor.showScene(wanted, next);
            keyframe = allowed ? next : keyframe;
            return allowed;
        } finally {
            staging = false;
        }
    }

    private void begin(Scene shown) {
        plots.selected().set(null);
        onSceneBegins.accept(shown);
    }

    /** The scene on show is seen as it is now. The cursor and the plots stay unless the change is about them. */
    private void followEdit(Optional<Scene> before, Optional<Scene> after) {
        if (staging || before.equals(after) || before.isEmpty()) {
            return;
        }
        if (after.isEmpty()) {
            stop();
            return;
        }
        standIn = null;
        Scene old = before.get();
        Scene scene = after.get();
        double time = seconds.get() >= old.seconds() ? scene.seconds() : Math.min(seconds.get(), scene.seconds());
        if (scene.demo() == null && !framingOf(old).equals(framingOf(scene))) {
            camera.frame(scene, camera.now());
        }
        if (scene.demo() == null && (old.run() != scene.run() || !old.views().equals(scene.views()))) {
            begin(scene);
        }
        if (motionOf(old).equals(motionOf(scene))) {
            publish(Shot.of(scene, time, 1));
        } else {
            camera.takeOver();
            goTo(time, 1);
        }
    }

    private static List<?> framingOf(Scene scene) {
        return Arrays.asList(scene.framing(), scene.layers(), scene.endZooms());
    }

    private static List<?> motionOf(Scene scene) {
        return Arrays.asList(scene.action(), scene.seconds(), scene.camera(), scene.endZooms(), scene.demo());
    }

    /** Goes full screen, and starts the lesson if there is one. */
    public void present() {
        presenting.set(true);
        show(Math.max(0, index.get()));
    }

    public void leave() {
        presenting.set(false);
        stop();
    }

    /** Plays the scene again with the next seed. */
    public void replayWithNewSeed() {
        editor.newSeed();
        playFrom(0);
    }

    public void move(int by) {
        show(index.get() + by);
    }

    public void pause() {
        playing.set(false);
    }

    public void toggle() {
        if (playing.get()) {
            pause();
        } else {
            scene().ifPresent(scene -> {
                // A demo goes on as it was recorded, whatever has been tried during the pause.
                double time = seconds.get() >= scene.seconds() ? 0 : seconds.get();
                if (scene.demo() == null || enter(index.get(), time)) {
                    playFrom(time);
                }
            });
        }
    }

    private void playFrom(double time) {
        standIn = null;
        camera.takeOver();
        playing.set(goTo(time, 1));
    }

    /** A presenter's one button: finishes the scene if it is still playing, and otherwise starts the next. It passes no question unseen. */
    public void advance() {
        if (playing.get()
                && scene().filter(scene -> scene.question() == null ? presenting.get() : !Quiz.asksAtOnce(scene))
                        .isPresent()) {
            seek(index.get(), scene().map(Scene::seconds).orElse(0.0));
        } else {
            move(1);
        }
    }

    /** Leaves the lesson, with the runs as it wrote them. */
    public void stop() {
        stage(NONE, null);
        leaveScenes(true);
    }

    /** Leaves the lesson, and keeps what the user has changed in it. */
    void forget() {
        editor.releaseScene();
        leaveScenes(true);
    }

    private void leaveScenes(boolean sameProblem) {
        standIn = null;
        playing.set(false);
        keyframe = null;
        if (index.get() != NONE) {
            tweaksFromStart.set(false);
        }
        camera.leave(sameProblem);
        publish(null);
        index.set(NONE);
    }

    /** The caller holds time back while the optimizer is behind the cursor. */
    public void tick(double elapsed, int stride) {
        // Someone who has taken the timeline into their own hands is not fought for it.
        if (playback.playing().get() || playback.cursor().get() != placedAt) {
            playing.set(false);
        }
        scene().filter(scene -> playing.get()).ifPresent(scene -> {
            double time = Math.min(scene.seconds(), seconds.get() + elapsed);
            Scene next = keyframeOf(scene, time);
            // What would call a program again waits to be asked for, as playing on from here does.
            if (!hasRunsOnShow(next) && !editor.isFree(index.get(), next)) {
                playing.set(false);
                seconds.set(time);
                return;
            }
            goTo(time, stride);
            if (time >= scene.seconds()) {
                playing.set(false);
                // A presenter sets the pace, and a student needs time with the controls, a question or the sandbox.
                if (!presenting.get()
                        && scene.controls().isEmpty()
                        && scene.question() == null
                        && (scene.sandbox() == null || scene.demo() != null)
                        && editor.isFree(index.get() + 1, null)) {
                    move(1);
                }
            }
        });
    }

    private boolean hasRunsOnShow(@Nullable Scene next) {
        return next == null ? keyframe == null : keyframe != null && Demo.haveSameRuns(next, keyframe);
    }

    /** Returns false if there is no scene, or the user declines the calls of a demo's keyframe. */
    private boolean goTo(double time, int stride) {
        Scene scene = scene().orElse(null);
        if (scene == null) {
            return false;
        }
        Scene next = keyframeOf(scene, time);
        Shot now = standIn == null ? Shot.of(scene, time, stride) : Shot.of(standIn, standIn.seconds(), 1);
        if (!Objects.equals(next, keyframe)) {
            Viewpoint before = camera.now();
            if (!hasRunsOnShow(next) && !stage(index.get(), next)) {
                return false;
            }
            keyframe = next;
            camera.frameNext(now.scene(), before);
            begin(now.scene());
        }
        seconds.set(time);
        placedAt = now.generation();
        playback.pauseAt(placedAt);
        placeStep(now);
        camera.follow(now);
        publish(now);
        return true;
    }

    private void placeStep(Shot now) {
        walkthrough.goTo(now.step(walkthrough.lastStep() + 1));
        placedStep = walkthrough.step().get();
    }

    private void publish(@Nullable Shot now) {
        if (now == null || !now.scene().equals(picture.get())) {
            picture.set(now == null ? null : now.scene());
        }
        shot.set(now);
        Cue wanted = now == null ? Cue.NONE : now.cue();
        if (!wanted.equals(cue.get())) {
            cue.set(wanted);
        }
    }
}
