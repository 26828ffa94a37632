package paretoscope.algorithm.variation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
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

        /** A whole generation's children. The parents are asked for by how many children there are so far. */
        default List<Generation.Child> brood(Generation generation, IntFunction<Solution[]> parentsAt) {
            int size = generation.task().population();
            List<Generation.Child> children = new ArrayList<>(size);
            while (children.size() < size) {
                children.addAll(vary(parentsAt.apply(children.size()), size - children.size(), generation.random()));
            }
            return children;
        }

        /** This operator, for so many children that are no copies of these members or of each other, if it can see to that. */
        default Operator avoiding(Population members, int children) {
            return this;
        }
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
