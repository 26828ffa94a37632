package paretoscope.algorithm.loop;

import java.util.Arrays;
import java.util.List;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.diversity.Filter;
import paretoscope.algorithm.diversity.FilterDecision;
import paretoscope.algorithm.mating.Parents;
import paretoscope.algorithm.survival.GenerationalSurvival;
import paretoscope.algorithm.variation.Variation;
import paretoscope.core.Cores;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.State;

/** The (N + N) loop: all children are bred from the same parents, and then all compete at once. */
final class GenerationalLoop {
    private GenerationalLoop() {}

    static Snapshot advance(Assembly parts, GenerationalSurvival survival, Snapshot previous, Generation generation) {
        Population population = previous.population();
        Parents parents = Parents.of(population, () -> survival.order(previous));

        Matings matings = new Matings(parts.mating(), parents, generation);
        List<Generation.Child> children = brood(matings, parts.operatorFor(population, generation), generation);
        Population pool = population.followedBy(generation.evaluate(children));
        Snapshot candidates = filtered(pool, parts.separateFilters(), previous, generation);
        Snapshot survivors = survival.select(candidates.population(), previous, generation);

        return new Snapshot(survivors.population(), survivors.state().and(candidates.state()));
    }

    /**
     * All matings draw from one stream in turn. A thread whose share begins later skips the earlier matings' draws,
     * which costs far less than breeding them; the last share does so on the generation's own stream.
     */
    private static List<Generation.Child> brood(Matings matings, Variation.Operator operator, Generation generation) {
        Generation.Child[] children = new Generation.Child[generation.task().population()];
        RandomStream start = generation.random().copy();
        Cores.Part share = (from, to) -> {
            RandomStream random = to == children.length ? generation.random() : start.copy();
            int place = 0;
            while (place < to) {
                Solution[] parents = matings.next(operator.parentCount(), place, random);
                if (place < from) {
                    place += ((Variation.Skippable) operator).skip(parents, random);
                } else {
                    for (Generation.Child child : operator.vary(parents, children.length - place, random)) {
                        children[place++] = child;
                    }
                }
            }
        };
        if (operator instanceof Variation.Skippable
                && matings.isThreadSafe()
                && !generation.tracer().isOn()) {
            Cores.splitIfMany(children.length, share);
        } else {
            share.run(0, children.length);
        }
        return Arrays.asList(children);
    }

    /** What is left of the pool, with the filters' state. */
    private static Snapshot filtered(Population pool, List<Filter> filters, Snapshot previous, Generation generation) {
        Population left = pool;
        State state = State.EMPTY;
        for (Filter filter : filters) {
            Filter.Passed passed = filter.thin(left, previous, generation);
            state = state.and(passed.state());
            if (passed.members().length < left.size()) {
                left = left.select(passed.members());
                generation.tracer().record(new FilterDecision.Thinned(filter.id(), left));
            }
        }
        return new Snapshot(left, state);
    }
}
