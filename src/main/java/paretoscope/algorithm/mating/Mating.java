package paretoscope.algorithm.mating;

import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Part;
import paretoscope.core.RandomStream;

/** Chooses the parents of each child. It carries nothing between generations, so it can be swapped in mid-run. */
public interface Mating extends Part {
    /** One generation's draws. */
    @FunctionalInterface
    interface Picker {
        /**
         * The indices of so many parents.
         *
         * @param place how many children the generation has made so far
         */
        int[] pick(int count, int place, RandomStream random);
    }

    Picker open(Parents parents, Generation generation);
}
