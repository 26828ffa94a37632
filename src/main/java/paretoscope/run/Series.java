package paretoscope.run;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Values over generations, in order. */
public record Series(double[] generations, double[] values) {

    public int size() {
        return values.length;
    }

    public Series map(DoubleUnaryOperator function) {
        return new Series(generations, Arrays.stream(values).map(function).toArray());
    }

    /** The last value at or before a generation; NaN before the first. */
    public double valueAt(double generation) {
        int found = Arrays.binarySearch(generations, generation);
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? Double.NaN : values[index];
    }

    /** Collects points, leaving out undefined values and any that do not move on in time. */
    static final class Builder {
        private final DoubleStream.Builder generations = DoubleStream.builder();
        private final DoubleStream.Builder values = DoubleStream.builder();
        private int last = -1;

        void add(int generation, double value) {
            if (generation > last && Double.isFinite(value)) {
                generations.add(generation);
                values.add(value);
                last = generation;
            }
        }

        Series build() {
            return new Series(generations.build().toArray(), values.build().toArray());
        }
    }
}
