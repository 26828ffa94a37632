package paretoscope.algorithm.variation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Tracer;
import paretoscope.api.Parameter;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;

/** DE/rand/1/bin. Its four parents are the target, the base, and the two whose difference is added to the base. */
public final class DeVariation extends Named implements Variation {
    public static final String ID = "de";

    private final double usualRate;
    private final boolean mutates;

    /** Followed by polynomial mutation, without which a variable on which all members agree never moves again. */
    public DeVariation() {
        this(0.5);
    }

    public DeVariation(double usualRate) {
        this(
                usualRate,
                true,
                "a parent takes some variables from a second, moved by the difference of two more; then mutation");
    }

    private DeVariation(double usualRate, boolean mutates, String summary) {
        super(ID, "Differential evolution", summary);
        this.usualRate = usualRate;
        this.mutates = mutates;
    }

    public static DeVariation withoutMutation() {
        return new DeVariation(
                0.5, false, "a parent takes some variables from a second, moved by the difference of two more");
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return Stream.concat(
                        VariationParameters.differential(usualRate).stream(),
                        mutates ? VariationParameters.mutation(dimensions, 20).stream() : Stream.of())
                .toList();
    }

    @Override
    public Optional<String> whyUnsuited(Dimensions dimensions) {
        return Optional.of(
                        "differential evolution subtracts one solution from another, which means nothing for bits, listed values or an order; take another algorithm, or a custom one with variation = \""
                                + DiscreteVariation.usualFor(dimensions).id() + "\"")
                .filter(why -> dimensions.isCombinatorial());
    }

    @Override
    public Operator open(Generation generation) {
        return new Trials(
                DifferentialEvolution.of(generation),
                mutates ? PolynomialMutation.of(generation) : null,
                generation.tracer());
    }

    private record Trials(
            DifferentialEvolution evolution, @Nullable PolynomialMutation mutation, Tracer tracer) implements Operator {
        @Override
        public int parentCount() {
            return 4;
        }

        @Override
        public List<Generation.Child> vary(Solution[] parents, int most, RandomStream random) {
            Generation.Child trial = evolution.trial(parents[0], parents[1], parents[2], parents[3], random);
            if (tracer.isOn()) {
                tracer.record(new VariationDecision.Differenced(
                        parents[0],
                        parents[1],
                        parents[2],
                        parents[3],
                        evolution.factor(),
                        trial.variables().clone()));
            }
            if (mutation != null) {
                mutation.mutate(trial.variables(), random, tracer);
            }
            return List.of(trial);
        }
    }
}
