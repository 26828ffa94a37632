package paretoscope.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.core.Box;
import paretoscope.core.Columns;
import paretoscope.core.Points;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.VariableSpace;
import paretoscope.indicator.Hypervolume;
import paretoscope.problem.benchmark.OptimalPoints;

class TrueFrontTest {

    static Stream<Arguments> known(int... objectives) {
        return Runs.CATALOGUE.all(ProblemType.class).stream()
                .filter(type -> type.id().matches("bimodal|(minus-)?(zdt|dtlz|wfg|uf)\\d+"))
                .flatMap(type -> type.scalable()
                        ? Arrays.stream(objectives)
                                .filter(m -> !isUnknown(type.id(), m))
                                .mapToObj(m -> Arguments.of(type.id(), m))
                        : Stream.of(Arguments.of(
                                type.id(), type.create(SizeRequest.DEFAULT).objectiveCount())));
    }

    static Stream<Arguments> few() {
        return known(2, 3);
    }

    static Stream<Arguments> many() {
        return known(5, 15);
    }

    private static boolean isUnknown(String id, int objectives) {
        return (id.equals("wfg3") && objectives > 2) || (id.matches("dtlz[56]") && objectives > 3);
    }

    /** Small WFG sizes. Up to three objectives, WFG1's are ones at which its optimum can be written as doubles. */
    private static ReadyProblem create(String id, int objectives) {
        SizeRequest size = new SizeRequest(objectives, null, null);
        if (id.contains("wfg")) {
            size = id.equals("wfg1") && objectives <= 3
                    ? new SizeRequest(objectives, 5, 4)
                    : new SizeRequest(objectives, objectives + 1, objectives - 1);
        }
        return Problems.find(Runs.CATALOGUE, id).create(size);
    }

    private static double[][] optimalImages(String id, ReadyProblem problem, int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                // Some values are drawn at the ends, where a front's isolated points lie.
                .mapToObj(i -> random.doubles(problem.objectiveCount() - 1L, -0.02, 1.02)
                        .map(t -> PortableMath.clamp(t, 0, 1))
                        .toArray())
                .map(free -> ProblemsTest.evaluate(problem, OptimalPoints.of(id, problem, free)))
                .toArray(double[][]::new);
    }

