package paretoscope.view.draw;

import java.util.Arrays;
import java.util.List;
import paretoscope.core.PortableMath;

/** A 2D plot: it draws its axes, grid and lines, and maps values to the page for everything else. */
public record Plane(Rect area, Scale horizontal, Scale vertical) {
    /** From the left of a plot's bounds to its area, where the vertical axis has a title. */
    public static final double TITLED_MARGIN = 48;

    /** How many times its other side a plot's longer one may be, where it fills its room. */
    public static final double LONGEST = 3;

    private static final double TICKS_WIDTH = 38;
    /** Longer numbers would run into the title. */
    private static final double WIDEST_IN_MARGIN = 40;

    private static final double TICKS_HEIGHT = 17;
    private static final double TITLE_ROOM = 15;
    private static final double RIGHT_ROOM = 10;
    private static final double TICK_LENGTH = 2;

    /** No label lies farther than this outside the area. */
    private static final double LABELS_REACH = 64;

    /** From the middle of a tick's label down to its baseline. */
    private static final double TICK_BASELINE = 4.3467;

    /** A wider title is a word, and is turned to run along a vertical axis. */
    private static final double WIDEST_SYMBOL = 22;
    /** Far beyond any page, yet small enough for a back end to handle. */
    private static final double FAR = 50;

    /** A line through positions on the axes, with a gap at each NaN. */
    public record Line(double[] xs, double[] ys, LineStyle style) {}

    /** The plot that fits the bounds with its labels. The margins are fixed, so that the plot never jumps. */
    public static Plane within(Rect bounds, Scale horizontal, Scale vertical) {
        double left = vertical.title().isEmpty() && vertical.hasLabels() ? TICKS_WIDTH : TITLED_MARGIN;
        double bottom = (horizontal.hasLabels() ? TICKS_HEIGHT : 2)
                + (horizontal.title().isEmpty() ? 0 : TITLE_ROOM);
        return at(bounds.inset(3, RIGHT_ROOM, bottom, left), horizontal, vertical);
    }

    /** The area is rounded to whole units. */
    public static Plane at(Rect inner, Scale horizontal, Scale vertical) {
        Rect whole = new Rect(
                Math.rint(inner.x()), Math.rint(inner.y()), Math.floor(inner.width()), Math.floor(inner.height()));
        return new Plane(whole, horizontal, vertical);
    }

    /** The same plot, narrowed so that neither side is more than so many times the other. */
    public Plane noLongerThan(double ratio) {
        return at(area.noLongerThan(ratio), horizontal, vertical);
    }

    public double x(double value) {
        return area.x() + area.width() * PortableMath.clamp(horizontal.share(value), -FAR, FAR);
    }

    public double y(double value) {
        return area.bottom() - area.height() * PortableMath.clamp(vertical.share(value), -FAR, FAR);
    }

    /** The rectangle between two corners, given as values. */
    public Rect between(double leftValue, double lowValue, double rightValue, double highValue) {
        return Rect.between(x(leftValue), y(lowValue), x(rightValue), y(highValue));
    }

    public void draw(Pen pen, boolean withGrid, List<Line> lines) {
        if (area.width() >= 12 && area.height() >= 4) {
            pen.still(area.inset(-LABELS_REACH), List.of(this, withGrid, lines), own -> paint(own, withGrid, lines));
        }
    }

    private void paint(Pen pen, boolean withGrid, List<Line> lines) {
        Theme theme = pen.theme();
        TickLabels labels = new TickLabels(pen);
        List<Scale.Tick> across = ticksAcross(labels);
        List<Scale.Tick> upwards = vertical.ticksUpwards(area.height());
        if (withGrid) {
            LineStyle grid = LineStyle.solid(theme.grid(), 1);
            across.forEach(tick -> pen.line(xAt(tick.position()), area.y(), xAt(tick.position()), area.bottom(), grid));
            upwards.forEach(tick -> pen.line(area.x(), yAt(tick.position()), area.right(), yAt(tick.position()), grid));
        }
        drawHorizontalAxis(pen, across, labels);
        drawVerticalAxis(pen, upwards);
        drawLines(pen, lines);
        drawTitles(pen, vertical.hasLabels() ? labelUpwards(pen, upwards, area.x() - 5) : 0);
    }

    public void drawLines(Pen pen, List<Line> lines) {
        if (!lines.isEmpty() && area.width() >= 12 && area.height() >= 4) {
            pen.clipped(
                    area,
                    () -> lines.forEach(line -> pen.stroke(
                            Polyline.through(
                                    Arrays.stream(line.xs()).map(this::xAt).toArray(),
                                    Arrays.stream(line.ys()).map(this::yAt).toArray()),
                            line.style())));
        }
    }

