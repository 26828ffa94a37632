package paretoscope.view.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Box;
import paretoscope.core.Population;
import paretoscope.core.Terms;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Scale;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.FileCloud;
import paretoscope.view.model.Moment;

/** Chooses the range of each objective: the true front and the bulk of the populations, but not their stragglers. */
public final class ObjectiveAxes {
    private static final double BULK = 0.9;
    /** Points count as stragglers beyond this many times the range of the bulk. */
    private static final double STRAGGLING = 1.6;

    private static final double STRAGGLING_IN_A_FILE = 10;

    private static final double UNLIKE = 2.5;

    private ObjectiveAxes() {}

    public static List<Scale> of(Drawing drawing, List<Population> populations, boolean inParallel) {
        return of(drawing, populations, List.of(), inParallel);
    }

    private static List<Scale> of(
            Drawing drawing, List<Population> populations, List<double[]> landmarks, boolean inParallel) {
        int objectives = drawing.setup().problem().objectiveCount();
        List<Population> sound = populations.stream()
                .map(Population::soundest)
                .filter(population -> population.size() > 0)
                .toList();
        List<Range> own = IntStream.range(0, objectives)
                .mapToObj(
                        m -> sound.isEmpty() ? Range.UNIT : reaching(wanted(drawing.moment(), sound, m), landmarks, m))
                .toList();
        List<Range> ranges = drawing.moment()
                .trueFront()
                .filter(front -> inParallel)
                .map(front -> aligned(own, front.box()))
                .orElse(own);
        return IntStream.range(0, objectives)
                .mapToObj(m -> Scale.linear(
                                drawing.easing().ease("f" + m, ranges.get(m).padded(0.04, 0.07)),
                                titleOf(drawing.terms(), m))
                        .mirroredIf(drawing.terms().sign(m) < 0))
                .toList();
    }

    /** For the runs and the front files. */
    static List<Scale> of(Drawing drawing, Overlay overlay, boolean inParallel) {
        return of(
                drawing,
                Stream.concat(drawing.moment().clouds().stream().map(Cloud::population), destinations(drawing.moment()))
                        .toList(),
                overlay.landmarks(),
                inParallel);
    }

    /** With no true front to hold the axes, the logs' last fronts do, so that their approach can be seen. */
    private static Stream<Population> destinations(Moment moment) {
        return moment.tracks().isEmpty() ? moment.logs().stream().map(FileCloud::lastFront) : Stream.of();
    }

    /** A landmark that lies far out would squeeze the points into a corner, and is left beyond the axis. */
    private static Range reaching(Range range, List<double[]> landmarks, int objective) {
        return new Range(
                range.low(),
                landmarks.stream()
                        .mapToDouble(point -> point[objective])
                        .filter(value -> value <= range.at(STRAGGLING))
                        .reduce(range.high(), Math::max));
    }

    private static String titleOf(Terms terms, int objective) {
        return Scale.typeset(terms.objective(objective)) + (terms.sign(objective) < 0 ? " (max)" : "");
    }

    /** Stretches similar axes alike, so that the true front lies at the same height on each. */
    private static List<Range> aligned(List<Range> ranges, Box front) {
        DoubleSummaryStatistics stretch = IntStream.range(0, ranges.size())
                .mapToDouble(m -> ranges.get(m).span() / front.range(m))
                .summaryStatistics();
        if (!(stretch.getMax() < UNLIKE * stretch.getMin())) {
            return ranges;
        }
        return IntStream.range(0, ranges.size())
                .mapToObj(m -> new Range(ranges.get(m).low(), ranges.get(m).low() + stretch.getMax() * front.range(m)))
                .toList();
    }

    private static Range wanted(Moment moment, List<Population> populations, int objective) {
        List<double[]> sorted = populations.stream()
                .map(population -> population.members().stream()
                        .mapToDouble(member -> member.objectives()[objective])
                        .sorted()
                        .toArray())
                .toList();
        double low =
                moment.trueFront().map(front -> front.box().low()[objective]).orElse(Double.POSITIVE_INFINITY);
        double bulk =
                moment.trueFront().map(front -> front.box().high()[objective]).orElse(Double.NEGATIVE_INFINITY);
        for (double[] values : sorted) {
            low = Math.min(low, values[0]);
            bulk = Math.max(bulk, values[(int) Math.ceil(BULK * (values.length - 1))]);
        }
        // A file does not converge, and its far points are often the ends of its front.
        double farthest =
                moment.tracks().isEmpty() ? low + STRAGGLING_IN_A_FILE * (bulk - low) : low + STRAGGLING * (bulk - low);
        double high = sorted.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value <= farthest)
                .reduce(bulk, Math::max);
        return new Range(low, high);
    }
}
