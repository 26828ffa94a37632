package paretoscope.algorithm.crs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Pools;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.survival.Slots;
import paretoscope.core.Box;
import paretoscope.core.IndexSort;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.indicator.Convergence;

class SteadyPoolTest {
    private static final Box UNIT = new Box(new double[] {0, 0}, new double[] {1, 1});
    private static final double[][] EXAMPLE = {{0, 1}, {0.05, 0.6}, {0.4, 0.45}, {0.52, 0.3}, {1, 0}};

    /** A pool with the loop's share of each step. */
    private record Stepper(Slots slots, SteadyPool pool) {
        static Stepper of(Population members, Scales scales, double s) {
            Slots slots = new Slots(members);
            return new Stepper(slots, new SteadyPool(slots, scales, s, Tracer.OFF));
        }

        void add(Solution child) {
            slots.add(child);
            pool.notice(child);
        }

        RemovalRule removeOne(boolean byEnergy) {
            int[] lastFront = slots.front(slots.lastRank());
            RemovalRule rule = pool.rule(lastFront, byEnergy);
            slots.remove(pool.worstBy(rule, lastFront));
            return rule;
        }
    }

    private static Stepper poolOf(double[]... points) {
        Population all = Pools.of(points);
        Stepper pool = Stepper.of(
                all.select(IndexSort.identity(points.length - 1)),
                Scales.first(Scales.Reading.RUNNING_RANGE, false, UNIT),
                1);
        pool.add(all.get(points.length - 1));
        return pool;
    }

    private static List<Long> ids(List<Solution> members) {
        return members.stream().map(Solution::id).sorted().toList();
    }

    @Test
    void theExampleHasItsEnergiesAndContributions() {
        double[][] columns = Points.transpose(EXAMPLE);
        assertThat(new EnergyCache(columns, 1).energies())
                .containsExactly(new double[] {5.8050, 7.7903, 10.6357, 9.9127, 4.6971}, within(5e-5));
        assertThat(new IgdPlusCache(columns).contributions())
                .containsExactly(new double[] {0.010, 0.070, 0.024, 0.030, 0.060}, within(1e-12));
        assertThat(poolOf(EXAMPLE).pool().approximateHypervolume()).isCloseTo(4.693481, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"true,ENERGY,2", "false,IGD_PLUS,0"})
    void energyRemovesTheCrowdedPointAndIgdPlusAnExtreme(boolean byEnergy, RemovalRule rule, long removed) {
        Stepper pool = poolOf(EXAMPLE);
        assertThat(pool.removeOne(byEnergy)).isEqualTo(rule);
        assertThat(ids(pool.slots().members().members())).hasSize(4).doesNotContain(removed);
    }

    @Test
    void theExamplesLastFrontLosesTheMemberThatServesNobody() {
        Stepper pool =
                poolOf(new double[][] {{0, 0.8}, {0.3, 0.3}, {0.8, 0}, {0.2, 1}, {0.4, 0.5}, {0.7, 0.4}, {1, 0.1}});
        assertThat(pool.pool().igdPlusContributions(new int[] {3, 4, 5, 6}))
                .containsExactly(new double[] {0.03905, 0.06290, 0, 0.05880}, within(5e-6));
        assertThat(pool.removeOne(true)).isEqualTo(RemovalRule.LAST_FRONT);
        assertThat(ids(pool.slots().members().members())).containsExactly(0L, 1L, 2L, 3L, 4L, 6L);
    }

    @Test
    void theExamplesWindowsAreStagnantAndNot() {
        Stagnation flat = Stagnation.of(new double[] {10, 10.01, 10, 10.01}, 0, 4);
        assertThat(flat.beta()).isCloseTo(0.0005, within(1e-6));
        assertThat(flat.theta()).isCloseTo(0.1146, within(1e-4));
        assertThat(flat.isWithin(0.1, 0.25)).isTrue();
        Stagnation rising = Stagnation.of(new double[] {10, 10.01, 10.02, 10.03}, 0, 4);
        assertThat(rising.theta()).isCloseTo(0.5729, within(1e-4));
        assertThat(rising.isWithin(0.1, 0.25)).isFalse();
        assertThat(Stagnation.of(new double[4], 0, 4).beta()).isZero();
    }

