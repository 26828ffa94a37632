package paretoscope.view.explanation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/** How every script writes numbers and lists. */
public final class Words {
    private static final int DIGITS = 4;
    private static final int MOST_DIGITS = 16;
    private static final int NAMES_LISTED = 4;

    private Words() {}

    public static String number(double value) {
        return number(value, DIGITS);
    }

    private static String number(double value, int digits) {
        return Math.abs(value) >= Double.MAX_VALUE
                ? "∞"
                : Numbers.rounded(value, digits).replace('-', '−');
    }

    /** Such as "0.31 against 0.29", with as many digits as it takes to tell the two apart. */
    public static String against(double value, double other) {
        List<String> both = apart(value, other);
        return both.get(0) + (value == other ? " against an equal " : " against ") + both.get(1);
    }

    /** Each with as many digits as it takes to tell apart those that differ. */
    public static List<String> apart(double... values) {
        long distinct =
                Arrays.stream(values).map(value -> value + 0.0).distinct().count();
        for (int digits = DIGITS; ; digits++) {
            int shown = digits;
            List<String> texts = Arrays.stream(values)
                    .mapToObj(value -> number(value, shown))
                    .toList();
            if (digits == MOST_DIGITS || texts.stream().distinct().count() >= distinct) {
                return texts;
            }
        }
    }

    /** Such as "(0.25, −1.5)". */
    public static String point(double[] values) {
        return Numbers.point(values, 3).replace('-', '−');
    }

    /** Such as "first" or "12th". */
    public static String ordinal(int place) {
        if (place <= 3) {
            return List.of("first", "second", "third").get(place - 1);
        }
        boolean regular = place % 10 == 0 || place % 10 > 3 || place % 100 / 10 == 1;
        return place + (regular ? "th" : List.of("st", "nd", "rd").get(place % 10 - 1));
    }

    /** Such as "1 member" or "3 members". */
    public static String count(long count, String singular) {
        return Numbers.counted(count, singular);
    }

    /** Such as "P1, C4 and 3 more". */
    public static String list(List<String> items) {
        List<String> shown = new ArrayList<>(items.size() <= NAMES_LISTED + 1 ? items : items.subList(0, NAMES_LISTED));
        if (shown.size() < items.size()) {
            shown.add((items.size() - NAMES_LISTED) + " more");
        }
        return Names.listed(shown);
    }
}
