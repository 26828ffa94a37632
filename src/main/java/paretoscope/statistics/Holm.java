package paretoscope.statistics;

import java.util.stream.IntStream;
import paretoscope.core.IndexSort;

/** Holm's step-down correction for making several tests at once. */
public final class Holm {
    private Holm() {}

    /** The adjusted p-values, in the order given. A NaN stays NaN and does not count as a test. */
    public static double[] adjust(double... p) {
        int[] order =
                IntStream.range(0, p.length).filter(i -> !Double.isNaN(p[i])).toArray();
        IndexSort.sort(order, p);
        double[] adjusted = p.clone();
        double highest = 0;
        for (int place = 0; place < order.length; place++) {
            highest = Math.max(highest, (order.length - place) * p[order[place]]);
            adjusted[order[place]] = Math.min(1, highest);
        }
        return adjusted;
    }
}
