package paretoscope.files.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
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
    public static List<DataTable> columns(Path file, String sheet, List<String> variables, Consumer<String> remark) {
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
            Cells cells = Cells.of(table, key, numbers, remark);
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
    public static DataTable whole(String name, Path file, String sheet, Consumer<String> remark) {
        return NumberTable.read(file, sheet, List.of(), share -> {}, table -> {
            boolean named = isText(table, 0)
                    || (!table.header().isEmpty() && table.heading(0).isBlank());
            int[] numbers = columnsOf(table).skip(named ? 1 : 0).toArray();
            Cells cells = Cells.of(table, isText(table, 0) ? 0 : -1, numbers, remark);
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
        static Cells of(NumberTable table, int key, int[] numbers, Consumer<String> remark) {
            List<NumberTable.Row> read = new ArrayList<>();
            List<double[]> rows = new ArrayList<>();
            table.forEachRow((long) BYTES_PER_NUMBER * numbers.length, row -> {
                if ((rows.size() + 1L) * numbers.length > Limits.TABLE_NUMBERS) {
                    throw table.refusal(
                            "a problem's tables may hold up to " + Numbers.grouped(Limits.TABLE_NUMBERS) + " numbers");
                }
                read.add(row);
                return rows.add(Arrays.stream(numbers)
                        .mapToDouble(column -> table.number(row, column))
                        .toArray());
            });
            if (rows.isEmpty() || numbers.length == 0) {
                throw table.refusal("has no numbers");
            }
            List<String> remarks = new ArrayList<>(table.remarks());
            table.remarkOnNumbers().ifPresent(remarks::add);
            NumberTable.Row last = read.get(read.size() - 1);
            // The word alone does not tell, since rows are looked up by names such as "average".
            boolean isTotal = last.isHeadedAsSummary() && endsInASum(rows);
            if (last.isHeadedAsSummary()) {
                remarks.add(table.nameOf(last)
                        + (isTotal
                                ? ", is left out as a summary"
                                : ", is taken as data; if it is a summary, put # before it"));
            }
            remarks.forEach(text -> remark.accept(table.file() + ": " + PointSets.withoutAdvice(text)));
            int count = rows.size() - (isTotal ? 1 : 0);
            List<String> names = read.stream()
                    .limit(count)
                    .map(row -> key < 0 ? "" : row.text(key).strip())
                    .toList();
            return new Cells(rows.subList(0, count), names.stream().allMatch(String::isEmpty) ? List.of() : names);
        }

        /** Whether some column's last number is the sum of those above it, as nearly as a spreadsheet shows that. */
        private static boolean endsInASum(List<double[]> rows) {
            List<double[]> above = rows.subList(0, rows.size() - 1);
            double[] last = rows.get(above.size());
            for (int column : IntStream.range(0, last.length).toArray()) {
                double sum = above.stream().mapToDouble(row -> row[column]).sum();
                if (above.size() > 1 && Math.abs(sum - last[column]) < 1e-3 * Math.abs(last[column])) {
                    return true;
                }
            }
            return false;
        }
    }
}
