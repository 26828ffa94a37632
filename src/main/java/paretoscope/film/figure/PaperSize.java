package paretoscope.film.figure;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/**
 * A figure's size on paper, in points of 1/72 inch.
 *
 * @param height empty for the one that suits what is drawn
 */
public record PaperSize(double width, OptionalDouble height) {
    public static final String ONE_COLUMN_WIDTH = "84 mm";
    public static final String TWO_COLUMN_WIDTH = "174 mm";

    static final double POINTS_PER_INCH = 72;
    static final double POINTS_PER_MM = POINTS_PER_INCH / 25.4;

    private static final Map<String, Double> UNITS =
            Map.of("mm", POINTS_PER_MM, "cm", 10 * POINTS_PER_MM, "in", POINTS_PER_INCH, "pt", 1.0);
    private static final Map<String, String> PRESETS =
            Map.of("one-column", ONE_COLUMN_WIDTH, "two-column", TWO_COLUMN_WIDTH);
    private static final String NUMBER = "(\\d*[.,]?\\d+)\\s*";
    private static final String UNIT = "(mm|cm|in|pt)";
    private static final Pattern TYPED = Pattern.compile("(?:" + NUMBER + UNIT + "?\\s*[x×]\\s*)?" + NUMBER + UNIT);
    private static final int SHORTEST_MM = 20;
    private static final int LONGEST_MM = 1200;

    /** Whether a typed size is meant for paper, by its unit or its name. */
    public static boolean isMeant(String typed) {
        return typed.toLowerCase(Locale.ROOT).matches("(?s).*(mm|cm|in|pt|col).*");
    }

    /** Reads "84x60mm", "3.5in" or a preset's name; the name is what an error calls it. */
    public static PaperSize parse(String name, String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        Matcher sides = TYPED.matcher(PRESETS.getOrDefault(text, text.replaceAll("inch(es)?", "in")));
        if (!sides.matches()) {
            throw new BadInputException(name + " must look like 84x60mm or 3.5in (in mm, cm, in or pt), or be "
                    + "one-column or two-column, not " + Names.quote(typed));
        }
        if (sides.group(1) == null) {
            return new PaperSize(points("width", name, sides.group(3), sides.group(4)), OptionalDouble.empty());
        }
        return new PaperSize(
                points("width", name, sides.group(1), Objects.requireNonNullElse(sides.group(2), sides.group(4))),
                OptionalDouble.of(points("height", name, sides.group(3), sides.group(4))));
    }

    private static double points(String side, String name, String number, String unit) {
        double points = Numbers.parseTyped(number).orElse(0) * Objects.requireNonNull(UNITS.get(unit));
        double millimetres = Math.rint(1000 * points / POINTS_PER_MM) / 1000;
        if (millimetres < SHORTEST_MM || millimetres > LONGEST_MM) {
            throw new BadInputException("the " + side + " in " + name + " must be from " + SHORTEST_MM + " to "
                    + Numbers.grouped(LONGEST_MM) + " mm, not " + Names.shorten(number, 20) + " " + unit);
        }
        return points;
    }
}
