package paretoscope.files.front;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.OtherColumn;
import paretoscope.problem.ProblemOutline;

/** Reads a front file for showing, alone or beside runs. */
public final class FrontFiles {
    /** A front file as a user names it. The problem is the one whose objective space it joins, if there is one. */
    public record Request(
            Path file,
            ColumnChoice choice,
            String label,
            @Nullable ProblemOutline problem) {}

    private FrontFiles() {}

    /** A folder, or a table whose choice says so, is read as a log. */
    public static FrontFile read(Request given, DoubleConsumer progress, Consumer<String> remark) {
        Request request =
                new Request(given.file(), Logs.resolved(given.file(), given.choice()), given.label(), given.problem());
        Terms wanted = request.problem() == null ? null : termsOf(request.problem());
        FrontFile front = request.choice().log().isOn()
                ? Logs.read(request, wanted, null, progress)
                : still(request, wanted, progress);
        front.remarks().forEach(remark);
        return front;
    }

    private static FrontFile still(Request request, @Nullable Terms wanted, DoubleConsumer progress) {
        PointSets.Contents contents = PointSets.read(request.file(), request.choice(), wanted, progress);
        int count = contents.sets().size();
        List<FrontFile.Part> parts = count == 1 || count > FrontFile.MOST_PARTS
                ? List.of(FrontFile.Part.of(
                        nameOf(request, count, ""),
                        contents.union(),
                        contents.lines().stream().flatMapToInt(Arrays::stream).toArray()))
                : IntStream.range(0, count)
                        .mapToObj(set -> FrontFile.Part.of(
                                nameOf(request, count, contents.names().get(set)),
                                contents.sets().get(set),
                                contents.lines().get(set)))
                        .toList();
        BiFunction<List<FrontFile.Part>, List<OtherColumn>, FrontFile> made = (shown, others) -> new FrontFile(
                request.file().toAbsolutePath().normalize(),
                request.choice(),
                request.label(),
                contents.terms(),
                shown,
                others,
                contents.remarks());
        if (!Files.isRegularFile(request.file())) {
            return made.apply(parts, List.of());
        }
        // Only now is it known which rows of a large file are shown, so their other cells take a second reading.
        return PointRows.read(request.file(), request.choice(), wanted, false, share -> progress.accept(1), rows -> {
            Map<Long, double[]> cells = new HashMap<>();
            parts.forEach(part -> part.shown().members().forEach(point -> cells.put(point.id(), OtherCells.NONE)));
            OtherCells others = OtherCells.of(rows, OtherCells.MOST_KEPT / cells.size(), List.of());
            if (others.width() == 0) {
                return made.apply(parts, List.of());
            }
            rows.table()
                    .forEachRow(
                            0,
                            row -> cells.computeIfPresent((long) row.line(), (line, none) -> others.read(row)) != null);
            return made.apply(parts.stream().map(part -> withCells(part, cells)).toList(), others.columns());
        });
    }

    private static FrontFile.Part withCells(FrontFile.Part part, Map<Long, double[]> cells) {
        return new FrontFile.Part(
                part.name(),
                part.total(),
                Population.of(part.shown().members().stream()
                        .map(point -> FrontFile.Part.pointAt(
                                point.id(), point.objectives(), cells.getOrDefault(point.id(), OtherCells.NONE)))
                        .toArray(Solution[]::new)));
    }

    /** For one of a file's so many sets, or for all of them where they are shown as one. */
    static String nameOf(Request request, int sets, String set) {
        String name = request.label().isBlank()
                ? String.valueOf(request.file().toAbsolutePath().normalize().getFileName())
                : request.label();
        if (sets == 1 || sets > FrontFile.MOST_PARTS) {
            return name + (sets == 1 ? "" : ", " + Numbers.counted(sets, "set"));
        }
        return (request.problem() == null && request.label().isBlank() ? "" : name + ", ") + set;
    }

    /** With a name for each objective, which a benchmark's own terms leave out. */
    public static Terms termsOf(ProblemOutline problem) {
        Terms terms = problem.terms();
        return new Terms(
                IntStream.range(0, problem.objectiveCount())
                        .mapToObj(terms::objective)
                        .toList(),
                terms.maximised(),
                List.of());
    }
}
