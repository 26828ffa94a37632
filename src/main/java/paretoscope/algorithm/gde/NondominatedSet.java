package paretoscope.algorithm.gde;

import java.util.Arrays;
import paretoscope.core.Box;
import paretoscope.core.Dominance;
import paretoscope.core.Population;

/**
 * The set S of a pool, and the pool normalised. S is Algorithm 1, line 1, and Algorithm 4, line 5. The paper does not
 * say by which range it normalises.
 */
public record NondominatedSet(int[] members, Box bounds, double[][] normalisedPool) {

    /**
     * Normalised by S's range, so that dominated outliers cannot squeeze the grid.
     *
     * @param anyUnits whether the objectives are in a user's units, in which even a tiny range may matter
     */
    public static NondominatedSet of(Population pool, boolean anyUnits) {
        return of(pool, anyUnits, false);
    }

    /** The range may take in the dominated members too, as far as they are feasible. */
    static NondominatedSet of(Population pool, boolean anyUnits, boolean withDominated) {
        int[] members = new Dominance(pool).nondominated();
        boolean wide = withDominated && pool.get(members[0]).isFeasible();
        Box bounds = Box.around((wide ? pool.feasible() : pool.select(members)).objectiveRows());
        double[][] rows = pool.objectiveRows();
        Box all = anyUnits ? Box.around(rows) : bounds;
        double[][] normalised = new double[rows.length][bounds.low().length];
        for (int m = 0; m < bounds.low().length; m++) {
            boolean flat = bounds.range(m) < (anyUnits ? all.flatBelow(m) : Box.FLAT);
            for (int i = 0; !flat && i < rows.length; i++) {
                normalised[i][m] = (rows[i][m] - bounds.low()[m]) / bounds.range(m);
            }
        }
        return new NondominatedSet(members, bounds, normalised);
    }

    /** The normalised members of S. */
    public double[][] points() {
        return Arrays.stream(members).mapToObj(i -> normalisedPool[i]).toArray(double[][]::new);
    }

    /** Turns indices into S into indices into the pool. */
    int[] inPool(int[] chosen) {
        return Arrays.stream(chosen).map(i -> members[i]).toArray();
    }
}
