package paretoscope.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.cli.options.EvidenceOptions;
import paretoscope.cli.options.OutputFiles;
import paretoscope.cli.options.SettingsOptions;
import paretoscope.cli.options.Source;
import paretoscope.cli.terminal.Progress;
import paretoscope.cli.terminal.SeedProgress;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.RunFailure;
import paretoscope.evidence.Findings;
import paretoscope.files.front.BandTable;
import paretoscope.io.Exit;
import paretoscope.preset.Branch;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.Timeline;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs with no display and prints each run's final indicators.")
final class RunCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PRESET|WORKSPACE",
            description = "A preset, by path or by id, or a workspace to go on with.")
    private @Nullable Path preset;

    @Mixin
    private SettingsOptions settings = new SettingsOptions();

    @Option(names = "--front", paramLabel = "F.csv", description = "Writes the final population.")
    private @Nullable Path front;

    @Option(
            names = "--history",
            paramLabel = "H.csv",
            description = "Writes indicators and series for each kept generation.")
    private @Nullable Path history;

    @Option(names = "--branches", description = "Adds a workspace's compared branches to --front and --history.")
    private boolean branches;

    @Option(
            names = "--bands",
            paramLabel = "B.csv",
            description = "Writes the ensemble's medians and quartiles over the generations.")
    private @Nullable Path bands;

    @Option(names = "--stop-at", paramLabel = "G", description = "Stops at this generation; the budget stays as it is.")
    private @Nullable Integer stopAt;

    @Option(
            names = "--extend-to",
            paramLabel = "G",
            description = "Goes on beyond the budget, to this generation; those before stay as they are.")
    private @Nullable Long extendTo;

    @Option(names = "--save", paramLabel = "W.pscope", description = "Writes a workspace.")
    private @Nullable Path save;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private EvidenceOptions.Seeds seeds = new EvidenceOptions.Seeds();

    @Mixin
    private EvaluationFiles evaluations = new EvaluationFiles();

    @Override
    public void run() {
        RunFiles files = new RunFiles(save, front, history, branches);
        Source source = extended(Source.of(preset, settings).requiringRuns());
        Setup setup = source.setup();
        int wanted = stopAt == null ? setup.generations() : Limits.require("--stop-at", stopAt, 0, setup.generations());
        Evidence evidence = seeds.applyTo(setup.preset().layout().evidence(), setup);
        evaluations.check(setup);
        if (branches && setup.branches().stream().noneMatch(Branch::compared)) {
            throw new BadInputException("--branches needs a workspace with a compared branch");
        }
        if (branches && front == null && history == null) {
            throw new BadInputException("--branches needs --front or --history, to which it adds the branches");
        }
        if (bands != null
                && (!evidence.hasEnsemble()
                        || (!seeds.isGiven()
                                && ExternalProblem.behind(setup.problem()).isPresent()))) {
            throw new BadInputException("--bands needs an ensemble of at least two seeds; give --ensemble R");
        }
        OutputFiles.check(preset, front, history, bands, evaluations.archive(), evaluations.calls());
        // A workspace may be saved over itself.
        boolean isWorkspace = source.stored() != null || (preset != null && WorkspaceFile.isNotBegun(preset));
        OutputFiles.check(
                isWorkspace ? null : preset, front, history, save, bands, evaluations.archive(), evaluations.calls());
        Exit.delayFor(stop -> carryOut(source, wanted, evidence, files, stop));
    }

    private Source extended(Source source) {
        Setup setup = source.setup();
        return extendTo == null
                ? source
                : new Source(
                        Setup.of(
                                setup.preset()
                                        .extendedTo(Limits.require(
                                                "--extend-to", extendTo, setup.generations(), Limits.GENERATIONS)),
                                setup.branches()),
                        source.stored());
    }

    private void carryOut(Source source, int wanted, Evidence evidence, RunFiles files, CompletableFuture<Void> stop) {
        // A call of the program may take hours.
        var unused = stop.thenRun(
                () -> ExternalProblem.behind(source.setup().problem()).ifPresent(ExternalProblem::rest));
        Optional<Workspace> begun = begin(source, files, stop);
        if (begun.isEmpty()) {
            sayStopped("before generation 0 was complete, so there is no result to write", files);
            return;
        }
        Workspace workspace = begun.get();
        Exploration exploration = workspace.exploration();
        AtomicBoolean busy = new AtomicBoolean(true);
        Optional<double[]> seconds;
        try {
            seconds = Runner.unlessStopped(stop, () -> {
                try {
                    double[] taken = Runner.advance(exploration, wanted, err());
                    evaluations.retry(exploration.setup(), err(), this::remark);
                    if (save != null || history != null) {
                        exploration.measureAll();
                    }
                    return taken;
                } finally {
                    busy.set(false);
                }
            });
        } catch (RunFailure | UncheckedIOException e) {
            int reached = writeSoFar(workspace, wanted, files);
            throw new RunFailure(Stream.concat(
                            Stream.of(e.getMessage()
                                    + (files.written().isEmpty() ? "" : "; the files hold generation " + reached)),
                            files.troubles().stream())
                    .collect(Collectors.joining("; ")));
        }
        if (seconds.isEmpty()) {
            // A generation under way would hold up the save, while the kept ones can be read at any time.
            String at = "at generation "
                    + writeSoFar(busy.get() ? workspace.withKept(Timeline::checkpoints) : workspace, wanted, files)
                    + " of " + wanted;
            sayStopped(
                    files.written().isEmpty()
                            ? at + "; no file was written"
                            : files.written().stream()
                                    .map(Path::toString)
                                    .collect(Collectors.joining(", ", at + ", which is written to ", "")),
                    files);
            return;
        }
        int last = Runner.showable(exploration, wanted, this::remark);
        files.write(workspace, last);
        files.requireAllWritten();
        Optional<EnsembleReport> ensemble = Runner.unlessStopped(stop, () -> ensembleOf(exploration, last, evidence))
                .orElseGet(() -> {
                    remark("paretoscope: stopped before the ensemble was complete, so it is left out");
                    return Optional.empty();
                });
        ensemble.ifPresent(known -> files.attempt(bands, file -> BandTable.write(exploration, known.findings(), file)));
        evaluations.write(exploration, last, ensemble.isPresent() ? evidence : Evidence.NONE, files, this::remark);
        files.requireAllWritten();
        RunReport report = new RunReport(exploration, last, seconds.get(), ensemble);
        report.remarks().forEach(this::remark);
        if (json) {
            printJson(report.facts());
        } else {
            report.print(out());
        }
        out().flush();
    }

    private Optional<EnsembleReport> ensembleOf(Exploration exploration, int last, Evidence evidence) {
        if (!seeds.isGiven() && !evidence.hasEnsemble()) {
            return Optional.empty();
        }
        if (!seeds.isGiven()
                && ExternalProblem.behind(exploration.setup().problem()).isPresent()) {
            remark("warning: " + Findings.unasked("ensemble"));
            return Optional.empty();
        }
        try (Progress progress = new Progress(err())) {
            return Optional.of(EnsembleReport.complete(
                    exploration, last, evidence, bands != null, new SeedProgress(progress, this::remark)));
        }
    }

    private static Optional<Workspace> begin(Source source, RunFiles files, CompletableFuture<Void> stop) {
        files.reserve(source.setup());
        try {
            Optional<Workspace> workspace = Runner.unlessStopped(stop, source::open);
            workspace.ifPresent(files::begin);
            return workspace;
        } catch (RuntimeException e) {
            files.release();
            throw e;
        }
    }

    /** Returns the generation. */
    private int writeSoFar(Workspace workspace, int wanted, RunFiles files) {
        int reached = Math.min(wanted, workspace.exploration().reached());
        int shown = workspace.exploration().nearestShowable(reached);
        files.write(workspace, shown);
        evaluations.write(workspace.exploration(), shown, Evidence.NONE, files, this::remark);
        return reached;
    }

    private void sayStopped(String where, RunFiles files) {
        remark("paretoscope: stopped " + where);
        files.troubles().forEach(trouble -> remark("paretoscope: " + trouble));
        List<String> flags = new ArrayList<>(externalFlags());
        evaluations.flags().forEach(flags::add);
        RunFiles.option("--bands", bands).forEach(flags::add);
        if (bands != null) {
            seeds.flag().ifPresent(flags::add);
        }
        if (branches) {
            flags.add("--branches");
        }
        if (extendTo != null) {
            flags.add("--extend-to=" + extendTo);
        }
        if (stopAt != null) {
            flags.add("--stop-at=" + stopAt);
        }
        String command = files.commandToGoOn(flags);
        if (!command.isEmpty()) {
            remark("To go on: " + command);
        } else if (save == null) {
            remark("With --save, a stopped run leaves a workspace to go on from.");
        }
    }
}
