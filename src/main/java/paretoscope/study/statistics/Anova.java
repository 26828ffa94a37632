package paretoscope.study.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import paretoscope.core.PortableMath;

/** One-way tests of whether samples share a mean or a variance. */
final class Anova {
    private Anova() {}

    /** Equal means, assuming equal variances. Undefined if every sample is constant. */
    static Significance classic(double[]... samples) {
        double[] all = Samples.pooled(samples);
        double grandMean = Samples.mean(all);
        double between = 0;
        double within = 0;
        for (double[] sample : samples) {
            between += sample.length * PortableMath.square(Samples.mean(sample) - grandMean);
            within += Samples.squaredDeviations(sample);
        }
        int freedom = all.length - samples.length;
        return fTest(between / (samples.length - 1) / (within / freedom), samples.length - 1, freedom);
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
