package paretoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.core.RunFailure;
import paretoscope.files.ResultTables;
import paretoscope.files.WorkspaceFile;
import paretoscope.indicator.Indicator;
import paretoscope.problem.OwnProblem;
import paretoscope.run.Exploration;
import paretoscope.run.Frame;
import paretoscope.run.Setup;
import paretoscope.run.Timeline;
import paretoscope.run.Workspace;
import paretoscope.run.Yardstick;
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

    @Option(names = "--stop-at", paramLabel = "G", description = "Stops at this generation; the budget stays as it is.")
    private @Nullable Integer stopAt;

    @Option(names = "--save", paramLabel = "W.pscope", description = "Writes a workspace.")
    private @Nullable Path save;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    private record Outcome(
            String label, Algorithm algorithm, double seconds, Frame frame, Map<Indicator, Double> indicators) {}

    @Override
    public void run() {
        Source source = Source.of(preset, settings).requiringRuns();
        Setup setup = source.setup();
        int wanted = stopAt == null ? setup.generations() : Limits.require("--stop-at", stopAt, 0, setup.generations());
        OutputFiles.check(preset, front, history);
        // A workspace may be saved over itself.
        OutputFiles.check(source.stored() == null ? preset : null, front, history, save);
        Workspace workspace = source.open();
        Exploration exploration = workspace.exploration();
        double[] seconds;
        try {
            seconds = Runner.advance(exploration, wanted, err());
        } catch (RunFailure e) {
            write(workspace, exploration.reached());
            throw new RunFailure(e.getMessage()
                    + (save == null && front == null && history == null
                            ? ""
                            : "; the files hold generation " + exploration.reached()));
        }
        int last = Runner.showable(exploration, wanted, this::remark);
        write(workspace, last);
        List<Outcome> outcomes = new ArrayList<>();
        for (int run = 0; run < setup.runs().size(); run++) {
            Timeline timeline = exploration.timelines().get(run);
            Frame frame = timeline.frameAt(last);
            String label = setup.labels().get(run);
            frame.warnings().forEach(warning -> remark("warning: " + label + ": " + warning));
            outcomes.add(new Outcome(
                    label,
                    timeline.run().algorithm(),
                    seconds[run],
                    frame,
                    exploration.yardstick().quality(frame.population())));
        }
        if (json) {
            printJson(outcomes.stream()
                    .map(outcome -> facts(exploration, last, outcome))
                    .toList());
        } else {
            printText(exploration, last, outcomes);
        }
    }

    private void write(Workspace workspace, int last) {
        Exploration exploration = workspace.exploration();
        if (save != null) {
            exploration.measureAll();
            WorkspaceFile.write(
                    new Workspace(
                            exploration, workspace.bookmarks(), workspace.look().withCursor(last)),
                    save);
        }
        if (front != null) {
            ResultTables.writeFront(exploration, last, front);
        }
        if (history != null) {
            ResultTables.writeHistory(exploration, last, history);
        }
    }

    private static Map<String, Object> facts(Exploration exploration, int last, Outcome outcome) {
        Map<String, Double> indicators = new LinkedHashMap<>();
        outcome.indicators().forEach((indicator, value) -> indicators.put(indicator.id(), value));
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("algorithm", outcome.algorithm().id());
        facts.put("label", outcome.label());
        facts.putAll(FileFacts.task(exploration.setup(), last));
        facts.put("seconds", outcome.seconds());
        facts.put("indicators", indicators);
        facts.put("hv-estimated", exploration.yardstick().isEstimated());
        facts.put("reference-point", exploration.yardstick().statedReferencePoint());
        facts.put("feasible", outcome.frame().population().feasible().size());
        facts.put("failed-evaluations", outcome.frame().failures());
        return facts;
    }

    private void printText(Exploration exploration, int last, List<Outcome> outcomes) {
        Setup setup = exploration.setup();
        Yardstick yardstick = exploration.yardstick();
        out().println(setup.describe() + "; " + last + " generations, " + setup.evaluationsAt(last) + " evaluations");
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("run", yardstick.indicators().stream().map(Indicator::id), "seconds"));
        for (Outcome outcome : outcomes) {
            rows.add(row(
                    outcome.label(),
                    outcome.indicators().values().stream().map(value -> Numbers.rounded(value, 6)),
                    Numbers.rounded(outcome.seconds(), 2)));
        }
        TextTable.print(out(), rows);
        out().println(yardstick.describe() + ".");
        if (yardstick.trueFront().isEmpty() && !(setup.problem() instanceof OwnProblem)) {
            out().println("No true front is known for this problem at this size.");
        }
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(cells -> cells)
                .toList();
    }
}
