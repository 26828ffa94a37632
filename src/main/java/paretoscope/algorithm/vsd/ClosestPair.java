package paretoscope.algorithm.vsd;

import java.util.Arrays;
import java.util.BitSet;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.diversity.Filter;
import paretoscope.algorithm.diversity.FilterDecision;
import paretoscope.algorithm.survival.Slots;
import paretoscope.core.Columns;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.State;
import paretoscope.core.VariableSpace;

/**
 * The radius in a steady-state loop, where one member must leave: if the two closest members are nearer than D, it is
 * the one in the later front, or else the newer. Each member's nearest neighbour is kept from step to step.
 */
final class ClosestPair implements Filter.Watch {
    private final Slots slots;
    private final VariableSpace space;
    private final double radius;
    private final Tracer tracer;
    private final double[][] columns;

    /** The id of the member whose variables each slot's column holds. */
    private final long[] held;

    private final int[] nearest;
    private final double[] squares;
    private final double[] scratch;
    private int removed;

    ClosestPair(Slots slots, VariableSpace space, double radius, Tracer tracer) {
        this.slots = slots;
        this.space = space;
        this.radius = radius;
        this.tracer = tracer;
        int size = radius > 0 ? slots.all().length : 0;
        columns = new double[space.size()][size];
        held = new long[size];
        Arrays.fill(held, -1);
        nearest = new int[size];
        squares = new double[size];
        scratch = new double[size];
    }

    @Override
    public int leaver() {
        if (radius == 0) {
            return Filter.NOBODY;
        }
        refresh();
        Solution[] all = slots.all();
        int one = Columns.indexOfLeast(squares);
        int other = nearest[one];
        int lead = slots.rank(one) - slots.rank(other);
        int worse = lead > 0 || (lead == 0 && all[one].id() > all[other].id()) ? one : other;
        double distance = Math.sqrt(squares[one]);
        // Feasibility comes before diversity.
        if (distance >= radius || all[worse].violation() < all[slots.front(slots.lastRank())[0]].violation()) {
            return Filter.NOBODY;
        }
        removed++;
        if (tracer.isOn()) {
            tracer.record(new FilterDecision.TooClose(all[worse], all[one + other - worse], distance, radius));
        }
        return worse;
    }

    private void refresh() {
        BitSet changed = new BitSet();
        for (int slot = 0; slot < held.length; slot++) {
            Solution member = slots.all()[slot];
            if (held[slot] != member.id()) {
                held[slot] = member.id();
                changed.set(slot);
                double[][] unit = space.unitColumns(Population.of(member));
                for (int v = 0; v < columns.length; v++) {
                    columns[v][slot] = unit[v][0];
                }
            }
        }
        for (int slot = 0; slot < held.length; slot++) {
            if (changed.get(slot) || changed.get(nearest[slot])) {
                rescan(slot);
            }
        }
    }

    /** A pair's distance need only be known to its newer member for the closest pair to be found. */
    private void rescan(int slot) {
        space.squaredDistances(columns, Columns.row(columns, slot), scratch, 0, scratch.length);
        scratch[slot] = Double.POSITIVE_INFINITY;
        nearest[slot] = Columns.indexOfLeast(scratch);
        squares[slot] = scratch[nearest[slot]];
    }

    @Override
    public State finish() {
        return new Radius(radius, removed, 0).toState();
    }
}
