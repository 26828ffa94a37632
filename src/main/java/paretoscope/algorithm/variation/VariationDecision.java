package paretoscope.algorithm.variation;

import java.util.List;
import paretoscope.algorithm.Decision;
import paretoscope.core.Solution;

/** How a child was made. Variables are as they were before any rounding or repair. */
public sealed interface VariationDecision extends Decision {
    /** The operators of a problem with bits, choices or orders. */
    enum How {
        SBX,
        TWO_POINT,
        UNIFORM,
        ORDER,
        POLYNOMIAL,
        FLIP,
        OTHER_CHOICE,
        INVERSION,
        SWAP
    }

    /** One of them has worked on the variables from the first to the last, both included, or has swapped those two. */
    record Applied(How how, int first, int last) {}

    /** A crossover's two children, which are copies of their parents if the pair was not crossed. A lone child is the first. */
    record Crossed(Solution first, Solution second, double[] one, double[] other, List<Applied> applied)
            implements VariationDecision {
        public Crossed(Solution first, Solution second, double[] one, double[] other) {
            this(first, second, one, other, List.of());
        }
    }

    /** The trial is the target, with some variables taken from base + factor·(plus − minus). */
    record Differenced(Solution target, Solution base, Solution plus, Solution minus, double factor, double[] trial)
            implements VariationDecision {}

    /** One for each child, even if no variable moved. It is repeated where the child came out as a copy. */
    record Mutated(double[] before, double[] after, List<Applied> applied, boolean repeated)
            implements VariationDecision {
        public Mutated(double[] before, double[] after) {
            this(before, after, List.of(), false);
        }
    }
}
