package paretoscope.algorithm.vsd;

import java.util.Arrays;
import paretoscope.core.Columns;
import paretoscope.core.Dominance;
import paretoscope.core.Population;
import paretoscope.core.VariableSpace;

/**
 * VSD-MOEA's replacement, in O(N²) for a generation: each member's distance to the closest survivor (DCN) and its
 * improvement distance (ID) are updated against the newest survivor only. Ties go to the lowest pool index.
 */
final class Replacement {
    private static final double OFF_AXIS_WEIGHT = 1e5;
    private static final double AUGMENTATION = 1e-4;

    private enum Status {
        CANDIDATE,
        PENALISED,
        SURVIVOR
    }

    private final Population pool;
    private final double radius;
    private final double[][] objectives;
    private final double[][] variables;
    private final Status[] status;
    private final double[] squaredDcn;
    private final double[] improvement;
    private final double[] scratch;

    /** The candidates, and the survivors not yet set aside with a front that has no candidate. */
    private final Dominance.Group inPlay;

    private final int[] survivorsInPlay;
    private int survivorsInPlayCount;
    private int candidateCount;
    private int penalisedCount;
    private int rescuedCount;

    Replacement(Population pool, Dominance dominance, VariableSpace space, double radius) {
        this.pool = pool;
        this.radius = radius;
        objectives = pool.objectiveColumns();
        variables = radius > 0 ? space.unitColumns(pool) : new double[0][];
        candidateCount = pool.size();
        status = new Status[candidateCount];
        Arrays.fill(status, Status.CANDIDATE);
        squaredDcn = new double[candidateCount];
        Arrays.fill(squaredDcn, Double.POSITIVE_INFINITY);
        improvement = squaredDcn.clone();
        scratch = new double[candidateCount];
        inPlay = dominance.everyone();
        survivorsInPlay = new int[candidateCount];
    }

    /** The survivors' pool indices, in the order in which they were chosen. */
    int[] select(int count) {
        int[] survivors = new int[count];
        for (int m = 0; m < objectives.length; m++) {
            survivors[m] = survive(extreme(m));
        }
        for (int taken = objectives.length; taken < count; taken++) {
            penalise();
            survivors[taken] = survive(candidateCount == 0 ? farthestPenalised() : bestOfFirstFront());
        }
        return survivors;
    }

    int penalisedCount() {
        return penalisedCount;
    }

    int rescuedCount() {
        return rescuedCount;
    }

    /** The candidate nearest to an axis, by the augmented achievement scalarising function; feasibility first. */
    private int extreme(int axis) {
        scalarise(axis);
        int best = -1;
        for (int i = 0; i < status.length; i++) {
            if (status[i] == Status.CANDIDATE && (best < 0 || isBetterExtreme(i, best))) {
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

    private void penalise() {
        if (radius <= 0 || candidateCount == 0) {
            return;
        }
        // A cheap bound first; the root then decides exactly.
        double bound = radius * radius * (1 + 1e-12) + Double.MIN_NORMAL;
        for (int i = 0; i < status.length; i++) {
            if (squaredDcn[i] < bound && status[i] == Status.CANDIDATE && Math.sqrt(squaredDcn[i]) < radius) {
                status[i] = Status.PENALISED;
                inPlay.remove(i);
                candidateCount--;
                penalisedCount++;
            }
        }
    }

    private int farthestPenalised() {
        int farthest = -1;
        double largest = -1;
        for (int i = 0; i < status.length; i++) {
            if (squaredDcn[i] > largest && status[i] == Status.PENALISED) {
                largest = squaredDcn[i];
                farthest = i;
            }
        }
        return farthest;
    }

    /** The largest ID in the first front that holds a candidate. */
    private int bestOfFirstFront() {
        while (true) {
            int best = -1;
            double largest = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < status.length; i++) {
                if (improvement[i] > largest && status[i] == Status.CANDIDATE && !inPlay.dominates(i)) {
                    largest = improvement[i];
                    best = i;
                }
            }
            if (best >= 0) {
                return best;
            }
            setFrontAside();
        }
    }

    /** The leading front holds survivors only, and will from now on, since candidates are never added. */
    private void setFrontAside() {
        int[] front = new int[survivorsInPlayCount];
        int frontSize = 0;
        for (int i = 0; i < survivorsInPlayCount; i++) {
            int survivor = survivorsInPlay[i];
            if (inPlay.dominates(survivor)) {
                survivorsInPlay[i - frontSize] = survivor;
            } else {
                front[frontSize++] = survivor;
            }
        }
        survivorsInPlayCount -= frontSize;
        for (int i = 0; i < frontSize; i++) {
            inPlay.remove(front[i]);
        }
    }

    private int survive(int member) {
        if (status[member] == Status.PENALISED) {
            rescuedCount++;
        } else {
            candidateCount--;
            survivorsInPlay[survivorsInPlayCount++] = member;
            updateImprovement(pool.get(member).objectives());
        }
        status[member] = Status.SURVIVOR;
        if (radius > 0) {
            Columns.squaredDistances(variables, Columns.row(variables, member), scratch);
            for (int i = 0; i < scratch.length; i++) {
                squaredDcn[i] = Math.min(squaredDcn[i], scratch[i]);
            }
        }
        return member;
    }

    private void updateImprovement(double[] survivor) {
        Columns.squaredLeadOver(objectives, survivor, scratch);
        for (int i = 0; i < scratch.length; i++) {
            scratch[i] = Math.sqrt(scratch[i]);
        }
        for (int i = 0; i < scratch.length; i++) {
            if (scratch[i] == 0) {
                improvement[i] = Math.min(improvement[i], -largestLag(i, survivor));
            } else if (scratch[i] < improvement[i]) {
                improvement[i] = scratch[i];
            }
        }
    }

    /** How far behind the survivor a member is in its worst objective. */
    private double largestLag(int member, double[] survivor) {
        double lag = 0;
        for (int m = 0; m < survivor.length; m++) {
            lag = Math.max(lag, objectives[m][member] - survivor[m]);
        }
        return lag;
    }
}
