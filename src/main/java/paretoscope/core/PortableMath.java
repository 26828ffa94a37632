package paretoscope.core;

import java.util.Arrays;

/**
 * Elementary functions that give the same bits on every processor and JDK.
 *
 * <p>{@code Math.pow} and its kin use processor-specific code, and {@code StrictMath} is too slow for the hot loops.
 * These use only IEEE arithmetic on small tables that {@code StrictMath} fills. They are our own so that no library
 * upgrade can change a stored run.
 */
public final class PortableMath {
    private static final double LN2 = 0.6931471805599453;
    private static final double LN2_HEAD = head(LN2);
    private static final double LN2_TAIL = (LN2 - LN2_HEAD) + 2.3190468138462996e-17;
    private static final double PI_HEAD = head(Math.PI);
    private static final double PI_MIDDLE = Math.PI - PI_HEAD;
    private static final double PI_TAIL = 1.2246467991473532e-16;
    private static final double LARGEST_FAST_ANGLE = 1e4;
    private static final int LARGEST_MULTIPLIED_POWER = 128;
    private static final int FEWEST_VECTORISED = 24;

    /** 2^(i/64). */
    private static final double[] POWERS_OF_TWO = new double[64];
    /** ln(i/128), for i/128 from 0.75 to 1.5. */
    private static final double[] LOGARITHMS = new double[193];
    /** 128/i, over the same range. */
    private static final double[] INVERSES = new double[193];
    /** sin(i·π/128) over one turn. */
    private static final double[] SINES = new double[256];

    static {
        for (int i = 0; i < 64; i++) {
            POWERS_OF_TWO[i] = StrictMath.pow(2, i / 64.0);
        }
        for (int i = 96; i <= 192; i++) {
            LOGARITHMS[i] = StrictMath.log(i / 128.0);
            INVERSES[i] = 128.0 / i;
        }
        for (int i = 1; i <= 64; i++) {
            double sine = StrictMath.sin(i * Math.PI / 128);
            SINES[i] = sine;
            SINES[128 - i] = sine;
            SINES[128 + i] = -sine;
            SINES[256 - i] = -sine;
        }
    }

    private PortableMath() {}

