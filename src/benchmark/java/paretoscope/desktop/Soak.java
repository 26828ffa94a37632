package paretoscope.desktop;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Random;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithm;
import paretoscope.benchmark.Stopwatch;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.model.Playback;
import paretoscope.desktop.plots.Dashboard;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Layout;
import paretoscope.preset.ProblemSpec;
import paretoscope.problem.ProblemType;
import paretoscope.run.Budget;

/** Twenty minutes of restarts, branches, resizing and changes of problem, with the heap and the threads noted between. */
public final class Soak {
    private static final int ROUNDS = 10;
    private static final double SECONDS = Double.parseDouble(System.getProperty("seconds", "1200"));

    private final WatchedWindow watched = new WatchedWindow();
    private final ExplorerModel model = watched.model;
    private final Random random = new Random(1);

    private Soak() throws IOException {}

    public static void main(String[] args) throws IOException {
        Soak soak = new Soak();
        Stopwatch.row("Minute", "actions", "live heap, MB", "on the opening preset, MB", "threads");
        long start = System.nanoTime();
        int actions = 0;
        for (int round = 1; round <= ROUNDS; round++) {
            for (; System.nanoTime() - start < SECONDS * 1e9 * round / ROUNDS; actions++) {
                WatchedWindow.act(soak::doSomething);
                WatchedWindow.sleep(1.5 * soak.random.nextDouble());
            }
            long busy = WatchedWindow.liveMegabytes();
            WatchedWindow.act(() -> {
                soak.resize(1400, 850);
                soak.model.workspace().open(Bundled.preset(Runs.CATALOGUE, Bundled.OPENING));
            });
            WatchedWindow.sleep(4);
            Stopwatch.row(
                    (System.nanoTime() - start) / 6e10,
                    actions,
                    busy,
                    WatchedWindow.liveMegabytes(),
                    ManagementFactory.getThreadMXBean().getThreadCount());
        }
        System.out.println(soak.watched.errors.size() + " exceptions or error dialogs");
        soak.watched.errors.stream().distinct().forEach(System.out::println);
        System.exit(soak.watched.errors.isEmpty() ? 0 : 1);
    }

    private <T> T anyOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    private void resize(double width, double height) {
        watched.stage.setWidth(width);
        watched.stage.setHeight(height);
    }

    private void doSomething() {
        Playback playback = model.playback();
        int run = random.nextInt(model.setup().runs().size());
        List<Runnable> actions = List.of(
                playback::restart,
                playback::toggle,
                () -> playback.setSpeed(Layout.UNLIMITED),
                () -> playback.jumpTo(random.nextInt(playback.cursor().get() + 1)),
                () -> model.tweaks().tweak(run, Map.of("mutation-index", 1.0 + random.nextInt(50))),
                () -> model.tweaks().tweak(run, Map.of("crossover-probability", random.nextDouble())),
                () -> model.editor()
                        .setProblem(problem -> problem.withType(anyOf(Runs.CATALOGUE.all(ProblemType.class)))),
                () -> model.editor()
                        .setProblem(
                                problem -> ProblemSpec.of(Bundled.preset(Runs.CATALOGUE, anyOf(Bundled.problemIds()))
                                        .problem()
                                        .type())),
                () -> model.editor()
                        .change(preset -> preset.withBudget(Budget.ofGenerations(anyOf(List.of(300, 5000, 250_000))))),
                () -> model.editor().change(preset -> preset.withPopulation(anyOf(List.of(30, 100, 300)))),
                () -> model.runs().replace(run, anyOf(Runs.CATALOGUE.all(Algorithm.class))),
                () -> model.runs().add(anyOf(Runs.CATALOGUE.all(Algorithm.class))),
                () -> model.layout().toggleView(anyOf(Dashboard.choosable(model.setup()))),
                () -> model.plots().setChoosing(!model.plots().shortlist().isOn()),
                model.layout()::toggleExplanation,
                model.evidence()::toggleEnsemble,
                model.layout()::toggleResponse,
                () -> model.evidence().takeInHand("mutation-index"),
                model.editor()::undo,
                () -> resize(1, 1),
                () -> resize(1 + random.nextInt(1400), 1 + random.nextInt(850)),
                () -> resize(1400, 850));
        anyOf(actions).run();
    }
}
