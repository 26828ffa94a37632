package paretoscope.evidence;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import paretoscope.run.Frame;

/** The generations that some runs share before they part. It keeps their last frame for the latest few seeds. */
final class Trunk {

    static final Trunk NONE = new Trunk(0);

    private static final int MOST_SEEDS = 4;

    private final int last;
    private final Map<Long, Frame> ends = new LinkedHashMap<>();

    Trunk(int last) {
        this.last = last;
    }

    int last() {
        return last;
    }

    synchronized Optional<Frame> endFor(long seed) {
        return Optional.ofNullable(ends.get(seed));
    }

    /** Passes over any frame but the last. */
    void note(long seed, Frame frame) {
        if (frame.generation() == last) {
            synchronized (this) {
                ends.put(seed, frame);
                if (ends.size() > MOST_SEEDS) {
                    ends.remove(ends.keySet().iterator().next());
                }
            }
        }
    }
}
