package paretoscope.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.inference.OneWayAnova;
import paretoscope.core.PortableMath;

/** One-way tests of whether samples share a mean or a variance. */
final class Anova {
    private Anova() {}

    /** Equal means, assuming equal variances. Undefined if every sample is constant. */
    static Significance classic(double[]... samples) {
        if (samples.length < 2
                || Arrays.stream(samples).anyMatch(sample -> sample.length == 0)
                || !(Arrays.stream(samples)
                                .mapToDouble(Samples::squaredDeviations)
                                .sum()
                        > 0)) {
            return Significance.UNDEFINED;
        }
        OneWayAnova.Result result = OneWayAnova.withDefaults().test(List.of(samples));
        return new Significance(result.getStatistic(), result.getPValue());
    }

    /** Equal means, whatever the variances. Undefined if any sample is constant. */
    static Significance welch(double[]... samples) {
        int k = samples.length;
        double[] means = Arrays.stream(samples).mapToDouble(Samples::mean).toArray();
        double[] weights = Arrays.stream(samples)
                .mapToDouble(sample -> 1 / squaredError(sample))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double grandMean = IntStream.range(0, k)
                .mapToDouble(i -> weights[i] / total * means[i])
                .sum();
        double between = 0;
        double imbalance = 0;
        for (int i = 0; i < k; i++) {
            between += weights[i] * PortableMath.square(means[i] - grandMean);
            imbalance += PortableMath.square(1 - weights[i] / total) / (samples[i].length - 1) / (k * k - 1);
        }
        return fTest(between / (k - 1) / (1 + 2 * (k - 2) * imbalance), k - 1, 1 / (3 * imbalance));
    }

    /** Levene's test of equal variances, on the deviations from each mean. */
    static Significance levene(double[]... samples) {
        return classic(Arrays.stream(samples)
                .map(sample -> {
                    double mean = Samples.mean(sample);
                    return Arrays.stream(sample)
                            .map(value -> Math.abs(value - mean))
                            .toArray();
                })
                .toArray(double[][]::new));
    }

    private static double squaredError(double[] sample) {
        return Samples.variance(sample) / sample.length;
    }

    private static Significance fTest(double f, double between, double within) {
        return Double.isFinite(f) && between > 0 && within > 0
                ? new Significance(f, FDistribution.of(between, within).survivalProbability(f))
                : Significance.UNDEFINED;
    }
}
