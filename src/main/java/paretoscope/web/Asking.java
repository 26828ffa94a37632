package paretoscope.web;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.film.story.Shot;
import paretoscope.preset.Question;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Scene;
import paretoscope.preset.Tweak;
import paretoscope.timeline.Exploration;
import paretoscope.view.question.ChoiceQuiz;
import paretoscope.view.question.Marking;
import paretoscope.view.question.PointQuiz;
import paretoscope.view.question.Quiz;
import paretoscope.view.question.TargetQuiz;
import paretoscope.view.question.Wording;
import paretoscope.view.text.LiveValues;
import paretoscope.view.text.Prose;

/** A scene's question, and what the student has answered so far. */
final class Asking {
    /** Long enough for a marking's rings to be drawn. */
    private static final double RING_SECONDS = 1;

    private final Scene scene;
    private final Set<Integer> refused = new HashSet<>();
    private List<?> putTo = List.of();
    private @Nullable Quiz quiz;
    private @Nullable Marking marking;

    /** Why it cannot be asked of what the student has changed. */
    private String obstacle = "";

    private boolean revealsTarget;

    /** The time in the marking's own scene. */
    private double seconds;

    Asking(Scene scene) {
        this.scene = scene;
    }

    boolean isClosed() {
        return marking != null && !marking.leavesOpen();
    }

    boolean wantsPoint() {
        return quiz instanceof PointQuiz && !isClosed();
    }

    /** Puts the question to runs that have been computed far enough, unless it has been. Returns whether it is new. */
    boolean putTo(Exploration runs, Looking looking) {
        List<Double> corner = looking.referencePoint();
        Scene asIs = corner == null ? scene : Quiz.withReferencePoint(scene, corner);
        Sandbox sandbox = looking.sandbox;
        List<?> now = Arrays.asList(runs, sandbox, asIs.framing());
        if (now.equals(putTo) || (isClosed() && !(quiz instanceof TargetQuiz))) {
            return false;
        }
        putTo = now;
        refused.clear();
        marking = null;
        obstacle = "";
        try {
            quiz = Quiz.of(sandbox == null ? asIs : asIs.withSandbox(sandbox), runs);
        } catch (BadInputException refusal) {
            quiz = null;
            obstacle = "This cannot be asked now: " + refusal.getMessage() + ".";
        }
        if (quiz instanceof TargetQuiz target) {
            show(revealsTarget ? target.reveal() : target.mark());
            revealsTarget = false;
        }
        return true;
    }

    private void show(Marking other) {
        marking = other;
        seconds = 0;
    }

    void pick(int choice) {
        if (quiz instanceof ChoiceQuiz choices && !isClosed()) {
            show(choices.pick(choice));
            if (!isClosed()) {
                refused.add(choice);
            }
        }
    }

    void click(int set, long id) {
        if (quiz instanceof PointQuiz points && !isClosed()) {
            show(points.click(set, id));
        }
    }

    /** A target is revealed by setting its controls to the answer, which holds for the scene as it is written. */
    void reveal(Experiment experiment) {
        if (quiz == null || isClosed()) {
            return;
        }
        if (quiz.question().task() instanceof Question.Reach reach) {
            experiment.takeAlone(
                    new Tweak(scene.run(), 0, reach.answer()), scene.action().lastGeneration());
            revealsTarget = true;
        } else {
            show(quiz.reveal());
        }
    }

    /** Whether the picture of a marking is still on its way. */
    boolean moves() {
        return marking != null
                && seconds
                        < (marking.shown().action() instanceof Scene.Play play && play.from() < play.to()
                                ? marking.shown().seconds()
                                : RING_SECONDS);
    }

    void pass(double elapsed) {
        seconds += moves() ? elapsed : 0;
    }

    /** What stands in for the scene; null until the question has been put. Rings go once the sandbox's points have moved. */
    @Nullable
    Shot shot(int stride, @Nullable Sandbox sandbox) {
        if (quiz == null) {
            return null;
        }
        Scene shown = marking == null ? quiz.asking() : marking.shown();
        boolean stale = sandbox != null && !sandbox.equals(quiz.scene().sandbox());
        return Shot.of(stale ? shown.withAnnotations(List.of()) : shown, moves() ? seconds : shown.seconds(), stride);
    }

    /** All that its report is made from. */
    List<?> state() {
        return Arrays.asList(quiz, marking, obstacle);
    }

    /** A target gets no verdict while its controls are untried. */
    @Nullable
    Object report(LiveValues values, RichText rich, boolean untried) {
        Quiz put = quiz;
        Marking marked = marking;
        if (put == null) {
            return obstacle.isEmpty()
                    ? null
                    : Json.object("kind", "none", "prompt", rich.of(obstacle), "choices", List.of(), "why", List.of());
        }
        List<Wording> choices = put instanceof ChoiceQuiz among ? among.choices() : List.of();
        List<Object> why = new ArrayList<>();
        String facts = marked == null ? "" : put.factsOf(marked);
        boolean aside =
                put instanceof PointQuiz && marked != null && !marked.why().isEmpty();
        if (marked != null) {
            marked.why().forEach(text -> why.add(rich.of(Prose.of(text, true, values))));
            if (!aside) {
                // A target's facts are about the student's own setting, so they lead.
                why.add(put instanceof TargetQuiz ? 0 : why.size(), rich.of(facts));
            }
        }
        boolean judged = marked != null && !(put instanceof TargetQuiz && untried && !isClosed());
        return Json.object(
                "kind",
                put instanceof PointQuiz ? "point" : put instanceof TargetQuiz ? "target" : "choice",
                "prompt",
                rich.of(put.prompt().prose(values)),
                "choices",
                IntStream.range(0, choices.size())
                        .mapToObj(choice -> Json.object(
                                "letter", ChoiceQuiz.letterOf(choice),
                                "text", rich.of(choices.get(choice).prose(values)),
                                "mark",
                                        refused.contains(choice)
                                                ? "wrong"
                                                : marked != null
                                                                && marked.choices()
                                                                        .contains(choice)
                                                        ? "right"
                                                        : ""))
                        .toList(),
                "open",
                !isClosed(),
                "outcome",
                marked != null && judged ? marked.outcome().name().toLowerCase(Locale.ROOT) : "",
                "verdict",
                marked != null && judged ? marked.outcome().verdict() : "",
                "why",
                why,
                "aside",
                aside ? rich.of(facts) : null);
    }
}
