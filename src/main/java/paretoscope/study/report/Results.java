package paretoscope.study.report;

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
import paretoscope.statistics.SampleComparison;
import paretoscope.study.StudyFolder;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Ink;

/**
 * The figures of a study's finished runs. Instances and entrants without any are left out.
 *
 * @param entrants indices into the plan's; the first is the leader, with which the others are compared
 * @param troubles a line for each run that failed or is damaged, after those on failed evaluations
 */
record Results(
        StudyFolder folder,
        List<InstanceResults> instances,
        List<Integer> entrants,
        List<Ink> inks,
        List<String> troubles) {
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
                IntStream.range(0, plan.entrants().size())
                        .filter(entrant -> instances.stream().anyMatch(instance -> instance.has(entrant)))
                        .boxed()
                        .toList(),
                Ink.of(plan.entrants()),
                Stream.of(
                                instances.stream().flatMap(instance -> EvaluationNotes.of(instance, plan)),
                                failures,
                                damaged.stream().sorted())
                        .flatMap(lines -> lines)
                        .toList());
    }

    Plan plan() {
        return folder.plan();
    }

    Criterion criterion(int index) {
        return plan().criteria().get(index);
    }

    String label(int entrant) {
        return plan().entrants().get(entrant).label();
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
