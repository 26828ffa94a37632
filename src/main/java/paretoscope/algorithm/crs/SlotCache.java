package paretoscope.algorithm.crs;

import java.util.BitSet;

/** A value for each slot of a normalised set, refreshed on use for the slots that changed since the last use. */
abstract class SlotCache {
    /** The current coordinates as [objective][slot], shared with the caller. */
    final double[][] columns;

    final double[] scratch;
    private final BitSet changed = new BitSet();

    SlotCache(double[][] columns) {
        this.columns = columns;
        scratch = new double[columns[0].length];
        markAllChanged();
    }

    final void markChanged(int slot) {
        changed.set(slot);
    }

    final void markAllChanged() {
        changed.set(0, scratch.length);
    }

    final void refresh() {
        if (changed.cardinality() * 3 > scratch.length) {
            rebuild();
        } else {
            update(changed);
        }
        changed.clear();
    }

    abstract void rebuild();

    abstract void update(BitSet changedSlots);
}
