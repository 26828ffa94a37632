package paretoscope.statistics;

/** A test's statistic and p-value. Both are NaN where the samples are too small or too alike to define them. */
public record Significance(double statistic, double p) {
    static final Significance UNDEFINED = new Significance(Double.NaN, Double.NaN);
}
