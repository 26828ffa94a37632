package paretoscope.view.draw;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import paretoscope.core.Columns;

/**
 * Straight lines from point to point. A point with a NaN lifts the pen, which comes down again at the next.
 *
 * @param closed whether a stroke returns to the first point, as a fill always does
 */
public record Polyline(double[] xs, double[] ys, boolean closed) implements Shape {
    /** Collects points one by one. */
    public static final class Builder {
        private final DoubleStream.Builder xs = DoubleStream.builder();
        private final DoubleStream.Builder ys = DoubleStream.builder();

        public void add(double x, double y) {
            xs.add(x);
            ys.add(y);
        }

        public Polyline build() {
            return through(xs.build().toArray(), ys.build().toArray());
        }
    }

    public static Polyline through(double[] xs, double[] ys) {
        return new Polyline(xs, ys, false);
    }

    public static Polyline between(double x1, double y1, double x2, double y2) {
        return through(new double[] {x1, x2}, new double[] {y1, y2});
    }

    /** The area between two lines over the same xs: along the one, and back along the other. */
    public static Polyline band(double[] xs, double[] one, double[] other) {
        Builder band = new Builder();
        for (int i = 0; i < xs.length; i++) {
            band.add(xs[i], one[i]);
        }
        for (int i = xs.length - 1; i >= 0; i--) {
            band.add(xs[i], other[i]);
        }
        return band.build().close();
    }

    public Polyline close() {
        return new Polyline(xs, ys, true);
    }

    /** Whether the pen is lifted at this point. */
    public boolean isGap(int point) {
        return Double.isNaN(xs[point]) || Double.isNaN(ys[point]);
    }

    @Override
    public Rect bounds() {
        DoubleSummaryStatistics across = endsOf(xs);
        DoubleSummaryStatistics down = endsOf(ys);
        return Rect.between(across.getMin(), down.getMin(), across.getMax(), down.getMax());
    }

    private DoubleSummaryStatistics endsOf(double[] values) {
        return IntStream.range(0, values.length)
                .filter(point -> !isGap(point))
                .mapToDouble(point -> values[point])
                .summaryStatistics();
    }

    /** Of a line without gaps: half way along the stretch where it is highest, away from the axes' labels. */
    public Point pointToLabel() {
        if (xs.length == 1) {
            return new Point(xs[0], ys[0]);
        }
        int stretch = Columns.indexOfLeast(IntStream.range(1, xs.length)
                .mapToDouble(i -> ys[i - 1] + ys[i])
                .toArray());
        return new Point((xs[stretch] + xs[stretch + 1]) / 2, (ys[stretch] + ys[stretch + 1]) / 2);
    }

    /** To the nearest place on an open line without gaps. */
    public double distanceTo(double x, double y) {
        double least = Math.hypot(xs[0] - x, ys[0] - y);
        for (int i = 1; i < xs.length; i++) {
            double dx = xs[i] - xs[i - 1];
            double dy = ys[i] - ys[i - 1];
            double along = (x - xs[i - 1]) * dx + (y - ys[i - 1]) * dy;
            double share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
            least = Math.min(least, Math.hypot(xs[i - 1] + share * dx - x, ys[i - 1] + share * dy - y));
        }
        return least;
    }
}
