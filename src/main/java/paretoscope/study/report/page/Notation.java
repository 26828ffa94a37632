package paretoscope.study.report.page;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** How a set of numbers is written: with the same decimals, or all with a power of ten. */
public sealed interface Notation {
    int DIGITS = 5;

    String of(double value);

    /** A deviation, to follow a mean. */
    default String bracketed(double deviation) {
        return Double.isNaN(deviation) ? "" : "(" + roughly(deviation, 2) + ")";
    }

    /** For a number of which two or three digits matter. */
    String roughly(double value, int digits);

    default String probability(double p) {
        return p < 1e-4 ? "< 0.0001" : Digits.fixed(p, 4);
    }

    /** Enough decimals for five digits of the largest value, and for two of the smallest value or deviation. */
    static Notation shared(DoubleStream values, DoubleStream deviations) {
        DoubleSummaryStatistics sizes = sizesOf(values);
        if (sizes.getCount() == 0) {
            return new Fixed(0);
        }
        int decimals = Math.max(decimalsFor(sizes.getMax(), DIGITS), decimalsFor(sizes.getMin(), 2));
        if (sizes.getMax() >= 1e9 || decimals > Fixed.MOST_DECIMALS) {
            return new Scientific();
        }
        // A deviation that is next to nothing earns only a few more.
        int wanted = decimalsFor(Math.min(sizes.getMin(), sizesOf(deviations).getMin()), 2);
        return new Fixed(Math.max(decimals, Math.min(wanted, decimals + 2)));
    }

    private static DoubleSummaryStatistics sizesOf(DoubleStream values) {
        return values.map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .summaryStatistics();
    }

    private static int decimalsFor(double size, int digits) {
        return Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
    }

    /** As many decimals in each. */
    record Fixed(int decimals) implements Notation {
        static final int MOST_DECIMALS = 8;

        @Override
        public String of(double value) {
            return Digits.fixed(value, decimals);
        }

        @Override
        public String roughly(double value, int digits) {
            return of(value);
        }
    }

    /** For values that are too large, too small or too far apart for decimals. */
    record Scientific() implements Notation {
        @Override
        public String of(double value) {
            return roughly(value, DIGITS);
        }

        @Override
        public String roughly(double value, int digits) {
            return Digits.scientific(value, digits);
        }
    }

    /** Each number as it is shortest, which suits a table of many benchmarks on unrelated scales. */
    record EachItsOwn() implements Notation {
        @Override
        public String of(double value) {
            return roughly(value, DIGITS);
        }

        @Override
        public String roughly(double value, int digits) {
            return Digits.significant(value, digits);
        }

        @Override
        public String probability(double p) {
            return roughly(p, 2);
        }
    }
}
