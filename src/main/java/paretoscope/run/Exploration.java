package paretoscope.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** The runs of one setup, advancing in step, with what they are measured against. */
public record Exploration(Setup setup, Yardstick yardstick, List<Timeline> timelines) {

    /** Generates the true front and the initial populations, which is too slow for the JavaFX thread. */
    public static Exploration start(Setup setup) {
        return new Exploration(
                setup,
                new Yardstick(setup),
                setup.runs().stream().map(Timeline::new).toList());
    }

    /** The exploration of a changed setup, which keeps every generation that the change does not touch. */
    public Exploration changedTo(Setup changed) {
        if (!setup.hasSameTaskAs(changed)) {
            return start(changed);
        }
        return new Exploration(
                changed,
                yardstick,
                changed.runs().stream().map(this::timelineFor).toList());
    }

    private Timeline timelineFor(Run run) {
        Timeline closest = Collections.max(
                timelines, Comparator.comparingInt(timeline -> timeline.run().sharesUpTo(run)));
        return closest.run().spec().equals(run.spec()) ? closest : closest.forkFor(run);
    }

    /** The newest generation that every run has reached. A generation is N evaluations for each of them. */
    public int reached() {
        return furthestBehind().newest().generation();
    }

    /** As {@link #reached}, and keeps that generation at hand, so that showing it needs no replay. */
    public int holdNewest() {
        int generation = reached();
        timelines.forEach(timeline -> timeline.holdIfRecent(generation));
        return generation;
    }

    public boolean isFinished() {
        return reached() == setup.generations();
    }

    /** Computes one generation of the run that is furthest behind. */
    public void advance() {
        furthestBehind().advance();
    }

    private Timeline furthestBehind() {
        return Collections.min(
                timelines, Comparator.comparingInt(timeline -> timeline.newest().generation()));
    }

    /** Measures every kept frame so far, on all cores. */
    public void measureAll() {
        timelines.stream().flatMap(timeline -> timeline.checkpoints().stream()).toList().parallelStream()
                .forEach(checkpoint -> checkpoint.measureWith(yardstick));
    }

    /**
     * Measures the kept frame that matters most to someone looking at a generation: the latest up to there, then the
     * earlier ones from coarse to fine, then the later ones in order.
     *
     * @return that frame's generation; empty if none was left
     */
    public OptionalInt measureNext(int cursor) {
        Checkpoint next = null;
        int highest = Integer.MIN_VALUE;
        for (Timeline timeline : timelines) {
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
        next.measureWith(yardstick);
        return OptionalInt.of(next.frame().generation());
    }
}
