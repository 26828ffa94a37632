package paretoscope.algorithm.weights;

import paretoscope.core.PortableMath;

/** Turns objectives, as seen from the ideal point, into one number to minimise for each of a set of weights. */
public interface Scalarizing {
    double valueOf(double[] point, int weight);

    /** Tchebycheff's function of many points under one weight, or of one point under many; these are the columns. */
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
        double[][] rows = weights.withZerosAs(Weights.TCHEBYCHEFF_ZERO);
        return (point, weight) -> {
            double[] row = rows[weight];
            double largest = 0;
            for (int m = 0; m < point.length; m++) {
                largest = Math.max(largest, row[m] * point[m]);
            }
            return largest;
        };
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
