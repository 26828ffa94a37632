package paretoscope.algorithm.variation;

import paretoscope.algorithm.variation.VariationDecision.Applied;
import paretoscope.algorithm.variation.VariationDecision.How;
import paretoscope.core.Permutation;
import paretoscope.core.RandomStream;

/**
 * Order crossover of a permutation, and its mutation by an inversion or a swap.
 *
 * <p>L. Davis, "Applying Adaptive Algorithms to Epistatic Domains", IJCAI 1985, 162–164.
 *
 * @param chance that a child is mutated
 */
record OrderOperators(Permutation order, boolean swaps, double chance) implements KindOperators {
    @Override
    public Applied cross(double[] one, double[] other, RandomStream random) {
        Applied kept = stretch(How.ORDER, random);
        double[] first = restOf(other, kept, one);
        double[] second = restOf(one, kept, other);
        fillAround(kept, one, first);
        fillAround(kept, other, second);
        return kept;
    }

    /** The donor's items that the keeper's stretch lacks, in their order, at the start of an array. */
    private double[] restOf(double[] donor, Applied kept, double[] keeper) {
        byte[] present = new byte[order.size()];
        for (int v = kept.first(); v <= kept.last(); v++) {
            present[order.itemAt(keeper, v)] = 1;
        }
        // Each item is written, and kept only by moving on, since a branch would be guessed wrong half of the time.
        double[] rest = new double[order.size()];
        int count = 0;
        for (int v = order.from(); v < order.to(); v++) {
            rest[count] = donor[v];
            count += 1 - present[order.itemAt(donor, v)];
        }
        return rest;
    }

    private void fillAround(Applied kept, double[] child, double[] rest) {
        int before = kept.first() - order.from();
        System.arraycopy(rest, 0, child, order.from(), before);
        System.arraycopy(rest, before, child, kept.last() + 1, order.to() - kept.last() - 1);
    }

    @Override
    public Applied mutate(double[] point, RandomStream random) {
        How how = swaps ? How.SWAP : How.INVERSION;
        // n times 1/n may fall short of 1 in its last digit.
        if (random.nextDouble() >= chance * (1 + 1e-12)) {
            return new Applied(how, order.from(), order.from());
        }
        Applied ends = stretch(how, random);
        for (int left = ends.first(), right = ends.last();
                left < right && (!swaps || left == ends.first());
                left++, right--) {
            double held = point[left];
            point[left] = point[right];
            point[right] = held;
        }
        return ends;
    }

    private Applied stretch(How how, RandomStream random) {
        int one = random.nextInt(order.size());
        int other = random.nextIntExcept(order.size(), one);
        return new Applied(how, order.from() + Math.min(one, other), order.from() + Math.max(one, other));
    }
}