    private static double[][] scaled(double[][] points, Box box) {
        return Arrays.stream(points)
                .map(point -> IntStream.range(0, point.length)
                        .mapToDouble(m -> (point[m] - box.low()[m]) / box.range(m))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** How far the worst-served point of one set is from being covered by the other. */
    private static double gap(double[][] covering, double[][] covered) {
        double[][] columns = Points.transpose(covering);
        double[] squares = new double[covering.length];
        double worst = 0;
        for (double[] point : covered) {
            Columns.squaredExcessOver(columns, point, squares);
            worst = Math.max(worst, squares[Columns.indexOfLeast(squares)]);
        }
        return Math.sqrt(worst);
    }

    @ParameterizedTest
    @MethodSource("few")
    void theFrontIsWhatTheProblemItselfEvaluatesTo(String id, int objectives) {
        ReadyProblem problem = create(id, objectives);
        TrueFront front = problem.generateTrueFront().orElseThrow();
        double[][] images = optimalImages(id, problem, 20_000);
        double[][] sample = scaled(front.points(), front.box());
        double[][] reached =
                scaled(Points.nondominated(objectives == 2 ? images : Arrays.copyOf(images, 4000)), front.box());
        double tolerance = objectives == 2 ? 0.005 : 0.06;
        assertThat(gap(reached, sample))
                .as("a part of the front that the problem does not reach")
                .isLessThan(tolerance);
        assertThat(gap(sample, reached)).as("a part that the front lacks").isLessThan(tolerance);
        double[] reference = Hypervolume.referencePointFor(front.box());
        assertThat(Hypervolume.of(images, reference) / front.hypervolume(reference))
                .isBetween(objectives == 2 ? 0.998 : 0.965, 1 + 1e-6);
    }

    @ParameterizedTest
    @MethodSource({"few", "many"})
    void nothingThatTheProblemEvaluatesToBeatsTheFront(String id, int objectives) {
        ReadyProblem problem = create(id, objectives);
        TrueFront front = problem.generateTrueFront().orElseThrow();
        RandomStream random = new RandomStream(1, 0);
        VariableSpace space = new VariableSpace(problem);
        Stream<double[]> anywhere = Stream.generate(() -> ProblemsTest.evaluate(problem, space.randomPoint(random)))
                .limit(300);
        List<double[]> beating = Stream.concat(anywhere, Arrays.stream(optimalImages(id, problem, 300)))
                .map(point -> Arrays.stream(point).map(value -> value + 1e-7).toArray())
                .filter(point -> !Points.covers(front.box().low(), point)
                        || Arrays.stream(front.points()).anyMatch(own -> Points.covers(point, own)))
                .toList();
        assertThat(beating).isEmpty();
        assertThat(front.points().length).isGreaterThanOrEqualTo(id.equals("uf5") ? 21 : 200);
    }

    @Test
    void noFrontIsGivenWhereNoneIsKnown() {
        for (int objectives = 2; objectives <= 15; objectives++) {
            for (String id : List.of("dtlz5", "dtlz6", "wfg3")) {
                assertThat(create(id, objectives).generateTrueFront().isEmpty()).isEqualTo(isUnknown(id, objectives));
            }
        }
    }

    @Test
    void theLineThatWfg3WasMeantToHaveDoesNotCoverItsFrontInThreeObjectives() {
        // The line has f₁ ≤ f₂/2 and f₃ = 6 − 6·f₁. This point, at the largest distance, is below all of it.
        double[] f = ProblemsTest.evaluate(create("wfg3", 3), 2, 4, 2.1, 8);
        assertThat(f).containsExactly(new double[] {3, 1, 1}, within(1e-12));
        assertThat(DoubleStream.iterate(0, t -> t <= 1, t -> t + 0.001))
                .noneMatch(t -> Points.covers(new double[] {t, 2 * t, 6 - 6 * t}, f));
    }

    @Test
    void twoObjectiveWfg3IsTheSegmentBetweenItsAxes() {
        TrueFront front = create("wfg3", 2).generateTrueFront().orElseThrow();
        assertThat(front.box().high()).containsExactly(2, 4);
        assertThat(Arrays.stream(front.points())).allMatch(point -> Math.abs(point[0] / 2 + point[1] / 4 - 1) < 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6, 10, 15})
    void integratedVolumesMatchTheClosedForms(int objectives) {
        // The unit simplex and the unit ball's orthant, in each number of dimensions.
        double[] simplex = new double[objectives + 1];
        double[] ball = new double[objectives + 1];
        for (int k = 0; k <= objectives; k++) {
            simplex[k] = k == 0 ? 1 : simplex[k - 1] / k;
            ball[k] = k < 2 ? 1 : ball[k - 2] * Math.PI / (2 * k);
        }
        assertThat(unitVolume("dtlz1", objectives))
                .isCloseTo(Math.pow(1.1, objectives) - simplex[objectives], withinPercentage(1e-3));
        assertThat(unitVolume("wfg4", objectives))
                .isCloseTo(Math.pow(1.1, objectives) - ball[objectives], withinPercentage(1e-3));
        assertThat(unitVolume("minus-dtlz1", objectives)).isCloseTo(withMargin(simplex), withinPercentage(1e-2));
        assertThat(unitVolume("minus-dtlz2", objectives)).isCloseTo(withMargin(ball), withinPercentage(1e-2));
    }

    /** The volume of an inverted shape that is thickened by 0.1 along every axis. */
    private static double withMargin(double[] volumes) {
        int objectives = volumes.length - 1;
        double sum = 0;
        double choices = 1;
        for (int k = 0; k <= objectives; k++) {
            sum += choices * volumes[k] * Math.pow(0.1, objectives - k);
            choices = choices * (objectives - k) / (k + 1);
        }
        return sum;
    }

    private static double unitVolume(String id, int objectives) {
        TrueFront front = create(id, objectives).generateTrueFront().orElseThrow();
        double ranges =
                IntStream.range(0, objectives).mapToDouble(front.box()::range).reduce(1, (a, b) -> a * b);
        return front.hypervolume(Hypervolume.referencePointFor(front.box())) / ranges;
    }

    @Test
    void aReferencePointInsideTheFrontsRangeCutsItsVolume() {
        assertThat(create("dtlz1", 3).generateTrueFront().orElseThrow().hypervolume(new double[] {0.25, 0.25, 0.25}))
                .isCloseTo(Math.pow(0.25, 3) / 6, withinPercentage(0.01));
    }
}
