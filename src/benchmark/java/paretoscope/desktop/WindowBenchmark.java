package paretoscope.desktop;

import java.io.IOException;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.robot.Robot;
import paretoscope.Runs;
import paretoscope.benchmark.Stopwatch;
import paretoscope.preset.LayerId;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.run.Budget;
import paretoscope.timeline.Timeline;
import paretoscope.view.draw.Camera;

/**
 * How the window answers while the optimizer runs at full speed, and what watching costs it; then how smoothly it plays a
 * finished run and orbits. Arguments choose rows by their numbers from 0.
 */
public final class WindowBenchmark {
    private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "8"));
    private static final int PAUSES = 7;
    private static final int FINISHED_LENGTH = 5000;

    /** As often as a common mouse reports. */
    private static final double SECONDS_BETWEEN_MOVES = 0.008;

    private final WatchedWindow watched = new WatchedWindow();
    private final PictureCounter pictures = new PictureCounter(watched);

    private WindowBenchmark() throws IOException {}

    public static void main(String[] args) throws IOException {
        WindowBenchmark benchmark = new WindowBenchmark();
        Stopwatch.row(
                "Run",
                "pictures a second (target 60; 20 at N = 2,000)",
                "99% of delays, ms",
                "longest pause, ms",
                "cost of watching, %",
                "against one thread, %",
                "paused, % of a core");
        List<Preset> presets = List.of(
                Runs.preset("wfg8", 2, 100, 250_000, Runs.spec("vsd-moea")),
                Runs.preset("dtlz2", 3, 100, 500_000, Runs.spec("nsga2")),
                Runs.preset("zdt1", 2, 2000, 25_000, Runs.spec("nsga2")),
                Runs.preset("dtlz2", 3, 2000, 25_000, Runs.spec("nsga2")),
                Runs.preset("dtlz2", 3, 100, 500_000, Runs.spec("nsga2"))
                        .withLayout(Layout.DEFAULT.withLayers(Stream.of("hypervolume", "contributions")
                                .map(id -> LayerId.find(Runs.CATALOGUE, id))
                                .toList())));
        IntPredicate isChosen = row -> args.length == 0 || List.of(args).contains(String.valueOf(row));
        List<Preset> chosen = IntStream.range(0, presets.size())
                .filter(isChosen)
                .mapToObj(i -> WatchedWindow.atFullSpeed(presets.get(i)))
                .toList();
        for (Preset preset : chosen) {
            WatchedWindow.act(() -> benchmark.watched.model.workspace().open(preset));
            WatchedWindow.sleep(2 * SECONDS);
            benchmark.time(preset);
        }
        Stopwatch.row("Again, once Java's compiler has caught up");
        chosen.forEach(benchmark::time);
        System.out.println();
        Stopwatch.row("Action", "pictures a second (target 60)", "99% of delays, ms");
        List<Runnable> actions = List.of(
                () -> benchmark.playFinished(presets.get(0)),
                () -> benchmark.playFinished(presets.get(1)),
                () -> benchmark.orbit(presets.get(1), false),
                () -> benchmark.orbit(presets.get(1), true));
        IntStream.range(0, actions.size())
                .filter(i -> isChosen.test(presets.size() + i))
                .forEach(i -> actions.get(i).run());
        benchmark.watched.errors.forEach(System.out::println);
        System.exit(benchmark.watched.errors.isEmpty() ? 0 : 1);
    }

    private void time(Preset preset) {
        WatchedWindow.act(() -> watched.model.workspace().open(preset.withSeed(2)));
        WatchedWindow.sleep(2);
        int first = watched.reached();
        pictures.restart();
        long start = System.nanoTime();
        double delay = usualDelay(0.01, () -> {});
        int last = watched.reached();
        double seconds = (System.nanoTime() - start) / 1e9;
        double rate = pictures.perSecond();
        if (WatchedWindow.ask(
                () -> watched.window.renderLoop().computed().orElseThrow().isFinished())) {
            watched.errors.add("the run ended before the measurement did: " + nameOf(preset));
        }
        double pause = DoubleStream.generate(this::pause).limit(PAUSES).max().orElseThrow();
        double idle = watched.idleShare();
        Setup setup = Setup.of(preset.withSeed(2));
        Stopwatch.row(
                nameOf(preset),
                rate,
                1000 * delay,
                1000 * pause,
                100 * (1 - unwatchedSeconds(setup, first, last) / seconds),
                100 * (1 - Stopwatch.alone(() -> unwatchedSeconds(setup, first, last)) / seconds),
                100 * idle);
    }

    private static String nameOf(Preset preset) {
        Setup setup = Setup.of(preset);
        return setup.labels().get(0) + ", " + setup.problem().name() + ", M = "
                + setup.problem().objectiveCount() + ", N = " + preset.population()
                + preset.layout().layers().stream()
                        .map(layer -> ", " + layer.id())
                        .collect(Collectors.joining());
    }

    /** From its start, at the usual speed. */
    private void playFinished(Preset preset) {
        WatchedWindow.act(() -> watched.model
                .workspace()
                .open(WatchedWindow.atFullSpeed(preset.withBudget(Budget.ofGenerations(FINISHED_LENGTH)))));
        while (!WatchedWindow.ask(watched.window.renderLoop()::isIdle)) {
            WatchedWindow.sleep(0.2);
        }
        WatchedWindow.act(() -> {
            watched.model.playback().setSpeed(null);
            watched.model.playback().restart();
        });
        WatchedWindow.sleep(2);
        count("Playing a finished run: " + nameOf(preset), 0.01, () -> {});
    }

    /** Drags the real pointer in circles over the cube. */
    private void orbit(Preset preset, boolean playing) {
        WatchedWindow.act(() -> watched.model.workspace().open(WatchedWindow.atFullSpeed(preset)));
        WatchedWindow.sleep(2);
        Robot robot = WatchedWindow.ask(Robot::new);
        Point2D centre = WatchedWindow.ask(() -> {
            Region cube = watched.window.dashboard().panelOf(ViewId.FRONT).orElseThrow();
            return cube.localToScreen(cube.getWidth() / 2, cube.getHeight() / 2);
        });
        WatchedWindow.act(() -> {
            if (!playing) {
                watched.model.playback().pause();
            }
            robot.mouseMove(centre);
            robot.mousePress(MouseButton.PRIMARY);
        });
        Runnable move = () -> {
            double angle = System.nanoTime() * 3e-9;
            robot.mouseMove(centre.add(100 * Math.cos(angle), 100 * Math.sin(angle)));
        };
        usualDelay(SECONDS_BETWEEN_MOVES, move);
        count(
                "Orbiting" + (playing ? " with the optimizer at full speed: " : ", paused: ") + nameOf(preset),
                SECONDS_BETWEEN_MOVES,
                move);
        if (WatchedWindow.ask(() -> watched.model.plots().viewpoint().get().camera())
                .equals(Camera.DEFAULT)) {
            watched.errors.add("the drag has not turned the cube");
        }
        WatchedWindow.act(() -> robot.mouseRelease(MouseButton.PRIMARY));
    }

    private void count(String name, double rest, Runnable action) {
        pictures.restart();
        double delay = usualDelay(rest, action);
        Stopwatch.row(name, pictures.perSecond(), 1000 * delay);
    }

    /** Has the JavaFX thread do something again and again, with some seconds of rest. 99% of its delays are no longer than this. */
    private static double usualDelay(double rest, Runnable action) {
        long start = System.nanoTime();
        double[] delays = DoubleStream.generate(() -> delay(rest, action))
                .takeWhile(delay -> System.nanoTime() - start < SECONDS * 1e9)
                .sorted()
                .toArray();
        return delays[(int) (0.99 * delays.length)];
    }

    private static double delay(double rest, Runnable action) {
        WatchedWindow.sleep(rest);
        long start = System.nanoTime();
        return WatchedWindow.ask(() -> {
            double seconds = (System.nanoTime() - start) / 1e9;
            action.run();
            return seconds;
        });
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
