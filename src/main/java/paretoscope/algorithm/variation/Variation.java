package paretoscope.algorithm.variation;

import java.util.List;
import java.util.Optional;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Part;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;

/**
 * Makes children from parents. It is the only part that knows what the variables mean. It carries nothing between
 * generations, so it can be swapped in mid-run.
 */
public interface Variation extends Part {
    /** The variation with one generation's settings. */
    interface Operator {
        int parentCount();

        /** At least one child and at most so many, not yet evaluated. The parents' arrays must not be written. */
        List<Generation.Child> vary(Solution[] parents, int most, RandomStream random);

        /** The same, for so many children that are no copies of these members or of each other, if it can see to that. */
        default Operator avoiding(Population members, int children) {
            return this;
        }
    }

    /** An operator whose draws cost far less than its children, so that several threads can share a large brood. */
    interface Skippable extends Operator {
        /** Makes the draws of {@link #vary} where it has room for all its children, and returns their number. */
        int skip(Solution[] parents, RandomStream random);
    }

    Operator open(Generation generation);

    /** The variation that does its work on a problem's kinds of variable. */
    default Variation suitedTo(Dimensions dimensions) {
        return this;
    }

    /** Why it cannot work on them, if it cannot. */
    default Optional<String> whyUnsuited(Dimensions dimensions) {
        return Optional.empty();
    }
}