    @Property(seed = "1", tries = 200)
    void manyStepsEqualThePlainOnes(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 24) int size,
            @ForAll @IntRange(min = 2, max = 5) int objectives,
            @ForAll Scales.Reading reading) {
        Random random = new Random(seed);
        Population supply = Pools.random(random, size + 80, 1, objectives);
        double s = List.of(1.0, 2.0, 2.5, 9.0).get(random.nextInt(4));
        List<Solution> plain = new ArrayList<>(supply.members().subList(0, size));
        List<double[]> everInFront = new ArrayList<>();
        Pools.fronts(plain).get(0).forEach(member -> everInFront.add(member.objectives()));
        Box start = Box.around(everInFront.toArray(double[][]::new));
        boolean followsFront = reading == Scales.Reading.FRONT_UNITS;
        double[] units = new double[objectives];
        Arrays.setAll(
                units,
                m -> !followsFront ? 1 : start.range(m) > 0 ? start.range(m) : start.size(m) > 0 ? start.size(m) : 1);
        Stepper fast =
                Stepper.of(supply.select(IndexSort.identity(size)), Scales.first(reading, followsFront, start), s);
        for (Solution child : supply.members().subList(size, supply.size())) {
            plain.add(child);
            List<List<Solution>> fronts = Pools.fronts(plain);
            fronts.get(0).forEach(member -> everInFront.add(member.objectives()));
            Box running = Box.around(everInFront.toArray(double[][]::new));
            Box box = reading == Scales.Reading.RUNNING_RANGE
                    ? running
                    : Box.around(
                            fronts.get(0).stream().map(Solution::objectives).toArray(double[][]::new));
            double[] ranges = new double[objectives];
            Arrays.setAll(ranges, m -> box.range(m) > 0 ? box.range(m) : units[m]);
            Arrays.setAll(
                    units,
                    m -> followsFront && (ranges[m] > 2 * units[m] || ranges[m] < units[m] / 2) ? ranges[m] : units[m]);
            Function<Solution, double[]> z = member -> scaled(member.objectives(), box.low(), ranges);
            double[] unitsOfH = reading == Scales.Reading.RUNNING_RANGE ? ranges : units;
            double[] corner = reading == Scales.Reading.RUNNING_RANGE
                    ? DoubleStream.generate(() -> 1).limit(objectives).toArray()
                    : scaled(running.high(), box.low(), units);
            fast.add(child);
            assertThat(fast.pool().approximateHypervolume())
                    .isCloseTo(
                            fronts.get(0).stream()
                                    .mapToDouble(
                                            a -> Points.distance(scaled(a.objectives(), box.low(), unitsOfH), corner))
                                    .sum(),
                            within(1e-9));
            boolean byEnergy = random.nextBoolean();
            fast.removeOne(byEnergy);
            plain.remove(plainRemoval(fronts, z, byEnergy, s));
            assertThat(ids(fast.slots().members().members())).isEqualTo(ids(plain));
        }
    }

    private static double[] scaled(double[] point, double[] origin, double[] ranges) {
        return IntStream.range(0, point.length)
                .mapToDouble(m -> (point[m] - origin[m]) / ranges[m])
                .toArray();
    }

    private static Solution plainRemoval(
            List<List<Solution>> fronts, Function<Solution, double[]> z, boolean byEnergy, double s) {
        List<Solution> first = fronts.get(0);
        List<Solution> last = fronts.get(fronts.size() - 1);
        if (last.size() == 1) {
            return last.get(0);
        }
        double[][] points = last.stream().map(z).toArray(double[][]::new);
        double[][] targets = first.stream().map(z).toArray(double[][]::new);
        double[] nearest = nearest(points, targets);
        double[] worth = new double[points.length];
        Arrays.setAll(worth, a -> {
            double[][] others = IntStream.range(0, points.length)
                    .filter(b -> b != a)
                    .mapToObj(b -> points[b])
                    .toArray(double[][]::new);
            if (fronts.size() == 1 && byEnergy) {
                return -Arrays.stream(others)
                        .mapToDouble(b -> Points.distance(points[a], b))
                        .map(d -> Math.pow(d < 1e-12 ? 1e-4 : d, -s))
                        .sum();
            }
            // What IGD⁺ against the first front loses without this member.
            double[] without = nearest(others, targets);
            return IntStream.range(0, targets.length)
                            .mapToDouble(t -> without[t] - nearest[t])
                            .sum()
                    / targets.length;
        });
        double least = Arrays.stream(worth).min().orElseThrow();
        return last.get(IntStream.range(0, worth.length)
                .filter(a -> worth[a] <= least + 1e-10 * Math.abs(least))
                .findFirst()
                .orElseThrow());
    }

    private static double[] nearest(double[][] points, double[][] targets) {
        return Arrays.stream(targets)
                .mapToDouble(target -> Convergence.igdPlus(points, new double[][] {target}))
                .toArray();
    }
}
