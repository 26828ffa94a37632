package paretoscope.files;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/**
 * A text file of rows of numbers, with or without a header. Lines that start with # are comments. In a file with no
 * header, a blank line or a lone # ends a block of rows.
 */
final class NumberTable {
    private static final int MOST_MEGABYTES = 256;
    private static final int LINES_INSPECTED = 30;
    private static final Pattern NO_CELLS = Pattern.compile("[\\h,;\"]*+");

    /** Such a cell at the start of a row must be reported, not skipped as a comment. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NV\\b|\\p{Lu}[\\p{Lu}/0]+[!?]|#{3,}[,;\t])");

    /** A row of data. Its line counts from 1. */
    record Row(int line, int block, List<String> cells) {}

    private final Path file;
    private final List<String> lines;
    private final Separator separator;
    private final List<String> header;
    private final int firstRow;
    private final int width;

    NumberTable(Path file) {
        this.file = file;
        lines = TextFiles.read(file, MOST_MEGABYTES).lines().toList();
        int[] leading = IntStream.range(0, lines.size())
                .filter(this::hasCells)
                .limit(LINES_INSPECTED)
                .toArray();
        separator = Separator.of(Arrays.stream(leading).mapToObj(lines::get).toList());
        int headerAt = headerAmong(leading);
        if (headerAt + 1 >= leading.length) {
            throw new BadInputException(file + ": holds no rows of numbers");
        }
        header = headerAt < 0 ? List.of() : separator.split(lines.get(leading[headerAt]));
        firstRow = leading[headerAt + 1];
        width = headerAt < 0 ? separator.split(lines.get(firstRow)).size() : header.size();
    }

    private boolean hasCells(int index) {
        String line = lines.get(index).strip();
        return (!line.startsWith("#") || SPREADSHEET_ERROR.matcher(line).lookingAt())
                && !NO_CELLS.matcher(line).matches();
    }

    /**
     * The header is the last line without a number before the first line of data; any lines above it are a title.
     * A line of data is one that is mostly numbers, so that a mistyped first row is reported and not skipped.
     */
    private int headerAmong(int[] leading) {
        int headerAt = -1;
        for (int i = 0; i < leading.length; i++) {
            List<String> cells = separator.split(lines.get(leading[i]));
            long numbers = cells.stream()
                    .filter(cell -> Numbers.parseTyped(cell).isPresent())
                    .count();
            if (numbers == 0 && cells.stream().noneMatch(NumberTable::looksLikeValue)) {
                headerAt = i;
            } else if (2 * numbers > cells.size()) {
                break;
            }
        }
        return headerAt;
    }

    private static boolean looksLikeValue(String cell) {
        return cell.startsWith("#") || cell.matches("(?i)[+-]?(nan|inf|infinity|\\d*\\.\\d.*)");
    }

    List<String> header() {
        return header;
    }

    int width() {
        return width;
    }

    void forEachRow(Consumer<Row> action) {
        int block = 0;
        for (int i = firstRow; i < lines.size(); i++) {
            if (hasCells(i)) {
                Row row = new Row(i + 1, block, separator.split(lines.get(i)));
                if (header.isEmpty() ? row.cells().size() != width : row.cells().size() > width) {
                    throw new BadInputException(file + ", line " + row.line() + ": has "
                            + row.cells().size() + " values, but the " + (header.isEmpty() ? "first row" : "header")
                            + " has " + width);
                }
                action.accept(row);
            } else if (header.isEmpty()
                    && (lines.get(i).isBlank() || lines.get(i).strip().equals("#"))) {
                block++;
            }
        }
    }

    String text(Row row, int column) {
        return column < row.cells().size() ? row.cells().get(column) : "";
    }

    double number(Row row, int column) {
        String cell = text(row, column);
        return Numbers.parseTyped(cell)
                .orElseThrow(() -> error(
                        row, column, cell.isEmpty() ? "is empty" : Names.quote(cell) + " is not a finite number"));
    }

    BadInputException error(Row row, int column, String cause) {
        return new BadInputException(file + ", line " + row.line() + ", column " + (column + 1) + ": " + cause);
    }

    /** The column with this header, or with this number from 1. */
    int column(String name) {
        OptionalInt named = find(name);
        if (named.isPresent()) {
            return named.getAsInt();
        }
        if (name.matches("\\d{1,6}") && Integer.parseInt(name) >= 1 && Integer.parseInt(name) <= width) {
            return Integer.parseInt(name) - 1;
        }
        throw new BadInputException(file + ": "
                + (header.isEmpty() || name.matches("\\d+")
                        ? "has no column " + Names.quote(name) + "; its columns are numbered from 1 to " + width
                        : Names.unknown("column", name, header)));
    }

    OptionalInt find(String name) {
        return IntStream.concat(
                        IntStream.range(0, header.size())
                                .filter(i -> header.get(i).equals(name)),
                        IntStream.range(0, header.size())
                                .filter(i -> Names.fold(header.get(i)).equals(Names.fold(name))))
                .findFirst();
    }

    /** The columns headed by a prefix and 1, 2, 3 and so on. */
    int[] numbered(String prefix) {
        return IntStream.rangeClosed(1, width)
                .mapToObj(number -> find(prefix + number))
                .takeWhile(OptionalInt::isPresent)
                .mapToInt(OptionalInt::getAsInt)
                .toArray();
    }
}
