package paretoscope.web;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import paretoscope.evidence.Batch;
import paretoscope.evidence.Findings;
import paretoscope.evidence.SeedSlices;
import paretoscope.film.story.Shot;
import paretoscope.preset.Evidence;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;

/** What is still to be computed for the scene on show. It is done in short slices, the most urgent first. */
final class Backlog {
    private static final long SLICE_NANOS = 10_000_000;

    /** These draw no measure over time, which can cost more than the run. */
    private static final Set<ViewId> UNMEASURED = Set.of(
            ViewId.FRONT,
            ViewId.VARIABLES,
            ViewId.PARALLEL,
            ViewId.MATRIX,
            ViewId.SOLUTION,
            ViewId.EXPLANATION,
            ViewId.SANDBOX,
            ViewId.SLIDE);

    /** What was last worked at. */
    enum Work {
        /** The generation on show, for which time waits. */
        RUN,
        MEASURES,
        SEEDS,
        /** What will be wanted later. */
        AHEAD,
        NONE
    }

    private final SeedSlices seeds = new SeedSlices();
    private final Deque<Batch> batches = new ArrayDeque<>();
    private List<?> batchesFor = List.of();
    private boolean hasNews;

    /** Returns what is left to do. */
    Work slice(Sitting sitting) {
        long end = System.nanoTime() + SLICE_NANOS;
        Exploration runs = sitting.experiment().exploration();
        Shot shot = sitting.shot();
        List<ViewId> views = Shot.viewsOf(shot.scene(), runs.setup());
        planSeeds(sitting, shot, views);
        int needed = Math.max(shot.generation(), sitting.generationToAsk());
        boolean measured = !UNMEASURED.containsAll(views);
        Work work;
        do {
            work = step(sitting, runs, shot, needed, measured);
        } while (work != Work.NONE && System.nanoTime() < end);
        return runs.reached() < needed ? Work.RUN : work == Work.RUN ? Work.AHEAD : work;
    }

    private Work step(Sitting sitting, Exploration runs, Shot shot, int needed, boolean measured) {
        if (runs.reached() < needed) {
            runs.advance();
            return Work.RUN;
        }
        int done = measured ? runs.measureNext(shot.generation()).orElse(-1) : -1;
        if (done >= 0) {
            hasNews |= done <= shot.generation();
            return done <= shot.generation() ? Work.MEASURES : Work.AHEAD;
        }
        if (runs.reached()
                < Math.min(shot.scene().action().lastGeneration(), runs.setup().generations())) {
            runs.advance();
            return Work.AHEAD;
        }
        while (!batches.isEmpty()) {
            hasNews = true;
            if (seeds.advance(batches.getFirst())) {
                return Work.SEEDS;
            }
            batches.removeFirst();
        }
        return sitting.prepareNext() ? Work.AHEAD : Work.NONE;
    }

    private void planSeeds(Sitting sitting, Shot shot, List<ViewId> views) {
        Exploration runs = sitting.experiment().exploration();
        Evidence evidence = sitting.evidence();
        List<?> wanted = List.of(runs, evidence, shot.scene().run(), views);
        if (!wanted.equals(batchesFor)) {
            batchesFor = wanted;
            batches.clear();
            if (sitting.isLive()) {
                batches.addAll(Findings.batchesFor(runs, evidence, shot.scene().run(), views));
            }
        }
    }

    /** Whether measures or seeds have come in that the picture lacks. */
    boolean hasNews() {
        return hasNews;
    }

    void noteShown() {
        hasNews = false;
    }
}
