package paretoscope.view.cube;

import java.util.Arrays;
import java.util.List;
import paretoscope.view.draw.Polyline;

/**
 * Joins polygons that turn the same way into one shape, by dropping each edge that two of them share. Translucent
 * facets drawn one by one would show their seams, and would swell a vector file. A turning cube has some 20,000 edges in
 * each picture, so they are kept in plain arrays. Corners and edges are numbered from 1, and 0 is none.
 */
final class Outline {
    /** Corners are told apart down to this part of a unit. */
    private static final double FINENESS = 256;

    private static final int FIRST_ROOM = 256;

    private int[] xs = new int[FIRST_ROOM];
    private int[] ys = new int[FIRST_ROOM];

    /** The corners by the hash of their places, at most half full. */
    private int[] table = new int[2 * FIRST_ROOM];

    /** The newest edge from each corner. As many lead to a corner as from it, so every walk comes home. */
    private int[] newest = new int[FIRST_ROOM];

    /** For each edge, where it leads, and the next older edge from the same corner. */
    private int[] ends = new int[FIRST_ROOM];

    private int[] older = new int[FIRST_ROOM];
    private int corners;
    private int edges;

    /** A corner's first two numbers are its place on the page. */
    void add(List<double[]> polygon) {
        if (polygon.size() < 3) {
            return;
        }
        int from = cornerOf(polygon.get(polygon.size() - 1));
        for (double[] point : polygon) {
            int to = cornerOf(point);
            if (to != from && !remove(to, from)) {
                connect(from, to);
            }
            from = to;
        }
    }

    private int cornerOf(double[] point) {
        if (corners + 1 == xs.length) {
            makeRoom();
        }
        int x = (int) Math.rint(point[0] * FINENESS);
        int y = (int) Math.rint(point[1] * FINENESS);
        int slot = slotOf(x, y);
        if (table[slot] == 0) {
            table[slot] = ++corners;
            xs[corners] = x;
            ys[corners] = y;
        }
        return table[slot];
    }

    private void makeRoom() {
        xs = Arrays.copyOf(xs, 2 * xs.length);
        ys = Arrays.copyOf(ys, xs.length);
        newest = Arrays.copyOf(newest, xs.length);
        table = new int[2 * xs.length];
        for (int corner = 1; corner <= corners; corner++) {
            table[slotOf(xs[corner], ys[corner])] = corner;
        }
    }

    /** That of the corner at a place, or else a free one. */
    private int slotOf(int x, int y) {
        int slot = ((x * 0x9E3779B1 + y * 0x85EBCA6B) >>> 12) & (table.length - 1);
        while (table[slot] != 0 && (xs[table[slot]] != x || ys[table[slot]] != y)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void connect(int from, int to) {
        if (++edges == ends.length) {
            ends = Arrays.copyOf(ends, 2 * edges);
            older = Arrays.copyOf(older, 2 * edges);
        }
        ends[edges] = to;
        older[edges] = newest[from];
        newest[from] = edges;
    }

    /** Returns whether there was such an edge. */
    private boolean remove(int from, int to) {
        for (int edge = newest[from]; edge != 0; edge = older[edge]) {
            if (ends[edge] == to) {
                ends[edge] = ends[newest[from]];
                newest[from] = older[newest[from]];
                return true;
            }
        }
        return false;
    }

    /** Loops that each end where they began. It uses the edges up. */
    Polyline build() {
        Polyline.Builder loops = new Polyline.Builder();
        for (int start = 1; start <= corners; start++) {
            if (newest[start] != 0) {
                int corner = start;
                loops.add(xs[corner] / FINENESS, ys[corner] / FINENESS);
                while (newest[corner] != 0) {
                    int edge = newest[corner];
                    newest[corner] = older[edge];
                    corner = ends[edge];
                    loops.add(xs[corner] / FINENESS, ys[corner] / FINENESS);
                }
                loops.add(Double.NaN, Double.NaN);
            }
        }
        return loops.build();
    }
}
