package paretoscope.run;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How runs are shown.
 *
 * @param views empty to follow the algorithms
 * @param speed in generations a second, or {@link #UNLIMITED}; null to suit the length of the run
 */
public record Layout(
        List<ViewId> views,
        Arrangement arrangement,
        @Nullable Double speed) {
    public static final Layout DEFAULT = new Layout(List.of(), Arrangement.OVERLAY, null);
    public static final double SLOWEST = 1;
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    /** Where several runs go in the views that show points. */
    public enum Arrangement {
        OVERLAY,
        MULTIPLES;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Layout {
        views = List.copyOf(views);
    }

    public Layout withViews(List<ViewId> others) {
        return new Layout(others, arrangement, speed);
    }

    public Layout withArrangement(Arrangement other) {
        return new Layout(views, other, speed);
    }

    public Layout withSpeed(double other) {
        return new Layout(views, arrangement, other);
    }
}
