package paretoscope.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;
import paretoscope.run.Exploration;
import paretoscope.run.Timeline;

/** Takes a command's runs to the generation that it asks for. */
final class Runner {
    private Runner() {}

    /** Returns the seconds that the optimizer took for each run, and then for each compared branch. */
    static double[] advance(Exploration exploration, int generation, PrintWriter err) {
        List<Timeline> timelines = exploration.activeTimelines();
        double[] seconds = new double[timelines.size()];
        try (Progress progress = new Progress(err)) {
            // In turns, so that if one fails, all have come about as far.
            while (exploration.reached() < generation) {
                int goal = Math.min(generation, exploration.reached() + exploration.stride());
                for (int run = 0; run < seconds.length; run++) {
                    Timeline timeline = timelines.get(run);
                    long start = System.nanoTime();
                    while (timeline.newest().generation() < goal) {
                        timeline.advance();
                    }
                    seconds[run] += (System.nanoTime() - start) / 1e9;
                }
                progress.report("generation", goal, generation);
            }
        }
        return seconds;
    }

    /** The generation, or the stored one before it if it cannot be replayed; the remark then says why. */
    static int showable(Exploration exploration, int generation, Consumer<String> remark) {
        int shown = exploration.nearestShowable(generation);
        exploration
                .replayWarning()
                .ifPresent(reason -> remark.accept("warning: " + reason + "; "
                        + (shown == generation
                                ? "the stored generations stay as they are"
                                : "generation " + shown + ", which is stored, stands in for " + generation)));
        return shown;
    }
}
