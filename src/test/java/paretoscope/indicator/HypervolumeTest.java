package paretoscope.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Pools;
import paretoscope.Runs;
import paretoscope.core.Box;
import paretoscope.preset.Preset;

class HypervolumeTest {

    @Test
    void dominatedPointsAndPointsBeyondTheReferenceAddNothing() {
        double[] reference = {4, 4};
        assertThat(Hypervolume.of(new double[][] {{1, 3}, {2, 2}, {3, 1}}, reference))
                .isEqualTo(6);
        assertThat(Hypervolume.of(new double[][] {{1, 3}, {2, 2}, {3, 1}, {5, 0}, {3, 3}}, reference))
                .isEqualTo(6);
    }

    @Property(seed = "1", tries = 300)
    void equalsInclusionAndExclusion(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 11) int size,
            @ForAll @IntRange(min = 2, max = 7) int objectives) {
        double[][] points = Pools.random(new Random(seed), size, 1, objectives).objectiveRows();
        double[] reference = DoubleStream.generate(() -> 1).limit(objectives).toArray();
        double expected = 0;
        double largest = 1;
        for (int subset = 1; subset < 1 << size; subset++) {
            double volume = 1;
            for (int m = 0; m < objectives; m++) {
                double side = Double.POSITIVE_INFINITY;
                for (int i = 0; i < size; i++) {
                    side = (subset >> i & 1) == 1 ? Math.min(side, Math.max(0, 1 - points[i][m])) : side;
                }
                volume *= side;
            }
            expected += Integer.bitCount(subset) % 2 == 1 ? volume : -volume;
            largest = Math.max(largest, volume);
        }
        assertThat(Hypervolume.of(points, reference)).isCloseTo(expected, within(1e-11 * largest));
    }

    @ParameterizedTest
    @ValueSource(strings = {"dtlz2", "minus-dtlz1"})
    void theEstimateIsWithinTwoPercentAndRepeats(String problem) {
        Preset preset = Runs.preset(problem, 8, 80, 60, Runs.spec("crs-emoa"));
        double[][] points = Runs.overSeeds(preset, 0, 1).get(0).objectiveRows();
        double[] reference = Hypervolume.referencePointFor(Box.around(points));
        double estimate = HypervolumeEstimate.of(points, reference);
        assertThat(estimate)
                .isCloseTo(Hypervolume.of(points, reference), withinPercentage(2))
                .isEqualTo(HypervolumeEstimate.of(points, reference));
    }

    @Test
    void theEstimateOfANearlyFullBoxIsCloseAndStaysWithinIt() {
        Random random = new Random(1);
        double[] reference = new double[6];
        Arrays.fill(reference, 4);
        for (int set = 0; set < 5; set++) {
            double[][] points = new double[40][];
            Arrays.setAll(
                    points,
                    i -> random.doubles(6).map(value -> value * value * value).toArray());
            assertThat(HypervolumeEstimate.of(points, reference))
                    .isCloseTo(Hypervolume.of(points, reference), withinPercentage(0.3))
                    .isLessThanOrEqualTo(4096);
        }
    }
}
