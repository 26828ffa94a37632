package paretoscope.core;

import java.util.Arrays;

/** The distance kernels, on points stored as [coordinate][point]. Their inner loops run over points and vectorise. */
public final class Columns {
    private Columns() {}

    /** The coordinates of one point. */
    public static double[] row(double[][] columns, int point) {
        double[] row = new double[columns.length];
        for (int m = 0; m < row.length; m++) {
            row[m] = columns[m][point];
        }
        return row;
    }

    /** Writes each point's squared Euclidean distance to the target. */
    public static void squaredDistances(double[][] columns, double[] target, double[] squares) {
        squaredDistances(columns, target, squares, 0, squares.length);
    }

    /** The same, for the points in [from, to) alone. */
    public static void squaredDistances(double[][] columns, double[] target, double[] squares, int from, int to) {
        Arrays.fill(squares, from, to, 0);
        int m = 0;
        // Four coordinates a pass save loads and stores; they are added in the same order as one at a time.
        for (; m + 4 <= columns.length; m += 4) {
            addFour(columns, target, m, squares, from, to);
        }
        for (; m < columns.length; m++) {
            double[] column = columns[m];
            double value = target[m];
            for (int i = from; i < to; i++) {
                double gap = column[i] - value;
                squares[i] += gap * gap;
            }
        }
    }

    private static void addFour(double[][] columns, double[] target, int first, double[] squares, int from, int to) {
        double[] a = columns[first];
        double[] b = columns[first + 1];
        double[] c = columns[first + 2];
        double[] d = columns[first + 3];
        double ta = target[first];
        double tb = target[first + 1];
        double tc = target[first + 2];
        double td = target[first + 3];
        for (int i = from; i < to; i++) {
            double ga = a[i] - ta;
            double gb = b[i] - tb;
            double gc = c[i] - tc;
            double gd = d[i] - td;
            squares[i] = squares[i] + ga * ga + gb * gb + gc * gc + gd * gd;
        }
    }

    /** Writes ‖max(point − target, 0)‖² for each point: how far it is from dominating the target, as in IGD⁺. */
    public static void squaredExcessOver(double[][] columns, double[] target, double[] squares) {
        squaredPositiveParts(columns, target, 1, squares);
    }

    /** Writes ‖max(target − point, 0)‖² for each point: how far the target is from dominating it. */
    public static void squaredLeadOver(double[][] columns, double[] target, double[] squares) {
        squaredPositiveParts(columns, target, -1, squares);
    }

    private static void squaredPositiveParts(double[][] columns, double[] target, double sign, double[] squares) {
        Arrays.fill(squares, 0);
        for (int m = 0; m < columns.length; m++) {
            double[] column = columns[m];
            double value = target[m];
            for (int i = 0; i < squares.length; i++) {
                double gap = column[i] - value;
                // Equals max(sign·gap, 0) exactly, without Math.max's slow handling of NaN and -0.0.
                double part = 0.5 * (sign * gap + Math.abs(gap));
                squares[i] += part * part;
            }
        }
    }

    /** The index of the least value; the first on ties. */
    public static int indexOfLeast(double[] values) {
        int least = 0;
        double lowest = values[0];
        for (int i = 1; i < values.length; i++) {
            if (values[i] < lowest) {
                lowest = values[i];
                least = i;
            }
        }
        return least;
    }
}
