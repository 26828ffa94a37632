package paretoscope.view.plot;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.IndexSort;
import paretoscope.core.PortableMath;
import paretoscope.core.Solution;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Scale;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Moment;

/** A zoom narrows the cube's axes, so that the cube stays in its panel and keeps its labels. */
final class CubeZoom {
    /** Of the points, the share nearest to the cube's centre that stands for the middle of the front. */
    private static final double CENTRAL_SHARE = 0.05;

    private CubeZoom() {}

    /** The selected solution keeps its place, or else the middle of the front, since the cube's own is often empty. */
    static List<Scale> narrowed(Drawing drawing, List<Scale> scales) {
        double zoom = drawing.camera().zoom();
        if (zoom <= 1) {
            return scales;
        }
        Mark selected = drawing.selection().selected();
        double[] fixed = selected != null && !selected.solution().hasFailed()
                ? sharesOf(selected.solution().objectives(), scales)
                : middle(drawing.moment(), scales);
        return IntStream.range(0, 3)
                .mapToObj(m -> scales.get(m).part(Range.UNIT.scaled(1 / zoom, fixed[m])))
                .toList();
    }

    private static double[] sharesOf(double[] point, List<Scale> scales) {
        return IntStream.range(0, 3)
                .mapToDouble(m -> PortableMath.clamp(scales.get(m).share(point[m]), 0, 1))
                .toArray();
    }

    private static double[] middle(Moment moment, List<Scale> scales) {
        double[][] points = moment.trueFront()
                .map(front -> Arrays.stream(front.points()))
                .orElseGet(() -> moment.clouds().stream()
                        .flatMap(cloud -> cloud.population().members().stream())
                        .filter(member -> !member.hasFailed())
                        .map(Solution::objectives))
                .map(point -> sharesOf(point, scales))
                .toArray(double[][]::new);
        if (points.length == 0) {
            return new double[] {0.5, 0.5, 0.5};
        }
        // A true front holds still, so one of its points will do. The mean of a few members is steadier than one.
        int count = moment.trueFront().isPresent() ? 1 : (int) Math.ceil(CENTRAL_SHARE * points.length);
        int[] order = IndexSort.ascending(Arrays.stream(points)
                .mapToDouble(point -> Arrays.stream(point)
                        .map(share -> PortableMath.square(share - 0.5))
                        .sum())
                .toArray());
        return IntStream.range(0, 3)
                .mapToDouble(m -> Arrays.stream(order, 0, count)
                                .mapToDouble(i -> points[i][m])
                                .sum()
                        / count)
                .toArray();
    }
}
