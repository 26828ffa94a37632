package paretoscope.algorithm.gde;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import paretoscope.Pools;
import paretoscope.Runs;
import paretoscope.algorithm.Tracer;
import paretoscope.core.Box;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.preset.Setup;
import paretoscope.run.Frame;
import paretoscope.run.RunSpec;

class GridSelectionTest {
    /** The points a to g. */
    private static final double[][] EXAMPLE = {
        {0, 1}, {0.1, 0.7}, {0.2, 0.55}, {0.4, 0.4}, {0.45, 0.35}, {0.7, 0.15}, {1, 0}
    };

    private static RandomStream stream(long seed) {
        return new RandomStream(seed, 1);
    }

    @Test
    void theExamplesGridsHaveTheirWinnersAndFitness() {
        assertThat(new Boxes(EXAMPLE, new int[] {2, 2}).winners()).containsExactly(0, 2, 3, 5, 6);
        assertThat(new Boxes(EXAMPLE, new int[] {3, 3}).winners()).containsExactly(0, 1, 2, 3, 5, 6);
        assertThat(EpsilonPopulation.fitness(5, 5)).isEqualTo(0.0);
        assertThat(EpsilonPopulation.fitness(5, 6)).isEqualTo(-1.5);
        assertThat(EpsilonPopulation.fitness(6, 5)).isEqualTo(-1);
    }

    @Test
    void theExampleIsRefinedInTwoPasses() {
        EpsilonSelection refined = EpsilonSelection.select(EXAMPLE, 6, true, stream(1), Tracer.OFF);
        assertThat(refined.selected()).containsExactly(0, 2, 3, 5, 6, 1);
        assertThat(refined.divisions()).isEqualTo(3);
    }

    @Test
    void withoutOustingTheExamplesFirstComerKeepsItsBox() {
        assertThat(EpsilonSelection.select(EXAMPLE, 5, false, stream(1), Tracer.OFF)
                        .selected())
                .containsExactly(0, 1, 3, 5, 6);
    }

    @Test
    void theWideRangeTakesInTheDominatedButNotTheInfeasible() {
        double[] x = {0};
        Population pool = Population.of(
                Pools.solution(0, x, 0, 1),
                Pools.solution(1, x, 1, 0),
                Pools.solution(2, x, 4, 2),
                new Solution(3, 0, 1, x, new double[] {9, 9}, 1));
        assertThat(NondominatedSet.of(pool, false).bounds().high()).containsExactly(1, 1);
        assertThat(NondominatedSet.of(pool, false, true).points()).isDeepEqualTo(new double[][] {{0, 0.5}, {0.25, 0}});
    }

    @Test
    void eachReadingGivesItsOwnRun() {
        RunSpec gde = Runs.spec("gde-moea");
        RunSpec coGde = Runs.spec("cogde-moea");
        assertThat(Stream.of(
                                gde,
                                gde.withSetting("occupant", "first"),
                                gde.withSetting("grid-range", "all"),
                                coGde,
                                coGde.withSetting("grid-range", "all"))
                        .map(spec -> Runs.last(Setup.of(Runs.preset("dtlz2", 3, 12, 20, spec))
                                .runs()
                                .get(0)))
                        .map(last -> Arrays.deepToString(last.population().objectiveRows())))
                .doesNotHaveDuplicates();
    }

    @Test
    void theExamplesParentsHaveTwoPossibleChildren() {
        EpsilonPopulation parents = new EpsilonPopulation(new int[][] {{3, 3}, {8, 2}}, EXAMPLE, 5);
        assertThat(parents.occupied()).containsExactly(6, 6);
        assertThat(IntStream.range(0, 50)
                        .mapToObj(seed -> Arrays.toString(
                                parents.child(0, 1, stream(seed)).divisions()))
                        .distinct())
                .containsExactlyInAnyOrder("[5, 2]", "[2, 2]");
    }

