package paretoscope.problem.benchmark;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import paretoscope.core.PortableMath;
import paretoscope.problem.ReadyProblem;

/** The objectives of feasible solutions on and behind a constrained problem's front, by its own evaluation alone. */
final class FeasibleImages {
    private FeasibleImages() {}

    static double[][] of(String id, ReadyProblem problem, int count) {
        Random random = new Random(1);
        double[][] x = new double[count][];
        Arrays.setAll(
                x,
                i -> id.startsWith("mw") || id.contains("dtlz")
                        ? atSomeDistance(id, problem, random)
                        : anywhere(id, problem, random));
        double[][] f = new double[count][problem.objectiveCount()];
        double[] violations = new double[count];
        problem.evaluate(x, f, violations);
        return IntStream.range(0, count)
                .filter(i -> violations[i] == 0)
                .mapToObj(i -> f[i])
                .toArray(double[][]::new);
    }

    /** Bounds are drawn often, since fronts end there. OSY's lies at its bounds in most variables. */
    private static double[] anywhere(String id, ReadyProblem problem, Random random) {
        double[] x = new double[problem.variableCount()];
        double beyond = id.equals("osy") ? 1 : 0.02;
        Arrays.setAll(x, v -> between(problem.lowerBound(v), problem.upperBound(v), beyond, random));
        if (id.equals("osy")) {
            x[0] = between(0, 5, 0.5, random);
            x[1] = between(Math.max(2 - x[0], (x[0] - 2) / 3), Math.min(6 - x[0], 2 + x[0]), 0.5, random);
            x[5] = Math.max(0, 4 - (x[4] - 3) * (x[4] - 3));
        }
        return x;
    }

    private static double between(double low, double high, double beyond, Random random) {
        return low + (high - low) * PortableMath.clamp(random.nextDouble(-beyond, 1 + beyond), 0, 1);
    }

    /** Any position. The distance variables are all at their best, or all off it by one amount. */
    private static double[] atSomeDistance(String id, ReadyProblem problem, Random random) {
        int n = problem.variableCount();
        int objectives = problem.objectiveCount();
        double off = !id.equals("c3-dtlz4") && random.nextInt(objectives == 2 ? 8 : 2) == 0
                ? 0
                : Math.sqrt(random.nextDouble());
        double[] x = new double[n];
        for (int i = 0; i < n; i++) {
            double position = between(0, problem.upperBound(i), 0.01, random);
            x[i] = i < objectives - 1
                    ? Math.pow(position, id.equals("mw10") ? 1.0 / n : id.equals("c3-dtlz4") ? 0.01 : 1)
                    : switch (id) {
                        case "mw1", "mw4", "mw5", "mw9", "mw12" ->
                            Math.pow(0.5 + i / (2.0 * n) - 0.08 * off, 1.0 / (n - objectives));
                        case "mw2", "mw6", "mw8", "mw10", "mw13" -> (double) i / n + 0.064 * Math.sqrt(off);
                        case "mw3", "mw7", "mw11", "mw14" ->
                            Math.max(0, 1 - (x[i - 1] - 0.5) * (x[i - 1] - 0.5) - 0.17 * off);
                        case "c3-dtlz4" -> 0.5 + 0.46 * off;
                        default -> 0.5 + 0.1 * off;
                    };
        }
        return x;
    }
}
