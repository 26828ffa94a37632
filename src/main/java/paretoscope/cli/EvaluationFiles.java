package paretoscope.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.cli.terminal.Progress;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.files.front.ResultTables;
import paretoscope.io.Exit;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.DesignArchive;
import paretoscope.timeline.ArchiveGatherer;
import paretoscope.timeline.Exploration;
import picocli.CommandLine.Option;

/** The flags of 'run' that are about all evaluations, and not only the survivors. */
final class EvaluationFiles {
    @Option(
            names = "--archive",
            paramLabel = "F.csv",
            description = "Writes the feasible nondominated points of all evaluations.")
    private @Nullable Path archive;

    @Option(names = "--calls", paramLabel = "F.csv", description = "Writes every call of the problem's program.")
    private @Nullable Path calls;

    @Option(names = "--retry-failed", description = "Gives the program the inputs on which it failed once more.")
    private boolean retry;

    @Nullable
    Path archive() {
        return archive;
    }

    @Nullable
    Path calls() {
        return calls;
    }

    void check(Setup setup) {
        if ((calls != null || retry) && ExternalProblem.behind(setup.problem()).isEmpty()) {
            throw new BadInputException(
                    (retry ? "--retry-failed" : "--calls") + " is for a problem that a program evaluates, which "
                            + setup.problem().name() + " is not");
        }
    }

    void retry(Setup setup, PrintWriter err, Consumer<String> remark) {
        if (retry) {
            String outcome;
            try (Progress progress = new Progress(err)) {
                outcome = ExternalProblem.behind(setup.problem())
                        .orElseThrow()
                        .retryFailed((done, all) -> progress.report("retried call", done, all));
            }
            remark.accept("note: " + outcome);
        }
    }

    /** The evidence says which seeds have been run. */
    void write(Exploration exploration, int generation, Evidence evidence, RunFiles files, Consumer<String> remark) {
        ProblemOutline problem = exploration.setup().problem();
        files.attempt(
                calls,
                file -> ResultTables.writeCalls(
                        problem,
                        ExternalProblem.behind(problem).orElseThrow().answers().calls(),
                        file));
        files.attempt(archive, file -> {
            DesignArchive.Contents found = new ArchiveGatherer()
                    .gather(ArchiveGatherer.Scope.of(exploration, generation, evidence), () -> !Exit.hasBegun());
            ResultTables.writeArchive(problem, found, file);
            remark.accept(
                    "note: the archive has " + Numbers.grouped(found.entries().size()) + " of "
                            + Numbers.counted(found.evaluations(), "evaluation")
                            + (found.thinned() ? "; it outgrew its limit, and the most crowded were left out" : ""));
            if (ExternalProblem.behind(problem).isEmpty()
                    && exploration.replayWarning().isPresent()) {
                remark.accept(
                        "warning: the archive is of the runs as this release computes them, not as they were stored");
            }
            for (int run = 0; run < exploration.timelines().size() && !Exit.hasBegun(); run++) {
                Population members =
                        exploration.timelines().get(run).frameAt(generation).population();
                long beaten = found.beats(members);
                if (beaten > 0) {
                    remark.accept("note: " + exploration.setup().labels().get(run) + ": the archive dominates " + beaten
                            + " of its " + members.size() + " final members");
                }
            }
        });
    }

    /** For the command that goes on after a stop. */
    Stream<String> flags() {
        return Stream.of(
                        RunFiles.option("--archive", archive),
                        RunFiles.option("--calls", calls),
                        Stream.of("--retry-failed").filter(flag -> retry))
                .flatMap(words -> words);
    }
}
