package paretoscope.algorithm.crowding;

import java.util.Arrays;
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
        Dominance dominance = new Dominance(pool, columns);
        List<int[]> fronts = dominance.fronts(IndexSort.identity(pool.size()), count);
        int[] ranks = new int[pool.size()];
        Arrays.fill(ranks, fronts.size());
        int[] starts = new int[fronts.size() + 1];
        for (int rank = 0; rank < fronts.size(); rank++) {
            starts[rank + 1] = starts[rank] + fronts.get(rank).length;
            for (int member : fronts.get(rank)) {
                ranks[member] = rank;
            }
        }
        double[] crowding = new double[pool.size()];
        for (int m = 0; m < columns.length; m++) {
            int[] order = frontByFront(dominance.orderBy(m), ranks, starts.clone());
            for (int rank = 0; rank < fronts.size(); rank++) {
                addCrowding(order, starts[rank], starts[rank + 1], columns[m], crowding);
            }
        }
        return inPoolOrder(taken(fronts, count, crowding, tracer), count, ranks, crowding);
    }

    /** The same order within each front, which spares sorting the fronts again. */
    private static int[] frontByFront(int[] order, int[] ranks, int[] starts) {
        int[] grouped = new int[order.length];
        for (int member : order) {
            grouped[starts[ranks[member]]++] = member;
        }
        return grouped;
    }

    /** One objective's share, for the front in [from, to) of that objective's order. */
    private static void addCrowding(int[] order, int from, int to, double[] values, double[] crowding) {
        for (int first = from, i = from + 1; i <= to; i++) {
            if (i == to || values[order[i]] != values[order[first]]) {
                if (i - first > 1) {
                    Arrays.sort(order, first, i);
                }
                first = i;
            }
        }
        crowding[order[from]] = Double.POSITIVE_INFINITY;
        crowding[order[to - 1]] = Double.POSITIVE_INFINITY;
        double range = values[order[to - 1]] - values[order[from]];
        for (int i = from + 1; range > 0 && i < to - 1; i++) {
            crowding[order[i]] += (values[order[i + 1]] - values[order[i - 1]]) / range;
        }
    }

    /** For each member of the pool, 1 if it survives. */
    private static int[] taken(List<int[]> fronts, int count, double[] crowding, Tracer tracer) {
        int[] taken = new int[crowding.length];
        int room = count;
        for (int rank = 0; rank < fronts.size(); rank++) {
            int[] front = fronts.get(rank);
            if (front.length > room) {
                IndexSort.sort(front, negated(crowding));
            }
            int fitting = Math.min(front.length, room);
            if (tracer.isOn()) {
                double[] distances = Arrays.stream(front)
                        .mapToDouble(member -> crowding[member])
                        .toArray();
                tracer.record(new FrontTaken(rank, front, distances, fitting));
            }
            for (int i = 0; i < fitting; i++) {
                taken[front[i]] = 1;
            }
            room -= fitting;
        }
        return taken;
    }

    private static CrowdedSelection inPoolOrder(int[] taken, int count, int[] ranks, double[] crowding) {
        CrowdedSelection selection = new CrowdedSelection(new int[count], new int[count], new double[count]);
        // Each member is written, and kept only by moving on, since a branch here is hard to guess.
        for (int member = 0, place = 0; place < count; place += taken[member++]) {
            selection.survivors[place] = member;
            selection.ranks[place] = ranks[member];
            selection.crowding[place] = crowding[member];
        }
        return selection;
    }

    private static double[] negated(double[] values) {
        double[] negated = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            negated[i] = -values[i];
        }
        return negated;
    }

    /** The survivors by front, and within a front from the least crowded. */
    public int[] bestFirst() {
        int[] places = IndexSort.ascending(negated(crowding));
        IndexSort.sort(places, Arrays.stream(ranks).asDoubleStream().toArray());
        return Arrays.stream(places).map(place -> survivors[place]).toArray();
    }
}
