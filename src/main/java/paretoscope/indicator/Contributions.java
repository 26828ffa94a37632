package paretoscope.indicator;

import java.util.Arrays;
import paretoscope.core.IndexSort;
import paretoscope.core.SlotColumns;

/**
 * Exact hypervolume contributions of a changing set of points, none of which dominates another.
 *
 * <p>A change touches only the points that share some volume with the changed point alone. Their contributions are
 * worked out again when asked for. A removal can only raise them, so until then the old value is a lower bound, which
 * spares most of the work of finding the least.
 */
public final class Contributions {
    private static final int NONE = -1;

    /** Counts an objective in which a point is worse. The bits below it add up those objectives' numbers. */
    private static final int ONE_WORSE = 1 << 16;

    private final double[][] points;

    private final SlotColumns members;
    private double[] reference;
    private final double[] lowerBounds;
    private final boolean[] exact;
    private boolean anyKnown;

    /** What was known before the newest point came, which holds again if that point is the next to go. */
    private final double[] boundsBefore;

    private final boolean[] exactBefore;
    private int newest = NONE;

    private final double[] corner;
    private final int[] worse;
    private final int[] everyPlace;
    private final int[] near;
    private final double[][] nearPoints;
    private final BoxUnion volumes;

    public Contributions(int slots, double[] reference) {
        this.reference = reference;
        points = new double[slots][];
        members = new SlotColumns(slots, reference.length);
        lowerBounds = new double[slots];
        exact = new boolean[slots];
        boundsBefore = new double[slots];
        exactBefore = new boolean[slots];
        corner = new double[reference.length];

        worse = new int[slots];
        everyPlace = IndexSort.identity(slots);
        near = new int[slots];
        nearPoints = new double[slots][];
        volumes = new BoxUnion(reference.length);
    }

    /** It must be worse in every objective than all the points, those about to be added included. */
    public void setReference(double[] other) {
        if (!Arrays.equals(reference, other)) {
            reference = other;
            Arrays.fill(lowerBounds, 0);
            Arrays.fill(exact, false);
            anyKnown = false;
            newest = NONE;
        }
    }

    public void add(int slot, double[] point) {
        points[slot] = point;
        members.add(slot, point);
        newest = anyKnown ? slot : NONE;
        if (anyKnown) {
            System.arraycopy(lowerBounds, 0, boundsBefore, 0, exact.length);
            System.arraycopy(exact, 0, exactBefore, 0, exact.length);
            unsettleNeighbours(slot, true);
        }
        lowerBounds[slot] = 0;
        exact[slot] = false;
    }

    public void remove(int slot) {
        if (slot == newest) {
            for (int i = 0; i < members.count(); i++) {
                // Anything learnt since is a lower bound too.
                lowerBounds[members.slotAt(i)] =
                        Math.max(lowerBounds[members.slotAt(i)], boundsBefore[members.slotAt(i)]);
            }
            System.arraycopy(exactBefore, 0, exact, 0, exact.length);
        } else if (anyKnown) {
            unsettleNeighbours(slot, false);
        }
        newest = NONE;
        members.remove(slot);
    }

    /** The slot that contributes least. */
    public int least() {
        while (true) {
            int least = members.slotAt(0);
            double lowest = lowerBounds[least];
            for (int i = 1; i < members.count() && lowest > 0; i++) {
                if (lowerBounds[members.slotAt(i)] < lowest) {
                    least = members.slotAt(i);
                    lowest = lowerBounds[least];
                }
            }
            if (exact[least]) {
                return least;
            }
            of(least);
        }
    }

    /** The volume that the slot's point dominates alone. */
    public double of(int slot) {
        if (!exact[slot]) {
            int inside = gather(slot, false);
            double box = 1;
            for (int m = 0; m < corner.length; m++) {
                box *= corner[m] - points[slot][m];
            }
            lowerBounds[slot] = box == 0 ? 0 : Math.max(0, box - volumes.of(nearPoints, inside, points[slot], corner));
            exact[slot] = true;
            anyKnown = true;
        }
        return lowerBounds[slot];
    }

    /**
     * Finds the corner of the box that holds a point's own volume, which those worse in one objective alone cut off,
     * and lists the points that reach into that box or, on request, touch it. Measuring within the box keeps a distant
     * reference point from drowning small contributions in rounding error.
     */
    private int gather(int slot, boolean touching) {
        findCorner(slot);
        int found = members.count();
        for (int m = 0; m < corner.length; m++) {
            found = keepBelow(
                    m == 0 ? everyPlace : near,
                    found,
                    members.columns()[m],
                    touching ? Math.nextUp(corner[m]) : corner[m]);
        }
        int others = 0;
        for (int i = 0; i < found; i++) {
            int other = members.slotAt(near[i]);
            if (other != slot) {
                near[others] = other;
                nearPoints[others++] = points[other];
            }
        }
        return others;
    }

    private void findCorner(int slot) {
        Arrays.fill(worse, 0, members.count(), 0);
        for (int m = 0; m < corner.length; m++) {
            double[] column = members.columns()[m];
            double own = points[slot][m] + 0.0;
            int mark = ONE_WORSE + m;
            for (int place = 0; place < members.count(); place++) {
                worse[place] += oneIfLess(own, column[place]) * mark;
            }
        }
        System.arraycopy(reference, 0, corner, 0, corner.length);
        int found = 0;
        for (int place = 0; place < members.count(); place++) {
            near[found] = place;
            found += (worse[place] - 2 * ONE_WORSE) >>> 31;
        }
        for (int i = 0; i < found; i++) {
            int place = near[i];
            if (members.slotAt(place) != slot) {
                int where = worse[place] & (ONE_WORSE - 1);
                double value = members.columns()[where][place];
                corner[where] = value < corner[where] ? value : corner[where];
            }
        }
    }

    /** Lists in {@link #near} those of the first so many places that lie below a limit, and returns their number. */
    private int keepBelow(int[] places, int count, double[] column, double limit) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int place = places[i];
            near[kept] = place;
            kept += oneIfLess(column[place], limit);
        }
        return kept;
    }

    /** Without a branch, which would be mispredicted half the time. The first value must not be −0.0. */
    private static int oneIfLess(double value, double other) {
        return (int) (Double.doubleToRawLongBits(value - other) >>> 63);
    }

    private void unsettleNeighbours(int slot, boolean shrinks) {
        int found = gather(slot, true);
        for (int i = 0; i < found; i++) {
            if (sharesAlone(points[slot], i, found)) {
                exact[near[i]] = false;
                lowerBounds[near[i]] = shrinks ? 0 : lowerBounds[near[i]];
            }
        }
    }

    /** Whether no third point dominates all that a point and one near it both dominate. */
    private boolean sharesAlone(double[] point, int neighbour, int found) {
        for (int third = 0; third < found; third++) {
            boolean covers = third != neighbour;
            for (int m = 0; covers && m < point.length; m++) {
                covers = nearPoints[third][m] <= point[m] || nearPoints[third][m] <= nearPoints[neighbour][m];
            }
            if (covers) {
                return false;
            }
        }
        return true;
    }
}
