package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.cos;
import static paretoscope.core.PortableMath.exp;
import static paretoscope.core.PortableMath.pow;
import static paretoscope.core.PortableMath.sin;
import static paretoscope.core.PortableMath.square;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import paretoscope.problem.FrontTracer;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;

/** The small problems of the textbooks. Their constraints are scaled as in pymoo. */
public final class Classics {
    /** A point on a constraint's boundary may miss it by rounding. */
    private static final double ROUNDING = 1e-12;

    private Classics() {}

    public static List<ProblemType> types() {
        return List.of(
                ProblemType.of(
                        "Kursawe",
                        "front in pieces, with no formula; unconstrained",
                        false,
                        request -> new Benchmark(
                                "Kursawe",
                                request.withExactly("Kursawe", 2, 3, 2),
                                Benchmark.Bounds.all(-5, 5),
                                Classics::kursawe,
                                null)),
                bnh(),
                srn(),
                tnk(),
                osy());
    }

    private static void kursawe(double[] x, double[] f) {
        Arrays.fill(f, 0);
        for (int i = 0; i < x.length; i++) {
            f[0] -= i == 0 ? 0 : 10 * exp(-0.2 * Math.sqrt(square(x[i - 1]) + square(x[i])));
            f[1] += pow(Math.abs(x[i]), 0.8) + 5 * sin(pow(x[i], 3));
        }
    }

    /** Binh and Korn (1997). */
    private static ProblemType bnh() {
        return constrained(
                "BNH",
                "convex front that its constraints leave whole",
                2,
                Benchmark.Bounds.each(0, 5, 0, 3),
                (x, f) -> {
                    f[0] = 4 * square(x[0]) + 4 * square(x[1]);
                    f[1] = square(x[0] - 5) + square(x[1] - 5);
                },
                (x, f) -> Benchmark.Violation.sumOf(
                        (square(x[0] - 5) + square(x[1]) - 25) / 25, (7.7 - square(x[0] - 8) - square(x[1] + 3)) / 7.7),
                List.of(t -> new double[] {5 * t, Math.min(3, 5 * t)}));
    }

    /** Srinivas and Deb (1994). The line x₁ = −2.5 is often given as the whole set, but it goes on along both constraints. */
    private static ProblemType srn() {
        return constrained(
                "SRN",
                "nearly straight front whose ends follow the constraints",
                2,
                Benchmark.Bounds.all(-20, 20),
                (x, f) -> {
                    f[0] = 2 + square(x[0] - 2) + square(x[1] - 1);
                    f[1] = 9 * x[0] - square(x[1] - 1);
                },
                (x, f) -> Benchmark.Violation.sumOf(square(x[0]) + square(x[1]) - 225, x[0] - 3 * x[1] + 10),
                List.of(
                        t -> new double[] {-2.5 + 3.6 * t, 2.5 + 1.2 * t},
                        t -> new double[] {-2.5, 2.5 + 12.5 * t},
                        t -> new double[] {-2.5 - 5 * t, Math.sqrt(225 - square(2.5 + 5 * t))}));
    }

    /** Tanaka and others (1995). */
    private static ProblemType tnk() {
        return constrained(
                "TNK",
                "front in pieces along a wavy constraint",
                2,
                Benchmark.Bounds.all(0, Math.PI),
                (x, f) -> System.arraycopy(x, 0, f, 0, 2),
                (x, f) -> Benchmark.Violation.sumOf(
                        1 + 0.1 * cos(16 * StrictMath.atan2(x[0], x[1])) - square(x[0]) - square(x[1]),
                        2 * (square(x[0] - 0.5) + square(x[1] - 0.5)) - 1),
                List.of(t -> {
                    double angle = t * (Math.PI / 2);
                    double radius = Math.sqrt(1 + 0.1 * cos(16 * angle));
                    return new double[] {radius * sin(angle), radius * cos(angle)};
                }));
    }

    /** Osyczka and Kundu (1995). */
    private static ProblemType osy() {
        return constrained(
                "OSY",
                "six constraints; a front of five stretches along them",
                6,
                Benchmark.Bounds.each(0, 10, 0, 10, 1, 5, 0, 6, 1, 5, 0, 10),
                (x, f) -> {
                    f[0] = -(25 * square(x[0] - 2)
                            + square(x[1] - 2)
                            + square(x[2] - 1)
                            + square(x[3] - 4)
                            + square(x[4] - 1));
                    f[1] = 0;
                    for (double value : x) {
                        f[1] += square(value);
                    }
                },
                (x, f) -> Benchmark.Violation.sumOf(
                        (2 - x[0] - x[1]) / 2,
                        (x[0] + x[1] - 6) / 6,
                        (x[1] - x[0] - 2) / 2,
                        (x[0] - 3 * x[1] - 2) / 2,
                        (square(x[2] - 3) + x[3] - 4) / 4,
                        (4 - square(x[4] - 3) - x[5]) / 4),
                List.of(
                        t -> new double[] {5, 1, 1 + 4 * t, 0, 5, 0},
                        t -> new double[] {5, 1, 1 + 4 * t, 0, 1, 0},
                        t -> new double[] {4 + t, (2 + t) / 3, 1, 0, 1, 0},
                        t -> new double[] {0, 2, 1 + 4 * t, 0, 1, 0},
                        t -> new double[] {t, 2 - t, 1, 0, 1, 0}));
    }

    /** The paths run through variable space for t from 0 to 1, and between them pass every optimal solution. */
    private static ProblemType constrained(
            String name,
            String summary,
            int variables,
            Benchmark.Bounds bounds,
            Benchmark.Formula formula,
            Benchmark.Violation violation,
            List<DoubleFunction<double[]>> paths) {
        List<FrontTracer.Candidate> images = paths.stream()
                .<FrontTracer.Candidate>map(path -> t -> {
                    double[] x = path.apply(t);
                    double[] f = new double[2];
                    formula.evaluate(x, f);
                    return violation.of(x, f) <= ROUNDING ? f : null;
                })
                .toList();
        return ProblemType.of(
                name,
                summary,
                false,
                request -> new Benchmark(
                                name,
                                request.requireFixed(name, new ProblemSize(2, variables, 0)),
                                bounds,
                                formula,
                                () -> FrontTracer.frontAmong(images))
                        .subjectTo(violation));
    }
}
