package paretoscope.view;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Scale;

/** Chooses the range of each objective: the true front and the bulk of the populations, but not their stragglers. */
final class ObjectiveAxes {
    private static final double BULK = 0.9;
    /** Points count as stragglers beyond this many times the range of the bulk. */
    private static final double STRAGGLING = 1.6;

    private ObjectiveAxes() {}

    static List<Scale> of(Drawing drawing) {
        return IntStream.range(0, drawing.setup().problem().objectiveCount())
                .mapToObj(m -> Scale.linear(
                        drawing.easing().ease("f" + m, wanted(drawing.moment(), m)), Scale.subscripted("f", m)))
                .toList();
    }

    private static Range wanted(Moment moment, int objective) {
        List<double[]> sorted = moment.tracks().stream()
                .map(track -> track.population().members().stream()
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
        double farthest = low + STRAGGLING * (bulk - low);
        double high = sorted.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value <= farthest)
                .reduce(bulk, Math::max);
        return new Range(low, high).padded(0.04, 0.07);
    }
}
