package paretoscope.timeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.run.Frame;
import paretoscope.run.FrameSource;
import paretoscope.run.RecordedFrames;
import paretoscope.run.Run;
import paretoscope.run.Trace;

/**
 * A source's generations so far. It keeps evenly spaced checkpoints within a memory budget, and recomputes any other
 * generation from the checkpoint before it. It may be read from any thread while another advances it.
 *
 * <p>A replay between checkpoints that came from a file is trusted only once it has arrived at the later one.
 */
public final class Timeline {
    private static final long MEMORY_BUDGET = 80L << 20;
    /** As many as a time plot can show. */
    private static final int USUAL_INTERVALS = 1000;
    /** A long run keeps more, so that a replay is no longer than this and feels instant. */
    private static final int LONGEST_REPLAY = 100;

    private static final int MOST_INTERVALS = 2500;
    private static final int FEWEST_INTERVALS = 4;

    private static final int RECENT_FRAMES = 4;
    private static final int TIMED_GENERATIONS = 32;

    private final FrameSource source;
    private final int stride;
    private final List<Checkpoint> checkpoints;
    /** Where a stored run had stopped, if that was between two checkpoints. */
    private final @Nullable Checkpoint stop;
    /** The newest frames, so that a window following the optimizer need not replay. */
    private final AtomicReferenceArray<@Nullable Frame> recent = new AtomicReferenceArray<>(RECENT_FRAMES);

    /** All the frames that there are, where the code that made them is absent; otherwise null. */
    private final @Nullable NavigableMap<Integer, Frame> only;

    private final Map<String, Peaks> skipped = new HashMap<>();
    private final AtomicReference<@Nullable Ancestry> ancestry = new AtomicReference<>();
    private volatile Frame newest;
    private volatile @Nullable Frame lastReplayed;

    /** So that tracing the generation just shown needs no second replay. */
    private volatile @Nullable Frame beforeLastReplayed;

    private volatile @Nullable Frame held;

    /** A running mean; NaN until a generation has been computed. It never decides what a frame is. */
    private volatile double secondsPerGeneration = Double.NaN;

    /** Takes the first frame, which for a run means evaluating its initial population. */
    public Timeline(FrameSource source) {
        this(source, strideFor(source), List.of(new Checkpoint(source.first(), Map.of())));
    }

    /** Takes up a run from what {@link #stored} gave. */
    public Timeline(FrameSource source, int stride, List<Checkpoint> past) {
        this(source, stride, past, null);
    }

    private Timeline(
            FrameSource source, int stride, List<Checkpoint> past, @Nullable NavigableMap<Integer, Frame> only) {
        this.only = only;
        this.source = source;
        this.stride = stride;
        Checkpoint last = past.get(past.size() - 1);
        newest = last.frame();
        stop = isKept(last.generation()) ? null : last;
        checkpoints = new CopyOnWriteArrayList<>(stop == null ? past : past.subList(0, past.size() - 1));
        if (stop != null) {
            skipped.putAll(stop.peaks());
        }
    }

    /** A round number that depends on the task alone, so that the same generations are kept on every machine. */
    public static int strideFor(FrameSource source) {
        long wanted = Math.min(
                MOST_INTERVALS, Math.max(USUAL_INTERVALS, (source.lastGeneration() - 1L) / LONGEST_REPLAY + 1));
        long intervals =
                Math.max(FEWEST_INTERVALS, Math.min(wanted, MEMORY_BUDGET / Math.max(1, source.bytesPerFrame())));
        for (int decade = 1; ; decade *= 10) {
            for (int stride : new int[] {decade, 2 * decade, 5 * decade / 2, 5 * decade}) {
                if (stride * intervals >= source.lastGeneration()) {
                    return stride;
                }
            }
        }
    }

    private boolean isKept(int generation) {
        return generation % stride == 0 || generation == source.lastGeneration();
    }

    /** The checkpoints, followed by the newest frame if it is not one of them. */
    public synchronized List<Checkpoint> stored() {
        List<Checkpoint> all = new ArrayList<>(checkpoints);
        if (!isKept(newest.generation())) {
            all.add(stop != null && stop.generation() == newest.generation() ? stop : new Checkpoint(newest, skipped));
        }
        return all;
    }

    /** A timeline for another source, which takes over the frames up to the last generation that the two share. */
    Timeline forkFor(FrameSource other, int shared) {
        return shared < 0 ? new Timeline(other) : new Timeline(other, stride, storedUpTo(shared));
    }

    /** For the same run with a further budget, or with that taken back. A longer one may have room for fewer of the frames. */
    Timeline refitted(FrameSource other) {
        return spaced(other, strideFor(other), storedUpTo(other.lastGeneration()));
    }

