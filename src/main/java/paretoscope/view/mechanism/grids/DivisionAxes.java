package paretoscope.view.mechanism.grids;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import paretoscope.algorithm.gde.GridDecision;
import paretoscope.core.PortableMath;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Track;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.plot.Drawing;

/**
 * For three objectives or more: each grid as a line through its divisions, which ends at its count of boxes. The region
 * with about N boxes has too many dimensions to draw, so a ribbon shows the part with the proportions of the best grid.
 */
final class DivisionAxes {
    private static final int RAY_STEPS = 120;

    private final Drawing drawing;
    private final Pen pen;
    private final Track track;
    private final ScoredGrids scored;
    private final GridHistory history;
    private final Plane divisions;
    private final Plane boxes;
    private final double[] xs;

    DivisionAxes(Drawing drawing, Track track, ScoredGrids scored, GridHistory history, Rect area) {
        this.drawing = drawing;
        this.track = track;
        this.scored = scored;
        this.history = history;
        pen = drawing.pen();
        Rect inner = area.inset(5, 58, 32, 34);
        Range whole = drawing.easing()
                .ease(
                        DivisionPlane.PLOT,
                        new Range(Math.log10(1.6), Math.log10(1.2 * Math.max(100, history.mostDivisions()))));
        Viewpoint.Zoom zoom = drawing.zoomed(DivisionPlane.PLOT, Range.UNIT, whole);
        Scale across = Scale.linear(new Range(0, scored.objectives()), "");
        divisions = Plane.at(inner, across, new Scale(zoom.vertical(), Scale.Kind.LOG, ""));
        boxes = Plane.at(
                inner, across, Scale.linear(new Range(0, 2.0 * scored.grids().wanted()), ""));
        xs = IntStream.range(0, scored.objectives()).mapToDouble(divisions::x).toArray();
    }

    void draw() {
        Rect area = divisions.area();
        drawing.register(DivisionPlane.PLOT, Picks.Kind.PAN, divisions);
        drawAxes();
        pen.clipped(area.inset(-5, -7, -1, -7), () -> {
            drawRibbon();
            drawTrails();
            Colour colour = track.colour(pen.theme());
            LineStyle member = LineStyle.solid(
                    Theme.translucent(colour, scored.size() > 30 ? 0.3 : 0.85), scored.size() > 30 ? 1 : 1.4);
            IntStream.range(0, scored.size()).forEach(each -> drawMember(each, member));
            scored.birth().ifPresent(this::drawBirth);
            ScoredGrids.chosen(drawing, track)
                    .ifPresent(chosen ->
                            drawMember(chosen, LineStyle.solid(pen.theme().accent(), 3)));
        });
    }

    private void drawAxes() {
        Theme theme = pen.theme();
        Rect area = divisions.area();
        double last = xs[xs.length - 1];
        List<Scale.Tick> ticks = divisions.vertical().ticksUpwards(area.height() * 1.4);
        for (Scale.Tick tick : ticks) {
            double y = divisions.y(tick.position());
            pen.line(area.x(), y, last, y, LineStyle.solid(theme.grid(), 1));
        }
        divisions.labelUpwards(pen, ticks, area.x() - 8);
        double spacing = area.width() / xs.length;
        int every = (int) Math.ceil(22 / Math.max(1, spacing));
        for (int m = 0; m < xs.length; m++) {
            pen.rule(xs[m], area.y(), xs[m], area.bottom(), theme.axis(), 1);
            if (m % every == 0) {
                String name = pen.fitted(
                        Scale.typeset(drawing.terms().objective(m)),
                        Math.min(76, every * spacing - 2),
                        TextStyle.LABEL);
                pen.text(name, xs[m], area.bottom() + 10, Pen.CENTRE, TextStyle.LABEL, theme.ink());
            }
        }
        pen.text(
                pen.fitted("divisions of each objective", last - area.x() + 70, TextStyle.LABEL),
                (area.x() + last) / 2,
                area.bottom() + 24,
                Pen.CENTRE,
                TextStyle.LABEL,
                theme.ink());
        int wanted = scored.grids().wanted();
        pen.rule(area.right(), area.y(), area.right(), area.bottom(), theme.axis(), 1);
        pen.text("boxes", area.right() - 8, area.bottom() + 10, Pen.LEFT, TextStyle.LABEL, theme.ink());
        pen.text("0", area.right() + 8, area.bottom() - 4, Pen.LEFT, TextStyle.TICK, theme.muted());
        pen.text(String.valueOf(2 * wanted), area.right() + 8, area.y() + 2, Pen.LEFT, TextStyle.TICK, theme.muted());
        pen.text(
                "N = " + wanted, area.right() + 8, boxes.y(wanted), Pen.LEFT, TextStyle.HEADING, GridSigns.goal(theme));
    }

