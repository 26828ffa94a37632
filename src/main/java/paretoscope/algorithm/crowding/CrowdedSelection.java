package paretoscope.algorithm.crowding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.survival.FrontTaken;
import paretoscope.core.Dominance;
import paretoscope.core.IndexSort;
import paretoscope.core.Population;

/**
 * NSGA-II's replacement: whole fronts of the paper's fast-non-dominated-sort while they fit, then the least crowded of
 * the next, by its crowding-distance-assignment. Ties go to the lowest index.
 *
 * @param survivors pool indices, in pool order; the other two arrays run parallel to it
 */
public record CrowdedSelection(int[] survivors, int[] ranks, double[] crowding) {

    public static CrowdedSelection of(Population pool, int count, Tracer tracer) {
        double[][] columns = pool.objectiveColumns();
        List<int[]> fronts = new Dominance(pool, columns).fronts(IndexSort.identity(pool.size()), count);
        int[] rankInPool = new int[pool.size()];
        double[] crowdingInPool = new double[pool.size()];
        int[] survivors = new int[count];
        int taken = 0;
        for (int rank = 0; rank < fronts.size(); rank++) {
            int[] front = fronts.get(rank);
            addCrowding(front, columns, crowdingInPool);
            if (taken + front.length > count) {
                IndexSort.sort(
                        front,
                        Arrays.stream(crowdingInPool).map(distance -> -distance).toArray());
            }
            if (tracer.isOn()) {
                double[] crowding = Arrays.stream(front)
                        .mapToDouble(member -> crowdingInPool[member])
                        .toArray();
                tracer.record(new FrontTaken(rank, front, crowding, Math.min(front.length, count - taken)));
            }
            for (int i = 0; i < front.length && taken < count; i++) {
                rankInPool[front[i]] = rank;
                survivors[taken++] = front[i];
            }
        }
        inPoolOrder(survivors, pool.size());
        CrowdedSelection selection = new CrowdedSelection(survivors, new int[count], new double[count]);
        Arrays.setAll(selection.ranks, i -> rankInPool[survivors[i]]);
        Arrays.setAll(selection.crowding, i -> crowdingInPool[survivors[i]]);
        return selection;
    }

    private static void inPoolOrder(int[] members, int poolSize) {
        BitSet chosen = new BitSet(poolSize);
        for (int member : members) {
            chosen.set(member);
        }
        for (int i = 0, member = -1; i < members.length; i++) {
            member = chosen.nextSetBit(member + 1);
            members[i] = member;
        }
    }

    /** The survivors by front, and within a front from the least crowded. */
    public int[] bestFirst() {
        int[] places = IndexSort.ascending(
                Arrays.stream(crowding).map(distance -> -distance).toArray());
        IndexSort.sort(places, Arrays.stream(ranks).asDoubleStream().toArray());
        return Arrays.stream(places).map(place -> survivors[place]).toArray();
    }

    private static void addCrowding(int[] front, double[][] columns, double[] crowding) {
        int last = front.length - 1;
        for (double[] values : columns) {
            int[] order = front.clone();
            IndexSort.sort(order, values);
            crowding[order[0]] = Double.POSITIVE_INFINITY;
            crowding[order[last]] = Double.POSITIVE_INFINITY;
            double range = values[order[last]] - values[order[0]];
            for (int i = 1; range > 0 && i < last; i++) {
                crowding[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / range;
            }
        }
    }
}