    /** Unmeasured, as far as a generation that it has reached, and with at least this stride. */
    public Timeline thinned(int leastStride, int last) {
        List<Checkpoint> past = new ArrayList<>(storedUpTo(last));
        Frame end = frameAt(last);
        if (past.get(past.size() - 1).generation() < end.generation()) {
            past.add(new Checkpoint(end, Map.of()));
        }
        return spaced(source, leastStride, past).unmeasured();
    }

    private List<Checkpoint> storedUpTo(int last) {
        return stored().stream().filter(kept -> kept.generation() <= last).toList();
    }

    private Timeline spaced(FrameSource other, int leastStride, List<Checkpoint> past) {
        int wider = stride * ((leastStride + stride - 1) / stride);
        List<Checkpoint> left = new ArrayList<>();
        List<Checkpoint> dropped = new ArrayList<>();
        for (Checkpoint kept : past) {
            if (kept.generation() % wider == 0 || kept.equals(past.get(past.size() - 1))) {
                left.add(kept.after(dropped, source.series()));
                dropped.clear();
            } else {
                dropped.add(kept);
            }
        }
        return new Timeline(other, wider, left);
    }

    /** For a source that cannot compute here. It has its stored frames and these others, and shows each until the next. */
    public Timeline withoutReplay(List<Frame> between) {
        NavigableMap<Integer, Frame> frames = new TreeMap<>();
        between.forEach(frame -> frames.put(frame.generation(), frame));
        stored().forEach(kept -> frames.put(kept.generation(), kept.frame()));
        return new Timeline(source, stride, stored(), frames);
    }

    /** Whether a generation can be computed again, as explaining it needs. */
    public boolean isReplayable() {
        return only == null;
    }

    /** All frames of a source that has them at hand. */
    static Timeline whole(RecordedFrames source) {
        return whole(source, List.of());
    }

    /** As a log grows, the checkpoints that it had are taken over with what has been measured of them. */
    static Timeline whole(RecordedFrames source, List<Checkpoint> earlier) {
        Map<Integer, Checkpoint> known =
                earlier.stream().collect(Collectors.toMap(Checkpoint::generation, kept -> kept));
        int stride = strideFor(source);
        int last = source.lastGeneration();
        return new Timeline(
                source,
                stride,
                IntStream.concat(IntStream.iterate(0, g -> g < last, g -> g + stride), IntStream.of(last))
                        .mapToObj(generation -> {
                            Frame frame = source.frameAt(generation);
                            Checkpoint old = known.get(generation);
                            return old != null
                                            && old.frame()
                                                    .population()
                                                    .members()
                                                    .equals(frame.population().members())
                                    ? old
                                    : new Checkpoint(frame, Map.of());
                        })
                        .toList());
    }

    /** The same frames, to be measured against another reference. */
    Timeline unmeasured() {
        return new Timeline(
                source, stride, stored().stream().map(Checkpoint::unmeasured).toList());
    }

    public FrameSource source() {
        return source;
    }

    /** The number of generations from one kept frame to the next. */
    public int stride() {
        return stride;
    }

    public Frame newest() {
        return newest;
    }

    private boolean isFinished() {
        return newest.generation() == source.lastGeneration();
    }

    /** Computes one more generation, if the budget has one left. */
    public synchronized void advance() {
        if (isFinished()) {
            return;
        }
        if (only != null) {
            throw new BadInputException("there are no frames of " + source.name() + " after generation "
                    + Numbers.grouped(newest.generation()));
        }
        Frame frame = next(newest);
        int generation = frame.generation();
        if (isKept(generation)) {
            checkpoints.add(new Checkpoint(frame, skipped));
            skipped.clear();
        } else {
            for (String name : source.series()) {
                double value = frame.state().number(name);
                if (Double.isFinite(value)) {
                    skipped.merge(name, Peaks.of(generation, value), Peaks::followedBy);
                }
            }
        }
        recent.set(generation % RECENT_FRAMES, frame);
        newest = frame;
    }

    private Frame next(Frame frame) {
        long start = System.nanoTime();
        Frame next = source.next(frame);
        double seconds = (System.nanoTime() - start) / 1e9;
        double mean = secondsPerGeneration;
        secondsPerGeneration = Double.isNaN(mean) ? seconds : mean + (seconds - mean) / TIMED_GENERATIONS;
        return next;
    }

    /** About how long it takes from one kept frame to the next; NaN while that is not known. */
    double secondsPerStride() {
        return stride * secondsPerGeneration;
    }

