package paretoscope.study.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.statistics.SampleComparison;
import paretoscope.statistics.Samples;
import paretoscope.study.StudyFolder;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Ink;
import paretoscope.study.report.page.Notation;

/**
 * The figures of a study's finished runs. Instances and entrants without any are left out.
 *
 * @param entrants indices into the plan's labels; the first is the leader, with which the others are compared
 * @param troubles a line for each run that failed or is damaged, after those on failed evaluations
 */
record Results(
        StudyFolder folder,
        List<InstanceResults> instances,
        List<Integer> entrants,
        List<Ink> inks,
        List<String> labels,
        List<Notation> notations,
        List<String> troubles) {
    private static final int MOST_CAVEATS = 4;

    static Results read(StudyFolder folder) {
        Plan plan = folder.plan();
        int leader = plan.trials().stream()
                .filter(folder::has)
                .mapToInt(Trial::entrant)
                .min()
                .orElse(0);
        Queue<String> damaged = new ConcurrentLinkedQueue<>();
        List<InstanceResults> instances = IntStream.range(0, plan.instances().size())
                .parallel()
                .mapToObj(index -> InstanceResults.read(folder, index, leader, damaged::add))
                .flatMap(Optional::stream)
                .toList();
        Stream<String> failures = plan.trials().stream()
                .flatMap(trial ->
                        folder.failureOf(trial).map(cause -> plan.describe(trial) + " failed: " + cause).stream());
        return new Results(
                folder,
                instances,
                IntStream.range(0, plan.labels().size())
                        .filter(entrant -> instances.stream().anyMatch(instance -> instance.has(entrant)))
                        .boxed()
                        .toList(),
                Ink.of(plan),
                plan.labels(),
                IntStream.range(0, plan.measured().size())
                        .mapToObj(criterion -> notationOf(instances, criterion))
                        .toList(),
                Stream.of(
                                instances.stream().flatMap(instance -> EvaluationNotes.of(instance, plan)),
                                failures,
                                damaged.stream().sorted())
                        .flatMap(lines -> lines)
                        .toList());
    }

    private static Notation notationOf(List<InstanceResults> instances, int criterion) {
        if (instances.stream().noneMatch(each -> each.instance().isOwn())) {
            return new Notation.EachItsOwn();
        }
        List<double[]> samples = instances.stream()
                .flatMap(each ->
                        IntStream.range(0, each.scores().size()).mapToObj(entrant -> each.sample(entrant, criterion)))
                .toList();
        return Notation.shared(
                samples.stream().flatMapToDouble(Arrays::stream),
                samples.stream().mapToDouble(Samples::deviation));
    }

    Notation notation(int criterion) {
        return notations.get(criterion);
    }

    /** Those of all instances, for a table of them all. */
    List<String> caveats(int criterion) {
        List<String> all = instances.stream()
                .flatMap(each -> each.caveats().get(criterion).stream()
                        .map(text ->
                                instances.size() == 1 ? text : each.instance().name() + ": " + text))
                .toList();
        return all.size() <= MOST_CAVEATS
                ? all
                : Stream.concat(
                                all.stream().limit(MOST_CAVEATS - 1),
                                Stream.of("The problems' own pages have "
                                        + Numbers.grouped(all.size() - MOST_CAVEATS + 1) + " more such notes."))
                        .toList();
    }

    /** The run that a click can open, which another tool's is not. */
    @Nullable
    Trial openable(Trial trial) {
        return plan().isImported(trial.entrant()) ? null : trial;
    }

    Plan plan() {
        return folder.plan();
    }

    Criterion criterion(int index) {
        return plan().measured().get(index);
    }

    String label(int entrant) {
        return labels.get(entrant);
    }

    int leader() {
        return entrants.get(0);
    }

    List<Integer> rivals() {
        return entrants.stream().skip(1).toList();
    }

    List<Integer> entrantsOn(InstanceResults instance) {
        return entrants.stream().filter(instance::has).toList();
    }

    List<Integer> entrantsOn(InstanceResults instance, int criterion) {
        return entrants.stream()
                .filter(entrant -> instance.has(entrant, criterion))
                .toList();
    }

    List<Ink> inksOf(List<Integer> some) {
        return some.stream().map(inks::get).toList();
    }

    /** In the plan's order. */
    Stream<Score> scores() {
        return instances.stream()
                .flatMap(instance -> instance.scores().stream())
                .flatMap(List::stream);
    }

    /** The groups come in the order of their first instances. */
    <K> Map<K, List<InstanceResults>> groupedBy(Function<StudyInstance, K> key) {
        return instances.stream()
                .collect(Collectors.groupingBy(
                        each -> key.apply(each.instance()), LinkedHashMap::new, Collectors.toList()));
    }

    /** By the plan's test; the outcome is that of the first entrant. */
    SampleComparison compare(InstanceResults instance, int criterion, int entrant, int other) {
        double[] first = instance.sample(entrant, criterion);
        double[] second = instance.sample(other, criterion);
        boolean higher = criterion(criterion).higherIsBetter();
        return switch (plan().report().test()) {
            case RANK_SUM -> SampleComparison.byRankSum(first, second, higher);
            case ONE_SIDED_RANK_SUM -> SampleComparison.byOneTailedRankSum(first, second, higher);
            case CHAIN -> SampleComparison.byChain(first, second, higher);
        };
    }

    String describeTest() {
        return switch (plan().report().test()) {
            case RANK_SUM -> "two-sided rank-sum test at 5%";
            case ONE_SIDED_RANK_SUM -> "one-sided rank-sum test at 5%";
            case CHAIN -> "ANOVA, Welch or Kruskal-Wallis test at 5%, as Shapiro-Wilk and Levene decide";
        };
    }

    /** A value with the sign at which less is better. */
    double cost(int criterion, double value) {
        return criterion(criterion).higherIsBetter() ? -value : value;
    }

    double bestMean(InstanceResults instance, int criterion) {
        return cost(
                criterion,
                entrantsOn(instance).stream()
                        .mapToDouble(entrant -> cost(criterion, instance.mean(entrant, criterion)))
                        .filter(value -> !Double.isNaN(value))
                        .min()
                        .orElse(Double.NaN));
    }

    String heading(int criterion) {
        return criterion(criterion).title() + (criterion(criterion).higherIsBetter() ? " (higher" : " (lower")
                + " is better)";
    }
}
