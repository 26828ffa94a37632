package paretoscope.view.evidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import paretoscope.core.Numbers;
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
import paretoscope.view.plot.Drawing;

/** The response to two parameters: a cell for each pair of values, the brighter the better its median. */
final class ResponseMap extends ResponsePlot {

    ResponseMap(Drawing drawing, Response response) {
        super(drawing, response);
    }

    @Override
    void explain(Legend legend) {
        Theme theme = drawing.theme();
        String scale = "median " + response.indicator().lowerTitle() + ", worst to best";
        legend.ramp(share -> theme.ramp(share, false), scale, scale)
                .sign(
                        (pen, x, y) -> pen.stroke(new Rect(x - 5, y - 4, 10, 8), frameStyle(false)),
                        10,
                        "could be the best")
                .sign((pen, x, y) -> drawNow(x, y), 10, "values now");
    }

    private LineStyle frameStyle(boolean best) {
        return LineStyle.solid(drawing.theme().ink(), best ? 2.6 : 1.1);
    }

    @Override
    void draw(Rect area) {
        Pen pen = drawing.pen();
        ResponseAxis up = response.axes().get(1);
        double names = Math.min(
                area.width() * 0.25,
                IntStream.range(0, response.rows())
                        .mapToDouble(row -> pen.width(up.textOf(row), TextStyle.TICK))
                        .max()
                        .orElse(0));
        Plane plane = Plane.at(
                area.inset(4, 6, 33, names + 26),
                Scale.linear(rangeOf(response.axes().get(0)), ""),
                Scale.linear(rangeOf(up), ""));
        labelAcross(plane.area());
        for (int row = 0;
                row < response.rows();
                row += (int) Math.ceil(
                        12 * response.rows() / Math.max(1, plane.area().height()))) {
            pen.text(
                    pen.fitted(up.textOf(row), names + 1, TextStyle.TICK),
                    plane.area().x() - 5,
                    plane.y(row),
                    Pen.RIGHT,
                    TextStyle.TICK,
                    pen.theme().muted());
        }
        pen.upwardText(
                pen.fitted(up.name(), plane.area().height() + 20, TextStyle.LABEL),
                area.x() + 6,
                plane.area().centreY(),
                TextStyle.LABEL,
                pen.theme().ink());
        double[] medians = response.cells().stream()
                .mapToDouble(cell -> cell.quartiles().median())
                .toArray();
        ResultAxis results = ResultAxis.over(response.indicator(), Arrays.stream(medians), "");
        for (int i = 0; i < medians.length; i++) {
            Response.Cell cell = response.cells().get(i);
            Rect place = plane.between(cell.column() - 0.5, cell.row() - 0.5, cell.column() + 0.5, cell.row() + 0.5);
            drawCell(cell, place.inset(1.5), medians[i], results);
            offer(cell, place);
        }
        // Beside the cell's number, not on it.
        drawNow(plane.x(placeNow(0)), plane.y(placeNow(1) - 0.33));
    }

    private void drawCell(Response.Cell cell, Rect place, double median, ResultAxis results) {
        Pen pen = drawing.pen();
        if (Double.isNaN(median)) {
            pen.fill(place, pen.theme().grid());
            return;
        }
        double share = results.merit(median);
        pen.fill(place, pen.theme().ramp(share, false));
        String text = Double.isFinite(median) ? Numbers.rounded(median, 4).replace('-', '−') : "none";
        if (pen.width(text, TextStyle.TICK) < place.width() - 4 && place.height() > 13) {
            pen.text(
                    text,
                    place.centreX(),
                    place.centreY(),
                    Pen.CENTRE,
                    TextStyle.TICK,
                    share > 0.42 ? Colour.BLACK : Colour.WHITE);
        }
        if (best().isPresent() && !response.isBeaten(cell)) {
            pen.stroke(place, frameStyle(best().get().equals(cell)));
        }
    }

    private void drawNow(double x, double y) {
        drawing.pen().fill(Marker.TRIANGLE.at(x, y, 5), drawing.theme().paper());
        drawing.pen().fill(Marker.TRIANGLE.at(x, y, 3.4), drawing.theme().accent());
    }
}
