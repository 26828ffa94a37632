package paretoscope.view.plot;

import java.util.List;
import java.util.Locale;
import paretoscope.core.Numbers;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.model.Cloud;

/** A time plot's title with each run's current value, beside it where they fit and otherwise on lines of their own. */
final class Readouts {

    private static final double LINE = 15;
    private static final double MARKER_ROOM = 7;
    private static final double RIGHT_ROOM = 4;

    /** For a marker and a usual value. The lines go by this, so that the plot does not jump as the digits change. */
    private static final double USUAL_WIDTH = 49;

    /** NaN for a run that has none yet. */
    record Value(Cloud track, double number) {}

    private Readouts() {}

    /** Returns the room under them. */
    static Rect draw(Pen pen, Rect area, String heading, List<Value> values) {
        double width = area.width() - RIGHT_ROOM;
        String title = pen.fitted(heading, width, TextStyle.HEADING);
        double y = area.y() + LINE / 2 - 1;
        pen.text(title, area.x(), y, Pen.LEFT, TextStyle.HEADING, pen.theme().ink());
        double beside = width - pen.width(title, TextStyle.HEADING) - 4;
        boolean fitBeside = values.size() * USUAL_WIDTH <= beside;
        double room = fitBeside ? beside : width;
        int inLine = Math.max(1, Math.min(values.size(), (int) (room / USUAL_WIDTH)));
        // In a very low plot the lines matter more, and the pointer still gives every value.
        int lines = fitBeside
                ? 1
                : Math.min(1 + (values.size() - 1) / inLine + 1, Math.max(1, (int) (area.height() * 0.45 / LINE)));
        int shown = fitBeside ? values.size() : Math.min(values.size(), (lines - 1) * inLine);
        double each = Math.min(
                room / inLine,
                values.stream()
                        .mapToDouble(value -> pen.width(shortly(value.number(), 4), TextStyle.LABEL) + 17)
                        .reduce(USUAL_WIDTH, Math::max));
        for (int i = 0; i < shown; i++) {
            int line = fitBeside ? 0 : 1 + i / inLine;
            drawValue(
                    pen,
                    values.get(i),
                    area.x() + width - each * (inLine - i % inLine) + MARKER_ROOM,
                    y + line * LINE,
                    each - MARKER_ROOM - 6);
        }
        return area.below(lines * LINE);
    }

    private static void drawValue(Pen pen, Value value, double x, double y, double room) {
        String full = shortly(value.number(), 4);
        pen.fill(value.track().marker().at(x, y, 3.2), value.track().colour(pen.theme()));
        pen.text(
                pen.width(full, TextStyle.LABEL) <= room ? full : shortly(value.number(), 1),
                x + MARKER_ROOM,
                y,
                Pen.LEFT,
                TextStyle.LABEL,
                pen.theme().ink());
    }

    private static String shortly(double value, int mostDigits) {
        double size = Math.abs(value);
        // Fixed decimals below 1, so that a hypervolume ratio does not flicker between 0.9 and 0.901.
        String text = Double.isNaN(value)
                ? "–"
                : size >= 0.01 && size < 1
                        ? String.format(Locale.ROOT, "%.3f", value)
                        : Numbers.rounded(
                                value, Math.min(mostDigits, size < 1 || size >= 1e6 ? 2 : size < 100 ? 3 : 4));
        return text.replace('-', '−');
    }
}
