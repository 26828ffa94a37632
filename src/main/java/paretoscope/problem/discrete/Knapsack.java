package paretoscope.problem.discrete;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.api.VariableKind;
import paretoscope.core.BadInputException;

/** Items to pack, with a profit in each objective, up to a weight. The violation is the excess weight. */
public final class Knapsack extends InstanceProblem {
    static final String NAME = "Knapsack";

    private final double[] weights;
    private final double[][] profits;
    private final double capacity;

    Knapsack(double[] weights, double[][] profits, @Nullable Double capacity) {
        super(NAME, VariableKind.BINARY, weights.length, "profit", profits.length, true);
        this.weights = weights;
        this.profits = profits;
        this.capacity = capacity != null ? capacity : Arrays.stream(weights).sum() / 2;
        IntStream.range(0, weights.length)
                .filter(item -> weights[item] < 0)
                .findFirst()
                .ifPresent(item -> {
                    throw new BadInputException("data", "item " + (item + 1) + " has a weight below 0");
                });
        if (this.capacity < 0) {
            throw new BadInputException("capacity", "capacity must be at least 0");
        }
    }

    public double weight(int item) {
        return weights[item];
    }

    public double profit(int objective, int item) {
        return profits[objective][item];
    }

    public double capacity() {
        return capacity;
    }

    public double loadOf(double[] packed) {
        return total(weights, packed);
    }

    private static double total(double[] amounts, double[] packed) {
        double sum = 0;
        for (int item = 0; item < amounts.length; item++) {
            sum += amounts[item] * packed[item];
        }
        return sum;
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        for (int i = 0; i < variables.length; i++) {
            // Three sums in one pass take no longer than one.
            double[] packed = variables[i];
            double load = 0;
            double first = 0;
            double second = 0;
            for (int item = 0; item < weights.length; item++) {
                load += weights[item] * packed[item];
                first += profits[0][item] * packed[item];
                second += profits[1][item] * packed[item];
            }
            for (int m = 0; m < profits.length; m++) {
                objectives[i][m] = 0 - (m == 0 ? first : m == 1 ? second : total(profits[m], packed));
            }
            double excess = load - capacity;
            // Weights such as 0.1 and 0.2 fill a capacity of 0.3, whatever their last digits say.
            violations[i] = excess > 1e-12 * capacity ? excess : 0;
        }
    }

    @Override
    public boolean isConstrained() {
        return true;
    }
}
