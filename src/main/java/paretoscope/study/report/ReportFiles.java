package paretoscope.study.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import paretoscope.files.table.CellText;
import paretoscope.io.AtomicFile;
import paretoscope.io.PlainFiles;
import paretoscope.study.StudyFolder;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.report.page.Block;
import paretoscope.study.report.page.Digits;
import paretoscope.study.report.page.Html;
import paretoscope.study.report.page.Latex;
import paretoscope.study.report.page.Page;
import paretoscope.study.report.page.Table;

/** Writes a study's results.csv, its report.html and the tables beside them. */
public final class ReportFiles {
    private static final Pattern OWN_TABLE =
            Pattern.compile("((summary|published|standings|wins|tests)-[a-z-]+|coverage|time)\\.(csv|tex)");

    private ReportFiles() {}

    public static void write(Report report) {
        Path folder = report.folder().path();
        writeCsv(folder.resolve(StudyFolder.RESULTS), resultRows(report.results()));
        List<Page> pages =
                report.pages().stream().map(ReportFiles::workedOutUnlessLarge).toList();
        Stream<Table> shown = pages.stream()
                .filter(page -> !page.isOfInstance())
                .flatMap(page -> page.blocks().get().stream())
                .flatMap(block -> block instanceof Table table ? Stream.of(table) : Stream.empty());
        writeTables(
                PlainFiles.makeFolder(folder.resolve(StudyFolder.TABLES)),
                Stream.concat(shown, report.appendix().stream()).toList());
        PlainFiles.write(folder.resolve(StudyFolder.REPORT), Html.of(report.title(), pages));
    }

    private static Page workedOutUnlessLarge(Page page) {
        if (page.isOfInstance()) {
            return page;
        }
        List<Block> blocks = page.blocks().get();
        return new Page(page.title(), false, () -> blocks);
    }

    private static void writeTables(Path folder, List<Table> tables) {
        Set<Path> written = new HashSet<>();
        for (Table table : tables) {
            Path csv = folder.resolve(table.id() + ".csv");
            Path latex = folder.resolve(table.id() + ".tex");
            writeCsv(table, csv);
            writeLatex(table, latex);
            written.addAll(List.of(csv, latex));
        }
        // A table of an indicator that the plan has since dropped would pass for current.
        PlainFiles.list(folder).stream()
                .filter(file -> !written.contains(file)
                        && OWN_TABLE.matcher(file.getFileName().toString()).matches())
                .forEach(PlainFiles::delete);
    }

    public static void writeCsv(Table table, Path file) {
        writeCsv(file, csvRows(table));
    }

    public static void writeLatex(Table table, Path file) {
        PlainFiles.write(file, Latex.of(table));
    }

    private static Stream<List<String>> resultRows(Results results) {
        Plan plan = results.plan();
        List<String> header =
                new ArrayList<>(List.of("problem", "objectives", "variables", "algorithm", "label", "seed", "seconds"));
        // Scaled criteria that a plan has not asked for go last, so that every other column keeps its place.
        int unasked = plan.rawCriteria().isEmpty() ? 0 : plan.criteria().size();
        plan.measured().stream().skip(unasked).forEach(criterion -> header.add(criterion.id()));
        boolean anyFailed = results.scores().anyMatch(score -> score.failures().orElse(0) > 0);
        if (anyFailed) {
            header.add("failed-evaluations");
        }
        plan.criteria().stream().limit(unasked).forEach(criterion -> header.add(criterion.id()));
        return Stream.concat(Stream.of(header), results.scores().map(score -> {
            StudyInstance instance = plan.instances().get(score.trial().instance());
            int entrant = score.trial().entrant();
            List<String> row = new ArrayList<>(List.of(
                    CellText.asText(instance.problemId()),
                    String.valueOf(instance.objectives()),
                    String.valueOf(instance.variables()),
                    plan.isImported(entrant)
                            ? "imported"
                            : CellText.asText(
                                    plan.entrants().get(entrant).algorithm().id()),
                    CellText.asText(results.label(entrant) + instance.detail()),
                    String.valueOf(score.trial().seed()),
                    Digits.exact(score.seconds())));
            Arrays.stream(score.values()).skip(unasked).mapToObj(Digits::exact).forEach(row::add);
            if (anyFailed) {
                row.add(
                        score.failures().isPresent()
                                ? String.valueOf(score.failures().getAsLong())
                                : "");
            }
            Arrays.stream(score.values()).limit(unasked).mapToObj(Digits::exact).forEach(row::add);
            return row;
        }));
    }

    private static Stream<List<String>> csvRows(Table table) {
        List<String> header = table.columns().stream()
                .flatMap(column -> column.parts().isEmpty()
                        ? Stream.of(column.title())
                        : column.parts().stream().map(part -> column.title() + ": " + part))
                .map(CellText::asText)
                .toList();
        return Stream.concat(Stream.of(header), table.rows().stream().map(cells -> {
            List<String> row = new ArrayList<>();
            for (int column = 0; column < cells.size(); column++) {
                List<String> data = cells.get(column).data();
                row.addAll(data);
                row.addAll(Collections.nCopies(
                        Math.max(0, table.columns().get(column).parts().size() - data.size()), ""));
            }
            return row;
        }));
    }

    private static void writeCsv(Path file, Stream<List<String>> rows) {
        AtomicFile.write(file, out -> {
            CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
            rows.forEachOrdered(csv::writeRecord);
            csv.flush();
        });
    }
}
