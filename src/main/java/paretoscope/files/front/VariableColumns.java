package paretoscope.files.front;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import paretoscope.core.Limits;
import paretoscope.files.table.Headings;
import paretoscope.preset.ColumnChoice;

/** Reads the variables that stand beside the points of a front file. */
public final class VariableColumns {
    private VariableColumns() {}

    /** As one set. Empty unless the header has them all, under the given names or else as x1, x2 and so on. */
    public static Optional<PointSets.Contents> read(Path file, String sheet, List<String> names) {
        List<String> none = List.of(ColumnChoice.NONE);
        return Optional.of(numbersIn(PointSets.preview(file, sheet, names).header(), names))
                .filter(columns -> !columns.isEmpty())
                .map(columns ->
                        PointSets.read(file, new ColumnChoice(columns, none, none, none, sheet), null, share -> {}));
    }

    /** The columns of a file that has variables and no objectives beside them, by their numbers. Empty for any other. */
    public static List<String> alone(Path file, String sheet) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        PointSets.Preview top = PointSets.preview(file, sheet, List.of());
        return top.roles().objectives().isEmpty() ? numbersIn(top.header(), List.of()) : List.of();
    }

    private static List<String> numbersIn(List<String> header, List<String> names) {
        List<Integer> columns = !names.isEmpty() && header.containsAll(names)
                ? names.stream().map(header::indexOf).toList()
                : Headings.numberedVariablesOf(header);
        return columns.size() < 2 || columns.size() > Limits.OBJECTIVES
                ? List.of()
                : columns.stream().map(column -> String.valueOf(column + 1)).toList();
    }

    /** For each point of each set, its variables; empty if the file lacks any. */
    public static List<double[][]> beside(PointSets.Contents points, Path file, String sheet, List<String> names) {
        Map<Integer, double[]> byLine = new HashMap<>();
        read(file, sheet, names)
                .ifPresent(all -> IntStream.range(0, all.lines().get(0).length)
                        .forEach(row ->
                                byLine.put(all.lines().get(0)[row], all.sets().get(0)[row])));
        return points.lines().stream().flatMapToInt(Arrays::stream).allMatch(byLine::containsKey)
                ? points.lines().stream()
                        .map(lines -> Arrays.stream(lines).mapToObj(byLine::get).toArray(double[][]::new))
                        .toList()
                : List.of();
    }
}