    /** Fewer where their numbers are long. */
    private List<Scale.Tick> ticksAcross(TickLabels labels) {
        List<Scale.Tick> usual = horizontal.ticksAcross(area.width());
        double needed = labels.widest(usual) + 8;
        return usual.size() < 2
                        || xAt(usual.get(1).position()) - xAt(usual.get(0).position()) >= needed
                ? usual
                : horizontal.ticks(0.8 * area.width() / needed);
    }

    /**
     * Writes the numbers of the vertical axis up to x or, where they are too long for the margin, inside the plot.
     *
     * @return the width that they take of the margin
     */
    public double labelUpwards(Pen pen, List<Scale.Tick> ticks, double x) {
        TickLabels labels = new TickLabels(pen);
        boolean inMargin = labels.widest(ticks) <= WIDEST_IN_MARGIN;
        Colour colour = pen.theme().muted();
        for (Scale.Tick tick : ticks) {
            double y = yAt(tick.position());
            double width = labels.widthOf(tick);
            if (inMargin) {
                if (labels.claim(tick, x - width, y)) {
                    pen.write(tick.label(), x - width, y + TICK_BASELINE, TextStyle.TICK, colour);
                }
            } else if (area.height() >= 14 && width <= area.width() + WIDEST_IN_MARGIN / 2) {
                double left = Math.min(area.x() + 5, area.right() - width);
                double inside = PortableMath.clamp(y, area.y() + 6, area.bottom() - 7);
                if (labels.claim(tick, left, inside)) {
                    pen.tag(tick.label(), left, inside, Pen.LEFT, TextStyle.TICK, colour);
                }
            }
        }
        return inMargin ? labels.widest(ticks) : 0;
    }

    /** Of a position on the axis, however far beyond it, so that a line keeps its slope. */
    private double xAt(double position) {
        return area.x() + area.width() * horizontal.range().share(position);
    }

    private double yAt(double position) {
        return area.bottom() - area.height() * vertical.range().share(position);
    }

    private void drawHorizontalAxis(Pen pen, List<Scale.Tick> ticks, TickLabels labels) {
        Theme theme = pen.theme();
        pen.rule(area.x(), area.bottom(), area.right(), area.bottom(), theme.axis(), 1);
        // Without numbers at its left, a plot has a neighbour there.
        double first = vertical.hasLabels() ? area.x() - TICKS_WIDTH : area.x() + 3;
        for (Scale.Tick tick : ticks) {
            double x = xAt(tick.position());
            double width = labels.widthOf(tick);
            double last = area.right() + RIGHT_ROOM - width;
            double left = Math.max(first, Math.min(x - width / 2, last));
            if (horizontal.hasLabels() && left <= last && labels.claim(tick, left, area.bottom() + 12)) {
                pen.write(tick.label(), left, area.bottom() + 12 + TICK_BASELINE, TextStyle.TICK, theme.muted());
            }
            pen.rule(x, area.bottom() + TICK_LENGTH, x, area.bottom(), theme.axis(), 0.5);
        }
    }

    private void drawVerticalAxis(Pen pen, List<Scale.Tick> ticks) {
        Theme theme = pen.theme();
        pen.rule(area.x(), area.y(), area.x(), area.bottom(), theme.axis(), 1);
        for (Scale.Tick tick : ticks) {
            double y = yAt(tick.position());
            pen.rule(area.x() - TICK_LENGTH, y, area.x(), y, theme.axis(), 0.5);
        }
    }

    private void drawTitles(Pen pen, double widestTick) {
        Theme theme = pen.theme();
        pen.text(
                pen.fitted(horizontal.title(), area.width() + 8, titleType(pen, horizontal)),
                area.centreX(),
                area.bottom() + TICKS_HEIGHT + 7,
                Pen.CENTRE,
                titleType(pen, horizontal),
                theme.ink());
        // Long numbers push the title out, into the view's padding.
        double titleX = area.x() - PortableMath.clamp(widestTick + 14, TICKS_WIDTH + 3, TITLED_MARGIN + 2);
        if (titleType(pen, vertical) == TextStyle.AXIS) {
            pen.text(vertical.title(), titleX - 6, area.centreY(), Pen.LEFT, TextStyle.AXIS, theme.ink());
        } else {
            pen.upwardText(
                    pen.fitted(vertical.title(), area.height() + 8, TextStyle.LABEL),
                    titleX,
                    area.centreY(),
                    TextStyle.LABEL,
                    theme.ink());
        }
    }

    private static TextStyle titleType(Pen pen, Scale scale) {
        return pen.width(scale.title(), TextStyle.AXIS) <= WIDEST_SYMBOL ? TextStyle.AXIS : TextStyle.LABEL;
    }
}
