package paretoscope.algorithm.variation;

import java.util.Arrays;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.variation.VariationDecision.Applied;
import paretoscope.algorithm.variation.VariationDecision.How;
import paretoscope.core.RandomStream;
import paretoscope.core.VariableSpace;

/** SBX and polynomial mutation, on the numbers among variables of other kinds. */
record NumberOperators(int[] variables, Sbx crossover, PolynomialMutation mutation) implements KindOperators {
    static NumberOperators of(int[] variables, Generation generation) {
        VariableSpace space = generation.task().space().only(variables);
        PolynomialMutation whole = PolynomialMutation.of(generation);
        return new NumberOperators(
                variables,
                new Sbx(space, 1, generation.settings().real(VariationParameters.CROSSOVER_INDEX)),
                new PolynomialMutation(space, whole.probability(), whole.index()));
    }

    @Override
    public Applied cross(double[] one, double[] other, RandomStream random) {
        double[] first = taken(one);
        double[] second = taken(other);
        crossover.cross(first, second, random);
        put(first, one);
        put(second, other);
        return applied(How.SBX);
    }

    @Override
    public Applied mutate(double[] point, RandomStream random) {
        double[] numbers = taken(point);
        mutation.mutate(numbers, random);
        put(numbers, point);
        return applied(How.POLYNOMIAL);
    }

    private Applied applied(How how) {
        return new Applied(how, variables[0], variables[variables.length - 1]);
    }

    private double[] taken(double[] point) {
        double[] numbers = new double[variables.length];
        Arrays.setAll(numbers, i -> point[variables[i]]);
        return numbers;
    }

    private void put(double[] numbers, double[] point) {
        for (int i = 0; i < numbers.length; i++) {
            point[variables[i]] = numbers[i];
        }
    }
}
