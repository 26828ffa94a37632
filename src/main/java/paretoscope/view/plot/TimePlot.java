package paretoscope.view.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;
import paretoscope.evidence.Ensemble;
import paretoscope.evidence.Quartiles;
import paretoscope.timeline.Series;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Track;
import paretoscope.view.model.Viewpoint;

/** Lines over the generations of the whole budget, drawn as far as they have been seen. */
public final class TimePlot {

    /** A logarithmic axis shows at most this many decades under its greatest value. */
    private static final double MOST_DECADES = 7;

    /** With less height than this for each, plots stand side by side even if that makes them narrow. */
    private static final double LEAST_STACKED = 90;

    private static final double NARROWEST = 140;

    /** A line with a name to give on hover. The run, if there is one, puts its marker at the line's head. */
    private record Curve(
            String name,
            Series series,
            LineStyle style,
            @Nullable Cloud track) {}

    private record Band(Ensemble.Band seeds, Colour colour) {}

    private final Drawing drawing;
    private final String name;
    private final String heading;
    private final List<Curve> curves = new ArrayList<>();
    private final DoubleSummaryStatistics included = new DoubleSummaryStatistics();
    private final List<Band> bands = new ArrayList<>();

    private Scale.Kind kind = Scale.Kind.LINEAR;
    private double fittedFrom;
    private @Nullable Range fixed;
    private Consumer<Plane> under = plane -> {};

    /** The name keys the plot's zoom and easing. */
    public TimePlot(Drawing drawing, String name, String heading) {
        this.drawing = drawing;
        this.name = name;
        this.heading = heading;
    }

    /** Draws plots side by side or one above the other, whichever suits the area. */
    static void drawAll(List<TimePlot> plots, Rect area) {
        if (drawAlone(plots, area)) {
            return;
        }
        double each = area.width() / plots.size();
        boolean tooFlat = area.height() / plots.size() < LEAST_STACKED && each >= NARROWEST;
        if (tooFlat || (each / 1.5 >= area.height() / plots.size() * 1.1 && each >= 190)) {
            List<Rect> cells = area.columns(plots.size(), 6);
            IntStream.range(0, plots.size()).forEach(i -> plots.get(i).draw(cells.get(i), true));
        } else {
            drawStacked(plots, area);
        }
    }

    /** As {@link Subplot#drawAlone}. */
    static boolean drawAlone(List<TimePlot> plots, Rect area) {
        return plots.size() > 1
                && Subplot.drawAlone(
                        plots.get(0).drawing,
                        plots.stream().map(TimePlot::asSubplot).toList(),
                        area);
    }

    public Subplot asSubplot() {
        return new Subplot(name, heading, area -> draw(area, true));
    }

    /** One above the other, with the generations labelled once. */
    public static List<Plane> drawStacked(List<TimePlot> plots, Rect area) {
        double labels = 30;
        List<Rect> cells = area.inset(0, 0, labels, 0).rows(plots.size(), 5);
        List<Plane> planes = new ArrayList<>();
        for (int i = 0; i < plots.size(); i++) {
            boolean last = i == plots.size() - 1;
            planes.add(plots.get(i).draw(cells.get(i).inset(0, 0, last ? -labels : 0, 0), last));
        }
        return planes;
    }

    public TimePlot marked(Scale.Kind how) {
        kind = how;
        return this;
    }

    /** Lets the first quarter of what has been seen run off the axis, where it would flatten all the rest. */
    TimePlot fittedToLater() {
        fittedFrom = curves.stream()
                .map(Curve::series)
                .filter(series -> series.size() > 0)
                .mapToDouble(series -> Math.floor(series.generations()[series.size() - 1] / 4))
                .min()
                .orElse(0);
        return this;
    }

    /** Keeps a value on the axis. */
    public TimePlot including(double value) {
        included.accept(value);
        return this;
    }

    public TimePlot fixedTo(Range range) {
        fixed = range;
        return this;
    }

    /** Draws more into the plot, under the cursor and the marks of edits. */
    public TimePlot filledBy(Consumer<Plane> filling) {
        under = filling;
        return this;
    }

    /** A run's main line, whose current value the heading shows. The seeds' band is of the series that has the plot's name. */
    public TimePlot add(Track track, Series series) {
        return add(track, series, name, DoubleUnaryOperator.identity());
    }

