package paretoscope.desktop;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import paretoscope.Runs;
import paretoscope.benchmark.Stopwatch;
import paretoscope.core.Limits;
import paretoscope.desktop.evidence.SeedService;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.evidence.Batch;
import paretoscope.evidence.BatchStatus;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Evidence;
import paretoscope.preset.Preset;

/** How soon the real window has the answers of many seeds while the run on show plays, and what they cost it. */
public final class SeedsBenchmark {
    private static final int TRIES = 7;
    private static final String RADIUS = "initial-radius";

    private final WatchedWindow watched = new WatchedWindow();
    private final ExplorerModel model = watched.model;
    private final SeedService seeds = WatchedWindow.ask(watched.window::seeds);
    private final AtomicInteger pictures = new AtomicInteger();

    private SeedsBenchmark() throws IOException {
        WatchedWindow.act(
                () -> watched.window.renderLoop().shown().subscribe((before, after) -> pictures.incrementAndGet()));
    }

    public static void main(String[] args) throws IOException {
        SeedsBenchmark benchmark = new SeedsBenchmark();
        Stopwatch.row("Work", "runs", "first time, s", "median of " + TRIES + ", s", "pictures a second");
        benchmark.timeBand();
        benchmark.timeResponse();
        benchmark.timeCoGde();
        benchmark.timeCancelling();
        benchmark.weighLargest();
        benchmark.watched.errors.forEach(System.out::println);
        System.exit(benchmark.watched.errors.isEmpty() ? 0 : 1);
    }

    /** It plays in a loop, faster than pictures can be drawn. */
    private void open(Preset preset, Evidence evidence) {
        WatchedWindow.act(() -> {
            model.workspace().open(preset.withEvidence(before -> evidence));
            model.tweaks().fromStart().set(true);
            model.playback().setSpeed(100.0);
            model.playback().setLoop(0, model.setup().generations());
        });
        WatchedWindow.sleep(4);
    }

    private static Preset bimodal() {
        return Bundled.preset(Runs.CATALOGUE, "bimodal");
    }

    private void timeBand() {
        open(bimodal(), Evidence.NONE.withSeeds(20));
        time(
                "`bimodal`, 20 seeds after a slider",
                SeedService.Report::ensemble,
                attempt -> slide(RADIUS, 0.21 + 0.02 * attempt));
    }

    /** Another value of another parameter makes every one of its runs new. */
    private void timeResponse() {
        open(bimodal(), Evidence.NONE);
        time("`bimodal`, a response of 11 values by 20 seeds", SeedService.Report::response, attempt -> {
            slide("end-fraction", 0.8 + 0.01 * attempt);
            model.evidence().takeInHand(RADIUS);
        });
    }

    private void timeCoGde() {
        open(Runs.preset("dtlz2", 3, 100, 250, Runs.spec("cogde-moea")), Evidence.NONE);
        time("CoGDE-MOEA, DTLZ2, M = 3, N = 100, 250 generations, 20 seeds", SeedService.Report::ensemble, attempt -> {
            model.editor().change(preset -> preset.withSeed(1 + 100L * attempt));
            model.evidence().change(evidence -> evidence.withSeeds(20));
            model.playback().setLoop(0, 250);
        });
    }

    private void slide(String key, double value) {
        model.tweaks().beginGesture();
        model.tweaks().tweak(0, Map.of(key, value));
        model.tweaks().endGesture();
    }

