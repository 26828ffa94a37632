package paretoscope.core;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Numbers as text and back, the same in every locale and on every JDK. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+");

    private static final Pattern WHOLE = Pattern.compile("-?(\\d{1,18}|\\d{1,3}([,. _]\\d{3}){1,5})");

    private Numbers() {}

    /** The shortest text that reads back as the same double. */
    public static String exact(double value) {
        return NumberOutput.toString(value + 0.0, true);
    }

    /** Each value as {@link #exact} gives it. */
    public static String joined(double[] values, String separator) {
        return Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(separator));
    }

    /** A point for reading, such as "(1.1, 2.2)". */
    public static String point(double[] values, int digits) {
        return Arrays.stream(values)
                .mapToObj(value -> rounded(value, digits))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** As {@link #exact}, written as a person would type it: "20" and "0.0001". */
    public static String plain(double value) {
        double size = Math.abs(value);
        if (value != 0 && !(size >= 1e-7 && size < 1e15)) {
            return exact(value);
        }
        return new BigDecimal(exact(value)).stripTrailingZeros().toPlainString();
    }

    /** Rounded to significant digits, for reading rather than for storing. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal number = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(number.doubleValue());
        if (value == 0 || (size >= 1e-4 && size < 1e6)) {
            return number.toPlainString();
        }
        int exponent = number.precision() - number.scale() - 1;
        return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A whole number with commas between thousands. */
    public static String grouped(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Such as "1 set" or "1,200 rows". */
    public static String counted(long count, String singular) {
        return grouped(count) + " " + singular + (count == 1 ? "" : singular.endsWith("x") ? "es" : "s");
    }

    /** Reads a finite decimal number; Java's own forms, such as "1d" and "0x1p3", are not numbers here. */
    public static OptionalDouble parse(String text) {
        String number = text.strip().replace('−', '-');
        if (!DECIMAL.matcher(number).matches()) {
            return OptionalDouble.empty();
        }
        double value = NumberInput.parseDouble(number, true);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Reads a typed whole number, whose thousands may be set apart in any of the usual ways. */
    public static OptionalLong parseWhole(String text) {
        return WHOLE.matcher(text).matches()
                ? OptionalLong.of(Long.parseLong(text.replaceAll("[,. _]", "")))
                : OptionalLong.empty();
    }

    /** Reads one typed number, where a comma can only be a decimal comma. */
    public static OptionalDouble parseTyped(String text) {
        return parse(text.replace(',', '.'));
    }

    /** Such as "40 s" or "3 min". */
    public static String rough(Duration time) {
        long seconds = time.toSeconds();
        if (seconds < 100) {
            return seconds + " s";
        }
        if (seconds < 100 * 60) {
            return Math.round(seconds / 60.0) + " min";
        }
        return time.toHours() < 48 ? rounded(seconds / 3600.0, 2) + " h" : Math.round(seconds / 86_400.0) + " days";
    }
}
