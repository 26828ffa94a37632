package paretoscope.indicator;

import java.util.Arrays;
import paretoscope.core.IndexSort;

/**
 * The hypervolume in four or five objectives, by a sweep along the last one.
 *
 * <p>In the other objectives, the sides, what is not yet dominated is a set of disjoint boxes, one under each local upper
 * bound (Lacour, Klamroth and Fonseca, 2017). The first point to lie under a bound gains its share of that box, and the
 * bound gives way to lower ones. The points come 64 at a time, as bits, so a bound finds that point with no search.
 *
 * <p>A point or a bound is the ranks of its values, as fields of one long. So there are no ties, and one subtraction
 * compares all sides: it borrows the guard bit above each rank that is the lesser.
 */
final class BoundSweep {
    private static final int BITS = 16;
    private static final int RANK = (1 << (BITS - 1)) - 1;
    private static final long GUARDS = 0x8000_8000_8000_8000L;

    /** With five objectives, the bounds can number a quarter of the points' square. */
    private static final int MOST_POINTS_IN_FIVE = 5000;

    private final int sides;

    /** Each side has a row of this length in the next four arrays, by rank. The reference point has the last rank. */
    private final int row;

    private final double[] values;

    /** The point that has the rank, and its place in the sweep. */
    private final long[] holders;

    private final int[] turns;

    /** Those of the present 64 points that have a lower rank. */
    private final long[] lower;

    /** In the order of the sweep: each point, and its distance from the reference point in the last objective. */
    private final long[] points;

    private final double[] depths;

    private long[] bounds;
    private int count = 1;

    private BoundSweep(double[][] columns, double[] reference) {
        int size = columns[0].length;
        sides = columns.length - 1;
        row = size + 1;
        values = new double[sides * row];
        holders = new long[sides * row];
        turns = new int[sides * row];
        lower = new long[sides * row];
        points = new long[size];
        depths = new double[size];
        bounds = new long[2 * size + 16];
        int[] turnOf = new int[size];
        int[] sweep = IndexSort.ascending(columns[sides]);
        for (int turn = 0; turn < size; turn++) {
            turnOf[sweep[turn]] = turn;
            depths[turn] = reference[sides] - columns[sides][sweep[turn]];
        }
        for (int side = 0; side < sides; side++) {
            rank(side, columns[side], turnOf);
            values[side * row + size] = reference[side];
            bounds[0] |= (long) size << (BITS * side);
        }
        for (int start = 0; start < holders.length; start += row) {
            for (int at = start; at < start + size; at++) {
                holders[at] = points[turns[at]];
            }
        }
    }

    static boolean takes(int points, int objectives) {
        return objectives == 4 ? points <= RANK : objectives == 5 && points <= MOST_POINTS_IN_FIVE;
    }

    /** For points inside the reference point, given as columns. */
    static double of(double[][] columns, double[] reference) {
        BoundSweep sweep = new BoundSweep(columns, reference);
        double total = 0;
        for (int first = 0; first < sweep.points.length; first += Long.SIZE) {
            sweep.markLower(first);
            total += sweep.add(first);
        }
        return total;
    }

    private void rank(int side, double[] column, int[] turnOf) {
        int[] order = IndexSort.ascending(column);
        for (int rank = 0; rank < order.length; rank++) {
            int turn = turnOf[order[rank]];
            values[side * row + rank] = column[order[rank]];
            turns[side * row + rank] = turn;
            points[turn] |= (long) rank << (BITS * side);
        }
    }

    private void markLower(int first) {
        for (int start = 0; start < lower.length; start += row) {
            long passed = 0;
            for (int at = start; at < start + points.length; at++) {
                int place = turns[at] - first;
                // 1 for places 0 to 63, without a branch.
                int present = ((place >>> 6) - 1) >>> 31;
                passed |= (long) present << place;
                lower[at + 1] = passed;
            }
        }
    }

    /** What the 64 points from this turn on gain. The bounds are a queue, and those that outlast them gather before it. */
    private double add(int first) {
        boolean fourth = sides == 4;
        long[] queue = bounds;
        int kept = 0;
        int next = 0;
        int end = count;
        double gained = 0;
        while (next < end) {
            long bound = queue[next++];
            int a = rankOf(bound, 0);
            int b = row + rankOf(bound, 1);
            int c = 2 * row + rankOf(bound, 2);
            int d = 3 * row + rankOf(bound, 3);
            long under = lower[a] & lower[b] & lower[c] & (fourth ? lower[d] : -1);
            if (under == 0) {
                queue[kept++] = bound;
                continue;
            }
            if (end + 4 > queue.length) {
                System.arraycopy(queue, next, queue, kept, end - next);
                end -= next - kept;
                next = kept;
                queue = 2 * end < queue.length ? queue : Arrays.copyOf(queue, 2 * queue.length);
            }
            int turn = first + Long.numberOfTrailingZeros(under);
            long point = points[turn];
            long byA = holders[a];
            long byB = holders[b];
            long byC = holders[c];
            // On each side, a box starts at the highest of the points that hold its earlier sides.
            double volume = depths[turn]
                    * (values[a] - values[rankOf(point, 0)])
                    * (values[b] - values[row + Math.max(rankOf(point, 1), rankOf(byA, 1))])
                    * (values[c]
                            - values[2 * row + Math.max(rankOf(point, 2), Math.max(rankOf(byA, 2), rankOf(byB, 2)))]);
            // Lowering a side to the point gives a new bound where the point is above the other sides' holders.
            long lowered = above(point, byA, 0) & above(point, byB, 1) & above(point, byC, 2);
            if (fourth) {
                volume *= values[d] - values[3 * row + rankOf(Math.max(Math.max(point, byA), Math.max(byB, byC)), 3)];
                lowered &= above(point, holders[d], 3);
                end = offer(queue, end, bound, point, lowered, 3);
            }
            end = offer(queue, end, bound, point, lowered, 0);
            end = offer(queue, end, bound, point, lowered, 1);
            end = offer(queue, end, bound, point, lowered, 2);
            gained += volume;
        }
        bounds = queue;
        count = kept;
        return gained;
    }

    private static int rankOf(long ranks, int side) {
        return (int) (ranks >>> (BITS * side)) & RANK;
    }

    /** Has the guard bits of the sides where the point is no lower than a holder, and that of the holder's own side. */
    private static long above(long point, long holder, int side) {
        return ((point | GUARDS) - holder) | (1L << (BITS * side + BITS - 1));
    }

    /** Writes the lowered bound in any case, since a branch would be mispredicted, and returns the queue's new end. */
    private static int offer(long[] queue, int end, long bound, long point, long lowered, int side) {
        queue[end] = bound ^ ((bound ^ point) & ((long) RANK << (BITS * side)));
        return end + ((int) (lowered >>> (BITS * side + BITS - 1)) & 1);
    }
}
