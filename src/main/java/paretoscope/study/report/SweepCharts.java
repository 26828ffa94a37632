package paretoscope.study.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.statistics.Samples;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.SweepPoint;
import paretoscope.study.report.page.Block;
import paretoscope.study.report.page.Chart;
import paretoscope.study.report.page.Ink;

/** An indicator against a swept number: a parameter of the runs, or a size of the problems. */
record SweepCharts(Results results) {
    private static final int MOST_SHOWN_TOGETHER = 8;

    /** One point of a curve: an entrant's runs on some instances. */
    private record Stop(double x, int entrant, List<InstanceResults> instances) {}

    List<Block> overview() {
        List<Block> blocks = new ArrayList<>();
        for (String key : numericKeys(results.entrants().stream().map(this::pointOf))) {
            blocks.add(block(
                    "By " + key,
                    results.instances().size(),
                    criterion -> List.of(byParameter(key, results.instances(), criterion))));
        }
        for (String key : sizeKeys()) {
            Collection<List<InstanceResults>> groups = groups(key);
            if (groups.size() > 1) {
                blocks.add(block("By " + key, groups.size(), criterion -> List.of(bySize(key, groups, criterion, ""))));
            }
            if (groups.size() <= MOST_SHOWN_TOGETHER) {
                blocks.add(bySizeOnEach(key, groups));
            }
        }
        return blocks;
    }

    /** The curves of one instance that the overview has no room for. */
    List<Block> of(InstanceResults instance) {
        List<Block> blocks = new ArrayList<>();
        if (results.instances().size() > 1) {
            for (String key : numericKeys(results.entrantsOn(instance).stream().map(this::pointOf))) {
                blocks.add(block("By " + key, 1, criterion -> List.of(byParameter(key, List.of(instance), criterion))));
            }
        }
        for (String key : sizeKeys()) {
            Collection<List<InstanceResults>> groups = groups(key);
            groups.stream()
                    .filter(group -> groups.size() > MOST_SHOWN_TOGETHER
                            && group.get(group.size() - 1).index() == instance.index())
                    .forEach(group -> blocks.add(bySizeOnEach(key, List.of(group))));
        }
        return blocks;
    }

    /** Whether a sweep of sizes goes on to a later instance. */
    Predicate<InstanceResults> isBeforeTheEndOfASweep() {
        Set<Integer> earlier = sizeKeys().stream()
                .flatMap(key -> groups(key).stream())
                .flatMap(group -> group.subList(0, group.size() - 1).stream())
                .map(InstanceResults::index)
                .collect(Collectors.toSet());
        return instance -> earlier.contains(instance.index());
    }

    private Block bySizeOnEach(String key, Collection<List<InstanceResults>> groups) {
        return block(
                "By " + key + ", problem by problem",
                1,
                criterion -> groups.stream()
                        .map(group -> {
                            StudyInstance first = group.get(0).instance();
                            String rest = first.point()
                                    .without(List.of(key, "id", "objectives"))
                                    .suffix();
                            String name = first.problemName()
                                    + (key.equals("objectives") ? "" : ", M = " + first.objectives())
                                    + rest;
                            return bySize(key, List.of(group), criterion, " on " + name);
                        })
                        .toList());
    }

    private Block block(String title, int problems, IntFunction<List<Chart>> charts) {
        return new Block.Charts(
                title,
                problems == 1
                        ? "The median over the seeds, in a band between the quartiles."
                        : "The mean over the seeds and over " + problems + " problems.",
                IntStream.range(0, results.plan().criteria().size())
                        .mapToObj(charts)
                        .flatMap(List::stream)
                        .toList());
    }

    private SweepPoint pointOf(int entrant) {
        return results.plan().isImported(entrant)
                ? new SweepPoint(-1, Map.of())
                : results.plan().entrants().get(entrant).point();
    }

    private List<String> sizeKeys() {
        return numericKeys(
                results.instances().stream().map(each -> each.instance().point()));
    }

    /** The keys that take at least two numbers. */
    private static List<String> numericKeys(Stream<SweepPoint> points) {
        Map<String, Set<Object>> values = new LinkedHashMap<>();
        points.forEach(point -> point.swept().forEach((key, value) -> {
            if (value instanceof Number) {
                values.computeIfAbsent(key, unused -> new HashSet<>()).add(value);
            }
        }));
        values.values().removeIf(seen -> seen.size() < 2);
        return List.copyOf(values.keySet());
    }

