package paretoscope.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.ranking.NaNStrategy;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;
import paretoscope.core.Columns;
import paretoscope.core.PortableMath;

/** Tests and effect sizes that depend on the order of the values alone. All allow for ties. */
public final class Ranks {
    /** Friedman's test, with each treatment's mean rank; rank 1 is the smallest value. */
    public record Friedman(double[] meanRanks, Significance significance) {}

    private Ranks() {}

    /** From 1 for the smallest. Ties share their mean rank, and NaN stays NaN. */
    static double[] of(double[] values) {
        // Adding 0.0 turns -0.0 into 0.0, which the ranking would tell apart.
        return new NaturalRanking(NaNStrategy.FIXED, TiesStrategy.AVERAGE)
                .apply(Arrays.stream(values).map(value -> value + 0.0).toArray());
    }

    /** Undefined where all values are equal. */
    static Significance kruskalWallis(double[]... samples) {
        double[] ranks = of(Samples.pooled(samples));
        double between = 0;
        int from = 0;
        for (double[] sample : samples) {
            double mean = Samples.mean(Arrays.copyOfRange(ranks, from, from + sample.length));
            between += sample.length * PortableMath.square(mean - (ranks.length + 1) / 2.0);
            from += sample.length;
        }
        return chiSquared(between / Samples.variance(ranks), samples.length - 1);
    }

    /** Each sample is a treatment, such as an algorithm, and each index a block, such as a problem. */
    public static Friedman friedman(double[]... treatments) {
        int k = treatments.length;
        int blocks = Arrays.stream(treatments)
                .mapToInt(values -> values.length)
                .min()
                .orElse(0);
        double[] sums = new double[k];
        double within = 0;
        for (int block = 0; block < blocks; block++) {
            double[] ranks = of(Columns.row(treatments, block));
            Arrays.setAll(sums, i -> sums[i] + ranks[i]);
            within += Samples.squaredDeviations(ranks);
        }
        return new Friedman(
                Arrays.stream(sums).map(sum -> sum / blocks).toArray(),
                chiSquared((k - 1) * Samples.squaredDeviations(sums) / within, k - 1));
    }

    /** Vargha and Delaney's A12: the chance that a value of the first sample exceeds one of the second, ties counting half. */
    public static double a12(double[] first, double[] second) {
        return u(first, second) / first.length / second.length;
    }

    /** Mann and Whitney's U of the first sample. */
    private static double u(double[] first, double[] second) {
        double[] ranks = of(Samples.pooled(first, second));
        return Arrays.stream(ranks).anyMatch(Double::isNaN)
                ? Double.NaN
                : Arrays.stream(ranks, 0, first.length).sum() - first.length * (first.length + 1.0) / 2;
    }

    private static Significance chiSquared(double statistic, int freedom) {
        return Double.isFinite(statistic) && freedom > 0
                ? new Significance(statistic, ChiSquaredDistribution.of(freedom).survivalProbability(statistic))
                : Significance.UNDEFINED;
    }
}