    @Test
    void theExamplesDistanceFillTakesOneForEachNeighbourFirst() {
        double[][] pool = {{0, 0.5}, {0.5, 0}, {0.1, 0.6}, {0.1, 0.7}, {0.8, 0.2}, {1, 1}};
        assertThat(IgdSelection.select(pool, new double[pool.length], new int[] {0, 1}, 4, Tracer.OFF))
                .containsExactly(0, 1, 2, 4);
    }

    private static double[][] normalisedFront(long seed, int size, int objectives) {
        double[][] points = Pools.random(new Random(seed), size, 1, objectives).objectiveRows();
        Box bounds = Box.around(points);
        return Arrays.stream(points)
                .map(point -> IntStream.range(0, objectives)
                        .mapToDouble(m -> bounds.range(m) == 0 ? 0 : (point[m] - bounds.low()[m]) / bounds.range(m))
                        .toArray())
                .toArray(double[][]::new);
    }

    @Property(seed = "1", tries = 200)
    void refiningEqualsThePlainPasses(
            @ForAll long seed,
            @ForAll boolean ousting,
            @ForAll @IntRange(min = 2, max = 25) int wanted,
            @ForAll @IntRange(min = 2, max = 5) int objectives) {
        double[][] points = normalisedFront(seed, wanted + 1 + Math.floorMod(seed, wanted), objectives);
        List<Integer> selected = new ArrayList<>();
        for (int pass = 0; pass < 200 && selected.size() < wanted; pass++) {
            int[] divisions = new int[objectives];
            Arrays.fill(divisions, pass + 2);
            for (int x = 0; x < points.length && selected.size() < wanted; x++) {
                if (!selected.contains(x)) {
                    offer(x, selected, points, divisions, ousting);
                }
            }
        }
        int[] fast = EpsilonSelection.select(points, wanted, ousting, stream(seed), Tracer.OFF)
                .selected();
        assertThat(fast)
                .hasSize(wanted)
                .doesNotHaveDuplicates()
                .startsWith(selected.stream().mapToInt(i -> i).toArray());
    }

    private static void offer(int x, List<Integer> selected, double[][] points, int[] divisions, boolean ousting) {
        List<Integer> sharing = selected.stream()
                .filter(y -> Arrays.equals(corner(points[y], divisions), corner(points[x], divisions)))
                .toList();
        if (sharing.isEmpty()) {
            selected.add(x);
        }
        sharing.stream()
                .filter(y -> ousting && cornerDistance(points[y], divisions) > cornerDistance(points[x], divisions))
                .findFirst()
                .ifPresent(y -> selected.set(selected.indexOf(y), x));
    }

    private static double[] corner(double[] z, int[] divisions) {
        return IntStream.range(0, z.length)
                .mapToDouble(j -> Math.floor(z[j] * divisions[j]) / divisions[j])
                .toArray();
    }

    private static double cornerDistance(double[] z, int[] divisions) {
        return Points.distance(z, corner(z, divisions));
    }

    private static List<Integer> plainWinners(double[][] points, int[] divisions) {
        List<Integer> winners = new ArrayList<>();
        IntStream.range(0, points.length).forEach(x -> offer(x, winners, points, divisions, true));
        return winners;
    }

