package paretoscope.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.Runs;
import paretoscope.files.front.FrontFiles;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.timeline.Exploration;
import paretoscope.view.Figure;
import paretoscope.view.Views;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Images;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;

/** Opens logs of a million rows, laid out as pymoo's are, and jumps about in them. Each gets a new JVM with a 512 MB heap. */
public final class LogBenchmark {
    private static final int ROWS = 1_000_000;
    private static final int JUMPS = 200;
    /** The points in a frame, and the variables. */
    private static final int[][] SHAPES = {{100, 5}, {1000, 5}, {10_000, 5}, {100, 30}};

    private LogBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length > 0) {
            open(Path.of(args[0]));
            return;
        }
        Stopwatch.row(
                "Points a frame",
                "variables",
                "file, MB",
                "opens, s",
                "heap, MB",
                "jump, median ms",
                "99th percentile");
        Path file = Files.createTempFile("paretoscope-benchmark", ".csv");
        try {
            for (int[] shape : SHAPES) {
                write(file, shape[0], shape[1]);
                if (new ProcessBuilder(
                                        Stopwatch.JAVA,
                                        "-Xmx512m",
                                        "-Djava.awt.headless=true",
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        LogBenchmark.class.getName(),
                                        file.toString())
                                .inheritIO()
                                .start()
                                .waitFor()
                        != 0) {
                    throw new IOException("the log with frames of " + shape[0] + " points did not open");
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    /** Opening lasts from the start of Java to the first picture with the whole quality curve. */
    private static void open(Path file) throws IOException {
        FrontFile log = FrontFiles.read(
                new FrontFiles.Request(file, ColumnChoice.AUTOMATIC.withLog(LogChoice.by("gen")), "", null),
                share -> {},
                remark -> {});
        Exploration exploration = Exploration.start(Setup.of(Preset.of(Runs.CATALOGUE, log)));
        draw(exploration, 0);
        double seconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
        System.gc();
        long heap = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
        jumps(exploration, 1);
        double[] millis = jumps(exploration, 2);
        Stopwatch.row(
                ROWS / log.frameCount(),
                log.others().size(),
                Files.size(file) / 1e6,
                seconds,
                heap,
                millis[JUMPS / 2],
                millis[JUMPS * 99 / 100 - 1]);
    }

    private static double[] jumps(Exploration exploration, int seed) {
        return new Random(seed)
                .ints(JUMPS, 0, exploration.reached() + 1)
                .mapToDouble(generation -> {
                    long start = System.nanoTime();
                    draw(exploration, generation);
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
    }

    private static void draw(Exploration exploration, int generation) {
        Images.of(
                new Figure(
                        new Moment(exploration, generation),
                        ViewSelection.NONE,
                        Views.shownFor(exploration.setup(), 0),
                        Theme.LIGHT),
                1120,
                740);
    }

    /** Populations that close in on ZDT1's front. */
    private static void write(Path file, int points, int variables) throws IOException {
        Random random = new Random(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(IntStream.rangeClosed(1, variables)
                    .mapToObj(v -> "x" + v)
                    .collect(Collectors.joining(",", "gen,n_eval,", ",f1,f2\n")));
            for (int row = 0; row < ROWS; row++) {
                int generation = row / points + 1;
                double first = random.nextDouble();
                StringBuilder line = new StringBuilder()
                        .append(generation)
                        .append(',')
                        .append(generation * points)
                        .append(',')
                        .append(first);
                random.doubles(variables - 1).forEach(x -> line.append(',').append(x));
                out.append(line.append(',')
                        .append(first)
                        .append(',')
                        .append(1 - Math.sqrt(first) + 3 * random.nextDouble() / generation)
                        .append('\n'));
            }
        }
    }
}
