package paretoscope.core;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A loop whose parts its own thread and some helpers claim in turn.
 *
 * <p>A large generation has many loops that are over in less time than it takes to wake a thread of a parallel
 * stream. So helpers stay awake for a moment after each loop, and nobody waits for one that has not begun.
 */
final class SharedLoop {
    private static final long NANOS_AWAKE = 300_000;

    private static final AtomicReference<@Nullable SharedLoop> OPEN = new AtomicReference<>();
    private static final AtomicInteger HELPERS = new AtomicInteger();

    private final int from;
    private final long count;
    private final int parts;
    private final Cores.Part part;

    /** The first part is always the loop's own thread's, whose cache then keeps the same data from loop to loop. */
    private final AtomicInteger claimed = new AtomicInteger(1);

    private final AtomicInteger finished = new AtomicInteger();
    private final @Nullable Throwable[] failures;

    SharedLoop(int from, int to, int parts, Cores.Part part) {
        this.from = from;
        count = (long) to - from;
        this.parts = parts;
        this.part = part;
        failures = new Throwable[parts];
    }

    /** False, with nothing done, if another loop has the helpers. Of several failures, the earliest part's is thrown. */
    boolean tryRun() {
        if (!OPEN.compareAndSet(null, this)) {
            return false;
        }
        try {
            while (HELPERS.get() < parts - 1) {
                HELPERS.incrementAndGet();
                ForkJoinPool.commonPool().execute(SharedLoop::help);
            }
            run(0);
            runUnclaimed();
        } finally {
            OPEN.set(null);
        }
        awaitHelpers();
        for (Throwable failure : failures) {
            if (failure instanceof RuntimeException exception) {
                throw exception;
            } else if (failure instanceof Error error) {
                throw error;
            } else if (failure != null) {
                throw new IllegalStateException(failure);
            }
        }
        return true;
    }

    @SuppressWarnings("ThreadPriorityCheck")
    private static void help() {
        long lastWork = System.nanoTime();
        while (System.nanoTime() - lastWork < NANOS_AWAKE) {
            SharedLoop loop = OPEN.get();
            if (loop != null && loop.runUnclaimed()) {
                lastWork = System.nanoTime();
            }
            // A helper with nothing to do must not keep a core from the window's drawing.
            Thread.yield();
        }
        HELPERS.decrementAndGet();
    }

    /** Returns whether there was any. */
    private boolean runUnclaimed() {
        boolean any = false;
        for (int next = claimed.get(); next < parts; next = claimed.get()) {
            if (claimed.compareAndSet(next, next + 1)) {
                run(next);
                any = true;
            }
        }
        return any;
    }

    private void run(int index) {
        try {
            part.run(from + (int) (count * index / parts), from + (int) (count * (index + 1) / parts));
        } catch (Throwable e) {
            failures[index] = e;
        } finally {
            finished.incrementAndGet();
        }
    }

    private void awaitHelpers() {
        long start = System.nanoTime();
        while (finished.get() < parts) {
            if (System.nanoTime() - start < NANOS_AWAKE) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(NANOS_AWAKE / 10);
            }
        }
    }
}
