package paretoscope.algorithm.variation;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Tracer;
import paretoscope.api.Parameter;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;

/** Simulated binary crossover of two parents, then polynomial mutation of both children. Bits, choices and orders get their own usual operators. */
public final class SbxVariation extends Named implements Variation {
    private final Function<Dimensions, List<Parameter>> crossover;
    private final double mutationIndex;

    /** With NSGA-II's defaults. */
    public SbxVariation() {
        this(0.9, 20);
    }

    public SbxVariation(double probability, double index) {
        this(
                dimensions -> List.of(
                        VariationParameters.crossoverProbability(probability),
                        VariationParameters.crossoverIndex(index, "")),
                20);
    }

    /** With an algorithm's own account of the crossover's probability and index. */
    public SbxVariation(Function<Dimensions, List<Parameter>> crossover, double mutationIndex) {
        super("sbx", "SBX and mutation", "two children near their two parents, each then mutated");
        this.crossover = crossover;
        this.mutationIndex = mutationIndex;
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return Stream.concat(
                        crossover.apply(dimensions).stream(),
                        VariationParameters.mutation(dimensions, mutationIndex).stream())
                .toList();
    }

    @Override
    public Variation suitedTo(Dimensions dimensions) {
        return dimensions.isCombinatorial() ? DiscreteVariation.usualFor(dimensions) : this;
    }

    @Override
    public Operator open(Generation generation) {
        Dimensions dimensions = generation.task().dimensions();
        return dimensions.isCombinatorial()
                ? suitedTo(dimensions).open(generation)
                : new Crossing(Sbx.of(generation, 0), PolynomialMutation.of(generation), generation.tracer());
    }

    private record Crossing(Sbx crossover, PolynomialMutation mutation, Tracer tracer) implements Operator {
        @Override
        public int parentCount() {
            return 2;
        }

        @Override
        public List<Generation.Child> vary(Solution[] parents, int most, RandomStream random) {
            double[] one = parents[0].variables().clone();
            double[] other = parents[1].variables().clone();
            crossover.cross(one, other, random);
            if (tracer.isOn()) {
                tracer.record(new VariationDecision.Crossed(parents[0], parents[1], one.clone(), other.clone()));
            }
            Generation.Child first = mutated(one, parents[0], parents[1], random);
            return most == 1 ? List.of(first) : List.of(first, mutated(other, parents[1], parents[0], random));
        }

        private Generation.Child mutated(double[] point, Solution parent, Solution partner, RandomStream random) {
            mutation.mutate(point, random, tracer);
            return new Generation.Child(point, parent.id(), partner.id());
        }

        @Override
        public List<Generation.Child> brood(Generation generation, IntFunction<Solution[]> parentsAt) {
            return tracer.isOn() ? Operator.super.brood(generation, parentsAt) : SbxBrood.of(generation, parentsAt);
        }
    }
}
