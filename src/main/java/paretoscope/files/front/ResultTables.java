package paretoscope.files.front;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.files.table.CellText;
import paretoscope.files.table.Column;
import paretoscope.files.table.Column.Role;
import paretoscope.files.table.Feasibility;
import paretoscope.indicator.Indicator;
import paretoscope.io.AtomicFile;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.external.Call;
import paretoscope.run.DesignArchive;
import paretoscope.run.FrameSource;
import paretoscope.run.Run;
import paretoscope.timeline.Checkpoint;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.Measures;
import paretoscope.timeline.Timeline;

/** Writes populations and histories as CSV, at full precision. With several runs, each row starts with its run's label. */
public final class ResultTables {
    private ResultTables() {}

    /** Each run's population at a generation, less any failed evaluations. With branches, rows are named as in a legend. */
    public static void writeFront(Exploration exploration, int generation, boolean withBranches, Path file) {
        ProblemOutline problem = exploration.setup().problem();
        write(
                exploration,
                withBranches,
                file,
                headerOf(problem, true),
                rolesOf(problem, true),
                timeline -> timeline.frameAt(generation).population().members().stream()
                        .filter(member -> !member.hasFailed())
                        .map(member -> cellsOf(member, problem, true)));
    }

    /** A chosen solution, with the words that go before its numbers. */
    public record Design(String source, String mark, Solution solution, List<String> further) {}

    /** A column after the problem's own, for which each design brings its cell. */
    public record Further(String heading, boolean isVariable) {}

    /** The id of a point from a front file is its line there. A further column whose heading is taken is left out. */
    public static void writeDesigns(ProblemOutline problem, List<Further> further, List<Design> designs, Path file) {
        boolean withVariables =
                designs.stream().anyMatch(design -> design.solution().variables().length > 0);
        List<String> header = concat(List.of("source", "id", "mark"), headerOf(problem, withVariables));
        List<Integer> kept = IntStream.range(0, further.size())
                .filter(i -> !header.contains(further.get(i).heading()))
                .boxed()
                .toList();
        writeRows(
                file,
                concat(header, kept.stream().map(i -> further.get(i).heading()).toList()),
                concat(
                        after(List.of(Role.OTHER, Role.INDEX, Role.OTHER), rolesOf(problem, withVariables)),
                        kept.stream()
                                .map(i -> Column.of(further.get(i).isVariable() ? Role.VARIABLE : Role.OTHER))
                                .toList()),
                designs.stream()
                        .map(design -> concat(
                                concat(
                                        List.of(
                                                CellText.asText(design.source()),
                                                String.valueOf(design.solution().id()),
                                                design.mark()),
                                        cellsOf(design.solution(), problem, withVariables)),
                                kept.stream().map(design.further()::get).toList())));
    }

    /** As a front, with a last column that says who found each design where it could have been several. */
    public static void writeArchive(ProblemOutline problem, DesignArchive.Contents archive, Path file) {
        List<String> last =
                archive.entries().stream().anyMatch(entry -> !entry.source().isEmpty())
                        ? List.of("found-by")
                        : List.of();
        writeRows(
                file,
                concat(headerOf(problem, true), last),
                before(last.size(), rolesOf(problem, true)),
                archive.entries().stream()
                        .map(entry -> concat(
                                cellsOf(entry.solution(), problem, true),
                                last.isEmpty() ? List.of() : List.of(CellText.asText(entry.source())))));
    }

    /** Every call of a program. One that failed has its variables alone. */
    public static void writeCalls(ProblemOutline problem, Stream<Call> calls, Path file) {
        writeRows(
                file,
                concat(headerOf(problem, true), List.of("status")),
                before(1, rolesOf(problem, true)),
                calls.map(call -> {
                    boolean failed = call.hasFailed();
                    List<String> cells = new ArrayList<>(cellsOf(
                            new Solution(
                                    call.number(),
                                    Solution.NO_PARENT,
                                    Solution.NO_PARENT,
                                    call.input(),
                                    problem.terms().flip(call.objectives()),
                                    call.violation()),
                            problem,
                            true));
                    if (failed) {
                        Collections.fill(cells.subList(0, problem.objectiveCount()), "");
                        Collections.fill(
                                cells.subList(problem.objectiveCount() + problem.variableCount(), cells.size()), "");
                    }
                    cells.add(failed ? "failed" : call.late() ? "retried" : "answered");
                    return cells;
                }));
    }

    /** With so many columns of words after them. */
    private static List<Column> before(int others, List<Column> roles) {
        return roles.isEmpty() ? roles : concat(roles, Collections.nCopies(others, Column.of(Role.OTHER)));
    }

    private static List<String> headerOf(ProblemOutline problem, boolean withVariables) {
        return Stream.of(
                        IntStream.range(0, problem.objectiveCount()).mapToObj(problem.terms()::objective),
                        IntStream.range(0, withVariables ? problem.variableCount() : 0)
                                .mapToObj(problem.terms()::variable),
                        Stream.of("violation").filter(name -> problem.isConstrained()))
                .flatMap(names -> names)
                .toList();
    }

    /** None where the headings say it all, as f1 and x1 do. */
    private static List<Column> rolesOf(ProblemOutline problem, boolean withVariables) {
        Terms terms = problem.terms();
        List<Column> roles = new ArrayList<>();
        boolean plain = terms.maximised().isEmpty();
        for (int m = 0; m < problem.objectiveCount(); m++) {
            roles.add(Column.objective(terms.sign(m) < 0));
            plain &= terms.objective(m).equals(Terms.PLAIN.objective(m));
        }
        for (int v = 0; withVariables && v < problem.variableCount(); v++) {
            roles.add(Column.of(Role.VARIABLE));
            plain &= terms.variable(v).equals(Terms.PLAIN.variable(v));
        }
        if (problem.isConstrained()) {
            roles.add(Column.constraint(Feasibility.AT_MOST_ZERO));
        }
        return plain ? List.of() : roles;
    }

