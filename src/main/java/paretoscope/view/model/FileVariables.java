package paretoscope.view.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.files.table.Headings;
import paretoscope.preset.FrontFile;
import paretoscope.preset.OtherColumn;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ReadyProblem;

/** Which of a front file's columns hold the variables of the problem that it is shown beside. */
final class FileVariables {
    private static final double[] UNKNOWN = {};

    private final FrontFile file;
    private final @Nullable ReadyProblem problem;
    /** For each variable; −1 where the file lacks it. */
    private final int[] columns;

    FileVariables(FrontFile file, ProblemOutline outline) {
        this.file = file;
        problem = outline instanceof ReadyProblem ready ? ready : null;
        Map<String, Integer> byName = new HashMap<>();
        Map<String, Integer> byHeading = new HashMap<>();
        for (int column = 0; column < file.others().size(); column++) {
            byName.merge(Headings.nameIn(file.others().get(column).name()), column, (one, another) -> -1);
            byHeading.put(file.others().get(column).name(), column);
        }
        List<String> names = IntStream.range(0, problem == null || byName.isEmpty() ? 0 : outline.variableCount())
                .mapToObj(outline.terms()::variable)
                .toList();
        int[] found = names.stream()
                .mapToInt(name -> byHeading.getOrDefault(name, byName.getOrDefault(Headings.nameIn(name), -1)))
                .toArray();
        // A tool that counts from x0 means another variable by x1.
        boolean isShifted = byName.containsKey("x0") && !names.contains("x0");
        columns = IntStream.range(0, found.length)
                .map(v -> isShifted && names.get(v).matches("x\\d{1,9}")
                        ? byName.getOrDefault("x" + (Long.parseLong(names.get(v).substring(1)) - 1), -1)
                        : found[v])
                .toArray();
    }

    /** −1 if the file lacks the variable. */
    int columnOf(int variable) {
        return variable < columns.length ? columns[variable] : -1;
    }

    /** Empty unless the point has every variable, each with a value that the problem allows. */
    double[] of(Solution point) {
        if (problem == null || columns.length == 0 || point.variables().length == 0) {
            return UNKNOWN;
        }
        double[] values = new double[columns.length];
        for (int v = 0; v < values.length; v++) {
            values[v] = columns[v] < 0 ? Double.NaN : valueOf(point.variables()[columns[v]], v, problem.terms());
            if (!(values[v] >= problem.lowerBound(v) && values[v] <= problem.upperBound(v))
                    || (problem.isInteger(v) && values[v] % 1 != 0)) {
                return UNKNOWN;
            }
        }
        return values;
    }

    private double valueOf(double cell, int variable, Terms terms) {
        OtherColumn column = file.others().get(columns[variable]);
        if (column.words().isEmpty() || Double.isNaN(cell)) {
            return cell;
        }
        int place = terms.choices()
                .getOrDefault(variable, List.of())
                .indexOf(column.words().get((int) cell));
        return place < 0 ? Double.NaN : place + 1;
    }
}
