package paretoscope.view.draw;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What the views draw with. The origin is at the top left, and edges are smoothed. A back end implements the abstract
 * methods and {@link #width}; all else is made of those, and is overridden only to be quicker or sharper.
 */
public interface Pen extends TextMetrics {
    double LEFT = 0;
    double CENTRE = 0.5;
    double RIGHT = 1;

    Theme theme();

    /** By the non-zero winding rule. */
    void fill(Shape shape, Colour colour);

    /** With butt ends and bevelled joins. */
    void stroke(Shape shape, LineStyle style);

    /** One line of text, from the left end of its baseline. */
    void write(String text, double x, double baseline, TextStyle type, Colour colour);

    /** Leaves out whatever is drawn beyond the area meanwhile. */
    void clipped(Rect area, Runnable drawing);

    /** Multiplies the opacity of each thing that is drawn meanwhile by a share from 0 to 1. */
    void faded(double share, Runnable drawing);

    /** Draws with the origin at a point, magnified, and turned clockwise by an angle in radians. */
    void transformed(double x, double y, double scale, double angle, Runnable drawing);

    /**
     * A part that often looks the same from one picture to the next, so that a back end may keep its pixels. The drawing
     * stays within the area, uses the pen that it is given, and does nothing else, since it may not be run.
     *
     * @param inputs all that it depends on beside the pen; they are compared by {@code equals} and must never change
     */
    default void still(Rect area, List<?> inputs, Consumer<Pen> drawing) {
        drawing.accept(this);
    }

    /** Likewise for something that is costly to work out. */
    default <T> T kept(Class<T> kind, List<?> inputs, Supplier<T> maker) {
        return maker.get();
    }

    /** It need not be smoothed, which is many times quicker over a large area. It suits edges that are straight or covered. */
    default void fillRoughly(Shape shape, Colour colour) {
        fill(shape, colour);
    }

    /** Stretched over the area, with sharp cells. */
    default void raster(Raster cells, Rect area) {
        double width = area.width() / cells.columns();
        double height = area.height() / cells.rows();
        for (int row = 0; row < cells.rows(); row++) {
            int start = 0;
            for (int end = 1; end <= cells.columns(); end++) {
                Colour colour = cells.at(start, row);
                if (end == cells.columns() || !cells.at(end, row).equals(colour)) {
                    fillRoughly(
                            new Rect(area.x() + start * width, area.y() + row * height, (end - start) * width, height),
                            colour);
                    start = end;
                }
            }
        }
    }

    /** Stretched over the area, and smoothed by a back end that can. */
    default void picture(Picture picture, Rect area) {
        raster(picture.atLeast(area.width()), area);
    }

    default void line(double x1, double y1, double x2, double y2, LineStyle style) {
        stroke(Polyline.between(x1, y1, x2, y2), style);
    }

    /** A solid line, level or upright, that may move by half a pixel to be sharp. */
    default void rule(double x1, double y1, double x2, double y2, Colour colour, double width) {
        line(x1, y1, x2, y2, LineStyle.solid(colour, width));
    }

    /** A thin polyline, which needs no joins. */
    default void zigzag(double[] xs, double[] ys, LineStyle style) {
        stroke(Polyline.through(xs, ys), style);
    }

    /** One of many convex polygons. */
    default void facet(double[] xs, double[] ys, Colour colour) {
        fill(Polyline.through(xs, ys).close(), colour);
    }

    /** One of many. It is hollow, unless the outline's width is 0. */
    default void marker(Marker marker, double x, double y, double radius, LineStyle outline) {
        if (outline.width() == 0) {
            fill(marker.at(x, y, radius), outline.colour());
        } else {
            stroke(marker.at(x, y, radius), outline);
        }
    }

    default void marker(Marker marker, double x, double y, double radius, Colour colour) {
        marker(marker, x, y, radius, LineStyle.solid(colour, 0));
    }

    /** A large rounded rectangle, of which only the ends need smoothing. */
    default void fillCard(Rect area, double radius, Colour colour) {
        for (Rect edge : List.of(area.top(2 * radius), area.below(area.height() - 2 * radius))) {
            fill(new RoundedRect(edge, radius), colour);
        }
        fillRoughly(area.inset(radius, 0, radius, 0), colour);
    }

    /** One line of text, centred on y. The alignment says which share of its width lies left of x. */
    default void text(String text, double x, double y, double alignment, TextStyle type, Colour colour) {
        write(text, x - alignment * width(text, type), y + type.halfHeight(), type, colour);
    }

    /** Text on a patch of paper, so that it can be read over lines. */
    default void tag(String text, double x, double y, double alignment, TextStyle type, Colour colour) {
        double width = width(text, type);
        double height = type.size() + 2;
        fill(
                new RoundedRect(new Rect(x - alignment * width - 2, y - height / 2, width + 4, height), 2.5),
                Theme.translucent(theme().paper(), 0.82));
        text(text, x, y, alignment, type, colour);
    }

    /** Text that runs upwards, centred on the point. */
    default void upwardText(String text, double x, double y, TextStyle type, Colour colour) {
        transformed(x, y, 1, -Math.PI / 2, () -> text(text, 0, 0, CENTRE, type, colour));
    }

    /** Wraps text from the top of an area, cutting it short where the area ends. Returns the height used. */
    default double paragraph(String text, Rect area, double alignment, TextStyle type, Colour colour) {
        double leading = type.size() * LEADING;
        List<String> lines = wrap(text, area.width(), type);
        int shown = Math.min(lines.size(), linesIn(area, type));
        if (shown < lines.size()) {
            TextWarnings.noteShortened(String.join("", lines));
        }
        for (int i = 0; i < shown; i++) {
            String line = i < shown - 1 ? lines.get(i) : String.join("", lines.subList(i, lines.size()));
            text(
                    fitted(line.stripTrailing(), area.width(), type),
                    area.x() + alignment * area.width(),
                    area.y() + (i + 0.5) * leading,
                    alignment,
                    type,
                    colour);
        }
        return shown * leading;
    }

    private static int linesIn(Rect area, TextStyle type) {
        return Math.max(1, (int) (area.height() / (type.size() * LEADING) + 0.1));
    }
}
