package paretoscope.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import paretoscope.algorithm.ParameterValues;
import paretoscope.cli.terminal.TextTable;
import paretoscope.core.Numbers;
import paretoscope.statistics.Samples;
import paretoscope.study.tuning.TuningResult;

/** What {@code tune} prints. */
final class TuningText {
    private TuningText() {}

    static void print(PrintWriter out, TuningResult result) {
        out.println(result.preset().title() + ": " + Numbers.counted(result.configurations(), "configuration") + " in "
                + Numbers.counted(result.runs(), "run") + ", with "
                + result.searchSeeds().describe());
        result.best()
                .forEach((key, value) -> out.println(key + " = "
                        + (value instanceof List
                                ? "[" + ParameterValues.text(value) + "]"
                                : ParameterValues.text(value))));
        out.println("Mean " + result.measure() + " in the search: " + Numbers.rounded(result.searchMean(), 6)
                + ". On the fresh " + result.freshSeeds().describe() + ":");
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("settings", result.measure(), "deviation", "igd-plus", "p", "tuned is"));
        for (TuningResult.Check check : result.checks()) {
            boolean winner = rows.size() == 1;
            rows.add(List.of(
                    check.label(),
                    cell(Samples.mean(check.values()), 6),
                    cell(Samples.deviation(check.values()), 2),
                    cell(check.igdPlus(), 4),
                    winner ? "-" : cell(check.comparison().p(), 2),
                    winner ? "-" : verdict(check)));
        }
        TextTable.print(out, rows);
        out.println(switch (result.checks().get(1).comparison().outcome()) {
                    case WIN -> "The tuned values beat the defaults";
                    case LOSS -> "The defaults beat the tuned values";
                    case TIE -> "The tuned values cannot be told from the defaults";
                }
                + " (two-sided rank-sum test at 0.05).");
    }

    private static String cell(double value, int digits) {
        return Double.isNaN(value) ? "-" : Numbers.rounded(value, digits);
    }

    private static String verdict(TuningResult.Check check) {
        return switch (check.comparison().outcome()) {
            case WIN -> "better";
            case LOSS -> "worse";
            case TIE -> "alike";
        };
    }

    static Map<String, Object> facts(TuningResult result) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("best", result.best());
        facts.put("runs", result.runs());
        facts.put("configurations", result.configurations());
        facts.put("indicator", result.measure());
        facts.put("search-mean", result.searchMean());
        facts.put("search-seeds", seeds(result.searchSeeds()));
        facts.put("fresh-seeds", seeds(result.freshSeeds()));
        facts.put("check", result.checks().stream().map(TuningText::facts).toList());
        return facts;
    }

    private static List<Long> seeds(TuningResult.Seeds seeds) {
        return IntStream.range(0, seeds.count())
                .mapToObj(offset -> seeds.first() + offset)
                .toList();
    }

    private static Map<String, Object> facts(TuningResult.Check check) {
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("settings", check.label());
        facts.put("mean", Samples.mean(check.values()));
        facts.put("values", Arrays.stream(check.values()).boxed().toList());
        if (!Double.isNaN(check.comparison().p())) {
            facts.put("p", check.comparison().p());
        }
        facts.put("tuned-is", verdict(check));
        return facts;
    }
}
