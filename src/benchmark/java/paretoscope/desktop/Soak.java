package paretoscope.desktop;

import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.ask;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.stage.Window;
import org.apache.commons.io.FileUtils;
import paretoscope.Runs;
import paretoscope.benchmark.OwnHome;
import paretoscope.benchmark.ShellProgram;
import paretoscope.benchmark.Stopwatch;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Background;
import paretoscope.evidence.CachedSeeds;
import paretoscope.files.preset.Bundled;
import paretoscope.io.PlainFiles;

/**
 * Twenty minutes of all that the window can do, in a seeded random order. It fails on an exception, a frozen window, a
 * growing heap, more and more threads, a program left running, or an action that never takes effect. The properties seconds and seed change it.
 */
public final class Soak {
    private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "1200"));
    private static final int ROUNDS = (int) Math.max(2, Math.min(10, SECONDS / 60));

    /** The window is frozen once it has worked or waited so long with no answer. A loaded machine only adds waiting. */
    private static final int BUSY_SECONDS = 2;

    private static final int STUCK_SECONDS = 30;

    /** Caches fill and threads are made on first use, so the second half may have this much more than the first. */
    private static final int SPARE_MEGABYTES = 20;

    private static final int SPARE_THREADS = 3;

    /** An action is at fault only if it has had this many chances. */
    private static final int CHANCES = 5;

    private static final Pattern UNFORESEEN = Pattern.compile("(?i)internal error|out of memory|The run was paused");

    private final Random random = new Random(Long.getLong("seed", 1));
    private final Set<String> faults = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Map<String, IntSummaryStatistics> effects = new LinkedHashMap<>();
    private final Map<String, Double> delays = new ConcurrentHashMap<>();
    private final Map<String, Double> work = new ConcurrentHashMap<>();
    private final List<Chores.Chore> chores = new ArrayList<>();
    private final Deque<Chores.Chore> deck = new ArrayDeque<>();
    private final ScriptedWindow scripted;
    private final RandomHands hands;
    private final RunChores onRuns;
    private volatile String doing = "";

    private Soak(Path home) throws IOException {
        Path folder = PlainFiles.makeFolder(home.resolve("work"));
        scripted = new ScriptedWindow(Bundled.preset(Runs.CATALOGUE, Bundled.OPENING), folder);
        hands = new RandomHands(scripted, random);
        onRuns = new RunChores(scripted, hands, random);
        Stream.of(onRuns, new LessonChores(scripted, hands, random), new FileChores(scripted, hands, random, folder))
                .forEach(some -> chores.addAll(some.all()));
        chores.forEach(chore -> effects.put(chore.name(), new IntSummaryStatistics()));
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> fail(e));
        Background.thread("watchdog").execute(this::watch);
    }

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path home = OwnHome.enter();
        Soak soak = new Soak(home);
        soak.run();
        act(soak.scripted.stage::hide);
        soak.report();
        if (soak.faults.isEmpty()) {
            FileUtils.deleteQuietly(home.toFile());
        }
        System.exit(soak.faults.isEmpty() ? 0 : 1);
    }

    private void run() {
        long[] heap = new long[ROUNDS];
        long[] threads = new long[ROUNDS];
        Stopwatch.row("Minute", "actions", "live heap, MB", "at rest, MB", "and cached seeds, MB", "threads");
        long start = System.nanoTime();
        int actions = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (; System.nanoTime() - start < SECONDS * 1e9 * (round + 1) / ROUNDS; actions++) {
                doSomething();
            }
            long busy = WatchedWindow.liveMegabytes();
            rest();
            heap[round] = WatchedWindow.liveMegabytes() - CachedSeeds.megabytes();
            threads[round] = ManagementFactory.getThreadMXBean().getThreadCount();
            Stopwatch.row(
                    (System.nanoTime() - start) / 6e10,
                    actions,
                    busy,
                    heap[round],
                    CachedSeeds.megabytes(),
                    threads[round]);
        }
        if (grows(heap, SPARE_MEGABYTES)) {
            fail("the heap grows");
        }
        if (grows(threads, SPARE_THREADS)) {
            fail("the threads grow: "
                    + Thread.getAllStackTraces().keySet().stream()
                            .map(Thread::getName)
                            .sorted()
                            .toList());
        }
    }

    private static boolean grows(long[] values, int spare) {
        return Arrays.stream(values, ROUNDS / 2, ROUNDS).average().orElseThrow()
                > Arrays.stream(values, 0, ROUNDS / 2).max().orElseThrow() + spare;
    }

    /** All actions come once before any comes again. */
    private void doSomething() {
        if (deck.isEmpty()) {
            Collections.shuffle(chores, random);
            deck.addAll(chores);
        }
        Chores.Chore chore = deck.remove();
        doing = chore.name();
        try {
            uncover();
            effects.get(doing).accept(chore.work().call() ? 1 : 0);
            WatchedWindow.sleep(0.6 * random.nextDouble());
            Stream.concat(scripted.dialogs.errors.stream(), ask(Soak::labels).stream())
                    .filter(UNFORESEEN.asPredicate())
                    .forEach(this::fail);
        } catch (Exception | AssertionError e) {
            fail(e instanceof CompletionException ? e.getCause() : e);
        }
    }

    private void uncover() {
        scripted.press("sheet-close");
        act(() -> scripted.model.lesson().presenting().set(false));
    }

    /** Work in the background tells of its failures there. */
    private static List<String> labels() {
        return Window.getWindows().stream()
                .flatMap(window -> ScriptedWindow.usable(window.getScene().getRoot()))
                .flatMap(node -> node instanceof Label label ? Stream.ofNullable(label.getText()) : Stream.empty())
                .toList();
    }

    /** Back to the same state, with no work in the background. */
    private void rest() {
        doing = "resting";
        uncover();
        Stream.of("demo-discard", "take-discard", "record-cancel", "publish-cancel", "study-cancel", "tuning-close")
                .forEach(scripted::press);
        onRuns.resize(1400, 850);
        act(() -> {
            scripted.window.files().show(Bundled.preset(Runs.CATALOGUE, Bundled.OPENING), null);
            scripted.model.playback().pauseAt(20);
        });
        // Idle threads of pools end after some seconds.
        WatchedWindow.sleep(7);
        if (!scripted.await(
                STUCK_SECONDS,
                () -> ProcessHandle.current()
                        .children()
                        .noneMatch(
                                child -> child.info().commandLine().orElse("").endsWith(ShellProgram.COMMAND)))) {
            fail("a program is left running");
        }
    }

    private void watch() {
        Thread window = ask(Thread::currentThread);
        DoubleSupplier worked = () -> ManagementFactory.getThreadMXBean().getThreadCpuTime(window.getId()) / 1e9;
        while (true) {
            long start = System.nanoTime();
            double workedBefore = worked.getAsDouble();
            CompletableFuture<Boolean> answer = CompletableFuture.supplyAsync(() -> true, Platform::runLater);
            boolean told = false;
            while (!answer.copy().completeOnTimeout(false, 1, TimeUnit.SECONDS).join()) {
                boolean stuck = System.nanoTime() - start > STUCK_SECONDS * 1e9;
                if (stuck || (!told && worked.getAsDouble() - workedBefore > BUSY_SECONDS)) {
                    told = true;
                    Throwable frozen = new Throwable("the window is frozen");
                    frozen.setStackTrace(window.getStackTrace());
                    fail(frozen);
                }
                if (stuck) {
                    System.exit(1);
                }
            }
            delays.merge(doing, (System.nanoTime() - start) / 1e6, Math::max);
            work.merge(doing, 1000 * (worked.getAsDouble() - workedBefore), Math::max);
            WatchedWindow.sleep(0.05);
        }
    }

    private void fail(Throwable e) {
        fail(e
                + Arrays.stream(e.getStackTrace())
                        .limit(25)
                        .map(line -> "\n    at " + line)
                        .collect(Collectors.joining()));
    }

    private void fail(String fault) {
        if (faults.add(fault)) {
            System.out.println("FAULT in '" + doing + "', after " + hands.last + ": " + fault);
        }
    }

    private void report() {
        doing = "all";
        System.out.println();
        Stopwatch.row("Action", "tried", "took effect", "longest delay, ms", "longest work on the JavaFX thread, ms");
        effects.forEach((name, count) -> Stopwatch.row(
                name, count.getCount(), count.getSum(), delays.getOrDefault(name, 0.0), work.getOrDefault(name, 0.0)));
        effects.forEach((name, count) -> {
            if (count.getCount() >= CHANCES && count.getSum() == 0) {
                fail(name + " never took effect");
            }
        });
        scripted.dialogs.errors.stream().distinct().forEach(error -> System.out.println("Refused: " + error));
        System.out.println("\n" + Numbers.counted(faults.size(), "fault"));
    }
}
