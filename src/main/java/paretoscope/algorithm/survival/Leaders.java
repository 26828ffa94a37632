package paretoscope.algorithm.survival;

import java.util.BitSet;

/** Each target's best and second best slot, with their costs, and what each slot's lead is worth. */
final class Leaders {
    private final int[] best;
    private final int[] second;
    private final double[] bestCost;
    private final double[] secondCost;

    /** For each slot, in so many words of bits, the targets for which it is the best. */
    private final long[] firstPlaces;

    private final long[] secondPlaces;
    private final int words;

    /** The slots whose margins are out of date. */
    private final long[] changed;

    private final double[] margins;

    Leaders(int targets, int slots) {
        best = new int[targets];
        second = new int[targets];
        bestCost = new double[targets];
        secondCost = new double[targets];
        words = (targets + 63) >>> 6;
        firstPlaces = new long[slots * words];
        secondPlaces = new long[slots * words];
        changed = new long[(slots + 63) >>> 6];
        margins = new double[slots];
    }

    int best(int target) {
        return best[target];
    }

    int second(int target) {
        return second[target];
    }

    double bestCost(int target) {
        return bestCost[target];
    }

    double secondCost(int target) {
        return secondCost[target];
    }

    void set(int target, int bestSlot, double least, int secondSlot, double next) {
        int word = target >>> 6;
        firstPlaces[best[target] * words + word] &= ~(1L << target);
        secondPlaces[second[target] * words + word] &= ~(1L << target);
        firstPlaces[bestSlot * words + word] |= 1L << target;
        secondPlaces[secondSlot * words + word] |= 1L << target;
        changed[best[target] >>> 6] |= 1L << best[target];
        changed[bestSlot >>> 6] |= 1L << bestSlot;
        best[target] = bestSlot;
        second[target] = secondSlot;
        bestCost[target] = least;
        secondCost[target] = next;
    }

    /** Lists the targets for which a newcomer's costs are among the two best, and returns their number. */
    int beatenBy(double[] costs, int[] targets) {
        int count = 0;
        for (int target = 0; target < secondCost.length; target++) {
            if (costs[target] < secondCost[target]) {
                targets[count++] = target;
            }
        }
        return count;
    }

    /** Adds the targets for which a slot is among the two best. */
    void addLedBy(int slot, BitSet targets) {
        for (int word = 0; word < words; word++) {
            long bits = firstPlaces[slot * words + word] | secondPlaces[slot * words + word];
            for (; bits != 0; bits &= bits - 1) {
                targets.set(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
            }
        }
    }

    /** For each slot, the sum of its leads over the second best. */
    double[] margins() {
        for (int word = 0; word < changed.length; word++) {
            for (; changed[word] != 0; changed[word] &= changed[word] - 1) {
                int slot = word * Long.SIZE + Long.numberOfTrailingZeros(changed[word]);
                margins[slot] = marginOf(slot);
            }
        }
        return margins;
    }

    /** Summed afresh in the targets' order, so that its digits do not depend on who came and went. */
    private double marginOf(int slot) {
        double sum = 0;
        for (int word = 0; word < words; word++) {
            for (long bits = firstPlaces[slot * words + word]; bits != 0; bits &= bits - 1) {
                int target = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                sum += secondCost[target] - bestCost[target];
            }
        }
        return sum;
    }
}
