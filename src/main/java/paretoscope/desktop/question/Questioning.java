package paretoscope.desktop.question;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.plots.Painter;
import paretoscope.desktop.studio.Studio;
import paretoscope.preset.Framing;
import paretoscope.preset.Question;
import paretoscope.preset.Scene;
import paretoscope.timeline.Exploration;
import paretoscope.view.explanation.Veil;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.question.ChoiceQuiz;
import paretoscope.view.question.Marking;
import paretoscope.view.question.PointQuiz;
import paretoscope.view.question.Quiz;
import paretoscope.view.question.TargetQuiz;
import paretoscope.view.sandbox.Placing;

/** Keeps a quiz of the scene on show in step with its runs, and has answers marked off the JavaFX thread. */
final class Questioning {
    private static final ExecutorService THREAD = Background.thread("questions");
    private static final long NANOS_BETWEEN_LOOKS = 30_000_000;

    /** All that a marking depends on. */
    private record Subject(int index, Scene scene, Exploration runs) {}

    private final Studio studio;
    private final LessonPlayer lesson;
    private final Runnable onChange;
    private volatile @Nullable Subject subject;
    private @Nullable Quiz quiz;
    private @Nullable Marking marking;
    private String refusal = "";
    private boolean due;
    /** Whether the sliders are on their way to a target's answer. */
    private boolean revealing;

    Questioning(Studio studio, Runnable onChange) {
        this.studio = studio;
        this.onChange = onChange;
        lesson = studio.lesson();
        studio.shown().subscribe((before, after) -> follow());
        studio.editor().setupProperty().subscribe((before, after) -> follow());
        lesson.index().subscribe(index -> {
            // A point that was chosen in an earlier scene would pass for a hint.
            if (lesson.scene().map(Veil::of).isPresent()) {
                chooseInSandbox(List.of());
            }
        });
        lesson.index().subscribe((before, after) -> follow());
        lesson.seconds().subscribe((before, after) -> follow());
        lesson.playing().subscribe((before, after) -> follow());
        lesson.cue().subscribe(cue -> studio.plots().asked().set(cue.veil() != null));
        Platform.runLater(this::follow);
    }

    /** Whether the scene has come to its question. */
    boolean isDue() {
        return due;
    }

    /** Empty while it is being made, or if it is refused. */
    Optional<Quiz> quiz() {
        return Optional.ofNullable(quiz);
    }

    Optional<Marking> marking() {
        return Optional.ofNullable(marking);
    }

    /** Why the question cannot be asked; empty if it can. */
    String refusal() {
        return refusal;
    }

    boolean isOpen() {
        return due && quiz != null && (marking == null || marking.leavesOpen());
    }

    private void follow() {
        Scene scene = lesson.scene().filter(each -> each.question() != null).orElse(null);
        boolean wasDue = due;
        due = scene != null && (Quiz.asksAtOnce(scene) || lesson.seconds().get() >= scene.seconds());
        studio.playback()
                .needed()
                .set(
                        scene != null && due
                                ? Quiz.generationNeeded(scene, studio.editor().setup())
                                : 0);
        Subject wanted = scene == null ? null : subjectOf(scene);
        if (!Objects.equals(wanted, subject)) {
            turnTo(wanted);
        } else if (marking != null && !(quiz instanceof TargetQuiz) && !lesson.showsAnother()) {
            // The scene has been played again.
            marking = null;
        } else if (due == wasDue) {
            return;
        }
        revealing &= due;
        onChange.run();
    }

    /** Null until the scene's runs are on screen. */
    private @Nullable Subject subjectOf(Scene scene) {
        Painter.Result shown = studio.shown().get();
        if (shown == null
                || !shown.order().exploration().setup().equals(studio.editor().setup())) {
            return null;
        }
        Viewpoint viewpoint = studio.screen().now().selection().viewpoint();
        Scene asIs = scene.sandbox() == null || Veil.of(scene) == null ? scene : scene.withSandbox(viewpoint.sandbox());
        asIs = Quiz.withReferencePoint(asIs, viewpoint.choice(Framing.REFERENCE_POINT));
        return new Subject(lesson.index().get(), asIs, shown.order().exploration());
    }

    private void turnTo(@Nullable Subject wanted) {
        subject = wanted;
        quiz = null;
        marking = null;
        refusal = "";
        // Later, since the player may be in the middle of a change.
        Platform.runLater(() -> {
            if (marking == null) {
                lesson.showInstead(null);
            }
        });

        if (wanted != null) {
            inBackground(() -> quizOf(wanted), this::take);
        }
    }

