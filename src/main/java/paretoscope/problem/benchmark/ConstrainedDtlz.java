package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.square;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;
import paretoscope.problem.TrueFront;

/** DTLZ problems with the constraints of Jain and Deb (2014). The radii are pymoo's. */
public final class ConstrainedDtlz {
    /** C3-DTLZ4's front reaches out to g = 1, to which each distance variable can add a quarter. */
    private static final int FEWEST_TO_REACH_THE_FRONT = 4;

    private ConstrainedDtlz() {}

    public static List<ProblemType> types() {
        return List.of(
                type(
                        1,
                        1,
                        5,
                        "linear front; only a thin layer behind it is feasible",
                        size -> DtlzFronts.makerOf(1, size.objectives()),
                        ConstrainedDtlz::aboveThePlane),
                type(
                        1,
                        3,
                        10,
                        "spherical front behind an infeasible barrier",
                        size -> DtlzFronts.makerOf(3, size.objectives()),
                        ConstrainedDtlz::inTheBarrier),
                type(
                        2,
                        2,
                        10,
                        "spherical front, feasible in round pieces",
                        size -> () -> ConstrainedDtlzFronts.caps(size.objectives(), ballRadius(size.objectives())),
                        ConstrainedDtlz::outsideTheBalls),
                type(
                        3,
                        4,
                        5,
                        "the constraints push the front outwards",
                        size -> size.variables() - size.objectives() + 1 < FEWEST_TO_REACH_THE_FRONT
                                ? null
                                : () -> ConstrainedDtlzFronts.ellipsoids(size.objectives()),
                        ConstrainedDtlz::insideTheEllipsoids));
    }

    @FunctionalInterface
    private interface Fronts {
        @Nullable
        Supplier<TrueFront> makerAt(ProblemSize size);
    }

    private static ProblemType type(
            int kind,
            int number,
            int distanceVariables,
            String summary,
            Fronts fronts,
            ToDoubleFunction<double[]> violation) {
        String name = "C" + kind + "-DTLZ" + number;
        return ProblemType.of(name, summary, true, request -> {
            int objectives = request.objectivesOr(3);
            ProblemSize size = request.withoutPosition(
                    name, objectives, request.variablesOr(objectives - 1 + distanceVariables, objectives));
            return new Benchmark(name, size, Benchmark.Bounds.UNIT, Dtlz.formula(number), fronts.makerAt(size))
                    .subjectTo((x, f) -> violation.applyAsDouble(f));
        });
    }

    private static double aboveThePlane(double[] f) {
        double sum = f[f.length - 1] / 0.6;
        for (int m = 0; m < f.length - 1; m++) {
            sum += f[m] / 0.5;
        }
        return Math.max(0, sum - 1);
    }

    private static double inTheBarrier(double[] f) {
        double outer = f.length < 5 ? 9 : f.length <= 12 ? 12.5 : 15;
        return Math.max(0, (squaredLength(f) - 16) * (outer * outer - squaredLength(f)));
    }

    private static double ballRadius(int objectives) {
        return objectives == 2 ? 0.2 : objectives == 3 ? 0.4 : 0.5;
    }

    /** A ball lies around each corner of the sphere, and one around its middle. */
    private static double outsideTheBalls(double[] f) {
        double middle = 1 / Math.sqrt(f.length);
        double toMiddle = 0;
        double largest = 0;
        for (double value : f) {
            toMiddle += square(value - middle);
            largest = Math.max(largest, value);
        }
        return Math.max(0, Math.min(toMiddle, squaredLength(f) - 2 * largest + 1) - square(ballRadius(f.length)));
    }

    static double insideTheEllipsoids(double[] f) {
        double squares = squaredLength(f);
        double sum = 0;
        for (double value : f) {
            sum += Math.max(0, 1 - squares + 0.75 * value * value);
        }
        return sum;
    }

    static double squaredLength(double[] f) {
        double sum = 0;
        for (double value : f) {
            sum += value * value;
        }
        return sum;
    }
}
