package paretoscope.files.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.core.Flaw;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Names;
import paretoscope.core.Terms;
import paretoscope.core.VariableSpace;
import paretoscope.files.table.CellText;
import paretoscope.files.table.Column.Role;
import paretoscope.files.table.Headings;
import paretoscope.files.table.NumberTable;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ReadyProblem;

/** Reads points in variable space: one to a line, or the columns of a table that are the variables. */
public final class VariableRows {
    /** Besides the numbers: the arrays of the variables and of the objectives, and the violation. */
    private static final int BYTES_PER_ROW = 56;

    private VariableRows() {}

    /** Refuses rows of the wrong length and values outside the problem's bounds, where its formulas do not hold. */
    public static double[][] read(Path file, String sheet, ReadyProblem problem, Consumer<String> remark) {
        return read(file, sheet, problem, remark, Integer.MAX_VALUE);
    }

    /** Likewise, as designs to start from. */
    public static KnownDesigns readKnown(Path file, String sheet, ReadyProblem problem, Consumer<String> remark) {
        double[][] rows = read(file, sheet, problem, remark, KnownDesigns.mostFor(problem.variableCount()));
        KnownDesigns known = new KnownDesigns(
                Arrays.asList(rows),
                new KnownDesigns.Origin(file.toAbsolutePath().normalize(), sheet));
        if (known.size() < rows.length) {
            remark.accept(
                    file + ": repeated designs count once, which leaves " + known.size() + " of its " + rows.length);
        }
        return known;
    }

    private static double[][] read(Path file, String sheet, ReadyProblem problem, Consumer<String> remark, int most) {
        Set<String> choices = problem.terms().choices().values().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        return NumberTable.readWith(choices, file, sheet, problem.terms().variables(), table -> {
            List<String> remarks = new ArrayList<>(table.remarks());
            List<Integer> columns = columnsOf(table, problem, remarks);
            if (columns.size() != problem.variableCount()) {
                throw new BadInputException(file + ", "
                        + table.placeOf(table.sample().get(0).line()) + ": has " + columns.size()
                        + " variables, but " + problem.name() + " takes " + problem.variableCount()
                        + (problem instanceof OwnProblem ? "" : "; --variables changes that"));
            }
            List<double[]> rows = new ArrayList<>();
            VariableSpace space = new VariableSpace(problem);
            table.forEachRow(BYTES_PER_ROW + (long) Double.BYTES * (columns.size() + problem.objectiveCount()), row -> {
                if (rows.size() == most) {
                    throw table.refusal(KnownDesigns.limitFor(columns.size()));
                }
                return rows.add(pointIn(table, row, columns, problem.terms(), space));
            });
            table.remarkOnNumbers().ifPresent(remarks::add);
            remarks.forEach(text -> remark.accept(file + ": " + text));
            return rows.toArray(double[][]::new);
        });
    }

    private static List<Integer> columnsOf(NumberTable table, ReadyProblem problem, List<String> remarks) {
        List<String> names = problem.terms().variables();
        ColumnLookup lookup = new ColumnLookup(table, false);
        List<Integer> columns = Stream.of(lookup.findAll(names), Headings.numberedVariablesOf(table.header()))
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(() -> unnamed(table, problem.variableCount(), remarks));
        // Asking for each name reports the one that is missing.
        return lookup.contradicts(names, columns)
                ? names.stream().map(lookup::column).toList()
                : columns;
    }

    /** Those that the table marks as variables, or else all but an index. */
    private static List<Integer> unnamed(NumberTable table, int count, List<String> remarks) {
        TableDescription description = TableDescription.of(table, remarks::add);
        List<Integer> marked = description.with(Role.VARIABLE);
        List<Integer> indices = new ArrayList<>(description.with(Role.INDEX));
        if (table.width() == count + 1 && indices.isEmpty() && TableDescription.startsWithIndex(table)) {
            indices.add(0);
        }
        List<Integer> columns =
                marked.size() == count ? marked : TableDescription.where(table, column -> !indices.contains(column));
        if (columns.size() < table.width() && !description.declared()) {
            remarks.add("the variables are taken from " + table.namesOf(columns) + ", in that order");
        }
        return columns;
    }

    private static double[] pointIn(
            NumberTable table, NumberTable.Row row, List<Integer> columns, Terms terms, VariableSpace space) {
        double[] point = IntStream.range(0, columns.size())
                .mapToDouble(v -> space.kind(v).names().isEmpty()
                        ? table.number(row, columns.get(v))
                        : placeOfName(
                                table,
                                row,
                                columns.get(v),
                                terms.variable(v),
                                space.kind(v).names()))
                .toArray();
        Flaw.in(point, space, terms).ifPresent(flaw -> {
            throw table.error(row, columns.get(flaw.variable()), flaw.cause());
        });
        Flaw.settle(point, space);
        return point;
    }

    private static double placeOfName(
            NumberTable table, NumberTable.Row row, int column, String variable, List<String> names) {
        String cell = row.text(column).strip();
        return 1
                + IntStream.concat(
                                IntStream.range(0, names.size())
                                        .filter(i -> names.get(i).equals(cell)
                                                || CellText.asText(names.get(i)).equals(cell)),
                                IntStream.range(0, names.size())
                                        .filter(i -> names.get(i).equalsIgnoreCase(cell)))
                        .findFirst()
                        .orElseThrow(
                                () -> table.error(row, column, Names.unknown("choice of " + variable, cell, names)));
    }
}
