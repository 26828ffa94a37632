package paretoscope.files.front;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;
import paretoscope.files.table.CellNumbers;
import paretoscope.files.table.CellText;
import paretoscope.files.table.Column;
import paretoscope.files.table.NumberTable;
import paretoscope.preset.OtherColumn;

/** Reads the cells that are no objectives, as numbers. A text counts as its place among its column's texts. */
final class OtherCells {
    /** So many are kept of one file, which is 64 MB. */
    static final long MOST_KEPT = 8_000_000;

    static final double[] NONE = {};
    private static final int LONGEST_WORD = 200;

    /** @param words null for a column of numbers */
    private record Source(
            int column,
            String name,
            boolean isVariable,
            @Nullable Map<String, Integer> words) {}

    private final List<Source> sources = new ArrayList<>();

    /** Up to so many of the columns that are not objectives, do not tell sets apart and are not excepted. */
    static OtherCells of(PointRows rows, long most, List<Integer> except) {
        ColumnRoles roles = rows.roles();
        return new OtherCells(
                rows.table(),
                IntStream.range(0, rows.table().width())
                        .filter(column -> !roles.objectives().contains(column)
                                && !roles.groups().contains(column)
                                && !except.contains(column))
                        .limit(most)
                        .boxed()
                        .toList(),
                column -> roles.columns().get(column).role() == Column.Role.VARIABLE);
    }

    /** Of a table that holds nothing else. */
    static OtherCells ofVariables(NumberTable table) {
        return new OtherCells(table, TableDescription.where(table, column -> true), column -> true);
    }

    private OtherCells(NumberTable table, List<Integer> columns, IntPredicate isVariable) {
        Set<String> taken = new HashSet<>();
        int variables = 0;
        for (int column : columns) {
            variables += isVariable.test(column) ? 1 : 0;
            String heading = Names.shorten(CellText.fromText(table.heading(column)), LONGEST_WORD);
            String name =
                    !heading.isBlank() ? heading : isVariable.test(column) ? "x" + variables : "column " + (column + 1);
            List<String> sample = table.sampleOf(column);
            boolean isText =
                    sample.stream().anyMatch(cell -> CellNumbers.parse(cell).isEmpty() && !CellNumbers.isMissing(cell));
            sources.add(new Source(
                    column,
                    taken.add(name) ? name : name + " (column " + (column + 1) + ")",
                    isVariable.test(column),
                    isText ? new LinkedHashMap<>() : null));
        }
    }

    int width() {
        return sources.size();
    }

    /** NaN where there is no value. Nothing in these cells is an error, since the points do not depend on them. */
    double[] read(NumberTable.Row row) {
        double[] cells = sources.isEmpty() ? NONE : new double[sources.size()];
        for (int i = 0; i < cells.length; i++) {
            String text = row.text(sources.get(i).column());
            Map<String, Integer> words = sources.get(i).words();
            cells[i] = words == null ? CellNumbers.parse(text).orElse(Double.NaN) : placeOf(text, words);
        }
        return cells;
    }

    private static double placeOf(String text, Map<String, Integer> words) {
        String word = Names.shorten(CellText.fromText(text), LONGEST_WORD);
        if (!word.isEmpty() && words.size() < OtherColumn.MOST_WORDS) {
            words.putIfAbsent(word, words.size());
        }
        Integer place = words.get(word);
        return place == null ? Double.NaN : place;
    }

    /** With the texts that have been read so far. */
    List<OtherColumn> columns() {
        return sources.stream()
                .map(source -> new OtherColumn(
                        source.name(),
                        source.isVariable(),
                        source.words() == null
                                ? List.of()
                                : List.copyOf(source.words().keySet())))
                .toList();
    }
}
