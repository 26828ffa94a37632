package paretoscope.timeline;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import paretoscope.indicator.Indicator;
import paretoscope.run.Frame;

/** A frame that a timeline keeps, with its measures once they are known. */
public final class Checkpoint {
    /** Whether replaying from the checkpoint before this one arrives here. */
    enum Link {
        SOUND,
        /** The frame was read from a file, which another release may have written. */
        UNCHECKED,
        BROKEN
    }

    private record Further(QualityReference reference, Map<Indicator, Double> values) {}

    private final Frame frame;

    /** Each picture asks all checkpoints for this, and their frames lie far apart in memory. */
    private final int generation;

    private final Map<String, Peaks> peaks;
    private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>(2);
    private volatile @Nullable Measures measures;
    private volatile Link link;

    Checkpoint(Frame frame, Map<String, Peaks> peaks) {
        this.frame = frame;
        generation = frame.generation();
        this.peaks = Map.copyOf(peaks);
        link = Link.SOUND;
    }

    /** A checkpoint read from a file. */
    public static Checkpoint stored(Frame frame, Map<String, Peaks> peaks, @Nullable Measures measures) {
        Checkpoint checkpoint = new Checkpoint(frame, peaks);
        checkpoint.measures = measures;
        checkpoint.link = Link.UNCHECKED;
        return checkpoint;
    }

    public Frame frame() {
        return frame;
    }

    public int generation() {
        return generation;
    }

    /** For each of the algorithm's series, its extremes over the generations skipped since the checkpoint before. */
    public Map<String, Peaks> peaks() {
        return peaks;
    }

    public Optional<Measures> measures() {
        return Optional.ofNullable(measures);
    }

    /** What was last {@linkplain #keep kept} of a type. */
    public <T> Optional<T> derived(Class<T> type) {
        return Optional.ofNullable(type.cast(derived.get(type)));
    }

    /** Keeps something worked out from the run up to here, one of each type. Branches share it, and no file stores it. */
    public <T> T keep(T value) {
        derived.put(value.getClass(), value);
        return value;
    }

    /** The indicators that have been worked out on demand, to be added to from any thread. No file stores them. */
    synchronized Map<Indicator, Double> furtherMeasures(QualityReference reference) {
        return derived(Further.class)
                .filter(known -> known.reference().equals(reference))
                .orElseGet(() -> keep(new Further(reference, new ConcurrentHashMap<>())))
                .values();
    }

    /** A copy, where those just before it are no longer kept. It takes over their extremes, and any doubt of their replay. */
    Checkpoint after(List<Checkpoint> dropped, List<String> series) {
        Map<String, Peaks> merged = new HashMap<>();
        for (Checkpoint gone : dropped) {
            gone.peaks.forEach((name, more) -> merged.merge(name, more, Peaks::followedBy));
            series.stream()
                    .filter(name -> Double.isFinite(gone.frame.state().number(name)))
                    .forEach(name -> merged.merge(
                            name, Peaks.of(gone.generation(), gone.frame.state().number(name)), Peaks::followedBy));
        }
        peaks.forEach((name, more) -> merged.merge(name, more, Peaks::followedBy));
        Checkpoint copy = new Checkpoint(frame, merged);
        copy.measures = measures;
        copy.link = dropped.stream()
                .map(Checkpoint::link)
                .reduce(link, BinaryOperator.maxBy(Comparator.<Link>naturalOrder()));
        return copy;
    }

    /** For another reference. */
    Checkpoint unmeasured() {
        Checkpoint copy = new Checkpoint(frame, peaks);
        copy.link = link;
        return copy;
    }

    void measureWith(QualityReference qualityReference) {
        if (measures == null) {
            measures = qualityReference.measure(frame.population());
        }
    }

    Link link() {
        return link;
    }

    void setLink(Link other) {
        link = other;
    }
}