    /** The same for a series of any name. The change applies to the line and to the seeds. */
    public TimePlot add(Track track, Series given, String seriesName, DoubleUnaryOperator change) {
        Series series = given.map(change);
        Bands.ensembleOf(drawing, track)
                .ifPresent(ensemble ->
                        bands.add(new Band(ensemble.band(seriesName, change), track.colour(drawing.theme()))));
        curves.add(new Curve(track.label(), series, LineStyle.solid(track.colour(drawing.theme()), 1.8), track));
        return this;
    }

    /** A log's line, which has no seeds. */
    TimePlot addLog(Cloud log, Series series) {
        curves.add(new Curve(log.label(), series, LineStyle.solid(log.colour(drawing.theme()), 1.8), log));
        return this;
    }

    public TimePlot add(String label, Series series, LineStyle style) {
        curves.add(new Curve(label, series, style, null));
        return this;
    }

    /** A level that holds for the whole run. */
    public TimePlot addLevel(String label, double value, LineStyle style) {
        return add(
                label, new Series(new double[] {0, drawing.setup().generations()}, new double[] {value, value}), style);
    }

    public Plane draw(Rect area, boolean withGenerations) {
        int cursor = drawing.moment().generation();
        Pen pen = drawing.pen();
        Range vertical = fixed != null ? fixed : drawing.easing().ease(name, wanted());
        Viewpoint.Zoom zoom =
                drawing.zoomed(name, new Range(0, Math.max(1, drawing.setup().generations())), vertical);
        Plane plane = Plane.within(
                heading.isEmpty() ? area : drawHeading(area),
                new Scale(zoom.horizontal(), Scale.Kind.WHOLE, "generation").labelledIf(withGenerations),
                new Scale(zoom.vertical(), kind, ""));
        plane.draw(pen, true, List.of());
        pen.clipped(plane.area(), () -> bands.forEach(band -> drawBand(plane, band)));
        List<Plane.Line> lines = curves.stream()
                .filter(curve -> curve.series().size() > 0)
                .map(curve -> lineOf(curve, plane))
                .toList();
        plane.drawLines(pen, lines);
        lines.forEach(line -> drawing.picks()
                .addTrace(Polyline.through(
                        Arrays.stream(line.xs()).map(plane::x).toArray(),
                        Arrays.stream(line.ys()).map(plane::y).toArray())));
        under.accept(plane);
        double now = plane.x(cursor);
        // What lies beyond the cursor has been seen before, and is veiled.
        if (curves.stream()
                .anyMatch(curve -> curve.track() != null
                        && curve.series().indexAt(cursor) < curve.series().size() - 1)) {
            pen.clipped(
                    plane.area().inset(-1, -2, 1, 1),
                    () -> pen.fill(
                            plane.area().inset(-2, -2, 0, now - plane.area().x()),
                            Theme.translucent(pen.theme().paper(), 0.42)));
        }
        pen.clipped(plane.area().inset(-4), () -> {
            pen.line(
                    now,
                    plane.area().y(),
                    now,
                    plane.area().bottom(),
                    LineStyle.solid(Theme.translucent(pen.theme().muted(), 0.5), 1));
            EditMarks.draw(drawing, plane);
            curves.forEach(curve -> drawHead(plane, curve));
        });

        drawing.register(name, Picks.Kind.TIME, plane);
        drawing.picks()
                .addNote(
                        plane.area(),
                        x -> valuesAt(Math.rint(zoom.horizontal()
                                .at((x - plane.area().x()) / plane.area().width()))));
        return plane;
    }

    private double position(double value) {
        return kind == Scale.Kind.LOG ? Math.log10(Math.max(value, 1e-300)) : value;
    }

    private Range wanted() {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        values.combine(included);
        curves.forEach(curve -> Arrays.stream(curve.series().values())
                .skip(Math.max(0, curve.series().indexAt(fittedFrom)))
                .filter(value -> kind != Scale.Kind.LOG || value > 0)
                .forEach(values));
        bands.stream()
                .flatMap(band -> band.seeds().quartiles().stream()
                        .skip(Arrays.stream(band.seeds().generations())
                                .filter(generation -> generation < fittedFrom)
                                .count()))
                .flatMapToDouble(middle -> DoubleStream.of(middle.low(), middle.high()))
                .filter(value -> Double.isFinite(value) && (kind != Scale.Kind.LOG || value > 0))
                .forEach(values);
        if (values.getCount() == 0) {
            return Range.UNIT;
        }
        double high = position(values.getMax());
        double low = kind == Scale.Kind.LOG
                ? PortableMath.clamp(position(values.getMin()), high - MOST_DECADES, high - 0.3)
                : values.getMin();
        return new Range(low, kind == Scale.Kind.WHOLE ? Math.max(high, low + 2) : high).padded(0.05, 0.07);
    }

