package paretoscope.core;

import java.util.Arrays;

/** The front of each slot, kept up to date as single members come and go. */
public final class IncrementalFronts {
    private static final int WITHDRAWN = -1;
    private static final double BEYOND = 2 * Limits.MAGNITUDE;

    private final Solution[] slots;
    private final int[] ranks;

    /** How many members each front has. */
    private final int[] counts;

    private final int[] beaten;
    private final int[] pushed;
    private int lastRank;

    /** The slots' objectives as [objective][slot]. An infeasible member has {@link #BEYOND} in all. */
    private final double[][] columns;

    private final double[] gaps;
    private final double[] sizes;

    /** The slots are shared with the caller. All but the last hold the given population. */
    public IncrementalFronts(Solution[] slots, Population population) {
        this.slots = slots;
        ranks = Arrays.copyOf(new Dominance(population).ranks(IndexSort.identity(population.size())), slots.length);
        ranks[population.size()] = WITHDRAWN;
        counts = new int[slots.length + 1];
        beaten = new int[slots.length];
        pushed = new int[slots.length];
        columns = new double[slots[0].objectives().length][slots.length];
        gaps = new double[slots.length];
        sizes = new double[slots.length];
        for (int slot = 0; slot < population.size(); slot++) {
            store(slot);
            counts[ranks[slot]]++;
            lastRank = Math.max(lastRank, ranks[slot]);
        }
    }

    private void store(int slot) {
        for (int m = 0; m < columns.length; m++) {
            columns[m][slot] = slots[slot].isFeasible() ? slots[slot].objectives()[m] : BEYOND;
        }
    }

    /** Sums each member's gaps to the one in a slot, and their sizes. Where one dominates the other, the two sums are equally large. */
    private void sumGapsTo(int slot) {
        double[] first = columns[0];
        double[] second = columns[1];
        double firstValue = first[slot];
        double secondValue = second[slot];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = (first[i] - firstValue) + (second[i] - secondValue);
            sizes[i] = Math.abs(first[i] - firstValue) + Math.abs(second[i] - secondValue);
        }
        for (int m = 2; m < columns.length; m++) {
            double[] column = columns[m];
            double value = column[slot];
            for (int i = 0; i < column.length; i++) {
                double gap = column[i] - value;
                gaps[i] += gap;
                sizes[i] += Math.abs(gap);
            }
        }
        // It need not be compared with itself.
        sizes[slot] = 1;
    }

    /** Ranks a slot's new member. The one that it replaces must have been withdrawn. */
    public void rankNewcomer(int slot) {
        Solution newcomer = slots[slot];
        int rank = 0;
        int beatenCount = 0;
        store(slot);
        sumGapsTo(slot);
        for (int i = nextComparable(0); i < slots.length; i = nextComparable(i + 1)) {
            int relation = newcomer.compareDominance(slots[i]);
            if (relation > 0) {
                rank = Math.max(rank, ranks[i] + 1);
            } else if (relation < 0) {
                beaten[beatenCount++] = i;
            }
        }
        ranks[slot] = rank;
        counts[rank]++;
        pushDown(slot, beatenCount);
        lastRank++;
        while (counts[lastRank] == 0) {
            lastRank--;
        }
    }

    private int nextComparable(int from) {
        int slot = from;
        while (slot < gaps.length && Math.abs(gaps[slot]) < sizes[slot]) {
            slot++;
        }
        return slot;
    }

    private void move(int slot, int rank) {
        counts[ranks[slot]]--;
        counts[rank]++;
        ranks[slot] = rank;
    }

    /** Those who arrive in a front push the members that they dominate into the next, and so on. */
    private void pushDown(int newcomer, int beatenCount) {
        pushed[0] = newcomer;
        int from = 0;
        int to = 1;
        int waiting = beatenCount;
        for (int rank = ranks[newcomer]; from < to; rank++) {
            int end = to;
            for (int i = waiting - 1; i >= 0; i--) {
                int member = beaten[i];
                if (ranks[member] == rank && isDominatedByPushed(member, from, to)) {
                    move(member, rank + 1);
                    pushed[end++] = member;
                    beaten[i] = beaten[--waiting];
                }
            }
            from = to;
            to = end;
        }
    }

    /** Lifts the members that only the one in this slot held down. Nobody depends on a member of the last front. */
    public void withdraw(int slot) {
        pushed[0] = slot;
        int from = 0;
        int to = 1;
        int rank = ranks[slot];
        ranks[slot] = WITHDRAWN;
        counts[rank]--;
        for (; from < to && rank < lastRank; rank++) {
            int[] staying = front(rank);
            int end = to;
            for (int member : front(rank + 1)) {
                if (isDominatedByPushed(member, from, to)
                        && Arrays.stream(staying).noneMatch(other -> slots[other].dominates(slots[member]))) {
                    move(member, rank);
                    pushed[end++] = member;
                }
            }
            from = to;
            to = end;
        }
    }

    private boolean isDominatedByPushed(int member, int from, int to) {
        for (int i = from; i < to; i++) {
            if (slots[pushed[i]].dominates(slots[member])) {
                return true;
            }
        }
        return false;
    }

    public int rank(int slot) {
        return ranks[slot];
    }

    public int lastRank() {
        return lastRank;
    }

    /** Its slots, ascending. */
    public int[] front(int rank) {
        int[] members = new int[counts[rank]];
        for (int slot = 0, count = 0; count < members.length; slot++) {
            if (ranks[slot] == rank) {
                members[count++] = slot;
            }
        }
        return members;
    }
}
