package paretoscope.algorithm.variation;

import static paretoscope.api.VariableKind.Type.BINARY;
import static paretoscope.api.VariableKind.Type.INTEGER;
import static paretoscope.api.VariableKind.Type.LISTED;
import static paretoscope.api.VariableKind.Type.NAMED;
import static paretoscope.api.VariableKind.Type.PERMUTATION;
import static paretoscope.api.VariableKind.Type.REAL;
import static paretoscope.api.VariableKind.Type.STEPPED;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.variation.VariationDecision.Applied;
import paretoscope.algorithm.variation.VariationDecision.How;
import paretoscope.api.Parameter;
import paretoscope.core.PointSet;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;

/** Crosses two parents and mutates both children, each kind of variable with operators of its own. */
public final class DiscreteVariation extends Named implements Variation {
    private static final DiscreteVariation TWO_POINT = new DiscreteVariation(
            "two-point",
            "Two-point crossover",
            "the parents swap a stretch of their bits or choices; then a few are changed at random",
            How.TWO_POINT);
    private static final DiscreteVariation UNIFORM = new DiscreteVariation(
            "uniform",
            "Uniform crossover",
            "each bit or choice comes from either parent; then a few are changed at random",
            How.UNIFORM);
    private static final DiscreteVariation INVERSION = new DiscreteVariation(
            "order-inversion",
            "Order and inversion",
            "a child keeps a stretch of one parent and follows the other's order; then a stretch is reversed",
            How.INVERSION);
    private static final DiscreteVariation SWAP = new DiscreteVariation(
            "order-swap",
            "Order and swap",
            "a child keeps a stretch of one parent and follows the other's order; then two things change places",
            How.SWAP);

    /** Of one child that keeps coming out as a copy. */
    private static final int MOST_MUTATIONS = 20;

    public static final List<Variation> ALL = List.of(UNIFORM, TWO_POINT, INVERSION, SWAP);

    /** The operator that sets it apart. The other kinds of variable have their usual ones. */
    private final How own;

    private DiscreteVariation(String id, String name, String summary, How own) {
        super(id, name, summary);
        this.own = own;
    }

    static Variation usualFor(Dimensions dimensions) {
        return dimensions.has(PERMUTATION) ? INVERSION : UNIFORM;
    }

    @Override
    public Optional<String> whyUnsuited(Dimensions dimensions) {
        boolean ofOrders = own == How.INVERSION || own == How.SWAP;
        return Optional.of("the variation " + id() + " needs "
                        + (ofOrders ? "a permutation" : "binary or listed variables") + ", which this problem lacks")
                .filter(why -> !(ofOrders ? dimensions.has(PERMUTATION) : dimensions.has(LISTED, NAMED, BINARY)));
    }

    /** The two indices are secondary, and matter only to numbers. */
    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return new SbxVariation()
                .parameters(dimensions).stream()
                        .filter(parameter -> !parameter.isSecondary() || dimensions.has(REAL, INTEGER, STEPPED))
                        .toList();
    }

    @Override
    public Operator open(Generation generation) {
        VariableSpace space = generation.task().space();
        double chance = generation.settings().real(VariationParameters.MUTATION_PROBABILITY);
        List<KindOperators> kinds = new ArrayList<>();
        int[] numbers = space.variablesOf(REAL, INTEGER, STEPPED);
        if (numbers.length > 0) {
            kinds.add(NumberOperators.of(numbers, generation));
        }
        int[] choices = space.variablesOf(LISTED, NAMED, BINARY);
        if (choices.length > 0) {
            kinds.add(new ChoiceOperators(space, choices, own != How.TWO_POINT, chance));
        }
        space.permutations()
                .forEach(order -> kinds.add(new OrderOperators(order, own == How.SWAP, chance * order.size())));
        return new Breeding(
                kinds,
                generation.settings().real(VariationParameters.CROSSOVER_PROBABILITY),
                generation.tracer(),
                null);
    }

    private record Breeding(
            List<KindOperators> kinds,
            double probability,
            Tracer tracer,
            @Nullable PointSet taken) implements Operator {
        @Override
        public Operator avoiding(Population members, int children) {
            PointSet known = new PointSet(members.size() + children);
            members.members().forEach(member -> known.add(member.variables()));
            return new Breeding(kinds, probability, tracer, known);
        }

        @Override
        public int parentCount() {
            return 2;
        }

        @Override
        public List<Generation.Child> vary(Solution[] parents, int most, RandomStream random) {
            double[] one = parents[0].variables().clone();
            double[] other = parents[1].variables().clone();
            List<Applied> applied = new ArrayList<>();
            if (random.nextDouble() < probability) {
                for (KindOperators kind : kinds) {
                    note(kind.cross(one, other, random), applied);
                }
            }
            if (tracer.isOn()) {
                tracer.record(
                        new VariationDecision.Crossed(parents[0], parents[1], one.clone(), other.clone(), applied));
            }
            Generation.Child first = new Generation.Child(mutated(one, random), parents[0].id(), parents[1].id());
            return most == 1
                    ? List.of(first)
                    : List.of(first, new Generation.Child(mutated(other, random), parents[1].id(), parents[0].id()));
        }

        private void note(Applied deed, List<Applied> applied) {
            if (tracer.isOn()) {
                applied.add(deed);
            }
        }

        private double[] mutated(double[] point, RandomStream random) {
            double[] before = tracer.isOn() ? point.clone() : point;
            List<Applied> applied = new ArrayList<>();
            int tries = 0;
            do {
                for (KindOperators kind : kinds) {
                    note(kind.mutate(point, random), applied);
                }
            } while (taken != null && !taken.add(point) && ++tries < MOST_MUTATIONS);
            if (tracer.isOn()) {
                tracer.record(new VariationDecision.Mutated(before, point.clone(), applied, tries > 0));
            }
            return point;
        }
    }
}
