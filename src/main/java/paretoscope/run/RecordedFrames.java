package paretoscope.run;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Snapshot;
import paretoscope.core.Population;
import paretoscope.core.State;

/** Frames that were made elsewhere: the generations of another tool's log, or a still set as a log of one. */
public final class RecordedFrames implements FrameSource {

    /**
     * One frame as it was logged.
     *
     * @param number what the log itself calls it, such as its generation
     * @param evaluations those used by its end
     */
    public record Entry(Population points, double number, long evaluations) {}

    private final String name;
    private final List<Entry> entries;
    private final @Nullable Accumulation accumulation;
    private final Frame last;
    private final int largest;

    /** The evaluations are those used by the end of each population's generation. */
    public RecordedFrames(String name, List<Population> populations, List<Long> evaluations) {
        this(
                name,
                IntStream.range(0, populations.size())
                        .mapToObj(i -> new Entry(populations.get(i), i, evaluations.get(i)))
                        .toList(),
                false);
    }

    /** Frames that accumulate also have the points of all entries before their own. */
    public RecordedFrames(String name, List<Entry> entries, boolean accumulates) {
        this.name = name;
        this.entries = List.copyOf(entries);
        accumulation = accumulates
                ? new Accumulation(entries.stream().map(Entry::points).toList())
                : null;
        last = made(entries.size() - 1);
        largest = entries.stream()
                .mapToInt(entry -> entry.points().size())
                .reduce(last.population().size(), Math::max);
    }

    public static RecordedFrames still(String name, Population points) {
        return new RecordedFrames(name, List.of(points), List.of(0L));
    }

    private Frame made(int generation) {
        return new Frame(
                generation,
                new Snapshot(
                        accumulation == null ? entries.get(generation).points() : accumulation.at(generation),
                        State.EMPTY));
    }

    public List<Entry> entries() {
        return entries;
    }

    /** The most points in a frame. */
    public int largest() {
        return largest;
    }

    public Frame frameAt(int generation) {
        return generation == lastGeneration() ? last : made(generation);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Frame first() {
        return frameAt(0);
    }

    @Override
    public Frame next(Frame frame) {
        return frameAt(frame.generation() + 1);
    }

    public Frame last() {
        return last;
    }

    @Override
    public int lastGeneration() {
        return entries.size() - 1;
    }

    @Override
    public long evaluationsAt(int generation) {
        return entries.get(generation).evaluations();
    }

    /** The points are all in memory already. */
    @Override
    public long bytesPerFrame() {
        return 0;
    }
}
