package paretoscope.desktop.plots;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.preset.Setup;
import paretoscope.timeline.Exploration;

/**
 * What the pictures on show are waiting for.
 *
 * @param share how much of the work is done; 0 where that is not known
 * @param outdated whether the pictures are still those of an earlier setup
 */
record Lag(String words, double share, boolean outdated) {
    static final Lag DRAWING = new Lag("Drawing…", 0, false);

    /** Empty once the runs that are wanted have reached the cursor. */
    static Optional<Lag> ofRuns(Setup wanted, @Nullable Exploration computed, int cursor) {
        if (computed == null || !computed.setup().equals(wanted)) {
            return Optional.of(new Lag("Computing…", 0, true));
        }
        int reached = computed.reached();
        int goal = Math.min(cursor, wanted.generations());
        return reached >= goal
                ? Optional.empty()
                : Optional.of(new Lag(
                        "Computing generation " + Numbers.grouped(reached + 1) + " of " + Numbers.grouped(goal),
                        (double) reached / goal,
                        false));
    }

    /** Whether a caption about a run of one setup would be taken for one about another run, the chosen one. */
    static boolean tellsOfAnotherRun(Setup drawn, int drawnFocus, Setup wanted, int focus) {
        return wanted.hasRuns()
                && (drawnFocus != focus || !drawn.hasSameTaskAs(wanted) || !drawn.hasSameAlgorithmsAs(wanted));
    }
}
