package paretoscope.view.question;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Population;
import paretoscope.core.Terms;
import paretoscope.preset.Annotation;
import paretoscope.preset.Framing;
import paretoscope.preset.Place;
import paretoscope.preset.Question;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.QualityReference;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.explanation.Veil;
import paretoscope.view.explanation.Words;
import paretoscope.view.model.Track;
import paretoscope.view.sandbox.Figures;
import paretoscope.view.sandbox.Placing;
import paretoscope.view.sandbox.SandboxView;

/** A question that is answered by a click on a point. In a sandbox, a point's id is its index. */
public final class PointQuiz extends Quiz {
    /** More would bury the points. */
    private static final int MOST_RINGS = 12;

    private static final Pattern FRACTION = Pattern.compile("\\d\\.\\d");

    /** Null where the points are a run's. */
    private final @Nullable Sandbox sandbox;

    private final Question.Click click;
    private final Candidates candidates;
    private final Scene asking;

    PointQuiz(Scene scene, Question question, Veil veil, Exploration runs) {
        super(scene, question);
        click = veil.click();
        sandbox = sandboxOf(scene, runs);
        if (click.needsRule()) {
            Explanation whole = sandbox == null
                    ? trackOf(scene, runs).explanation()
                    : SandboxView.explanationOf(sandbox, runs.setup().preset().catalogue())
                            .orElseThrow(() -> new BadInputException("the sandbox has no survival rule"));
            if (whole.fates().isEmpty()) {
                throw new BadInputException(
                        "there are no steps to ask about. " + whole.step(0).sentence());
            }
            candidates = click.isNext() ? new Decisions(whole, veil) : new Fates(whole, veil, sandbox != null);
            asking = Stills.atStep(Stills.endOf(scene), veil.stopIn(whole).orElseThrow());
        } else {
            candidates = sandbox == null
                    ? amongMembers(scene, runs)
                    : new Standings(
                            click,
                            new Figures(sandbox).pool(),
                            Placing::nameOf,
                            sandbox.reference().values());
            asking = Stills.endOf(scene);
        }
    }

    private static @Nullable Sandbox sandboxOf(Scene scene, Exploration runs) {
        Sandbox own = scene.sandbox();
        if (scene.action() instanceof Scene.Explain || scene.views().isEmpty()) {
            return own;
        }
        return !scene.views().contains(ViewId.SANDBOX)
                ? null
                : own != null ? own : runs.setup().preset().layout().sandbox();
    }

    private static Track trackOf(Scene scene, Exploration runs) {
        return momentAt(runs, scene.action().lastGeneration()).tracks().get(scene.run());
    }

    private Standings amongMembers(Scene scene, Exploration runs) {
        Population members = trackOf(scene, runs).population();
        Terms terms = runs.setup().problem().terms();
        QualityReference reference = runs.qualityReference();
        List<Double> moved = scene.framingOrPlain().numbers().get(Framing.REFERENCE_POINT);
        return new Standings(
                click,
                members,
                member -> "the point at "
                        + Words.point(terms.flip(members.get(member).objectives())),
                terms.flip((moved == null ? reference.statedReferencePoint() : moved)
                        .stream().mapToDouble(Double::doubleValue).toArray()));
    }

    @Override
    String usualPrompt() {
        return "Click " + click.wanted() + ".";
    }

    @Override
    public Scene asking() {
        return asking;
    }

    /** Whether the points are a sandbox's. */
    public boolean isInSandbox() {
        return sandbox != null;
    }

    /** The ids of the points that are to be found. */
    public List<Long> answers() {
        return candidates.answers();
    }

    /** Marks a click on a solution of one of the sets on show, or on the sandbox's point of that index. */
    public Marking click(int set, long id) {
        if (sandbox == null && set != scene().run()) {
            return new Marking(
                    Marking.Outcome.WRONG,
                    "That point belongs to another set than the run in question.",
                    List.of(),
                    List.of(),
                    ringed(asking, set, List.of(id), Annotation.Ink.RED));
        }
        Candidates.Finding finding = candidates.about(id);
        return finding.right()
                ? closed(Marking.Outcome.RIGHT, finding, List.of(id))
                : new Marking(
                        Marking.Outcome.WRONG,
                        finding.facts(),
                        List.of(),
                        List.of(),
                        ringed(asking, set, List.of(id), Annotation.Ink.RED));
    }

    @Override
    public Marking reveal() {
        return closed(Marking.Outcome.REVEALED, candidates.revealed(), candidates.answers());
    }

    /** A rule speaks in its own terms and units, which the lesson may not have taught. */
    @Override
    public String factsOf(Marking marking) {
        String facts = marking.facts();
        if (!click.needsRule()) {
            return facts;
        }
        return (marking.why().isEmpty() ? "" : "The algorithm's own account: ")
                + facts
                + (FRACTION.matcher(facts).find() ? " These figures may be in scaled units, not the plot's." : "");
    }

    private Marking closed(Marking.Outcome outcome, Candidates.Finding finding, List<Long> ids) {
        Scene open = asking.withQuestion(null);
        Scene shown =
                finding.step().isPresent() ? Stills.atStep(open, finding.step().getAsInt()) : open;
        if (sandbox != null && !click.needsRule()) {
            // The sandbox's own picture and figures are then about the same point.
            Map<String, List<Double>> numbers =
                    new HashMap<>(shown.framingOrPlain().numbers());
            numbers.put(Placing.CHOICE, List.of((double) ids.get(0)));
            shown = shown.withFraming(shown.framingOrPlain().withNumbers(Map.copyOf(numbers)));
        }
        return new Marking(
                outcome,
                finding.facts(),
                List.of(question().why()),
                List.of(),
                ringed(shown, scene().run(), ids, Annotation.Ink.GREEN));
    }

    private Scene ringed(Scene shown, int set, List<Long> ids, Annotation.Ink ink) {
        return shown.withAnnotations(Stream.concat(
                        shown.annotations().stream(),
                        ids.stream()
                                .filter(id -> sandbox == null
                                        || (id >= 0 && id < sandbox.points().size()))
                                .limit(MOST_RINGS)
                                .map(id -> Annotation.of(Annotation.Kind.RING, List.of(placeOf(set, id)))
                                        .withInk(ink)))
                .toList());
    }

    private Place placeOf(int set, long id) {
        if (sandbox == null) {
            return new Place.OnSolution(click.needsRule() ? ViewId.EXPLANATION : ViewId.FRONT, "", set, id);
        }
        Sandbox.Point point = sandbox.points().get((int) id);
        return new Place.OnData(ViewId.SANDBOX, "", null, List.of(point.first(), point.second()));
    }
}
