package paretoscope.algorithm.gde;

import java.util.List;
import java.util.stream.Stream;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.api.Parameter;

/** CoGDE-MOEA's survival: one member for each box of the best of a population of grids. */
public final class EvolvingGrid extends GridSurvival {
    private static final String EPSILON_POPULATION = "epsilon-population";

    public EvolvingGrid() {
        super(
                "epsilon-grid",
                "Evolving ε-grid",
                "one survivor for each box of a grid that co-evolves with the solutions");
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return List.of(
                Parameter.real(EPSILON_POPULATION, 0.01, 1, 0.1)
                        .described(
                                "μ/N",
                                "ε-population",
                                "The number of co-evolving grids, as a share of the population; at least two are kept."),
                gridRange());
    }

    @Override
    public List<String> series() {
        return Stream.concat(Stream.of(EpsilonGrids.BEST_FITNESS), super.series().stream())
                .toList();
    }

    /** Algorithm 4, line 2. */
    @Override
    int[][] firstGrids(Generation generation) {
        return EpsilonPopulation.randomGrids(
                EpsilonPopulation.sizeFor(
                        generation.settings().real(EPSILON_POPULATION),
                        generation.task().population()),
                generation.task().problem().objectiveCount(),
                generation.random());
    }

    @Override
    BoxSelection selectByBoxes(double[][] points, int[][] grids, Generation generation) {
        int wanted = generation.task().population();
        EpsilonPopulation population = new EpsilonPopulation(grids, points, wanted);
        // Algorithm 4, lines 24 and 25.
        population.evolve(generation.random(), generation.tracer());
        Boxes boxes = new Boxes(points, population.grids()[population.best()]);
        return new BoxSelection(boxes.select(wanted, generation.random(), generation.tracer()), population);
    }
}
