package paretoscope.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.NormalDistribution;
import paretoscope.core.PortableMath;

/** The Shapiro-Wilk test of normality, with Royston's (1995) approximations of its weights and its p-value. */
final class ShapiroWilk {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

    /** Polynomials in 1/√n that correct the outermost weight and the one next to it. */
    private static final double[][] CORRECTIONS = {
        {0, 0.221157, -0.147981, -2.071190, 4.434685, -2.706056},
        {0, 0.042981, -0.293762, -1.752461, 5.682633, -3.582633}
    };

    private ShapiroWilk() {}

    /** Undefined for fewer than three values and for a constant sample. */
    static Significance test(double[] sample) {
        int n = sample.length;
        double squares = Samples.squaredDeviations(sample);
        if (n < 3 || !(squares > 0 && Double.isFinite(squares))) {
            return Significance.UNDEFINED;
        }
        double[] sorted = Arrays.stream(sample).sorted().toArray();
        double[] weights = n == 3 ? new double[] {Math.sqrt(0.5)} : weights(n);
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * (sorted[n - 1 - i] - sorted[i]);
        }
        double w = Math.min(1, sum * sum / squares);
        return new Significance(w, p(w, n));
    }

    /** The weights of the upper half, from the greatest value inwards. */
    private static double[] weights(int n) {
        double[] scores = new double[n / 2];
        Arrays.setAll(scores, i -> NORMAL.inverseSurvivalProbability((i + 0.625) / (n + 0.25)));
        double total = 2 * Arrays.stream(scores).map(PortableMath::square).sum();
        double[] weights = new double[scores.length];
        int corrected = n > 5 ? 2 : 1;
        double scoresLeft = total;
        double weightsLeft = 1;
        for (int i = 0; i < corrected; i++) {
            weights[i] = scores[i] / Math.sqrt(total) + polynomial(1 / Math.sqrt(n), CORRECTIONS[i]);
            scoresLeft -= 2 * scores[i] * scores[i];
            weightsLeft -= 2 * weights[i] * weights[i];
        }
        for (int i = corrected; i < weights.length; i++) {
            weights[i] = scores[i] * Math.sqrt(weightsLeft / scoresLeft);
        }
        return weights;
    }

    private static double p(double w, int n) {
        if (n == 3) {
            return Math.max(0, 1 - 6 / Math.PI * StrictMath.acos(Math.sqrt(w)));
        }
        double y = StrictMath.log(1 - w);
        if (n > 11) {
            double size = StrictMath.log(n);
            return NORMAL.survivalProbability((y - polynomial(size, -1.5861, -0.31082, -0.083751, 0.0038915))
                    / StrictMath.exp(polynomial(size, -0.4803, -0.082676, 0.0030302)));
        }
        double room = Math.max(0, polynomial(n, -2.273, 0.459) - y);
        return NORMAL.survivalProbability((-StrictMath.log(room) - polynomial(n, 0.544, -0.39978, 0.025054, -6.714e-4))
                / StrictMath.exp(polynomial(n, 1.3822, -0.77857, 0.062767, -0.0020322)));
    }

    private static double polynomial(double x, double... ascending) {
        double value = 0;
        for (int i = ascending.length - 1; i >= 0; i--) {
            value = value * x + ascending[i];
        }
        return value;
    }
}
