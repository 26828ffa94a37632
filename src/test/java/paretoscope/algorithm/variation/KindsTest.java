package paretoscope.algorithm.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.custom.Custom;
import paretoscope.api.Optimization;
import paretoscope.api.Problem;
import paretoscope.api.VariableKind;
import paretoscope.core.Numbers;
import paretoscope.core.PointSet;
import paretoscope.core.Population;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;
import paretoscope.files.preset.PresetReader;
import paretoscope.indicator.Diversity;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.SizeRequest;
import paretoscope.run.Budget;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

/** Variables of every kind, under every operator and algorithm. */
class KindsTest {
    private static final String MIXED = """
        [problem]
        variable = [
          { name = "p[0..4]", permutation = true }, { name = "q[1..2]", permutation = true },
          { name = "b[1..6]", binary = true }, { name = "wood", choices = ["oak", "ash", "elm"] },
          { name = "size", choices = [1000, 0.5, 10] }, { name = "only", choices = [7] },
          { name = "t", min = -0.2, max = 0.95, step = 0.1 }, { name = "k", min = 1, max = 3, integer = true },
          { name = "r", min = 0, max = 1 },
        ]
        objective = [
          { name = "f", minimize = "sum(b) + p[0] + t + r + wood" },
          { name = "g", minimize = "log(size) - sum(b) - p[1] * k - t + q[1]" },
        ]
        [[run]]
        algorithm = "nsga2"
        """;
    private static final Preset PRESET = PresetReader.parse(Runs.CATALOGUE, MIXED, "mixed")
            .withPopulation(12)
            .withBudget(Budget.ofGenerations(8));
    private static final VariableSpace SPACE = Setup.of(PRESET).task().space();

    private static void assertValid(double[] x) {
        assertThat(SPACE.allows(x)).isTrue();
        assertThat(Arrays.copyOfRange(x, 0, 5)).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
        assertThat(Arrays.copyOfRange(x, 5, 7)).containsExactlyInAnyOrder(1, 2);
        assertThat(Arrays.stream(x, 7, 13)).allMatch(bit -> bit == 0 || bit == 1);
        assertThat(x[13]).isIn(1.0, 2.0, 3.0);
        assertThat(x[14]).isIn(0.5, 10.0, 1000.0);
        assertThat(x[15]).isEqualTo(7);
        assertThat(x[16]).isIn(-0.2, -0.1, 0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9);
        assertThat(x[17]).isIn(1.0, 2.0, 3.0);
        assertThat(x[18]).isBetween(0.0, 1.0);
    }

    private static Run runOf(Preset preset, RunSpec spec) {
        return Setup.of(preset.withRuns(List.of(spec))).runs().get(0);
    }

    private static List<Generation.Child> childrenOf(Run run, double[] one, double[] other, RandomStream random) {
        Solution[] parents = {
            new Solution(0, -1, -1, one, new double[2], 0), new Solution(1, -1, -1, other, new double[2], 0)
        };
        Variation variation = (Variation) run.partsFor(1).get(1).part();
        return variation
                .open(new Generation(run.task(), 1, run.settingsFor(1), Tracer.OFF))
                .vary(parents, 2, random);
    }

    @Property(tries = 200, seed = "1")
    void everyOperatorKeepsASolutionValid(
            @ForAll long seed,
            @ForAll @IntRange(max = 3) int variation,
            @ForAll @DoubleRange(max = 1) double mutation) {
        Run run = runOf(
                PRESET,
                Runs.spec("custom")
                        .withSettings(Map.of(
                                "variation",
                                DiscreteVariation.ALL.get(variation).id(),
                                "mutation-probability",
                                mutation)));
        RandomStream random = new RandomStream(seed, 0);
        double[] one = SPACE.randomPoint(random);
        assertValid(one);
        for (Generation.Child child : childrenOf(run, one, SPACE.randomPoint(random), random)) {
            double[] bred = child.variables().clone();
            SPACE.makeValid(child.variables(), random);
            assertValid(child.variables());
            assertThat(Arrays.copyOf(child.variables(), 16))
                    .as("valid before any rounding")
                    .containsExactly(Arrays.copyOf(bred, 16));
        }
    }

