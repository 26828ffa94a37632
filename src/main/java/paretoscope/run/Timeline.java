package paretoscope.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Generation;

/**
 * A run's generations so far. It keeps evenly spaced checkpoints within a memory budget, and recomputes any other
 * generation from the checkpoint before it. It may be read from any thread while another advances it.
 */
public final class Timeline {
    private static final long MEMORY_BUDGET = 32L << 20;
    private static final int MOST_INTERVALS = 1000;
    private static final int FEWEST_INTERVALS = 4;
    private static final int BYTES_AROUND_A_SOLUTION = 96;
    private static final int RECENT_FRAMES = 4;

    private final Run run;
    private final int stride;
    private final List<Checkpoint> checkpoints;
    /** The newest frames, so that a window following the optimizer need not replay. */
    private final AtomicReferenceArray<@Nullable Frame> recent = new AtomicReferenceArray<>(RECENT_FRAMES);

    private Map<String, Peaks> skipped = new HashMap<>();
    private volatile Frame newest;
    private volatile Frame lastReplayed;
    private volatile @Nullable Frame held;

    /** Starts the run, by evaluating its initial population. */
    public Timeline(Run run) {
        this(run, List.of(new Checkpoint(run.first(), Map.of())));
    }

    private Timeline(Run run, List<Checkpoint> past) {
        this.run = run;
        stride = strideFor(run.task());
        checkpoints = new CopyOnWriteArrayList<>(past);
        newest = past.get(past.size() - 1).frame();
        lastReplayed = newest;
    }

    /** A round number that depends on the task alone, so that the same generations are kept on every machine. */
    private static int strideFor(Generation.Task task) {
        long numbers = (long) task.problem().variableCount() + task.problem().objectiveCount();
        long frameBytes = task.population() * (Double.BYTES * numbers + BYTES_AROUND_A_SOLUTION);
        long intervals = Math.max(FEWEST_INTERVALS, Math.min(MOST_INTERVALS, MEMORY_BUDGET / frameBytes));
        for (int decade = 1; ; decade *= 10) {
            for (int stride : new int[] {decade, 2 * decade, 5 * decade / 2, 5 * decade}) {
                if (stride * intervals >= task.generations()) {
                    return stride;
                }
            }
        }
    }

    /** A timeline for another run on the same task, which takes over the checkpoints that the two have in common. */
    Timeline forkFor(Run other) {
        int shared = run.sharesUpTo(other);
        return shared < 0 ? new Timeline(other) : new Timeline(other, checkpointsUpTo(shared));
    }

    public Run run() {
        return run;
    }

    /** The number of generations from one kept frame to the next. */
    public int stride() {
        return stride;
    }

    public Frame newest() {
        return newest;
    }

    public boolean isFinished() {
        return newest.generation() == run.task().generations();
    }

    /** Computes one more generation, if the budget has one left. */
    public synchronized void advance() {
        if (isFinished()) {
            return;
        }
        Frame frame = run.next(newest);
        int generation = frame.generation();
        if (generation % stride == 0 || generation == run.task().generations()) {
            checkpoints.add(new Checkpoint(frame, Map.copyOf(skipped)));
            skipped = new HashMap<>();
        } else {
            for (String name : run.algorithm().series()) {
                double value = frame.state().number(name);
                if (Double.isFinite(value)) {
                    skipped.merge(name, Peaks.of(generation, value), Peaks::followedBy);
                }
            }
        }
        recent.set(generation % RECENT_FRAMES, frame);
        newest = frame;
    }

    public void advanceTo(int generation) {
        while (newest.generation() < generation && !isFinished()) {
            advance();
        }
    }

    /** Exactly what the run had at a generation that it has reached. */
    public Frame frameAt(int generation) {
        Frame frame = latestKnownUpTo(generation);
        while (frame.generation() < generation) {
            frame = run.next(frame);
            lastReplayed = frame;
        }
        return frame;
    }

    private Frame latestKnownUpTo(int generation) {
        List<Checkpoint> past = checkpointsUpTo(generation);
        Frame latest = past.get(past.size() - 1).frame();
        for (Frame other : Arrays.asList(lastReplayed, held, recent.get(generation % RECENT_FRAMES), newest)) {
            if (other != null && other.generation() <= generation && other.generation() > latest.generation()) {
                latest = other;
            }
        }
        return latest;
    }

    void holdIfRecent(int generation) {
        held = recent.get(generation % RECENT_FRAMES);
    }

    public List<Checkpoint> checkpoints() {
        return List.copyOf(checkpoints);
    }

    private List<Checkpoint> checkpointsUpTo(int generation) {
        List<Checkpoint> all = checkpoints();
        int count = all.size();
        while (count > 1 && all.get(count - 1).frame().generation() > generation) {
            count--;
        }
        return all.subList(0, count);
    }

    public History historyAt(int generation) {
        return new History(checkpointsUpTo(generation), frameAt(generation));
    }
}
