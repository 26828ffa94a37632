package paretoscope.algorithm.vsd;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import paretoscope.algorithm.Tracer;
import paretoscope.core.Columns;
import paretoscope.core.Cores;
import paretoscope.core.Dominance;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.core.PortableMath;
import paretoscope.core.VariableSpace;

/**
 * VSD-MOEA's replacement, in O(N²) for a generation. Each member's distance to the closest survivor (DCN) is updated
 * against the newest survivor only. Its improvement distance (ID) is brought up to date only once it is in the front in
 * play, which many members never are. Ties go to the lowest pool index.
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
    private final Tracer tracer;
    private final double[][] objectives;
    private final double[][] rows;
    private final double[][] variables;
    private final Status[] status;
    private final double[] squaredDcn;
    private final double[] improvement;
    /** How many of the survivors each member's ID takes into account. */
    private final int[] comparedWith;

    private final double[] scratch;
    private final int[] survivors;
    private int survivorCount;

    /** The candidates, and the survivors not yet set aside with a front that has no candidate. */
    private final Dominance.Group inPlay;

    private final MemberList survivorsInPlay;
    /** The candidates that nobody in play dominates. One that is in this list stays until it is chosen or penalised. */
    private final MemberList front;
    /** The other candidates. */
    private final MemberList waiting;

    private boolean someoneLeftPlay = true;
    private int frontsSetAside;
    private int penalisedCount;
    private int rescuedCount;
    private final boolean constrained;

    Replacement(Population pool, Dominance dominance, VariableSpace space, double radius, Tracer tracer) {
        this.tracer = tracer;
        this.pool = pool;
        this.radius = radius;
        constrained = pool.feasible().size() < pool.size();
        rows = pool.objectiveRows();
        objectives = Points.transpose(rows);
        variables = radius > 0 ? space.unitColumns(pool) : new double[0][];
        int size = pool.size();
        status = new Status[size];
        Arrays.fill(status, Status.CANDIDATE);
        squaredDcn = new double[size];
        Arrays.fill(squaredDcn, Double.POSITIVE_INFINITY);
        improvement = squaredDcn.clone();
        comparedWith = new int[size];
        scratch = new double[size];
        survivors = new int[size];
        inPlay = dominance.everyone();
        survivorsInPlay = new MemberList(size);
        front = new MemberList(size);
        waiting = new MemberList(size);
    }

    /** The survivors' pool indices, in the order in which they were chosen. */
    int[] select(int count) {
        for (int m = 0; m < objectives.length; m++) {
            survive(extreme(m));
        }
        IntStream.range(0, status.length)
                .filter(i -> status[i] == Status.CANDIDATE)
                .forEach(waiting::add);
        while (survivorCount < count) {
            penalise(front);
            penalise(waiting);
            // Feasibility comes before diversity: a penalised member goes ahead of candidates that violate more.
            boolean rescue = front.size() + waiting.size() == 0
                    || (constrained && leastViolation(Status.PENALISED) < leastViolation(Status.CANDIDATE));
            survive(rescue ? farthestPenalised() : bestOfFirstFront());
        }
        if (tracer.isOn()) {
            traceLeftOvers();
        }
        return Arrays.copyOf(survivors, count);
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
        int best = bestExtremeExcept(-1);
        if (tracer.isOn()) {
            int runnerUp = bestExtremeExcept(best);
            tracer.record(new VsdDecision.Extreme(best, axis, scratch[best], runnerUp, scratch[runnerUp]));
        }
        return best;
    }

    private int bestExtremeExcept(int excluded) {
        int best = -1;
        for (int i = 0; i < status.length; i++) {
            if (status[i] == Status.CANDIDATE && i != excluded && (best < 0 || isBetterExtreme(i, best))) {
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

    private void penalise(MemberList candidates) {
        // A cheap bound first; the root then decides exactly.
        double bound = radius * radius * (1 + 1e-12) + Double.MIN_NORMAL;
        for (int place = radius > 0 ? candidates.size() - 1 : -1; place >= 0; place--) {
            int member = candidates.get(place);
            if (squaredDcn[member] < bound && Math.sqrt(squaredDcn[member]) < radius) {
                candidates.removeAt(place);
                status[member] = Status.PENALISED;
                inPlay.remove(member);
                someoneLeftPlay = true;
                penalisedCount++;
                if (tracer.isOn()) {
                    tracer.record(
                            new VsdDecision.Penalised(member, nearestSurvivor(member), Math.sqrt(squaredDcn[member])));
                }
            }
        }
    }

    private double leastViolation(Status among) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < status.length; i++) {
            least = status[i] == among ? Math.min(least, pool.get(i).violation()) : least;
        }
        return least;
    }

    private int farthestPenalised() {
        double allowed = constrained ? leastViolation(Status.PENALISED) : 0;
        int farthest = -1;
        double largest = -1;
        for (int i = 0; i < status.length; i++) {
            if (squaredDcn[i] > largest
                    && status[i] == Status.PENALISED
                    && pool.get(i).violation() <= allowed) {
                largest = squaredDcn[i];
                farthest = i;
            }
        }
        if (tracer.isOn()) {
            tracer.record(new VsdDecision.Rescued(farthest, nearestSurvivor(farthest), Math.sqrt(largest)));
        }
        return farthest;
    }

    /** The largest ID in the first front that holds a candidate. */
    private int bestOfFirstFront() {
        if (someoneLeftPlay) {
            moveUndominated(waiting, front);
            someoneLeftPlay = false;
        }
        while (front.size() == 0) {
            setFrontAside();
            moveUndominated(waiting, front);
        }
        int bestPlace = 0;
        double best = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < front.size(); place++) {
            int member = front.get(place);
            double id = improvementOf(member);
            if (id > best || (id == best && member < front.get(bestPlace))) {
                bestPlace = place;
                best = id;
            }
        }
        if (tracer.isOn()) {
            traceChoice(front.get(bestPlace));
        }
        return front.removeAt(bestPlace);
    }

    private void moveUndominated(MemberList from, MemberList to) {
        for (int place = from.size() - 1; place >= 0; place--) {
            if (!inPlay.dominates(from.get(place))) {
                to.add(from.removeAt(place));
            }
        }
    }

    /** The leading front holds survivors only, and will from now on, since candidates are never added. */
    private void setFrontAside() {
        MemberList leading = new MemberList(survivorsInPlay.size());
        moveUndominated(survivorsInPlay, leading);
        frontsSetAside++;
        for (int place = 0; place < leading.size(); place++) {
            inPlay.remove(leading.get(place));
        }
    }

    private void survive(int member) {
        if (status[member] == Status.PENALISED) {
            rescuedCount++;
        } else {
            survivorsInPlay.add(member);
        }
        status[member] = Status.SURVIVOR;
        survivors[survivorCount++] = member;
        if (radius > 0) {
            double[] point = Columns.row(variables, member);
            Cores.splitIfMany(scratch.length, (from, to) -> approach(point, from, to));
        }
    }

    /** Brings the DCN of the members in [from, to) up to date with a new survivor. */
    private void approach(double[] survivor, int from, int to) {
        Columns.squaredDistances(variables, survivor, scratch, from, to);
        for (int i = from; i < to; i++) {
            squaredDcn[i] = Math.min(squaredDcn[i], scratch[i]);
        }
    }

    private double improvementOf(int member) {
        double least = improvement[member];
        for (int next = comparedWith[member]; next < survivorCount; next++) {
            double id = improvementOver(rows[survivors[next]], rows[member]);
            least = id < least ? id : least;
        }
        comparedWith[member] = survivorCount;
        improvement[member] = least;
        return least;
    }

    private void traceChoice(int member) {
        int[] rivals = front.toArray();
        double[] improvements =
                Arrays.stream(rivals).mapToDouble(rival -> improvement[rival]).toArray();
        int limitedBy = survivorWithLeast(survivor -> improvementOver(rows[survivor], rows[member]));
        tracer.record(new VsdDecision.Chosen(member, frontsSetAside + 1, rivals, improvements, limitedBy));
    }

    private void traceLeftOvers() {
        for (int member : waiting.toArray()) {
            int dominator = IntStream.range(0, status.length)
                    .filter(other -> inPlay.contains(other) && pool.get(other).dominates(pool.get(member)))
                    .findFirst()
                    .orElse(-1);
            tracer.record(new VsdDecision.NotReached(member, dominator));
        }
        IntStream.range(0, status.length)
                .filter(member -> status[member] == Status.PENALISED)
                .forEach(member -> tracer.record(
                        new VsdDecision.NotRescued(member, nearestSurvivor(member), Math.sqrt(squaredDcn[member]))));
    }

    private int nearestSurvivor(int member) {
        double[] point = Columns.row(variables, member);
        return survivorWithLeast(survivor -> Points.distance(point, Columns.row(variables, survivor)));
    }

    private int survivorWithLeast(IntToDoubleFunction key) {
        return survivors[
                Columns.indexOfLeast(Arrays.stream(survivors, 0, survivorCount)
                        .mapToDouble(key)
                        .toArray())];
    }

    /** The distance from a candidate to the region that a survivor dominates; inside it, minus the survivor's largest lead. */
    private static double improvementOver(double[] survivor, double[] candidate) {
        double squares = 0;
        double lead = 0;
        for (int m = 0; m < survivor.length; m++) {
            double gap = survivor[m] - candidate[m];
            squares += PortableMath.square(0.5 * (gap + Math.abs(gap)));
            lead = Math.max(lead, -gap);
        }
        return squares > 0 ? Math.sqrt(squares) : 0 - lead;
    }
}