    @Property(seed = "2", tries = 200)
    void boxSelectionIsThePlainWinnersTrimmedOrToppedUp(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 40) int wanted,
            @ForAll @IntRange(min = 2, max = 5) int objectives) {
        double[][] points = normalisedFront(seed, 2 * wanted, objectives);
        int[] divisions = new Random(seed).ints(objectives, 1, 9).toArray();
        List<Integer> winners = plainWinners(points, divisions);
        Boxes boxes = new Boxes(points, divisions);
        assertThat(Arrays.stream(boxes.winners()).boxed().toList()).isEqualTo(winners);
        List<Integer> selected = Arrays.stream(boxes.select(wanted, stream(seed), Tracer.OFF))
                .boxed()
                .toList();
        assertThat(selected).hasSize(wanted).doesNotHaveDuplicates();
        assertThat(selected.stream().filter(winners::contains)).hasSize(Math.min(wanted, winners.size()));
    }

    @Property(seed = "3", tries = 200)
    void evolvingEqualsThePlainStep(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 30) int wanted,
            @ForAll @IntRange(min = 2, max = 6) int count) {
        double[][] points = normalisedFront(seed, 2 * wanted, 3);
        Random sizes = new Random(seed);
        List<int[]> grids = Stream.generate(() -> sizes.ints(3, 2, 8).toArray())
                .limit(count)
                .collect(Collectors.toCollection(ArrayList::new));
        EpsilonPopulation fast = new EpsilonPopulation(grids.toArray(int[][]::new), points, wanted);
        fast.evolve(stream(seed), Tracer.OFF);

        Predicate<int[]> enough = grid -> plainWinners(points, grid).size() >= wanted;
        ToDoubleFunction<int[]> cost =
                grid -> Math.abs(plainWinners(points, grid).size() - wanted) + (enough.test(grid) ? 0 : 0.5);
        RandomStream random = stream(seed);
        int[] best = Pools.least(grids, cost);
        int[] other = grids.get(random.nextIntExcept(count, grids.indexOf(best)));
        int[] child = new int[3];
        for (int j = 0; j < 3; j++) {
            double gene = (best[j] + other[j]) / 2.0;
            if (enough.test(best) == enough.test(other) && random.nextBoolean()) {
                double from = enough.test(best) ? 0.5 * Math.min(best[j], other[j]) : Math.max(best[j], other[j]);
                gene = from + random.nextDouble() * (enough.test(best) ? from : 0.5 * from);
            }
            child[j] = Math.max(2, (int) gene);
        }
        int[] worst = Pools.least(grids, grid -> -cost.applyAsDouble(grid));
        if (cost.applyAsDouble(child) < cost.applyAsDouble(worst)) {
            grids.set(grids.indexOf(worst), child);
        }
        assertThat(fast.grids()).isDeepEqualTo(grids.toArray(int[][]::new));
        assertThat(fast.best()).isEqualTo(grids.indexOf(Pools.least(grids, cost)));
    }

    @Property(seed = "4", tries = 200)
    void distanceFillEqualsThePlainRounds(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int objectives) {
        Population pool = Pools.random(new Random(seed), 50, 1, objectives);
        NondominatedSet set = NondominatedSet.of(pool, false);
        double[][] z = set.normalisedPool();
        List<Integer> front = Arrays.stream(set.members()).boxed().toList();
        int wanted = (front.size() + pool.size()) / 2;
        Function<Integer, Integer> neighbour =
                x -> Pools.least(front, s -> PortableMath.square(Points.distance(z[x], z[s])));
        List<Integer> selected = new ArrayList<>(front);
        while (selected.size() < wanted) {
            Set<Integer> served = new HashSet<>();
            List<Integer> left = IntStream.range(0, z.length)
                    .boxed()
                    .filter(x -> !selected.contains(x))
                    .sorted(Comparator.comparingDouble(x -> Points.distance(z[x], z[neighbour.apply(x)])))
                    .toList();
            left.stream()
                    .filter(x -> served.add(neighbour.apply(x)))
                    .limit(wanted - (long) selected.size())
                    .forEach(selected::add);
        }
        assertThat(Arrays.stream(IgdSelection.select(z, new double[z.length], set.members(), wanted, Tracer.OFF))
                        .boxed()
                        .toList())
                .isEqualTo(selected);
    }

    @Test
    void aFixedEpsilonGivesItsRoundedDivisions() {
        RunSpec spec = Runs.spec("gde-moea").withSetting("epsilon", "0.04, 0.012, 0.045");
        Frame last =
                Runs.last(Setup.of(Runs.preset("dtlz2", 3, 20, 30, spec)).runs().get(0));
        assertThat(EpsilonGrids.of(last.snapshot()).divisions()).containsExactly(25, 83, 22);
    }
}
