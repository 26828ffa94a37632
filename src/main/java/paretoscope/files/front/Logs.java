package paretoscope.files.front;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.io.FileVersion;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.problem.ProblemOutline;
import paretoscope.run.RecordedFrames;

/** Reads another tool's log: a table or a folder that has a frame for each generation. */
public final class Logs {
    /** One run's frames. */
    private record Run(String name, List<RecordedFrames.Entry> entries) {}

    private Logs() {}

    /** The choice with "auto" spelled out, and a folder's files as its frames. Flags that contradict each other are refused. */
    public static ColumnChoice resolved(Path path, ColumnChoice choice) {
        LogChoice log = choice.log();
        if (Files.isDirectory(path)) {
            return choice.withLog(log.withFrameBy(LogChoice.FILES));
        }
        if (log.frameSize() > 0 && !log.frameBy().isEmpty()) {
            throw new BadInputException(path + ": frames go by --frame-by or by --frame-size, not by both");
        }
        if (log.frameBy().equalsIgnoreCase(LogChoice.AUTO)) {
            LogOffer offer = LogOffer.of(path, choice.sheet());
            return choice.withLog(
                    offer.isLikely() || offer.column() >= 0 ? log.withFrameBy(offer.frameBy()) : LogChoice.NONE);
        }
        if (!log.isOn() && !log.equals(LogChoice.NONE)) {
            throw new BadInputException(
                    path + ": is not a log until --frame-by or --frame-size says where its frames begin");
        }
        return choice;
    }

    /** Differs once more has been written. */
    public static String stampOf(FrontFile log) {
        return stampOf(log.file(), log.choice());
    }

    private static String stampOf(Path path, ColumnChoice choice) {
        try {
            return isOfFiles(choice)
                    ? NumberedFiles.of(path).stamp()
                    : FileVersion.of(path).stamp();
        } catch (BadInputException gone) {
            return "";
        }
    }

    private static boolean isOfFiles(ColumnChoice choice) {
        return choice.log().frameBy().equalsIgnoreCase(LogChoice.FILES);
    }

    /** The log as it is now. What has not changed shares its memory with the earlier reading. */
    public static FrontFile readAgain(FrontFile earlier, @Nullable ProblemOutline problem) {
        return read(
                new FrontFiles.Request(earlier.file(), earlier.choice(), earlier.label(), problem),
                earlier.terms(),
                earlier,
                share -> {});
    }

    /** The request's choice has been {@link #resolved}. */
    static FrontFile read(
            FrontFiles.Request request, @Nullable Terms wanted, @Nullable FrontFile earlier, DoubleConsumer progress) {
        Path path = request.file();
        LogChoice log = request.choice().log();
        String stamp = stampOf(path, request.choice());
        GatheredLog gathered = gather(path, request.choice(), wanted, earlier, progress);
        Set<String> remarks = new LinkedHashSet<>(gathered.remarks());
        List<FrontFile.Part> parts = blaming(path, () -> {
            List<Run> runs = runsOf(gathered, log, remarks::add);
            List<Run> shown = runs.size() > FrontFile.MOST_PARTS ? List.of(pooled(runs)) : runs;
            return IntStream.range(0, shown.size())
                    .mapToObj(i -> new FrontFile.Part(
                            shown.get(i).entries().stream()
                                    .mapToInt(entry -> entry.points().size())
                                    .sum(),
                            new RecordedFrames(
                                    FrontFiles.nameOf(
                                            request, runs.size(), shown.get(i).name()),
                                    shown.get(i).entries(),
                                    log.accumulates())))
                    .toList();
        });
        int objectives = gathered.terms().objectives().size();
        if (!log.referencePoint().isEmpty() && log.referencePoint().size() != objectives) {
            throw new BadInputException(path + ": has " + objectives + " objectives, so its reference point needs "
                    + objectives + " numbers");
        }
        return new FrontFile(
                path.toAbsolutePath().normalize(),
                request.choice(),
                request.label(),
                gathered.terms(),
                parts,
                gathered.others(),
                about(path, remarks),
                stamp);
    }

