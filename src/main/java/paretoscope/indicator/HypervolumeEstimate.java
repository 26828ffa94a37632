package paretoscope.indicator;

import paretoscope.core.Columns;
import paretoscope.core.Points;
import paretoscope.core.RandomStream;

/**
 * A seeded estimate of the hypervolume, for sets on which the exact value would take too long.
 *
 * <p>Samples are drawn from the points' own boxes and weighted by how many boxes hold them (Karp and Luby). Unlike
 * sampling the whole reference box, this stays accurate when the set dominates a tiny share of it.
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
        double[] cumulative = new double[points.length];
        double total = 0;
        for (int i = 0; i < points.length; i++) {
            double volume = 1;
            for (int m = 0; m < referencePoint.length; m++) {
                volume *= referencePoint[m] - points[i][m];
            }
            total += volume;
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
            for (int m = 0; m < sample.length; m++) {
                sample[m] = points[source][m] + random.nextDouble() * (referencePoint[m] - points[source][m]);
            }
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
