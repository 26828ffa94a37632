package paretoscope.view.evidence;

import java.util.Optional;
import java.util.stream.IntStream;
import paretoscope.core.Numbers;
import paretoscope.evidence.Advice;
import paretoscope.evidence.Quartiles;
import paretoscope.evidence.Response;
import paretoscope.evidence.ResponseAxis;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.model.Picks;
import paretoscope.view.plot.Drawing;

/** What a response's curve and its heat map share: axes on which the values tried are evenly spaced, and their clicks. */
abstract class ResponsePlot {

    final Drawing drawing;
    final Response response;

    ResponsePlot(Drawing drawing, Response response) {
        this.drawing = drawing;
        this.response = response;
    }

    abstract void explain(Legend legend);

    abstract void draw(Rect area);

    /** Each value has a stretch of width 1 around its index. */
    static Range rangeOf(ResponseAxis axis) {
        return new Range(-0.5, axis.values().size() - 0.5);
    }

    /** Where the run's own value lies on an axis. */
    final double placeNow(int axis) {
        return response.axes()
                .get(axis)
                .placeOf(drawing.setup()
                        .runs()
                        .get(response.run())
                        .settingsFor(response.after() + 1)
                        .get(response.keys().get(axis)));
    }

    /** The values and the parameter's name under a plot. Where they would collide, only some are written. */
    final void labelAcross(Rect plot) {
        Pen pen = drawing.pen();
        ResponseAxis axis = response.axes().get(0);
        int count = axis.values().size();
        double each = plot.width() / count;
        double widest = IntStream.range(0, count)
                .mapToDouble(i -> pen.width(axis.textOf(i), TextStyle.TICK))
                .max()
                .orElse(0);
        int every = axis.isOrdered() ? (int) Math.ceil((widest + 6) / Math.max(1, each)) : 1;
        for (int i = 0; i < count; i += every) {
            pen.text(
                    pen.fitted(axis.textOf(i), each * every - 3, TextStyle.TICK),
                    plot.x() + (i + 0.5) * each,
                    plot.bottom() + 11,
                    Pen.CENTRE,
                    TextStyle.TICK,
                    pen.theme().muted());
        }
        pen.text(
                pen.fitted(axis.name(), plot.width(), TextStyle.LABEL),
                plot.centreX(),
                plot.bottom() + 25,
                Pen.CENTRE,
                TextStyle.LABEL,
                pen.theme().ink());
    }

    final void offer(Response.Cell cell, Rect area) {
        Quartiles middle = cell.quartiles();
        int seeds = cell.values().length;
        boolean taken = Math.round(placeNow(0)) == cell.column()
                && (response.axes().size() == 1 || Math.round(placeNow(1)) == cell.row());
        drawing.picks()
                .add(new Picks.Offer(
                        area,
                        cell.name()
                                + (seeds == 0
                                        ? ""
                                        : "\nmedian " + ResultAxis.textOf(middle.median()) + " of "
                                                + Numbers.counted(seeds, "seed") + "\nmiddle half "
                                                + ResultAxis.textOf(middle.low()) + " to "
                                                + ResultAxis.textOf(middle.high()))
                                + "\nClick to take it",
                        taken,
                        new Picks.TakeValues(cell.tweak())));
    }

    /** The best, once some other is clearly worse. */
    final Optional<Response.Cell> best() {
        return response.advice().filter(Advice::isTelling).map(Advice::best);
    }

    final LineStyle nowStyle() {
        return LineStyle.solid(drawing.theme().accent(), 1.6);
    }
}