    /** For measuring. The choice has been {@link #resolved}. */
    public static LogContents readFrames(Path path, ColumnChoice choice, DoubleConsumer progress) {
        GatheredLog gathered = gather(path, choice, null, null, progress);
        Set<String> remarks = new LinkedHashSet<>(gathered.remarks());
        List<RecordedFrames> runs = blaming(
                path,
                () -> runsOf(gathered, choice.log(), remarks::add).stream()
                        .map(run -> new RecordedFrames(
                                run.name(), run.entries(), choice.log().accumulates()))
                        .toList());
        return new LogContents(path, choice.log(), runs, gathered.terms(), about(path, remarks));
    }

    private static List<String> about(Path path, Set<String> remarks) {
        return remarks.stream().map(remark -> path + ": " + remark).toList();
    }

    private static <T> T blaming(Path path, Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException e) {
            throw new BadInputException(path + ": " + e.getMessage());
        }
    }

    /** A log whose tool was stopped in the middle of a line opens as far as it is whole. */
    private static GatheredLog gather(
            Path path,
            ColumnChoice choice,
            @Nullable Terms wanted,
            @Nullable FrontFile earlier,
            DoubleConsumer progress) {
        IntFunction<List<RecordedFrames.Entry>> before =
                set -> earlier == null || set >= earlier.parts().size()
                        ? List.of()
                        : earlier.parts().get(set).frames().entries();
        Function<Boolean, GatheredLog> reader = growing -> isOfFiles(choice)
                ? FolderLog.read(path, choice, wanted, growing, before.apply(0), progress)
                : TableLog.read(path, choice, wanted, growing, before, progress);
        try {
            return reader.apply(choice.log().isFollowed());
        } catch (BadInputException fault) {
            if (choice.log().isFollowed() || !Files.exists(path) || !(Files.isRegularFile(path) || isOfFiles(choice))) {
                throw fault;
            }
            GatheredLog whole;
            try {
                whole = reader.apply(true);
            } catch (BadInputException elsewhere) {
                throw fault;
            }
            whole.remarks()
                    .add("its end is left out as half written ("
                            + String.valueOf(fault.getMessage())
                                    .replaceFirst("^" + Pattern.quote(path.toString()) + "\\W+", "")
                            + ")");
            return whole;
        }
    }

    private static List<Run> runsOf(GatheredLog gathered, LogChoice log, Consumer<String> remark) {
        List<Run> runs = new ArrayList<>();
        for (LoggedSet set : gathered.sets()) {
            List<LoggedSet.Draft> drafts = set.drafts();
            if (drafts.stream().anyMatch(draft -> !draft.points.isEmpty())) {
                long[] evaluations =
                        EvaluationCounts.of(drafts, log, gathered.basis(), runs.isEmpty() ? remark : text -> {});
                runs.add(new Run(
                        set.name(),
                        IntStream.range(0, drafts.size())
                                .mapToObj(i -> new RecordedFrames.Entry(
                                        Population.of(drafts.get(i).points.toArray(Solution[]::new)),
                                        drafts.get(i).number,
                                        evaluations[i]))
                                .toList()));
            } else if (!log.isFollowed()) {
                remark.accept(Names.quote(set.name()) + " is left out with all its rows");
            }
        }
        if (runs.isEmpty()) {
            throw new BadInputException("has no whole frame with a point in it");
        }
        return runs;
    }

    /** Frame by frame. A run that has ended keeps its last. */
    private static Run pooled(List<Run> runs) {
        List<RecordedFrames.Entry> longest = Collections.max(
                        runs, Comparator.comparingInt(run -> run.entries().size()))
                .entries();
        return new Run(
                "",
                IntStream.range(0, longest.size())
                        .mapToObj(frame -> {
                            Solution[] points = runs.stream()
                                    .flatMap(run -> run
                                            .entries()
                                            .get(Math.min(frame, run.entries().size() - 1))
                                            .points()
                                            .members()
                                            .stream())
                                    .toArray(Solution[]::new);
                            if (points.length > LogChoice.MOST_POINTS_IN_A_FRAME) {
                                throw new BadInputException("with its " + Numbers.counted(runs.size(), "set")
                                        + " shown as one, " + GatheredLog.tooManyPoints());
                            }
                            return new RecordedFrames.Entry(
                                    Population.of(points),
                                    longest.get(frame).number(),
                                    longest.get(frame).evaluations());
                        })
                        .toList());
    }
}
