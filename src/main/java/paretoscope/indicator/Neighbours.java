package paretoscope.indicator;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import paretoscope.core.Columns;
import paretoscope.core.Cores;
import paretoscope.core.IndexSort;
import paretoscope.core.PortableMath;
import paretoscope.core.VariableSpace;

/**
 * Each member's nearest neighbour in the unit variable space.
 *
 * @param index of the nearest other member
 * @param distance to that member
 */
public record Neighbours(int[] index, double[] distance) {
    private static final int BLOCK = 128;

    /**
     * Takes the columns of {@link VariableSpace#unitColumns}, for at least two members. They are cut into
     * blocks along their widest variable, and a member looks only into the blocks that could hold a nearer one.
     */
    public static Neighbours of(double[][] unitColumns, VariableSpace space) {
        double[] widest = !space.isEuclidean()
                ? new double[unitColumns[0].length]
                : Collections.max(Arrays.asList(unitColumns), Comparator.comparingDouble(Neighbours::variance));
        int[] order = IndexSort.ascending(widest);
        double[][][] blocks = new double[(order.length + BLOCK - 1) / BLOCK][unitColumns.length][];
        for (int block = 0; block < blocks.length; block++) {
            for (int v = 0; v < unitColumns.length; v++) {
                double[] column = new double[Math.min(BLOCK, order.length - block * BLOCK)];
                for (int i = 0; i < column.length; i++) {
                    column[i] = unitColumns[v][order[block * BLOCK + i]];
                }
                blocks[block][v] = column;
            }
        }
        Neighbours nearest = new Neighbours(new int[order.length], new double[order.length]);
        double[] keys =
                Arrays.stream(order).mapToDouble(member -> widest[member]).toArray();
        Cores.splitIfCostly(order.length, (from, to) -> nearest.search(space, blocks, keys, order, from, to));
        return nearest;
    }

    private static double variance(double[] values) {
        double sum = 0;
        double squares = 0;
        for (double value : values) {
            sum += value;
            squares += value * value;
        }
        return squares - sum * sum / values.length;
    }

    private void search(VariableSpace space, double[][][] blocks, double[] keys, int[] order, int from, int to) {
        double[] full = new double[BLOCK];
        double[] last = new double[blocks[blocks.length - 1][0].length];
        for (int place = from; place < to; place++) {
            int own = place / BLOCK;
            double[] point = Columns.row(blocks[own], place % BLOCK);
            double least = Double.POSITIVE_INFINITY;
            // Its own block, then outwards on either side in turn.
            for (int turn = 0; turn < 2 * blocks.length; turn++) {
                int block = own + (turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2);
                if (block < 0
                        || block >= blocks.length
                        || (block != own
                                && PortableMath.square(
                                                keys[place] - keys[block * BLOCK + (block < own ? BLOCK - 1 : 0)])
                                        >= least)) {
                    continue;
                }
                double[] squares = block == blocks.length - 1 ? last : full;
                space.squaredDistances(blocks[block], point, squares, 0, squares.length);
                if (block == own) {
                    squares[place % BLOCK] = Double.POSITIVE_INFINITY;
                }
                int nearest = Columns.indexOfLeast(squares);
                if (squares[nearest] < least) {
                    least = squares[nearest];
                    index[order[place]] = order[block * BLOCK + nearest];
                }
            }
            distance[order[place]] = Math.sqrt(least);
        }
    }
}
