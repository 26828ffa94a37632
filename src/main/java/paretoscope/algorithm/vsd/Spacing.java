package paretoscope.algorithm.vsd;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import paretoscope.algorithm.Tracer;
import paretoscope.core.Columns;
import paretoscope.core.Population;
import paretoscope.core.VariableSpace;

/**
 * The radius's half of Algorithm 1, lines 9–13: who has survived, who is penalised for lying within D of a survivor,
 * and who is rescued. Ties go to the lowest pool index.
 *
 * <p>Lines 9 and 12 measure each member's distance to the closest survivor (DCN) afresh. Here it is updated against the
 * newest survivor only, which gives the same minimum in O(N²) for a generation.
 */
final class Spacing {
    private enum Status {
        CANDIDATE,
        PENALISED,
        SURVIVOR
    }

    private final Population pool;
    private final VariableSpace space;
    private final double radius;
    private final double squaredBound;
    private final Tracer tracer;
    private final boolean constrained;
    private final double[][] variables;
    private final Status[] status;
    private final double[] squaredDcn;
    private final double[] scratch;
    private final int[] survivors;
    private int survivorCount;
    private int penalisedCount;
    private int rescuedCount;

    Spacing(Population pool, VariableSpace space, double radius, Tracer tracer) {
        this.pool = pool;
        this.space = space;
        this.radius = radius;
        squaredBound = radius * radius * (1 + 1e-12) + Double.MIN_NORMAL;
        this.tracer = tracer;
        constrained = pool.feasible().size() < pool.size();
        variables = radius > 0 ? space.unitColumns(pool) : new double[0][];
        scratch = new double[pool.size()];
        status = new Status[pool.size()];
        Arrays.fill(status, Status.CANDIDATE);
        squaredDcn = new double[pool.size()];
        Arrays.fill(squaredDcn, Double.POSITIVE_INFINITY);
        survivors = new int[pool.size()];
    }

    boolean isOn() {
        return radius > 0;
    }

    boolean isCandidate(int member) {
        return status[member] == Status.CANDIDATE;
    }

    int survivorCount() {
        return survivorCount;
    }

    /** In the order in which they were chosen. */
    int survivor(int place) {
        return survivors[place];
    }

    int[] survivors() {
        return Arrays.copyOf(survivors, survivorCount);
    }

    Radius outcome() {
        return new Radius(radius, penalisedCount, rescuedCount);
    }

    void survive(int member) {
        status[member] = Status.SURVIVOR;
        survivors[survivorCount++] = member;
        if (radius > 0) {
            approach(Columns.row(variables, member));
        }
    }

    /** Brings every DCN up to date with a new survivor, by Equation 2. It is over too soon for a second core to help. */
    private void approach(double[] survivor) {
        space.squaredDistances(variables, survivor, scratch, 0, scratch.length);
        for (int i = 0; i < scratch.length; i++) {
            squaredDcn[i] = Math.min(squaredDcn[i], scratch[i]);
        }
    }

    /** Whether its DCN is below D. A cheap bound first; the root then decides exactly. */
    boolean isClose(int member) {
        return squaredDcn[member] < squaredBound && Math.sqrt(squaredDcn[member]) < radius;
    }

    /** The last place before the given one whose candidate is close, or −1. */
    int lastClose(MemberList candidates, int before) {
        int place = isOn() ? before - 1 : -1;
        while (place >= 0 && !isClose(candidates.get(place))) {
            place--;
        }
        return place;
    }

    /** Line 10, for a candidate that {@link #isClose is close}. */
    void penalise(int member) {
        status[member] = Status.PENALISED;
        penalisedCount++;
        if (tracer.isOn()) {
            tracer.record(new VsdDecision.Penalised(member, nearestSurvivor(member), Math.sqrt(squaredDcn[member])));
        }
    }

    /** Our addition for constraints: a penalised member goes ahead of candidates that violate more. */
    boolean hasPenalisedThatViolatesLess() {
        return constrained && leastViolation(Status.PENALISED) < leastViolation(Status.CANDIDATE);
    }

    private double leastViolation(Status among) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < status.length; i++) {
            least = status[i] == among ? Math.min(least, pool.get(i).violation()) : least;
        }
        return least;
    }

    /** Line 13: the penalised member with the largest DCN survives after all. */
    void rescue() {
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
            int[] rivals = IntStream.range(0, status.length)
                    .filter(i -> status[i] == Status.PENALISED && pool.get(i).violation() <= allowed)
                    .toArray();
            tracer.record(new VsdDecision.Rescued(
                    farthest,
                    nearestSurvivor(farthest),
                    Math.sqrt(largest),
                    rivals,
                    Arrays.stream(rivals)
                            .mapToDouble(i -> Math.sqrt(squaredDcn[i]))
                            .toArray()));
        }
        rescuedCount++;
        survive(farthest);
    }

    void traceNotRescued() {
        IntStream.range(0, status.length)
                .filter(member -> status[member] == Status.PENALISED)
                .forEach(member -> tracer.record(
                        new VsdDecision.NotRescued(member, nearestSurvivor(member), Math.sqrt(squaredDcn[member]))));
    }

    private int nearestSurvivor(int member) {
        space.squaredDistances(variables, Columns.row(variables, member), scratch, 0, scratch.length);
        return survivorWithLeast(survivor -> Math.sqrt(scratch[survivor]));
    }

    int survivorWithLeast(IntToDoubleFunction key) {
        return survivors[
                Columns.indexOfLeast(Arrays.stream(survivors, 0, survivorCount)
                        .mapToDouble(key)
                        .toArray())];
    }
}
