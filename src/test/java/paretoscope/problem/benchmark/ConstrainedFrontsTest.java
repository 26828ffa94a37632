package paretoscope.problem.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.Runs;
import paretoscope.core.Points;
import paretoscope.indicator.Convergence;
import paretoscope.indicator.Hypervolume;
import paretoscope.indicator.Volume;
import paretoscope.problem.FrontTracer;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Problems;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.TrueFront;

class ConstrainedFrontsTest {
    static Stream<Arguments> constrained() {
        return Runs.CATALOGUE.all(ProblemType.class).stream()
                .filter(type ->
                        type.outline(SizeRequest.DEFAULT) instanceof Benchmark problem && problem.isConstrained())
                .flatMap(type ->
                        (type.scalable() ? Stream.of(2, 3) : Stream.of(2)).map(m -> Arguments.of(type.id(), m)));
    }

    private static ReadyProblem create(String id, int objectives) {
        return Problems.find(Runs.CATALOGUE, id).create(new SizeRequest(objectives, null, null));
    }

    private static TrueFront frontOf(String id, int objectives) {
        return create(id, objectives).generateTrueFront().orElseThrow();
    }

    private static boolean beats(double[] point, TrueFront front) {
        double[] worse = Arrays.stream(point).map(value -> value + 1e-8).toArray();
        return Arrays.stream(front.points()).anyMatch(own -> Points.covers(worse, own));
    }

    @ParameterizedTest
    @MethodSource("constrained")
    void feasibleSolutionsComeNearAllOfTheFrontAndNoneBeatsIt(String id, int objectives) {
        TrueFront front = frontOf(id, objectives);
        double[][] images = FeasibleImages.of(id, create(id, objectives), objectives == 2 ? 60_000 : 12_000);
        // MW11's lone point is met by no sample. ProblemsTest has the solution that gives it.
        double[][] reached = Points.nondominated(Stream.concat(
                        Arrays.stream(images), Stream.of(new double[] {1, 1}).filter(point -> id.equals("mw11")))
                .toArray(double[][]::new));
        assertThat(Arrays.stream(reached)).noneMatch(point -> beats(point, front));
        double[] reference = Hypervolume.referencePointFor(front.box());
        // Samples fill a surface less well than a curve, and seldom meet the tips of MW5's teeth.
        boolean dense = objectives == 2 && !id.equals("mw5");
        assertThat(Hypervolume.of(reached, reference) / front.hypervolume(reference))
                .isBetween(dense ? 0.97 : 0.94, 1.0);
        double diagonal = Points.distance(front.box().low(), front.box().high());
        assertThat(Arrays.stream(front.points()))
                .allMatch(point ->
                        Convergence.igdPlus(reached, new double[][] {point}) < (dense ? 0.02 : 0.05) * diagonal);
    }

    @ParameterizedTest
    @CsvSource({"mw4, 5", "mw8, 5", "mw14, 5", "c2-dtlz2, 4", "c2-dtlz2, 15", "c3-dtlz4, 5", "c3-dtlz4, 15"})
    void inManyObjectivesNothingBeatsTheFrontAndItsVolumeExceedsItsSample(String id, int objectives) {
        TrueFront front = frontOf(id, objectives);
        assertThat(Arrays.stream(FeasibleImages.of(id, create(id, objectives), 600)))
                .noneMatch(point -> beats(point, front));
        double[] reference = Hypervolume.referencePointFor(front.box());
        assertThat(Volume.forSize(front.points(), front.points().length, reference)
                                .value()
                        / front.hypervolume(reference))
                .isBetween(0.8, 1.01);
    }

    @Test
    void theCapsOfC2Dtlz2LieOnTheSphereInsideTheBallsAndEachHasPoints() {
        Map<Integer, Long> byCap = Arrays.stream(frontOf("c2-dtlz2", 9).points())
                .peek(point -> assertThat(Points.distance(point, new double[9])).isCloseTo(1, within(1e-12)))
                .collect(Collectors.groupingBy(
                        point -> IntStream.rangeClosed(0, 9)
                                .filter(cap -> Points.distance(
                                                point,
                                                IntStream.range(0, 9)
                                                        .mapToDouble(m -> cap == 9 ? 1 / 3.0 : m == cap ? 1 : 0)
                                                        .toArray())
                                        <= 0.5 + 1e-12)
                                .findFirst()
                                .orElseThrow(),
                        Collectors.counting()));
        assertThat(byCap)
                .hasSize(10)
                .allSatisfy((cap, count) -> assertThat(count).isGreaterThan(100));
    }

    @ParameterizedTest
    @CsvSource({"tnk, 5", "osy, 1", "mw1, 6", "mw5, 16", "mw6, 12", "mw7, 3", "mw10, 2", "mw11, 3", "mw13, 3"})
    void aFrontIsDrawnInItsOwnPieces(String id, int pieces) {
        assertThat(frontOf(id, 2).lines()).hasSize(pieces);
    }

    @Test
    void theTipsOfMw5sTeethLieOnTheUnitCircle() {
        assertThat(frontOf("mw5", 2).lines().stream().filter(line -> line.length == 1))
                .hasSize(14)
                .allMatch(line -> Math.abs(Math.hypot(line[0][0], line[0][1]) - 1) < 1e-7);
    }

    @Test
    void theTracerFindsTheFrontThatZdt3HasByItsFormula() {
        TrueFront traced = FrontTracer.frontAmong(List.of(t ->
                new double[] {t, 1 - Math.sqrt(t) - t * Math.sin(10 * Math.PI * t)}));
        TrueFront known = frontOf("zdt3", 2);
        assertThat(traced.lines()).hasSameSizeAs(known.lines());
        assertThat(traced.box().high()).containsExactly(known.box().high(), within(1e-6));
        for (double[] reference : List.of(new double[] {1, 1.1}, new double[] {0.43, 0.5})) {
            assertThat(traced.hypervolume(reference)).isCloseTo(known.hypervolume(reference), withinPercentage(1e-3));
        }
    }

    @Test
    void noFrontIsGivenWhereNoneCanBeDerived() {
        assertThat(create("kursawe", 2).hasTrueFront()).isFalse();
        assertThat(Problems.find(Runs.CATALOGUE, "c3-dtlz4")
                        .outline(new SizeRequest(3, 5, null))
                        .hasTrueFront())
                .isFalse();
        assertThat(Problems.find(Runs.CATALOGUE, "c3-dtlz4")
                        .outline(new SizeRequest(3, 6, null))
                        .hasTrueFront())
                .isTrue();
    }
}
