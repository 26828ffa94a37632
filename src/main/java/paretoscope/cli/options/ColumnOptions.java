package paretoscope.cli.options;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Stack;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import paretoscope.cli.terminal.Progress;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.files.front.FrontFiles;
import paretoscope.files.front.LogContents;
import paretoscope.files.front.LogOffer;
import paretoscope.files.front.Logs;
import paretoscope.files.front.PointSets;
import paretoscope.files.front.VariableColumns;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.problem.ProblemOutline;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The flags that say which columns of a front file mean what. */
public final class ColumnOptions {
    public static final String SHEET = "The sheet of a workbook, or the key of a table in JSON.";

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @Option(
            names = "--columns",
            parameterConsumer = Words.class,
            paramLabel = "A",
            description =
                    "A front file's objectives, by header, number from 1 or range (7-10); -A if A holds the negative.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--maximize",
            parameterConsumer = Words.class,
            paramLabel = "A",
            description = "Its objectives for which more is better, or none.")
    private List<String> maximize = new ArrayList<>();

    @Option(
            names = "--group-by",
            parameterConsumer = Words.class,
            paramLabel = "A",
            description = "The columns that tell its sets apart, or blank-lines, or none.")
    private List<String> groupBy = new ArrayList<>();

    @Option(
            names = "--constraints",
            parameterConsumer = Words.class,
            paramLabel = "A",
            description = "The columns that its rows must satisfy, each perhaps with a bound ('g>=0'), or none.")
    private List<String> constraints = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = SHEET)
    private String sheet = "";

    @Option(
            names = "--frame-by",
            paramLabel = "COLUMN",
            description =
                    "Makes it a log, with a frame for each value of a column such as gen; or NFE, files, blank-lines or auto.")
    private String frameBy = "";

    @Option(
            names = "--frame-size",
            paramLabel = "ROWS",
            description = "Makes it a log, with a frame for every so many rows.")
    private @Nullable Long frameSize;

    @Option(
            names = "--frame-evaluations",
            paramLabel = "COLUMN|A+B",
            description = "The log's count of evaluations, or A by its first frame and B more by each.")
    private String frameEvaluations = "";

    @Option(names = "--accumulate", description = "Each of the log's frames keeps the points of those before it.")
    private boolean accumulate;

    /** Takes the next argument as a list, even one such as -height that picocli would read as the flag -h. */
    static final class Words implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty() || arguments.peek().startsWith("--")) {
                throw new ParameterException(
                        command.commandLine(),
                        "Missing required parameter for option '" + ((OptionSpec) option).longestName() + "'");
            }
            List<String> words = new ArrayList<>(option.<List<String>>getValue());
            words.addAll(Arrays.asList(arguments.pop().split(",")));
            option.setValue(words);
        }
    }

    private ColumnChoice choice() {
        int rows =
                frameSize == null ? 0 : Limits.require("--frame-size", frameSize, 1, LogChoice.MOST_POINTS_IN_A_FRAME);
        return new ColumnChoice(
                columns,
                maximize,
                groupBy,
                constraints,
                sheet,
                new LogChoice(frameBy, rows, frameEvaluations, accumulate, false, List.of()));
    }

    private PrintWriter err() {
        return Objects.requireNonNull(command).commandLine().getErr();
    }

    public String sheet() {
        return sheet;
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

    /** A log's sets are its frames. What the reader had to assume is named on standard error. */
    public PointSets.Contents readAll(Path file) {
        return readAll(file, choice());
    }

    /** As {@link #readAll}, where a file may have variables and no objectives. They then take their place. */
    public PointSets.Contents readForVariables(Path file) {
        List<String> alone = VariableColumns.alone(file, sheet);
        List<String> none = List.of(ColumnChoice.NONE);
        return alone.isEmpty()
                ? readAll(file)
                : readAll(
                        file,
                        new ColumnChoice(
                                alone,
                                none,
                                groupBy,
                                constraints.isEmpty() ? none : constraints,
                                sheet,
                                choice().log()));
    }

    private PointSets.Contents readAll(Path file, ColumnChoice choice) {
        return readLog(file, choice).map(LogContents::asSets).orElseGet(() -> {
            PointSets.Contents contents = withProgress(
                    file, progress -> PointSets.read(file, choice.withLog(LogChoice.NONE), null, progress));
            contents.remarks().forEach(this::remark);
            return contents;
        });
    }

    /** Empty unless it is a folder, or the flags make it a log. */
    public Optional<LogContents> readLog(Path file) {
        return readLog(file, choice());
    }

    private Optional<LogContents> readLog(Path file, ColumnChoice choice) {
        Optional<LogContents> log = Optional.of(Logs.resolved(file, choice))
                .filter(each -> each.log().isOn())
                .map(each -> withProgress(file, progress -> Logs.readFrames(file, each, progress)));
        log.ifPresent(frames -> frames.remarks().forEach(this::remark));
        return log;
    }

    /** How many frames a file has whose own comments number them. */
    public OptionalInt declaredFrames(Path file) {
        LogOffer offer = LogOffer.of(file, sheet);
        try {
            return offer.isDeclared()
                    ? OptionalInt.of(Logs.readFrames(file, choice().withLog(LogChoice.by(offer.frameBy())), share -> {})
                            .frames())
                    : OptionalInt.empty();
        } catch (BadInputException beyondALogsLimits) {
            return OptionalInt.empty();
        }
    }

    /** The flags for logs are not meant for it. */
    FrontFile readReference(Path file, ProblemOutline problem) {
        return read(file, choice().withLog(LogChoice.NONE), problem);
    }

    /** With no run. A still picture makes no video or page, so for those the file's own offer of frames is taken up. */
    FrontFile readAlone(Path file, boolean isPlayed) {
        ColumnChoice choice = choice();

        return read(
                file,
                isPlayed && !choice.log().isOn() ? choice.withLog(choice.log().withFrameBy(LogChoice.AUTO)) : choice,
                null);
    }

    /** For showing, in the objective space of the problem if there is one. */
    FrontFile readFront(Path file, @Nullable ProblemOutline problem) {
        return read(file, choice(), problem);
    }

    private FrontFile read(Path file, ColumnChoice choice, @Nullable ProblemOutline problem) {
        List<String> remarks = new ArrayList<>();
        FrontFile front = withProgress(
                file,
                progress -> FrontFiles.read(new FrontFiles.Request(file, choice, "", problem), progress, remarks::add));
        remarks.forEach(this::remark);
        return front;
    }
}
