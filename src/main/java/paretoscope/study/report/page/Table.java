package paretoscope.study.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.files.table.CellText;
import paretoscope.study.plan.Trial;

/**
 * A table, for reading and for export.
 *
 * @param id its files' name; empty if the study's folder has no file of it
 * @param keyColumns how many leading columns hold words rather than numbers
 * @param caveats what can mislead in it, to be shown beside it
 */
public record Table(
        String id,
        String title,
        String note,
        int keyColumns,
        List<Column> columns,
        List<List<Cell>> rows,
        List<String> caveats)
        implements Block {
    public Table(String id, String title, String note, int keyColumns, List<Column> columns, List<List<Cell>> rows) {
        this(id, title, note, keyColumns, columns, rows, List.of());
    }

    /** In CSV a column becomes one for each of its parts, if it names any. */
    public record Column(String title, List<String> parts) {
        public static Column of(String title, String... parts) {
            return new Column(title, List.of(parts));
        }

        public static List<Column> all(String... titles) {
            return Arrays.stream(titles).map(Column::of).collect(Collectors.toCollection(ArrayList::new));
        }
    }

    /** How a cell stands out. */
    public enum Emphasis {
        NONE,
        BEST,
        MISS
    }

    /**
     * One cell.
     *
     * @param aside shown after the text, more quietly
     * @param data for CSV, at full precision
     * @param run the run that a click opens
     */
    public record Cell(
            String text,
            String aside,
            List<String> data,
            Emphasis emphasis,
            @Nullable Trial run) {
        public static final Cell EMPTY = text("");

        public static Cell text(String text) {
            return new Cell(text, "", List.of(CellText.asText(text)), Emphasis.NONE, null);
        }

        public static Cell of(String text, String aside, double... values) {
            return new Cell(
                    text, aside, Arrays.stream(values).mapToObj(Digits::exact).toList(), Emphasis.NONE, null);
        }

        public static Cell number(double value, int digits) {
            return of(Digits.significant(value, digits), "", value);
        }

        public static Cell count(long count) {
            return of(Numbers.grouped(count), "", (double) count);
        }

        public String wholeText() {
            return (text + " " + aside).strip();
        }

        public Cell stressedIf(boolean condition, Emphasis how) {
            return condition ? new Cell(text, aside, data, how, run) : this;
        }

        public Cell opening(@Nullable Trial trial) {
            return new Cell(text, aside, data, emphasis, trial);
        }
    }
}
