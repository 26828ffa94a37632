package paretoscope.view.java2d;

import java.awt.Rectangle;
import java.awt.geom.PathIterator;
import java.util.Arrays;

/** Where a shape's edges cross the middles of the rows of pixels. */
final class Crossings {
    /** Takes the pixels of a row in [from, to). */
    @FunctionalInterface
    interface Spans {
        void accept(int row, int from, int to);
    }

    private final Rectangle bounds;
    private int[] rows = new int[256];

    /** Twice the first column right of the edge, plus 1 if the edge runs down. */
    private int[] marks = new int[256];

    private int count;
    private int top = Integer.MAX_VALUE;
    private int bottom;

    /** Of a flat path, within some pixels. */
    Crossings(PathIterator path, Rectangle bounds) {
        this.bounds = bounds;
        double[] start = new double[2];
        double[] from = new double[2];
        double[] to = new double[6];
        for (; !path.isDone(); path.next()) {
            int segment = path.currentSegment(to);
            cross(from, segment == PathIterator.SEG_LINETO ? to : start);
            if (segment == PathIterator.SEG_MOVETO) {
                System.arraycopy(to, 0, start, 0, 2);
            }
            System.arraycopy(segment == PathIterator.SEG_LINETO ? to : start, 0, from, 0, 2);
        }
        cross(from, start);
    }

    private void cross(double[] from, double[] to) {
        double slope = (to[0] - from[0]) / (to[1] - from[1]);
        int first = (int) Math.max(bounds.y, Math.ceil(Math.min(from[1], to[1]) - 0.5));
        int end = (int) Math.min(bounds.y + bounds.height, Math.ceil(Math.max(from[1], to[1]) - 0.5));
        if (first >= end) {
            return;
        }
        top = Math.min(top, first);
        bottom = Math.max(bottom, end);
        if (count + end - first > rows.length) {
            rows = Arrays.copyOf(rows, 2 * (count + end - first));
            marks = Arrays.copyOf(marks, rows.length);
        }
        int down = to[1] > from[1] ? 1 : 0;
        for (int row = first; row < end; row++) {
            int column = (int) Math.ceil(from[0] + slope * (row + 0.5 - from[1]) - 0.5);
            rows[count] = row;
            marks[count++] = 2 * Math.max(bounds.x, Math.min(bounds.x + bounds.width, column)) + down;
        }
    }

    /** Those that the shape winds around. A row has few crossings, so they are dealt out to the rows and sorted there. */
    void forEachSpan(Spans spans) {
        if (count == 0) {
            return;
        }
        int[] starts = new int[bottom - top + 1];
        for (int i = 0; i < count; i++) {
            starts[rows[i] - top]++;
        }
        for (int row = 1; row < starts.length; row++) {
            starts[row] += starts[row - 1];
        }
        int[] dealt = new int[count];
        for (int i = 0; i < count; i++) {
            dealt[--starts[rows[i] - top]] = marks[i];
        }
        for (int row = 0; row < bottom - top; row++) {
            Arrays.sort(dealt, starts[row], starts[row + 1]);
            int winding = 0;
            for (int i = starts[row]; i + 1 < starts[row + 1]; i++) {
                winding += (dealt[i] & 1) == 1 ? 1 : -1;
                if (winding != 0) {
                    spans.accept(top + row, dealt[i] >> 1, dealt[i + 1] >> 1);
                }
            }
        }
    }
}
