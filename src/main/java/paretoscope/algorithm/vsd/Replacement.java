package paretoscope.algorithm.vsd;

import java.util.Arrays;
import java.util.stream.IntStream;
import paretoscope.algorithm.Tracer;
import paretoscope.core.Columns;
import paretoscope.core.Dominance;
import paretoscope.core.Population;

/**
 * Algorithm 1, the replacement phase: survivors are chosen one at a time by their objectives, and after each the {@link
 * Spacing} takes those near it out of the running. The pool is line 3's R. Ties go to the lowest pool index.
 */
final class Replacement {
    private static final double OFF_AXIS_WEIGHT = 1e5;
    private static final double AUGMENTATION = 1e-4;

    private final Population pool;
    private final Spacing spacing;
    private final Tracer tracer;
    private final double[][] objectives;
    private final Dominance dominance;
    private final double[] scratch;

    Replacement(Population pool, Dominance dominance, Spacing spacing, Tracer tracer) {
        this.tracer = tracer;
        this.pool = pool;
        this.dominance = dominance;
        this.spacing = spacing;
        objectives = pool.objectiveColumns();
        scratch = new double[pool.size()];
    }

    /** The survivors' pool indices, in the order in which they were chosen. */
    int[] select(int count) {
        // Line 7.
        for (int m = 0; m < objectives.length; m++) {
            spacing.survive(extreme(m));
        }
        FrontInPlay front = new FrontInPlay(dominance, pool.size(), spacing);
        Improvements improvements = new Improvements(objectives);
        // Line 8, whose "≤ N" would take one too many.
        while (spacing.survivorCount() < count) {
            // Lines 9 and 10.
            penalise(front.leading, front);
            penalise(front.waiting, front);
            if (!front.hasCandidates() || spacing.hasPenalisedThatViolatesLess()) {
                // Lines 11–13. The rescued member would be the only candidate, so it survives at once.
                spacing.rescue();
            } else {
                // Lines 14 and 15, and the move to the survivors that only the text gives.
                choose(front, improvements);
            }
        }
        if (tracer.isOn()) {
            for (int member : front.waiting.toArray()) {
                tracer.record(new VsdDecision.NotReached(member, front.dominatorOf(member)));
            }
            spacing.traceNotRescued();
        }
        return spacing.survivors();
    }

    /**
     * The candidate nearest to an axis, by the augmented achievement scalarizing function (AASF); feasibility first.
     * The paper gives no formula, so the weights are those of the authors' code.
     */
    private int extreme(int axis) {
        scalarise(axis);
        int best = bestExtremeExcept(-1);
        if (tracer.isOn()) {
            // A pool that a filter has thinned may hold nobody else.
            int other = bestExtremeExcept(best);
            int runnerUp = other < 0 ? best : other;
            int[] rivals = IntStream.range(0, pool.size())
                    .filter(i -> spacing.isCandidate(i)
                            && pool.get(i).violation() == pool.get(best).violation())
                    .toArray();
            tracer.record(new VsdDecision.Extreme(
                    best,
                    axis,
                    scratch[best],
                    runnerUp,
                    scratch[runnerUp],
                    rivals,
                    Arrays.stream(rivals).mapToDouble(i -> scratch[i]).toArray()));
        }
        return best;
    }

    private int bestExtremeExcept(int excluded) {
        int best = -1;
        for (int i = 0; i < pool.size(); i++) {
            if (spacing.isCandidate(i) && i != excluded && (best < 0 || isBetterExtreme(i, best))) {
                best = i;
            }
        }
        return best;
    }

    private boolean isBetterExtreme(int member, int rival) {
        double difference = pool.get(member).violation() - pool.get(rival).violation();
        return difference != 0 ? difference < 0 : scratch[member] < scratch[rival];
    }

    private void scalarise(int axis) {
        double[] sums = new double[scratch.length];
        Arrays.fill(scratch, 0);
        for (int m = 0; m < objectives.length; m++) {
            double[] column = objectives[m];
            // The function assumes objectives that are not negative.
            double floor = Math.min(0, column[Columns.indexOfLeast(column)]);
            double weight = m == axis ? 1 : OFF_AXIS_WEIGHT;
            for (int i = 0; i < sums.length; i++) {
                scratch[i] = Math.max(scratch[i], weight * (column[i] - floor));
                sums[i] += column[i] - floor;
            }
        }
        for (int i = 0; i < sums.length; i++) {
            scratch[i] += AUGMENTATION * sums[i];
        }
    }

    private void penalise(MemberList candidates, FrontInPlay front) {
        for (int place = spacing.lastClose(candidates, candidates.size());
                place >= 0;
                place = spacing.lastClose(candidates, place)) {
            spacing.penalise(candidates.get(place));
            front.leave(candidates, candidates.get(place));
        }
    }

    private void choose(FrontInPlay front, Improvements improvements) {
        int best = improvements.largestAmong(front.current(), spacing);
        if (tracer.isOn()) {
            int[] rivals = front.current().toArray();
            tracer.record(new VsdDecision.Chosen(
                    best,
                    front.number(),
                    rivals,
                    Arrays.stream(rivals).mapToDouble(improvements::of).toArray(),
                    spacing.survivorWithLeast(survivor -> improvements.over(survivor, best))));
        }
        front.survive(best);
        spacing.survive(best);
    }
}
