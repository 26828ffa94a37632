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
import org.junit.jupiter.api.Test;
import paretoscope.ReferenceData;
import paretoscope.core.Points;
import paretoscope.files.front.PointSets;
import paretoscope.preset.ColumnChoice;

public class AttainmentTest {
    @Property(seed = "1", tries = 200)
    void aPointIsBehindTheSurfaceExactlyWhenEnoughRunsReachIt(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int count) {
        Random random = new Random(seed);
        List<double[][]> runs = Stream.generate(() -> gridPoints(random, random.nextInt(6), 2))
                .limit(count)
                .toList();
        int atLeast = 1 + random.nextInt(count);
        double[][] corners = Attainment.corners(runs, atLeast);
        for (double[] probe : gridPoints(random, 40, 2)) {
            assertThat(reaches(corners, probe))
                    .isEqualTo(runs.stream().filter(run -> reaches(run, probe)).count() >= atLeast);
        }
    }

    /** Coarse, so that ties and duplicates are common. */
    public static double[][] gridPoints(Random random, int count, int objectives) {
        return Stream.generate(
                        () -> random.ints(objectives, -3, 4).asDoubleStream().toArray())
                .limit(count)
                .toArray(double[][]::new);
    }

    private static boolean reaches(double[][] points, double[] probe) {
        return Arrays.stream(points).anyMatch(point -> Points.covers(point, probe));
    }

    @Test
    void equalsTheReferenceSurface() {
        List<double[][]> runs = IntStream.rangeClosed(1, 7)
                .mapToObj(run -> reference("run-" + run))
                .toList();
        assertThat(Attainment.corners(runs, 4)).isDeepEqualTo(reference("surface-50"));
    }

    private static double[][] reference(String name) {
        return PointSets.read(
                        ReferenceData.file("indicators/attainment/" + name + ".txt"),
                        ColumnChoice.AUTOMATIC,
                        null,
                        share -> {})
                .union();
    }
}
