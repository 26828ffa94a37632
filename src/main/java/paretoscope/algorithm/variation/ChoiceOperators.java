package paretoscope.algorithm.variation;

import paretoscope.algorithm.variation.VariationDecision.Applied;
import paretoscope.algorithm.variation.VariationDecision.How;
import paretoscope.api.VariableKind;
import paretoscope.core.Levels;
import paretoscope.core.RandomStream;
import paretoscope.core.VariableSpace;

/** Two-point or uniform crossover of bits and listed values, and their mutation to another value. */
final class ChoiceOperators implements KindOperators {
    private final VariableSpace space;
    private final int[] variables;
    private final boolean uniform;
    private final double logOfSparing;
    private final Applied mutation;

    ChoiceOperators(VariableSpace space, int[] variables, boolean uniform, double chance) {
        this.space = space;
        this.variables = variables;
        this.uniform = uniform;
        logOfSparing = StrictMath.log1p(-chance);
        mutation = new Applied(
                space.variablesOf(VariableKind.Type.BINARY).length == variables.length ? How.FLIP : How.OTHER_CHOICE,
                variables[0],
                variables[variables.length - 1]);
    }

    @Override
    public Applied cross(double[] one, double[] other, RandomStream random) {
        int cut = uniform ? 0 : random.nextInt(variables.length + 1);
        int second = uniform ? variables.length : random.nextIntExcept(variables.length + 1, cut);
        int from = Math.min(cut, second);
        int to = Math.max(cut, second);
        for (int first = from; first < to; first += Long.SIZE) {
            long swapped = (uniform ? random.nextBits() : -1L) >>> Math.max(0, first + Long.SIZE - to);
            for (; swapped != 0; swapped &= swapped - 1) {
                int v = variables[first + Long.numberOfTrailingZeros(swapped)];
                double held = one[v];
                one[v] = other[v];
                other[v] = held;
            }
        }
        return new Applied(uniform ? How.UNIFORM : How.TWO_POINT, variables[from], variables[to - 1]);
    }

    @Override
    public Applied mutate(double[] point, RandomStream random) {
        for (int i = spared(random); i < variables.length; i += 1 + spared(random)) {
            point[variables[i]] = changed(variables[i], point[variables[i]], random);
        }
        return mutation;
    }

    /** How many variables in a row are left alone: one draw in place of one for each. */
    private int spared(RandomStream random) {
        return logOfSparing == 0
                ? variables.length
                : (int) Math.min(variables.length, StrictMath.log(1 - random.nextDouble()) / logOfSparing);
    }

    /** A name becomes any other. A number moves one place in its list half of the time, two a quarter, and so on. */
    private double changed(int variable, double value, RandomStream random) {
        Levels levels = space.levels(variable);
        int count = (int) levels.count();
        int place = (int) levels.placeOf(value);
        if (count == 1 || space.kind(variable).type() != VariableKind.Type.LISTED) {
            return count == 1 ? value : levels.at(random.nextIntExcept(count, place));
        }
        int way = place == 0 || (place < count - 1 && random.nextBoolean()) ? 1 : -1;
        do {
            place += way;
        } while (place > 0 && place < count - 1 && random.nextBoolean());
        return levels.at(place);
    }
}
