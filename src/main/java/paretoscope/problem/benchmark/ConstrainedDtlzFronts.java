package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.cos;
import static paretoscope.core.PortableMath.sin;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.PortableMath;
import paretoscope.core.RandomStream;
import paretoscope.core.SimplexLattice;
import paretoscope.problem.FrontCurve;
import paretoscope.problem.FrontTracer;
import paretoscope.problem.TrueFront;

/** The fronts of C2-DTLZ2 and C3-DTLZ4, which are no nestings of curves. */
final class ConstrainedDtlzFronts {
    private static final int SURFACE_POINTS = 1000;
    private static final int MANY_OBJECTIVE_POINTS = 2000;
    private static final int PATCH_INTERVALS = 24;
    private static final int VOLUME_POINTS = 1 << 18;

    private ConstrainedDtlzFronts() {}

    /** The caps that the balls cut from the unit sphere. What is feasible beyond the sphere lies straight behind them. */
    static TrueFront caps(int objectives, double radius) {
        double angle = 2 * StrictMath.asin(radius / 2);
        if (objectives == 2) {
            double share = angle / (Math.PI / 2);
            return TrueFront.ofCurve(FrontCurve.ARC.in(0, share, 0.5 - share, 0.5 + share, 1 - share, 1));
        }
        List<double[]> centres = new ArrayList<>(SimplexLattice.of(1, objectives));
        centres.add(unit(DoubleStream.generate(() -> 1).limit(objectives).toArray()));
        double rim = cos(angle);
        // The caps are about half of the sphere in three objectives. In many, a lattice would miss the middle one.
        Stream<double[]> points = objectives == 3
                ? SimplexLattice.ofAtLeast(2 * SURFACE_POINTS, 3).stream()
                        .map(ConstrainedDtlzFronts::unit)
                        .filter(point -> centres.stream().anyMatch(centre -> dot(centre, point) >= rim))
                : scattered(centres, angle).stream();
        return TrueFront.of(
                points.toArray(double[][]::new),
                List.of(),
                objectives == 3 ? capPatches(centres.get(3), angle) : List.of(),
                reference -> volumeWhere(point -> isBehindACap(point, rim), reference));
    }

    private static List<double[]> scattered(List<double[]> centres, double angle) {
        RandomStream random = new RandomStream(0, 0);
        int objectives = centres.size() - 1;
        List<double[]> points = new ArrayList<>(centres);
        while (points.size() < MANY_OBJECTIVE_POINTS) {
            double[] centre = centres.get(points.size() % centres.size());
            double[] towards = unit(DoubleStream.generate(random::nextDouble)
                    .limit(objectives)
                    .map(PortableMath::square)
                    .toArray());
            double turn = angle * PortableMath.pow(random.nextDouble(), 1.0 / (objectives - 1));
            points.add(dot(centre, towards) >= cos(turn) ? towards : turned(centre, towards, turn));
        }
        return points;
    }

    private static List<double[][][]> capPatches(double[] middle, double angle) {
        List<double[][][]> patches = aroundTheAxes((out, round) -> turned(
                new double[] {1, 0, 0},
                new double[] {0, sin((1 - round) * Math.PI / 2), sin(round * Math.PI / 2)},
                out * angle));
        // A third of the middle cap at a time.
        patches.addAll(aroundTheAxes((out, round) -> turned(
                middle,
                IntStream.range(0, 3)
                        .mapToDouble(m -> cos(2 * Math.PI / 3 * (round - m)))
                        .toArray(),
                out * angle)));
        return patches;
    }

    /** Whether some point of a cap is at least as good in every objective. */
    private static boolean isBehindACap(double[] point, double rim) {
        double[] sorted = point.clone();
        Arrays.sort(sorted);
        // The point of the sphere below this one that is nearest to the middle has its larger values cut to one level.
        double squaresLeft = 1;
        double sum = 0;
        for (int m = 0; m < sorted.length; m++) {
            double level = Math.sqrt(squaresLeft / (sorted.length - m));
            if (sorted[m] >= level) {
                return sorted[sorted.length - 1] >= rim
                        || sum + level * (sorted.length - m) >= rim * Math.sqrt(sorted.length);
            }
            squaresLeft -= sorted[m] * sorted[m];
            sum += sorted[m];
        }
        return false;
    }

