package paretoscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import paretoscope.files.FrontFiles;
import paretoscope.files.PointSets;
import paretoscope.problem.ReadyProblem;
import paretoscope.run.ColumnChoice;
import paretoscope.run.FrontFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that say which columns of a front file mean what. */
final class ColumnOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--columns",
            split = ",",
            paramLabel = "A",
            description = "A front file's objectives, by header or by number from 1; -A if A holds the negative.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--maximize",
            split = ",",
            paramLabel = "A",
            description = "Its objectives for which more is better.")
    private List<String> maximize = new ArrayList<>();

    @Option(
            names = "--group-by",
            split = ",",
            paramLabel = "A",
            description = "The columns that tell its sets apart, or blank-lines, or none.")
    private List<String> groupBy = new ArrayList<>();

    private ColumnChoice choice() {
        return new ColumnChoice(columns, maximize, groupBy);
    }

    private PrintWriter err() {
        return Objects.requireNonNull(command).commandLine().getErr();
    }

    private void remark(String text) {
        err().println("note: " + text);
        err().flush();
    }

    private <T> T withProgress(Path file, Function<DoubleConsumer, T> reader) {
        try (Progress progress = new Progress(err())) {
            return reader.apply(
                    share -> progress.report("reading " + file.getFileName() + ", per cent", (int) (100 * share), 100));
        }
    }

    /** What the reader had to assume is named on standard error. */
    PointSets.Contents readAll(Path file) {
        PointSets.Contents contents = withProgress(file, progress -> PointSets.read(file, choice(), null, progress));
        contents.remarks().forEach(this::remark);
        return contents;
    }

    /** For showing, in the objective space of the problem if there is one. */
    FrontFile readFront(Path file, @Nullable ReadyProblem problem) {
        List<String> remarks = new ArrayList<>();
        FrontFile front = withProgress(
                file,
                progress ->
                        FrontFiles.read(new FrontFiles.Request(file, choice(), "", problem), progress, remarks::add));
        remarks.forEach(this::remark);
        return front;
    }
}
