package paretoscope.core;

/** The points of some occupied slots, packed with no gaps so that a loop over them vectorises. None holds a −0.0. */
public final class SlotColumns {
    private final int[] slots;
    private final double[][] columns;
    private int count;

    public SlotColumns(int capacity, int objectives) {
        slots = new int[capacity];
        columns = new double[objectives][capacity];
    }

    public int count() {
        return count;
    }

    public int slotAt(int place) {
        return slots[place];
    }

    /** As [objective][place], valid up to the count. They must not be written. */
    public double[][] columns() {
        return columns;
    }

    public void add(int slot, double[] point) {
        for (int m = 0; m < point.length; m++) {
            columns[m][count] = point[m] + 0.0;
        }
        slots[count++] = slot;
    }

    /** The last point moves into the gap. */
    public void remove(int slot) {
        int place = 0;
        while (slots[place] != slot) {
            place++;
        }
        slots[place] = slots[--count];
        for (double[] column : columns) {
            column[place] = column[count];
        }
    }
}
