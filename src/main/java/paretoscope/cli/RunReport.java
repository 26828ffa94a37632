package paretoscope.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.cli.terminal.TextTable;
import paretoscope.core.Numbers;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Setup;
import paretoscope.problem.OwnProblem;
import paretoscope.run.Copies;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.QualityReference;
import paretoscope.timeline.ReferenceCheck;

/**
 * What {@code run} prints of its runs at their last generation.
 *
 * @param seconds that the optimizer took for each run
 */
record RunReport(Exploration exploration, int last, double[] seconds, Optional<EnsembleReport> ensemble) {
    private Frame frameOf(int run) {
        return exploration.timelines().get(run).frameAt(last);
    }

    private Map<Indicator, Double> qualityOf(int run) {
        return exploration.qualityReference().quality(frameOf(run).population());
    }

    /** For standard error. */
    List<String> remarks() {
        Setup setup = exploration.setup();
        List<String> remarks = new ArrayList<>();
        for (int index = 0; index < setup.runs().size(); index++) {
            String label = setup.labels().get(index);
            frameOf(index).warnings().forEach(warning -> remarks.add("warning: " + label + ": " + warning));
        }
        remarks.addAll(ReferenceCheck.of(exploration, last).remarks());
        for (int index = 0; index < setup.runs().size(); index++) {
            Run run = setup.runs().get(index);
            Copies.noteOn(run, setup.labels().get(index), frameOf(index).population())
                    .ifPresent(note -> remarks.add(note + "; " + Copies.remedyFor(run)));
        }
        return remarks;
    }

    List<Map<String, Object>> facts() {
        return IntStream.range(0, exploration.timelines().size())
                .mapToObj(this::factsOf)
                .toList();
    }

    private Map<String, Object> factsOf(int run) {
        Setup setup = exploration.setup();
        Frame frame = frameOf(run);
        Map<String, Double> indicators = new LinkedHashMap<>();
        qualityOf(run).forEach((indicator, value) -> indicators.put(indicator.id(), value));
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("algorithm", setup.runs().get(run).algorithm().id());
        facts.put("label", setup.labels().get(run));
        facts.putAll(FileFacts.task(setup, last));
        facts.put("seconds", seconds[run]);
        facts.put("indicators", indicators);
        facts.put("hv-estimated", exploration.qualityReference().isEstimated());
        facts.put("reference-point", exploration.qualityReference().statedReferencePoint());
        facts.put("feasible", frame.population().feasible().size());
        facts.put("failed-evaluations", frame.failures());
        ensemble.ifPresent(known -> facts.put("ensemble", known.factsOf(run)));
        return facts;
    }

    void print(PrintWriter out) {
        Setup setup = exploration.setup();
        QualityReference reference = exploration.qualityReference();
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("run", reference.indicators().stream().map(Indicator::id), "seconds"));
        for (int run = 0; run < setup.runs().size(); run++) {
            rows.add(row(
                    setup.labels().get(run),
                    qualityOf(run).values().stream().map(value -> Numbers.rounded(value, 6)),
                    Numbers.rounded(seconds[run], 2)));
        }
        out.println(setup.describe() + "; " + last + " generations, " + setup.evaluationsAt(last) + " evaluations");
        TextTable.print(out, rows);
        out.println(reference.describe() + ".");
        if (reference.trueFront().isEmpty() && !(setup.problem() instanceof OwnProblem)) {
            out.println("No true front is known for this problem at this size.");
        }
        ensemble.ifPresent(known -> known.print(out, setup));
    }

    private static List<String> row(String first, Stream<String> middle, String end) {
        return Stream.of(Stream.of(first), middle, Stream.of(end))
                .flatMap(cells -> cells)
                .toList();
    }
}
