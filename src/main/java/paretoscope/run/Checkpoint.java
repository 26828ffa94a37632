package paretoscope.run;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A frame that a timeline keeps, with its measures once they are known. */
public final class Checkpoint {
    private final Frame frame;
    private final Map<String, Peaks> peaks;
    private volatile @Nullable Measures measures;

    Checkpoint(Frame frame, Map<String, Peaks> peaks) {
        this.frame = frame;
        this.peaks = peaks;
    }

    public Frame frame() {
        return frame;
    }

    /** For each of the algorithm's series, its extremes over the generations skipped since the checkpoint before. */
    public Map<String, Peaks> peaks() {
        return peaks;
    }

    public Optional<Measures> measures() {
        return Optional.ofNullable(measures);
    }

    void measureWith(Yardstick yardstick) {
        if (measures == null) {
            measures = yardstick.measure(frame.population());
        }
    }
}
