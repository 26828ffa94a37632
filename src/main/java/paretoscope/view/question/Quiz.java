package paretoscope.view.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import paretoscope.core.BadInputException;
import paretoscope.preset.Framing;
import paretoscope.preset.Question;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.timeline.Exploration;
import paretoscope.view.explanation.Veil;
import paretoscope.view.model.Moment;

/**
 * A scene's question, put to the runs and the sandbox as they are. Making one may replay and measure, which is too slow
 * for the JavaFX thread; marking with it is quick. It remembers no answers, and is made anew when the runs change.
 */
public abstract class Quiz {
    private final Scene scene;
    private final Question question;

    Quiz(Scene scene, Question question) {
        this.scene = scene;
        this.question = question;
    }

    /**
     * A {@link PointQuiz}, a {@link ChoiceQuiz} or a {@link TargetQuiz}.
     *
     * @param scene with a question, and with its sandbox as the student has it
     * @param runs those on show, computed as far as {@link #generationNeeded}
     * @throws BadInputException with the reason, if it cannot be asked of them
     */
    public static Quiz of(Scene scene, Exploration runs) {
        Question question = Objects.requireNonNull(scene.question());
        question.misfitIn(scene).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        if (question.task() instanceof Question.Compare compare) {
            return new RunChoices(scene, question, compare, runs);
        }
        if (question.task() instanceof Question.Reach reach) {
            return new TargetQuiz(scene, question, reach, runs);
        }
        Veil veil = Veil.of(scene);
        return veil == null ? new WrittenChoices(scene, question) : new PointQuiz(scene, question, veil, runs);
    }

    /**
     * The quiz whose {@link #reveal} is the answer, for a scene as it is written. It refuses as {@link #of} does, and also
     * a target that the answer misses or that needs no change.
     *
     * @param runs gives a scene's runs, computed up to a generation
     */
    public static Quiz checked(Scene scene, BiFunction<Scene, Integer, Exploration> runs) {
        Quiz quiz = of(
                scene,
                runs.apply(scene, generationNeeded(scene, runs.apply(scene, 0).setup())));
        if (!(quiz instanceof TargetQuiz target)) {
            return quiz;
        }
        if (target.isReached()) {
            throw new BadInputException("the target is met before anything is moved. " + target.facts());
        }
        TargetQuiz solved = (TargetQuiz)
                of(target.solved(), runs.apply(target.solved(), scene.action().lastGeneration()));
        if (!solved.isReached()) {
            throw new BadInputException("the answer misses the target. " + solved.facts());
        }
        return solved;
    }

    /** The scene with the reference point that a student has moved, if its question turns on that. Empty means the usual one. */
    public static Scene withReferencePoint(Scene scene, List<Double> moved) {
        Question question = scene.question();
        if (question == null || !(question.task() instanceof Question.Click click) || !click.isOfHypervolume()) {
            return scene;
        }
        Framing framing = scene.framingOrPlain();
        Map<String, List<Double>> numbers = new HashMap<>(framing.numbers());
        numbers.compute(Framing.REFERENCE_POINT, (key, old) -> moved.isEmpty() ? null : moved);
        return scene.withFraming(framing.withNumbers(Map.copyOf(numbers)));
    }

    /** How far the runs must have been computed. */
    public static int generationNeeded(Scene scene, Setup setup) {
        Question question = scene.question();
        return question != null && question.task() instanceof Question.Compare compare
                ? Math.min(Objects.requireNonNullElse(compare.generation(), Integer.MAX_VALUE), setup.generations())
                : scene.action().lastGeneration();
    }

    static Moment momentAt(Exploration runs, int generation) {
        if (!runs.setup().hasRuns()) {
            throw new BadInputException("it is about a run, and there are only files here");
        }
        Moment moment = new Moment(runs, generation);
        if (moment.generation() != generation) {
            throw new BadInputException(runs.replayWarning().orElse("its generation cannot be replayed"));
        }
        return moment;
    }

    /** Whether a player can ask from the scene's start, as nothing moves and nobody speaks in it. */
    public static boolean asksAtOnce(Scene scene) {
        return scene.question() != null
                && scene.voice().audio() == null
                && scene.camera().size() < 2
                && scene.endZooms() == null
                && scene.annotations().stream().allMatch(drawing -> drawing.enter() == 0 && drawing.leave() == null)
                && (scene.action() instanceof Scene.Explain steps
                        ? steps.firstStep() == steps.lastStep()
                        : ((Scene.Play) scene.action()).from() == scene.action().lastGeneration());
    }

    public final Scene scene() {
        return scene;
    }

    public final Question question() {
        return question;
    }

    abstract String usualPrompt();

    public final Wording prompt() {
        return question.prompt().isBlank() ? new Wording(usualPrompt(), false) : new Wording(question.prompt(), true);
    }

    /** The scene's last picture, held while the question is open. */
    public Scene asking() {
        Scene still = Stills.endOf(scene);
        return scene.action() instanceof Scene.Explain steps ? Stills.atStep(still, steps.lastStep() - 1) : still;
    }

    /** For a student who asks to be shown, and for a video. */
    public abstract Marking reveal();

    /** A marking's facts, for a student who reads them beside the lesson's why. */
    public String factsOf(Marking marking) {
        return marking.facts();
    }
}
