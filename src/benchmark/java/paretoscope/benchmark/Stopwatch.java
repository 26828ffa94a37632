package paretoscope.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import paretoscope.core.Cores;
import paretoscope.core.Numbers;

/** Times rivals in turns, so that whatever else the machine is doing falls on all alike. */
public final class Stopwatch {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final double WARM_UP_SECONDS = 1.5;
    private static final double SHORTEST_SECONDS = 0.15;

    private Stopwatch() {}

    /** Each one's median seconds of this thread's processor time, which leaves out the collector's threads. */
    static double[] medians(int rounds, Runnable... rivals) {
        return alone(() -> medians(ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime, rounds, rivals));
    }

    /** On a thread that shares nothing out. */
    public static <T> T alone(Supplier<T> work) {
        return CompletableFuture.supplyAsync(
                        work, task -> Cores.alone(task, "alone").start())
                .join();
    }

    static double[] medians(java.util.function.LongSupplier clock, int rounds, Runnable... rivals) {
        double[][] seconds = new double[rivals.length][rounds];
        Arrays.stream(rivals).forEach(rival -> mean(clock, rival, WARM_UP_SECONDS));
        for (int round = 0; round < rounds; round++) {
            for (int rival = 0; rival < rivals.length; rival++) {
                seconds[rival][round] = mean(clock, rivals[rival], SHORTEST_SECONDS);
            }
        }
        return Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
    }

    public static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double mean(java.util.function.LongSupplier clock, Runnable work, double atLeast) {
        long start = clock.getAsLong();
        int repeats = 0;
        do {
            work.run();
            repeats++;
        } while (clock.getAsLong() - start < atLeast * 1e9);
        return (clock.getAsLong() - start) / 1e9 / repeats;
    }

    /** A row of a Markdown table, with numbers to three digits. */
    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Numbers.rounded(number, 3) : String.valueOf(cell))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
