package paretoscope.view.plot;

import java.util.Arrays;
import java.util.List;
import paretoscope.core.Box;
import paretoscope.problem.TrueFront;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Viewpoint;

/** Two objectives. */
public record FlatPlot(Drawing drawing, List<Scale> scales) implements FrontView.Plot {
    private static final String PLOT = "front";
    private static final double CLOSEST_LINES = 1.6;

    @Override
    public Space draw(Multiples.Cell cell, FrontLayer layer) {

        Pen pen = drawing.pen();
        Viewpoint.Zoom shown = shown();
        Plane plane = Plane.within(
                        cell.area(),
                        scales.get(0).over(shown.horizontal()),
                        scales.get(1).over(shown.vertical()).labelledIf(cell.leadsRow()))
                .noLongerThan(Plane.LONGEST);
        List<Box> boxes = layer.boxes();
        plane.draw(pen, boxes.isEmpty(), List.of());
        drawing.register(PLOT, Picks.Kind.PAN, plane, cell.group());
        pen.clipped(plane.area(), () -> cell.overlay().drawUnder(pen, Space.of(plane, 0, 1)));
        drawBackdrop(plane, layer);
        // Markers give way to the boxes around them.
        Dots dots = new Dots(
                drawing,
                boxes.isEmpty() ? plane.area() : plane.area().top(plane.area().height() / 5));
        dots.drawObjectives(plane, drawing.withFiles(cell.group()), 0, 1, layer, cell.overlay());
        return Space.of(plane, 0, 1);
    }

    public Viewpoint.Zoom shown() {
        return drawing.zoomed(PLOT, scales.get(0).range(), scales.get(1).range());
    }

    /** The layer's grid and the true front. */
    public void drawBackdrop(Plane plane, FrontLayer layer) {
        drawing.pen().clipped(plane.area(), () -> {
            drawGrid(plane, layer);
            layer.drawUnder(drawing.pen(), Space.of(plane, 0, 1));
            drawing.moment().trueFront().ifPresent(front -> drawTrue(plane, front));
        });
    }

    private void drawTrue(Plane plane, TrueFront front) {
        List<Polyline> lines = front.lines().stream()
                .map(line -> Polyline.through(
                        Arrays.stream(line)
                                .mapToDouble(point -> plane.x(point[0]))
                                .toArray(),
                        Arrays.stream(line)
                                .mapToDouble(point -> plane.y(point[1]))
                                .toArray()))
                .toList();
        lines.forEach(drawing.picks()::addTrace);
        drawing.pen().still(plane.area(), List.of(plane, front), pen -> lines.forEach(line -> drawTrue(pen, line)));
    }

    private static void drawTrue(Pen pen, Polyline line) {
        if (line.xs().length == 1) {
            pen.fill(
                    Marker.CIRCLE.at(line.xs()[0], line.ys()[0], 2.6),
                    pen.theme().trueFront());
        } else {
            pen.stroke(line, LineStyle.solid(pen.theme().trueFront(), 1.6));
        }
    }

    /** The closer the lines, the fainter, so that a fine grid stays in the background. */
    private static LineStyle gridLine(FrontLayer layer, double spacing) {
        return LineStyle.solid(Theme.translucent(layer.ink(), Math.min(0.35, 0.1 + 0.025 * spacing)), 0.6);
    }

    private void drawGrid(Plane plane, FrontLayer layer) {
        Pen pen = drawing.pen();
        double[] xs = Arrays.stream(layer.divisions(0, 5000)).map(plane::x).toArray();
        double[] ys = Arrays.stream(layer.divisions(1, 5000)).map(plane::y).toArray();
        if (xs.length > 1 && ys.length > 1) {
            double width = Math.abs(xs[1] - xs[0]);
            double height = Math.abs(ys[0] - ys[1]);
            for (int i = 0; width >= CLOSEST_LINES && i < xs.length; i++) {
                pen.line(xs[i], ys[0], xs[i], ys[ys.length - 1], gridLine(layer, width));
            }
            for (int i = 0; height >= CLOSEST_LINES && i < ys.length; i++) {
                pen.line(xs[0], ys[i], xs[xs.length - 1], ys[i], gridLine(layer, height));
            }
        }
        for (Box box : layer.boxes()) {
            Rect place = plane.between(box.low()[0], box.low()[1], box.high()[0], box.high()[1]);
            pen.fill(place, Theme.translucent(layer.ink(), 0.3));
            // Neighbours would otherwise run together, and could not be counted.
            if (Math.min(place.width(), place.height()) >= 2 * CLOSEST_LINES) {
                pen.stroke(place, LineStyle.solid(Theme.translucent(layer.ink(), 0.6), 0.8));
            }
        }
    }
}
