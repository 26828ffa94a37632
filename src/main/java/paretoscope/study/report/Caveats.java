package paretoscope.study.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.Box;
import paretoscope.core.IndexSort;
import paretoscope.core.Numbers;
import paretoscope.indicator.Indicator;
import paretoscope.indicator.Volume;
import paretoscope.study.Outcome;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.report.page.Digits;
import paretoscope.timeline.ReferenceCheck;

/** What can mislead in the indicators of a problem, above all one with no known front and with units of its own. */
final class Caveats {
    /** With ranges this far apart, the narrower objective hardly moves a distance. */
    private static final double LOPSIDED = 10;

    private final StudyInstance instance;
    private final Scorer scorer;
    private final InstanceRuns runs;
    private final double[][] points;

    Caveats(StudyInstance instance, Scorer scorer, InstanceRuns runs) {
        this.instance = instance;
        this.scorer = scorer;
        this.runs = runs;
        points = runs.all().stream()
                .flatMap(outcome -> Arrays.stream(outcome.objectives()))
                .toArray(double[][]::new);
    }

    /** Whole sentences; usually none. */
    List<String> on(Criterion criterion) {
        List<String> caveats = new ArrayList<>();
        Indicator indicator = criterion.indicator();
        if (indicator.isOfVariables()) {
            caveats.add(unmeasured(criterion));
        } else if (points.length > 0 && !criterion.normalised()) {
            boolean isVolume = indicator == Indicator.HV || indicator == Indicator.HV_RATIO;
            caveats.add(isVolume ? beyond() : "");
            caveats.add(indicator == Indicator.HV ? outOfRange() : "");
            caveats.add(
                    !isVolume && indicator != Indicator.COVERAGE && (scorer.isRelative(criterion) || instance.isOwn())
                            ? lopsided(criterion)
                            : "");
        }
        caveats.addAll(runs.remarks());
        return caveats.stream().filter(text -> !text.isEmpty()).toList();
    }

    private String unmeasured(Criterion criterion) {
        if (criterion.indicator() == Indicator.IGDX
                && !Criterion.hasParetoSet(instance.presets().get(0).problem())) {
            return "Its Pareto set is not known, so there is no IGDX.";
        }
        return runs.all().stream()
                .filter(outcome -> !outcome.series().containsKey(criterion.id()))
                .filter(outcome -> Double.isNaN(scorer.measure(criterion, outcome)))
                .findFirst()
                .map(outcome -> outcome.version().isEmpty()
                        ? "Imported runs have no value here unless their files also hold valid variables."
                        : "Runs that ParetoScope " + outcome.version()
                                + " stored before it had this indicator have no value here.")
                .orElse("");
    }

    private String lopsided(Criterion criterion) {
        Box box = Box.around(points);
        int[] order = IndexSort.ascending(
                IntStream.range(0, box.low().length).mapToDouble(box::range).toArray());
        int widest = order[order.length - 1];
        double ratio = box.range(widest) / box.range(order[0]);
        return ratio >= LOPSIDED && Double.isFinite(ratio)
                ? "The range of " + instance.terms().objective(widest) + " is "
                        + (ratio < 1e15
                                ? Numbers.grouped(new BigDecimal(ratio)
                                        .round(new MathContext(2))
                                        .longValue())
                                : Digits.significant(ratio, 2))
                        + " times that of "
                        + instance.terms().objective(order[0]) + ", which therefore hardly counts in "
                        + criterion.title() + "."
                        + (criterion.indicator() == Indicator.IGD_PLUS
                                ? " The indicator igd-plus-normalized gives them equal weight."
                                : "")
                : "";
    }

    private String outOfRange() {
        int population = instance.presets().get(0).population();
        return runs.all().stream()
                .map(Outcome::objectives)
                .filter(front -> front.length > 0)
                .flatMap(front ->
                        Volume.rangeNote(front, Math.max(front.length, population), scorer.referencePoint()).stream())
                .findFirst()
                .map(note -> "In some runs " + note + ", or use hv-normalized or hv-ratio.")
                .orElse("");
    }

    private String beyond() {
        int count = ReferenceCheck.countBeyond(points, scorer.referencePoint());
        long percent = 100L * count / points.length;
        return count == 0
                ? ""
                : (percent == 0 ? "Under 1" : String.valueOf(percent))
                        + "% of the final points lie beyond the reference point "
                        + Numbers.point(instance.terms().flip(scorer.referencePoint()), 6)
                        + ", where the hypervolume stops counting. If they matter, add \"hv-normalized\" to the plan's indicators:"
                        + " it stops just beyond the best points of all the runs, and nothing has to run again.";
    }
}
