package paretoscope.timeline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Numbers;
import paretoscope.preset.Setup;
import paretoscope.run.Frame;
import paretoscope.run.RecordedFrames;
import paretoscope.run.Run;

/**
 * The runs of one setup and their branches, with what they are measured against. The runs and the compared branches
 * advance in step.
 *
 * @param timelines one for each of the setup's runs
 * @param branchTimelines one for each of its branches
 * @param fileTimelines one for each set of its overlaid files, whose frames are all there from the start
 */
public record Exploration(
        Setup setup,
        QualityReference qualityReference,
        List<Timeline> timelines,
        List<Timeline> branchTimelines,
        List<Timeline> fileTimelines) {
    private static final double QUICK_REPLAY_SECONDS = 0.008;

    public Exploration(
            Setup setup, QualityReference qualityReference, List<Timeline> timelines, List<Timeline> branchTimelines) {
        this(
                setup,
                qualityReference,
                timelines,
                branchTimelines,
                setup.fileSources().stream().map(Timeline::whole).toList());
    }

    /** Generates the true front and the initial populations, which is too slow for the JavaFX thread. */
    public static Exploration start(Setup setup) {
        return of(setup, LogReference.of(setup), Timeline::new, List.of());
    }

    private static Exploration of(
            Setup setup,
            QualityReference qualityReference,
            Function<Run, Timeline> timelineFor,
            List<Timeline> earlierFiles) {
        List<ReadyRuns> ready = setup.preset().catalogue().all(ReadyRuns.class);
        Function<Run, Timeline> readyOrOwn = run -> ready.stream()
                .flatMap(each -> each.timelineOf(setup, run).stream())
                .findFirst()
                .orElseGet(() -> timelineFor.apply(run));
        return new Exploration(
                setup,
                qualityReference,
                setup.runs().stream().map(readyOrOwn).toList(),
                setup.branchRuns().stream().map(readyOrOwn).toList(),
                setup.fileSources().stream()
                        .map(source -> timelineOf(source, earlierFiles))
                        .toList());
    }

    private static Timeline timelineOf(RecordedFrames source, List<Timeline> earlier) {
        return earlier.stream()
                .filter(timeline -> timeline.source().equals(source))
                .findFirst()
                .orElseGet(() -> Timeline.whole(
                        source,
                        earlier.stream()
                                .filter(timeline -> timeline.source().name().equals(source.name()))
                                .findFirst()
                                .map(Timeline::checkpoints)
                                .orElse(List.of())));
    }

    /** The exploration of a changed setup, which keeps every generation that the change does not touch. */
    public Exploration changedTo(Setup changed) {
        if (!setup.hasSameTaskAs(changed)) {
            return setup.goesLike(changed) ? withBudgetOf(changed).changedTo(changed) : start(changed);
        }
        if (!changed.hasRuns()) {
            return of(changed, LogReference.after(this, changed), Timeline::new, fileTimelines);
        }
        return setup.preset().problem().equals(changed.preset().problem())
                ? of(
                        changed,
                        qualityReference.hasReferencePoint() ? qualityReference : new QualityReference(changed),
                        this::timelineFor,
                        fileTimelines)
                : of(
                        changed,
                        new QualityReference(changed),
                        run -> timelineFor(run).unmeasured(),
                        fileTimelines);
    }

    private Exploration withBudgetOf(Setup other) {
        Setup refitted = Setup.of(setup.preset().withBudget(other.preset().budget()), setup.branches());
        List<Timeline> all = IntStream.range(0, refitted.allRuns().size())
                .mapToObj(i -> allTimelines().get(i).refitted(refitted.allRuns().get(i)))
                .toList();
        return new Exploration(
                refitted,
                qualityReference,
                all.subList(0, timelines.size()),
                all.subList(timelines.size(), all.size()),
                fileTimelines);
    }

    private Timeline timelineFor(Run wanted) {
        List<Timeline> all = allTimelines();
        List<Run> runs = setup.allRuns();
        int same = runs.stream().map(Run::spec).toList().indexOf(wanted.spec());
        if (same >= 0) {
            return all.get(same);
        }
        int nearest = Collections.max(
                IntStream.range(0, all.size()).boxed().toList(),
                Comparator.comparingInt(i -> Math.min(
                        runs.get(i).sharesUpTo(wanted), all.get(i).newest().generation())));
        return all.get(nearest).forkFor(wanted, runs.get(nearest).sharesUpTo(wanted));
    }

    /** The runs', then the branches'. */
    public List<Timeline> allTimelines() {
        return Stream.concat(timelines.stream(), branchTimelines.stream()).toList();
    }

    /** The runs', then the compared branches'. */
    public List<Timeline> activeTimelines() {
        List<Timeline> active = new ArrayList<>(timelines);
        for (int branch = 0; branch < branchTimelines.size(); branch++) {
            if (setup.branches().get(branch).compared()) {
                active.add(branchTimelines.get(branch));
            }
        }
        return active;
    }

    /** The newest generation that all have reached. A generation is N evaluations for each of them. */
    public int reached() {
        return activeTimelines().stream()
                .mapToInt(timeline -> timeline.newest().generation())
                .min()
                .orElse(setup.generations());
    }

    /** The number of generations from one kept frame to the next. */
    public int stride() {
        return timelines.stream().mapToInt(Timeline::stride).findFirst().orElse(1);
    }

    /** Whether any generation can be computed again in the time that one of many pictures has to spare. */
    public boolean isQuickToReplay() {
        return activeTimelines().stream()
                        .mapToDouble(Timeline::secondsPerStride)
                        .sum()
                <= QUICK_REPLAY_SECONDS;
    }

    /** Says, where it is so, that measures are not taken at every generation. */
    public Optional<String> describeThinning() {
        int every = (setup.hasRuns() ? timelines : fileTimelines)
                .stream().mapToInt(Timeline::stride).max().orElse(1);
        return Optional.of("measured every " + Numbers.grouped(every) + " generations")
                .filter(words -> every > 1);
    }

    /** The frame that a file's set shows at a generation: its last with no more evaluations. */
    public Frame frameOfFile(int set, int generation) {
        Timeline timeline = fileTimelines.get(set);
        return timeline.frameAt(
                timeline.source().equals(setup.leadingSource())
                        ? generation
                        : timeline.source().generationAt(setup.evaluationsAt(generation)));
    }

    /** As {@link #reached}, and keeps that generation at hand, so that showing it needs no replay. */
    public int holdNewest() {
        int generation = reached();
        activeTimelines().forEach(timeline -> timeline.holdIfRecent(generation));
        return generation;
    }

    public boolean isFinished() {
        return reached() == setup.generations();
    }

    /** Computes one generation of whichever is furthest behind. */
    public void advance() {
        furthestBehind().advance();
    }

    private Timeline furthestBehind() {
        return Collections.min(
                activeTimelines(),
                Comparator.comparingInt(timeline -> timeline.newest().generation()));
    }

    /** The given generation, or the stored one before it where a replay does not match what was stored. */
    public int nearestShowable(int generation) {
        return activeTimelines().stream()
                .mapToInt(timeline -> timeline.frameAt(generation).generation())
                .min()
                .orElse(generation);
    }

    /** Empty unless a replay has missed a stored frame. */
    public Optional<String> replayWarning() {
        return allTimelines().stream()
                .filter(timeline -> !timeline.replaysAsStored())
                .findFirst()
                .map(timeline -> "this release computes " + timeline.source().name()
                        + " differently from the one that saved the workspace");
    }

    /** Measures every kept frame so far, on all cores. */
    public void measureAll() {
        allTimelines().stream()
                .flatMap(timeline -> timeline.checkpoints().stream())
                .distinct()
                .toList()
                .parallelStream()
                .forEach(checkpoint -> checkpoint.measureWith(qualityReference));
    }

    /**
     * Measures the kept frame that matters most to someone looking at a generation: the earlier ones from coarse to
     * fine, with the latest well up the list, then the later ones in order.
     *
     * @return that frame's generation; empty if none was left
     */
    public OptionalInt measureNext(int cursor) {
        Checkpoint next = null;
        int highest = Integer.MIN_VALUE;
        for (Timeline timeline : activeTimelines()) {
            List<Checkpoint> kept = timeline.checkpoints();
            int current = cursor == setup.generations()
                    ? kept.size() - 1
                    : Math.min(kept.size() - 1, cursor / timeline.stride());
            for (int i = 0; i < kept.size(); i++) {
                int urgency = i > current ? -i : Math.max(Integer.numberOfTrailingZeros(i), i == current ? 3 : 0);
                if (urgency > highest && kept.get(i).measures().isEmpty()) {
                    highest = urgency;
                    next = kept.get(i);
                }
            }
        }
        if (next == null) {
            return OptionalInt.empty();
        }
        next.measureWith(qualityReference);
        return OptionalInt.of(next.generation());
    }
}
