package paretoscope.algorithm.loop;

import java.util.List;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.diversity.Filter;
import paretoscope.algorithm.diversity.FilterDecision;
import paretoscope.algorithm.mating.Parents;
import paretoscope.algorithm.survival.GenerationalSurvival;
import paretoscope.algorithm.variation.Variation;
import paretoscope.core.Population;
import paretoscope.core.State;

/** The (N + N) loop: all children are bred from the same parents, and then all compete at once. */
final class GenerationalLoop {
    private GenerationalLoop() {}

    static Snapshot advance(Assembly parts, GenerationalSurvival survival, Snapshot previous, Generation generation) {
        Population population = previous.population();
        Parents parents = Parents.of(population, () -> survival.order(previous));
        Matings matings = new Matings(parts.mating(), parents, generation);
        Variation.Operator operator = parts.operatorFor(population, generation);
        List<Generation.Child> children =
                operator.brood(generation, place -> matings.next(operator.parentCount(), place, generation.random()));
        Population pool = population.followedBy(generation.evaluate(children));
        Snapshot candidates = filtered(pool, parts.separateFilters(), previous, generation);
        Snapshot survivors = survival.select(candidates.population(), previous, generation);
        return new Snapshot(survivors.population(), survivors.state().and(candidates.state()));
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
