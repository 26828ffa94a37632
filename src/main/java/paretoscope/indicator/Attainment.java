package paretoscope.indicator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.Points;

/** Attainment surfaces in two objectives (Fonseca and Fleming, 1996). */
public final class Attainment {
    private Attainment() {}

    /** The corners of the region that at least so many of the runs dominate or reach, by the first objective. */
    public static double[][] corners(List<double[][]> runs, int atLeast) {
        record Arrival(int run, double[] point) {}
        List<Arrival> arrivals = IntStream.range(0, runs.size())
                .boxed()
                .flatMap(
                        run -> Arrays.stream(Points.nondominated(runs.get(run))).map(point -> new Arrival(run, point)))
                .sorted(Comparator.comparingDouble(arrival -> arrival.point()[0]))
                .toList();
        double[] lowest = new double[runs.size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        double[] sorted = lowest.clone();
        List<double[]> corners = new ArrayList<>();
        for (Arrival arrival : arrivals) {
            int place = Arrays.binarySearch(sorted, lowest[arrival.run()]);
            double value = arrival.point()[1] + 0.0;
            for (; place > 0 && sorted[place - 1] > value; place--) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = value;
            lowest[arrival.run()] = value;
            if (Double.isFinite(sorted[atLeast - 1])) {
                corners.add(new double[] {arrival.point()[0], sorted[atLeast - 1]});
            }
        }
        return Points.nondominated(corners.toArray(double[][]::new));
    }
}
