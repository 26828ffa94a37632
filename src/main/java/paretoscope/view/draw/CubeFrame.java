package paretoscope.view.draw;

import java.util.List;
import paretoscope.core.Box;
import paretoscope.core.PortableMath;

/** The three far walls of the 3D view, with their grid, ticks and axis names. */
public final class CubeFrame {
    private static final Box CUBE = new Box(new double[3], new double[] {1, 1, 1});

    private final Pen pen;
    private final Projection projection;
    private final List<Scale> scales;
    private final TickLabels labels;

    public CubeFrame(Pen pen, Projection projection, List<Scale> scales) {
        this.pen = pen;
        this.projection = projection;
        this.scales = scales;
        labels = new TickLabels(pen);
    }

    public void drawWalls() {
        Theme theme = pen.theme();
        for (int wall = 0; wall < 3; wall++) {
            pen.fillRoughly(
                    projection.face(CUBE, wall, far(wall)),
                    theme.tint(theme.muted(), wall == 2 ? 0.085 : 0.03 + 0.025 * wall));
        }
        LineStyle grid = LineStyle.solid(theme.tint(theme.muted(), 0.2), 0.8);
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            for (Scale.Tick tick : ticks(axis)) {
                double[] corner = {far(0), far(1), far(2)};
                corner[axis] = scales.get(axis).range().share(tick.position());
                projection.trace(
                        pen, grid, with(corner, next, 1 - far(next)), corner, with(corner, last, 1 - far(last)));
            }
            double[] back = {far(0), far(1), far(2)};
            double[] beside = with(back, next, 1 - far(next));
            projection.trace(
                    pen,
                    LineStyle.solid(theme.tint(theme.muted(), 0.3), 0.8),
                    back,
                    beside,
                    with(beside, last, 1 - far(last)),
                    with(back, last, 1 - far(last)),
                    back);
        }
    }

    /** The names stay within the area. */
    public void drawAxes() {
        drawAxis(0, new double[] {0, projection.nearEnd(1), far(2)});
        drawAxis(1, new double[] {projection.nearEnd(0), 0, far(2)});
        double[] one = {projection.nearEnd(0), far(1), 0};
        double[] other = {far(0), projection.nearEnd(1), 0};
        drawAxis(2, projection.of(one).x() < projection.of(other).x() ? one : other);
    }

    private void drawAxis(int axis, double[] start) {
        Rect area = projection.area();
        Theme theme = pen.theme();
        Projection.Spot from = projection.of(start);
        Projection.Spot to = projection.of(with(start, axis, 1));
        pen.line(from.x(), from.y(), to.x(), to.y(), LineStyle.solid(theme.axis(), 1));
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        if (length < 20) {
            return;
        }
        // Labels stand off the edge at a right angle, on the side away from the cube.
        Projection.Spot centre = projection.of(0.5, 0.5, 0.5);
        double side = Math.signum(
                (to.y() - from.y()) * (from.x() - centre.x()) - (to.x() - from.x()) * (from.y() - centre.y()));
        double outX = side * (to.y() - from.y()) / length;
        double outY = -side * (to.x() - from.x()) / length;
        double widest = 0;
        for (Scale.Tick tick : ticks(axis)) {
            Projection.Spot at =
                    projection.of(with(start, axis, scales.get(axis).range().share(tick.position())));
            double width = pen.width(tick.label(), TextStyle.TICK);
            widest = Math.max(widest, width);
            pen.line(at.x(), at.y(), at.x() + 3 * outX, at.y() + 3 * outY, LineStyle.solid(theme.axis(), 1));
            double x = at.x() + outX * (7 + width / 2);
            double y = at.y() + outY * 11;
            if (labels.claim(tick, x - width / 2, y)) {
                pen.text(tick.label(), x, y, Pen.CENTRE, TextStyle.TICK, theme.muted());
            }
        }
        double reach = 27 + Math.abs(outX) * Math.max(6, widest - 9);
        TextStyle type =
                scales.stream().allMatch(scale -> pen.width(scale.title(), TextStyle.AXIS) <= projection.scale())
                        ? TextStyle.AXIS
                        : TextStyle.LABEL;
        String title = pen.fitted(
                scales.get(axis).title(),
                Math.max(length, Math.min(120, 0.45 * (axis == 2 ? 1.5 * area.height() : area.width()))),
                type);
        double half = pen.width(title, type) / 2;
        double spare = Math.max(0, half - 11);
        double x = (from.x() + to.x()) / 2 + outX * reach;
        double y = (from.y() + to.y()) / 2 + outY * reach;
        if (axis == 2 && spare > 0) {
            pen.upwardText(title, x, y, type, theme.ink());
        } else {
            // A long name moves outwards, so that its near end clears the ticks.
            double outwards = x + PortableMath.clamp(4 * outX, -1, 1) * spare;
            boolean inSight = area.contains(x, area.y());
            pen.text(
                    title,
                    inSight ? PortableMath.clamp(outwards, area.x() + half - 6, area.right() - half + 6) : outwards,
                    y,
                    Pen.CENTRE,
                    type,
                    theme.ink());
        }
    }

    private List<Scale.Tick> ticks(int axis) {
        return scales.get(axis).ticks(Math.min(12, projection.scale() / 45));
    }

    private int far(int axis) {
        return 1 - projection.nearEnd(axis);
    }

    private static double[] with(double[] point, int axis, double value) {
        double[] moved = point.clone();
        moved[axis] = value;
        return moved;
    }
}
