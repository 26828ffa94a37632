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
    private final int[][] orders;

    public Dominance(Population pool) {
        this(pool, pool.objectiveColumns());
    }

    /** For a caller that has the pool's columns already. */
    public Dominance(Population pool, double[][] columns) {
        size = pool.size();
        words = (size + 63) >>> 6;
        dominators = new long[size * words];
        orders = new int[columns.length][];
        for (int m = columns.length - 1; m >= 0; m--) {
            orders[m] = m == columns.length - 1 ? IndexSort.identity(size) : orders[m + 1].clone();
            IndexSort.sort(orders[m], columns[m]);
        }
        Cores.splitIfMany(size, (from, to) -> {
            // The stable sorts above make the last order lexicographic.
            startWithEarlierAndDifferent(orders[0], columns, from, to);
            for (int m = 1; m < columns.length; m++) {
                keepNoWorse(orders[m], columns[m], from, to);
            }
        });
        if (pool.feasible().size() < size) {
            putFeasibilityFirst(pool.violations());
        }
    }

    /** For the members in [from, to). */
    private void startWithEarlierAndDifferent(int[] order, double[][] columns, int from, int to) {
        long[] earlier = new long[words];
        int added = 0;
        for (int place = 0; place < size; place++) {
            int member = order[place];
            if (differ(columns, member, order[added])) {
                for (; added < place; added++) {
                    add(earlier, order[added]);
                }
            }
            if (member >= from && member < to) {
                System.arraycopy(earlier, 0, dominators, member * words, words);
            }
        }
    }

    private static boolean differ(double[][] columns, int one, int other) {
        for (double[] column : columns) {
            if (column[one] != column[other]) {
                return true;
            }
        }
        return false;
    }

    private void keepNoWorse(int[] order, double[] values, int from, int to) {
        long[] noWorse = new long[words];
        int added = 0;
        for (int member : order) {
            for (; added < size && values[order[added]] <= values[member]; added++) {
                add(noWorse, order[added]);
            }
            if (member >= from && member < to) {
                restrict(member, noWorse);
            }
        }
    }

    private void putFeasibilityFirst(double[] violations) {
        int[] order = IndexSort.ascending(violations);
        long[] lessViolating = new long[words];
        long[] feasible = new long[words];
        for (int place = 0; place < order.length && violations[order[place]] <= 0; place++) {
            add(feasible, order[place]);
        }
        int added = 0;
        for (int member : order) {
            for (; violations[order[added]] < violations[member]; added++) {
                add(lessViolating, order[added]);
            }
            if (violations[member] > 0) {
                System.arraycopy(lessViolating, 0, dominators, member * words, words);
            } else {
                restrict(member, feasible);
            }
        }
    }

    private static void add(long[] bits, int member) {
        bits[member >>> 6] |= 1L << member;
    }

    private void restrict(int member, long[] allowed) {
        for (int word = 0; word < words; word++) {
            dominators[member * words + word] &= allowed[word];
        }
    }

    /** The pool from the least value of an objective up, with ties in no particular order. It must not be written. */
    public int[] orderBy(int objective) {
        return orders[objective];
    }

    /** A new group that holds the whole pool. */
    public Group everyone() {
        return groupOf(IndexSort.identity(size));
    }

    private Group groupOf(int[] members) {
        Group group = new Group();
        for (int member : members) {
            add(group.bits, member);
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
                // Written to both lists, and kept by one, since a branch here is hard to guess.
                waiting[i - frontSize] = member;
                front[frontSize] = member;
                frontSize += unsorted.dominates(member) ? 0 : 1;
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

    /** A set of the pool's members, which can only shrink. */
    public final class Group {
        private final long[] bits = new long[words];

        /** For each member, the word before which none of its dominators is left. */
        private final int[] searched = new int[size];

        private Group() {}

        public void remove(int member) {
            bits[member >>> 6] &= ~(1L << member);
        }

        public boolean contains(int member) {
            return (bits[member >>> 6] & (1L << member)) != 0;
        }

        /** Whether anyone in this group dominates the member. */
        public boolean dominates(int member) {
            int word = searched[member];
            while (word < bits.length && (dominators[member * words + word] & bits[word]) == 0) {
                word++;
            }
            searched[member] = word;
            return word < bits.length;
        }

        /** The first in this group who dominates the member, or −1. */
        public int dominatorOf(int member) {
            if (!dominates(member)) {
                return -1;
            }
            int word = searched[member];
            return word * Long.SIZE + Long.numberOfTrailingZeros(dominators[member * words + word] & bits[word]);
        }
    }
}
