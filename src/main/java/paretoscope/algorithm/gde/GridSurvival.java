package paretoscope.algorithm.gde;

import java.util.List;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Mechanism;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.survival.GenerationalSurvival;
import paretoscope.api.Parameter;
import paretoscope.core.Population;
import paretoscope.core.State;

/** The survival that GDE-MOEA and CoGDE-MOEA share. They differ only in where the grid comes from. */
abstract class GridSurvival extends Named implements GenerationalSurvival {
    private static final String GRID_RANGE = "grid-range";
    private static final String ALL = "all";

    /**
     * What the boxes made of a nondominated set.
     *
     * @param selected indices into that set
     */
    record BoxSelection(int[] selected, EpsilonPopulation grids) {}

    abstract int[][] firstGrids(Generation generation);

    /** Chooses N of more than N nondominated, normalised points. */
    abstract BoxSelection selectByBoxes(double[][] points, int[][] grids, Generation generation);

    GridSurvival(String id, String name, String summary) {
        super(id, name, summary);
    }

    static Parameter gridRange() {
        return Parameter.choice(GRID_RANGE, List.of("nondominated", ALL))
                .secondary()
                .described(
                        "",
                        "Range of the grid",
                        "Whose range the grid divides: that of the nondominated members, or of all parents and"
                                + " children. The paper leaves it open, so both are readings. With all, a few"
                                + " dominated members far away can squeeze the front into a corner.")
                .live();
    }

    @Override
    public List<String> series() {
        return List.of(
                EpsilonGrids.OCCUPIED_BOXES,
                EpsilonGrids.NONDOMINATED,
                EpsilonGrids.BY_BOXES,
                EpsilonGrids.MEAN_DIVISIONS);
    }

    private static NondominatedSet nondominated(Population pool, Generation generation) {
        return NondominatedSet.of(
                pool,
                generation.task().normalised(),
                generation.settings().choice(GRID_RANGE).equals(ALL));
    }

    @Override
    public final State start(Population initial, Generation generation) {
        NondominatedSet set = nondominated(initial, generation);
        return state(set, new EpsilonPopulation(firstGrids(generation), set.points(), initial.size()), initial.size());
    }

    @Override
    public final Snapshot select(Population pool, Snapshot previous, Generation generation) {
        int wanted = generation.task().population();
        NondominatedSet set = nondominated(pool, generation);
        if (generation.tracer().isOn()) {
            generation.tracer().record(new GridDecision.Nondominated(set.members(), set.bounds()));
        }
        int[][] grids = EpsilonGrids.of(previous).grids();
        // Algorithm 1, line 2, and Algorithm 4, line 7. Both leave out |S| = N, where S is kept as it is.
        if (set.members().length <= wanted) {
            int[] filled = IgdSelection.select(
                    set.normalisedPool(), pool.violations(), set.members(), wanted, generation.tracer());
            return new Snapshot(
                    pool.select(filled), state(set, new EpsilonPopulation(grids, set.points(), wanted), wanted));
        }
        BoxSelection selection = selectByBoxes(set.points(), grids, generation);
        return new Snapshot(pool.select(set.inPool(selection.selected())), state(set, selection.grids(), wanted));
    }

    private static State state(NondominatedSet set, EpsilonPopulation grids, int wanted) {
        return new EpsilonGrids(
                        set.bounds(), grids.grids(), grids.occupied(), grids.best(), set.members().length, wanted)
                .toState();
    }

    @Override
    public final List<Mechanism> mechanisms(Snapshot snapshot) {
        return List.of(EpsilonGrids.of(snapshot));
    }

    @Override
    public final List<Class<? extends Mechanism>> mechanismTypes() {
        return List.of(EpsilonGrids.class);
    }
}
