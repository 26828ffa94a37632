package paretoscope.algorithm.vsd;

import java.util.List;
import java.util.Map;
import paretoscope.algorithm.NamedSettings;
import paretoscope.algorithm.loop.Assembled;
import paretoscope.algorithm.loop.Assembly;
import paretoscope.algorithm.mating.Tournament;
import paretoscope.algorithm.variation.SbxVariation;
import paretoscope.algorithm.variation.VariationParameters;

/**
 * VSD-MOEA keeps survivors at least a radius D apart in variable space, and shrinks D to zero over the run.
 *
 * <p>J. Chacón Castillo, C. Segura and C. A. Coello Coello, "VSD-MOEA: A Novel Dominance-Based Multi-Objective
 * Evolutionary Algorithm with Explicit Variable Space Diversity Management", draft. Lines and equations in this package
 * are the draft's; {@link Replacement} is its Algorithm 1.
 *
 * <p>The defaults and the tournament are those of the authors' 2019 code, because the printed settings miss the paper's
 * tables.
 */
public final class VsdMoea extends Assembled {
    public VsdMoea() {
        super(
                "vsd-moea",
                "VSD-MOEA",
                "keeps survivors a shrinking radius apart in variable space",
                new Assembly(
                        new Tournament(),
                        new SbxVariation(
                                dimensions -> List.of(
                                        VariationParameters.crossoverProbability(0.9),
                                        VariationParameters.crossoverIndex(
                                                2, "The paper prints 20, but its tables need 2.")),
                                50),
                        List.of(new RadiusFilter(0.4, "The paper prints 0.25, but its tables need 0.4.")),
                        new ImprovementSurvival()));
    }

    @Override
    public List<NamedSettings> namedSettings() {
        return List.of(
                new NamedSettings("Defaults", "From the authors' code. They give the paper's results.", Map.of()),
                new NamedSettings(
                        "Paper's values",
                        "Radius 0.25 and crossover index 20, which miss the paper's results.",
                        Map.of(RadiusFilter.INITIAL_RADIUS, 0.25, VariationParameters.CROSSOVER_INDEX, 20.0)));
    }
}
