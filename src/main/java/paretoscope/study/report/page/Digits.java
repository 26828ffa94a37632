package paretoscope.study.report.page;

import java.util.Locale;
import paretoscope.core.Numbers;

/** Numbers in a report's tables. What is undefined is left blank. */
public final class Digits {
    private Digits() {}

    /** Unlike {@link Numbers#rounded} it keeps trailing zeros, so that a column lines up. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value) || value == 0) {
            return Double.isNaN(value) ? "" : value == 0 ? "0" : value > 0 ? "∞" : "−∞";
        }
        boolean fitsWhole = Math.abs(value) >= Math.pow(10, digits - 1) && Math.abs(value) < 1e6;
        return typeset(fitsWhole ? "%.0f" : "%." + digits + "g", value);
    }

    static String scientific(double value, int digits) {
        return Double.isFinite(value) && value != 0 ? typeset("%." + (digits - 1) + "e", value) : significant(value, 1);
    }

    private static String typeset(String format, double value) {
        return String.format(Locale.ROOT, format, value)
                .replaceFirst("e\\+?(-?)0*(?=\\d)", "e$1")
                .replace('-', '−');
    }

    public static String fixed(double value, int decimals) {
        return Double.isFinite(value)
                ? String.format(Locale.ROOT, "%." + decimals + "f", value)
                        .replaceFirst("^-(?=[0.]*$)", "")
                        .replace('-', '−')
                : significant(value, 1);
    }

    /** A deviation, to follow a mean. */
    public static String bracketed(double deviation) {
        return Double.isNaN(deviation) ? "" : "(" + significant(deviation, 2) + ")";
    }

    public static String exact(double value) {
        return Double.isNaN(value) ? "" : Numbers.plain(value);
    }
}