    /**
     * Exactly what the run had at a generation that it has reached. If that lies between two stored frames and this
     * release no longer computes the one from the other, it is the earlier stored frame.
     */
    public Frame frameAt(int generation) {
        if (source instanceof RecordedFrames recorded) {
            return recorded.frameAt(generation);
        }
        if (only != null) {
            return Objects.requireNonNull(only.floorEntry(generation)).getValue();
        }
        List<Checkpoint> anchors = anchors();
        int before = lastUpTo(anchors, generation);
        Frame frame = anchors.get(before).frame();
        if (frame.generation() == generation) {
            return frame;
        }
        if (before + 1 < anchors.size() && anchors.get(before + 1).link() != Checkpoint.Link.SOUND) {
            return checkedReplay(frame, anchors.get(before + 1), generation);
        }
        for (Frame other :
                Arrays.asList(lastReplayed, beforeLastReplayed, held, recent.get(generation % RECENT_FRAMES), newest)) {
            if (other != null && other.generation() <= generation && other.generation() > frame.generation()) {
                frame = other;
            }
        }
        while (frame.generation() < generation) {
            beforeLastReplayed = frame;
            frame = next(frame);
            lastReplayed = frame;
        }
        return frame;
    }

    /** Replays as far as the next stored frame, and gives the wanted one on the way if the replay arrives there. */
    private Frame checkedReplay(Frame start, Checkpoint end, int generation) {
        if (end.link() == Checkpoint.Link.BROKEN) {
            return start;
        }
        Optional<Frame> wanted = unlessRefused(() -> {
            Frame passed = start;
            Frame frame = start;
            while (frame.generation() < end.generation()) {
                frame = next(frame);
                passed = frame.generation() == generation ? frame : passed;
            }
            return frame.isSameAs(end.frame()) ? Optional.of(passed) : Optional.empty();
        });
        end.setLink(wanted.isPresent() ? Checkpoint.Link.SOUND : Checkpoint.Link.BROKEN);
        wanted.ifPresent(frame -> lastReplayed = frame);
        return wanted.orElse(start);
    }

    /** A replay that needs a program which may not be started has left the logged inputs, and so the stored run. */
    static <T> Optional<T> unlessRefused(Supplier<Optional<T>> replay) {
        try {
            return replay.get();
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    /** Tries the first and the last stored stretch, so that a mismatch is usually known before anyone scrubs. */
    public void spotCheck() {
        List<Checkpoint> anchors = anchors();
        IntStream.of(1, anchors.size() - 1)
                .filter(i -> i >= 1 && i < anchors.size() && anchors.get(i).link() == Checkpoint.Link.UNCHECKED)
                .forEach(i -> checkedReplay(
                        anchors.get(i - 1).frame(),
                        anchors.get(i),
                        anchors.get(i).generation()));
    }

    /** False once any replay has missed a stored frame. */
    boolean replaysAsStored() {
        return anchors().stream().noneMatch(kept -> kept.link() == Checkpoint.Link.BROKEN);
    }

    /** How a generation from 1 on came about; empty if the replay does not give what the timeline holds. */
    public Optional<Trace> traceOf(int generation) {
        if (only != null) {
            return Optional.empty();
        }
        Frame before = frameAt(generation - 1);
        return unlessRefused(() -> source.traceFrom(before))
                .filter(trace ->
                        before.generation() == generation - 1 && trace.result().isSameAs(frameAt(generation)));
    }

    /** Only a run has one. */
    public Ancestry ancestry() {
        return Objects.requireNonNull(
                ancestry.updateAndGet(known -> known != null ? known : new Ancestry(this, (Run) source)));
    }

    void holdIfRecent(int generation) {
        held = recent.get(generation % RECENT_FRAMES);
    }

    public List<Checkpoint> checkpoints() {
        return List.copyOf(checkpoints);
    }

    private List<Checkpoint> anchors() {
        List<Checkpoint> anchors = new ArrayList<>(checkpoints);
        if (stop != null) {
            anchors.add(lastUpTo(anchors, stop.generation()) + 1, stop);
        }
        return anchors;
    }

    private static int lastUpTo(List<Checkpoint> kept, int generation) {
        int index = kept.size() - 1;
        while (index > 0 && kept.get(index).generation() > generation) {
            index--;
        }
        return index;
    }

    public History historyAt(int generation) {
        return historyAt(generation, generation);
    }

    /** The run at a generation, with its kept frames as far as a horizon that may lie beyond it. */
    public History historyAt(int generation, int horizon) {
        List<Checkpoint> kept = checkpoints();
        return new History(kept.subList(0, lastUpTo(kept, Math.max(generation, horizon)) + 1), frameAt(generation));
    }
}