    /** The leading 33 bits, whose product with a small whole number is exact. */
    private static double head(double value) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & (-1L << 20));
    }

    public static double exp(double x) {
        if (!(Math.abs(x) < 700)) {
            return x < -746 ? 0 : StrictMath.exp(x);
        }
        double steps = Math.rint(x * (64 / LN2));
        double r = (x - steps * (LN2_HEAD / 64)) - steps * (LN2_TAIL / 64);
        double square = r * r;
        double series = r + square * ((0.5 + r * (1.0 / 6)) + square * (1.0 / 24 + r * (1.0 / 120)));
        int whole = (int) steps;
        double power = POWERS_OF_TWO[whole & 63];
        return (power + power * series) * Double.longBitsToDouble(((whole >> 6) + 1023L) << 52);
    }

    static double log(double x) {
        if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
            return x == 0 ? Double.NEGATIVE_INFINITY : StrictMath.log(x);
        }
        long bits = Double.doubleToRawLongBits(x);
        // The mantissa is taken in [0.75, 1.5), so that arguments near 1 lose nothing to cancellation.
        long exponent = (bits - Double.doubleToRawLongBits(0.75)) >> 52;
        double mantissa = Double.longBitsToDouble(bits - (exponent << 52));
        double step = Math.rint(mantissa * 128);
        int index = (int) step;
        double r = (mantissa - step / 128) * INVERSES[index];
        double square = r * r;
        double higher = (-0.25 + r * 0.2) + square * (-1.0 / 6 + r * (1.0 / 7));
        double series = r + square * ((-0.5 + r * (1.0 / 3)) + square * higher);
        double twos = (double) exponent;
        return (twos * LN2_HEAD + LOGARITHMS[index]) + (series + twos * LN2_TAIL);
    }

    /** The base must not be negative unless the exponent is whole. */
    public static double pow(double base, double exponent) {
        if (isMultiplied(exponent)) {
            return exponent >= 0 ? wholePower(base, (int) exponent) : 1 / wholePower(base, (int) -exponent);
        }
        return exp(exponent * log(base));
    }

    private static boolean isMultiplied(double exponent) {
        return Math.rint(exponent) == exponent && Math.abs(exponent) <= LARGEST_MULTIPLIED_POWER;
    }

    /**
     * The same for the first so many of an array, whose values are lost. Each step of a power waits for the last, so a
     * step at a time for all of them is several times as fast.
     */
    public static void pow(double[] bases, int count, double exponent, double[] powers) {
        if (!isMultiplied(exponent)) {
            for (int i = 0; i < count; i++) {
                powers[i] = exponent * log(bases[i]);
            }
            for (int i = 0; i < count; i++) {
                powers[i] = exp(powers[i]);
            }
        } else if (count >= FEWEST_VECTORISED) {
            wholePowers(bases, count, (int) exponent, powers);
        } else {
            for (int i = 0; i < count; i++) {
                powers[i] = pow(bases[i], exponent);
            }
        }
    }

    /** The same in place for the values in [from, to), each with an exponent of its own. */
    public static void pow(double[] values, int from, int to, double[] exponents) {
        double[] logarithms = new double[to];
        for (int i = from; i < to; i++) {
            logarithms[i] = exponents[i] * log(values[i]);
        }
        for (int i = from; i < to; i++) {
            values[i] = isMultiplied(exponents[i]) ? pow(values[i], exponents[i]) : exp(logarithms[i]);
        }
    }

    private static void wholePowers(double[] squares, int count, int exponent, double[] powers) {
        Arrays.fill(powers, 0, count, 1);
        for (int rest = Math.abs(exponent); rest > 0; rest >>= 1) {
            for (int i = 0; (rest & 1) == 1 && i < count; i++) {
                powers[i] *= squares[i];
            }
            for (int i = 0; rest > 1 && i < count; i++) {
                squares[i] *= squares[i];
            }
        }
        for (int i = 0; exponent < 0 && i < count; i++) {
            powers[i] = 1 / powers[i];
        }
    }

    private static double wholePower(double base, int exponent) {
        double result = 1;
        double square = base;
        for (int rest = exponent; rest > 0; rest >>= 1) {
            if ((rest & 1) == 1) {
                result *= square;
            }
            square *= square;
        }
        return result;
    }

    public static double sin(double x) {
        return Math.abs(x) < LARGEST_FAST_ANGLE ? shiftedSine(x, 0) : StrictMath.sin(x);
    }

    public static double cos(double x) {
        return Math.abs(x) < LARGEST_FAST_ANGLE ? shiftedSine(x, 64) : StrictMath.cos(x);
    }

    private static double shiftedSine(double x, int shift) {
        double steps = Math.rint(x * (128 / Math.PI));
        double r = ((x - steps * (PI_HEAD / 128)) - steps * (PI_MIDDLE / 128)) - steps * (PI_TAIL / 128);
        double square = r * r;
        double sine = r + r * square * (-1.0 / 6 + square * (1.0 / 120 - square * (1.0 / 5040)));
        double cosineLessOne = square * (-0.5 + square * (1.0 / 24 - square * (1.0 / 720)));
        int index = (int) steps + shift;
        double tabled = SINES[index & 255];
        return tabled + (tabled * cosineLessOne + SINES[(index + 64) & 255] * sine);
    }

    public static double atanDegrees(double x) {
        return StrictMath.atan(x) * (180 / Math.PI);
    }

    public static double square(double x) {
        return x * x;
    }

    public static double clamp(double x, double lowest, double highest) {
        return x < lowest ? lowest : x > highest ? highest : x;
    }

    /** A share of a move, from 0 to 1, that starts and ends gently. */
    public static double eased(double share) {
        double clamped = clamp(share, 0, 1);
        return clamped * clamped * (3 - 2 * clamped);
    }
}
