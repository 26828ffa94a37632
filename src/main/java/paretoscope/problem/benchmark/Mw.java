package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.exp;
import static paretoscope.core.PortableMath.pow;
import static paretoscope.core.PortableMath.sin;
import static paretoscope.core.PortableMath.square;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import paretoscope.core.PortableMath;
import paretoscope.problem.FrontCurve;
import paretoscope.problem.Nesting;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;
import paretoscope.problem.TrueFront;

/**
 * The constrained suite of Ma and Wang (2019), with pymoo's bounds. The first M − 1 variables set a position, and the others
 * a distance g of 1 or more, with which no objective falls.
 */
public final class Mw {
    private static final List<String> SUMMARIES = List.of(
            "straight front that a constraint cuts into pieces",
            "straight front behind narrow feasible tongues",
            "front partly on the edge of a thin feasible band",
            "flat front behind narrow feasible ridges",
            "the front is fourteen points and two slivers",
            "concave front that a constraint cuts into pieces",
            "front in pieces, partly on a feasible band's edge",
            "spherical front, feasible in four bands",
            "concave front wholly on the constraint's edge",
            "front in pieces on small feasible islands",
            "two feasible islands and one lone point",
            "wavy front wholly on the constraints' edge",
            "front in pieces, partly on the constraints' edge",
            "front in separate pieces under a low ceiling");

    /** With fewer, g cannot grow as far as some of the fronts lie. */
    private static final int FEWEST_DISTANCE_VARIABLES = 3;

    private Mw() {}

    public static List<ProblemType> types() {
        return IntStream.rangeClosed(1, SUMMARIES.size()).mapToObj(Mw::type).toList();
    }

    private static ProblemType type(int number) {
        String name = "MW" + number;
        boolean scalable = number == 4 || number == 8 || number == 14;
        return ProblemType.of(name, SUMMARIES.get(number - 1), scalable, request -> {
            if (!scalable) {
                return planar(name, number, request.withExactly(name, 2, 15, 1 + FEWEST_DISTANCE_VARIABLES));
            }
            int objectives = request.objectivesOr(3);
            ProblemSize size = request.withoutPosition(
                    name, objectives, request.variablesOr(objectives + 12, objectives - 1 + FEWEST_DISTANCE_VARIABLES));
            return number == 4 ? ridges(name, size) : number == 8 ? bands(name, size) : waves(name, size);
        });
    }

    private static Benchmark planar(String name, int number, ProblemSize size) {
        MwPlane plane = MwPlane.of(number);
        return new Benchmark(
                        name,
                        size,
                        Benchmark.Bounds.all(0, plane.reach()),
                        (x, f) -> plane.shape()
                                .place(number == 10 ? pow(x[0], x.length) : x[0], distance(number, x, 2), f),
                        plane::front)
                .subjectTo((x, f) -> plane.violationAt(f));
    }

    private static double distance(int number, double[] x, int objectives) {
        double g = 1;
        for (int i = objectives - 1; i < x.length; i++) {
            double share = (double) i / x.length;
            g += switch (number) {
                case 1, 4, 5, 9, 12 -> dip(pow(x[i], x.length - objectives) - 0.5 - share / 2);
                case 2, 6, 8, 10, 13 -> {
                    double z = dip(x[i] - share);
                    yield 0.1 / x.length * z * z + 1.5 - 1.5 * PortableMath.cos(2 * Math.PI * z);
                }
                default -> 2 * square(x[i] + square(x[i - 1] - 0.5) - 1);
            };
        }
        return g;
    }

    private static double dip(double offset) {
        return 1 - exp(-10 * offset * offset);
    }

    private static Benchmark ridges(String name, ProblemSize size) {
        int last = size.objectives() - 1;
        return new Benchmark(
                        name,
                        size,
                        Benchmark.Bounds.UNIT,
                        (x, f) -> {
                            double rest = distance(4, x, f.length);
                            for (int i = 0; i < last; i++) {
                                f[last - i] = rest * x[i];
                                rest *= 1 - x[i];
                            }
                            f[0] = rest;
                        },
                        () -> new TrueFront(Nesting.product(Collections.nCopies(last, FrontCurve.LINE), m -> 1, 0)))
                .subjectTo((x, f) -> {
                    double others = 0;
                    for (int m = 0; m < last; m++) {
                        others += f[m];
                    }
                    return Math.max(0, others + f[last] - 1 - 0.4 * pow(sin(2.5 * Math.PI * (f[last] - others)), 8));
                });
    }

    /** The sphere is feasible where sin²(3π·x₁) ≤ ½, and nothing behind the rest of it is. */
    private static Benchmark bands(String name, ProblemSize size) {
        List<FrontCurve> levels = new ArrayList<>(Collections.nCopies(size.objectives() - 1, FrontCurve.ARC));
        levels.set(0, FrontCurve.ARC.in(0, 1 / 12.0, 3 / 12.0, 5 / 12.0, 7 / 12.0, 9 / 12.0, 11 / 12.0, 1));
        return new Benchmark(
                        name,
                        size,
                        Benchmark.Bounds.UNIT,
                        (x, f) -> Dtlz.sphere(f, distance(8, x, f.length) - 1, i -> x[i]),
                        () -> new TrueFront(Nesting.product(levels, m -> 1, 0)))
                .subjectTo((x, f) -> Math.max(
                        0, ConstrainedDtlz.squaredLength(f) - square(1.25 - 0.5 * square(sin(3 * Math.PI * x[0])))));
    }

    /** The constraint holds wherever g = 1. */
    private static Benchmark waves(String name, ProblemSize size) {
        int last = size.objectives() - 1;
        return new Benchmark(
                        name,
                        size,
                        Benchmark.Bounds.all(0, 1.5),
                        (x, f) -> {
                            System.arraycopy(x, 0, f, 0, last);
                            f[last] = distance(14, x, f.length) * mean(x, last, Mw::height);
                        },
                        () -> new TrueFront(Nesting.sum(
                                Collections.nCopies(
                                        last,
                                        FrontCurve.over(t -> t, t -> height(t) / last, 0, 1.5)
                                                .whereRestFalls()),
                                0,
                                1)))
                .subjectTo((x, f) -> Math.max(0, f[last] - mean(f, last, t -> 5.1 - t - 0.5 * t * t - ripple(t))));
    }

    private static double mean(double[] values, int count, DoubleUnaryOperator term) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += term.applyAsDouble(values[i]);
        }
        return sum / count;
    }

    private static double height(double t) {
        return 6 - exp(t) - ripple(t);
    }

    private static double ripple(double t) {
        return 1.5 * sin(1.1 * Math.PI * t * t);
    }
}
