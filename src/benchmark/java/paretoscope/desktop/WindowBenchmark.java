package paretoscope.desktop;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.Runs;
import paretoscope.benchmark.Stopwatch;
import paretoscope.preset.LayerId;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.timeline.Timeline;

/** How the window answers while the optimizer runs at full speed, and what watching costs it. */
public final class WindowBenchmark {
    private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "8"));
    private static final int PAUSES = 7;

    private final WatchedWindow watched = new WatchedWindow();
    private final AtomicInteger pictures = new AtomicInteger();

    private WindowBenchmark() throws IOException {
        WatchedWindow.act(
                () -> watched.window.renderLoop().shown().subscribe((before, after) -> pictures.incrementAndGet()));
    }

    public static void main(String[] args) throws IOException {
        WindowBenchmark benchmark = new WindowBenchmark();
        Stopwatch.row(
                "Run",
                "pictures a second",
                "99% of delays, ms",
                "longest pause, ms",
                "cost of watching, %",
                "against one thread, %",
                "paused, % of a core");
        List<Preset> presets = List.of(
                Runs.preset("wfg8", 2, 100, 250_000, Runs.spec("vsd-moea")),
                Runs.preset("dtlz2", 3, 100, 250_000, Runs.spec("nsga2")),
                Runs.preset("zdt1", 2, 2000, 25_000, Runs.spec("nsga2")),
                Runs.preset("dtlz2", 3, 2000, 25_000, Runs.spec("nsga2")),
                Runs.preset("dtlz2", 3, 100, 250_000, Runs.spec("nsga2"))
                        .withLayout(Layout.DEFAULT.withLayers(Stream.of("hypervolume", "contributions")
                                .map(id -> LayerId.find(Runs.CATALOGUE, id))
                                .toList())));
        List<Preset> chosen = IntStream.range(0, presets.size())
                .filter(i -> args.length == 0 || List.of(args).contains(String.valueOf(i)))
                .mapToObj(i -> WatchedWindow.atFullSpeed(presets.get(i)))
                .toList();
        for (Preset preset : chosen) {
            WatchedWindow.act(() -> benchmark.watched.model.workspace().open(preset));
            WatchedWindow.sleep(2 * SECONDS);
            benchmark.time(preset);
        }
        Stopwatch.row("Again, once Java's compiler has caught up");
        chosen.forEach(benchmark::time);
        benchmark.watched.errors.forEach(System.out::println);
        System.exit(benchmark.watched.errors.isEmpty() ? 0 : 1);
    }

    private void time(Preset preset) {
        WatchedWindow.act(() -> watched.model.workspace().open(preset.withSeed(2)));
        WatchedWindow.sleep(2);
        int first = watched.reached();
        pictures.set(0);
        long start = System.nanoTime();
        double[] delays = DoubleStream.generate(WindowBenchmark::delay)
                .takeWhile(delay -> System.nanoTime() - start < SECONDS * 1e9)
                .sorted()
                .toArray();
        int last = watched.reached();
        double seconds = (System.nanoTime() - start) / 1e9;
        double rate = pictures.get() / seconds;
        double pause = DoubleStream.generate(this::pause).limit(PAUSES).max().orElseThrow();
        double idle = watched.idleShare();
        Setup setup = Setup.of(preset.withSeed(2));
        Stopwatch.row(
                setup.labels().get(0) + ", " + setup.problem().name() + ", M = "
                        + setup.problem().objectiveCount() + ", N = " + preset.population()
                        + preset.layout().layers().stream()
                                .map(layer -> ", " + layer.id())
                                .collect(Collectors.joining()),
                rate,
                1000 * delays[(int) (0.99 * delays.length)],
                1000 * pause,
                100 * (1 - unwatchedSeconds(setup, first, last) / seconds),
                100 * (1 - Stopwatch.alone(() -> unwatchedSeconds(setup, first, last)) / seconds),
                100 * idle);
    }

    private static double delay() {
        WatchedWindow.sleep(0.01);
        long start = System.nanoTime();
        return (WatchedWindow.ask(System::nanoTime) - start) / 1e9;
    }

    /** From asking for a pause until the generation at which it stopped is on screen. */
    private double pause() {
        WatchedWindow.act(() -> {
            if (!watched.model.playback().playing().get()) {
                watched.model.playback().toggle();
            }
        });
        WatchedWindow.sleep(0.4);
        long start = System.nanoTime();
        WatchedWindow.act(watched.model.playback()::pause);
        while (!WatchedWindow.ask(
                () -> watched.window.renderLoop().shown().get().order().generation()
                        == watched.model.playback().cursor().get())) {
            WatchedWindow.sleep(0.002);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** The same generations of the same run, as {@code run} computes them. */
    private static double unwatchedSeconds(Setup setup, int first, int last) {
        Timeline timeline = new Timeline(setup.runs().get(0));
        IntStream.range(0, first).forEach(generation -> timeline.advance());
        long start = System.nanoTime();
        IntStream.range(first, last).forEach(generation -> timeline.advance());
        return (System.nanoTime() - start) / 1e9;
    }
}
