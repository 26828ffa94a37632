package paretoscope.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.descriptive.Quantile;
import paretoscope.core.PortableMath;

/** Summaries of one sample. Each is NaN where the sample is too small to have it. */
public final class Samples {
    private static final Quantile QUANTILE =
            Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

    private Samples() {}

    /** Summed from the first value, so that a constant sample has exactly that mean. */
    public static double mean(double[] sample) {
        if (sample.length == 0) {
            return Double.NaN;
        }
        double origin = Double.isFinite(sample[0]) ? sample[0] : 0;
        return origin + Arrays.stream(sample).map(value -> value - origin).sum() / sample.length;
    }

    /** With divisor n − 1. */
    static double variance(double[] sample) {
        return sample.length < 2 ? Double.NaN : squaredDeviations(sample) / (sample.length - 1);
    }

    public static double deviation(double[] sample) {
        return Math.sqrt(variance(sample));
    }

    public static double median(double[] sample) {
        return quantile(sample, 0.5);
    }

    /** Interpolates between the sorted values, the least being at share 0 and the greatest at 1. */
    public static double quantile(double[] sample, double share) {
        return QUANTILE.evaluate(sample, share);
    }

    static double squaredDeviations(double[] sample) {
        double mean = mean(sample);
        return Arrays.stream(sample)
                .map(value -> PortableMath.square(value - mean))
                .sum();
    }

    static double[] pooled(double[]... samples) {
        return Arrays.stream(samples).flatMapToDouble(Arrays::stream).toArray();
    }
}
