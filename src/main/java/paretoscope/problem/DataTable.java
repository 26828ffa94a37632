package paretoscope.problem;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that a problem looks up: a list, or with several columns a matrix.
 *
 * @param values row by row
 * @param rowNames empty where the rows go by their numbers alone, and likewise the columns'
 * @param origin null for a table that is written out
 */
public record DataTable(
        String name,
        List<Double> values,
        int columns,
        List<String> rowNames,
        List<String> columnNames,
        @Nullable Origin origin) {
    /** The file that a table was read from, whole or as one of its columns. */
    public record Origin(Path file, String sheet, boolean isWhole) {}

    public static DataTable of(String name, List<Double> values) {
        return new DataTable(name, values, 1, List.of(), List.of(), null);
    }

    public int rows() {
        return values.size() / columns;
    }

    public boolean isMatrix() {
        return columns > 1;
    }

    public double[] toArray() {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public DataTable writtenOutAs(String other) {
        return new DataTable(other, values, columns, rowNames, columnNames, null);
    }
}
