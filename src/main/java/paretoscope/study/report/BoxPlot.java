package paretoscope.study.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.statistics.Samples;
import paretoscope.study.report.page.Chart;
import paretoscope.study.report.page.Digits;
import paretoscope.study.report.page.Ink;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.Theme;

/** A box from quartile to quartile for each entrant, with whiskers of at most 1.5 boxes and a mark for every run. */
record BoxPlot(Results results, InstanceResults instance, int criterion) {
    private static final int ROW_HEIGHT = 30;
    private static final double HALF_BOX = 0.3;

    Chart chart() {
        List<Integer> entrants = results.entrantsOn(instance, criterion);
        int count = entrants.size();
        Scale values = Chart.around(
                entrants.stream().flatMapToDouble(entrant -> Arrays.stream(instance.sample(entrant, criterion))),
                Scale.Kind.LINEAR,
                "");
        Chart.Marks marks = (pen, plane, links) ->
                IntStream.range(0, count).forEach(row -> draw(pen, plane, links, entrants.get(row), count - row));
        return new Chart(results.heading(criterion), values, Scale.linear(new Range(0.4, count + 0.6), ""), marks)
                .namingRows(IntStream.range(0, count)
                        .mapToObj(row -> new Scale.Tick(
                                count - row,
                                results.inks().get(entrants.get(row)).shortLabel()))
                        .toList())
                .sized(Chart.WIDTH, 50 + ROW_HEIGHT * Math.max(2, count));
    }

    private void draw(Pen pen, Plane plane, Chart.Links links, int entrant, double row) {
        Ink ink = results.inks().get(entrant);
        Colour colour = ink.colour(pen.theme());
        double[] sample = instance.sample(entrant, criterion);
        double lower = Samples.quantile(sample, 0.25);
        double upper = Samples.quantile(sample, 0.75);
        if (sample.length > 1 && Double.isFinite(lower + upper)) {
            double reach = 1.5 * (upper - lower);
            DoubleSummaryStatistics whiskers = Arrays.stream(sample)
                    .filter(value -> value >= lower - reach && value <= upper + reach)
                    .summaryStatistics();
            LineStyle thin = LineStyle.solid(colour, 1);
            pen.line(plane.x(whiskers.getMin()), plane.y(row), plane.x(whiskers.getMax()), plane.y(row), thin);
            Shape box = plane.between(lower, row - HALF_BOX, upper, row + HALF_BOX);
            pen.fill(box, pen.theme().tint(colour, 0.16));
            pen.stroke(box, thin);
            double median = plane.x(Samples.median(sample));
            pen.line(median, plane.y(row - HALF_BOX), median, plane.y(row + HALF_BOX), LineStyle.solid(colour, 2.4));
        }
        for (Score score : instance.scores().get(entrant)) {
            double value = score.values()[criterion];
            if (Double.isFinite(value)) {
                // Steps of the golden ratio spread any number of seeds evenly across the box.
                double y = plane.y(row + 1.5 * HALF_BOX * ((0.5 + (score.trial().seed() - 1) * 0.618) % 1 - 0.5));
                pen.fill(ink.marker().at(plane.x(value), y, 2.2), Theme.translucent(colour, 0.75));
                links.add(
                        Marker.CIRCLE.at(plane.x(value), y, 4),
                        score.trial(),
                        ink.label() + ", seed " + score.trial().seed() + ": " + Digits.significant(value, 6));
            }
        }
    }
}
