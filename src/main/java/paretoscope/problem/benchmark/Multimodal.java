package paretoscope.problem.benchmark;

import static paretoscope.core.PortableMath.cos;
import static paretoscope.core.PortableMath.sin;
import static paretoscope.core.PortableMath.square;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import paretoscope.core.PortableMath;
import paretoscope.problem.FrontCurve;
import paretoscope.problem.Nesting;
import paretoscope.problem.ParetoSet;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.TrueFront;

/**
 * Problems in which solutions far apart have the same objectives: Omni-test (Deb and Tiwari, 2005), SYM-PART (Rudolph,
 * Naujoks and Preuss, 2007) and MMF (Yue, Qu and Liang, 2018).
 */
public final class Multimodal {
    /** Omni-test's set has 3ⁿ segments. */
    private static final int MOST_VARIABLES_FOR_A_SET = 6;

    private static final ProblemSize TWO_BY_TWO = new ProblemSize(2, 2, 0);
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double TILE = 10;

    private Multimodal() {}

    public static List<ProblemType> types() {
        return List.of(
                ProblemType.of(
                        "Omni-test", "nine equally good segments; 3ⁿ with n variables", false, Multimodal::omniTest),
                symPart("sym-part", "SYM-PART", "nine equally good segments on a grid", false),
                symPart("sym-part-rotated", "SYM-PART rotated", "the same nine segments, turned by 45°", true),
                mmf(
                        "MMF1",
                        "two waves that mirror each other",
                        Benchmark.Bounds.each(1, 3, -1, 1),
                        x -> Math.abs(x - 2),
                        Multimodal::convex,
                        Multimodal::wave,
                        y -> 2 * y * y,
                        0,
                        x -> false),
                mmf(
                        "MMF2",
                        "two equally good curves among many local ones",
                        Benchmark.Bounds.each(0, 1, 0, 2),
                        x -> x,
                        Multimodal::convex,
                        Math::sqrt,
                        y -> 8 * y * y + 4 - 4 * cos(20 * Math.PI * y / ROOT_TWO),
                        1,
                        x -> x > 1),
                mmf(
                        "MMF4",
                        "four equally good arches; concave front",
                        Benchmark.Bounds.each(-1, 1, 0, 2),
                        Math::abs,
                        f -> 1 - f * f,
                        x -> sin(Math.PI * Math.abs(x)),
                        y -> 2 * y * y,
                        1,
                        x -> x >= 1),
                mmf(
                        "MMF5",
                        "four equally good waves",
                        Benchmark.Bounds.each(1, 3, -1, 3),
                        x -> Math.abs(x - 2),
                        Multimodal::convex,
                        Multimodal::wave,
                        y -> 2 * y * y,
                        2,
                        x -> x > 1));
    }

    private static Benchmark omniTest(SizeRequest request) {
        ProblemSize size = request.withExactly("Omni-test", 2, 2, 1);
        int n = size.variables();
        Benchmark problem = new Benchmark(
                "Omni-test",
                size,
                Benchmark.Bounds.all(0, 6),
                (x, f) -> {
                    Arrays.fill(f, 0);
                    for (double value : x) {
                        f[0] += sin(Math.PI * value);
                        f[1] += cos(Math.PI * value);
                    }
                },
                () -> new TrueFront(Nesting.product(List.of(FrontCurve.ARC), m -> -n, 0)));
        return n > MOST_VARIABLES_FOR_A_SET
                ? problem
                : problem.with(ParetoSet.ofSegments(IntStream.range(0, (int) PortableMath.pow(3, n))
                        .mapToObj(segment -> omniSegment(segment, n))
                        .toList()));
    }

    /** The segment's digits in base 3 say in which period each variable lies. */
    private static DoubleFunction<double[]> omniSegment(int segment, int variables) {
        return t -> IntStream.range(0, variables)
                .mapToDouble(v -> 1 + t / 2 + 2 * (segment / (int) PortableMath.pow(3, v) % 3))
                .toArray();
    }

    private static ProblemType symPart(String id, String name, String summary, boolean rotated) {
        Benchmark.Formula formula = (x, f) -> {
            double along = inTile(rotated ? (x[0] + x[1]) / ROOT_TWO : x[0]);
            double across = inTile(rotated ? (x[1] - x[0]) / ROOT_TWO : x[1]);
            f[0] = square(along + 1) + square(across);
            f[1] = square(along - 1) + square(across);
        };
        List<DoubleFunction<double[]>> segments = new ArrayList<>();
        for (int tile = 0; tile < 9; tile++) {
            double start = TILE * (tile % 3 - 1) - 1;
            int row = tile / 3;
            double across = TILE * (row - 1);
            segments.add(t -> {
                double along = start + 2 * t;
                return rotated
                        ? new double[] {(along - across) / ROOT_TWO, (along + across) / ROOT_TWO}
                        : new double[] {along, across};
            });
        }
        return new ProblemType(
                id,
                name,
                summary,
                false,
                request -> new Benchmark(
                                name,
                                request.requireFixed(name, TWO_BY_TWO),
                                Benchmark.Bounds.all(-20, 20),
                                formula,
                                () -> TrueFront.ofCurve(FrontCurve.over(t -> square(t - 1), t -> square(t + 1), -1, 1)))
                        .with(ParetoSet.ofSegments(segments)));
    }

    private static double inTile(double value) {
        return Math.abs(value) > TILE / 2 ? value - (value > 0 ? TILE : -TILE) : value;
    }

    /**
     * f₂ = front(f₁) + penalty(x₂ − best(x₁)). Where x₂ is in the upper branch, the best curve lies higher by the shift.
     */
    private static ProblemType mmf(
            String name,
            String summary,
            Benchmark.Bounds bounds,
            DoubleUnaryOperator first,
            DoubleUnaryOperator front,
            DoubleUnaryOperator best,
            DoubleUnaryOperator penalty,
            double shift,
            DoublePredicate isUpper) {
        Benchmark.Formula formula = (x, f) -> {
            f[0] = first.applyAsDouble(x[0]);
            f[1] = front.applyAsDouble(f[0])
                    + penalty.applyAsDouble(x[1] - (isUpper.test(x[1]) ? shift : 0) - best.applyAsDouble(x[0]));
        };
        double low = bounds.lower().applyAsDouble(0);
        double width = bounds.upper().applyAsDouble(0) - low;
        List<DoubleFunction<double[]>> curves = DoubleStream.of(0, shift)
                .distinct()
                .<DoubleFunction<double[]>>mapToObj(raised ->
                        t -> new double[] {low + t * width, raised + best.applyAsDouble(low + t * width)})
                .toList();
        return ProblemType.of(
                name,
                summary,
                false,
                request -> new Benchmark(
                                name,
                                request.requireFixed(name, TWO_BY_TWO),
                                bounds,
                                formula,
                                () -> TrueFront.ofCurve(FrontCurve.over(front, t -> t, 0, 1)))
                        .with(ParetoSet.ofCurves(curves)));
    }

    private static double convex(double f1) {
        return 1 - Math.sqrt(f1);
    }

    private static double wave(double x) {
        return sin(6 * Math.PI * Math.abs(x - 2) + Math.PI);
    }
}
