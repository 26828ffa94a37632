package paretoscope.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.files.ResultTables;
import paretoscope.indicator.Indicator;
import paretoscope.run.Exploration;
import paretoscope.run.Setup;
import paretoscope.run.Timeline;
import paretoscope.run.Yardstick;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs with no display and prints each run's final indicators.")
final class RunCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "PRESET", description = "A preset, by path or by id.")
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

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    private record Outcome(String label, Algorithm algorithm, double seconds, Map<Indicator, Double> indicators) {}

    @Override
    public void run() {
        Setup setup = settings.setup(preset);
        int last = stopAt == null ? setup.generations() : Limits.require("--stop-at", stopAt, 0, setup.generations());
        OutputFiles.check(preset, front, history);
        Exploration exploration = Exploration.start(setup);
        double[] seconds = new Progress(err()).advance(exploration, last);
        if (front != null) {
            ResultTables.writeFront(exploration, last, front);
        }
        if (history != null) {
            ResultTables.writeHistory(exploration, last, history);
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (int run = 0; run < seconds.length; run++) {
            Timeline timeline = exploration.timelines().get(run);
            Map<Indicator, Double> quality =
                    exploration.yardstick().quality(timeline.frameAt(last).population());
            outcomes.add(new Outcome(setup.labels().get(run), timeline.run().algorithm(), seconds[run], quality));
        }
        if (json) {
            printJson(generator -> writeJson(generator, exploration, last, outcomes));
        } else {
            printText(exploration, last, outcomes);
        }
    }

    private static void writeJson(JsonGenerator json, Exploration exploration, int last, List<Outcome> outcomes)
            throws IOException {
        Setup setup = exploration.setup();
        double[] referencePoint = exploration.yardstick().referencePoint();
        json.writeStartArray();
        for (Outcome outcome : outcomes) {
            json.writeStartObject();
            json.writeStringField("algorithm", outcome.algorithm().id());
            json.writeStringField("label", outcome.label());
            json.writeStringField("problem", setup.preset().problem().type().id());
            json.writeNumberField("objectives", setup.problem().objectiveCount());
            json.writeNumberField("variables", setup.problem().variableCount());
            json.writeNumberField("population", setup.task().population());
            json.writeNumberField("seed", setup.task().seed());
            json.writeNumberField("generations", last);
            json.writeNumberField("evaluations", setup.evaluationsAt(last));
            json.writeNumberField("seconds", outcome.seconds());
            json.writeObjectFieldStart("indicators");
            for (Map.Entry<Indicator, Double> indicator : outcome.indicators().entrySet()) {
                json.writeNumberField(indicator.getKey().id(), indicator.getValue());
            }
            json.writeEndObject();
            json.writeBooleanField("hv-estimated", exploration.yardstick().isEstimated());
            json.writeFieldName("reference-point");
            json.writeArray(referencePoint, 0, referencePoint.length);
            json.writeEndObject();
        }
        json.writeEndArray();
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
        if (yardstick.trueFront().isEmpty()) {
            out().println("No true front is known for this problem at this size.");
        }
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(cells -> cells)
                .toList();
    }
}
