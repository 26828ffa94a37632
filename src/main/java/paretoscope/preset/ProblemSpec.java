package paretoscope.preset;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.KnownDesigns;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ProblemType;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.formula.FormulaProblem;

/**
 * A problem as a preset names it.
 *
 * @param referencePoint for the hypervolume, in the user's signs; empty to derive it from the front
 * @param frontHypervolume the divisor of the hypervolume ratio; null to derive it from the true front
 * @param normalize null for the usual: on for a user's problem, off for a benchmark
 * @param referenceFront takes the place of the true front
 * @param initial the designs from which every run starts
 */
public record ProblemSpec(
        ProblemType type,
        SizeRequest size,
        List<Double> referencePoint,
        @Nullable Double frontHypervolume,
        @Nullable Boolean normalize,
        @Nullable FrontFile referenceFront,
        KnownDesigns initial) {
    public static ProblemSpec of(ProblemType type) {
        return new ProblemSpec(type, SizeRequest.DEFAULT, List.of(), null, null, null, KnownDesigns.NONE);
    }

    /** Another problem keeps only the number of objectives, where it can. */
    public ProblemSpec withType(ProblemType other) {
        if (other.equals(type)) {
            return this;
        }
        return of(other).withSize(new SizeRequest(other.scalable() ? size.objectives() : null, null, null));
    }

    /** For a user's problem that has been edited, which keeps whatever still fits it. */
    public ProblemSpec revisedTo(ProblemType other) {
        ProblemOutline before = outline();
        ProblemOutline after = other.outline(SizeRequest.DEFAULT);
        ProblemSpec revised = after.objectiveCount() == before.objectiveCount()
                        && after.terms().maximised().equals(before.terms().maximised())
                ? new ProblemSpec(
                        other,
                        SizeRequest.DEFAULT,
                        referencePoint,
                        frontHypervolume,
                        normalize,
                        referenceFront,
                        initial)
                : of(other);
        return revised.withInitial(after.variableCount() == before.variableCount() ? initial : KnownDesigns.NONE);
    }

    /** Sizes left null stay as they are, except that new objectives bring their own default position and variables. */
    public ProblemSpec withSize(SizeRequest changes) {
        Integer objectives = changes.objectives();
        if (objectives != null && objectives != objectiveCount()) {
            return new ProblemSpec(type, changes, List.of(), null, normalize, null, initial);
        }
        SizeRequest merged = new SizeRequest(
                objectives != null ? objectives : size.objectives(),
                changes.variables() != null ? changes.variables() : size.variables(),
                changes.position() != null ? changes.position() : size.position());
        return new ProblemSpec(type, merged, referencePoint, frontHypervolume, normalize, referenceFront, initial);
    }

    public ProblemSpec withNormalised(boolean on) {
        return on == isNormalised()
                ? this
                : new ProblemSpec(
                        type,
                        size,
                        referencePoint,
                        frontHypervolume,
                        on == type.own().isPresent() ? null : on,
                        referenceFront,
                        initial);
    }

    public ProblemSpec withReferenceFront(@Nullable FrontFile other) {
        return new ProblemSpec(type, size, referencePoint, frontHypervolume, normalize, other, initial);
    }

    /** A hypervolume that was given for another point no longer holds. */
    public ProblemSpec withReferencePoint(List<Double> other) {
        return new ProblemSpec(type, size, other, null, normalize, referenceFront, initial);
    }

    public ProblemSpec withInitial(KnownDesigns other) {
        return new ProblemSpec(type, size, referencePoint, frontHypervolume, normalize, referenceFront, other);
    }

    /** The problem that the first release meant by the same text: its equalities tolerated, and no inequality strict. */
    public ProblemSpec asFirstReleased() {
        return type.own()
                .flatMap(OwnProblem::definition)
                .flatMap(written ->
                        Optional.of(FormulaProblem.asFirstReleased(written)).filter(old -> !old.equals(written)))
                .map(old -> new ProblemSpec(
                        new FormulaProblem(old).toType(),
                        size,
                        referencePoint,
                        frontHypervolume,
                        normalize,
                        referenceFront,
                        initial))
                .orElse(this);
    }

    public boolean isNormalised() {
        return Objects.requireNonNullElse(normalize, type.own().isPresent());
    }

    private int objectiveCount() {
        return Objects.requireNonNullElseGet(
                size.objectives(), () -> type.outline(SizeRequest.DEFAULT).objectiveCount());
    }

    /** Builds the problem, or refuses what it cannot be. */
    public ReadyProblem create() {
        return fitting(type.create(size));
    }

    /** As {@link #create}, for what will not be evaluated. */
    public ProblemOutline outline() {
        return fitting(type.outline(size));
    }

    private <T extends ProblemOutline> T fitting(T problem) {
        if (!referencePoint.isEmpty() && referencePoint.size() != problem.objectiveCount()) {
            throw new BadInputException(
                    "reference-point",
                    "reference-point needs " + problem.objectiveCount() + " values, one for each objective, not "
                            + referencePoint.size());
        }
        if (frontHypervolume != null && frontHypervolume <= 0) {
            throw new BadInputException("front-hypervolume", "front-hypervolume must be above 0");
        }
        if (problem instanceof ReadyProblem ready) {
            initial.requireValidFor(ready, ready.terms());
        }
        return problem;
    }
}
