package paretoscope.core;

import java.util.Arrays;

/** The variables in [from, to), which hold each whole number from the lowest on once. */
public record Permutation(int from, int to, int lowest) {
    public int size() {
        return to - from;
    }

    /** Which of the things in the order a variable holds, from 0. */
    public int itemAt(double[] point, int variable) {
        return (int) point[variable] - lowest;
    }

    void shuffle(double[] point, RandomStream random) {
        int[] order = random.sample(IndexSort.identity(size()), size());
        for (int i = 0; i < order.length; i++) {
            point[from + i] = lowest + order[i];
        }
    }

    public boolean holdsIn(double[] point) {
        boolean[] seen = new boolean[size()];
        for (int v = from; v < to; v++) {
            int item = itemAt(point, v);
            if (item < 0 || item >= seen.length || seen[item] || item + lowest != point[v]) {
                return false;
            }
            seen[item] = true;
        }
        return true;
    }

    /** Replaces numbers that are no permutation by their ranks, for operators that know only arithmetic. */
    void rank(double[] point) {
        if (!holdsIn(point)) {
            int[] order = IndexSort.ascending(Arrays.copyOfRange(point, from, to));
            for (int rank = 0; rank < order.length; rank++) {
                point[from + order[rank]] = lowest + rank;
            }
        }
    }

    /** For each item, the one after it, where the last is followed by the first. */
    public int[] successorsIn(double[] point) {
        int[] next = new int[size()];
        for (int v = from; v < to; v++) {
            next[itemAt(point, v)] = itemAt(point, v + 1 < to ? v + 1 : from);
        }
        return next;
    }

    /** Adds, for the members in [first, end), how many of their edges the target lacks. Both are given as successors. */
    void addEdgeDistances(double[][] columns, double[] target, double[] sums, int first, int end) {
        double[] previous = new double[size()];
        for (int item = 0; item < previous.length; item++) {
            previous[(int) target[from + item]] = item;
        }
        for (int item = 0; item < previous.length; item++) {
            double[] column = columns[from + item];
            double after = target[from + item];
            double before = previous[item];
            for (int i = first; i < end; i++) {
                sums[i] += column[i] == after || column[i] == before ? 0 : 1;
            }
        }
    }
}
