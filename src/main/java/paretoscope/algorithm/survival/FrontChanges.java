package paretoscope.algorithm.survival;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Solution;

/** Tells an incremental measure which members have left and joined a front since it last saw one. */
public final class FrontChanges {
    private final @Nullable Solution[] held;
    private final int[] joining;

    public FrontChanges(int slots) {
        held = new Solution[slots];
        joining = new int[slots];
    }

    /**
     * All who leave are reported before any who join, so that the measure never holds a dominated member.
     *
     * @param front ascending
     */
    @SuppressWarnings("ReferenceEquality")
    public void follow(Solution[] slots, int[] front, IntConsumer leaves, IntConsumer joins) {
        int joiningCount = 0;
        for (int slot = 0, place = 0; slot < held.length; slot++) {
            Solution wanted = place < front.length && front[place] == slot ? slots[front[place++]] : null;
            if (held[slot] != wanted) {
                if (held[slot] != null) {
                    leaves.accept(slot);
                }
                if (wanted != null) {
                    joining[joiningCount++] = slot;
                }
                held[slot] = wanted;
            }
        }
        for (int i = 0; i < joiningCount; i++) {
            joins.accept(joining[i]);
        }
    }
}
