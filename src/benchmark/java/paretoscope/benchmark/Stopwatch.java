package paretoscope.benchmark;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import paretoscope.core.Cores;
import paretoscope.core.Numbers;

/** Times rivals in turns, so that whatever else the machine is doing falls on all alike. */
public final class Stopwatch {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    static final LongSupplier PROCESSOR = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

    private static final double WARM_UP_SECONDS = 1.5;
    private static final double SHORTEST_SECONDS = 0.15;

    private Stopwatch() {}

    /** Each one's median seconds of this thread's processor time, which leaves out the collector's threads. */
    static double[] medians(int rounds, Runnable... rivals) {
        return alone(() -> medians(PROCESSOR, rounds, rivals));
    }

    /** On a thread that shares nothing out. */
    public static <T> T alone(Supplier<T> work) {
        return CompletableFuture.supplyAsync(
                        work, task -> Cores.alone(task, "alone").start())
                .join();
    }

    static double[] medians(LongSupplier clock, int rounds, Runnable... rivals) {
        return medians(
                rounds, Arrays.stream(rivals).map(rival -> timed(clock, rival)).toList());
    }

    /** Each rival does its work once, and says how many seconds that took. */
    static double[] medians(int rounds, List<DoubleSupplier> rivals) {
        double[][] seconds = new double[rivals.size()][rounds];
        rivals.forEach(rival -> mean(rival, WARM_UP_SECONDS));
        for (int round = 0; round < rounds; round++) {
            for (int rival = 0; rival < rivals.size(); rival++) {
                seconds[rival][round] = mean(rivals.get(rival), SHORTEST_SECONDS);
            }
        }
        return Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
    }

    static DoubleSupplier timed(LongSupplier clock, Runnable work) {
        return () -> {
            long start = clock.getAsLong();
            work.run();
            return (clock.getAsLong() - start) / 1e9;
        };
    }

    public static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static double mean(DoubleSupplier rival, double atLeast) {
        double sum = 0;
        int repeats = 0;
        do {
            sum += rival.getAsDouble();
            repeats++;
        } while (sum < atLeast);
        return sum / repeats;
    }

    /** A row of a Markdown table, with numbers to three digits. */
    public static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? Numbers.rounded(number, 3) : String.valueOf(cell))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
