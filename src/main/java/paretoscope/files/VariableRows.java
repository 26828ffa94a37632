package paretoscope.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import paretoscope.api.Problem;
import paretoscope.core.BadInputException;
import paretoscope.core.IndexSort;
import paretoscope.core.Numbers;

/** Reads points in variable space: one to a line, or the columns x1, x2, … of a table with a header. */
public final class VariableRows {
    private VariableRows() {}

    /** Refuses rows of the wrong length and values outside the problem's bounds, where its formulas do not hold. */
    public static double[][] read(Path file, Problem problem) {
        NumberTable table = new NumberTable(file);
        int[] numbered = table.numbered("x");
        int[] columns = numbered.length > 0 ? numbered : IndexSort.identity(table.width());
        List<double[]> rows = new ArrayList<>();
        table.forEachRow(row -> {
            if (columns.length != problem.variableCount()) {
                throw new BadInputException(
                        file + ", line " + row.line() + ": has " + columns.length + " variables, but " + problem.name()
                                + " takes " + problem.variableCount() + "; --variables changes that");
            }
            double[] x = Arrays.stream(columns)
                    .mapToDouble(column -> table.number(row, column))
                    .toArray();
            for (int v = 0; v < x.length; v++) {
                if (x[v] < problem.lowerBound(v) || x[v] > problem.upperBound(v)) {
                    throw table.error(
                            row,
                            columns[v],
                            "x" + (v + 1) + " must be from " + Numbers.plain(problem.lowerBound(v)) + " to "
                                    + Numbers.plain(problem.upperBound(v)) + ", not " + Numbers.plain(x[v]));
                }
            }
            rows.add(x);
        });
        return rows.toArray(double[][]::new);
    }
}
