package paretoscope.problem.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.core.Points;
import paretoscope.core.RandomStream;
import paretoscope.core.VariableSpace;
import paretoscope.indicator.Hypervolume;
import paretoscope.problem.ParetoSet;
import paretoscope.problem.Problems;
import paretoscope.problem.ProblemsTest;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.TrueFront;

class MultimodalTest {
    private static ReadyProblem create(String id, int variables) {
        return Problems.find(Runs.CATALOGUE, id).create(new SizeRequest(null, variables, null));
    }

    private static double[][] imagesOf(ReadyProblem problem, double[][] solutions) {
        return Arrays.stream(solutions)
                .map(x -> ProblemsTest.evaluate(problem, x))
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @CsvSource({
        "omni-test, 2, 9",
        "omni-test, 4, 81",
        "sym-part, 2, 9",
        "sym-part-rotated, 2, 9",
        "mmf1, 2, 1",
        "mmf2, 2, 2",
        "mmf4, 2, 2",
        "mmf5, 2, 2"
    })
    void theParetoSetGivesTheWholeFrontAndNothingElse(String id, int variables, int lines) {
        ReadyProblem problem = create(id, variables);
        ParetoSet set = problem.paretoSet().orElseThrow();
        TrueFront front = problem.generateTrueFront().orElseThrow();
        double[][] images = imagesOf(problem, set.points());
        assertThat(set.lines()).hasSize(lines);
        assertThat(Points.distinct(set.points())).hasSameDimensionsAs(set.points());
        for (double[] image : images) {
            double[] better = {image[0] - 1e-9, image[1] - 1e-9};
            assertThat(Arrays.stream(front.points()).anyMatch(point -> Points.covers(point, better)))
                    .isFalse();
        }
        double[] reference = Hypervolume.referencePointFor(front.box());
        assertThat(Hypervolume.of(images, reference) / front.hypervolume(reference))
                .isBetween(variables == 2 ? 0.99 : 0.95, 1.0);
    }

    /** A subset that the set lacked would show as a solution on the front and far from the set. */
    @ParameterizedTest
    @ValueSource(strings = {"omni-test", "sym-part", "sym-part-rotated", "mmf1", "mmf2", "mmf4", "mmf5"})
    void everySolutionOnTheFrontIsNearTheParetoSet(String id) {
        ReadyProblem problem = create(id, 2);
        double[][] front = problem.generateTrueFront().orElseThrow().points();
        double[][] set = problem.paretoSet().orElseThrow().points();
        VariableSpace space = new VariableSpace(problem);
        RandomStream random = new RandomStream(1, 0);
        double[][] solutions =
                Stream.generate(() -> space.randomPoint(random)).limit(30_000).toArray(double[][]::new);
        double[][] images = imagesOf(problem, solutions);
        assertThat(IntStream.range(0, solutions.length)
                        .filter(i -> Arrays.stream(front)
                                .noneMatch(point -> point[0] <= images[i][0] && point[1] < images[i][1] - 0.002))
                        .mapToDouble(i -> Arrays.stream(set)
                                .mapToDouble(point -> space.distance(point, solutions[i]))
                                .min()
                                .orElseThrow()))
                .hasSizeGreaterThan(20)
                .allMatch(distance -> distance < 0.09);
    }

    @Test
    void omniTestHasNoSetWhereItsSegmentsAreTooMany() {
        assertThat(create("omni-test", 6).paretoSet().orElseThrow().lines()).hasSize(729);
        assertThat(create("omni-test", 7).paretoSet()).isEmpty();
    }
}
