package paretoscope.view.plot;

import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.IndexSort;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.problem.TrueFront;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.draw.TickLabels;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Coordinates;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Viewpoint;

/** Any number of objectives: an upright axis for each, and a line for each solution. */
final class ParallelPlot implements FrontView.Plot {
    private static final String PLOT = "parallel";
    private static final int TRUE_LINES = 80;
    private static final double LABEL_ROOM = 30;

    private final Drawing drawing;
    private final Pen pen;
    private final List<Scale> scales;
    private final Viewpoint.Zoom zoom;

    /** A zoom stretches every axis alike. */
    ParallelPlot(Drawing drawing, List<Scale> whole) {
        this.drawing = drawing;
        pen = drawing.pen();
        zoom = drawing.zoomed(PLOT, Range.UNIT, Range.UNIT);
        scales = whole.stream().map(scale -> scale.part(zoom.vertical())).toList();
    }

    static LineStyle infeasibleStyle(Theme theme, double opacity) {
        return LineStyle.dashed(Theme.translucent(theme.alert(), opacity), 1);
    }

    static Colour bandColour(Theme theme) {
        return theme.tint(theme.muted(), 0.16);
    }

    @Override
    public Space draw(Multiples.Cell cell, FrontLayer layer) {
        List<Cloud> group = drawing.withFiles(cell.group());
        Rect area = cell.area().inset(6, 10, 20, 30);

        double[] xs = IntStream.range(0, scales.size())
                .mapToDouble(m -> area.x() + area.width() * m / (scales.size() - 1))
                .toArray();
        Space space = new Space.Parallel(area, xs, scales);
        if (area.width() < 20 || area.height() < 20) {
            return space;
        }
        drawing.picks().add(new Picks.Plot(PLOT, Picks.Kind.PAN, area, zoom));
        drawing.registerAxes(PLOT, cell.group(), new Coordinates.Parallel(area, scales));
        drawing.moment()
                .trueFront()
                .ifPresent(front ->
                        pen.still(area.inset(-2), List.of(area, scales, front), own -> drawTrue(own, area, xs, front)));
        cell.overlay().drawUnder(pen, space);
        layer.drawUnder(pen, space);
        long crowd =
                group.stream().mapToLong(cloud -> cloud.population().size()).sum();
        double opacity = PortableMath.clamp(6.5 / Math.sqrt((double) crowd), 0.12, 0.9);
        for (Cloud.Shown line : drawing.points(group)) {
            Colour colour = layer.colourOf(line.owner(), line.member(), pen.theme());
            drawLine(
                    area,
                    xs,
                    line,
                    cell.overlay().colourOf(line.owner(), line.member(), colour),
                    opacity * line.opacity());
        }
        int labelEvery = (int) Math.ceil(LABEL_ROOM / (xs[1] - xs[0]));
        TickLabels labels = new TickLabels(pen);
        for (int m = 0; m < xs.length; m++) {
            drawBrush(area, m, xs[m]);
            drawAxis(area, m, xs[m], layer);
        }
        for (int m = 0; m < xs.length; m += labelEvery) {
            drawTicks(cell.area(), area, m, xs[m], labels);
            drawTitle(cell.area(), area, m, xs[m], labelEvery * (xs[1] - xs[0]));
        }
        for (Drawing.Highlight highlight : drawing.highlightedPoints(group)) {
            Shape line = Polyline.through(xs, ys(area, highlight.solution().objectives()));
            pen.stroke(line, LineStyle.solid(pen.theme().paper(), 5));
            pen.stroke(
                    line,
                    new LineStyle(pen.theme().ink(), 2.2, highlight.member().isEmpty()));
        }
        return space;
    }

    private void drawLine(Rect area, double[] xs, Cloud.Shown line, Colour full, double opacity) {
        Solution solution = line.solution();
        double[] ys = ys(area, solution.objectives());
        Colour colour = Theme.translucent(drawing.colourOf(line.owner(), line.member(), full), opacity);
        pen.zigzag(
                xs,
                ys,
                !solution.isFeasible()
                        ? infeasibleStyle(pen.theme(), opacity)
                        : line.owner().isDominated(line.member()) && !drawing.isVeiled()
                                ? LineStyle.dashed(colour, 0.7)
                                : LineStyle.solid(colour, 1));
        drawing.picks().add(new Picks.Target(line.owner().mark(solution), xs, ys));
        markBeyond(area, xs, solution.objectives(), line.owner().colour(pen.theme()));
    }

