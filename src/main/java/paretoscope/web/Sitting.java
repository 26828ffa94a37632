package paretoscope.web;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import paretoscope.core.PortableMath;
import paretoscope.film.story.SceneRuns;
import paretoscope.film.story.Shot;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Evidence;
import paretoscope.preset.Framing;
import paretoscope.preset.Layout;
import paretoscope.preset.Scene;
import paretoscope.timeline.Exploration;
import paretoscope.view.question.Quiz;

/** A student's place in one lesson. What the student changes lasts for one scene, so that later captions stay true. */
final class Sitting {
    /** An explanation or the sandbox, which the student has opened over a paused scene. */
    private record Detour(Scene scene, Looking looking) {}

    /** As a share of a scene. */
    private static final double NEAR_THE_END = 0.9;

    private final Lesson lesson;
    private final SceneRuns runs;
    private final Storyboard storyboard;
    private int index;
    private double seconds;
    private boolean playing;
    private Looking looking = new Looking();
    private @Nullable Experiment experiment;
    private @Nullable Detour detour;
    private @Nullable Asking asking;

    Sitting(Lesson lesson, int scene) {
        this.lesson = lesson;
        runs = new SceneRuns(lesson.exploration());
        List<Scene> own = runs.setup().preset().scenes();
        storyboard = new Storyboard(0, own.isEmpty() ? List.of(WholeRun.sceneOf(runs.setup())) : own);
        enter(scene);
    }

    Lesson lesson() {
        return lesson;
    }

    List<Scene> scenes() {
        return storyboard.scenes();
    }

    int index() {
        return index;
    }

    Scene scene() {
        return scenes().get(index);
    }

    /** In the scene. */
    double seconds() {
        return seconds;
    }

    boolean isPlaying() {
        return playing;
    }

    boolean isAtSceneEnd() {
        return seconds >= scene().seconds();
    }

    private boolean isInLastScene() {
        return index == scenes().size() - 1;
    }

    boolean isOnDetour() {
        return detour != null;
    }

    /** Another one for each scene and each detour. */
    Looking looking() {
        return detour == null ? looking : detour.looking();
    }

    /** Whether time has something to do. */
    boolean moves() {
        return playing || question().filter(Asking::moves).isPresent();
    }

    /** The scene's, once it is time for it. */
    Optional<Asking> question() {
        return Optional.ofNullable(asking)
                .filter(any -> detour == null && (isAtSceneEnd() || Quiz.asksAtOnce(scene())));
    }

    /** Whether an explanation could give an answer away. */
    boolean hasOpenQuestion() {
        return asking != null && !asking.isClosed();
    }

    /** How far the runs must have got for the question on show. */
    int generationToAsk() {
        return question().isPresent()
                ? Quiz.generationNeeded(scene(), experiment().setup())
                : 0;
    }

    /** Returns whether there is a question that is new, or is put to other runs or points. */
    boolean putQuestion() {
        boolean isNew = question()
                .filter(open -> open.putTo(experiment().exploration(), looking))
                .isPresent();
        // A target that has been reached ends its scene, as any other answer does.
        seconds = isNew && !hasOpenQuestion() ? scene().seconds() : seconds;
        return isNew;
    }

    /** The marking then has the picture. */
    void answer(Consumer<Asking> answer) {
        question().ifPresent(open -> {
            pause();
            seconds = scene().seconds();
            looking.followScene();
            answer.accept(open);
        });
    }

    /** The instant on show. A picture at rest has nothing half faded. */
    Shot shot() {
        Shot shot = detour != null
                ? Shot.of(detour.scene(), 0, 1)
                : question()
                        .map(open -> open.shot(experiment().exploration().stride(), looking.sandbox))
                        .orElseGet(() -> runs.shotOf(scene(), seconds));
        if (moves() && looking().generation == null) {
            return shot;
        }
        int held = Objects.requireNonNullElse(looking().generation, shot.generation());
        return new Shot(shot.scene(), shot.seconds(), shot.share(), held, held, 1, shot.demo());
    }

    /** A demo's keyframes may each have runs of their own. */
    Experiment experiment() {
        Exploration staged = runs.soFar(Shot.sceneAt(scene(), seconds));
        if (experiment == null || !experiment.isOn(staged)) {
            experiment = new Experiment(staged);
        }
        return experiment;
    }

    /** What the instant on show asks of many seeds. */
    Evidence evidence() {
        return shot().viewpoint(lesson.viewpoint())
                .evidenceOr(experiment().setup().preset().layout());
    }

    boolean isLive() {
        return lesson.isLive().test(experiment().setup());
    }

