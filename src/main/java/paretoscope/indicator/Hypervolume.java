package paretoscope.indicator;

import java.util.Arrays;
import paretoscope.core.Box;
import paretoscope.core.IndexSort;
import paretoscope.core.Points;

/** The exact hypervolume. Two and three objectives are swept here, four and five by {@link BoundSweep}, and more go to {@link BoxUnion}. */
public final class Hypervolume {
    /** So many are quicker to walk than to halve. */
    private static final int FEW_STEPS = 16;

    private Hypervolume() {}

    /** Only points strictly better than the reference point in every objective count. */
    public static double of(double[][] set, double[] referencePoint) {
        return Volume.exact(set, referencePoint).value();
    }

    /** For points inside the reference point, whose products stay in range. */
    static double ofOrdinary(double[][] inside, double[] referencePoint) {
        int objectives = referencePoint.length;
        if (inside.length == 0) {
            return 0;
        }
        if (objectives <= 3) {
            double[][] columns = Points.transpose(inside);
            return objectives == 2 ? area(columns, referencePoint) : sweep(columns, referencePoint);
        }
        return BoundSweep.takes(inside.length, objectives)
                ? BoundSweep.of(Points.transpose(inside), referencePoint)
                : new BoxUnion(objectives)
                        .of(inside, inside.length, Box.around(inside).low(), referencePoint);
    }

    /** The nadir point plus a tenth of the front's range. An objective with no range gets a tenth of its size, or 0.1. */
    public static double[] referencePointFor(Box front) {
        double[] point = new double[front.high().length];
        for (int m = 0; m < point.length; m++) {
            double range = front.range(m) > 0 ? front.range(m) : Math.max(1, Math.abs(front.high()[m]));
            point[m] = front.high()[m] + 0.1 * range;
        }
        return point;
    }

    /** The set itself, if all of it is inside. */
    static double[][] inside(double[][] set, double[] referencePoint) {
        for (double[] point : set) {
            if (!isInside(point, referencePoint)) {
                return Arrays.stream(set)
                        .filter(other -> isInside(other, referencePoint))
                        .toArray(double[][]::new);
            }
        }
        return set;
    }

    private static boolean isInside(double[] point, double[] referencePoint) {
        int m = 0;
        while (m < point.length && point[m] < referencePoint[m]) {
            m++;
        }
        return m == point.length;
    }

    private static double area(double[][] columns, double[] reference) {
        double area = 0;
        double leftmost = reference[0];
        for (int i : IndexSort.ascending(columns[1])) {
            if (columns[0][i] < leftmost) {
                area += (leftmost - columns[0][i]) * (reference[1] - columns[1][i]);
                leftmost = columns[0][i];
            }
        }
        return area;
    }

    /** Three objectives: keeps the staircase of the first two, between two sentinels, while the third rises. */
    private static double sweep(double[][] columns, double[] reference) {
        double[] stairX = new double[columns[0].length + 2];
        double[] stairY = new double[columns[0].length + 2];
        stairX[0] = Double.NEGATIVE_INFINITY;
        stairY[0] = reference[1];
        stairX[1] = reference[0];
        stairY[1] = Double.NEGATIVE_INFINITY;
        int steps = 2;
        double total = 0;
        for (int i : IndexSort.ascending(columns[2])) {
            double x = columns[0][i];
            double y = columns[1][i];
            int first = firstNotBelow(stairX, steps, x);
            if (stairY[stairX[first] == x ? first : first - 1] <= y) {
                continue;
            }
            double gained = (stairX[first] - x) * (stairY[first - 1] - y);
            int end = first;
            for (; stairY[end] >= y; end++) {
                gained += (stairX[end + 1] - stairX[end]) * (stairY[end] - y);
            }
            total += gained * (reference[2] - columns[2][i]);
            if (end != first + 1) {
                System.arraycopy(stairX, end, stairX, first + 1, steps - end);
                System.arraycopy(stairY, end, stairY, first + 1, steps - end);
            }
            stairX[first] = x;
            stairY[first] = y;
            steps += first + 1 - end;
        }
        return total;
    }

    /** For a value between the first and the last. The JDK's search is slower, and tells 0.0 from −0.0. */
    private static int firstNotBelow(double[] sorted, int count, double value) {
        int below = 0;
        for (int left = count; left > FEW_STEPS; left -= left >>> 1) {
            int probe = below + (left >>> 1);
            below = sorted[probe] < value ? probe : below;
        }
        do {
            below++;
        } while (sorted[below] < value);
        return below;
    }
}
