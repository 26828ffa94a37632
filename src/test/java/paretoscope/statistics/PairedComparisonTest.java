package paretoscope.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairedComparisonTest {

    private static double[] normal(Random random, int size, double shift) {
        return DoubleStream.generate(() -> shift + random.nextGaussian())
                .limit(size)
                .toArray();
    }

    private static PairedComparison after(int seeds, double[] first, double[] second) {
        return PairedComparison.of(Arrays.copyOf(first, seeds), second, true);
    }

    /** The share of ensembles in which a winner is named at any look, with a look after every seed. */
    private static double everDecided(
            int trials, int seeds, int rivals, double shift, Predicate<List<PairedComparison>> decides) {
        return IntStream.range(0, trials)
                        .parallel()
                        .filter(trial -> {
                            Random random = new Random(1_000_003L * trial + 17);
                            double[] first = normal(random, seeds, shift);
                            List<double[]> others = Stream.generate(() -> normal(random, seeds, 0))
                                    .limit(rivals)
                                    .toList();
                            return IntStream.rangeClosed(1, seeds)
                                    .anyMatch(look -> decides.test(others.stream()
                                            .map(other -> after(look, first, other))
                                            .toList()));
                        })
                        .count()
                / (double) trials;
    }

    private static boolean anyClear(List<PairedComparison> comparisons) {
        return PairedComparison.areClear(comparisons).contains(true);
    }

    @ParameterizedTest
    @CsvSource({"20,1", "100,1", "100,3"})
    void equalSetUpsRarelyGetAWinnerHoweverOftenOneLooks(int seeds, int rivals) {
        double rate = everDecided(10_000, seeds, rivals, 0, PairedComparisonTest::anyClear);
        assertThat(rate).isBetween(0.005, 0.05);
    }

    @Test
    void theUsualLevelWouldBeOverconfident() {
        double rate =
                everDecided(1000, 100, 1, 0, comparisons -> comparisons.get(0).p() <= 0.05);
        assertThat(rate).isGreaterThan(0.2);
    }

    @Test
    void aLeadOfOneAndAHalfDeviationsIsFoundWithTwentySeeds() {
        double rate = everDecided(1000, 20, 1, 1.5, PairedComparisonTest::anyClear);
        assertThat(rate).isGreaterThan(0.9);
    }

    @Test
    void givesTheExactPValueAndLeavesOutTies() {
        PairedComparison all = PairedComparison.of(new double[] {1, 2, 3, 4, 5, 6, 7, 8, 0}, new double[9], true);
        assertThat(all.p()).isCloseTo(2.0 / 256, within(1e-12));
        assertThat(List.of(all.seeds(), all.wins(), all.losses())).containsExactly(9, 8, 0);
        assertThat(anyClear(List.of(PairedComparison.of(new double[20], new double[20], true))))
                .isFalse();
    }

    @Test
    void noResultIsTheWorstInEitherDirection() {
        double[] failed = {Double.NaN, Double.NaN, Double.POSITIVE_INFINITY};
        PairedComparison lower = PairedComparison.of(new double[] {9, Double.NaN, 9}, failed, false);
        assertThat(List.of(lower.wins(), lower.losses())).containsExactly(2, 0);
        assertThat(PairedComparison.of(new double[] {-9}, failed, true).wins()).isOne();
    }

    @Test
    void winsThatTheRanksContradictDecideNothing() {
        double[] leads = IntStream.range(0, 100)
                .mapToDouble(i -> i < 52 ? 1 + i : -100 - i)
                .toArray();
        assertThat(anyClear(List.of(PairedComparison.of(leads, new double[100], true))))
                .isFalse();
    }

    @Test
    void amongEqualValuesAGivenOneIsRarelyCalledClearlyWorse() {
        Random random = new Random(5);
        long dropped = IntStream.range(0, 2000)
                .filter(trial -> {
                    List<double[]> values = Stream.generate(() -> normal(random, 20, 0))
                            .limit(11)
                            .toList();
                    return PairedComparison.of(
                                    Collections.max(values, Comparator.comparingDouble(Samples::median)),
                                    values.get(0),
                                    true)
                            .isClearAmong(11);
                })
                .count();
        assertThat(dropped).isBetween(1L, 100L);
    }
}
