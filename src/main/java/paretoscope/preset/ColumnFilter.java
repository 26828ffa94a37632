package paretoscope.preset;

import java.util.List;
import paretoscope.core.Numbers;

/**
 * What a design must have in one column of the table of designs.
 *
 * @param from infinite where that end is open, as is {@code to}
 * @param among the texts that it may have; empty for any
 */
public record ColumnFilter(String column, double from, double to, List<String> among) {
    /** One that keeps everything as yet. */
    public static ColumnFilter on(String column) {
        return new ColumnFilter(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());
    }

    public boolean isOpen() {
        return among.isEmpty() && Double.isInfinite(from) && Double.isInfinite(to);
    }

    public ColumnFilter between(double low, double high) {
        return new ColumnFilter(column, low, high, List.of());
    }

    public ColumnFilter among(List<String> texts) {
        return new ColumnFilter(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.copyOf(texts));
    }

    /** Such as "from 1 to 3" or "is steel or oak". */
    public String describe() {
        if (!among.isEmpty()) {
            return "is " + String.join(" or ", among);
        }
        return Double.isInfinite(from)
                ? "≤ " + Numbers.rounded(to, 5)
                : Double.isInfinite(to)
                        ? "≥ " + Numbers.rounded(from, 5)
                        : "from " + Numbers.rounded(from, 5) + " to " + Numbers.rounded(to, 5);
    }
}
