package paretoscope.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.core.IndexSort;
import paretoscope.core.Numbers;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ReadyProblem;

/** Reads points in variable space: one to a line, or the columns of a table that are headed by the variables' names. */
public final class VariableRows {
    private VariableRows() {}

    /** Refuses rows of the wrong length and values outside the problem's bounds, where its formulas do not hold. */
    public static double[][] read(Path file, ReadyProblem problem) {
        return NumberTable.read(file, share -> {}, table -> {
            int[] columns = columnsOf(table, problem.terms().variables());
            List<double[]> rows = new ArrayList<>();
            table.forEachRow(row -> {
                if (columns.length != problem.variableCount()) {
                    throw new BadInputException(file + ", line " + row.line() + ": has " + columns.length
                            + " variables, but " + problem.name() + " takes " + problem.variableCount()
                            + (problem instanceof OwnProblem ? "" : "; --variables changes that"));
                }
                rows.add(IntStream.range(0, columns.length)
                        .mapToDouble(v -> checked(table, row, columns[v], problem, v))
                        .toArray());
            });
            return rows.toArray(double[][]::new);
        });
    }

    private static int[] columnsOf(NumberTable table, List<String> names) {
        int[] columns = Stream.of(table.findAll(names), table.numbered("x"))
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(IndexSort.identity(table.width()));
        // Asking for each name reports the one that is missing.
        return table.contradicts(names, Arrays.stream(columns).boxed().toList())
                ? names.stream().mapToInt(table::column).toArray()
                : columns;
    }

    private static double checked(
            NumberTable table, NumberTable.Row row, int column, ReadyProblem problem, int variable) {
        double value = table.number(row, column);
        if (value < problem.lowerBound(variable)
                || value > problem.upperBound(variable)
                || (problem.isInteger(variable) && value != Math.rint(value))) {
            throw table.error(
                    row,
                    column,
                    problem.terms().variable(variable) + " must be " + (problem.isInteger(variable) ? "whole and " : "")
                            + "from " + Numbers.plain(problem.lowerBound(variable)) + " to "
                            + Numbers.plain(problem.upperBound(variable)) + ", not " + Numbers.plain(value));
        }
        return value;
    }
}
