package paretoscope.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.problem.Benchmark;
import paretoscope.problem.ProblemType;
import paretoscope.problem.SizeRequest;

/**
 * A problem as a preset names it.
 *
 * @param referencePoint for the hypervolume; empty to derive it from the front
 * @param frontHypervolume the divisor of the hypervolume ratio; null to derive it from the true front
 */
public record ProblemSpec(
        ProblemType type,
        SizeRequest size,
        List<Double> referencePoint,
        @Nullable Double frontHypervolume) {

    public static ProblemSpec of(ProblemType type) {
        return new ProblemSpec(type, SizeRequest.DEFAULT, List.of(), null);
    }

    /** Another problem keeps only the number of objectives, where it can. */
    public ProblemSpec withType(ProblemType other) {
        if (other.equals(type)) {
            return this;
        }
        return of(other).withSize(new SizeRequest(other.scalable() ? size.objectives() : null, null, null));
    }

    /** Sizes left null stay as they are, except that new objectives bring their own default position and variables. */
    public ProblemSpec withSize(SizeRequest changes) {
        Integer objectives = changes.objectives();
        if (objectives != null && objectives != objectiveCount()) {
            return new ProblemSpec(type, changes, List.of(), null);
        }
        SizeRequest merged = new SizeRequest(
                objectives != null ? objectives : size.objectives(),
                changes.variables() != null ? changes.variables() : size.variables(),
                changes.position() != null ? changes.position() : size.position());
        return new ProblemSpec(type, merged, referencePoint, frontHypervolume);
    }

    private int objectiveCount() {
        return Objects.requireNonNullElseGet(
                size.objectives(), () -> type.create(SizeRequest.DEFAULT).objectiveCount());
    }

    /** Builds the problem, or refuses what it cannot be. */
    public Benchmark create() {
        Benchmark problem = type.create(size);
        if (!referencePoint.isEmpty() && referencePoint.size() != problem.objectiveCount()) {
            throw new BadInputException(
                    "reference-point",
                    "reference-point needs " + problem.objectiveCount() + " values, one for each objective, not "
                            + referencePoint.size());
        }
        if (frontHypervolume != null && frontHypervolume <= 0) {
            throw new BadInputException("front-hypervolume", "front-hypervolume must be above 0");
        }
        return problem;
    }
}
