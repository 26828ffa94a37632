package paretoscope.algorithm.gde;

import java.util.Arrays;
import java.util.List;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.api.Parameter;

/** GDE-MOEA's survival: one member for each box of a grid that refines itself, or of a fixed one. */
public final class RefiningGrid extends GridSurvival {
    private static final String EPSILON = "epsilon";
    private static final String OCCUPANT = "occupant";
    private static final String NEAREST = "nearest";

    public RefiningGrid() {
        super(
                "refining-grid",
                "Refining ε-grid",
                "one survivor for each box of a grid, refined until there are N or fixed by epsilon");
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return List.of(
                Parameter.perObjective(EPSILON, 1e-6, 1)
                        .described(
                                "ε",
                                "Fixed box size",
                                "The side of a box as a share of the front's range: one value, or one for each"
                                        + " objective. Without it the grid refines itself. The paper does not say how"
                                        + " a fixed grid reaches N; we drop winners or add losers at random.")
                        .withDefaultRule("none"),
                Parameter.choice(OCCUPANT, List.of(NEAREST, "first"))
                        .secondary()
                        .described(
                                "",
                                "A box's occupant",
                                "Who keeps a box of the refining grid. In the paper, a point nearer to the best corner"
                                        + " ousts the occupant. With first, nobody is ousted: that is our reading of"
                                        + " the published results, not of the text. A fixed grid ignores it.")
                        .live(),
                gridRange());
    }

    @Override
    int[][] firstGrids(Generation generation) {
        double[] epsilon = generation.settings().perObjective(EPSILON);
        int[] divisions = new int[generation.task().problem().objectiveCount()];
        Arrays.setAll(divisions, m -> epsilon.length == 0 ? 2 : (int) Math.round(1 / epsilon[m % epsilon.length]));
        return new int[][] {divisions};
    }

    @Override
    BoxSelection selectByBoxes(double[][] points, int[][] grids, Generation generation) {
        int wanted = generation.task().population();
        if (generation.settings().perObjective(EPSILON).length > 0) {
            return new BoxSelection(
                    new Boxes(points, grids[0]).select(wanted, generation.random(), generation.tracer()),
                    new EpsilonPopulation(grids, points, wanted));
        }
        boolean ousting = generation.settings().choice(OCCUPANT).equals(NEAREST);
        EpsilonSelection refined =
                EpsilonSelection.select(points, wanted, ousting, generation.random(), generation.tracer());
        int[] divisions = new int[grids[0].length];
        Arrays.fill(divisions, refined.divisions());
        return new BoxSelection(refined.selected(), new EpsilonPopulation(new int[][] {divisions}, points, wanted));
    }
}
