package paretoscope.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Who dominates whom in a pool, feasibility first. Equal points do not dominate each other.
 *
 * <p>Each member's dominators are a bit set, built from one sort for each objective. Asking whether anyone in a group
 * dominates a member then takes a few word operations.
 */
public final class Dominance {
    private final int size;
    private final int words;
    private final long[] dominators;

    public Dominance(Population pool) {
        size = pool.size();
        words = (size + 63) >>> 6;
        dominators = new long[size * words];
        Arrays.fill(dominators, -1L);
        double[][] columns = pool.objectiveColumns();
        int[] order = IndexSort.identity(size);
        for (int m = columns.length - 1; m > 0; m--) {
            IndexSort.sort(order, columns[m]);
            keepNoWorse(order, columns[m]);
        }
        // The stable sorts above make this last order lexicographic.
        IndexSort.sort(order, columns[0]);
        keepEarlierAndDifferent(order, pool);
        putFeasibilityFirst(pool.violations());
    }

    private void keepNoWorse(int[] order, double[] values) {
        Group noWorse = new Group();
        int added = 0;
        for (int member : order) {
            for (; added < size && values[order[added]] <= values[member]; added++) {
                noWorse.add(order[added]);
            }
            restrict(member, noWorse);
        }
    }

    private void keepEarlierAndDifferent(int[] order, Population pool) {
        Group earlier = new Group();
        int added = 0;
        for (int place = 0; place < size; place++) {
            if (!Points.covers(
                    pool.get(order[place]).objectives(), pool.get(order[added]).objectives())) {
                for (; added < place; added++) {
                    earlier.add(order[added]);
                }
            }
            restrict(order[place], earlier);
        }
    }

    private void putFeasibilityFirst(double[] violations) {
        int[] order = IndexSort.ascending(violations);
        if (violations[order[size - 1]] <= 0) {
            return;
        }
        Group lessViolating = new Group();
        Group feasible = new Group();
        for (int member = 0; member < size && violations[order[member]] <= 0; member++) {
            feasible.add(order[member]);
        }
        int added = 0;
        for (int member : order) {
            for (; violations[order[added]] < violations[member]; added++) {
                lessViolating.add(order[added]);
            }
            if (violations[member] > 0) {
                System.arraycopy(lessViolating.bits, 0, dominators, member * words, words);
            } else {
                restrict(member, feasible);
            }
        }
    }

    private void restrict(int member, Group allowed) {
        for (int word = 0; word < words; word++) {
            dominators[member * words + word] &= allowed.bits[word];
        }
    }

    /** A new group that holds the whole pool. */
    public Group everyone() {
        return groupOf(IndexSort.identity(size));
    }

    private Group groupOf(int[] members) {
        Group group = new Group();
        for (int member : members) {
            group.add(member);
        }
        return group;
    }

    /** The members that nobody dominates, in pool order. */
    public int[] nondominated() {
        Group all = everyone();
        return IntStream.range(0, size).filter(member -> !all.dominates(member)).toArray();
    }

    /** Sorts some members into fronts among themselves, best first, until the fronts hold at least the wanted count. */
    public List<int[]> fronts(int[] members, int wanted) {
        List<int[]> fronts = new ArrayList<>();
        Group unsorted = groupOf(members);
        int[] waiting = members.clone();
        int[] front = new int[members.length];
        int waitingCount = members.length;
        while (members.length - waitingCount < wanted) {
            int frontSize = 0;
            for (int i = 0; i < waitingCount; i++) {
                int member = waiting[i];
                if (unsorted.dominates(member)) {
                    waiting[i - frontSize] = member;
                } else {
                    front[frontSize++] = member;
                }
            }
            for (int i = 0; i < frontSize; i++) {
                unsorted.remove(front[i]);
            }
            waitingCount -= frontSize;
            fronts.add(Arrays.copyOf(front, frontSize));
        }
        return fronts;
    }

    /** The front of each given member among the given members, counted from 0. */
    public int[] ranks(int[] members) {
        int[] rankInPool = new int[size];
        List<int[]> fronts = fronts(members, members.length);
        for (int rank = 0; rank < fronts.size(); rank++) {
            for (int member : fronts.get(rank)) {
                rankInPool[member] = rank;
            }
        }
        int[] ranks = new int[members.length];
        Arrays.setAll(ranks, i -> rankInPool[members[i]]);
        return ranks;
    }

    /** A changeable set of the pool's members. */
    public final class Group {
        private final long[] bits = new long[words];

        private Group() {}

        private void add(int member) {
            bits[member >>> 6] |= 1L << member;
        }

        public void remove(int member) {
            bits[member >>> 6] &= ~(1L << member);
        }

        public boolean contains(int member) {
            return (bits[member >>> 6] & (1L << member)) != 0;
        }

        /** Whether anyone in this group dominates the member. */
        public boolean dominates(int member) {
            for (int word = 0; word < bits.length; word++) {
                if ((dominators[member * words + word] & bits[word]) != 0) {
                    return true;
                }
            }
            return false;
        }
    }
}