    @Property(tries = 200, seed = "2")
    void anyPointWithinTheBoundsCanBeMadeValid(@ForAll long seed) {
        RandomStream random = new RandomStream(seed, 0);
        double[] point = IntStream.range(0, SPACE.size())
                .mapToDouble(v -> SPACE.lower(v) + random.nextDouble() * (SPACE.upper(v) - SPACE.lower(v)))
                .toArray();
        assertThat(SPACE.allows(point)).isFalse();
        SPACE.makeValid(point, random);
        assertValid(point);
    }

    @ParameterizedTest
    @MethodSource(Runs.ALGORITHM_IDS)
    void everyAlgorithmRunsAndReplaysOrSaysWhyNot(String algorithm) {
        if (algorithm.equals("gde3")) {
            assertThatThrownBy(() -> runOf(PRESET, Runs.spec(algorithm)))
                    .hasMessageContainingAll("GDE3 cannot run here", "subtracts", "order-inversion");
            return;
        }
        Run run = runOf(PRESET, Runs.spec(algorithm));
        List<Frame> frames = Runs.frames(run);
        frames.forEach(frame -> frame.population().members().forEach(member -> assertValid(member.variables())));
        assertThat(Runs.checksum(run.traced(frames.get(7)).result())).isEqualTo(Runs.checksum(frames.get(8)));
        assertThat(Runs.last(runOf(PRESET, Runs.spec(algorithm).customised(Custom.in(Runs.CATALOGUE))))
                        .population()
                        .objectiveRows())
                .isDeepEqualTo(frames.get(8).population().objectiveRows());
    }

    private static List<double[]> bred(String problem, Map<String, Object> settings, double[] one, double[] other) {
        Preset preset = Runs.preset(problem, 2, 4, 1);
        Run run = runOf(
                preset.withProblem(preset.problem().withSize(new SizeRequest(null, one.length, null))),
                Runs.spec("custom").withSettings(settings));
        return IntStream.range(0, 4000)
                .mapToObj(seed -> childrenOf(run, one, other, new RandomStream(seed, 0))
                        .get(0)
                        .variables())
                .toList();
    }

    private static Set<String> spellings(List<double[]> points) {
        return points.stream()
                .map(point -> Arrays.stream(point).mapToObj(Numbers::plain).collect(Collectors.joining()))
                .collect(Collectors.toSet());
    }

    @Test
    void eachOperatorMakesExactlyItsOwnChildren() {
        double[] ones = {1, 1, 1};
        BiFunction<String, Boolean, Map<String, Object>> only = (variation, crosses) -> Map.of(
                "variation",
                variation,
                "crossover-probability",
                crosses ? 1.0 : 0.0,
                "mutation-probability",
                crosses ? 0.0 : 0.25);
        assertThat(spellings(bred("knapsack", only.apply("two-point", true), new double[3], ones)))
                .containsExactlyInAnyOrder("100", "010", "001", "110", "011", "111");
        assertThat(spellings(bred("knapsack", only.apply("uniform", true), new double[3], ones)))
                .hasSize(8);
        double[] up = {1, 2, 3, 4};
        double[] down = {4, 3, 2, 1};
        assertThat(spellings(bred("tsp", only.apply("order-swap", true), up, down)))
                .containsExactlyInAnyOrder("1243", "4231", "2134", "1234");
        assertThat(spellings(bred("tsp", only.apply("order-swap", false), up, down)))
                .containsExactlyInAnyOrder("2134", "3214", "4231", "1324", "1432", "1243");
        assertThat(spellings(bred("tsp", only.apply("order-inversion", false), up, down)))
                .containsExactlyInAnyOrder("2134", "3214", "4321", "1324", "1432", "1243");
        List<double[]> flipped = bred("knapsack", only.apply("uniform", false), new double[3], ones);
        for (int bit : List.of(0, 1, 2)) {
            assertThat(flipped.stream()
                            .mapToDouble(point -> point[bit])
                            .average()
                            .orElseThrow())
                    .isCloseTo(0.25, within(0.025));
        }
    }

