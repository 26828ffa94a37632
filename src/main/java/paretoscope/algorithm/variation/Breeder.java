package paretoscope.algorithm.variation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Settings;
import paretoscope.core.Cores;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;

/** Makes and evaluates children by SBX and polynomial mutation, with one generation's settings and random numbers. */
public final class Breeder {
    /** Draws a parent's index, given that of its partner or {@link #NO_PARTNER}. */
    @FunctionalInterface
    private interface Picker {
        int pick(RandomStream random, int partner);
    }

    private static final int NO_PARTNER = -1;

    private final Generation generation;

    private final Sbx crossover;
    private final PolynomialMutation mutation;

    public Breeder(Generation generation) {
        this.generation = generation;
        Settings settings = generation.settings();
        VariableSpace space = generation.task().space();
        crossover = new Sbx(
                space,
                settings.real(VariationParameters.CROSSOVER_PROBABILITY),
                settings.real(VariationParameters.CROSSOVER_INDEX));
        mutation = new PolynomialMutation(
                space,
                settings.real(VariationParameters.MUTATION_PROBABILITY),
                settings.real(VariationParameters.MUTATION_INDEX));
    }

    /** As many children as parents, from pairs of distinct parents drawn uniformly. */
    public Population fromRandomPairs(Population parents) {
        return brood(
                parents,
                (random, partner) -> partner == NO_PARTNER
                        ? random.nextInt(parents.size())
                        : random.nextIntExcept(parents.size(), partner));
    }

    /**
     * As many children as parents, each parent the winner of a binary tournament.
     *
     * @param order negative where the first of two indices is the better; ties are settled at random
     */
    public Population fromTournaments(Population parents, IntBinaryOperator order) {
        return brood(parents, (random, partner) -> {
            int first = random.nextInt(parents.size());
            int second = random.nextIntExcept(parents.size(), first);
            // The two are drawn alike, so taking the first on a tie is already a fair coin.
            return order.applyAsInt(first, second) <= 0 ? first : second;
        });
    }

    /** From random pairs; while some parents are infeasible, from tournaments that the less violating one wins. */
    public Population fromFeasibleFirst(Population parents) {
        double[] violations = parents.violations();
        return Arrays.stream(violations).allMatch(violation -> violation <= 0)
                ? fromRandomPairs(parents)
                : fromTournaments(parents, (a, b) -> Double.compare(violations[a], violations[b]));
    }

    /** One child, for steady-state algorithms. */
    public Solution childOf(Solution first, Solution second) {
        Generation.Child[] child = new Generation.Child[1];
        mate(first, second, child, 0, generation.random());
        return generation.evaluate(Arrays.asList(child)).get(0);
    }

    /** Mutates and evaluates a point that another operator has made. */
    public Solution mutated(Generation.Child child) {
        mutation.mutate(child.variables(), generation.random());
        return generation.evaluate(List.of(child)).get(0);
    }

    /**
     * All pairs draw from one stream in turn. A part that begins at a later pair skips the earlier pairs' draws, which
     * costs far less than breeding them; the last part does so on the generation's own stream.
     */
    private Population brood(Population parents, Picker picker) {
        Generation.Child[] children = new Generation.Child[parents.size()];
        int pairs = (children.length + 1) / 2;
        RandomStream start = generation.random().copy();
        Cores.splitIfMany(children.length, pairs, (from, to) -> {
            RandomStream random = to == pairs ? generation.random() : start.copy();
            for (int pair = 0; pair < to; pair++) {
                int first = picker.pick(random, NO_PARTNER);
                Solution second = parents.get(picker.pick(random, first));
                if (pair < from) {
                    crossover.skip(parents.get(first).variables(), second.variables(), random);
                    mutation.skip(random);
                    mutation.skip(random);
                } else {
                    mate(parents.get(first), second, children, 2 * pair, random);
                }
            }
        });
        return generation.evaluate(Arrays.asList(children));
    }

    /** Puts the pair's two children into the brood, or only the first where it has room for one. */
    private void mate(Solution first, Solution second, Generation.Child[] brood, int place, RandomStream random) {
        double[] one = first.variables().clone();
        double[] other = second.variables().clone();
        crossover.cross(one, other, random);
        mutation.mutate(one, random);
        brood[place] = new Generation.Child(one, first.id(), second.id());
        if (place + 1 < brood.length) {
            mutation.mutate(other, random);
            brood[place + 1] = new Generation.Child(other, second.id(), first.id());
        }
    }
}