    private void drawRibbon() {
        int[] shape = scored.grids().divisions();
        IntSummaryStatistics ends = Arrays.stream(shape).summaryStatistics();
        // From where every axis has the fewest divisions that a grid may have, to where the first leaves the plot.
        Range factors = new Range(
                Math.log(2.0 / ends.getMax()), Math.log(Math.max(2, 2.0 * history.mostDivisions() / ends.getMax())));
        DoubleFunction<double[]> ray = share -> Arrays.stream(shape)
                .mapToDouble(count -> Math.max(2, count * Math.exp(factors.at(share))))
                .toArray();
        FitRegion.Stretch stretch = FitRegion.along(scored, ray, RAY_STEPS);
        int wanted = scored.grids().wanted();
        double right = divisions.area().right();
        double fewest = boxes.y(wanted - scored.tolerance());
        double most = boxes.y(wanted + scored.tolerance());
        Colour goal = GridSigns.goal(pen.theme());
        if (stretch.enters() < 1 && stretch.leaves() > 0) {
            // Wide enough to be seen beside the lines that lie on it.
            Polyline ribbon = Polyline.band(
                    withLast(xs, right),
                    withLast(
                            Arrays.stream(ray.apply(stretch.enters()))
                                    .map(count -> yOf(count) + 4)
                                    .toArray(),
                            fewest),
                    withLast(
                            Arrays.stream(ray.apply(stretch.leaves()))
                                    .map(count -> yOf(count) - 4)
                                    .toArray(),
                            most));
            pen.fill(ribbon, GridSigns.goalWash(pen.theme()));
            pen.stroke(ribbon, LineStyle.solid(Theme.translucent(goal, 0.6), 0.8));
        }
        pen.fill(Rect.between(right, fewest, right + 5, most), goal);
    }

    /** Each earlier grid once, and fainter the more there are. */
    private void drawTrails() {
        Colour colour = track.colour(pen.theme());
        Map<String, int[]> earlier = new LinkedHashMap<>();
        IntStream.range(0, scored.size())
                .forEach(member -> history.trailOf(member).forEach(grid -> earlier.put(Arrays.toString(grid), grid)));
        LineStyle trail =
                LineStyle.solid(Theme.translucent(colour, PortableMath.clamp(9.0 / earlier.size(), 0.04, 0.2)), 0.8);
        earlier.values().forEach(grid -> pen.zigzag(xs, ysOf(grid), trail));
        for (int[] first : history.states().get(0).grids()) {
            for (int m = 0; m < xs.length; m++) {
                pen.marker(
                        Marker.CIRCLE,
                        xs[m],
                        yOf(first[m]),
                        2.2,
                        LineStyle.solid(Theme.translucent(colour, scored.size() > 30 ? 0.3 : 0.7), 1));
            }
        }
    }

    private void drawMember(int member, LineStyle style) {
        double[] ys = drawLine(scored.grids().grids()[member], scored.grids().occupied()[member], style);
        double[] knots = withLast(xs, divisions.area().right());
        for (int i = 0; i < knots.length; i++) {
            pen.marker(track.marker(), knots[i], ys[i], 2 * Math.min(1.4, style.width()), style.colour());
            if (divisions.area().inset(-2).contains(knots[i], ys[i])) {
                scored.offer(drawing, track, member, new Rect(knots[i] - 6, ys[i] - 3, 12, 6));
            }
        }
    }

    private void drawBirth(GridDecision.Evolved birth) {
        double right = divisions.area().right();
        for (int parent : new int[] {birth.first(), birth.second()}) {
            drawLine(birth.grids()[parent], birth.occupied()[parent], GridSigns.parentStyle(pen.theme()));
        }
        if (birth.replaced()) {
            drawLine(
                    birth.grids()[birth.worst()],
                    birth.occupied()[birth.worst()],
                    LineStyle.solid(pen.theme().alert(), 0.9));
        }
        double[] ys =
                drawLine(birth.child(), birth.childOccupied(), LineStyle.solid(GridSigns.birth(pen.theme()), 1.4));
        if (birth.replaced()) {
            GridSigns.child(pen, right, ys[xs.length]);
        }
        GridSigns.dropped(
                pen, right, boxes.y(birth.replaced() ? birth.occupied()[birth.worst()] : birth.childOccupied()), 4);
    }

    /** Returns its heights. */
    private double[] drawLine(int[] grid, int count, LineStyle style) {
        double[] ys = withLast(ysOf(grid), boxes.y(count));
        pen.zigzag(withLast(xs, divisions.area().right()), ys, style);
        return ys;
    }

    private double[] ysOf(int[] grid) {
        return Arrays.stream(grid).mapToDouble(this::yOf).toArray();
    }

    private double yOf(double count) {
        return divisions.y(Math.log10(count));
    }

    private static double[] withLast(double[] values, double last) {
        double[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }
}