    @Test
    void distancesCountBitsNamesRanksAndEdges() {
        double[] base = {0, 1, 2, 3, 4, 1, 2, 0, 0, 0, 0, 0, 0, 1, 0.5, 7, 0, 1, 0};
        BiFunction<Integer, double[], Double> squared = (from, values) -> {
            double[] other = base.clone();
            System.arraycopy(values, 0, other, from, values.length);
            return PortableMath.square(SPACE.distance(base, other));
        };
        assertThat(squared.apply(0, new double[] {2, 1, 0, 4, 3}))
                .as("the same tour backwards")
                .isZero();
        assertThat(squared.apply(0, new double[] {0, 2, 1})).isCloseTo(2, within(1e-12));
        assertThat(squared.apply(7, new double[] {1, 1, 1})).isCloseTo(3, within(1e-12));
        assertThat(List.of(squared.apply(13, new double[] {2}), squared.apply(13, new double[] {3})))
                .containsOnly(1.0);
        assertThat(squared.apply(14, new double[] {10})).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"knapsack", "tsp"})
    void theRadiusKeepsToursAndSelectionsApartAndNoCopiesAreLeft(String problem) {
        ToDoubleFunction<RunSpec> nearest = spec -> {
            Run run = Setup.of(Runs.preset(problem, 2, 20, 200, spec)).runs().get(0);
            Population population = Runs.frames(run).get(100).population();
            assertThat(PointSet.distinctIn(population)).isEqualTo(20);
            VariableSpace space = run.task().space();
            double least = population.members().stream()
                    .flatMapToDouble(one -> population.members().stream()
                            .filter(other -> other.id() < one.id())
                            .mapToDouble(other -> space.distance(one.variables(), other.variables())))
                    .min()
                    .orElseThrow();
            assertThat(Diversity.of(population, space, 0).leastNearest()).isEqualTo(least);
            return least / space.diagonal();
        };
        assertThat(nearest.applyAsDouble(
                        Runs.spec("vsd-moea").withSettings(Map.of("initial-radius", 0.5, "schedule", "constant"))))
                .isGreaterThanOrEqualTo(0.5);
        assertThat(nearest.applyAsDouble(Runs.spec("nsga2"))).isLessThan(0.35);
    }

    private record Seats(int count) implements Problem {
        @Override
        public String name() {
            return "Seats";
        }

        @Override
        public int variableCount() {
            return count + 1;
        }

        @Override
        public int objectiveCount() {
            return 2;
        }

        @Override
        public double lowerBound(int variable) {
            return 0;
        }

        @Override
        public double upperBound(int variable) {
            return 2;
        }

        @Override
        public VariableKind variableKind(int variable) {
            return variable < count ? VariableKind.PERMUTATION : VariableKind.listed(List.of(5.0, 80.0));
        }

        @Override
        public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
            Arrays.setAll(objectives, i ->
                    new double[] {variables[i][0] + variables[i][count], variables[i][1] - variables[i][count]});
        }
    }

    @Test
    void aJavaProblemHasKindsToo() {
        Optimization seats =
                Optimization.create().algorithm("nsga2").population(8).generations(5);
        assertThat(seats.problem(new Seats(3)).run().population()).allSatisfy(member -> {
            assertThat(Arrays.copyOf(member.variables(), 3)).containsExactlyInAnyOrder(0, 1, 2);
            assertThat(member.variables()[3]).isIn(5.0, 80.0);
        });
        assertThatThrownBy(() -> seats.problem(new Seats(2)).run())
                .hasMessageContaining("one variable, with the same bounds, for each of its values");
    }
}
