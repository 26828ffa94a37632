package paretoscope.study.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Box;
import paretoscope.core.IndexSort;
import paretoscope.core.Points;
import paretoscope.core.Terms;
import paretoscope.indicator.Indicator;
import paretoscope.run.Criterion;
import paretoscope.run.StudyInstance;
import paretoscope.run.Yardstick;

/** What can mislead in the indicators of a problem whose front is not known, and whose objectives have their own units. */
final class Caveats {
    /** With ranges this far apart, the narrower objective hardly moves a distance. */
    private static final double LOPSIDED = 10;

    private Caveats() {}

    /** Empty if there is nothing to say. The points are the minimised objectives of all final populations. */
    static String of(InstanceResults results, List<Criterion> criteria, double[][] points) {
        StudyInstance instance = results.instance();
        if (points.length == 0
                || Yardstick.trueFrontOf(instance.presets().get(0).problem()).isPresent()) {
            return "";
        }
        List<Criterion> relative =
                criteria.stream().filter(results.relative()::contains).toList();
        boolean hasRawVolume = criteria.stream().anyMatch(each -> !each.normalised() && isVolume(each));
        return Stream.of(
                        hasRawVolume ? beyond(results.referencePoint(), points) : "",
                        relative.isEmpty()
                                ? ""
                                : "No true front is known, so the nondominated points of all runs stand in for it in "
                                        + titles(relative) + ".",
                        lopsided(relative, instance.terms(), Box.around(points)))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static boolean isVolume(Criterion criterion) {
        return criterion.indicator() == Indicator.HV || criterion.indicator() == Indicator.HV_RATIO;
    }

    private static String titles(List<Criterion> criteria) {
        return criteria.stream().map(Criterion::title).collect(Collectors.joining(", "));
    }

    private static String lopsided(List<Criterion> criteria, Terms terms, Box box) {
        List<Criterion> distances = criteria.stream()
                .filter(each -> !isVolume(each) && each.indicator() != Indicator.COVERAGE)
                .toList();
        int[] order = IndexSort.ascending(
                IntStream.range(0, box.low().length).mapToDouble(box::range).toArray());
        int widest = order[order.length - 1];
        double ratio = box.range(widest) / box.range(order[0]);
        return distances.isEmpty() || !(ratio >= LOPSIDED && Double.isFinite(ratio))
                ? ""
                : "The range of " + terms.objective(widest) + " is " + Digits.significant(ratio, 2) + " times that of "
                        + terms.objective(order[0]) + ", which therefore hardly counts in " + titles(distances)
                        + ".";
    }

    private static String beyond(double[] reference, double[][] points) {
        long percent = 100
                * Arrays.stream(points)
                        .filter(point -> !Points.covers(point, reference))
                        .count()
                / points.length;
        return percent == 0
                ? ""
                : percent + "% of the final points lie beyond the reference point and add no hypervolume."
                        + " The problem's key reference-point moves it; the indicator hv-normalized needs none.";
    }
}
