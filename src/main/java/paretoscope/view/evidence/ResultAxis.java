package paretoscope.view.evidence;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;
import paretoscope.evidence.Quartiles;
import paretoscope.indicator.Indicator;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Scale;
import paretoscope.view.plot.Bands;

/** An axis for the seeds' final values of an indicator. It is not eased, since they stand still while the runs play. */
public record ResultAxis(Indicator indicator, Scale scale) {

    /** It holds all the finite values. */
    static ResultAxis over(Indicator indicator, DoubleStream values, String title) {
        DoubleSummaryStatistics ends = values.filter(Double::isFinite).summaryStatistics();
        boolean logarithmic = Bands.axisFor(indicator) == Scale.Kind.LOG && ends.getMin() > 0;
        Range wanted = ends.getCount() == 0
                ? Range.UNIT
                : logarithmic
                        ? new Range(Math.log10(ends.getMin()), Math.log10(ends.getMax()))
                        : new Range(ends.getMin(), ends.getMax());
        return new ResultAxis(
                indicator,
                new Scale(wanted.padded(0.05, 0.07), logarithmic ? Scale.Kind.LOG : Scale.Kind.LINEAR, title));
    }

    /** A stray seed would flatten a curve, so this holds its bands, and strays lie at its ends. */
    public static ResultAxis overBands(Indicator indicator, List<Quartiles> bands, String title) {
        return over(
                indicator,
                bands.stream().flatMapToDouble(middle -> DoubleStream.of(middle.low(), middle.median(), middle.high())),
                title);
    }

    /** Where a value lies, from 0 to 1. No result at all lies at the worse end. */
    double share(double value) {
        if (!Double.isFinite(value)) {
            return indicator.higherIsBetter() ? 0 : 1;
        }
        return PortableMath.clamp(
                scale.share(scale.kind() == Scale.Kind.LOG ? Math.log10(Math.max(value, 1e-300)) : value), 0, 1);
    }

    /** From 0 at the worse end to 1 at the better. */
    public double merit(double value) {
        return indicator.higherIsBetter() ? share(value) : 1 - share(value);
    }

    static String textOf(double value) {
        return Double.isFinite(value) ? Numbers.rounded(value, 5).replace('-', '−') : "no result";
    }

    static String direction(Indicator indicator) {
        return indicator.higherIsBetter() ? "higher is better" : "lower is better";
    }
}
