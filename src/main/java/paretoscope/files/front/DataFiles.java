package paretoscope.files.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.files.table.CellNumbers;
import paretoscope.files.table.NumberTable;
import paretoscope.problem.DataTable;

/** Reads a problem's tables of data from a file. */
public final class DataFiles {
    private static final int BYTES_PER_NUMBER = 24;

    private DataFiles() {}

    /**
     * A table for each column of numbers, named by its heading. The rows are named by a column that has the heading of a
     * variable, or else by the first of text.
     */
    public static List<DataTable> columns(Path file, String sheet, List<String> variables) {
        return NumberTable.read(file, sheet, List.of(), share -> {}, table -> {
            if (table.header().isEmpty()) {
                throw table.refusal("its columns need headings, which are their names");
            }
            int key = IntStream.concat(
                            columnsOf(table)
                                    .filter(column ->
                                            variables.stream().anyMatch(table.heading(column)::equalsIgnoreCase)),
                            columnsOf(table).filter(column -> isText(table, column)))
                    .findFirst()
                    .orElse(-1);
            int[] numbers = columnsOf(table)
                    .filter(column -> column != key
                            && !isText(table, column)
                            && !table.heading(column).isBlank())
                    .toArray();
            Cells cells = Cells.of(table, key, numbers);
            return IntStream.range(0, numbers.length)
                    .mapToObj(i -> new DataTable(
                            table.heading(numbers[i])
                                    .strip()
                                    .replaceAll("[^\\p{L}\\p{Nd}_]+", "_")
                                    .replaceAll("^_|_$", ""),
                            cells.rows().stream().map(row -> row[i]).toList(),
                            1,
                            cells.names(),
                            List.of(),
                            new DataTable.Origin(file, sheet, false)))
                    .toList();
        });
    }

    /** All its numbers as one table. Its first column names the rows if it is text or has no heading. */
    public static DataTable whole(String name, Path file, String sheet) {
        return NumberTable.read(file, sheet, List.of(), share -> {}, table -> {
            boolean named = isText(table, 0)
                    || (!table.header().isEmpty() && table.heading(0).isBlank());
            int[] numbers = columnsOf(table).skip(named ? 1 : 0).toArray();
            Cells cells = Cells.of(table, isText(table, 0) ? 0 : -1, numbers);
            boolean isList = numbers.length == 1 || cells.rows().size() == 1;
            List<String> headings = table.header().isEmpty() || numbers.length == 1
                    ? List.of()
                    : Arrays.stream(numbers).mapToObj(table::heading).toList();
            return new DataTable(
                    name,
                    cells.rows().stream()
                            .flatMap(row -> Arrays.stream(row).boxed())
                            .toList(),
                    isList ? 1 : numbers.length,
                    isList && numbers.length > 1 ? headings : cells.names(),
                    isList ? List.of() : headings,
                    new DataTable.Origin(file, sheet, true));
        });
    }

    private static IntStream columnsOf(NumberTable table) {
        return IntStream.range(0, table.width());
    }

    /** One stray word among numbers is a mistake, to be named when its row is read. */
    private static boolean isText(NumberTable table, int column) {
        return 2
                        * table.sampleOf(column).stream()
                                .filter(cell -> CellNumbers.parse(cell).isPresent())
                                .count()
                < table.sample().size();
    }

    /** The names are empty where no column gives any. */
    private record Cells(List<double[]> rows, List<String> names) {
        static Cells of(NumberTable table, int key, int[] numbers) {
            List<double[]> rows = new ArrayList<>();
            List<String> names = new ArrayList<>();
            table.forEachRow((long) BYTES_PER_NUMBER * numbers.length, row -> {
                if ((rows.size() + 1L) * numbers.length > Limits.TABLE_NUMBERS) {
                    throw table.refusal(
                            "a problem's tables may hold up to " + Numbers.grouped(Limits.TABLE_NUMBERS) + " numbers");
                }
                names.add(key < 0 ? "" : row.text(key).strip());
                return rows.add(Arrays.stream(numbers)
                        .mapToDouble(column -> table.number(row, column))
                        .toArray());
            });
            if (rows.isEmpty() || numbers.length == 0) {
                throw table.refusal("has no numbers");
            }
            return new Cells(rows, names.stream().allMatch(String::isEmpty) ? List.of() : List.copyOf(names));
        }
    }
}
