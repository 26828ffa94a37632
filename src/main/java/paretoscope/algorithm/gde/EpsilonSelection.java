package paretoscope.algorithm.gde;

import java.util.Arrays;
import paretoscope.algorithm.Tracer;
import paretoscope.core.RandomStream;

/**
 * Algorithm 1, lines 22–36: passes over the nondominated points with one more division each time, keeping what is
 * selected, until there are enough.
 *
 * @param divisions of the last pass, the same for every objective
 */
record EpsilonSelection(int[] selected, int divisions) {
    private static final int USUAL_PASSES = 200;
    private static final int NONE = -1;

    /** Without ousting, lines 32 and 33 are left out, and a box stays with the first point that came to it. */
    static EpsilonSelection select(double[][] points, int wanted, boolean ousting, RandomStream random, Tracer tracer) {
        // Duplicates could make the passes endless. A curve needs up to one pass for each member.
        int mostPasses = Math.max(USUAL_PASSES, wanted);
        int[] selected = new int[wanted];
        boolean[] isSelected = new boolean[points.length];
        int[] divisions = new int[points[0].length];
        int count = 0;
        for (int pass = 0; pass < mostPasses && count < wanted; pass++) {
            // Lines 24 and 25; the boxes are line 26.
            Arrays.fill(divisions, pass + 2);
            if (tracer.isOn()) {
                tracer.record(new GridDecision.Pass(divisions.clone(), ousting));
            }
            count = pass(new Boxes(points, divisions), selected, count, isSelected, ousting, tracer);
        }
        int[] filled = Boxes.fillAtRandom(Arrays.copyOf(selected, count), points.length, wanted, random);
        if (tracer.isOn() && count < wanted) {
            tracer.record(new GridDecision.ToppedUp(Arrays.copyOfRange(filled, count, wanted)));
        }
        return new EpsilonSelection(filled, divisions[0]);
    }

    /**
     * Lines 27–35. Line 30 scans all that are selected; here only those in the point's box are. As printed, a point
     * that loses its box would still be added by line 35, which defeats the grid, so any shared box sets the flag. A
     * point replaces only the first member that it beats, or it would be selected twice.
     */
    private static int pass(
            Boxes boxes, int[] selected, int selectedBefore, boolean[] isSelected, boolean ousting, Tracer tracer) {
        // For each box, a chain through the places in the selection that hold its members, in order.
        int[] firstPlace = new int[boxes.count()];
        int[] nextPlace = new int[selected.length];
        Arrays.fill(firstPlace, NONE);
        for (int place = selectedBefore - 1; place >= 0; place--) {
            int box = boxes.boxOf(selected[place]);
            nextPlace[place] = firstPlace[box];
            firstPlace[box] = place;
        }
        int count = selectedBefore;
        for (int point = 0; point < isSelected.length && count < selected.length; point++) {
            if (isSelected[point]) {
                continue;
            }
            int first = firstPlace[boxes.boxOf(point)];
            int place = ousting ? first : NONE;
            double distance = boxes.cornerDistance(point);
            while (place != NONE && boxes.cornerDistance(selected[place]) <= distance) {
                place = nextPlace[place];
            }
            if (tracer.isOn()) {
                int rival = first == NONE ? NONE : selected[place == NONE ? first : place];
                tracer.record(new GridDecision.Offered(
                        point,
                        first == NONE || place != NONE,
                        distance,
                        rival,
                        rival == NONE ? 0 : boxes.cornerDistance(rival)));
            }
            if (first == NONE) {
                place = count++;
                firstPlace[boxes.boxOf(point)] = place;
                nextPlace[place] = NONE;
            } else if (place == NONE) {
                continue;
            } else {
                isSelected[selected[place]] = false;
            }
            selected[place] = point;
            isSelected[point] = true;
        }
        return count;
    }
}
