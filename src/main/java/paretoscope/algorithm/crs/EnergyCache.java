package paretoscope.algorithm.crs;

import java.util.Arrays;
import java.util.BitSet;
import paretoscope.core.Columns;
import paretoscope.core.PortableMath;

/**
 * Each member's Riesz energy: the sum of distance^(−s) to all others. Equation 3 counts every pair twice, so this sum
 * is line 11's contribution, half of what the set's energy loses without the member.
 */
final class EnergyCache extends SlotCache {
    private static final double DUPLICATE_BELOW = 1e-12;
    private static final double DUPLICATE_DISTANCE = 1e-4;
    /** Keeps sums finite for large s, so that a term can be taken out again. */
    private static final double LARGEST_TERM = 1e290;
    /** A sum that has fallen this far below its peak is mostly rounding error, and is summed again. */
    private static final double CANCELLED = 1e-2;

    private static final int NOBODY = -1;

    private final double s;
    /** The coordinates to which the sums refer. */
    private final double[][] summed;

    private final double[] sums;
    private final double[] peaks;

    /** The terms of one slot with each of the others. A child that leaves at once finds its own still here. */
    private final double[] terms;

    private int termsSlot = NOBODY;

    EnergyCache(double[][] columns, double s) {
        super(columns);
        this.s = s;
        summed = new double[columns.length][scratch.length];
        sums = new double[scratch.length];
        peaks = new double[scratch.length];
        terms = new double[scratch.length];
    }

    double[] energies() {
        refresh();
        return sums;
    }

    @Override
    void rebuild() {
        Arrays.setAll(summed, m -> columns[m].clone());
        // Each pair's term is found once, and each sum still takes its terms in the order of the slots.
        for (int slot = 0; slot < sums.length; slot++) {
            findTerms(slot, slot);
            sums[slot] = sumOfTerms(slot);
            for (int i = 0; i < slot; i++) {
                sums[i] += terms[i];
            }
        }
        System.arraycopy(sums, 0, peaks, 0, sums.length);
        termsSlot = NOBODY;
    }

    @Override
    void update(BitSet changedSlots) {
        for (int slot = changedSlots.nextSetBit(0); slot >= 0; slot = changedSlots.nextSetBit(slot + 1)) {
            if (slot != termsSlot) {
                findTerms(slot, terms.length);
            }
            for (int i = 0; i < sums.length; i++) {
                sums[i] -= terms[i];
            }
            for (int m = 0; m < columns.length; m++) {
                summed[m][slot] = columns[m][slot];
            }
            sumRow(slot);
            for (int i = 0; i < sums.length; i++) {
                sums[i] += terms[i];
                peaks[i] = Math.max(peaks[i], sums[i]);
            }
        }
        for (int slot = 0; slot < sums.length; slot++) {
            if (sums[slot] < CANCELLED * peaks[slot]) {
                sumRow(slot);
            }
        }
    }

    private void sumRow(int slot) {
        findTerms(slot, terms.length);
        sums[slot] = sumOfTerms(terms.length);
        peaks[slot] = sums[slot];
    }

    private double sumOfTerms(int count) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += terms[i];
        }
        return sum;
    }

    /** With the first so many slots. */
    private void findTerms(int slot, int count) {
        Columns.squaredDistances(summed, Columns.row(summed, slot), scratch, 0, count);
        for (int i = 0; i < count; i++) {
            scratch[i] = Math.sqrt(scratch[i]);
        }
        scratch[slot] = 1;
        for (int i = 0; i < count; i++) {
            if (scratch[i] < DUPLICATE_BELOW) {
                scratch[i] = DUPLICATE_DISTANCE;
            }
        }
        raise(count);
        terms[slot] = 0;
        termsSlot = slot;
    }

    private void raise(int count) {
        if (s == 2) {
            // The default for three objectives skips the general power, whose bits it has.
            for (int i = 0; i < count; i++) {
                terms[i] = 1 / (scratch[i] * scratch[i]);
            }
            return;
        }
        PortableMath.pow(scratch, count, -s, terms);
        for (int i = 0; i < count; i++) {
            terms[i] = Math.min(terms[i], LARGEST_TERM);
        }
    }
}
