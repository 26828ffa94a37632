package paretoscope.study.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.statistics.Samples;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Chart;
import paretoscope.study.report.page.Ink;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Theme;

/**
 * A line with an optional band round it. Points that are not finite are left out.
 *
 * @param low the band's lower edge; equal to the line where there is no band
 * @param runs the run that each point opens; empty for none
 */
record ProgressCurve(Ink ink, double[] xs, double[] ys, double[] low, double[] high, Style style, List<Trial> runs) {
    /** A logarithmic axis shows at most this many decades under its greatest value. */
    private static final double MOST_DECADES = 7;

    enum Style {
        LINE,
        DASHED,
        MARKED
    }

    static ProgressCurve plain(Ink ink, double[] xs, double[] ys, Style style) {
        return new ProgressCurve(ink, xs, ys, ys, ys, style, List.of());
    }

    /** The median of each sample, in a band between its quartiles. */
    static ProgressCurve quartiles(Ink ink, double[] xs, List<double[]> samples, Style style, List<Trial> runs) {
        DoubleFunction<double[]> at = share -> samples.stream()
                .mapToDouble(sample -> Samples.quantile(sample, share))
                .toArray();
        return new ProgressCurve(ink, xs, at.apply(0.5), at.apply(0.25), at.apply(0.75), style, runs);
    }

    /** A vertical axis that may be logarithmic is so where the values span more than a decade. */
    static Chart chart(String title, String across, boolean mayBeLogarithmic, List<ProgressCurve> curves) {
        DoubleSummaryStatistics positive = curves.stream()
                .flatMapToDouble(ProgressCurve::values)
                .filter(value -> value > 0 && Double.isFinite(value))
                .summaryStatistics();
        boolean logarithmic = mayBeLogarithmic
                && positive.getMax() > 10 * positive.getMin()
                && curves.stream().flatMapToDouble(ProgressCurve::values).noneMatch(value -> value < 0);
        double floor = Math.max(positive.getMin(), positive.getMax() / Math.pow(10, MOST_DECADES));
        DoubleUnaryOperator position = logarithmic ? value -> Math.log10(Math.max(floor, value)) : value -> value;

        Scale horizontal = Chart.around(
                curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.xs)), Scale.Kind.LINEAR, across);
        Scale vertical = Chart.around(
                curves.stream().flatMapToDouble(ProgressCurve::values).map(position),
                logarithmic ? Scale.Kind.LOG : Scale.Kind.LINEAR,
                "");
        Chart.Marks marks = (pen, plane, links) -> {
            DoubleUnaryOperator y = value -> plane.y(position.applyAsDouble(value));
            curves.forEach(curve -> curve.drawBand(pen, plane, y));
            curves.forEach(curve -> curve.drawLine(pen, plane, y, links));
        };
        return new Chart(title, horizontal, vertical, marks)
                .withLegend(curves.stream().map(ProgressCurve::ink).distinct().toList());
    }

    private DoubleStream values() {
        return Stream.of(ys, low, high).flatMapToDouble(Arrays::stream);
    }

    private void drawBand(Pen pen, Plane plane, DoubleUnaryOperator y) {
        int[] shown = IntStream.range(0, xs.length)
                .filter(i -> Double.isFinite(low[i] + high[i]))
                .toArray();
        if (shown.length > 1 && !Arrays.equals(low, high)) {
            Polyline band = Polyline.band(
                    Arrays.stream(shown).mapToDouble(i -> plane.x(xs[i])).toArray(),
                    Arrays.stream(shown)
                            .mapToDouble(i -> y.applyAsDouble(high[i]))
                            .toArray(),
                    Arrays.stream(shown)
                            .mapToDouble(i -> y.applyAsDouble(low[i]))
                            .toArray());
            pen.fill(band, Theme.translucent(ink.colour(pen.theme()), 0.18));
        }
    }

    private void drawLine(Pen pen, Plane plane, DoubleUnaryOperator y, Chart.Links links) {
        int[] shown = IntStream.range(0, xs.length)
                .filter(i -> Double.isFinite(ys[i]))
                .toArray();
        if (shown.length == 0) {
            return;
        }
        Colour colour = ink.colour(pen.theme());
        double[] across = Arrays.stream(shown).mapToDouble(i -> plane.x(xs[i])).toArray();
        double[] up =
                Arrays.stream(shown).mapToDouble(i -> y.applyAsDouble(ys[i])).toArray();
        pen.stroke(
                Polyline.through(across, up),
                new LineStyle(colour, style == Style.DASHED ? 1.3 : 1.7, style == Style.DASHED));
        // A plain line has a marker at its end, which tells it from the others where colour cannot.
        int first = style == Style.MARKED ? 0 : style == Style.LINE ? shown.length - 1 : shown.length;
        for (int i = first; i < shown.length; i++) {
            pen.fill(ink.marker().at(across[i], up[i], 3.2), colour);
            if (!runs.isEmpty()) {
                Trial run = runs.get(shown[i]);
                links.add(Marker.CIRCLE.at(across[i], up[i], 6), run, ink.label() + ": median run, seed " + run.seed());
            }
        }
    }
}
