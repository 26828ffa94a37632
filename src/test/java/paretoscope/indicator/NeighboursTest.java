package paretoscope.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import paretoscope.Runs;
import paretoscope.core.Points;
import paretoscope.preset.Setup;

class NeighboursTest {
    @Property(seed = "7", tries = 25)
    void equalsThePlainSearch(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 520) int size,
            @ForAll @IntRange(min = 1, max = 6) int variables) {
        Random random = new Random(seed);
        double[][] points = Stream.generate(() -> IntStream.range(0, variables)
                        .mapToDouble(v -> random.nextInt(300) / (1.0 + 3 * v))
                        .toArray())
                .limit(size)
                .toArray(double[][]::new);
        Neighbours found = Neighbours.of(
                Points.transpose(points),
                Setup.of(Runs.preset("zdt1", 2, 2, 1, Runs.spec("nsga2")))
                        .task()
                        .space());
        for (int i = 0; i < size; i++) {
            double[] point = points[i];
            double least = Arrays.stream(points)
                    .filter(other -> other != point)
                    .mapToDouble(other -> Points.distance(point, other))
                    .min()
                    .orElseThrow();
            assertThat(found.index()[i]).isNotEqualTo(i);
            assertThat(List.of(found.distance()[i], Points.distance(point, points[found.index()[i]])))
                    .containsOnly(least);
        }
    }
}
