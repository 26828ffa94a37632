package paretoscope.timeline;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import paretoscope.core.IndexSort;

/** Values over generations, in order. */
public record Series(double[] generations, double[] values) {

    public int size() {
        return values.length;
    }

    public Series map(DoubleUnaryOperator function) {
        return new Series(generations, Arrays.stream(values).map(function).toArray());
    }

    /** The index of the last value at or before a generation; −1 before the first. */
    public int indexAt(double generation) {
        int found = Arrays.binarySearch(generations, generation);
        return found >= 0 ? found : -found - 2;
    }

    /** The last value at or before a generation; NaN before the first. */
    public double valueAt(double generation) {
        int index = indexAt(generation);
        return index < 0 ? Double.NaN : values[index];
    }

    /** Collects points in any order, leaving out undefined values and repeated generations. */
    public static final class Builder {
        private double[] generations = new double[64];
        private double[] values = new double[64];
        private int size;
        private boolean inOrder = true;

        public void add(double generation, double value) {
            if (!Double.isFinite(value)) {
                return;
            }
            if (size == values.length) {
                generations = Arrays.copyOf(generations, 4 * size);
                values = Arrays.copyOf(values, 4 * size);
            }
            inOrder &= size == 0 || generation > generations[size - 1];
            generations[size] = generation;
            values[size++] = value;
        }

        public Series build() {
            double[] xs = Arrays.copyOf(generations, size);
            if (inOrder) {
                return new Series(xs, Arrays.copyOf(values, size));
            }
            int[] order = IndexSort.ascending(xs);
            int[] kept = IntStream.range(0, order.length)
                    .filter(i -> i == 0 || xs[order[i]] > xs[order[i - 1]])
                    .map(i -> order[i])
                    .toArray();
            return new Series(
                    Arrays.stream(kept).mapToDouble(i -> xs[i]).toArray(),
                    Arrays.stream(kept).mapToDouble(i -> values[i]).toArray());
        }
    }
}
