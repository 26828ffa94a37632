package paretoscope.files.table;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.files.table.RowSource.Kind;
import paretoscope.files.table.RowSource.Line;

/** A file as rows and columns, with or without a header, read once from top to bottom. It knows nothing of roles. */
public final class NumberTable {
    static final int LINES_INSPECTED = 30;

    private static final int MOST_NAMED = 6;
    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand )?total|sum|summe|gesamt|mean|average):?");

    /** What stands between a row and the one before it, from the weakest to the strongest. */
    public enum Gap {
        NONE,
        COMMENT,
        BLANK_LINE,
        HEADER
    }

    /**
     * A row of data. Its line counts from 1.
     *
     * @param written how many cells it has, with any empty ones at the end
     */
    public record Row(int line, Gap gap, List<String> cells, int written) {
        public String text(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        /** Whether it starts with a word such as Total or Mean. */
        public boolean isHeadedAsSummary() {
            return SUMMARY.matcher(text(0)).matches();
        }
    }

    private final Path file;
    private final RowSource source;
    private final Deque<Line> inspected = new ArrayDeque<>();
    private final List<Line> comments = new ArrayList<>();
    private final TableHead head;
    private final List<String> header;
    private final List<Row> sample;
    private final List<String> remarks;
    private final CellNumbers numbers = new CellNumbers();

    /** A column whose cells list the objectives, such as "(1, 3)". They become further columns, at the end. */
    private final int listColumn;

    private NumberTable(Path file, RowSource source, List<String> sought, Set<String> choices, boolean sheetWasChosen) {
        this.file = file;
        this.source = source;
        List<Line> leading = new ArrayList<>();
        for (Line line = source.read(); line != null; line = leading.size() < LINES_INSPECTED ? source.read() : null) {
            if (line.kind() == Kind.CELLS) {
                leading.add(line);
            } else if (leading.isEmpty() && line.kind() == Kind.COMMENT) {
                comments.add(line);
            }
            if (!leading.isEmpty()) {
                inspected.add(line);
            }
        }
        head = TableHead.of(source, leading, comments, sought, choices)
                .orElseThrow(() -> refusal("holds no rows of numbers"));
        List<Line> rows = leading.subList(head.firstRow(), leading.size());
        inspected.removeIf(line -> line.number() < rows.get(0).number());
        header = new ArrayList<>(head.header());
        Row first = new Row(0, Gap.NONE, rows.get(0).cells(), 0);
        listColumn = IntStream.range(0, header.size())
                .filter(column -> Headings.isObjectives(header.get(column))
                        && CellNumbers.itemsOf(first.text(column)).size() > 1)
                .findFirst()
                .orElse(-1);
        for (int i = 0;
                listColumn >= 0
                        && i < CellNumbers.itemsOf(first.text(listColumn)).size();
                i++) {
            header.add(header.get(listColumn) + "_" + i);
        }
        sample = rows.stream()
                .filter(line -> !head.isRepeatedBy(line))
                .map(line -> rowOf(line, Gap.NONE))
                .toList();
        remarks = new ArrayList<>(source.remarks());
        remarks.addAll(head.remarks());
        if (sheets().names().size() > 1 && !sheetWasChosen) {
            remarks.add("of "
                    + sheets().names().stream()
                            .limit(MOST_NAMED)
                            .map(Names::quote)
                            .collect(Collectors.joining(", ")) + ", only " + Names.quote(sheets().chosen())
                    + " is read; --sheet chooses another");
        }
    }

    /**
     * Opens the file for one reader.
     *
     * @param sheet empty for the likeliest
     * @param sought headings that the reader will ask for, by which a header is known even in a comment
     * @param progress gets the share that has been read
     */
    public static <T> T read(
            Path file, String sheet, List<String> sought, DoubleConsumer progress, Function<NumberTable, T> reader) {
        return read(file, sheet, sought, false, progress, reader);
    }

    /** Of a growing file, a last line with no line end is left out. */
    public static <T> T read(
            Path file,
            String sheet,
            List<String> sought,
            boolean growing,
            DoubleConsumer progress,
            Function<NumberTable, T> reader) {
        try (RowSource source = RowSource.open(file, sheet, growing, progress)) {
            return reader.apply(new NumberTable(file, source, sought, Set.of(), !sheet.isEmpty()));
        }
    }

    /** The same for a table in which some names are values, as numbers are. */
    public static <T> T readWith(
            Set<String> choices, Path file, String sheet, List<String> sought, Function<NumberTable, T> reader) {
        try (RowSource source = RowSource.open(file, sheet, false, share -> {})) {
            return reader.apply(new NumberTable(file, source, sought, choices, !sheet.isEmpty()));
        }
    }

    public Path file() {
        return file;
    }

    public RowSource.Sheets sheets() {
        return source.sheets();
    }

    /** Empty if there is none. */
    public List<String> header() {
        return header;
    }

    /** Empty if it has none. */
    public String heading(int column) {
        return header.isEmpty() ? "" : header.get(column);
    }

    /** For messages, such as "'cost', column 3". */
    public String namesOf(List<Integer> columns) {
        return columns.stream()
                        .limit(MOST_NAMED)
                        .map(column ->
                                heading(column).isEmpty() ? "column " + (column + 1) : Names.quote(heading(column)))
                        .collect(Collectors.joining(", "))
                + (columns.size() > MOST_NAMED ? ", ..." : "");
    }

    /** Whether blank lines and comments part sets unless the user says otherwise. Under a header they do not. */
    public boolean isPartedByGaps() {
        return header.isEmpty() || head.commented() || source.header().isPresent();
    }

    public int width() {
        return header.isEmpty() ? head.width() : header.size();
    }

    /** Those above the table, without their signs. */
    public List<String> comments() {
        return comments.stream().map(line -> line.text().replace('\u00A0', ' ')).toList();
    }

    /** The first rows. */
    public List<Row> sample() {
        return sample;
    }

    /** A column's cells in the first rows. */
    public List<String> sampleOf(int column) {
        return sample.stream().map(row -> row.text(column)).toList();
    }

    /** What was assumed in finding the table and its header. */
    public List<String> remarks() {
        return remarks;
    }

    /** What was assumed of the numbers that have been read. */
    public Optional<String> remarkOnNumbers() {
        return numbers.assumption(source.hasSemicolons());
    }

    /** The reader says whether it kept the row, at that cost in memory. */
    public void forEachRow(long bytesPerRow, Predicate<Row> reader) {
        forEachRow(bytesPerRow, reader, line -> {});
    }

    /** The listener gets each comment or blank line from the first row on, in its turn. */
    public void forEachRow(long bytesPerRow, Predicate<Row> reader, Consumer<Line> between) {
        TableSize size = new TableSize(file, source, bytesPerRow);
        Gap gap = Gap.NONE;
        for (Line line = nextLine(); line != null; line = nextLine()) {
            Gap here = head.isRepeatedBy(line)
                    ? Gap.HEADER
                    : switch (line.kind()) {
                        case CELLS -> Gap.NONE;
                        case COMMENT -> Gap.COMMENT;
                        case BLANK -> Gap.BLANK_LINE;
                    };
            if (here != Gap.NONE) {
                between.accept(line);
                gap = here.compareTo(gap) > 0 ? here : gap;
                continue;
            }
            int count = line.cells().size();
            if (count > head.width() || (header.isEmpty() && line.written() < head.width())) {
                throw new BadInputException(file + ", " + placeOf(line.number()) + ": has "
                        + Numbers.counted(count, "value") + ", but the "
                        + (header.isEmpty() ? "first row" : "header") + " has " + head.width());
            }
            size.count(line.number(), reader.test(rowOf(line, gap)));
            gap = Gap.NONE;
        }
    }

    /** Known once all rows have been read. */
    public boolean endsMidLine() {
        return source.endsMidLine();
    }

    /** Reads through the file to count them; 0 where that cannot be done. */
    public long countLines() {
        return source.countLines();
    }

    private @Nullable Line nextLine() {
        return inspected.isEmpty() ? source.read() : inspected.remove();
    }

    private Row rowOf(Line line, Gap gap) {
        Row row = new Row(line.number(), gap, line.cells(), line.written());
        if (listColumn < 0) {
            return row;
        }
        List<String> cells =
                IntStream.range(0, head.width()).mapToObj(row::text).collect(Collectors.toCollection(ArrayList::new));
        cells.addAll(CellNumbers.itemsOf(row.text(listColumn)));
        if (cells.size() > width()) {
            throw error(row, listColumn, "lists more values than the first row does");
        }
        return new Row(line.number(), gap, cells, width());
    }

    public double number(Row row, int column) {
        double value = numberIfAny(row, column);
        if (Double.isNaN(value)) {
            throw notANumber(row, column);
        }
        return value;
    }

    /** NaN where the cell says that there is no finite value. Anything else that is no number is refused. */
    public double numberIfAny(Row row, int column) {
        String cell = row.text(column);
        OptionalDouble value = CellNumbers.parse(cell);
        if (value.isEmpty()) {
            if (column < row.written() && CellNumbers.isMissing(cell)) {
                return Double.NaN;
            }
            throw notANumber(row, column);
        }
        Optional<String> doubt = numbers.doubtAfter(cell);
        if (doubt.isPresent()) {
            throw error(row, column, doubt.get());
        }
        return value.getAsDouble();
    }

    private BadInputException notANumber(Row row, int column) {
        String cell = row.text(column);
        return error(row, column, cell.isEmpty() ? "is empty" : Names.quote(cell) + " is not a finite number");
    }

    /** Such as "line 3" or, in a workbook, "row 3". */
    public String placeOf(int line) {
        return source.unit() + " " + line;
    }

    /** Such as "line 9, 'Total'". */
    public String nameOf(Row row) {
        return placeOf(row.line()) + ", " + Names.quote(row.text(0));
    }

    public BadInputException error(Row row, int column, String cause) {
        return new BadInputException(file + ", " + placeOf(row.line()) + ", column " + (column + 1) + ": " + cause);
    }

    public BadInputException refusal(String cause) {
        return new BadInputException(file + ": " + cause);
    }
}