    /** From a change until all its runs are in, and one more picture has been shown. */
    private void time(String name, Function<SeedService.Report, SeedService.Work> which, IntConsumer change) {
        Supplier<SeedService.Work> work = () -> which.apply(WatchedWindow.ask(seeds.report()::getValue));
        double[] seconds = new double[TRIES];
        double[] rates = new double[TRIES];
        for (int attempt = 0; attempt < TRIES; attempt++) {
            int number = attempt;
            pictures.set(0);
            long start = System.nanoTime();
            WatchedWindow.act(() -> change.accept(number));
            await(() -> work.get().status().state() == BatchStatus.State.RUNNING);
            await(() -> work.get().status().state() == BatchStatus.State.DONE);
            int seen = pictures.get();
            await(() -> pictures.get() > seen);
            seconds[attempt] = (System.nanoTime() - start) / 1e9;
            rates[attempt] = pictures.get() / seconds[attempt];
            WatchedWindow.sleep(1);
        }
        Stopwatch.row(
                name, work.get().status().total(), seconds[0], Stopwatch.median(seconds), Stopwatch.median(rates));
    }

    /** A drag's stale runs are told to stop before its new ones are reported. Switching off shows how long they then take. */
    private void timeCancelling() {
        open(Runs.preset("wfg8", 2, 100, 1000, Runs.spec("vsd-moea")), Evidence.NONE);
        double[] told = new double[TRIES];
        double[] gone = new double[TRIES];
        for (int attempt = 0; attempt < TRIES; attempt++) {
            double value = 0.21 + 0.02 * attempt;
            WatchedWindow.act(model.evidence()::toggleEnsemble);
            WatchedWindow.sleep(0.6);
            Batch stale = WatchedWindow.ask(seeds.report()::getValue).ensemble().batch();
            told[attempt] = millis(
                    () -> slide(RADIUS, value),
                    () -> !WatchedWindow.ask(seeds.report()::getValue)
                            .ensemble()
                            .batch()
                            .equals(stale));
            WatchedWindow.sleep(0.4);
            List<Thread> threads = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("paretoscope-seeds"))
                    .toList();
            if (threads.isEmpty()) {
                watched.errors.add("there was nothing to cancel");
            }
            gone[attempt] = millis(
                    model.evidence()::toggleEnsemble, () -> threads.stream().noneMatch(Thread::isAlive));
        }
        Stopwatch.row("Cancelling", "median, ms", "longest, ms");
        Stopwatch.row(
                "From a drag until its runs have replaced the stale ones",
                Stopwatch.median(told),
                Arrays.stream(told).max().orElseThrow());
        Stopwatch.row(
                "From switching off until no thread runs a seed",
                Stopwatch.median(gone),
                Arrays.stream(gone).max().orElseThrow());
    }

    private static double millis(Runnable change, BooleanSupplier done) {
        long start = System.nanoTime();
        WatchedWindow.act(change);
        await(done);
        return (System.nanoTime() - start) / 1e6;
    }

    private void weighLargest() {
        open(
                Runs.preset(
                        "dtlz2",
                        3,
                        100,
                        250,
                        Runs.spec("cogde-moea"),
                        Runs.spec("crs-emoa"),
                        Runs.spec("vsd-moea"),
                        Runs.spec("nsga2")),
                Evidence.NONE);
        WatchedWindow.act(() -> {
            model.playback().pauseAt(250);
            IntStream.range(0, Limits.BRANCHES)
                    .forEach(branch -> model.tweaks().tweak(branch % 4, Map.of("mutation-index", 5.0 + branch)));
            IntStream.range(0, Limits.BRANCHES)
                    .forEach(branch -> model.branches().change(branch, each -> each.withCompared(true)));
            model.evidence().change(evidence -> evidence.withSeeds(50));
        });
        Supplier<SeedService.Work> work =
                () -> WatchedWindow.ask(seeds.report()::getValue).ensemble();
        await(() -> work.get().status().total() > 0);
        WatchedWindow.act(() -> seeds.start(seeds.report().getValue().ensemble()));
        await(() -> work.get().status().state() == BatchStatus.State.DONE);
        double idle = watched.idleShare();
        Stopwatch.row("Memory", "runs", "live heap, MB", "then idle, % of a core");
        Stopwatch.row(
                "50 seeds of four runs and eight branches",
                work.get().status().total(),
                WatchedWindow.liveMegabytes(),
                100 * idle);
    }

    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            WatchedWindow.sleep(0.004);
        }
    }
}
