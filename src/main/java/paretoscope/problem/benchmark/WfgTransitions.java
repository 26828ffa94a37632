package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.clamp;
import static paretoscope.core.PortableMath.cos;
import static paretoscope.core.PortableMath.pow;

import java.util.Arrays;
import paretoscope.problem.ProblemSize;

/** WFG's chains of biases, shifts and reductions, from n variables to M − 1 positions and one distance. */
final class WfgTransitions {
    private static final double OPTIMUM = 0.35;

    /** From the optimum to the bound on a value's side, which is looked up since a branch would be guessed wrong half of the time. */
    private static final double[] TO_BOUND = {OPTIMUM, OPTIMUM - 1};

    private final int number;
    private final int objectives;
    private final int position;

    WfgTransitions(int number, ProblemSize size) {
        this.number = number;
        this.objectives = size.objectives();
        this.position = size.position();
    }

    double[] apply(double[] z) {
        double[] y = new double[z.length];
        for (int i = 0; i < y.length; i++) {
            y[i] = z[i] / (2.0 * (i + 1));
        }
        return switch (number) {
            case 1 -> reduce(flattenedAndBiased(shiftDistance(y)), WfgTransitions::weightedMean);
            case 2, 3 -> reduce(paired(shiftDistance(y)), WfgTransitions::mean);
            case 4 -> reduce(shiftMultimodal(y, 0, 30, 10), WfgTransitions::mean);
            case 5 -> reduce(shiftDeceptive(y, y.length), WfgTransitions::mean);
            case 6 -> reduce(shiftDistance(y), WfgTransitions::nonSeparable);
            case 7 -> reduce(shiftDistance(biasByLater(y, position)), WfgTransitions::mean);
            case 8 -> reduce(shiftDistance(biasDistanceByEarlier(y)), WfgTransitions::mean);
            default ->
                reduce(
                        shiftMultimodal(shiftDeceptive(biasByLater(y, y.length - 1), position), position, 30, 95),
                        WfgTransitions::nonSeparable);
        };
    }

    private double[] shiftDistance(double[] y) {
        for (int i = position; i < y.length; i++) {
            y[i] = unit(Math.abs((y[i] - OPTIMUM) / toBound(y[i])));
        }
        return y;
    }

    private static double toBound(double y) {
        return TO_BOUND[(int) (Double.doubleToRawLongBits(OPTIMUM - y) >>> 63)];
    }

    /** The toolkit's b_flat(0.8, 0.75, 0.85), written piecewise so that 0 gives exactly 0, then b_poly(0.02). */
    private double[] flattenedAndBiased(double[] y) {
        for (int i = 0; i < y.length; i++) {
            double value = y[i];
            if (i >= position) {
                value = value < 0.75 ? 0.8 * value / 0.75 : 0.8 + 0.2 * Math.max(0, value - 0.85) / 0.15;
            }
            y[i] = unit(value);
        }
        double[] biased = new double[y.length];
        pow(y, y.length, 0.02, biased);
        return biased;
    }

    private double[] paired(double[] y) {
        double[] pairs = Arrays.copyOf(y, position + (y.length - position) / 2);
        for (int i = position; i < pairs.length; i++) {
            int first = 2 * i - position;
            pairs[i] = nonSeparable(y, first, first + 2);
        }
        return pairs;
    }

    private static double[] shiftMultimodal(double[] y, int from, double minima, double hillSize) {
        for (int i = from; i < y.length; i++) {
            y[i] = Math.abs(y[i] - OPTIMUM) / (2 * toBound(y[i]));
        }
        for (int i = from; i < y.length; i++) {
            double offset = y[i];
            double hills = cos((4 * minima + 2) * Math.PI * (0.5 - offset));
            y[i] = unit((1 + hills + 4 * hillSize * offset * offset) / (hillSize + 2));
        }
        return y;
    }

    /** The toolkit's s_decept(0.35, 0.001, 0.05): a narrow well at the optimum, and slopes that lead away from it. */
    private static double[] shiftDeceptive(double[] y, int count) {
        double aperture = 0.001;
        for (int i = 0; i < count; i++) {
            double beyond = Math.abs(y[i] - OPTIMUM) - aperture;
            double side = (y[i] < OPTIMUM ? OPTIMUM : 1 - OPTIMUM) - aperture;
            y[i] = unit(1 + beyond * (beyond <= 0 ? 1 / aperture : -0.95 / side));
        }
        return y;
    }

    private static double[] biasByLater(double[] y, int count) {
        double[] exponents = new double[count];
        double later = 0;
        for (int i = y.length - 1; i >= 0; i--) {
            if (i < count) {
                exponents[i] = exponentFor(later / (y.length - 1 - i));
            }
            later += y[i];
        }
        return biased(y, 0, exponents);
    }

    private double[] biasDistanceByEarlier(double[] y) {
        double[] exponents = new double[y.length];
        double earlier = 0;
        for (int i = 0; i < y.length; i++) {
            if (i >= position) {
                exponents[i] = exponentFor(earlier / i);
            }
            earlier += y[i];
        }
        return biased(y, position, exponents);
    }

    /** That of the toolkit's b_param(0.98/49.98, 0.02, 50). */
    private static double exponentFor(double others) {
        double pivot = 0.98 / 49.98;
        return 0.02 + 49.98 * (pivot - (1 - 2 * others) * (others <= 0.5 ? pivot : 1 - pivot));
    }

    private static double[] biased(double[] y, int from, double[] exponents) {
        pow(y, from, exponents.length, exponents);
        for (int i = from; i < exponents.length; i++) {
            y[i] = unit(y[i]);
        }
        return y;
    }

    @FunctionalInterface
    private interface Reduction {
        double of(double[] y, int from, int to);
    }

    private double[] reduce(double[] y, Reduction reduction) {
        double[] t = new double[objectives];
        int group = position / (objectives - 1);
        for (int m = 0; m < objectives - 1; m++) {
            t[m] = unit(reduction.of(y, m * group, (m + 1) * group));
        }
        t[objectives - 1] = unit(reduction.of(y, position, y.length));
        return t;
    }

    private static double mean(double[] y, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += y[i];
        }
        return sum / (to - from);
    }

    private static double weightedMean(double[] y, int from, int to) {
        double sum = 0;
        double weights = 0;
        for (int i = from; i < to; i++) {
            sum += (i + 1) * y[i];
            weights += i + 1;
        }
        return sum / weights;
    }

    /** The toolkit's r_nonsep, with the whole group as its degree. */
    private static double nonSeparable(double[] y, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double gaps = 0;
            for (int j = i + 1; j < to; j++) {
                gaps += Math.abs(y[i] - y[j]);
            }
            sum += y[i] + 2 * gaps;
        }
        int size = to - from;
        int half = (size + 1) / 2;
        return sum / (half * (1.0 + 2 * size - 2 * half));
    }

    private static double unit(double value) {
        return clamp(value, 0, 1);
    }
}
