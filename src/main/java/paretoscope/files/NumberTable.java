package paretoscope.files;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/** A text file of rows of numbers, with or without a header, read once from top to bottom. */
final class NumberTable {
    private static final int MOST_ROWS = 10_000_000;
    private static final int LINES_INSPECTED = 30;
    private static final int MOST_LINES_IN_A_CELL = 100;
    private static final Pattern NO_CELLS = Pattern.compile("[\\h,;\"]*+|(?i)\"?sep=.?\"?");
    private static final Pattern OPEN_CELL = Pattern.compile("(?:^|[,;\t])\"");

    /** Such a cell at the start of a row must be reported, not skipped as a comment. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NV\\b|\\p{Lu}[\\p{Lu}/0]+[!?]|#{3,}[,;\t])");

    /**
     * A row of data. Its line counts from 1.
     *
     * @param block rises at each blank line, lone # or repeated header
     * @param section rises at each repeated header
     */
    record Row(int line, int block, int section, List<String> cells) {
        String text(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    private record Line(int number, String text) {}

    private final Path file;
    private final TextLines lines;
    private final Deque<Line> inspected = new ArrayDeque<>();
    private final List<String> comments = new ArrayList<>();
    private final TableHead head;
    private final List<Row> sample;
    private final CellNumbers numbers = new CellNumbers();

    private NumberTable(Path file, TextLines lines) {
        this.file = file;
        this.lines = lines;
        List<Line> leading = new ArrayList<>();
        for (Line line = readLine(); line != null; line = leading.size() < LINES_INSPECTED ? readLine() : null) {
            if (hasCells(line.text())) {
                leading.add(line);
            } else if (leading.isEmpty() && line.text().stripLeading().startsWith("#")) {
                comments.add(line.text().strip().substring(1).strip());
            }
            if (!leading.isEmpty()) {
                inspected.add(line);
            }
        }
        head = TableHead.of(
                        leading.stream().map(Line::text).toList(),
                        comments.isEmpty() ? "" : comments.get(comments.size() - 1))
                .orElseThrow(() -> new BadInputException(file + ": holds no rows of numbers"));
        inspected.removeIf(line -> line.number() < leading.get(head.firstRow()).number());
        sample = leading.stream()
                .skip(head.firstRow())
                .map(line -> new Row(line.number(), 0, 0, head.separator().split(line.text())))
                .filter(row -> !row.cells().equals(header()))
                .toList();
    }

    /** The listener gets the share that has been read. */
    static <T> T read(Path file, DoubleConsumer progress, Function<NumberTable, T> reader) {
        try (TextLines lines = new TextLines(file, progress)) {
            return reader.apply(new NumberTable(file, lines));
        }
    }

    /** A cell in quotes may run over several lines. */
    private @Nullable Line readLine() {
        String text = lines.read();
        if (text == null) {
            return null;
        }
        int number = lines.number();
        for (int joined = 0; joined < MOST_LINES_IN_A_CELL && endsInsideQuotes(text); joined++) {
            String more = lines.read();
            if (more == null) {
                break;
            }
            text += " " + more;
        }
        if (endsInsideQuotes(text)) {
            throw new BadInputException(file + ", line " + number + ": a quotation mark is never closed");
        }
        return new Line(number, text);
    }

    private static boolean endsInsideQuotes(String text) {
        return text.indexOf('"') >= 0
                && !text.startsWith("#")
                && text.chars().filter(c -> c == '"').count() % 2 == 1
                && OPEN_CELL.matcher(text).find();
    }

    private static boolean hasCells(String text) {
        String line = text.strip();
        boolean comment = line.startsWith("#")
                ? !SPREADSHEET_ERROR.matcher(line).lookingAt()
                : line.startsWith("//") || line.startsWith("%");
        return !comment && !NO_CELLS.matcher(line).matches();
    }

    Path file() {
        return file;
    }

    /** Empty if there is none. */
    List<String> header() {
        return head.header();
    }

    /** Whether blank lines part sets unless the user says otherwise. Under a header they are just empty rows. */
    boolean isPartedByBlankLines() {
        return header().isEmpty() || head.commented();
    }

    int width() {
        return head.width();
    }

    /** The # lines at the top, without the sign. */
    List<String> comments() {
        return comments;
    }

    /** The first rows. */
    List<Row> sample() {
        return sample;
    }

    void forEachRow(Consumer<Row> action) {
        int block = 0;
        int section = 0;
        int count = 0;
        for (Line line = nextLine(); line != null; line = nextLine()) {
            if (!hasCells(line.text())) {
                block += line.text().isBlank() || line.text().strip().equals("#") ? 1 : 0;
                continue;
            }
            List<String> cells = head.separator().split(line.text());
            if (cells.equals(header())) {
                block++;
                section++;
                continue;
            }
            if (header().isEmpty() ? cells.size() != width() : cells.size() > width()) {
                throw new BadInputException(
                        file + ", line " + line.number() + ": has " + Numbers.counted(cells.size(), "value")
                                + ", but the " + (header().isEmpty() ? "first row" : "header") + " has " + width());
            }
            if (++count > MOST_ROWS) {
                throw new BadInputException(
                        file + ": has more than the limit of " + Numbers.grouped(MOST_ROWS) + " rows");
            }
            action.accept(new Row(line.number(), block, section, cells));
        }
    }

    private @Nullable Line nextLine() {
        return inspected.isEmpty() ? readLine() : inspected.remove();
    }

    double number(Row row, int column) {
        String cell = row.text(column);
        OptionalDouble value = CellNumbers.parse(cell);
        if (value.isEmpty()) {
            throw error(row, column, cell.isEmpty() ? "is empty" : Names.quote(cell) + " is not a finite number");
        }
        Optional<String> doubt = numbers.doubtAfter(cell);
        if (doubt.isPresent()) {
            throw error(row, column, doubt.get());
        }
        return value.getAsDouble();
    }

    BadInputException error(Row row, int column, String cause) {
        return new BadInputException(file + ", line " + row.line() + ", column " + (column + 1) + ": " + cause);
    }

    /** The column with this header, or with this number from 1. */
    int column(String name) {
        if (Collections.frequency(header(), name) > 1) {
            throw new BadInputException(file + ": has several columns named " + Names.quote(name)
                    + "; give the number of the one that you mean");
        }
        OptionalInt named = find(name);
        if (named.isPresent()) {
            return named.getAsInt();
        }
        if (name.matches("\\d{1,6}") && Integer.parseInt(name) >= 1 && Integer.parseInt(name) <= width()) {
            return Integer.parseInt(name) - 1;
        }
        throw new BadInputException(file + ": "
                + (header().isEmpty() || name.matches("\\d+")
                        ? "has no column " + Names.quote(name) + "; its columns are numbered from 1 to " + width()
                        : Names.unknown("column", name, header())));
    }

    OptionalInt find(String name) {
        int exact = header().indexOf(name);
        String folded = Names.fold(name);
        return exact >= 0
                ? OptionalInt.of(exact)
                : IntStream.range(0, header().size())
                        .filter(i -> Names.fold(header().get(i)).equals(folded))
                        .findFirst();
    }

    /** The columns with these headers; empty unless all are there. */
    int[] findAll(List<String> names) {
        int[] found = names.stream()
                .map(this::find)
                .takeWhile(OptionalInt::isPresent)
                .mapToInt(OptionalInt::getAsInt)
                .toArray();
        return found.length == names.size() ? found : new int[0];
    }

    /** Whether taking the columns for the names, in order, would go against a header that has one of the names. */
    boolean contradicts(List<String> names, List<Integer> columns) {
        return names.size() == columns.size()
                && IntStream.range(0, names.size())
                        .anyMatch(i -> find(names.get(i)).orElse(columns.get(i)) != columns.get(i));
    }

    /** The columns headed by a prefix and 1, 2, 3 and so on, or 0, 1, 2. */
    int[] numbered(String prefix) {
        return IntStream.rangeClosed(find(prefix + 0).isPresent() ? 0 : 1, width())
                .mapToObj(number -> find(prefix + number))
                .takeWhile(OptionalInt::isPresent)
                .mapToInt(OptionalInt::getAsInt)
                .toArray();
    }
}
