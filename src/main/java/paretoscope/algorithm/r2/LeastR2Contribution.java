package paretoscope.algorithm.r2;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.survival.FrontChanges;
import paretoscope.algorithm.survival.LastFrontRemoval;
import paretoscope.algorithm.survival.Losses;
import paretoscope.algorithm.weights.Ideal;
import paretoscope.algorithm.weights.Scalarizing;
import paretoscope.algorithm.weights.Weights;
import paretoscope.core.Population;
import paretoscope.core.Solution;

/** R2-EMOA's choice: the member whose loss raises its front's R2 least, and the oldest on ties. */
final class LeastR2Contribution implements LastFrontRemoval.Criterion {
    /** The losses within one front, kept from step to step for as long as the ideal point stays. */
    private record Tracked(FrontChanges changes, Losses losses) {}

    private final double[][] weights;
    private final Ideal ideal;
    private final double[] units;
    private final Tracer tracer;

    /** By whether it is the first front, which changes little if it is kept apart. */
    private final Map<Boolean, Tracked> tracked = new HashMap<>();

    LeastR2Contribution(Weights weights, Ideal ideal, double[] units, Tracer tracer) {
        this.tracer = tracer;
        this.weights = weights.withZerosAs(Weights.TCHEBYCHEFF_ZERO);
        this.ideal = ideal;
        this.units = units;
    }

    @Override
    public void notice(Solution child) {
        if (ideal.offer(child)) {
            tracked.clear();
        }
    }

    @Override
    public int worstOf(Solution[] slots, int[] front, boolean whole) {
        Tracked own = tracked.computeIfAbsent(
                whole,
                unused -> new Tracked(
                        new FrontChanges(slots.length),
                        new Losses(weights, slots.length, Scalarizing::largestProducts)));
        own.changes()
                .follow(slots, front, own.losses()::remove, slot -> own.losses().add(slot, pointOf(slots[slot])));
        double[] losses = own.losses().bySlot();
        int worst = front[0];
        double least = losses[worst];
        for (int slot : front) {
            if (losses[slot] <= least && (losses[slot] < least || slots[slot].id() < slots[worst].id())) {
                worst = slot;
                least = losses[slot];
            }
        }
        if (tracer.isOn()) {
            tracer.record(new R2Scored(
                    Population.of(slots).select(front),
                    Arrays.stream(front)
                            .mapToDouble(slot -> losses[slot] / weights.length)
                            .toArray(),
                    slots[worst],
                    ideal.point(),
                    units,
                    weights,
                    own.losses().targetsOf(worst)));
        }
        return worst;
    }

    /** A plug-in that borrows this rule can hand it members that lie beyond the ideal point. */
    private double[] pointOf(Solution member) {
        double[] point = ideal.translate(member, units, new double[units.length]);
        for (int m = 0; m < point.length; m++) {
            point[m] = Math.max(0, point[m]);
        }
        return point;
    }
}
