package paretoscope.timeline;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.indicator.Indicator;
import paretoscope.preset.FrontFile;
import paretoscope.preset.OtherColumn;
import paretoscope.run.FrameSource;

/** The indicators of a log's kept frames, worked out when a view asks, and placed on the timeline by evaluations. */
public final class LogMeasures {
    private static final Pattern NUMBERED = Pattern.compile("(?i)(?:.*[_. ])?x_?(\\d{1,9})");

    private final QualityReference reference;
    private final FrameSource log;
    private final FrameSource leader;
    private final List<Checkpoint> kept;
    private final int spreadEvery;

    /** Which of a point's cells are its variables. */
    private final int[] variables;

    /** The set is counted among those of the files. */
    public LogMeasures(Exploration exploration, int set) {
        reference = exploration.qualityReference();
        log = exploration.fileTimelines().get(set).source();
        leader = exploration.setup().leadingSource();
        List<OtherColumn> columns = exploration.setup().preset().layout().overlays().stream()
                .flatMap(file -> file.parts().stream().map(part -> file.others()))
                .toList()
                .get(set);
        variables = IntStream.range(0, columns.size())
                .filter(cell -> columns.get(cell).isVariable())
                .boxed()
                // Optuna sorts its columns as text, with x10 before x2.
                .sorted(Comparator.comparingInt(
                        cell -> numberIn(columns.get(cell).name())))
                .mapToInt(cell -> cell)
                .toArray();
        List<Checkpoint> all = exploration.fileTimelines().get(set).checkpoints();
        // Of the frames before the timeline begins, only the last is ever on show.
        int first = log.equals(leader) ? 0 : log.generationAt(leader.evaluationsAt(0));
        long end = leader.evaluationsAt(leader.lastGeneration());
        kept = IntStream.range(0, all.size())
                .filter(i -> i == all.size() - 1 || all.get(i + 1).generation() > first)
                .mapToObj(all::get)
                .filter(each -> log.evaluationsAt(each.generation()) <= end)
                .toList();
        spreadEvery = FurtherMeasures.thinningFor(
                all.get(all.size() - 1).frame().population().size());
    }

    /** Of a variable that is named x and a number; otherwise 0. */
    private static int numberIn(String name) {
        Matcher numbered = NUMBERED.matcher(name);
        return numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0;
    }

    /** Whether the log has used more evaluations than the timeline has room for. */
    public boolean goesOn() {
        return log.evaluationsAt(log.lastGeneration()) > leader.evaluationsAt(leader.lastGeneration());
    }

    private List<Checkpoint> measuredFor(Indicator indicator) {
        int every =
                Indicator.OF_SPREAD.contains(indicator) || Indicator.OF_DIVERSITY.contains(indicator) ? spreadEvery : 1;
        return IntStream.range(0, kept.size())
                .filter(i -> i % every == 0 || i == kept.size() - 1)
                .mapToObj(kept::get)
                .toList();
    }

    public boolean lacks(Indicator indicator) {
        return measuredFor(indicator).stream()
                .anyMatch(each -> !each.furtherMeasures(reference).containsKey(indicator));
    }

    /** Measures what is missing, for as long as it is wanted. */
    public void complete(Indicator indicator, BooleanSupplier wanted) {
        for (Checkpoint each : measuredFor(indicator)) {
            Map<Indicator, Double> values = each.furtherMeasures(reference);
            if (!values.containsKey(indicator) && wanted.getAsBoolean()) {
                values.putAll(measure(indicator, each.frame().population()));
            }
        }
    }

    private Map<Indicator, Double> measure(Indicator indicator, Population frame) {
        if (indicator.isOfVariables()) {
            return Map.of(indicator, reference.inVariables(indicator, variablesOf(frame)));
        }
        if (reference.indicators().contains(indicator)) {
            Map<Indicator, Double> quality = reference.quality(frame);
            quality.keySet().removeIf(Indicator::isOfVariables);
            return quality;
        }
        boolean tooSlow = indicator == Indicator.SOLOW_POLASKY
                && FrontFile.nondominatedIn(frame).length > QualityReference.MOST_FOR_SOLOW_POLASKY;
        return Map.of(indicator, tooSlow ? Double.NaN : reference.measure(indicator, frame));
    }

    /** A large log keeps the cells of only some frames. */
    private double[][] variablesOf(Population frame) {
        return frame.members().stream()
                .map(Solution::variables)
                .filter(cells -> cells.length > 0)
                .map(cells -> Arrays.stream(variables)
                        .mapToDouble(cell -> cells[cell])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** As far as it has been measured, over the timeline's generations, between which a frame may lie. */
    public Series series(Indicator indicator) {
        Series.Builder series = new Series.Builder();
        measuredFor(indicator)
                .forEach(each -> series.add(
                        placeOf(each.generation()),
                        each.furtherMeasures(reference).getOrDefault(indicator, Double.NaN)));
        return series.build();
    }

    private double placeOf(int frame) {
        if (log.equals(leader)) {
            return frame;
        }
        long evaluations = log.evaluationsAt(frame);
        int before = leader.generationAt(evaluations);
        long beyond = evaluations - leader.evaluationsAt(before);
        return beyond <= 0
                ? before
                : before + (double) beyond / (leader.evaluationsAt(before + 1) - leader.evaluationsAt(before));
    }
}
