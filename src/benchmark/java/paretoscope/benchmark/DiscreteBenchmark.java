package paretoscope.benchmark;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.CompoundVariation;
import org.moeaframework.core.operator.binary.BitFlip;
import org.moeaframework.core.operator.binary.HUX;
import org.moeaframework.core.operator.permutation.PMX;
import org.moeaframework.core.operator.permutation.Swap;
import org.moeaframework.core.variable.BinaryVariable;
import org.moeaframework.core.variable.Permutation;
import org.moeaframework.problem.AbstractProblem;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.crossover.impl.UniformCrossover;
import org.uma.jmetal.operator.mutation.impl.BitFlipMutation;
import org.uma.jmetal.operator.mutation.impl.PermutationSwapMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import paretoscope.Runs;
import paretoscope.core.Numbers;
import paretoscope.indicator.Hypervolume;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.discrete.Knapsack;
import paretoscope.problem.discrete.Tours;
import paretoscope.run.Budget;

/** NSGA-II on a knapsack and a tour, against each peer with its own encoding and operators. They keep their duplicates. */
public final class DiscreteBenchmark {
    private static final int SIZE = 100;
    private static final int EVALUATIONS = 20_000;
    private static final int ITEMS = 100;
    private static final int CITIES = 30;

    private DiscreteBenchmark() {}

    public static void main(String[] args) {
        Stopwatch.row(
                "Workload",
                "ours, ms",
                "jMetal",
                "MOEA Framework",
                "times as fast",
                "hypervolume of each, in millions");
        Setup packing = setupOf("knapsack", ITEMS);
        Knapsack knapsack = (Knapsack) packing.problem();
        time(
                packing,
                0,
                () -> JMetal.tunedNsga2(
                        new Peer<BinarySolution>(
                                () -> new DefaultBinarySolution(List.of(ITEMS), 2),
                                solution -> pack(knapsack, solution.variables().get(0), solution.objectives())),
                        new UniformCrossover<>(0.9),
                        new BitFlipMutation<>(1.0 / ITEMS),
                        SIZE,
                        EVALUATIONS),
                () -> framework(
                        () -> new BinaryVariable(ITEMS),
                        (variable, objectives) -> pack(knapsack, BinaryVariable.getBitSet(variable), objectives),
                        new CompoundVariation(new HUX(0.9), new BitFlip(1.0 / ITEMS))));
        Setup touring = setupOf("tsp", CITIES);
        double[][] tours = distancesOf((Tours) touring.problem());
        time(
                touring,
                20_000,
                () -> JMetal.tunedNsga2(
                        new Peer<PermutationSolution<Integer>>(
                                () -> new IntegerPermutationSolution(CITIES, 2, 0),
                                solution -> travel(tours, solution.variables()::get, solution.objectives())),
                        new PMXCrossover(0.9),
                        new PermutationSwapMutation<>(1),
                        SIZE,
                        EVALUATIONS),
                () -> framework(
                        () -> new Permutation(CITIES),
                        (variable, objectives) -> travel(tours, ((Permutation) variable)::get, objectives),
                        new CompoundVariation(new PMX(0.9), new Swap(1))));
    }

    private static Setup setupOf(String id, int variables) {
        Preset preset = Runs.preset(id, 2, SIZE, 0, Runs.spec("nsga2")).withBudget(Budget.ofEvaluations(EVALUATIONS));
        return Setup.of(preset.withProblem(preset.problem().withSize(new SizeRequest(null, variables, null))));
    }

    /** The excess weight stands in both objectives. That ranks as a constraint does, and lets jMetal use its fastest sorting. */
    private static void pack(Knapsack knapsack, BitSet packed, double[] objectives) {
        double excess = -knapsack.capacity();
        Arrays.fill(objectives, 0);
        for (int item = packed.nextSetBit(0); item >= 0; item = packed.nextSetBit(item + 1)) {
            excess += knapsack.weight(item);
            objectives[0] -= knapsack.profit(0, item);
            objectives[1] -= knapsack.profit(1, item);
        }
        if (excess > 0) {
            Arrays.fill(objectives, excess);
        }
    }

    private static double[][] distancesOf(Tours tours) {
        return IntStream.range(0, 2)
                .mapToObj(map -> IntStream.range(0, CITIES * CITIES)
                        .mapToDouble(pair -> tours.distance(map, pair / CITIES, pair % CITIES))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static void travel(double[][] distances, IntUnaryOperator cityAt, double[] objectives) {
        Arrays.fill(objectives, 0);
        int from = cityAt.applyAsInt(CITIES - 1);
        for (int stop = 0; stop < CITIES; stop++) {
            int to = cityAt.applyAsInt(stop);
            for (int map = 0; map < 2; map++) {
                objectives[map] += distances[map][from * CITIES + to];
            }
            from = to;
        }
    }

    private record Peer<S>(Supplier<S> maker, Consumer<S> evaluation) implements Problem<S> {
        Peer {
            JMetalRandom.getInstance().setSeed(1);
        }

        @Override
        public int numberOfVariables() {
            return 1;
        }

        @Override
        public int numberOfObjectives() {
            return 2;
        }

        @Override
        public int numberOfConstraints() {
            return 0;
        }

        @Override
        public String name() {
            return "peer";
        }

        @Override
        public S evaluate(S solution) {
            evaluation.accept(solution);
            return solution;
        }

        @Override
        public S createSolution() {
            return maker.get();
        }
    }

    private static double[][] framework(
            Supplier<org.moeaframework.core.variable.Variable> maker,
            BiConsumer<org.moeaframework.core.variable.Variable, double[]> evaluation,
            CompoundVariation variation) {
        PRNG.setSeed(1);
        NSGAII algorithm = new NSGAII(new AbstractProblem(1, 2) {
            @Override
            public void evaluate(Solution solution) {
                double[] objectives = new double[2];
                evaluation.accept(solution.getVariable(0), objectives);
                solution.setObjectiveValues(objectives);
            }

            @Override
            public Solution newSolution() {
                Solution solution = new Solution(1, 2);
                solution.setVariable(0, maker.get());
                return solution;
            }
        });
        algorithm.setInitialPopulationSize(SIZE);
        algorithm.setVariation(variation);
        return MoeaFramework.finish(algorithm, EVALUATIONS);
    }

    private static void time(
            Setup setup, double reference, Supplier<double[][]> jmetal, Supplier<double[][]> framework) {
        List<Supplier<double[][]>> sides = List.of(
                () -> Runs.last(setup.runs().get(0)).population().feasible().objectiveRows(), jmetal, framework);
        double[] seconds = Stopwatch.medians(
                5,
                sides.stream()
                        .<Runnable>map(side -> () -> {
                            var unused = side.get();
                        })
                        .toArray(Runnable[]::new));
        Stopwatch.row(
                setup.describe(),
                1000 * seconds[0],
                1000 * seconds[1],
                1000 * seconds[2],
                Math.min(seconds[1], seconds[2]) / seconds[0],
                sides.stream()
                        .map(side -> Numbers.rounded(
                                Hypervolume.of(side.get(), new double[] {reference, reference}) / 1e6, 4))
                        .collect(Collectors.joining(", ")));
    }
}