    private void drawBrush(Rect area, int objective, double x) {
        Range shown = scales.get(objective).range();
        drawing.picks().add(new Picks.Axis(objective, x, area, shown));
        Range brush = drawing.shortlist().ranges().get(objective);
        if (brush != null) {
            Shape band = Rect.between(
                    x - 6, yAt(area, shown.share(brush.low())), x + 6, yAt(area, shown.share(brush.high())));
            pen.fill(band, Theme.translucent(pen.theme().accent(), 0.25));
            pen.stroke(band, LineStyle.solid(pen.theme().accent(), 1.2));
        }
    }

    /** The outer names move inwards as far as they must to stay in the picture. */
    private void drawTitle(Rect bounds, Rect area, int objective, double x, double spacing) {
        boolean outer = objective == 0 || objective == scales.size() - 1;
        String title =
                pen.fitted(scales.get(objective).title(), outer ? spacing / 2 + 8 : spacing - 12, TextStyle.AXIS);
        double half = pen.width(title, TextStyle.AXIS) / 2;
        pen.text(
                title,
                PortableMath.clamp(x, bounds.x() + half, bounds.right() + 4 - half),
                area.bottom() + 12,
                Pen.CENTRE,
                TextStyle.AXIS,
                pen.theme().ink());
    }

    private static double yAt(Rect area, double share) {
        return area.bottom() - area.height() * PortableMath.clamp(share, 0, 1);
    }

    private double y(Rect area, int objective, double value) {
        return yAt(area, scales.get(objective).share(value));
    }

    private double[] ys(Rect area, double[] point) {
        return IntStream.range(0, point.length)
                .mapToDouble(m -> y(area, m, point[m]))
                .toArray();
    }

    private void markBeyond(Rect area, double[] xs, double[] point, Colour colour) {
        for (int m = 0; m < xs.length; m++) {
            if (!scales.get(m).contains(point[m])) {
                double direction = scales.get(m).share(point[m]) > 1 ? -1 : 1;
                pen.stroke(
                        Marker.chevron(xs[m], y(area, m, point[m]) + 6 * direction, direction * Math.PI / 2, 6),
                        LineStyle.solid(colour, 1.3));
            }
        }
    }

    /** The band between the ideal and the nadir point, with some of the front's own lines. */
    private void drawTrue(Pen pen, Rect area, double[] xs, TrueFront front) {
        Polyline band = Polyline.band(
                xs, ys(area, front.box().low()), ys(area, front.box().high()));
        Theme theme = pen.theme();
        pen.fill(band, theme.tint(theme.muted(), 0.09));
        double[][] points = front.points();
        int[] shown =
                new RandomStream(0, 0).sample(IndexSort.identity(points.length), Math.min(TRUE_LINES, points.length));
        for (int point : shown) {
            pen.zigzag(xs, ys(area, points[point]), LineStyle.solid(theme.tint(theme.muted(), 0.2), 0.8));
        }
    }

    private void drawAxis(Rect area, int objective, double x, FrontLayer layer) {
        Theme theme = pen.theme();
        Scale scale = scales.get(objective);
        pen.line(x, area.y(), x, area.bottom(), LineStyle.solid(theme.muted(), 1));
        for (double division :
                layer.divisions(objective, area.height() / zoom.vertical().span() / 2)) {
            if (scale.contains(division)) {
                double y = y(area, objective, division);
                pen.line(
                        x,
                        y,
                        x + 7,
                        y,
                        LineStyle.solid(
                                Theme.translucent(theme.ink(), layer.ink().opacity()), 0.9));
            }
        }
    }

    /** Long numbers reach across the first axis rather than out of the plot. */
    private void drawTicks(Rect bounds, Rect area, int objective, double x, TickLabels labels) {
        Theme theme = pen.theme();
        Scale scale = scales.get(objective);
        for (Scale.Tick tick : scale.ticks(Math.max(3.5, area.height() / 60))) {
            double y = yAt(area, scale.range().share(tick.position()));
            pen.line(x - 3, y, x, y, LineStyle.solid(theme.muted(), 1));
            double left = Math.max(bounds.x() - 8, x - 6 - labels.widthOf(tick));
            if (labels.claim(tick, left, y)) {
                pen.tag(tick.label(), left, y, Pen.LEFT, TextStyle.TICK, theme.ink());
            }
        }
    }
}
