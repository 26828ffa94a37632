package paretoscope.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Operations on points in objective space, given as rows. Everything is minimised. */
public final class Points {
    private Points() {}

    /** Whether a dominates or equals b. */
    public static boolean covers(double[] a, double[] b) {
        for (int m = 0; m < a.length; m++) {
            if (a[m] > b[m]) {
                return false;
            }
        }
        return true;
    }

    public static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int m = 0; m < a.length; m++) {
            sum += PortableMath.square(a[m] - b[m]);
        }
        return Math.sqrt(sum);
    }

    /** Each point once, in lexicographic order. */
    public static double[][] distinct(double[][] points) {
        double[][] sorted = points.clone();
        Arrays.sort(sorted, Points::compareLexicographically);
        int count = 0;
        for (double[] point : sorted) {
            if (count == 0 || compareLexicographically(sorted[count - 1], point) != 0) {
                sorted[count++] = point;
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }

    /** The points that no other dominates, each once, in lexicographic order. */
    public static double[][] nondominated(double[][] points) {
        if (points.length > 0 && points[0].length == 3) {
            return nondominatedInThree(distinct(points));
        }
        List<double[]> kept = new ArrayList<>();
        for (double[] point : distinct(points)) {
            // In two objectives the last point kept is the only one that can dominate.
            int oldestRival = point.length == 2 ? Math.max(0, kept.size() - 1) : 0;
            int rival = kept.size() - 1;
            while (rival >= oldestRival && !covers(kept.get(rival), point)) {
                rival--;
            }
            if (rival < oldestRival) {
                kept.add(point);
            }
        }
        return kept.toArray(double[][]::new);
    }

    /** Goes along the first objective and keeps the staircase of the other two. */
    private static double[][] nondominatedInThree(double[][] inOrder) {
        List<double[]> kept = new ArrayList<>();
        TreeMap<Double, Double> stairs = new TreeMap<>();
        for (double[] point : inOrder) {
            double second = point[1] + 0.0;
            Map.Entry<Double, Double> step = stairs.floorEntry(second);
            if (step == null || step.getValue() > point[2]) {
                Iterator<Double> later = stairs.tailMap(second).values().iterator();
                while (later.hasNext() && later.next() >= point[2]) {
                    later.remove();
                }
                stairs.put(second, point[2]);
                kept.add(point);
            }
        }
        return kept.toArray(double[][]::new);
    }

    /** Turns rows into columns or back. There must be at least one row. */
    public static double[][] transpose(double[][] rows) {
        double[][] columns = new double[rows[0].length][];
        for (int m = 0; m < columns.length; m++) {
            double[] column = new double[rows.length];
            for (int i = 0; i < rows.length; i++) {
                column[i] = rows[i][m];
            }
            columns[m] = column;
        }
        return columns;
    }

    /** Unlike Arrays.compare, it takes −0 for 0. */
    public static int compareLexicographically(double[] a, double[] b) {
        for (int m = 0; m < a.length; m++) {
            if (a[m] != b[m]) {
                return a[m] < b[m] ? -1 : 1;
            }
        }
        return 0;
    }
}
