package paretoscope.run;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** A run's past, as far as one frame. */
public record History(List<Checkpoint> checkpoints, Frame last) {

    /** A number of the algorithm's state over time. Thinning keeps the peaks of the algorithm's own series. */
    public Series series(String name) {
        Series.Builder series = new Series.Builder();
        for (Checkpoint checkpoint : checkpoints) {
            Peaks peaks = checkpoint.peaks().get(name);
            if (peaks != null) {
                if (peaks.greatestAt() < peaks.leastAt()) {
                    series.add(peaks.greatestAt(), peaks.greatest());
                }
                series.add(peaks.leastAt(), peaks.least());
                series.add(peaks.greatestAt(), peaks.greatest());
            }
            series.add(
                    checkpoint.frame().generation(), checkpoint.frame().state().number(name));
        }
        series.add(last.generation(), last.state().number(name));
        return series.build();
    }

    /** As {@link #series}, at the kept frames alone, so that several series line up. */
    public Series sampled(String name) {
        Series.Builder series = new Series.Builder();
        checkpoints.forEach(kept ->
                series.add(kept.frame().generation(), kept.frame().state().number(name)));
        series.add(last.generation(), last.state().number(name));
        return series.build();
    }

    /** A measure over time, at the kept frames that have been measured so far. */
    public Series measured(ToDoubleFunction<Measures> measure) {
        Series.Builder series = new Series.Builder();
        for (Checkpoint kept : checkpoints) {
            kept.measures().ifPresent(known -> series.add(kept.frame().generation(), measure.applyAsDouble(known)));
        }
        return series.build();
    }
}
