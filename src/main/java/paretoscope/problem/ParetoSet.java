package paretoscope.problem;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The Pareto-optimal solutions of a problem, as curves through its variable space. */
public final class ParetoSet {
    /** A multiple of 48, so that no step has its middle where two of MMF's curves touch and only one is optimal. */
    private static final int POINTS = 1008;

    private static final int FEWEST_ON_A_CURVE = 6;
    private static final int CURVE_INTERVALS = 360;

    private final List<double[][]> lines;
    private final double[][] points;

    private ParetoSet(List<DoubleFunction<double[]>> curves, int intervals) {
        lines = curves.stream()
                .map(curve -> IntStream.rangeClosed(0, intervals)
                        .mapToObj(i -> curve.apply((double) i / intervals))
                        .toArray(double[][]::new))
                .toList();
        int each = Math.max(FEWEST_ON_A_CURVE, POINTS / curves.size());
        // The middles of equal steps, since a curve's end may lie in another branch of the formulas.
        points = curves.stream()
                .flatMap(curve -> IntStream.range(0, each).mapToObj(i -> curve.apply((i + 0.5) / each)))
                .toArray(double[][]::new);
    }

    /** Each curve runs from 0 to 1. */
    public static ParetoSet ofCurves(List<DoubleFunction<double[]>> curves) {
        return new ParetoSet(curves, CURVE_INTERVALS);
    }

    /** The same for straight ones. */
    public static ParetoSet ofSegments(List<DoubleFunction<double[]>> segments) {
        return new ParetoSet(segments, 1);
    }

    /** To be drawn. They must not be written. */
    public List<double[][]> lines() {
        return lines;
    }

    /** As many on each curve: the reference set of IGDX. It must not be written. */
    public double[][] points() {
        return points;
    }
}