    /** Keeps the least and greatest value of each unit of width, which is all that can be seen. */
    private Plane.Line lineOf(Curve curve, Plane plane) {
        Series series = curve.series();
        IntStream.Builder extremes = IntStream.builder();
        int next = 0;
        while (next < series.size()) {
            double column = Math.floor(plane.x(series.generations()[next]));
            int least = next;
            int greatest = next;
            for (; next < series.size() && Math.floor(plane.x(series.generations()[next])) == column; next++) {
                least = series.values()[next] < series.values()[least] ? next : least;
                greatest = series.values()[next] > series.values()[greatest] ? next : greatest;
            }
            int later = Math.max(least, greatest);
            extremes.add(Math.min(least, greatest));
            if (least != greatest) {
                extremes.add(later);
            }
            if (next == series.size() && later < next - 1) {
                extremes.add(next - 1);
            }
        }
        int[] shown = extremes.build().toArray();
        return new Plane.Line(
                Arrays.stream(shown).mapToDouble(i -> series.generations()[i]).toArray(),
                Arrays.stream(shown)
                        .mapToDouble(i -> onAxis(plane, series.values()[i]))
                        .toArray(),
                curve.style());
    }

    /** A value that the axis has not yet made room for is drawn along its edge, as is zero on a logarithmic one. */
    private double onAxis(Plane plane, double value) {
        Range range = plane.vertical().range();
        double beyond = drawing.selection().viewpoint().isZoomed(name) ? 20 : -0.005;
        return PortableMath.clamp(position(value), range.at(-beyond), range.at(1 + beyond));
    }

    private void drawBand(Plane plane, Band band) {
        Function<ToDoubleFunction<Quartiles>, double[]> heights = which -> band.seeds().quartiles().stream()
                .mapToDouble(which)
                .map(value -> Double.isFinite(value) ? plane.y(onAxis(plane, value)) : Double.NaN)
                .toArray();
        Bands.draw(
                drawing.pen(),
                Arrays.stream(band.seeds().generations()).mapToDouble(plane::x).toArray(),
                heights.apply(Quartiles::low),
                heights.apply(Quartiles::median),
                heights.apply(Quartiles::high),
                band.colour());
    }

    /** Returns the room under it. */
    private Rect drawHeading(Rect area) {
        return Readouts.draw(
                drawing.pen(),
                area,
                heading,
                curves.stream()
                        .flatMap(curve -> Stream.ofNullable(curve.track())
                                .map(track -> new Readouts.Value(
                                        track,
                                        curve.series().valueAt(drawing.moment().generation()))))
                        .sorted(Comparator.comparingInt(value -> value.track().index()))
                        .toList());
    }

    private void drawHead(Plane plane, Curve curve) {
        int last = curve.series().indexAt(drawing.moment().generation());
        if (curve.track() != null && last >= 0) {
            Shape head = curve.track()
                    .marker()
                    .at(
                            plane.x(curve.series().generations()[last]),
                            plane.y(onAxis(plane, curve.series().values()[last])),
                            3.2);
            drawing.pen().fill(head, curve.style().colour());
        }
    }

    private String valuesAt(double generation) {
        if (generation < 0) {
            return "";
        }
        return "generation " + Numbers.grouped((long) generation)
                + curves.stream()
                        .filter(curve -> !curve.name().isEmpty()
                                && Double.isFinite(curve.series().valueAt(generation)))
                        .filter(curve -> generation
                                <= Math.max(
                                        drawing.moment().generation(),
                                        curve.series()
                                                .generations()[curve.series().size() - 1]))
                        .map(curve -> "\n" + curve.name() + ": "
                                + Numbers.rounded(curve.series().valueAt(generation), 5))
                        .collect(Collectors.joining());
    }
}
