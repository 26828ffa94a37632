package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.cos;
import static paretoscope.core.PortableMath.pow;
import static paretoscope.core.PortableMath.sin;
import static paretoscope.core.PortableMath.square;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import paretoscope.problem.ProblemType;

/** The suite of Deb, Thiele, Laumanns and Zitzler (2002). The last n − M + 1 variables set the distance g. */
public final class Dtlz {
    private static final List<String> SUMMARIES = List.of(
            "linear front behind many local fronts",
            "spherical front",
            "spherical front behind many local fronts",
            "spherical front, with solutions biased towards its edges",
            "the front is a curve (known up to 3 objectives)",
            "the front is a curve, hard to reach (known up to 3 objectives)",
            "front in separate pieces");

    private Dtlz() {}

    public static List<ProblemType> types() {
        return IntStream.rangeClosed(1, 7).mapToObj(Dtlz::type).toList();
    }

    public static List<ProblemType> minusTypes() {
        return IntStream.rangeClosed(1, 7)
                .mapToObj(number -> Benchmark.minus(type(number), size -> DtlzFronts.ofMinus(number, size)))
                .toList();
    }

    private static ProblemType type(int number) {
        String name = "DTLZ" + number;
        int distanceVariables = number == 1 ? 5 : number == 7 ? 20 : 10;
        return ProblemType.of(name, SUMMARIES.get(number - 1), true, request -> {
            int objectives = request.objectivesOr(3);
            int variables = request.variablesOr(objectives - 1 + distanceVariables, objectives);
            return new Benchmark(
                    name,
                    request.withoutPosition(name, objectives, variables),
                    Benchmark.Bounds.UNIT,
                    formula(number),
                    DtlzFronts.makerOf(number, objectives));
        });
    }

    static Benchmark.Formula formula(int number) {
        return switch (number) {
            case 1 -> (x, f) -> plane(x, f, multimodalG(x, f.length));
            case 2 -> (x, f) -> sphere(f, squaresG(x, f.length), i -> x[i]);
            case 3 -> (x, f) -> sphere(f, multimodalG(x, f.length), i -> x[i]);
            case 4 -> (x, f) -> sphere(f, squaresG(x, f.length), i -> pow(x[i], 100));
            case 5 -> (x, f) -> narrowingSphere(x, f, squaresG(x, f.length));
            case 6 -> (x, f) -> narrowingSphere(x, f, rootsG(x, f.length));
            default -> Dtlz::disconnected;
        };
    }

    private static void plane(double[] x, double[] f, double g) {
        double rest = 0.5 * (1 + g);
        for (int i = 0; i < f.length - 1; i++) {
            f[f.length - 1 - i] = rest * (1 - x[i]);
            rest *= x[i];
        }
        f[0] = rest;
    }

    static void sphere(double[] f, double g, IntToDoubleFunction quarterTurns) {
        double rest = 1 + g;
        for (int i = 0; i < f.length - 1; i++) {
            double angle = quarterTurns.applyAsDouble(i) * (Math.PI / 2);
            f[f.length - 1 - i] = rest * sin(angle);
            rest *= cos(angle);
        }
        f[0] = rest;
    }

    private static void narrowingSphere(double[] x, double[] f, double g) {
        sphere(f, g, i -> i == 0 ? x[0] : narrowed(x[i], g));
    }

    /** DTLZ5's angle in quarter turns, which closes in on a half as g falls to 0. */
    static double narrowed(double x, double g) {
        return (1 + 2 * g * x) / (2 * (1 + g));
    }

    private static void disconnected(double[] x, double[] f) {
        int last = f.length - 1;
        double sum = 0;
        for (int i = last; i < x.length; i++) {
            sum += x[i];
        }
        f[last] = (2 + 9 * sum / (x.length - last)) * f.length;
        for (int m = 0; m < last; m++) {
            f[m] = x[m];
            f[last] -= wave(x[m]);
        }
    }

    /** What one position variable takes off DTLZ7's last objective. */
    static double wave(double x) {
        return x * (1 + sin(3 * Math.PI * x));
    }

    /** One variable's share of the multimodal g. */
    static double ripple(double x) {
        return 100 * (1 + square(x - 0.5) - cos(20 * Math.PI * (x - 0.5)));
    }

    private static double multimodalG(double[] x, int objectives) {
        double sum = 0;
        for (int i = objectives - 1; i < x.length; i++) {
            sum += ripple(x[i]);
        }
        return sum;
    }

    private static double squaresG(double[] x, int objectives) {
        double sum = 0;
        for (int i = objectives - 1; i < x.length; i++) {
            sum += square(x[i] - 0.5);
        }
        return sum;
    }

    private static double rootsG(double[] x, int objectives) {
        double[] roots = new double[x.length - objectives + 1];
        pow(Arrays.copyOfRange(x, objectives - 1, x.length), roots.length, 0.1, roots);
        double sum = 0;
        for (double root : roots) {
            sum += root;
        }
        return sum;
    }
}
