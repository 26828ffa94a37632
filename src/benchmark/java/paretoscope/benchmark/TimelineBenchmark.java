package paretoscope.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import paretoscope.Runs;
import paretoscope.preset.ViewId;
import paretoscope.problem.external.Consent;
import paretoscope.timeline.Exploration;
import paretoscope.view.Figure;
import paretoscope.view.Views;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Images;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;
import paretoscope.workspace.SavedViewState;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/**
 * How much memory a full-length VSD-MOEA run takes, and how long any of its generations takes to be recomputed and drawn.
 * The target is 80 ms at worst.
 */
public final class TimelineBenchmark {
    private static final int GENERATIONS = 250_000;
    private static final int JUMPS = 300;

    private TimelineBenchmark() {}

    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Exploration exploration = Runs.finished(Runs.preset("wfg8", 2, 100, GENERATIONS, Runs.spec("vsd-moea")));
        System.out.printf(Locale.ROOT, "run and measures: %.0f s%n", (System.nanoTime() - start) / 1e9);
        System.gc();
        Runtime runtime = Runtime.getRuntime();
        System.out.printf(
                Locale.ROOT,
                "heap: %d MB used of %d%n",
                (runtime.totalMemory() - runtime.freeMemory()) >> 20,
                runtime.maxMemory() >> 20);
        jumps(exploration, "warm-up", 1);
        jumps(exploration, "random jumps", 2);
        Path file = Files.createTempFile("benchmark", WorkspaceFile.EXTENSION);
        WorkspaceFile.write(new Workspace(exploration, List.of(), SavedViewState.START), file);
        start = System.nanoTime();
        Exploration reopened =
                WorkspaceFile.read(Runs.CATALOGUE, file, Consent.REFUSING).exploration();
        System.out.printf(
                Locale.ROOT,
                "workspace: %d MB, opens in %.1f s%n",
                Files.size(file) >> 20,
                (System.nanoTime() - start) / 1e9);
        Files.delete(file);
        jumps(reopened, "after reopening, each replayed in full to check it", 3);
    }

    private static void jumps(Exploration exploration, String name, int seed) {
        List<ViewId> views = Views.shownFor(exploration.setup(), 0);
        double[] millis = new Random(seed)
                .ints(JUMPS, 0, GENERATIONS + 1)
                .mapToDouble(generation -> {
                    long start = System.nanoTime();
                    Images.of(
                            new Figure(
                                    new Moment(exploration, generation, List.of(GENERATIONS)),
                                    ViewSelection.NONE,
                                    views,
                                    Theme.LIGHT),
                            1120,
                            740);
                    return (System.nanoTime() - start) / 1e6;
                })
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 99th percentile %.0f ms, worst %.0f ms%n",
                name,
                millis[JUMPS / 2],
                millis[JUMPS * 99 / 100],
                millis[JUMPS - 1]);
    }
}