    private static double valueOf(SweepPoint point, String key) {
        return point.swept().get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** The instances that differ in this key alone. */
    private Collection<List<InstanceResults>> groups(String key) {
        return results.groupedBy(instance -> instance.point().without(List.of(key))).values().stream()
                .filter(group -> group.stream()
                        .noneMatch(each -> Double.isNaN(valueOf(each.instance().point(), key))))
                .toList();
    }

    /** Entrants that do not sweep the key are level lines. */
    private Chart byParameter(String key, List<InstanceResults> instances, int criterion) {
        Map<String, List<Stop>> lines = new LinkedHashMap<>();
        for (int entrant : results.entrants()) {
            String label = (results.plan().isImported(entrant)
                            ? results.label(entrant)
                            : results.plan().entrants().get(entrant).family())
                    + pointOf(entrant).without(List.of(key)).suffix();
            lines.computeIfAbsent(label, unused -> new ArrayList<>())
                    .add(new Stop(valueOf(pointOf(entrant), key), entrant, instances));
        }
        DoubleSummaryStatistics xs = lines.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Stop::x)
                .filter(Double::isFinite)
                .summaryStatistics();
        List<ProgressCurve> curves = new ArrayList<>();
        lines.forEach((label, points) -> {
            List<Stop> swept =
                    points.stream().filter(point -> Double.isFinite(point.x())).toList();
            int entrant = points.get(0).entrant();
            Ink first = results.inks().get(entrant);
            Ink ink = new Ink(label, Double.isNaN(first.shade()) ? first.index() : curves.size(), Double.NaN);
            curves.add(
                    swept.isEmpty()
                            ? curve(
                                    ink,
                                    List.of(
                                            new Stop(xs.getMin(), entrant, instances),
                                            new Stop(xs.getMax(), entrant, instances)),
                                    criterion,
                                    ProgressCurve.Style.DASHED)
                            : curve(ink, swept, criterion, ProgressCurve.Style.MARKED));
        });
        return chart("", key, criterion, curves);
    }

    private Chart bySize(String key, Collection<List<InstanceResults>> groups, int criterion, String where) {
        Map<Double, List<InstanceResults>> byValue = groups.stream()
                .flatMap(List::stream)
                .collect(Collectors.groupingBy(each -> valueOf(each.instance().point(), key)));
        List<ProgressCurve> curves = results.entrants().stream()
                .map(entrant -> curve(
                        results.inks().get(entrant),
                        byValue.entrySet().stream()
                                // A mean over fewer problems would not belong on the same curve.
                                .filter(same -> same.getValue().size() == groups.size())
                                .map(same -> new Stop(same.getKey(), entrant, same.getValue()))
                                .toList(),
                        criterion,
                        ProgressCurve.Style.MARKED))
                .toList();
        return chart(where, key, criterion, curves);
    }

    private Chart chart(String where, String key, int criterion, List<ProgressCurve> curves) {
        Criterion measure = results.criterion(criterion);
        return ProgressCurve.chart(measure.title() + where, key, !measure.higherIsBetter(), curves);
    }

    private static ProgressCurve curve(Ink ink, List<Stop> given, int criterion, ProgressCurve.Style style) {
        List<Stop> points = given.stream()
                .filter(point ->
                        point.instances().stream().allMatch(instance -> instance.has(point.entrant(), criterion)))
                .sorted(Comparator.comparingDouble(Stop::x))
                .toList();
        double[] xs = points.stream().mapToDouble(Stop::x).toArray();
        if (points.stream().allMatch(point -> point.instances().size() == 1)) {
            return ProgressCurve.quartiles(
                    ink,
                    xs,
                    points.stream()
                            .map(point -> point.instances().get(0).sample(point.entrant(), criterion))
                            .toList(),
                    style,
                    points.stream()
                            .map(point -> point.instances()
                                    .get(0)
                                    .medianRun(point.entrant(), criterion)
                                    .trial())
                            .toList());
        }
        double[] means = points.stream()
                .mapToDouble(point -> Samples.mean(point.instances().stream()
                        .mapToDouble(each -> each.mean(point.entrant(), criterion))
                        .toArray()))
                .toArray();
        return ProgressCurve.plain(ink, xs, means, style);
    }
}
