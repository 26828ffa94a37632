package paretoscope.algorithm.weights;

import paretoscope.core.Points;
import paretoscope.core.PortableMath;

/** Turns objectives, as seen from the ideal point, into one number to minimise for each of a set of weights. */
public interface Scalarizing {
    double valueOf(double[] point, int weight);

    /**
     * Lists, in their order, those of some weights under which a point's value is below the one held, and returns their
     * number. The point must not be negative.
     */
    default int improvedBy(double[] point, int[] among, double[] held, int[] improved) {
        int count = 0;
        for (int weight : among) {
            if (valueOf(point, weight) < held[weight]) {
                improved[count++] = weight;
            }
        }
        return count;
    }

    /** Tchebycheff's function of many points under one weight, or of one point under many; these are the columns. None may be negative. */
    static void largestProducts(double[][] columns, int count, double[] factors, double[] values) {
        double[] first = columns[0];
        double[] second = columns[1];
        double firstFactor = factors[0];
        double secondFactor = factors[1];
        for (int i = 0; i < count; i++) {
            values[i] = Math.max(firstFactor * first[i], secondFactor * second[i]);
        }
        for (int m = 2; m < columns.length; m++) {
            double[] column = columns[m];
            double factor = factors[m];
            for (int i = 0; i < count; i++) {
                values[i] = Math.max(values[i], factor * column[i]);
            }
        }
    }

    /** The largest weighted objective. */
    static Scalarizing tchebycheff(Weights weights) {
        double[][] columns = Points.transpose(weights.withZerosAs(Weights.TCHEBYCHEFF_ZERO));
        return new Scalarizing() {
            @Override
            public double valueOf(double[] point, int weight) {
                double largest = 0;
                for (int m = 0; m < point.length; m++) {
                    largest = Math.max(largest, columns[m][weight] * point[m]);
                }
                return largest;
            }
            /** Every product must be below the held value, so each objective sifts what the last has left. */
            @Override
            public int improvedBy(double[] point, int[] among, double[] held, int[] improved) {
                int count = among.length;
                for (int m = 0; m < point.length; m++) {
                    count = sift(m == 0 ? among : improved, count, columns[m], point[m], held, improved);
                }
                return count;
            }
        };
    }

    private static int sift(int[] weights, int count, double[] column, double value, double[] held, int[] passed) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int weight = weights[i];
            // Each is written, and kept only by moving on, since a branch here is hard to guess.
            passed[kept] = weight;
            kept += column[weight] * value < held[weight] ? 1 : 0;
        }
        return kept;
    }

    /** The distance along the weight's line, plus a penalty on the distance from it. */
    static Scalarizing boundaryIntersection(Weights weights, double penalty) {
        double[][] rows = weights.unitVectors();
        return (point, weight) -> {
            double[] row = rows[weight];
            double along = 0;
            for (int m = 0; m < point.length; m++) {
                along += row[m] * point[m];
            }
            double off = 0;
            for (int m = 0; m < point.length; m++) {
                off += PortableMath.square(point[m] - along * row[m]);
            }
            return along + penalty * Math.sqrt(off);
        };
    }
}
