package paretoscope.study.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import paretoscope.core.IndexSort;
import paretoscope.core.Points;
import paretoscope.indicator.Indicator;
import paretoscope.statistics.Samples;
import paretoscope.study.Outcome;
import paretoscope.study.StudyFolder;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;

/**
 * The finished runs on one instance.
 *
 * @param index of the instance in the plan
 * @param scores for each of the plan's labels, by seed
 * @param relative the criteria that are measured against the study's own best points
 * @param coverage for each rival, the share of its points that the leading entrant covers, and the converse
 * @param caveats for each measured criterion, what can mislead in it
 */
record InstanceResults(
        int index,
        StudyInstance instance,
        List<List<Score>> scores,
        double[] referencePoint,
        Set<Criterion> relative,
        Map<Integer, double[]> coverage,
        List<List<String>> caveats) {

    /** Coverage takes quadratic time in the points pooled. */
    static final int MOST_POOLED_POINTS = 10_000;

    /** Empty if no run is stored. The consumer hears of damaged files, which are left out. */
    static Optional<InstanceResults> read(StudyFolder folder, int index, int leader, Consumer<String> damage) {
        Plan plan = folder.plan();
        Set<String> ids = plan.measured().stream().map(Criterion::id).collect(Collectors.toSet());
        InstanceRuns runs = InstanceRuns.read(folder, index, ids::contains, damage);
        List<Map<Trial, Outcome>> outcomes = runs.outcomes();
        List<Outcome> all = runs.all();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        StudyInstance instance = plan.instances().get(index);
        Scorer scorer = new Scorer(instance, all);
        Caveats caveats = new Caveats(instance, scorer, runs);
        return Optional.of(new InstanceResults(
                index,
                instance,
                outcomes.stream()
                        .map(own -> own.entrySet().stream()
                                .map(run -> score(run.getKey(), run.getValue(), plan, scorer))
                                .toList())
                        .toList(),
                scorer.referencePoint(),
                plan.measured().stream().filter(scorer::isRelative).collect(Collectors.toSet()),
                coverage(outcomes, leader),
                plan.measured().stream().map(caveats::on).toList()));
    }

    private static Score score(Trial trial, Outcome outcome, Plan plan, Scorer scorer) {
        return new Score(
                trial,
                outcome.version(),
                outcome.seconds(),
                outcome.cpuSeconds(),
                plan.measured().stream()
                        .mapToDouble(criterion -> scorer.measure(criterion, outcome))
                        .toArray(),
                outcome.failures(),
                outcome.program());
    }

    private static Map<Integer, double[]> coverage(List<Map<Trial, Outcome>> outcomes, int leader) {
        Map<Integer, double[]> coverage = new HashMap<>();
        double[][] own = pooled(outcomes.get(leader));
        for (int rival = leader + 1; rival < outcomes.size() && own.length > 0; rival++) {
            double[][] other = pooled(outcomes.get(rival));
            if (other.length > 0) {
                coverage.put(rival, new double[] {covered(own, other), covered(other, own)});
            }
        }
        return coverage;
    }

    private static double covered(double[][] by, double[][] points) {
        double[][] covering = by[0].length == 2 ? Points.nondominated(by) : by;
        return Indicator.COVERAGE.measure(covering, new ReferenceSet(() -> points), OptionalDouble.empty());
    }

    private static double[][] pooled(Map<Trial, Outcome> runs) {
        return runs.values().stream()
                .flatMap(outcome -> Arrays.stream(outcome.objectives()))
                .limit(MOST_POOLED_POINTS)
                .toArray(double[][]::new);
    }

    boolean has(int entrant) {
        return !scores.get(entrant).isEmpty();
    }

    /** Some indicators cannot be had for every problem, or for every imported run. */
    boolean has(int entrant, int criterion) {
        return has(entrant) && Arrays.stream(sample(entrant, criterion)).noneMatch(Double::isNaN);
    }

    double[] sample(int entrant, int criterion) {
        return scores.get(entrant).stream()
                .mapToDouble(score -> score.values()[criterion])
                .toArray();
    }

    double mean(int entrant, int criterion) {
        return Samples.mean(sample(entrant, criterion));
    }

    /** Of an even number of runs, the lower of the two in the middle. */
    Score medianRun(int entrant, int criterion) {
        int[] order = IndexSort.ascending(sample(entrant, criterion));
        return scores.get(entrant).get(order[(order.length - 1) / 2]);
    }
}
