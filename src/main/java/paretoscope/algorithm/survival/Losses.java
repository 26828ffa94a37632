package paretoscope.algorithm.survival;

import java.util.BitSet;
import java.util.stream.IntStream;
import paretoscope.core.Points;
import paretoscope.core.SlotColumns;

/**
 * For an indicator that sums, over some targets, the cost of each target's best member: what it would lose without each
 * member. R2 and IGD are of this kind. Only each target's best and second best member are kept.
 */
public final class Losses {
    /** Writes the costs between one vector and the first so many in some columns. Either side may be the targets. */
    @FunctionalInterface
    public interface Costs {
        void write(double[][] columns, int count, double[] vector, double[] costs);
    }

    private static final int NOBODY = -1;

    private final Costs costs;
    private final double[][] targets;
    private final double[][] targetColumns;
    private final SlotColumns members;
    private final Leaders leaders;

    /** The targets whose two best are unknown. */
    private final BitSet stale = new BitSet();

    /** The slot last added, for as long as nothing else has changed. Most newcomers leave again at once. */
    private int newcomer = NOBODY;

    /** The targets that the newcomer has entered, with the slot and the cost that it has pushed out of each. */
    private final int[] entered;

    private int enteredCount;
    private final int[] displaced;
    private final double[] displacedCosts;

    /** Among the members, those who led the target last searched. */
    private int bestPlace;

    private int secondPlace;

    private final double[] scratch;

    public Losses(double[][] targets, int slots, Costs costs) {
        this.costs = costs;
        this.targets = targets;
        targetColumns = Points.transpose(targets);
        members = new SlotColumns(slots, targetColumns.length);
        leaders = new Leaders(targets.length, slots);
        entered = new int[targets.length];
        displaced = new int[targets.length];
        displacedCosts = new double[targets.length];
        scratch = new double[Math.max(slots, targets.length)];
        stale.set(0, targets.length);
    }

    public void add(int slot, double[] point) {
        newcomer = NOBODY;
        // With fewer than two members, every target is stale.
        if (stale.nextClearBit(0) < targets.length) {
            refresh();
            enter(slot, point);
        }
        members.add(slot, point);
    }

    private void enter(int slot, double[] point) {
        newcomer = slot;
        costs.write(targetColumns, targets.length, point, scratch);
        enteredCount = leaders.beatenBy(scratch, entered);
        for (int i = 0; i < enteredCount; i++) {
            int target = entered[i];
            displaced[i] = leaders.second(target);
            displacedCosts[i] = leaders.secondCost(target);
            if (scratch[target] < leaders.bestCost(target)) {
                leaders.set(target, slot, scratch[target], leaders.best(target), leaders.bestCost(target));
            } else {
                leaders.set(target, leaders.best(target), leaders.bestCost(target), slot, scratch[target]);
            }
        }
    }

    public void remove(int slot) {
        members.remove(slot);
        if (slot == newcomer) {
            withdrawNewcomer();
        } else {
            leaders.addLedBy(slot, stale);
        }
        newcomer = NOBODY;
    }

    private void withdrawNewcomer() {
        for (int i = 0; i < enteredCount; i++) {
            int target = entered[i];
            if (leaders.best(target) == newcomer) {
                leaders.set(
                        target, leaders.second(target), leaders.secondCost(target), displaced[i], displacedCosts[i]);
            } else {
                leaders.set(target, leaders.best(target), leaders.bestCost(target), displaced[i], displacedCosts[i]);
            }
        }
    }

    /** For each slot, until the next call. There must be at least two members. */
    public double[] bySlot() {
        refresh();
        return leaders.margins();
    }

    private void refresh() {
        for (int target = stale.nextSetBit(0); target >= 0; target = stale.nextSetBit(target + 1)) {
            findLeaders(target);
        }
        stale.clear();
    }

    private void findLeaders(int target) {
        int count = members.count();
        costs.write(members.columns(), count, targets[target], scratch);
        // Any two members bound the second cost, and those who led the target before usually leave few others.
        double bound = Math.max(bestPlace, secondPlace) < count && bestPlace != secondPlace
                ? Math.max(scratch[bestPlace], scratch[secondPlace])
                : Double.POSITIVE_INFINITY;
        double bestCost = Double.POSITIVE_INFINITY;
        double secondCost = Double.POSITIVE_INFINITY;
        for (int place = nextWithin(bound, 0, count); place < count; place = nextWithin(bound, place + 1, count)) {
            double cost = scratch[place];
            if (cost < secondCost) {
                boolean leads = cost < bestCost;
                secondPlace = leads ? bestPlace : place;
                secondCost = leads ? bestCost : cost;
                bestPlace = leads ? place : bestPlace;
                bestCost = leads ? cost : bestCost;
                bound = secondCost < bound ? secondCost : bound;
            }
        }
        leaders.set(target, members.slotAt(bestPlace), bestCost, members.slotAt(secondPlace), secondCost);
    }

    private int nextWithin(double bound, int from, int count) {
        int place = from;
        while (place < count && scratch[place] > bound) {
            place++;
        }
        return place;
    }

    /** The targets whose best member is in a slot, as of {@link #bySlot}. */
    public int[] targetsOf(int slot) {
        return IntStream.range(0, targets.length)
                .filter(target -> leaders.best(target) == slot)
                .toArray();
    }
}
