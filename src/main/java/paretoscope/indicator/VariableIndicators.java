package paretoscope.indicator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;

/**
 * The indicators of one problem's variable space. Dominated solutions count.
 *
 * @param paretoSet a sample of it; empty where none is known
 */
public record VariableIndicators(VariableSpace space, double[][] paretoSet) {
    public List<Indicator> offered() {
        return Arrays.stream(Indicator.values())
                .filter(indicator -> indicator.isOfVariables() && (indicator != Indicator.IGDX || paretoSet.length > 0))
                .toList();
    }

    /** After Zhou, Zhang and Jin (2009). The variables are not scaled. */
    public static double igdx(double[][] solutions, double[][] paretoSet) {
        return Convergence.meanDistance(paretoSet, solutions, 1);
    }

    /** NaN where it is not on offer, where the solutions are too few, and for points that are no solutions of the problem. */
    public double measure(Indicator indicator, double[][] solutions) {
        if (solutions.length < (indicator == Indicator.IGDX ? 1 : 2)
                || solutions[0].length != space.size()
                || !offered().contains(indicator)) {
            return Double.NaN;
        }
        if (indicator == Indicator.IGDX) {
            return igdx(solutions, paretoSet);
        }
        if (!space.isEuclidean() && !Arrays.stream(solutions).allMatch(this::isValid)) {
            return Double.NaN;
        }
        Diversity diversity = Diversity.of(
                Population.of(Arrays.stream(solutions)
                        .map(x -> new Solution(0, Solution.NO_PARENT, Solution.NO_PARENT, x, new double[0], 0))
                        .toArray(Solution[]::new)),
                space,
                0);
        return switch (indicator) {
            case MEAN_NEAREST -> diversity.meanNearest();
            case LEAST_NEAREST -> diversity.leastNearest();
            default -> diversity.groups()[0];
        };
    }

    /** Another tool may count a tour's cities from 0, and such a row has no edges to compare. */
    private boolean isValid(double[] solution) {
        if (IntStream.range(0, solution.length)
                .anyMatch(v -> !(solution[v] >= space.lower(v) && solution[v] <= space.upper(v)))) {
            return false;
        }
        double[] valid = solution.clone();
        space.makeValid(valid, new RandomStream(0, 0));
        return Points.distance(valid, solution) == 0;
    }
}
