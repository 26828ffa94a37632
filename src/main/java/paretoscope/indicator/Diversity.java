package paretoscope.indicator;

import java.util.Arrays;
import paretoscope.core.Columns;
import paretoscope.core.Population;
import paretoscope.core.VariableSpace;

/**
 * How far apart a population is in the unit variable space.
 *
 * @param leastNearest the distance between the closest pair
 * @param meanNearest the mean distance to a member's nearest neighbour
 * @param groups for each group of variables, the mean distance between members over the group's diagonal (ADI)
 */
public record Diversity(double leastNearest, double meanNearest, double[] groups) {

    /** With a position count above 0 the groups are the position and the distance variables; otherwise there is one. */
    public static Diversity of(Population population, VariableSpace space, int position) {
        double[][] columns = space.unitColumns(population);
        double[] nearest = Neighbours.of(columns, space).distance();
        int[] ends = position > 0 ? new int[] {0, position, columns.length} : new int[] {0, columns.length};
        double[] groups = new double[ends.length - 1];
        for (int g = 0; g < groups.length; g++) {
            double diagonal = Math.max(1, space.diagonal(ends[g], ends[g + 1]));
            groups[g] = meanPairDistance(Arrays.copyOfRange(columns, ends[g], ends[g + 1]), space) / diagonal;
        }
        return new Diversity(
                nearest[Columns.indexOfLeast(nearest)], Arrays.stream(nearest).sum() / nearest.length, groups);
    }

    private static double meanPairDistance(double[][] columns, VariableSpace space) {
        int size = columns[0].length;
        double[] squares = new double[size];
        double sum = 0;
        for (int i = 1; i < size; i++) {
            space.squaredDistances(columns, Columns.row(columns, i), squares, 0, i);
            for (int j = 0; j < i; j++) {
                sum += Math.sqrt(squares[j]);
            }
        }
        return sum / (size * (size - 1.0) / 2);
    }
}
