package paretoscope.algorithm.vsd;

import java.util.Arrays;
import paretoscope.core.Dominance;

/**
 * Line 14: the first front, among survivors and candidates, that holds a candidate.
 *
 * <p>The paper sorts afresh for each survivor. Here the fronts are kept from one choice to the next, which gives the same
 * front because candidates only ever leave. A dominated member watches one of its dominators, and is looked at again
 * only once that one has left play.
 */
final class FrontInPlay {
    private static final int NOBODY = -1;

    /** The candidates, and the survivors not yet set aside with a front that has no candidate. */
    private final Dominance.Group inPlay;

    /** The candidates that nobody in play dominates, as of {@link #current}, and the others. */
    final MemberList leading;

    final MemberList waiting;

    /** The survivors that nobody in play dominates. */
    private final MemberList leadingSurvivors;

    /** Those who have left play, and whose watchers do not know yet. */
    private final MemberList gone;

    private final int[] firstWatcher;
    private final int[] nextWatcher;
    private int number;

    FrontInPlay(Dominance dominance, int size, Spacing spacing) {
        inPlay = dominance.everyone();
        leading = new MemberList(size);
        waiting = new MemberList(size);
        leadingSurvivors = new MemberList(size);
        gone = new MemberList(size);
        firstWatcher = new int[size];
        nextWatcher = new int[size];
        Arrays.fill(firstWatcher, NOBODY);
        for (int member = 0; member < size; member++) {
            if (spacing.isCandidate(member)) {
                waiting.add(member);
            }
        }
    }

    boolean hasCandidates() {
        return leading.size() + waiting.size() > 0;
    }

    /** From 1, as of {@link #current}. */
    int number() {
        return number;
    }

    /** The first in play who dominates a member, or −1. */
    int dominatorOf(int member) {
        return inPlay.dominatorOf(member);
    }

    /** The candidates of the front. There must be some candidate. */
    MemberList current() {
        if (number == 0) {
            begin();
        }
        tellWatchers();
        while (leading.size() == 0) {
            // This front holds survivors only, and will from now on.
            while (leadingSurvivors.size() > 0) {
                leave(leadingSurvivors, leadingSurvivors.get(0));
            }
            number++;
            tellWatchers();
        }
        return leading;
    }

    private void begin() {
        number = 1;
        for (int member = firstWatcher.length - 1; member >= 0; member--) {
            if (inPlay.contains(member)) {
                watch(member);
            }
        }
    }

    /** For a candidate of the current front. */
    void survive(int member) {
        leading.remove(member);
        leadingSurvivors.add(member);
    }

    void leave(MemberList from, int member) {
        from.remove(member);
        inPlay.remove(member);
        gone.add(member);
    }

    private void tellWatchers() {
        while (gone.size() > 0) {
            int left = gone.get(gone.size() - 1);
            gone.remove(left);
            for (int watcher = firstWatcher[left], next; watcher != NOBODY; watcher = next) {
                next = nextWatcher[watcher];
                if (inPlay.contains(watcher)) {
                    watch(watcher);
                }
            }
        }
    }

    private void watch(int member) {
        int dominator = inPlay.dominatorOf(member);
        if (dominator != NOBODY) {
            nextWatcher[member] = firstWatcher[dominator];
            firstWatcher[dominator] = member;
        } else {
            (waiting.remove(member) ? leading : leadingSurvivors).add(member);
        }
    }
}
