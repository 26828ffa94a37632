package paretoscope.core;

/** Shares a loop out among the processor's cores. Each part writes its own results, so they never depend on the sharing. */
public final class Cores {
    private static final int COUNT = Runtime.getRuntime().availableProcessors();

    /** Waking another core takes some tens of microseconds. */
    private static final long NANOS_WORTH_SHARING = 400_000;

    /** With fewer members, a loop over them is over before a second core is of use. */
    private static final int MEMBERS_WORTH_SHARING = 1000;

    /** Work on the items in [from, to). */
    @FunctionalInterface
    public interface Part {
        void run(int from, int to);
    }

    /** A thread whose fellows already keep the other cores busy, or leave them alone on purpose. */
    private static final class Alone extends Thread {
        Alone(Runnable work, String name) {
            super(work, name);
            setDaemon(true);
        }
    }

    private Cores() {}

    /** A daemon thread on which nothing is shared out. */
    public static Thread alone(Runnable work, String name) {
        return new Alone(work, name);
    }

    /** Shares out a loop over some members, if they are many. */
    public static void splitIfMany(int members, Part part) {
        splitIfMany(members, members, part);
    }

    /** Shares out so many items of a task on some members, if those are many. */
    public static void splitIfMany(int members, int items, Part part) {
        splitIf(members >= MEMBERS_WORTH_SHARING, 0, items, part);
    }

    /** For items of unknown cost. Times the first few, and shares out the rest if they would take long enough. */
    public static void splitIfCostly(int count, Part part) {
        if (count < 4 || count >= MEMBERS_WORTH_SHARING) {
            splitIfMany(count, part);
            return;
        }
        int trial = Math.max(1, count / 32);
        long start = System.nanoTime();
        part.run(0, trial);
        splitIf((System.nanoTime() - start) / trial * (count - trial) > NANOS_WORTH_SHARING, trial, count, part);
    }

    private static void splitIf(boolean worthIt, int from, int to, Part part) {
        int parts = !worthIt || Thread.currentThread() instanceof Alone ? 1 : Math.min(COUNT, to - from);
        if (parts <= 1 || !new SharedLoop(from, to, parts, part).tryRun()) {
            part.run(from, to);
        }
    }
}
