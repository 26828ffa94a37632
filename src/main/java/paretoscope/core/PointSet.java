package paretoscope.core;

import java.util.Arrays;

/** Finds the copies among a known number of points. A point's array must not be written once it is in. */
public final class PointSet {
    private final double[][] points;
    private final int[] hashes;
    /** For each slot, a point's number counted from 1, or 0. */
    private final int[] slots;

    private int count;

    public PointSet(int most) {
        points = new double[most][];
        hashes = new int[most];
        slots = new int[4 * Integer.highestOneBit(most + 1)];
    }

    public static int distinctIn(Population population) {
        PointSet seen = new PointSet(population.size());
        return (int) population.members().stream()
                .filter(member -> seen.add(member.variables()))
                .count();
    }

    /** Returns whether it is new. */
    public boolean add(double[] point) {
        return numberOf(point) < 0;
    }

    /** The number of the equal point, counted from 0 in the order of adding. With none it is −1, and the point is added. */
    public int numberOf(double[] point) {
        int hash = hashOf(point);
        int slot = hash & (slots.length - 1);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int other = slots[slot] - 1;
            if (hashes[other] == hash && Arrays.equals(points[other], point)) {
                return other;
            }
        }
        points[count] = point;
        hashes[count] = hash;
        slots[slot] = ++count;
        return -1;
    }

    /** The rotations spread the few bits in which whole numbers differ. Two sums keep the processor busier than one. */
    private static int hashOf(double[] point) {
        long even = point.length % 2 == 0 ? 0 : Double.doubleToRawLongBits(point[point.length - 1]);
        long odd = 0;
        for (int v = 1; v < point.length; v += 2) {
            even = Long.rotateLeft(even, 7) + Double.doubleToRawLongBits(point[v - 1]);
            odd = Long.rotateLeft(odd, 11) + Double.doubleToRawLongBits(point[v]);
        }
        long mixed = (even ^ (even >>> 32)) * 0x9E3779B97F4A7C15L + (odd ^ (odd >>> 32)) * 0xC2B2AE3D27D4EB4FL;
        return (int) (mixed >>> 32);
    }
}
