package paretoscope.algorithm.gde;

import java.util.Arrays;
import java.util.stream.Collectors;
import paretoscope.algorithm.Mechanism;
import paretoscope.algorithm.Snapshot;
import paretoscope.core.Box;
import paretoscope.core.State;

/**
 * The inner workings of GDE-MOEA or CoGDE-MOEA at one generation. Where the boxes were not needed, the grids are still
 * scored on that generation's nondominated set, for display only.
 *
 * @param bounds the range that the grids divide, which holds the nondominated set
 * @param grids the divisions of each objective, for each grid; GDE-MOEA has one
 * @param occupied how many boxes of each grid the nondominated set occupies
 * @param best the grid that selects
 * @param nondominated the size of the nondominated set among parents and children
 * @param wanted the population size N
 */
public record EpsilonGrids(Box bounds, int[][] grids, int[] occupied, int best, int nondominated, int wanted)
        implements Mechanism {
    public static final String BEST_FITNESS = "best-fitness";
    public static final String OCCUPIED_BOXES = "occupied-boxes";
    public static final String NONDOMINATED = "nondominated";
    /** 1 in generations that selected by boxes, 0 in those that kept every nondominated member. */
    public static final String BY_BOXES = "by-boxes";

    public static final String MEAN_DIVISIONS = "mean-divisions";

    private static final String GRIDS = "grids";
    private static final String OCCUPIED = "occupied";
    private static final String BEST = "best";
    private static final String LOW = "low";
    private static final String HIGH = "high";

    static EpsilonGrids of(Snapshot snapshot) {
        State state = snapshot.state();
        Box bounds = new Box(state.doubles(LOW), state.doubles(HIGH));
        return new EpsilonGrids(
                bounds,
                EpsilonPopulation.unflatten(state.ints(GRIDS), bounds.low().length),
                state.ints(OCCUPIED),
                (int) state.number(BEST),
                (int) state.number(NONDOMINATED),
                snapshot.population().size());
    }

    State toState() {
        return State.builder()
                .put(BEST_FITNESS, fitness(best))
                .put(OCCUPIED_BOXES, occupied[best])
                .put(NONDOMINATED, nondominated)
                .put(BY_BOXES, byBoxes() ? 1 : 0)
                .put(MEAN_DIVISIONS, Arrays.stream(divisions()).average().orElseThrow())
                .put(BEST, best)
                .put(GRIDS, EpsilonPopulation.flatten(grids))
                .put(OCCUPIED, occupied)
                .put(LOW, bounds.low())
                .put(HIGH, bounds.high())
                .build();
    }

    /** Whether the boxes chose this generation, which they do only when too many members are nondominated. */
    public boolean byBoxes() {
        return nondominated > wanted;
    }

    public int[] divisions() {
        return grids[best];
    }

    public double fitness(int grid) {
        return EpsilonPopulation.fitness(occupied[grid], wanted);
    }

    /** The box of the selecting grid that holds a nondominated point, in objective units. */
    public Box boxOf(double[] point) {
        Box box = new Box(new double[point.length], new double[point.length]);
        for (int m = 0; m < point.length; m++) {
            double unit = bounds.range(m) < bounds.flatBelow(m) ? 0 : (point[m] - bounds.low()[m]) / bounds.range(m);
            int cell = Boxes.cell(unit, divisions()[m]);
            box.low()[m] = line(m, cell);
            box.high()[m] = line(m, cell + 1);
        }
        return box;
    }

    /** Where a line of the selecting grid crosses an objective's axis. */
    public double line(int objective, int index) {
        return bounds.low()[objective] + bounds.range(objective) * index / divisions()[objective];
    }

    /** Divisions as text, such as "7 × 7 × 9". */
    public static String describe(int[] divisions) {
        if (divisions.length > 3 && Arrays.stream(divisions).distinct().count() == 1) {
            return divisions[0] + "-division";
        }
        return Arrays.stream(divisions).mapToObj(String::valueOf).collect(Collectors.joining(" × "));
    }

    @Override
    public String caption() {
        if (nondominated == wanted) {
            return "exactly N = " + wanted + " members are nondominated, so all of them survive.";
        }
        if (!byBoxes()) {
            return "only " + nondominated + " members are nondominated, so distance fill adds the "
                    + (wanted - nondominated) + " dominated ones nearest to them.";
        }
        String grid = divisions().length <= 6 ? describe(divisions()) + " grid" : "grid";
        return nondominated + " nondominated members compete for N = " + wanted + " places; they occupy "
                + occupied[best] + " boxes of the " + grid + ".";
    }
}
