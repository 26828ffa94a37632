package paretoscope.view.cube;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A flat, convex piece of a surface on the page. All facets turn the same way, whichever side of them is seen.
 *
 * @param corners each as x, y, nearness and light
 * @param side 0 or 1, for the side of the surface that is seen
 */
record Facet(List<double[]> corners, int side, double top, double bottom) {
    static final int NEARNESS = 2;
    static final int LIGHT = 3;

    static Facet of(List<double[]> corners) {
        double top = least(corners, 1);
        double bottom = greatest(corners, 1);
        if (!isTurnedOver(corners)) {
            return new Facet(corners, 0, top, bottom);
        }
        List<double[]> reversed = new ArrayList<>(corners);
        Collections.reverse(reversed);
        return new Facet(reversed, 1, top, bottom);
    }

    private static boolean isTurnedOver(List<double[]> corners) {
        double area = 0;
        for (int i = 2; i < corners.size(); i++) {
            area += twiceArea(corners.get(0), corners.get(i - 1), corners.get(i)[0], corners.get(i)[1]);
        }
        return area < 0;
    }

    private static double twiceArea(double[] a, double[] b, double x, double y) {
        return (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
    }

    static double least(List<double[]> corners, int number) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] corner : corners) {
            least = Math.min(least, corner[number]);
        }
        return least;
    }

    static double greatest(List<double[]> corners, int number) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double[] corner : corners) {
            greatest = Math.max(greatest, corner[number]);
        }
        return greatest;
    }

    /** NaN where it does not cover the place. */
    double nearnessAt(double x, double y) {
        if (y < top || y > bottom) {
            return Double.NaN;
        }
        double[] a = corners.get(0);
        for (int i = 2; i < corners.size(); i++) {
            double[] b = corners.get(i - 1);
            double[] c = corners.get(i);
            double ofA = twiceArea(b, c, x, y);
            double ofB = twiceArea(c, a, x, y);
            double ofC = twiceArea(a, b, x, y);
            if (ofA >= 0 && ofB >= 0 && ofC >= 0) {
                return (ofA * a[NEARNESS] + ofB * b[NEARNESS] + ofC * c[NEARNESS]) / (ofA + ofB + ofC);
            }
        }
        return Double.NaN;
    }
}
