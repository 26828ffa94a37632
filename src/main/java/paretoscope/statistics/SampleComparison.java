package paretoscope.statistics;

/**
 * Whether the first of two samples beats the second, at the 5% level.
 *
 * @param p NaN where the test is undefined, which makes a tie
 */
public record SampleComparison(Method method, double p, Outcome outcome) {
    public static final double ALPHA = 0.05;

    /** The test that decided. */
    public enum Method {
        ANOVA("ANOVA"),
        WELCH("Welch"),
        KRUSKAL_WALLIS("Kruskal-Wallis"),
        RANK_SUM("rank-sum"),
        ONE_TAILED_RANK_SUM("one-tailed rank-sum");

        private final String title;

        Method(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** For the first sample. */
    public enum Outcome {
        WIN,
        LOSS,
        TIE
    }

    /**
     * The chain of VSD-MOEA's paper. If Shapiro-Wilk finds both samples normal, Levene chooses between ANOVA and Welch;
     * otherwise Kruskal-Wallis decides. A win needs significance, the better mean and the better median.
     */
    public static SampleComparison byChain(double[] first, double[] second, boolean higherIsBetter) {
        double byMean = Math.signum(Samples.mean(first) - Samples.mean(second));
        double lead = byMean == Math.signum(Samples.median(first) - Samples.median(second)) ? byMean : 0;
        if (!(ShapiroWilk.test(first).p() > ALPHA && ShapiroWilk.test(second).p() > ALPHA)) {
            return of(Method.KRUSKAL_WALLIS, Ranks.kruskalWallis(first, second).p(), lead, higherIsBetter);
        }
        return Anova.levene(first, second).p() > ALPHA
                ? of(Method.ANOVA, Anova.classic(first, second).p(), lead, higherIsBetter)
                : of(Method.WELCH, Anova.welch(first, second).p(), lead, higherIsBetter);
    }

    /** The two-sided rank-sum test, as in CoGDE-MOEA's paper. */
    public static SampleComparison byRankSum(double[] first, double[] second, boolean higherIsBetter) {
        return of(
                Method.RANK_SUM, RankSum.of(first, second).twoSided(), Ranks.a12(first, second) - 0.5, higherIsBetter);
    }

    /** The rank-sum test in the direction in which the samples differ, as in CRS⁺-EMOA's paper. */
    public static SampleComparison byOneTailedRankSum(double[] first, double[] second, boolean higherIsBetter) {
        RankSum test = RankSum.of(first, second);
        return of(
                Method.ONE_TAILED_RANK_SUM,
                Math.min(test.less(), test.greater()),
                Ranks.a12(first, second) - 0.5,
                higherIsBetter);
    }

    /** The lead is positive where the first sample is the higher. */
    private static SampleComparison of(Method method, double p, double lead, boolean higherIsBetter) {
        boolean decided = p < ALPHA && Math.abs(lead) > 0;
        return new SampleComparison(
                method, p, !decided ? Outcome.TIE : (lead > 0) == higherIsBetter ? Outcome.WIN : Outcome.LOSS);
    }
}
