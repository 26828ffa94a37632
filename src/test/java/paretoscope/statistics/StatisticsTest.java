package paretoscope.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.statistics.SampleComparison.Method;
import paretoscope.statistics.SampleComparison.Outcome;

class StatisticsTest {
    private static final double[] LOW = {1, 2, 3};
    private static final double[] HIGH = {4, 5, 6};
    private static final double[] BELL = {-1.6, -1, -0.7, -0.4, -0.1, 0.1, 0.4, 0.7, 1, 1.6};

    private static double[] bell(double centre, double width) {
        return Arrays.stream(BELL).map(value -> centre + width * value).toArray();
    }

    @Test
    void workedExamples() {
        assertThat(Anova.classic(LOW, HIGH).statistic()).isCloseTo(13.5, within(1e-12));
        // With equal sizes and variances, Welch's test is the classic one.
        assertThat(Anova.welch(LOW, HIGH).p())
                .isCloseTo(Anova.classic(LOW, HIGH).p(), within(1e-12));
        assertThat(Ranks.kruskalWallis(LOW, HIGH).statistic()).isCloseTo(27.0 / 7, within(1e-12));
        // U = 0, so z = (0.5 − 4.5) / √5.25.
        assertThat(RankSum.of(LOW, HIGH).less()).isCloseTo(0.04043, within(1e-5));
        assertThat(Ranks.a12(LOW, new double[] {2, 2})).isEqualTo(0.5);
        assertThat(Ranks.friedman(LOW, HIGH, LOW).meanRanks()).containsExactly(1.5, 3, 1.5);
        assertThat(ShapiroWilk.test(LOW).p()).isCloseTo(1, within(1e-6));
        assertThat(ShapiroWilk.test(new double[] {0, 0, 1}).statistic()).isCloseTo(0.75, within(1e-12));
        assertThat(Holm.adjust(0.04, Double.NaN, 0.01)).containsExactly(0.04, Double.NaN, 0.02);
        assertThat(Samples.quantile(new double[] {4, 1, 2, 3}, 0.25)).isEqualTo(1.75);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 11, 12, 35})
    void shapiroWilkRejectsAboutOneNormalSampleInTwenty(int size) {
        Random random = new Random(size);
        assertThat(IntStream.range(0, 4000)
                        .filter(i -> ShapiroWilk.test(DoubleStream.generate(random::nextGaussian)
                                                .limit(size)
                                                .toArray())
                                        .p()
                                < 0.05)
                        .count())
                .isBetween(140L, 260L);
    }

    @Test
    void theChainChoosesItsTestByNormalityAndVariance() {
        double[] skewed = {5, 5, 5, 5, 5, 5.1, 5.1, 5.2, 6, 30};
        assertThat(List.of(
                        SampleComparison.byChain(bell(3, 1), BELL, true),
                        SampleComparison.byChain(bell(30, 10), BELL, false),
                        SampleComparison.byChain(skewed, BELL, true),
                        SampleComparison.byChain(bell(0.1, 1), BELL, true)))
                .extracting(each -> each.method() + " " + each.outcome())
                .containsExactly("ANOVA WIN", "WELCH LOSS", "KRUSKAL_WALLIS WIN", "ANOVA TIE");
    }

    @Test
    void theChainTiesWhereMeanAndMedianDisagree() {
        SampleComparison comparison =
                SampleComparison.byChain(new double[] {5, 5, 5, 5, 5, 5, 5, 5, 5, -100}, BELL, true);
        assertThat(comparison.p()).isLessThan(0.05);
        assertThat(comparison.outcome()).isEqualTo(Outcome.TIE);
    }

    @Test
    void twoDifferentConstantsAreToldApartByRank() {
        SampleComparison comparison = SampleComparison.byChain(bell(0.1, 0), bell(0.3, 0), false);
        assertThat(comparison.method()).isEqualTo(Method.KRUSKAL_WALLIS);
        assertThat(comparison.outcome()).isEqualTo(Outcome.WIN);
    }

    @Test
    void oneTailDecidesWhereTwoDoNot() {
        assertThat(SampleComparison.byRankSum(LOW, HIGH, false).outcome()).isEqualTo(Outcome.TIE);
        assertThat(SampleComparison.byOneTailedRankSum(LOW, HIGH, false).outcome())
                .isEqualTo(Outcome.WIN);
        assertThat(SampleComparison.byRankSum(BELL, bell(5, 1), true).outcome()).isEqualTo(Outcome.LOSS);
    }

    @Test
    void anySamplesGiveAProbabilityOrNaN() {
        double[] values = {0, -0.0, 0.1, 0.1, 1, 2, 1e-200, 1e300, Double.POSITIVE_INFINITY, Double.NaN};
        Random random = new Random(1);
        for (int trial = 0; trial < 3000; trial++) {
            int kinds = 1 + random.nextInt(values.length);
            double[] a = random.ints(random.nextInt(7), 0, kinds)
                    .mapToDouble(i -> values[i])
                    .toArray();
            double[] b = random.ints(random.nextInt(7), 0, kinds)
                    .mapToDouble(i -> values[i])
                    .toArray();
            assertThat(List.of(
                            ShapiroWilk.test(a).p(),
                            Anova.classic(a, b).p(),
                            Anova.welch(a, b).p(),
                            Anova.levene(a, b).p(),
                            Ranks.kruskalWallis(a, b).p(),
                            Ranks.friedman(a, b).significance().p(),
                            Ranks.a12(a, b),
                            RankSum.of(a, b).less(),
                            SampleComparison.byRankSum(a, b, true).p()))
                    .allMatch(p -> p.isNaN() || (p >= 0 && p <= 1));
            assertThat(SampleComparison.byChain(a, b, true).outcome())
                    .isEqualTo(SampleComparison.byChain(b, a, false).outcome());
        }
    }
}
