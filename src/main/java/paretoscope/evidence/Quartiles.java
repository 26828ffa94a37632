package paretoscope.evidence;

import java.util.Arrays;
import paretoscope.indicator.Indicator;
import paretoscope.statistics.Samples;

/** The median of some seeds' values, and the ends of their middle half. */
public record Quartiles(double low, double median, double high) {

    public static final Quartiles NONE = new Quartiles(Double.NaN, Double.NaN, Double.NaN);

    /** A seed with no result counts as the worst, so a quartile that falls among such seeds is infinite. */
    public static Quartiles ofResults(double[] values, Indicator indicator) {
        double worst = indicator.higherIsBetter() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return of(Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? worst : value)
                .toArray());
    }

    static Quartiles of(double[] values) {
        return values.length == 0
                ? NONE
                : new Quartiles(Samples.quantile(values, 0.25), Samples.median(values), Samples.quantile(values, 0.75));
    }

    public boolean isFinite() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
