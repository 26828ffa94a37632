package paretoscope.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import paretoscope.Pools;
import paretoscope.core.Box;
import paretoscope.core.Points;

class BoundSweepTest {

    /** With ties, copies and dominated points, and sizes on both sides of each 64. */
    @Property(seed = "1", tries = 300)
    void equalsTheUnionOfBoxes(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 200) int size,
            @ForAll @IntRange(min = 4, max = 5) int objectives) {
        double[][] points = Pools.random(new Random(seed), size, 1, objectives).objectiveRows();
        Box box = Box.around(points);
        double[] reference = Hypervolume.referencePointFor(box);
        assertThat(BoundSweep.of(Points.transpose(points), reference))
                .isCloseTo(new BoxUnion(objectives).of(points, size, box.low(), reference), withinPercentage(1e-10));
    }

    /** Two staircases in different pairs of objectives make a bound of each pair of steps. */
    @Test
    void holdsAsManyBoundsAsThePointsMake() {
        int steps = 100;
        double[][] points = IntStream.range(0, 2 * steps)
                .mapToObj(i -> i < steps
                        ? new double[] {i, steps - 1 - i, 0, 0, 0}
                        : new double[] {0, 0, i - steps, 2 * steps - 1 - i, 0})
                .toArray(double[][]::new);
        double all = steps * steps;
        double free = steps * (steps - 1) / 2.0;
        assertThat(Hypervolume.of(points, new double[] {steps, steps, steps, steps, 1}))
                .isEqualTo(all * all - free * free);
    }

    /** Each point dominates the one before it but for the last objective, so all of them count. */
    @Test
    void theLargestSetWhoseRanksFitAndTheNextAreBothRight() {
        assertThat(BoundSweep.takes(32_767, 4)).isTrue();
        assertThat(BoundSweep.takes(32_768, 4)).isFalse();
        for (int size : new int[] {32_767, 32_768}) {
            double[][] points = IntStream.range(0, size)
                    .mapToObj(i -> new double[] {-1 - i, -1 - i, -1 - i, i - size})
                    .toArray(double[][]::new);
            double sumOfCubes = Math.pow(size * (size + 1.0) / 2, 2);
            assertThat(Hypervolume.of(points, new double[4])).isCloseTo(sumOfCubes, withinPercentage(1e-9));
        }
    }

    @Test
    void leavesTheSetInItsOrder() {
        for (int objectives = 2; objectives <= 6; objectives++) {
            double[][] points = Pools.random(new Random(2), 30, 1, objectives).objectiveRows();
            double[][] before = Arrays.stream(points).map(double[]::clone).toArray(double[][]::new);
            Hypervolume.of(
                    points, DoubleStream.generate(() -> 99).limit(objectives).toArray());
            assertThat(points).isDeepEqualTo(before);
        }
    }
}
