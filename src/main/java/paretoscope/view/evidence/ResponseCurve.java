package paretoscope.view.evidence;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import paretoscope.evidence.Quartiles;
import paretoscope.evidence.Response;
import paretoscope.evidence.ResponseAxis;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Track;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.plot.Bands;
import paretoscope.view.plot.Drawing;

/** The response to one parameter: the median and the middle half of the seeds at each value, over the seeds themselves. */
final class ResponseCurve extends ResponsePlot {

    private final Colour colour;

    ResponseCurve(Drawing drawing, Response response, Track track) {
        super(drawing, response);
        colour = track.colour(drawing.theme());
    }

    @Override
    void explain(Legend legend) {
        Bands.explain(legend, drawing.theme())
                .line(nowStyle(), "value now")
                .hollow(Marker.CIRCLE, colour, "reliably behind")
                .note(ResultAxis.direction(response.indicator()));
    }

    @Override
    void draw(Rect area) {
        Pen pen = drawing.pen();
        ResponseAxis axis = response.axes().get(0);
        List<Response.Cell> known = response.cells().stream()
                .filter(cell -> cell.values().length > 0)
                .toList();
        List<Quartiles> middles = known.stream().map(Response.Cell::quartiles).toList();

        ResultAxis results = ResultAxis.overBands(
                response.indicator(), middles, "final " + response.indicator().lowerTitle());
        Viewpoint.Zoom zoom =
                drawing.zoomed(plotName(), rangeOf(axis), results.scale().range());
        ResultAxis shown = new ResultAxis(response.indicator(), results.scale().over(zoom.vertical()));
        Plane plane = Plane.at(
                area.inset(6, 10, 33, Plane.TITLED_MARGIN + 6),
                new Scale(rangeOf(axis), Scale.Kind.WHOLE, "").labelledIf(false),
                shown.scale());
        plane.draw(pen, true, List.of());
        labelAcross(plane.area());
        drawing.register(plotName(), Picks.Kind.PAN, plane);
        DoubleUnaryOperator heightOf =
                value -> plane.area().bottom() - plane.area().height() * shown.share(value);
        Function<ToDoubleFunction<Quartiles>, double[]> heights =
                which -> middles.stream().mapToDouble(which).map(heightOf).toArray();
        double[] xs = known.stream().mapToDouble(cell -> plane.x(cell.column())).toArray();
        double[] lows = heights.apply(Quartiles::low);
        double[] medians = heights.apply(Quartiles::median);
        double[] highs = heights.apply(Quartiles::high);
        double half = Math.min(22, plane.area().width() / axis.values().size() * 0.3);
        if (axis.isOrdered() && known.size() > 1) {
            Bands.draw(pen, xs, lows, medians, highs, colour);
        }
        double now = plane.x(placeNow(0));
        pen.line(now, plane.area().y(), now, plane.area().bottom(), nowStyle());
        for (int i = 0; i < known.size(); i++) {
            if (!axis.isOrdered()) {
                Bands.draw(
                        pen,
                        new double[] {xs[i] - half, xs[i] + half},
                        twice(lows[i]),
                        twice(medians[i]),
                        twice(highs[i]),
                        colour);
            }
            drawCell(known.get(i), xs[i], medians[i], heightOf);
        }
        response.cells()
                .forEach(cell -> offer(
                        cell,
                        Rect.between(
                                plane.x(cell.column() - 0.5),
                                plane.area().y(),
                                plane.x(cell.column() + 0.5),
                                plane.area().bottom())));
    }

    /** A zoom suits one indicator only. */
    private String plotName() {
        return "response-" + response.indicator().id();
    }

    private static double[] twice(double value) {
        return new double[] {value, value};
    }

    private void drawCell(Response.Cell cell, double x, double y, DoubleUnaryOperator heightOf) {
        Pen pen = drawing.pen();
        double[] values = cell.values();
        for (int seed = 0; seed < values.length; seed++) {
            if (Double.isFinite(values[seed])) {
                pen.marker(
                        Marker.CIRCLE,
                        x + 10 * (seed * 0.618 % 1 - 0.5),
                        heightOf.applyAsDouble(values[seed]),
                        1.4,
                        Theme.translucent(colour, 0.4));
            }
        }
        pen.marker(Marker.CIRCLE, x, y, 4.2, colour);
        if (response.isBeaten(cell)) {
            pen.marker(Marker.CIRCLE, x, y, 2.9, pen.theme().paper());
        }
        if (best().filter(cell::equals).isPresent()) {
            pen.stroke(Marker.CIRCLE.at(x, y, 7.5), LineStyle.solid(pen.theme().ink(), 1.5));
            pen.tag(
                    "best",
                    x,
                    y + (response.indicator().higherIsBetter() ? 17 : -17),
                    Pen.CENTRE,
                    TextStyle.HEADING,
                    pen.theme().ink());
        }
    }
}
