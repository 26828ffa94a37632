package paretoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import paretoscope.cli.terminal.TextTable;
import paretoscope.study.StudyFolder;
import paretoscope.study.report.Report;
import paretoscope.study.report.ReportFiles;
import paretoscope.study.report.page.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes a study's report again from its stored runs.")
final class ReportCommand extends Subcommand {
    /** A wider summary would wrap in a terminal. */
    private static final int MOST_PRINTED_COLUMNS = 7;

    @Parameters(paramLabel = "DIR", description = "The study's folder.")
    private Path folder = Path.of("");

    @Override
    public void run() {
        write(StudyFolder.open(catalogue(), folder, consent()), this);
    }

    /** Writes the files, and prints the first indicator's summary and where to find the rest. */
    static void write(StudyFolder folder, Subcommand command) {
        Report report = new Report(folder);
        ReportFiles.write(report);
        report.summary().stream()
                .limit(1)
                .filter(table -> table.columns().size() <= MOST_PRINTED_COLUMNS)
                .forEach(table -> {
                    List<List<String>> rows = new ArrayList<>();
                    rows.add(table.columns().stream().map(Table.Column::title).toList());
                    table.rows()
                            .forEach(row -> rows.add(
                                    row.stream().map(Table.Cell::wholeText).toList()));
                    command.out().println(table.title());
                    TextTable.print(command.out(), rows);
                    command.out().println(table.note());
                    table.caveats().forEach(caveat -> command.remark("note: " + caveat));
                });
        command.out()
                .println(report.progress() + ". The report is " + folder.path().resolve(StudyFolder.REPORT));
        command.out().flush();
        report.warnings().forEach(warning -> command.remark("warning: " + warning));
        report.troubles().forEach(command::remark);
    }
}
