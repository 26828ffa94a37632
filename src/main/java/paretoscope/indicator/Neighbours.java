package paretoscope.indicator;

import paretoscope.core.Columns;

/**
 * Each member's nearest neighbour in the unit variable space.
 *
 * @param index of the nearest other member
 * @param distance to that member
 */
public record Neighbours(int[] index, double[] distance) {

    /** Takes the columns of {@link paretoscope.core.VariableSpace#unitColumns}, for at least two members. */
    public static Neighbours of(double[][] unitColumns) {
        int size = unitColumns[0].length;
        Neighbours nearest = new Neighbours(new int[size], new double[size]);
        double[] squares = new double[size];
        for (int i = 0; i < size; i++) {
            Columns.squaredDistances(unitColumns, Columns.row(unitColumns, i), squares);
            squares[i] = Double.POSITIVE_INFINITY;
            nearest.index[i] = Columns.indexOfLeast(squares);
            nearest.distance[i] = Math.sqrt(squares[nearest.index[i]]);
        }
        return nearest;
    }
}
