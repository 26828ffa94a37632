package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.cos;
import static paretoscope.core.PortableMath.exp;
import static paretoscope.core.PortableMath.pow;
import static paretoscope.core.PortableMath.sin;
import static paretoscope.core.PortableMath.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import paretoscope.problem.FrontTracer;
import paretoscope.problem.LineSearch;
import paretoscope.problem.TrueFront;

/**
 * A two-objective MW problem as it lies in objective space. Its constraints are made of edges: smooth functions of the
 * objectives, whose signs alone decide what is feasible.
 *
 * @param reach the upper bound of every variable, and so of the position
 * @param violation from the edges' values
 * @param lonePoints feasible points with nothing feasible around them, which no search along a curve would meet
 */
record MwPlane(
        double reach, Shape shape, Edges edges, ToDoubleFunction<double[]> violation, List<double[]> lonePoints) {
    @FunctionalInterface
    interface Shape {
        void place(double position, double g, double[] f);
    }

    @FunctionalInterface
    interface Edges {
        double[] at(double f1, double f2);
    }

    private static final double ROOT_TWO = Math.sqrt(2);

    /** No front lies as far as this distance. */
    private static final double FARTHEST = 2.5;

    private static final double STEP = 1.0 / 64;
    private static final double ROUNDING = 1e-12;

    private MwPlane(double reach, Shape shape, Edges edges, ToDoubleFunction<double[]> violation) {
        this(reach, shape, edges, violation, List.of());
    }

    /** Where each edge is a constraint. */
    private MwPlane(double reach, Shape shape, Edges edges) {
        this(reach, shape, edges, Benchmark.Violation::sumOf);
    }

    static MwPlane of(int number) {
        return switch (number) {
            case 1 -> new MwPlane(1, sloping(0.85), (a, b) -> new double[] {a + b - 1 - 0.5 * pow(across(2, a, b), 8)});
            case 2 -> new MwPlane(1, sloping(1), (a, b) -> new double[] {a + b - 1 - 0.5 * pow(across(3, a, b), 8)});
            case 3 ->
                new MwPlane(1, sloping(1), (a, b) -> new double[] {
                    a + b - 1.05 - 0.45 * pow(across(0.75, a, b), 6), 0.85 - a - b + 0.3 * square(across(0.75, a, b))
                });
            case 5 ->
                new MwPlane(1, circle(1), (a, b) -> {
                    double angle = StrictMath.atan2(b, a);
                    double teeth = sin(6 * pow(Math.PI / 2 - 2 * Math.abs(angle - Math.PI / 4), 3));
                    double squares = a * a + b * b;
                    return new double[] {
                        squares - square(1.7 - 0.2 * sin(2 * angle)),
                        square(1 + 0.5 * teeth) - squares,
                        square(1 - 0.45 * teeth) - squares
                    };
                });
            case 6 ->
                new MwPlane(1.1, circle(1.1 * 1.1), (a, b) -> {
                    double teeth = pow(cos(6 * pow(StrictMath.atan2(b, a), 4)), 10);
                    return new double[] {square(a / (1 + 0.15 * teeth)) + square(b / (1 + 0.75 * teeth)) - 1};
                });
            case 7 ->
                new MwPlane(1, circle(1), (a, b) -> {
                    double lobes = pow(sin(4 * StrictMath.atan2(b, a)), 8);
                    double squares = a * a + b * b;
                    return new double[] {
                        squares - square(1.2 + 0.4 * square(lobes)), square(1.15 - 0.2 * lobes) - squares
                    };
                });
            case 9 ->
                new MwPlane(
                        1,
                        rays(t -> 1 - pow(t, 0.6)),
                        (a, b) -> new double[] {
                            1 - 0.64 * a * a - b,
                            1 - 0.36 * a * a - b,
                            square(1.35) - square(a + 0.35) - b,
                            square(1.15) - square(a + 0.15) - b
                        },
                        e -> Math.max(0, Math.min(e[0] * e[1], e[2] * e[3])));
            case 10 ->
                new MwPlane(
                        1,
                        rays(t -> 1 - t * t),
                        parabolas(2, 4, 2, 8, 2, 2, 2, 16, 1, 1, 1.2, 1.2),
                        e -> Benchmark.Violation.sumOf(-e[0] * e[1], e[2] * e[3], e[4] * e[5]));
            case 11 ->
                new MwPlane(
                        ROOT_TWO,
                        circle(2),
                        parabolas(3, 1, 3, 2, 3, 0.625, 3, 7, 1.62, 0.18, 1.125, 0.125, 2.07, 0.23, 0.63, 0.07),
                        e -> Benchmark.Violation.sumOf(-e[0] * e[1], e[2] * e[3], -e[4] * e[5], e[6] * e[7]),
                        List.of(new double[] {1, 1}));
            case 12 ->
                new MwPlane(
                        1,
                        rays(t -> 0.85 - 0.8 * t - 0.08 * Math.abs(sin(3.2 * Math.PI * t))),
                        (a, b) -> new double[] {
                            1 - 0.625 * a - b + swell(b - a / 1.6), 1.4 - 0.875 * a - b + swell(b / 1.4 - a / 1.6),
                            1 - 0.8 * a - b + swell(b - a / 1.5), 1.8 - 1.125 * a - b + swell(b / 1.8 - a / 1.6)
                        },
                        MwPlane::outsideOneBandInsideAnother);
            case 13 ->
                new MwPlane(
                        1.5,
                        rays(t -> 5 - exp(t) - 0.5 * Math.abs(sin(3 * Math.PI * t))),
                        (a, b) -> {
                            double room = 5 - 0.5 * sin(3 * Math.PI * a) - b;
                            return new double[] {
                                room - (1 + a + 0.5 * a * a), room - (1 + 0.7 * a), room - exp(a), room - (1 + 0.4 * a)
                            };
                        },
                        MwPlane::outsideOneBandInsideAnother);
            default -> throw new IllegalArgumentException("MW" + number + " has any number of objectives");
        };
    }

    private static Shape sloping(double slope) {
        return (position, g, f) -> {
            f[0] = position;
            f[1] = g - slope * position;
        };
    }

    private static Shape rays(DoubleUnaryOperator height) {
        return (position, g, f) -> {
            f[0] = g * position;
            f[1] = g * height.applyAsDouble(position);
        };
    }

    /** At the upper bound, rounding can leave less than nothing under the root. */
    private static Shape circle(double squaredRadius) {
        return rays(t -> Math.sqrt(Math.max(0, squaredRadius - t * t)));
    }

    /** Each pair of numbers c, k gives the edge c − k·f₁² − f₂. */
    private static Edges parabolas(double... pairs) {
        return (a, b) -> {
            double[] edges = new double[pairs.length / 2];
            Arrays.setAll(edges, i -> pairs[2 * i] - pairs[2 * i + 1] * a * a - b);
            return edges;
        };
    }

    /** A wave that runs across the diagonal. */
    private static double across(double frequency, double f1, double f2) {
        return sin(frequency * Math.PI * ROOT_TWO * (f2 - f1));
    }

    private static double swell(double turns) {
        return 0.08 * sin(2 * Math.PI * turns);
    }

    private static double outsideOneBandInsideAnother(double[] edges) {
        return Benchmark.Violation.sumOf(-edges[0] * edges[1], edges[2] * edges[3]);
    }

    double violationAt(double[] f) {
        return violation.applyAsDouble(edges.at(f[0], f[1]));
    }

    /** At each position the nearest feasible point dominates the farther ones, so the front is among those. */
    TrueFront front() {
        List<FrontTracer.Candidate> candidates = new ArrayList<>();
        candidates.add(t -> nearestFeasible(t * reach));
        lonePoints.forEach(point -> candidates.add(t -> point));
        return FrontTracer.frontAmong(candidates);
    }

    /** It lies at g = 1 or on an edge. Watching each edge finds a feasible band however thin it is. */
    private double @Nullable [] nearestFeasible(double position) {
        double[] before = edgesAt(position, 1);
        double nearest = violation.applyAsDouble(before) <= ROUNDING ? 1 : FARTHEST;
        for (double g = 1; g < nearest; g += STEP) {
            double[] after = edgesAt(position, g + STEP);
            for (int i = 0; i < after.length; i++) {
                int edge = i;
                boolean positive = after[edge] > 0;
                if (positive != (before[edge] > 0)) {
                    double crossing =
                            LineSearch.boundary(at -> (edgesAt(position, at)[edge] > 0) == positive, g, g + STEP);
                    if (violation.applyAsDouble(edgesAt(position, crossing)) <= ROUNDING) {
                        nearest = Math.min(nearest, crossing);
                    }
                }
            }
            before = after;
        }
        return nearest < FARTHEST ? pointAt(position, nearest) : null;
    }

    private double[] edgesAt(double position, double g) {
        double[] f = pointAt(position, g);
        return edges.at(f[0], f[1]);
    }

    private double[] pointAt(double position, double g) {
        double[] f = new double[2];
        shape.place(position, g, f);
        return f;
    }
}
