package paretoscope.algorithm.gde;

import java.util.Arrays;
import paretoscope.core.Box;
import paretoscope.core.Dominance;
import paretoscope.core.Population;

/** The set S of a pool, and the pool normalised by S's range, so that dominated outliers cannot squeeze the grid. */
record NondominatedSet(int[] members, Box bounds, double[][] normalisedPool) {

    static NondominatedSet of(Population pool) {
        int[] members = new Dominance(pool).nondominated();
        Box bounds = Box.around(pool.select(members).objectiveRows());
        double[][] normalised = Arrays.stream(pool.objectiveRows())
                .map(point -> normalise(point, bounds))
                .toArray(double[][]::new);
        return new NondominatedSet(members, bounds, normalised);
    }

    static double[] normalise(double[] point, Box bounds) {
        double[] unit = new double[point.length];
        for (int m = 0; m < unit.length; m++) {
            unit[m] = bounds.range(m) < Box.FLAT ? 0 : (point[m] - bounds.low()[m]) / bounds.range(m);
        }
        return unit;
    }

    /** The normalised members of S. */
    double[][] points() {
        return Arrays.stream(members).mapToObj(i -> normalisedPool[i]).toArray(double[][]::new);
    }

    /** Turns indices into S into indices into the pool. */
    int[] inPool(int[] chosen) {
        return Arrays.stream(chosen).map(i -> members[i]).toArray();
    }
}