    /** The keys of what the student may change now. */
    List<String> controls() {
        return detour == null && isLive() ? scene().controls() : List.of();
    }

    /** Computes a generation of the next scene. Returns false if that needs none. */
    boolean prepareNext() {
        if (isInLastScene()) {
            return false;
        }
        Scene next = Shot.sceneAt(scenes().get(index + 1), 0);
        Exploration coming = runs.soFar(next);
        boolean needed = coming.reached()
                < Math.min(next.action().lastGeneration(), coming.setup().generations());
        if (needed) {
            coming.advance();
        }
        return needed;
    }

    /** Scenes follow one another, except that a student needs time with controls, the sandbox or a question. */
    void pass(double elapsed) {
        question().ifPresent(open -> open.pass(elapsed));
        if (!playing) {
            return;
        }
        seconds = Quiz.asksAtOnce(scene()) ? scene().seconds() : Math.min(scene().seconds(), seconds + elapsed);
        if (isAtSceneEnd()) {
            playing = !isInLastScene()
                    && asking == null
                    && controls().isEmpty()
                    && (scene().sandbox() == null || scene().demo() != null);
            if (playing) {
                enter(index + 1);
            }
        }
    }

    /** At the start of a scene as it was written, or of the nearest that there is. */
    void enter(int wanted) {
        index = Math.max(0, Math.min(wanted, scenes().size() - 1));
        seconds = 0;
        detour = null;
        undo();
    }

    /** By so many scenes, if there are any that way. A lesson that waits for the student plays on. */
    void move(int by) {
        if (index + by < scenes().size()) {
            playing |= isAtSceneEnd();
            enter(index + by);
        }
    }

    boolean hasMovedPoints() {
        return looking.sandbox != null
                && !looking.sandbox.equals(Objects.requireNonNullElse(
                        scene().sandbox(), runs.setup().preset().layout().sandbox()));
    }

    void pause() {
        playing = false;
    }

    /** At a scene's end it goes on to the next, and at the lesson's it starts over. */
    void play() {
        if (isAtSceneEnd() && scenes().size() > 1) {
            enter(isInLastScene() ? 0 : index + 1);
        } else if (scene().demo() != null) {
            // A demo goes on as it was recorded, whatever has been tried during the pause.
            undo();
        }
        playFrom(isAtSceneEnd() ? 0 : seconds);
    }

    /** After scrubbing, unless that has ended where a scene waits. */
    void resume() {
        playing = !isAtSceneEnd();
    }

    /** With the student's changes. */
    void playFrom(double time) {
        detour = null;
        looking.followScene();
        seconds = time;
        playing = true;
    }

    /** The time counts from the lesson's start. */
    private void seek(double time) {
        int wanted = Math.max(0, storyboard.sceneAt(time));
        if (wanted != index) {
            enter(wanted);
        }
        detour = null;
        looking.followScene();
        seconds = PortableMath.clamp(time - storyboard.startOf(index), 0, scene().seconds());
    }

    /** A hand cannot hit a scene's last instant, so coming near it brings the question. */
    void scrub(double time) {
        seek(time);
        if (asking != null && seconds >= NEAR_THE_END * scene().seconds()) {
            seconds = scene().seconds();
        }
    }

    void skip(double by) {
        seek(storyboard.startOf(index) + seconds + by);
    }

    /** Pauses at a generation. A page that has only the frames may lack those beyond the scene's. */
    void moveCursor(int generation) {
        int last = isLive()
                ? experiment().setup().generations()
                : shot().scene().action().lastGeneration();
        pause();
        looking().generation = Math.max(0, Math.min(generation, last));
    }

    /** Takes back all that the student has changed in the scene. */
    void undo() {
        experiment = null;
        looking = new Looking();
        asking = scene().question() == null ? null : new Asking(scene());
    }

    /** Opens the steps of a run's generation. */
    void explain(int run, int generation) {
        open(Scene.of(new Scene.Explain(generation, 1, Scene.Explain.TO_THE_END), Scene.USUAL_SECONDS, run));
    }

    void openSandbox() {
        Layout layout = experiment().setup().preset().layout();
        open(Scene.of(new Scene.Play(0, 0), Scene.USUAL_SECONDS, 0).withSandbox(layout.sandbox()));
    }

    private void open(Scene other) {
        pause();
        detour = new Detour(other.withLayers(List.of()).withFraming(Framing.PLAIN), new Looking());
    }

    /** Out of a detour, or else away from the selected solution. */
    void goBack() {
        looking.selected = detour == null ? null : looking.selected;
        detour = null;
    }
}
