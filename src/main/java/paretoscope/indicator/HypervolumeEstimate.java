package paretoscope.indicator;

import paretoscope.core.Box;
import paretoscope.core.Columns;
import paretoscope.core.Points;
import paretoscope.core.RandomStream;

/**
 * A seeded estimate of the hypervolume, for sets on which the exact value would take too long.
 *
 * <p>Samples are drawn from the points' own boxes and weighted by how many boxes hold them (Karp and Luby). Unlike
 * sampling the whole reference box, this stays accurate when the set dominates a tiny share of it. A set that
 * fills most of its box is measured by sampling that after all, which then errs less and cannot exceed the box.
 */
public final class HypervolumeEstimate {
    private static final int SAMPLES = 10_000;

    /** The most points for which an exact value takes some tens of milliseconds, from 4 objectives upwards. */
    private static final int[] MOST_EXACT_POINTS = {2000, 600, 250, 130, 70, 45, 32};

    private static final int MOST_EXACT_POINTS_BEYOND = 14;

    private HypervolumeEstimate() {}

    public static boolean isNeededFor(int points, int objectives) {
        int row = objectives - 4;
        return row >= 0
                && points > (row < MOST_EXACT_POINTS.length ? MOST_EXACT_POINTS[row] : MOST_EXACT_POINTS_BEYOND);
    }

    public static double of(double[][] set, double[] referencePoint) {
        double[][] points = Points.nondominated(Hypervolume.inside(set, referencePoint));
        if (points.length == 0) {
            return 0;
        }
        double[] ideal = Box.around(points).low();
        double whole = volumeFrom(ideal, referencePoint);
        double estimate = byOwnBoxes(points, referencePoint);
        return estimate > whole / 2 ? whole * dominatedShare(points, ideal, referencePoint) : estimate;
    }

    private static double volumeFrom(double[] corner, double[] referencePoint) {
        double volume = 1;
        for (int m = 0; m < referencePoint.length; m++) {
            volume *= referencePoint[m] - corner[m];
        }
        return volume;
    }

    private static void draw(double[] sample, double[] corner, double[] referencePoint, RandomStream random) {
        for (int m = 0; m < sample.length; m++) {
            sample[m] = corner[m] + random.nextDouble() * (referencePoint[m] - corner[m]);
        }
    }

    private static double dominatedShare(double[][] points, double[] ideal, double[] referencePoint) {
        RandomStream random = new RandomStream(0, 0);
        double[] sample = new double[referencePoint.length];
        int dominated = 0;
        for (int drawn = 0; drawn < SAMPLES; drawn++) {
            draw(sample, ideal, referencePoint, random);
            for (double[] point : points) {
                if (Points.covers(point, sample)) {
                    dominated++;
                    break;
                }
            }
        }
        return (double) dominated / SAMPLES;
    }

    private static double byOwnBoxes(double[][] points, double[] referencePoint) {
        double[] cumulative = new double[points.length];
        double total = 0;
        for (int i = 0; i < points.length; i++) {
            total += volumeFrom(points[i], referencePoint);
            cumulative[i] = total;
        }
        RandomStream random = new RandomStream(0, 0);
        double[][] columns = Points.transpose(points);
        double[] sample = new double[referencePoint.length];
        double[] excess = new double[points.length];
        double weights = 0;
        int source = 0;
        for (int drawn = 0; drawn < SAMPLES; drawn++) {
            while (cumulative[source] < total * ((drawn + 0.5) / SAMPLES)) {
                source++;
            }
            draw(sample, points[source], referencePoint, random);
            Columns.squaredExcessOver(columns, sample, excess);
            int holders = 0;
            for (double square : excess) {
                holders += square == 0 ? 1 : 0;
            }
            weights += 1.0 / holders;
        }
        return total * weights / SAMPLES;
    }
}
