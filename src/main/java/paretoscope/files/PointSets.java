package paretoscope.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;

/** Reads sets of points in objective space. */
public final class PointSets {
    /**
     * Which columns mean what, each named by header or by number from 1.
     *
     * @param objectives empty for f1, f2, … where the header has them, and otherwise for all columns
     * @param maximised columns that are negated, so that everything is minimised
     * @param groups columns that tell sets apart; empty for a column headed "run", if there is one
     */
    public record Choice(List<String> objectives, List<String> maximised, List<String> groups) {
        public static final Choice AUTOMATIC = new Choice(List.of(), List.of(), List.of());
    }

    /**
     * What a file holds.
     *
     * @param signs −1 for each objective that was negated, otherwise 1
     */
    public record Contents(List<double[][]> sets, double[] signs) {
        public double[][] union() {
            return sets.stream().flatMap(Arrays::stream).toArray(double[][]::new);
        }
    }

    private PointSets() {}

    public static Contents read(Path file, Choice choice) {
        NumberTable table = new NumberTable(file);
        int[] groups =
                choice.groups().isEmpty() ? table.find("run").stream().toArray() : columns(table, choice.groups());
        int[] objectives = objectiveColumns(table, choice, groups);
        if (objectives.length < 2 || objectives.length > Limits.OBJECTIVES) {
            throw new BadInputException(file + ": needs from 2 to " + Limits.OBJECTIVES + " columns of objectives, not "
                    + objectives.length + "; choose them with --columns");
        }
        double[] signs = new double[objectives.length];
        Arrays.fill(signs, 1);
        for (String name : choice.maximised()) {
            int place = Arrays.stream(objectives).boxed().toList().indexOf(table.column(name));
            if (place < 0) {
                throw new BadInputException(
                        file + ": column " + Names.quote(name) + " is to be maximised but is not an objective");
            }
            signs[place] = -1;
        }
        Map<List<String>, List<double[]>> sets = new LinkedHashMap<>();
        table.forEachRow(row -> {
            List<String> key = groups.length == 0
                    ? List.of(String.valueOf(row.block()))
                    : Arrays.stream(groups)
                            .mapToObj(column -> table.text(row, column))
                            .toList();
            double[] point = new double[objectives.length];
            Arrays.setAll(point, m -> signs[m] * table.number(row, objectives[m]));
            sets.computeIfAbsent(key, unused -> new ArrayList<>()).add(point);
        });
        return new Contents(
                sets.values().stream().map(set -> set.toArray(double[][]::new)).toList(), signs);
    }

    private static int[] objectiveColumns(NumberTable table, Choice choice, int[] groups) {
        if (!choice.objectives().isEmpty()) {
            return columns(table, choice.objectives());
        }
        int[] numbered = table.numbered("f");
        return numbered.length >= 2
                ? numbered
                : IntStream.range(0, table.width())
                        .filter(column -> Arrays.stream(groups).noneMatch(group -> group == column))
                        // Beside named columns, an unnamed one is a spacer or a row index.
                        .filter(column -> table.header().isEmpty()
                                || !table.header().get(column).isEmpty())
                        .toArray();
    }

    private static int[] columns(NumberTable table, List<String> names) {
        return names.stream().mapToInt(table::column).toArray();
    }
}
