package paretoscope.algorithm.vsd;

import java.util.Arrays;
import paretoscope.core.PortableMath;

/**
 * Each member's improvement distance (ID), by Equations 3 and 4: the least of its distances over the survivors. Over one
 * survivor it is the root of its squared leads if it is better in some objective, and otherwise minus I_ε, the survivor's
 * largest lead.
 */
final class Improvements {
    /** Two factors of this lift the least positive number above any difference between objectives. */
    private static final double LIFT = 0x1p1000;

    /** Squares that differ by more have different roots. */
    private static final double ROUNDING = 1e-15;

    private final double[][] objectives;

    /** The ID, but squared where it is positive, which keeps the order and spares the roots. */
    private final double[] keys;

    private final double[] squares;
    private final double[] leastGaps;
    private int survivorsCounted;

    Improvements(double[][] objectives) {
        this.objectives = objectives;
        keys = new double[objectives[0].length];
        squares = new double[keys.length];
        leastGaps = new double[keys.length];
        Arrays.fill(keys, Double.POSITIVE_INFINITY);
    }

    /** As of {@link #largestAmong}. */
    double of(int member) {
        return keys[member] > 0 ? Math.sqrt(keys[member]) : keys[member];
    }

    /** Line 15. */
    int largestAmong(MemberList front, Spacing spacing) {
        for (; survivorsCounted < spacing.survivorCount(); survivorsCounted++) {
            count(spacing.survivor(survivorsCounted));
        }
        int best = front.get(0);
        double bound = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < front.size(); place++) {
            int member = front.get(place);
            if (keys[member] >= bound && (of(member) > of(best) || (of(member) == of(best) && member <= best))) {
                best = member;
                bound = keys[best] - ROUNDING * Math.abs(keys[best]);
            }
        }
        return best;
    }

    private void count(int survivor) {
        double[] first = objectives[0];
        double[] second = objectives[1];
        double firstValue = first[survivor];
        double secondValue = second[survivor];
        for (int i = 0; i < keys.length; i++) {
            squares[i] = squaredLead(firstValue - first[i]) + squaredLead(secondValue - second[i]);
            leastGaps[i] = Math.min(firstValue - first[i], secondValue - second[i]);
        }
        for (int m = 2; m < objectives.length; m++) {
            double[] column = objectives[m];
            double value = column[survivor];
            for (int i = 0; i < keys.length; i++) {
                squares[i] += squaredLead(value - column[i]);
                leastGaps[i] = Math.min(leastGaps[i], value - column[i]);
            }
        }
        for (int i = 0; i < keys.length; i++) {
            // The squares if they are positive and otherwise the least gap, with no branch, so that the loop
            // vectorises.
            keys[i] = Math.min(keys[i], Math.min(squares[i], squares[i] * LIFT * LIFT + leastGaps[i]));
        }
    }

    private static double squaredLead(double gap) {
        return PortableMath.square(0.5 * (gap + Math.abs(gap)));
    }

    /** A member's distance over one survivor alone. */
    double over(int survivor, int member) {
        Improvements pair = new Improvements(Arrays.stream(objectives)
                .map(column -> new double[] {column[survivor], column[member]})
                .toArray(double[][]::new));
        pair.count(0);
        return pair.of(1);
    }
}