    private Quiz quizOf(Subject wanted) {
        int needed = Quiz.generationNeeded(wanted.scene(), wanted.runs().setup());
        while (wanted.equals(subject) && wanted.runs().reached() < needed) {
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS);
        }
        if (!wanted.equals(subject)) {
            throw new CancellationException();
        }
        return Quiz.of(wanted.scene(), wanted.runs());
    }

    private void take(Quiz made) {
        quiz = made;
        if (made instanceof TargetQuiz target) {
            marking = revealing ? target.reveal() : target.mark();
            revealing = false;
        } else if (due && !lesson.playing().get() && !isAtItsGeneration(made.scene())) {
            // Another seed has sent the cursor back to the start.
            lesson.seek(lesson.index().get(), made.scene().seconds());
        }
    }

    private boolean isAtItsGeneration(Scene scene) {
        return studio.playback().cursor().get() == scene.action().lastGeneration();
    }

    /** A result that is about other runs than those now on show is dropped. */
    private <T> void inBackground(Supplier<T> work, Consumer<T> then) {
        Subject about = subject;
        Consumer<Runnable> ifCurrent = ending -> Platform.runLater(() -> {
            if (Objects.equals(about, subject)) {
                ending.run();
                onChange.run();
            }
        });
        THREAD.execute(() -> {
            try {
                T result = work.get();
                ifCurrent.accept(() -> then.accept(result));
            } catch (CancellationException outdated) {
                // The runs have changed, and another quiz is on its way.
            } catch (RuntimeException | OutOfMemoryError e) {
                ifCurrent.accept(() -> refusal = Background.describe(e));
            }
        });
    }

    private void mark(Supplier<Marking> work) {
        inBackground(work, result -> {
            marking = result;
            if (!result.leavesOpen()) {
                studio.plots().selected().set(null);
                Optional.ofNullable(result.shown().framing())
                        .map(framing -> framing.numbers().get(Placing.CHOICE))
                        .ifPresent(this::chooseInSandbox);
            }
            lesson.showInstead(result.shown());
        });
    }

    private void chooseInSandbox(List<Double> point) {
        studio.plots().viewpoint().set(studio.plots().viewpoint().get().withChoice(Placing.CHOICE, point));
    }

    void pick(int choice) {
        if (isOpen()
                && quiz instanceof ChoiceQuiz asked
                && choice < asked.choices().size()) {
            mark(() -> asked.pick(choice));
        }
    }

    /** The point that is selected, as its set and its id. */
    Optional<Mark.Key> selected() {
        if (quiz instanceof PointQuiz asked && asked.isInSandbox()) {
            Viewpoint viewpoint = studio.screen().now().selection().viewpoint();
            int point = Placing.of(viewpoint.sandboxOr(studio.editor().preset().layout()), viewpoint)
                    .chosen();
            return point < 0 ? Optional.empty() : Optional.of(new Mark.Key(0, point));
        }
        return Optional.ofNullable(studio.plots().selected().get()).map(Mark::key);
    }

    /** A student who has wandered to another generation or step is brought back, and not marked by what is not on screen. */
    void answerWithSelected() {
        if (!isOpen() || !(quiz instanceof PointQuiz asked)) {
            return;
        }
        Scene scene = asked.scene();
        boolean atItsStep = !(asked.asking().action() instanceof Scene.Explain steps)
                || studio.screen().now().selection().step() == steps.lastStep() - 1;
        if (atItsStep && isAtItsGeneration(scene)) {
            selected().ifPresent(point -> mark(() -> asked.click(point.run(), point.id())));
        } else {
            lesson.seek(lesson.index().get(), scene.seconds());
        }
    }

    void reveal() {
        Quiz asked = quiz;
        if (asked == null || !isOpen()) {
            return;
        }
        if (asked.question().task() instanceof Question.Reach reach) {
            // The answer holds for the scene as it is written, whatever else has been moved.
            lesson.seekAfresh(lesson.index().get(), asked.scene().seconds());
            studio.tweaks().tweakFromStart(asked.scene().run(), reach.answer());
            revealing = true;
        } else {
            mark(asked::reveal);
        }
    }

    /** Opens an answered question again. */
    void startOver() {
        lesson.scene().ifPresent(scene -> lesson.seekAfresh(lesson.index().get(), scene.seconds()));
        follow();
    }
}
