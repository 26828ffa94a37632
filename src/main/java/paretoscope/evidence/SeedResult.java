package paretoscope.evidence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.Rows;
import paretoscope.indicator.Indicator;
import paretoscope.run.Frame;
import paretoscope.run.Run;
import paretoscope.timeline.Measures;
import paretoscope.timeline.QualityReference;

/** What is kept of one seed's run: its measures, series and front at some generations, of which the last is its end. */
final class SeedResult {

    /** A front is thinned to so many points: a plane shows them as a staircase, and any other plot as a cloud. */
    private static final int MOST_IN_A_PLANE = 150;

    private static final int MOST_NUMBERS_IN_A_CLOUD = 240;

    private final int[] generations;
    private final Detail detail;
    private final Map<String, double[]> series = new HashMap<>();
    private final double[][] fronts;

    /** It is then {@linkplain #note told} of each of the generations, on one thread, before anyone else sees it. */
    SeedResult(int[] generations, Detail detail) {
        this.generations = generations;
        this.detail = detail;
        fronts = new double[generations.length][0];
    }

    /** Passes over a frame that is not one of its own. */
    void note(Frame frame, Run run, QualityReference reference, boolean hasReferencePoint) {
        int sample = Arrays.binarySearch(generations, frame.generation());
        if (sample < 0) {
            return;
        }
        Population population = frame.population();
        if (hasReferencePoint || population.feasible().size() == 0) {
            reference.quality(population).forEach((indicator, value) -> put(indicator.id(), sample, value));
        }
        for (Indicator indicator : sample == generations.length - 1 ? detail.atEnd() : detail.overTime()) {
            if (!reference.indicators().contains(indicator)) {
                put(indicator.id(), sample, reference.measure(indicator, population));
            }
        }
        if (detail.isTraced()) {
            Measures.seriesOf(reference.diversityOf(population)).forEach((name, value) -> put(name, sample, value));
            run.series().forEach(name -> put(name, sample, frame.state().number(name)));
            fronts[sample] = thinned(
                    Points.distinct(Points.nondominated(population.feasible().objectiveRows())));
        }
    }

    private void put(String name, int sample, double value) {
        series.computeIfAbsent(
                        name,
                        unused -> DoubleStream.generate(() -> Double.NaN)
                                .limit(generations.length)
                                .toArray())[sample] = value;
    }

    private static double[] thinned(double[][] points) {
        if (points.length == 0) {
            return new double[0];
        }
        int kept = Math.min(
                points.length, points[0].length == 2 ? MOST_IN_A_PLANE : MOST_NUMBERS_IN_A_CLOUD / points[0].length);
        double[][] sorted = points.clone();
        Arrays.sort(sorted, Arrays::compare);
        return Rows.flatten(IntStream.range(0, kept)
                .mapToObj(i -> sorted[(int) (i * (sorted.length - 1L) / Math.max(1, kept - 1))])
                .toArray(double[][]::new));
    }

    /** All that either has of the one run. The window and a film may each have asked for something else of it at once. */
    SeedResult and(SeedResult other) {
        if (other.detail.isTraced() && !detail.isTraced()) {
            return other.and(this);
        }
        SeedResult both = new SeedResult(generations, detail.and(other.detail));
        System.arraycopy(fronts, 0, both.fronts, 0, fronts.length);
        both.take(other);
        both.take(this);
        return both;
    }

    /** One that is not traced has the last sample alone. */
    private void take(SeedResult other) {
        other.series.forEach((name, values) -> {
            for (int sample = 0; sample < values.length; sample++) {
                if (!Double.isNaN(values[sample])) {
                    put(name, generations.length - values.length + sample, values[sample]);
                }
            }
        });
    }

    Detail detail() {
        return detail;
    }

    /** Whether it has an indicator over time. */
    boolean traces(Indicator indicator) {
        return detail.overTime().contains(indicator)
                || (Indicator.OF_DIVERSITY.contains(indicator)
                        && detail.isTraced()
                        && !Double.isNaN(valueAt(indicator.id(), 0)));
    }

    /** NaN where the run has no such number. */
    double valueAt(String name, int sample) {
        double[] values = series.get(name);
        return values == null ? Double.NaN : values[sample];
    }

    double finalValue(Indicator indicator) {
        return valueAt(indicator.id(), generations.length - 1);
    }

    double[][] frontAt(int sample, int objectives) {
        return Rows.of(fronts[sample], objectives);
    }

    /** Roughly. */
    long bytes() {
        return Double.BYTES
                * (Arrays.stream(fronts).mapToLong(front -> front.length + 3).sum()
                        + (series.size() + 2L) * (generations.length + 10));
    }
}