    /** The outer surface of the ellipsoids, behind which everything is feasible. */
    static TrueFront ellipsoids(int objectives) {
        if (objectives == 2) {
            return FrontTracer.frontAmong(List.of(t -> onTheEllipsoids(t, 1 - t)));
        }
        return TrueFront.of(
                SimplexLattice.ofAtLeast(objectives == 3 ? SURFACE_POINTS : MANY_OBJECTIVE_POINTS, objectives).stream()
                        .map(ConstrainedDtlzFronts::onTheEllipsoids)
                        .toArray(double[][]::new),
                List.of(),
                objectives == 3 ? aroundTheAxes((u, v) -> onTheEllipsoids(1, u, v)) : List.of(),
                reference -> volumeWhere(point -> ConstrainedDtlz.insideTheEllipsoids(point) == 0, reference));
    }

    private static double[] onTheEllipsoids(double... direction) {
        double largest = Arrays.stream(direction).max().orElseThrow();
        return over(direction, Math.sqrt(dot(direction, direction) - 0.75 * largest * largest));
    }

    /** A patch over the unit square, and its two copies with the objectives in turn. */
    private static List<double[][][]> aroundTheAxes(BiFunction<Double, Double, double[]> patch) {
        List<double[][][]> patches = new ArrayList<>();
        for (int turn = 0; turn < 3; turn++) {
            double[][][] lattice = new double[PATCH_INTERVALS + 1][PATCH_INTERVALS + 1][3];
            for (int row = 0; row <= PATCH_INTERVALS; row++) {
                for (int column = 0; column <= PATCH_INTERVALS; column++) {
                    double[] point = patch.apply((double) row / PATCH_INTERVALS, (double) column / PATCH_INTERVALS);
                    for (int m = 0; m < 3; m++) {
                        lattice[row][column][(m + turn) % 3] = point[m];
                    }
                }
            }
            patches.add(lattice);
        }
        return patches;
    }

    /** Counts the points of an evenly spread sequence, the multiples of the primes' roots, between 0 and the reference point. */
    private static double volumeWhere(Predicate<double[]> dominated, double[] reference) {
        double[] steps = Stream.iterate(BigInteger.TWO, BigInteger::nextProbablePrime)
                .limit(reference.length)
                .mapToDouble(prime -> Math.sqrt(prime.doubleValue()))
                .toArray();
        double[] point = new double[reference.length];
        int count = 0;
        for (int i = 1; i <= VOLUME_POINTS; i++) {
            for (int m = 0; m < point.length; m++) {
                point[m] = reference[m] * (i * steps[m] - Math.floor(i * steps[m]));
            }
            count += dominated.test(point) ? 1 : 0;
        }
        return Arrays.stream(reference)
                .reduce((double) count / VOLUME_POINTS, (volume, side) -> volume * Math.max(0, side));
    }

    /** A point of the unit sphere, moved along it by an angle in the direction of another. */
    private static double[] turned(double[] from, double[] towards, double angle) {
        double shared = dot(from, towards);
        double[] tangent = unit(IntStream.range(0, from.length)
                .mapToDouble(m -> towards[m] - shared * from[m])
                .toArray());
        return IntStream.range(0, from.length)
                .mapToDouble(m -> cos(angle) * from[m] + sin(angle) * tangent[m])
                .toArray();
    }

    private static double[] unit(double[] direction) {
        return over(direction, Math.sqrt(dot(direction, direction)));
    }

    private static double[] over(double[] point, double divisor) {
        return Arrays.stream(point).map(value -> value / divisor).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int m = 0; m < a.length; m++) {
            sum += a[m] * b[m];
        }
        return sum;
    }
}
