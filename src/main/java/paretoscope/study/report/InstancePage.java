package paretoscope.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.plugin.PlugInSelector;
import paretoscope.algorithm.vsd.Radius;
import paretoscope.core.Numbers;
import paretoscope.indicator.Attainment;
import paretoscope.indicator.HypervolumeEstimate;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Preset;
import paretoscope.study.Outcome;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.Entrant;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Block;
import paretoscope.study.report.page.Ink;
import paretoscope.timeline.Series;

/** Everything about one instance. It reads the instance's runs again, so that a report holds one instance's at a time. */
final class InstancePage {
    private static final int MOST_FRONTS = 12;

    private final Results results;
    private final Duels duels;
    private final InstanceResults instance;
    private final List<Integer> entrants;
    private final Map<Trial, Outcome> outcomes = new HashMap<>();

    InstancePage(Results results, Duels duels, InstanceResults instance) {
        this.results = results;
        this.duels = duels;
        this.instance = instance;
        entrants = results.entrantsOn(instance);
        InstanceRuns.read(results.folder(), instance.index(), name -> true, damage -> {})
                .outcomes()
                .forEach(outcomes::putAll);
    }

    List<Block> blocks() {
        List<Integer> criteria = IntStream.range(0, results.plan().criteria().size())
                .filter(criterion -> !results.entrantsOn(instance, criterion).isEmpty())
                .boxed()
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Block.Note(describe(), false)));
        RunParameters parameters = new RunParameters(results.plan(), instance.instance());
        if (instance.instance().isOwn()) {
            parameters.unequalVariation().ifPresent(warning -> blocks.add(new Block.Note(warning, true)));
        }
        blocks.add(new Block.Charts(
                "Final values",
                "Quartiles and median, with a mark for each run.",
                criteria.stream()
                        .map(criterion -> new BoxPlot(results, instance, criterion).chart())
                        .toList()));
        criteria.forEach(criterion -> blocks.add(new InstanceTable(results, duels, instance, criterion).table()));
        blocks.add(parameters.table());
        blocks.addAll(new SweepCharts(results).of(instance));
        blocks.add(new Block.Charts(
                "Convergence",
                "The median over the seeds, in a band between the quartiles."
                        + (isScaled()
                                ? " These are not scaled, since the scale is known only at the end. "
                                        + describeHypervolume()
                                : ""),
                Stream.concat(
                                Stream.of(isStored("hv-ratio") ? Indicator.HV_RATIO : Indicator.HV, Indicator.IGD_PLUS),
                                results.plan().criteria().stream()
                                        .map(Criterion::indicator)
                                        .filter(Indicator::isOfVariables))
                        .filter(indicator -> isStored(indicator.id()))
                        .map(Criterion::of)
                        .map(each -> ProgressCurve.chart(
                                each.title(),
                                "generation",
                                !each.higherIsBetter(),
                                bands(each.id(), ProgressCurve.Style.LINE)))
                        .toList()));
        seriesOf(results.plan()).stream().filter(this::isStored).forEach(name -> blocks.add(series(name)));
        blocks.addAll(fronts());
        return blocks;
    }

    private List<Block> fronts() {
        Map<Ink, double[][]> attained = new LinkedHashMap<>();
        if (instance.instance().objectives() == 2) {
            for (int entrant : entrants) {
                List<double[][]> runs = runsOf(entrant).map(Outcome::objectives).toList();
                attained.put(results.inks().get(entrant), Attainment.corners(runs, runs.size() / 2 + 1));
            }
        }
        // A user reads designs off the fronts and compares them. On a benchmark, a stray run would squash the others'
        // fronts.
        double[][] shared = Stream.concat(
                        entrants.stream()
                                .flatMap(entrant -> medianOutcome(entrant).stream())
                                .map(Outcome::objectives),
                        attained.values().stream())
                .filter(points -> instance.instance().isOwn())
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
        FrontCharts charts = new FrontCharts(instance.instance(), shared);
        return attained.isEmpty()
                ? List.of(medianFronts(charts))
                : List.of(
                        medianFronts(charts),
                        new Block.Charts(
                                "Attainment",
                                "The boundary of the region that more than half of the runs dominate.",
                                List.of(charts.attainment(attained))));
    }

    private boolean isScaled() {
        return instance.instance().isOwn() && results.plan().criteria().stream().allMatch(Criterion::normalised);
    }

    private String describe() {
        StudyInstance facts = instance.instance();
        Preset preset = facts.presets().get(0);
        return facts.objectives() + " objectives, " + facts.variables() + " variables, N = " + preset.population()
                + ", "
                + Numbers.grouped(preset.budget().amount()) + " "
                + preset.budget().key() + "."
                + (isScaled() && instance.referencePoint().length > 0 ? "" : " " + describeHypervolume())
                + entrants.stream()
                        .filter(results.plan()::isImported)
                        .map(entrant -> " " + results.label(entrant) + " is imported: "
                                + Numbers.counted(instance.scores().get(entrant).size(), "final front")
                                + ", taken to have had the same budget.")
                        .collect(Collectors.joining());
    }

    private String describeHypervolume() {
        Preset preset = instance.instance().presets().get(0);
        double[] point = instance.referencePoint();
        if (point.length == 0) {
            return "No run has found a feasible point.";
        }
        return "The hypervolume is "
                + (HypervolumeEstimate.isNeededFor(preset.population(), point.length)
                        ? "estimated by sampling"
                        : "exact")
                + "; on raw objectives its reference point is "
                + Numbers.point(instance.instance().terms().flip(point), 6) + ".";
    }

    private Stream<Outcome> runsOf(int entrant) {
        return instance.scores().get(entrant).stream()
                .map(score -> outcomes.get(score.trial()))
                .filter(Objects::nonNull);
    }

    /** Those that the plan asks for, then all that its plug-ins publish. */
    private static List<String> seriesOf(Plan plan) {
        Stream<String> published = plan.entrants().stream()
                .map(Entrant::algorithm)
                .flatMap(algorithm -> Stream.concat(
                        Stream.of(algorithm),
                        algorithm.parts(Settings.defaults(algorithm.parameters(Dimensions.ANY))).stream()))
                .flatMap(part -> part instanceof PlugInSelector<?> plugIn ? plugIn.ownSeries().stream() : Stream.of());
        return Stream.concat(plan.report().series().stream(), published)
                .distinct()
                .toList();
    }

    private boolean isStored(String name) {
        return outcomes.values().stream()
                .map(outcome -> outcome.series().get(name))
                .anyMatch(series -> series != null && series.size() > 0);
    }

    private List<ProgressCurve> bands(String name, ProgressCurve.Style style) {
        List<ProgressCurve> curves = new ArrayList<>();
        for (int entrant : entrants) {
            List<Series> runs = runsOf(entrant)
                    .map(outcome -> outcome.series().get(name))
                    .filter(Objects::nonNull)
                    .toList();
            double[] generations = runs.stream()
                    .flatMapToDouble(run -> Arrays.stream(run.generations()))
                    .sorted()
                    .distinct()
                    .toArray();
            List<double[]> samples = Arrays.stream(generations)
                    .mapToObj(generation -> runs.stream()
                            .mapToDouble(run -> run.valueAt(generation))
                            .filter(Double::isFinite)
                            .toArray())
                    .toList();
            if (!runs.isEmpty()) {
                curves.add(
                        ProgressCurve.quartiles(results.inks().get(entrant), generations, samples, style, List.of()));
            }
        }
        return curves;
    }

    private Block series(String name) {
        List<ProgressCurve> all = new ArrayList<>(bands(name, ProgressCurve.Style.LINE));
        // VSD-MOEA's radius is the limit that the nearest distances answer to.
        boolean withRadius = name.endsWith("-nearest") && isStored(Radius.SERIES);
        if (withRadius) {
            all.addAll(bands(Radius.SERIES, ProgressCurve.Style.DASHED));
        }
        List<ProgressCurve> medianRuns = new ArrayList<>();
        for (int entrant : entrants) {
            medianOutcome(entrant)
                    .map(outcome -> outcome.series().get(name))
                    .ifPresent(run -> medianRuns.add(ProgressCurve.plain(
                            results.inks().get(entrant), run.generations(), run.values(), ProgressCurve.Style.LINE)));
        }
        return new Block.Charts(
                "The series " + name,
                withRadius ? "The dashed line is the radius D." : "",
                List.of(
                        ProgressCurve.chart("Median and quartiles over the seeds", "generation", false, all),
                        ProgressCurve.chart(
                                "The median run by " + results.criterion(0).title(), "generation", false, medianRuns)));
    }

    private Optional<Outcome> medianOutcome(int entrant) {
        return Optional.ofNullable(outcomes.get(instance.medianRun(entrant, 0).trial()));
    }

    private Block medianFronts(FrontCharts fronts) {
        return new Block.Charts(
                "Median runs",
                "The final population of the median run by "
                        + results.criterion(0).title()
                        + (instance.instance().isOwn()
                                ? ". All charts have the same axes."
                                : ". Each chart has its own axes.")
                        + (entrants.size() > MOST_FRONTS ? " The first " + MOST_FRONTS + " are shown." : ""),
                entrants.stream()
                        .limit(MOST_FRONTS)
                        .flatMap(entrant -> medianOutcome(entrant).stream()
                                .map(outcome -> fronts.front(
                                        results.inks().get(entrant),
                                        instance.medianRun(entrant, 0).trial(),
                                        outcome.objectives())))
                        .toList());
    }
}
