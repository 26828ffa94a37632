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
        double[] first = one.clone();
        fillAround(kept, one, other);
        fillAround(kept, other, first);
        return kept;
    }

    /** From the left, with the items that the kept stretch lacks, in the donor's order. */
    private void fillAround(Applied kept, double[] child, double[] donor) {
        boolean[] present = new boolean[order.size()];
        for (int v = kept.first(); v <= kept.last(); v++) {
            present[order.itemAt(child, v)] = true;
        }
        int free = order.from();
        for (int v = order.from(); v < order.to(); v++) {
            if (!present[order.itemAt(donor, v)]) {
                free = free == kept.first() ? kept.last() + 1 : free;
                child[free++] = donor[v];
            }
        }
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
