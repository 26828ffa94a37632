package paretoscope.algorithm.loop;

import java.util.List;
import java.util.stream.Stream;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.StatefulPart;
import paretoscope.algorithm.diversity.Duplicates;
import paretoscope.algorithm.diversity.Filter;
import paretoscope.algorithm.mating.Mating;
import paretoscope.algorithm.survival.GenerationalSurvival;
import paretoscope.algorithm.survival.SteadyStateSurvival;
import paretoscope.algorithm.survival.Survival;
import paretoscope.algorithm.variation.Variation;
import paretoscope.core.Population;
import paretoscope.core.State;

/** The parts of one algorithm. The filters act in their order. */
public record Assembly(Mating mating, Variation variation, List<Filter> filters, Survival survival) {
    public Assembly(Mating mating, Variation variation, Survival survival) {
        this(mating, variation, List.of(), survival);
    }

    /** In the order in which they act. */
    public List<Part> parts() {
        return Stream.of(List.of(mating, variation), filters, List.of(survival))
                .<Part>flatMap(List::stream)
                .toList();
    }

    /** Where duplicates are removed, it is better not to make them. */
    Variation.Operator operatorFor(Population population, Generation generation) {
        Variation.Operator operator = variation.open(generation);
        return filters.stream().anyMatch(Duplicates.class::isInstance) && Duplicates.isOn(generation.settings())
                ? operator.avoiding(population, population.size())
                : operator;
    }

    Assembly withFirst(Filter filter) {
        return new Assembly(
                mating,
                variation,
                Stream.concat(Stream.of(filter), filters.stream()).toList(),
                survival);
    }

    /** The filters, then the survival. */
    public Stream<StatefulPart> stateful() {
        return Stream.concat(filters.stream(), Stream.of(survival));
    }

    /** The filters that the loop applies, because the survival does not. */
    List<Filter> separateFilters() {
        return filters.stream()
                .filter(filter -> !(survival instanceof GenerationalSurvival rule && rule.applies(filter)))
                .toList();
    }

    public State start(Population initial, Generation generation) {
        State state = survival.start(initial, generation);
        for (Filter filter : separateFilters()) {
            state = state.and(filter.start(initial, generation));
        }
        return state;
    }

    public Snapshot advance(Snapshot previous, Generation generation) {
        return survival instanceof GenerationalSurvival rule
                ? GenerationalLoop.advance(this, rule, previous, generation)
                : SteadyStateLoop.advance(this, (SteadyStateSurvival) survival, previous, generation);
    }
}
