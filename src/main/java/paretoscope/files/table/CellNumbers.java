package paretoscope.files.table;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/** Reads the numbers of one file, in which a decimal point and a decimal comma must not leave each other in doubt. */
public final class CellNumbers {
    /** With thousands set apart in a way that cannot be taken for decimals: "1.234,5", "1,234,567", "1 234", "1'234". */
    private static final Pattern GROUPED =
            Pattern.compile("([+−-]?+[1-9]\\d{0,2}+([.,'’\\h])\\d{3}(?:\\2\\d{3}){0,6}+)(?:(?!\\2)([.,])(\\d++))?+");

    private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[+−-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern MISSING =
            Pattern.compile("(?i)|[+−-]?(nan(\\(ind\\))?|inf|infinity|∞)|n/?a|<na>|none|null|missing");

    /** As Python prints a list, a tuple or an array. */
    private static final Pattern LIST = Pattern.compile("(?:array\\()?[\\[(](.*)[\\])]");

    private static final Pattern BETWEEN_ITEMS = Pattern.compile("(?:[\\s,;\\[\\]()]|np\\.\\w++)++");

    /** For the point, then the comma: a cell in which it must be the decimal mark, and one in which it need not be. */
    private final String[] certain = {"", ""};

    private final String[] doubtful = {"", ""};

    public static OptionalDouble parse(String cell) {
        OptionalDouble plain = Numbers.parseTyped(cell);
        if (plain.isPresent()) {
            return plain;
        }
        List<String> items = itemsOf(cell);
        if (items.size() == 1 && cell.startsWith("[")) {
            return Numbers.parse(items.get(0));
        }
        Matcher grouped = GROUPED.matcher(cell);
        return grouped.matches()
                ? Numbers.parse(grouped.group(1).replace(grouped.group(2), "") + "."
                        + Objects.requireNonNullElse(grouped.group(4), "0"))
                // Fortran's exponent.
                : Numbers.parse(cell.replaceFirst("(?<=\\d)[dD](?=[+-]\\d)", "e"));
    }

    static long countIn(List<String> cells) {
        return cells.stream().filter(cell -> parse(cell).isPresent()).count();
    }

    /** Whether the cell is how some tool writes that it has no finite value. */
    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    public static boolean isFraction(String cell) {
        return parse(cell).orElse(0) % 1 != 0;
    }

    static boolean isList(String cell) {
        return LIST.matcher(cell).matches();
    }

    /** Of a list in brackets; none if the cell is not one. */
    static List<String> itemsOf(String cell) {
        Matcher list = LIST.matcher(cell);
        return list.matches()
                ? BETWEEN_ITEMS
                        .splitAsStream(list.group(1))
                        .filter(item -> !item.isEmpty())
                        .toList()
                : List.of();
    }

    /** Says so if a mark has stood only before three digits, as it does in "1,200", and has been taken for decimals. */
    Optional<String> assumption(boolean pointMayPartThousands) {
        return IntStream.range(pointMayPartThousands ? 0 : 1, 2)
                .filter(mark -> !doubtful[mark].isEmpty() && certain[mark].isEmpty())
                .mapToObj(mark -> Names.quote(doubtful[mark])
                        + " is taken to have decimals; if it has thousands, save the file without their separators")
                .findFirst();
    }

    /** Notes a cell that is a number, and says so if the file has thereby become ambiguous. */
    Optional<String> doubtAfter(String cell) {
        int point = cell.lastIndexOf('.');
        int comma = cell.lastIndexOf(',');
        int mark = comma > point ? 1 : 0;
        if (point == comma || (!certain[mark].isEmpty() && !doubtful[mark].isEmpty())) {
            return Optional.empty();
        }
        boolean repeated = cell.indexOf(".,".charAt(mark)) != Math.max(point, comma);
        if (repeated) {
            certain[1 - mark] = cell;
        } else {
            (cell.length() <= 8 && THOUSANDS_OR_DECIMALS.matcher(cell).matches() ? doubtful : certain)[mark] = cell;
        }
        for (int each = 0; each < 2; each++) {
            if (!doubtful[each].isEmpty() && !certain[1 - each].isEmpty()) {
                return Optional.of(Names.quote(doubtful[each])
                        + " may be decimals or thousands, since the file also has " + Names.quote(certain[1 - each])
                        + "; save it with one decimal mark and without separators of thousands");
            }
        }
        return Optional.empty();
    }
}
