package paretoscope.view.variables;

import static paretoscope.core.PortableMath.clamp;
import static paretoscope.core.PortableMath.square;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import paretoscope.core.Points;
import paretoscope.core.RandomStream;

/** Two perpendicular unit vectors in the unit cube of the variables, which span a plane to project on. */
record Directions(double[] across, double[] up) {
    private static final int MOST_ITERATIONS = 300;
    private static final int FEWEST_ITERATIONS = 6;
    private static final int MOST_FOR_A_MATRIX = 40;

    /** Multiplications for one plane. A larger population stops short of the very best, and the picture says what it keeps. */
    private static final double EFFORT = 2e7;

    /** Of the variance kept, from one iteration to the next. */
    private static final double NEGLIGIBLE_GAIN = 1e-6;

    /** The first and the last variable, as the plain view has them. */
    static Directions plain(int variables) {
        Directions plain = new Directions(new double[variables], new double[variables]);
        plain.across[0] = 1;
        plain.up[variables - 1] = 1;
        return plain;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    private static double[] sum(double a, double[] one, double b, double[] other) {
        double[] sum = new double[one.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a * one[i] + b * other[i];
        }
        return sum;
    }

    private static double[] unit(double[] vector) {
        return sum(1 / Math.sqrt(dot(vector, vector)), vector, 0, vector);
    }

    private static Directions orthonormal(double[] first, double[] second) {
        double[] across = unit(first);
        return new Directions(across, unit(sum(1, second, -dot(across, second), across)));
    }

    /** The sum of the squares that centred points keep in this plane. */
    double kept(double[][] points) {
        double kept = 0;
        for (double[] point : points) {
            kept += square(dot(point, across)) + square(dot(point, up));
        }
        return kept;
    }

    static double total(double[][] points) {
        return Arrays.stream(points).mapToDouble(point -> dot(point, point)).sum();
    }

    /**
     * The plane of the first two principal components of centred points, by orthogonal iteration from this one.
     */
    Directions principal(double[][] points) {
        double total = total(points);
        if (!(total > 1e-200)) {
            return this;
        }
        // From a start that is exactly perpendicular to a component, the iteration would never find it.
        RandomStream random = new RandomStream(0, 0);
        double[][] nudges = new double[2][across.length];
        Arrays.stream(nudges).forEach(nudge -> Arrays.setAll(nudge, v -> random.nextDouble() - 0.5));
        Directions plane = orthonormal(sum(1, across, 0.1, unit(nudges[0])), sum(1, up, 0.1, unit(nudges[1])));
        double most = clamp(EFFORT / 4 / points.length / across.length, FEWEST_ITERATIONS, MOST_ITERATIONS);
        UnaryOperator<double[]> covariance = covarianceOf(points);
        double before = 0;
        for (int iteration = 0; iteration < most; iteration++) {
            // A trace of each direction stays, for points that all lie on one line.
            double[] first = sum(1e-6, plane.across, 1 / total, covariance.apply(plane.across));
            double[] second = sum(1e-6, plane.up, 1 / total, covariance.apply(plane.up));
            double kept = dot(first, plane.across) + dot(second, plane.up);
            plane = orthonormal(first, second);
            if (iteration >= FEWEST_ITERATIONS && kept - before < NEGLIGIBLE_GAIN * kept) {
                break;
            }
            before = kept;
        }
        return plane;
    }

    /** Multiplies a direction by the points' sums of products. Only for few variables does it pay to form their matrix. */
    private static UnaryOperator<double[]> covarianceOf(double[][] points) {
        int variables = points[0].length;
        if (variables > Math.min(points.length, MOST_FOR_A_MATRIX)) {
            return direction -> combination(points, row -> dot(points[row], direction));
        }
        double[][] matrix = new double[variables][];
        Arrays.setAll(matrix, v -> combination(points, row -> points[row][v]));
        return direction -> combination(matrix, row -> direction[row]);
    }

    private static double[] combination(double[][] rows, IntToDoubleFunction weights) {
        double[] result = new double[rows[0].length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double weight = weights.applyAsDouble(i);
            for (int v = 0; v < result.length; v++) {
                result[v] += weight * row[v];
            }
        }
        return result;
    }

    /** The same plane, turned or mirrored within itself to lie as near to other directions as it can (Procrustes). */
    Directions alignedWith(Directions other) {
        double a = dot(across, other.across);
        double b = dot(up, other.across);
        double c = dot(across, other.up);
        double d = dot(up, other.up);
        double mirror = a * d - b * c < 0 ? -1 : 1;
        double cos = a + mirror * d;
        double sin = b - mirror * c;
        double length = Math.sqrt(cos * cos + sin * sin);
        return length < 1e-12
                ? this
                : new Directions(
                        sum(cos / length, across, sin / length, up),
                        sum(-mirror * sin / length, across, mirror * cos / length, up));
    }

    /** The root of the squares of how far the two tips move, which for a small turn is its angle in radians. */
    double distanceTo(Directions other) {
        return Math.sqrt(square(Points.distance(across, other.across)) + square(Points.distance(up, other.up)));
    }

    /** Turned towards another plane, by about an angle in radians at most. */
    Directions turnedTowards(Directions plane, double most) {
        Directions target = plane.alignedWith(this);
        double share = most / distanceTo(target);
        return !(share < 1)
                ? target
                : orthonormal(sum(1 - share, across, share, target.across), sum(1 - share, up, share, target.up));
    }
}
