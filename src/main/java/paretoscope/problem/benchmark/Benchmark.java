package paretoscope.problem.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Cores;
import paretoscope.problem.ParetoSet;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.TrueFront;

/** A test problem with what is known about it, which the views and indicators draw on. */
public final class Benchmark implements ReadyProblem {
    /** Computes the objectives of one point. */
    @FunctionalInterface
    interface Formula {
        void evaluate(double[] x, double[] f);
    }

    /** Gives how far a point is from being feasible: the sum of its constraints that are above 0. */
    @FunctionalInterface
    interface Violation {
        double of(double[] x, double[] f);

        static double sumOf(double... constraints) {
            double sum = 0;
            for (double constraint : constraints) {
                sum += Math.max(0, constraint);
            }
            return sum;
        }
    }

    /** Bounds of each variable. */
    record Bounds(IntToDoubleFunction lower, IntToDoubleFunction upper) {
        static final Bounds UNIT = new Bounds(v -> 0, v -> 1);

        static Bounds all(double lower, double upper) {
            return new Bounds(v -> lower, v -> upper);
        }

        /** The lower and the upper bound of one variable after another. */
        static Bounds each(double... ends) {
            return new Bounds(v -> ends[2 * v], v -> ends[2 * v + 1]);
        }

        /** The leading variables lie in [0, 1] and the rest in [−reach, reach]. */
        static Bounds unitThen(int leading, double reach) {
            return new Bounds(v -> v < leading ? 0 : -reach, v -> v < leading ? 1 : reach);
        }
    }

    private final String name;
    private final ProblemSize size;
    private final Bounds bounds;
    private final Formula formula;
    private final @Nullable Supplier<TrueFront> frontMaker;
    private final List<Landmark> landmarks;
    private final @Nullable Violation violation;
    private final @Nullable ParetoSet paretoSet;

    Benchmark(String name, ProblemSize size, Bounds bounds, Formula formula, @Nullable Supplier<TrueFront> frontMaker) {
        this(name, size, bounds, formula, frontMaker, List.of(), null, null);
    }

    private Benchmark(
            String name,
            ProblemSize size,
            Bounds bounds,
            Formula formula,
            @Nullable Supplier<TrueFront> frontMaker,
            List<Landmark> landmarks,
            @Nullable Violation violation,
            @Nullable ParetoSet paretoSet) {
        this.name = name;
        this.size = size;
        this.bounds = bounds;
        this.formula = formula;
        this.frontMaker = frontMaker;
        this.landmarks = landmarks;
        this.violation = violation;
        this.paretoSet = paretoSet;
    }

    Benchmark with(List<Landmark> others) {
        return new Benchmark(name, size, bounds, formula, frontMaker, others, violation, paretoSet);
    }

    Benchmark with(ParetoSet known) {
        return new Benchmark(name, size, bounds, formula, frontMaker, landmarks, violation, known);
    }

    Benchmark subjectTo(Violation constraints) {
        return new Benchmark(name, size, bounds, formula, frontMaker, landmarks, constraints, paretoSet);
    }

    /** The minus version of Ishibuchi et al.: every objective negated, with no scaling or offset. */
    static ProblemType minus(ProblemType type, Function<ProblemSize, TrueFront> front) {
        return new ProblemType(
                "minus-" + type.id(),
                type.name() + "⁻¹",
                type.name() + " with every objective negated",
                type.scalable(),
                request -> {
                    Benchmark original = (Benchmark) type.create(request);
                    return original.negated(() -> front.apply(original.size()));
                });
    }

    private Benchmark negated(Supplier<TrueFront> negatedFront) {
        Formula minus = (x, f) -> {
            formula.evaluate(x, f);
            for (int m = 0; m < f.length; m++) {
                f[m] = 0 - f[m];
            }
        };
        return new Benchmark(name + "⁻¹", size, bounds, minus, negatedFront);
    }

    @Override
    public Optional<TrueFront> generateTrueFront() {
        return Optional.ofNullable(frontMaker).map(Supplier::get);
    }

    @Override
    public boolean hasTrueFront() {
        return frontMaker != null;
    }

    @Override
    public Optional<ParetoSet> paretoSet() {
        return Optional.ofNullable(paretoSet);
    }

    @Override
    public boolean isConstrained() {
        return violation != null;
    }

    @Override
    public ProblemSize size() {
        return size;
    }

    @Override
    public List<Landmark> landmarks() {
        return landmarks;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int variableCount() {
        return size.variables();
    }

    @Override
    public int objectiveCount() {
        return size.objectives();
    }

    @Override
    public double lowerBound(int variable) {
        return bounds.lower().applyAsDouble(variable);
    }

    @Override
    public double upperBound(int variable) {
        return bounds.upper().applyAsDouble(variable);
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        Cores.splitIfCostly(variables.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                formula.evaluate(variables[i], objectives[i]);
                if (violation != null) {
                    violations[i] = violation.of(variables[i], objectives[i]);
                }
            }
        });
    }
}
