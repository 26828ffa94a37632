package paretoscope.problem.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.Runs;
import paretoscope.algorithm.Generation;
import paretoscope.core.Cores;
import paretoscope.core.RandomStream;
import paretoscope.indicator.Hypervolume;
import paretoscope.problem.Definition;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.Variable;
import paretoscope.run.Frame;
import paretoscope.run.Run;

class EqualityRepairTest {
    /** Maximises x1 and x2, as shares of their range of ten units. Constraints are parted by semicolons. */
    private static FormulaProblem problem(int variables, double unit, int integers, String constraints) {
        return new FormulaProblem(new Definition(
                "",
                "",
                IntStream.rangeClosed(1, variables)
                        .mapToObj(v -> new Variable("x[" + v + "]", 0, 10 * unit, v <= integers))
                        .toList(),
                List.of(new Definition.Value("total", "sum(x)")),
                List.of(
                        new Definition.Objective("f", true, "x1 / " + unit),
                        new Definition.Objective("g", true, "x2 / " + unit)),
                List.of(constraints.split(";")),
                null));
    }

    private static Run run(FormulaProblem problem, String algorithm, int population, int generations) {
        return new Run(
                new Generation.Task(problem.toType().create(SizeRequest.DEFAULT), population, generations, 3, true),
                Runs.spec(algorithm));
    }

    private static double hypervolume(Frame frame) {
        return Hypervolume.of(frame.population().feasible().objectiveRows(), new double[2]);
    }

    @ParameterizedTest
    @MethodSource(Runs.ALGORITHM_IDS)
    void everyAlgorithmFollowsALine(String algorithm) {
        Frame last = Runs.last(run(problem(2, 1, 0, "x1 + x2 == 8"), algorithm, 40, 30));
        assertThat(hypervolume(last)).isBetween(30.0, 32.0);
        assertThat(last.warnings()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource(Runs.ALGORITHM_IDS)
    void everyAlgorithmKeepsOffAStrictBoundary(String algorithm) {
        Frame last = Runs.last(run(problem(2, 1, 2, "x1 + x2 < 5"), algorithm, 20, 30));
        assertThat(last.population().feasible().members().stream()
                        .mapToDouble(member -> member.variables()[0] + member.variables()[1])
                        .max())
                .hasValue(4);
    }

    /** The last column is the area under the true front. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2  | 1    | 0 | x1^2 + x2^2 == 25                    | 19.635
            2  | 1    | 0 | x1 * x2 = 4                          | 16.876
            2  | 1    | 0 | exp(total) == exp(8)                 | 32
            2  | 1    | 0 | sqrt(x1) + sqrt(x2) == 3             | 13.5
            4  | 1    | 0 | total == 8; x[1..2] == x[3..4]       | 8
            2  | 1    | 0 | total == 8 == x1 + x2; f + g == 8    | 32
            3  | 1    | 0 | total == 9; x3 >= 1; x1 <= 5; x2 < 5 | 23
            3  | 1    | 0 | x1 + x2 == 10; x3 == 10              | 50
            30 | 0.1  | 0 | sum(x) == 1                          | 50
            2  | 1e-9 | 0 | total == 8e-9                        | 32
            2  | 1e14 | 0 | total == 8e14                        | 32
            2  | 1    | 2 | total == 8                           | 28
            2  | 1    | 2 | 3 * x1 + 5 * x2 == 38                | 27
            2  | 1    | 1 | total == 8.5                         | 32
            6  | 1    | 6 | total == 8                           | 28
            """)
    void theSearchFollowsOtherEqualities(int variables, double unit, int integers, String constraints, double best) {
        Frame last = Runs.last(run(problem(variables, unit, integers, constraints), "gde3", 50, 100));
        assertThat(hypervolume(last)).isBetween(0.95 * best, 1.0001 * best);
        assertThat(last.population().feasible().size()).isEqualTo(50);
        assertThat(last.warnings()).isEmpty();
    }

    @Test
    void aPointGoesToTheNearestPlaceWithinTheBounds() {
        double[][] points = {{5, 6, 7}, {0, 10, 9}, {3, 5, 1}};
        problem(3, 1, 0, "x1 + x2 == 8").repair(points, new RandomStream(1, 0));
        assertThat(points[0]).containsExactly(new double[] {3.5, 4.5, 7}, within(1e-12));
        assertThat(points[1]).containsExactly(new double[] {0, 8, 9}, within(1e-12));
        assertThat(points[2]).containsExactly(3, 5, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            total == 30                                 | nothing is feasible; the smallest violation is 10
            total == 8; total == 9                      | could not be moved onto the equalities
            round(100 * x1) + round(100 * x2) == 800    | so the front may be incomplete
            x1 < x1                                     | the sides of a strict inequality are equal
            """)
    void whatFailsIsSaid(String constraints, String warning) {
        assertThat(Runs.last(run(problem(2, 1, 0, constraints), "nsga2", 40, 30))
                        .warnings())
                .anyMatch(each -> each.contains(warning));
    }

    @Test
    void aRunIsTheSameOnOneCoreAndWhenExplained() throws InterruptedException {
        Run run = run(problem(6, 1, 3, "sum(x^2) == 90; x1 + x2 == x3"), "nsga2", 1000, 2);
        List<Frame> shared = Runs.frames(run);
        Frame[] alone = new Frame[1];
        Thread thread = Cores.alone(() -> alone[0] = Runs.last(run), "alone");
        thread.start();
        thread.join();
        assertThat(alone[0].isSameAs(shared.get(2))).isTrue();
        assertThat(run.traced(shared.get(1)).result().isSameAs(shared.get(2))).isTrue();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LOOKUP")
    void aSlopeIsTheDerivative(Operation operation) {
        double[] at = {0.73, 0.31, 1.9};
        for (int k = 0; k < operation.operands(); k++) {
            double[] moved = Arrays.copyOf(at, 3);
            moved[k] += 1e-7;
            double result = operation.apply(at[0], at[1], at[2]);
            assertThat(operation.slope(k, at[0], at[1], result))
                    .isCloseTo((operation.apply(moved[0], moved[1], moved[2]) - result) / 1e-7, within(1e-4));
        }
    }
}
