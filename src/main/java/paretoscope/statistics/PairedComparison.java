package paretoscope.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import paretoscope.core.PortableMath;

/**
 * Two samples with the same seeds, by Wilcoxon's signed-rank test. Seeds on which they end alike are left out.
 *
 * @param wins the seeds on which the first is the better
 * @param p two-sided; NaN where the wins and the ranks point different ways, or there is no difference at all
 */
public record PairedComparison(int seeds, int wins, int losses, double p) {

    /**
     * The level for a comparison that is looked at again after every seed, up to 100 of them. Equal set-ups then get a
     * winner at some look in under 5% of ensembles; at the level 0.05 they would in nearly a third.
     */
    private static final double LEVEL_OF_EACH_LOOK = 0.005;

    /** Over the seeds that both have. NaN, for a run with no result, is worse than any number. */
    public static PairedComparison of(double[] first, double[] second, boolean higherIsBetter) {
        int seeds = Math.min(first.length, second.length);
        double[] leads = IntStream.range(0, seeds)
                .mapToDouble(seed -> merit(first[seed], higherIsBetter) - merit(second[seed], higherIsBetter))
                .filter(lead -> Math.abs(lead) > 0)
                .map(lead -> PortableMath.clamp(lead, -Double.MAX_VALUE, Double.MAX_VALUE))
                .toArray();
        int wins = (int) Arrays.stream(leads).filter(lead -> lead > 0).count();
        int losses = leads.length - wins;
        if (wins == losses) {
            return new PairedComparison(seeds, wins, losses, Double.NaN);
        }
        WilcoxonSignedRankTest.Result test =
                WilcoxonSignedRankTest.withDefaults().test(leads);
        boolean ranksFavourFirst = test.getStatistic() > leads.length * (leads.length + 1) / 4.0;
        return new PairedComparison(
                seeds, wins, losses, ranksFavourFirst == wins > losses ? test.getPValue() : Double.NaN);
    }

    /** Which of some comparisons have a winner. They may be looked at after every seed, and share one chance of a false alarm. */
    public static List<Boolean> areClear(List<PairedComparison> comparisons) {
        // One with no lead just now is a test all the same.
        double[] p = comparisons.stream()
                .mapToDouble(each -> Double.isNaN(each.p) ? 1 : each.p)
                .toArray();
        return Arrays.stream(Holm.adjust(p))
                .mapToObj(adjusted -> adjusted <= LEVEL_OF_EACH_LOOK)
                .toList();
    }

    /**
     * Whether the first, picked as the best of so many, clearly beats the second. In at least 95% of cases the truly
     * best is then beaten by none, since it has to lose one of its one-sided tests at a level that they share.
     */
    public boolean isClearAmong(int candidates) {
        return wins > losses && p / 2 * (candidates - 1) <= SampleComparison.ALPHA;
    }

    /** The higher, the better. */
    public static double merit(double value, boolean higherIsBetter) {
        return Double.isNaN(value) ? Double.NEGATIVE_INFINITY : higherIsBetter ? value : -value;
    }
}