    private static List<Column> after(List<Role> first, List<Column> roles) {
        return roles.isEmpty() ? roles : concat(first.stream().map(Column::of).toList(), roles);
    }

    private static List<String> cellsOf(Solution member, ProblemOutline problem, boolean withVariables) {
        double[] x = member.variables();
        return Stream.of(
                        Arrays.stream(problem.terms().flip(member.objectives())).mapToObj(Numbers::exact),
                        IntStream.range(0, withVariables ? problem.variableCount() : 0)
                                .mapToObj(v -> x.length == 0
                                        ? ""
                                        : problem.terms()
                                                .choice(v, x[v])
                                                .map(CellText::asText)
                                                .orElseGet(() -> problem.isInteger(v)
                                                        ? Numbers.plain(x[v])
                                                        : Numbers.exact(x[v]))),
                        Stream.of(Numbers.exact(member.violation())).filter(cell -> problem.isConstrained()))
                .flatMap(cells -> cells)
                .toList();
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * One row for each kept generation up to the given one. A cell is empty where its run has no such value. A branch has
     * its rows from generation 0 on, those that it shares with its run too.
     */
    public static void writeHistory(Exploration exploration, int generation, boolean withBranches, Path file) {
        List<String> series = timelinesOf(exploration, withBranches).stream()
                .flatMap(timeline -> timeline.source().series().stream())
                .toList();
        exploration.measureAll();
        List<Double> referencePoint = exploration.qualityReference().statedReferencePoint();
        Function<Timeline, Stream<Map<String, String>>> rowsOf =
                timeline -> timeline.historyAt(generation).checkpoints().stream()
                        .map(kept -> historyRow(exploration, timeline.source(), kept, series, referencePoint));
        Set<String> header = rowsOf.apply(exploration.timelines().get(0))
                .findFirst()
                .orElseThrow()
                .keySet();
        write(
                exploration,
                withBranches,
                file,
                List.copyOf(header),
                List.of(),
                rowsOf.andThen(rows -> rows.map(row -> List.copyOf(row.values()))));
    }

    /** The cells by their headings, which are the same for every run and generation. */
    private static Map<String, String> historyRow(
            Exploration exploration,
            FrameSource source,
            Checkpoint kept,
            List<String> series,
            List<Double> referencePoint) {
        Map<String, String> row = new LinkedHashMap<>();
        row.put("generation", String.valueOf(kept.generation()));
        row.put("evaluations", String.valueOf(exploration.setup().evaluationsAt(kept.generation())));
        Measures measures = kept.measures().orElseThrow();
        for (Indicator indicator : exploration.qualityReference().indicators()) {
            row.put(indicator.id(), exactOrEmpty(measures.get(indicator)));
        }
        for (Run run : exploration.setup().runs()) {
            run.algorithm().series().forEach(name -> row.put(name, ""));
        }
        series.forEach(name -> row.putIfAbsent(name, ""));
        source.series()
                .forEach(name -> row.put(name, plainOrEmpty(kept.frame().state().number(name))));
        Measures.seriesOf(measures.diversity()).forEach((name, value) -> row.put(name, Numbers.exact(value)));
        for (int m = 0; m < referencePoint.size(); m++) {
            row.put("hv-raw-reference-" + (m + 1), Numbers.exact(referencePoint.get(m)));
        }
        return row;
    }

    private static String plainOrEmpty(double value) {
        return Double.isNaN(value) ? "" : Numbers.plain(value);
    }

    static String exactOrEmpty(double value) {
        return Double.isFinite(value) ? Numbers.exact(value) : "";
    }

    private static List<Timeline> timelinesOf(Exploration exploration, boolean withBranches) {
        return withBranches ? exploration.activeTimelines() : exploration.timelines();
    }

    /** Of the runs, then of the compared branches. */
    static List<String> shownNames(Setup setup) {
        return Stream.concat(
                        IntStream.range(0, setup.runs().size()).mapToObj(setup::shownName),
                        IntStream.range(0, setup.branches().size())
                                .filter(branch -> setup.branches().get(branch).compared())
                                .mapToObj(setup::shownBranchName))
                .toList();
    }

    private static void write(
            Exploration exploration,
            boolean withBranches,
            Path file,
            List<String> header,
            List<Column> roles,
            Function<Timeline, Stream<List<String>>> rowsOf) {
        List<String> labels = withBranches
                ? shownNames(exploration.setup())
                : exploration.setup().labels();
        List<Timeline> timelines = timelinesOf(exploration, withBranches);
        BiFunction<String, List<String>, List<String>> labelled =
                (label, row) -> labels.size() == 1 ? row : concat(List.of(CellText.asText(label)), row);
        writeRows(
                file,
                labelled.apply("run", header),
                after(labels.size() == 1 ? List.of() : List.of(Role.GROUP), roles),
                IntStream.range(0, labels.size())
                        .boxed()
                        .flatMap(run ->
                                rowsOf.apply(timelines.get(run)).map(row -> labelled.apply(labels.get(run), row))));
    }

    static void writeRows(Path file, List<String> header, List<Column> roles, Stream<List<String>> rows) {
        List<String> headings = header.stream().map(CellText::asText).toList();
        AtomicFile.write(file, out -> {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            csv.writeRecord(headings);
            rows.forEachOrdered(csv::writeRecord);
            csv.flush();
        });
        TableMetadata.write(file, headings, roles);
    }
}
