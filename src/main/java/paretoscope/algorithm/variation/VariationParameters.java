package paretoscope.algorithm.variation;

import java.util.List;
import paretoscope.algorithm.Dimensions;
import paretoscope.api.Parameter;
import paretoscope.api.VariableKind;

/** The parameters of SBX, polynomial mutation and differential evolution, which algorithms share under the same keys. */
public final class VariationParameters {
    static final String CROSSOVER_PROBABILITY = "crossover-probability";
    public static final String CROSSOVER_INDEX = "crossover-index";
    static final String MUTATION_PROBABILITY = "mutation-probability";
    static final String MUTATION_INDEX = "mutation-index";
    static final String CROSSOVER_RATE = "crossover-rate";
    static final String SCALE_FACTOR = "scale-factor";
    public static final List<String> KEYS =
            List.of(CROSSOVER_PROBABILITY, CROSSOVER_INDEX, MUTATION_PROBABILITY, MUTATION_INDEX);

    private static final double LARGEST_INDEX = 1000;

    private VariationParameters() {}

    /** The two of differential evolution. */
    public static List<Parameter> differential(double usualRate) {
        return List.of(
                Parameter.real(CROSSOVER_RATE, 0, 1, usualRate)
                        .described(
                                "CR",
                                "DE crossover rate",
                                "In differential evolution, the chance that a variable comes from the mutant rather than the parent.")
                        .live(),
                Parameter.real(SCALE_FACTOR, 0, 2, 0.5)
                        .described(
                                "F",
                                "DE scale factor",
                                "In differential evolution, the multiple of two members' difference that makes the mutant.")
                        .live());
    }

    public static Parameter crossoverProbability(double usual) {
        return Parameter.real(CROSSOVER_PROBABILITY, 0, 1, usual)
                .described("p_c", "Crossover probability", "The chance that a pair of parents is crossed.")
                .live();
    }

    /** The remark is appended to the meaning. */
    public static Parameter crossoverIndex(double usual, String remark) {
        return Parameter.real(CROSSOVER_INDEX, 0, LARGEST_INDEX, usual)
                .secondary()
                .described(
                        "η_c",
                        "Crossover index",
                        ("SBX's distribution index: the higher, the nearer children stay to their parents. " + remark)
                                .strip())
                .live();
    }

    /** The two of polynomial mutation. */
    static List<Parameter> mutation(Dimensions dimensions, double usualIndex) {
        return List.of(
                Parameter.real(MUTATION_PROBABILITY, 0, 1, 1.0 / dimensions.variables())
                        .described(
                                "p_m",
                                "Mutation probability",
                                "The chance that each variable of a child is mutated."
                                        + (dimensions.has(VariableKind.Type.PERMUTATION)
                                                ? " An order of k things is changed once, with k times this chance."
                                                : ""))
                        .withDefaultRule("1/n")
                        .live(),
                Parameter.real(MUTATION_INDEX, 0, LARGEST_INDEX, usualIndex)
                        .secondary()
                        .described(
                                "η_m",
                                "Mutation index",
                                "Polynomial mutation's distribution index: the higher, the smaller the steps.")
                        .live());
    }
}
