package paretoscope.problem;

import java.util.List;
import java.util.Optional;
import paretoscope.core.Terms;

/** What plots and tables need to know of a problem. A file's points have this much too, though nothing can evaluate them. */
public interface ProblemOutline {
    /** A value of the last variable worth pointing out in variable space. */
    record Landmark(double value, String label) {}

    String name();

    int objectiveCount();

    int variableCount();

    boolean isInteger(int variable);

    ProblemSize size();

    default Terms terms() {
        return Terms.PLAIN;
    }

    /** Whether a solution can be infeasible. */
    default boolean isConstrained() {
        return false;
    }

    /** Generates the true front, which takes some milliseconds; empty where none is known. */
    default Optional<TrueFront> generateTrueFront() {
        return Optional.empty();
    }

    /** Whether one can be generated, which is quick to tell. */
    default boolean hasTrueFront() {
        return false;
    }

    /** The best solutions in variable space, for the problems that are about finding them all. */
    default Optional<ParetoSet> paretoSet() {
        return Optional.empty();
    }

    default List<Landmark> landmarks() {
        return List.of();
    }
}
