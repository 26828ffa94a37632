package paretoscope.algorithm.r2;

import java.util.List;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.survival.LastFrontRemoval;
import paretoscope.algorithm.survival.Slots;
import paretoscope.algorithm.survival.SteadyStateSurvival;
import paretoscope.algorithm.weights.Ideal;
import paretoscope.algorithm.weights.WeightedPart;
import paretoscope.algorithm.weights.Weights;
import paretoscope.api.Parameter;
import paretoscope.core.Population;
import paretoscope.core.State;

/** R2-EMOA's survival: the member of the last front that adds least to the R2 indicator leaves. */
public final class R2Survival extends WeightedPart implements SteadyStateSurvival {

    public R2Survival() {
        super("r2", "R2 contribution", "steady-state; removes the member that adds least to the R2 indicator");
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        int usual = Math.max(
                dimensions.objectives() == 3 ? 496 : 501,
                dimensions.population() > 100 ? 5 * dimensions.population() : 0);
        return List.of(
                Weights.parameter().secondary(),
                Parameter.integer(Weights.COUNT, 2, 5000, Math.min(5000, usual))
                        .described(
                                "|W|",
                                "Weight count",
                                "How many weights R2 averages over. A member that is best for none of them counts for nothing.")
                        .withDefaultRule("501; 496 if M=3; 5N if N>100")
                        .live());
    }

    @Override
    public State start(Population initial, Generation generation) {
        Ideal ideal = new Ideal(initial);
        return state(ideal, ideal.unitsFor(initial, generation), weights(generation), true)
                .build();
    }

    @Override
    public Removal open(Slots slots, Snapshot previous, Generation generation) {
        Ideal ideal = new Ideal(previous.state());
        double[] units = ideal.unitsFor(previous.population(), generation);
        Weights weights = weights(generation);
        return new LastFrontRemoval(
                slots,
                new LeastR2Contribution(weights, ideal, units, generation.tracer()),
                () -> state(ideal, units, weights, true).build());
    }

    private static Weights weights(Generation generation) {
        return Weights.of(generation, generation.settings().integer(Weights.COUNT));
    }

    @Override
    protected String caption(State state, String weights) {
        return "after each child, the member of the last front that serves the " + weights
                + " weights least is removed.";
    }
}
