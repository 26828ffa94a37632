package paretoscope.indicator;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import paretoscope.core.Numbers;

/**
 * A hypervolume as mantissa · 2^exponent. The product of many objectives, or of large or small ones, soon leaves the range
 * of a double, while a ratio of two such volumes is an ordinary number.
 */
public record Volume(double mantissa, int exponent) {
    /** While the sides' exponents add up to less, no product or square of them comes near the ends of a double. */
    private static final int ORDINARY_EXPONENTS = 400;

    public static Volume exact(double[][] set, double[] referencePoint) {
        return of(set, referencePoint, Hypervolume::ofOrdinary);
    }

    /** Exact, or estimated if sets of the given size need it. */
    public static Volume forSize(double[][] set, int size, double[] referencePoint) {
        return HypervolumeEstimate.isNeededFor(size, referencePoint.length)
                ? of(set, referencePoint, HypervolumeEstimate::of)
                : exact(set, referencePoint);
    }

    /** Extreme objectives are measured in units of a power of two, which changes none of their digits. */
    private static Volume of(double[][] set, double[] referencePoint, ToDoubleBiFunction<double[][], double[]> method) {
        double[][] inside = Hypervolume.inside(set, referencePoint);
        int[] exponents = exponentsOfSides(inside, referencePoint);
        if (areOrdinary(exponents)) {
            return new Volume(method.applyAsDouble(inside, referencePoint), 0);
        }
        double[][] scaled =
                Arrays.stream(inside).map(point -> scaled(point, exponents)).toArray(double[][]::new);
        return new Volume(
                method.applyAsDouble(scaled, scaled(referencePoint, exponents)),
                Arrays.stream(exponents).sum());
    }

    private static int[] exponentsOfSides(double[][] inside, double[] referencePoint) {
        int[] exponents = new int[inside.length == 0 ? 0 : referencePoint.length];
        for (int m = 0; m < exponents.length; m++) {
            double low = referencePoint[m];
            for (double[] point : inside) {
                low = point[m] < low ? point[m] : low;
            }
            exponents[m] = Math.getExponent(referencePoint[m] - low);
        }
        return exponents;
    }

    private static boolean areOrdinary(int[] exponents) {
        int sum = 0;
        for (int exponent : exponents) {
            sum += Math.abs(exponent);
        }
        return sum < ORDINARY_EXPONENTS;
    }

    private static double[] scaled(double[] point, int[] exponents) {
        return IntStream.range(0, point.length)
                .mapToDouble(m -> Math.scalb(point[m], -exponents[m]))
                .toArray();
    }

    /** Says so where no double holds the set's hypervolume, and gives its value. It is quick for an ordinary set. */
    public static Optional<String> rangeNote(double[][] set, int size, double[] referencePoint) {
        return areOrdinary(exponentsOfSides(Hypervolume.inside(set, referencePoint), referencePoint))
                ? Optional.empty()
                : forSize(set, size, referencePoint).rangeNote();
    }

    Optional<String> rangeNote() {
        double value = value();
        if (mantissa == 0 || !Double.isFinite(mantissa) || (value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE)) {
            return Optional.empty();
        }
        BigDecimal whole = new BigDecimal(mantissa)
                .multiply(BigDecimal.valueOf(2).pow(exponent, MathContext.DECIMAL64), new MathContext(6));
        return Optional.of("the hypervolume is "
                + whole.stripTrailingZeros().toString().replace("E+", "E").replace('E', 'e')
                + (value > 1 ? ", too large" : ", too small") + " to compute with, and counts as "
                + Numbers.rounded(value, 2)
                + "; give the objectives in " + (value > 1 ? "larger" : "smaller") + " units");
    }

    /** Infinite or 0 beyond the range of a double. */
    public double value() {
        return Math.scalb(mantissa, exponent);
    }

    public double over(Volume whole) {
        if (exponent == 0 && whole.exponent == 0) {
            return mantissa / whole.mantissa;
        }
        int shift = Math.getExponent(whole.mantissa);
        return Math.scalb(mantissa / Math.scalb(whole.mantissa, -shift), exponent - whole.exponent - shift);
    }
}
