package paretoscope.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.inference.AlternativeHypothesis;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;

/**
 * The Wilcoxon rank-sum test, or Mann-Whitney U test. The p-values are NaN where a sample is empty or all values are
 * equal.
 *
 * @param less the p-value for the first sample tending to be the smaller
 */
record RankSum(double twoSided, double less, double greater) {
    /** By the normal approximation, with tie and continuity corrections. */
    static RankSum of(double[] first, double[] second) {
        double[] ranks = Ranks.of(Samples.pooled(first, second));
        if (first.length == 0 || second.length == 0 || !(Samples.variance(ranks) > 0)) {
            return new RankSum(Double.NaN, Double.NaN, Double.NaN);
        }
        double[] x = Arrays.copyOf(ranks, first.length);
        double[] y = Arrays.copyOfRange(ranks, first.length, ranks.length);
        MannWhitneyUTest test =
                MannWhitneyUTest.withDefaults().with(PValueMethod.ASYMPTOTIC).with(ContinuityCorrection.ENABLED);
        return new RankSum(
                test.with(AlternativeHypothesis.TWO_SIDED).test(x, y).getPValue(),
                test.with(AlternativeHypothesis.LESS_THAN).test(x, y).getPValue(),
                test.with(AlternativeHypothesis.GREATER_THAN).test(x, y).getPValue());
    }
}
