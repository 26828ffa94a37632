package paretoscope;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import paretoscope.api.Problem;

/** Two objectives, x₁ and 1 − x₁ + x₂, within any bounds and under any constraint. */
public record ToyProblem(double[] lower, double[] upper, ToDoubleFunction<double[]> violation) implements Problem {

    public static ToyProblem cube(int variables, double side) {
        double[] upper = new double[variables];
        Arrays.fill(upper, side);
        return new ToyProblem(new double[variables], upper, x -> 0);
    }

    @Override
    public String name() {
        return "toy";
    }

    @Override
    public int variableCount() {
        return lower.length;
    }

    @Override
    public int objectiveCount() {
        return 2;
    }

    @Override
    public double lowerBound(int variable) {
        return lower[variable];
    }

    @Override
    public double upperBound(int variable) {
        return upper[variable];
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        for (int i = 0; i < variables.length; i++) {
            objectives[i][0] = variables[i][0];
            objectives[i][1] = 1 - variables[i][0] + variables[i][1];
            violations[i] = violation.applyAsDouble(variables[i]);
        }
    }
}
