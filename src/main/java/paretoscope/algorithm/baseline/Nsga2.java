package paretoscope.algorithm.baseline;

import java.util.List;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.variation.Breeder;
import paretoscope.algorithm.variation.VariationParameters;
import paretoscope.api.Parameter;
import paretoscope.core.Population;
import paretoscope.core.State;

/** NSGA-II (Deb, Pratap, Agarwal and Meyarivan, 2002). */
public final class Nsga2 implements Algorithm {
    private static final String RANKS = "ranks";
    private static final String CROWDING = "crowding";

    @Override
    public String id() {
        return "nsga2";
    }

    @Override
    public String name() {
        return "NSGA-II";
    }

    @Override
    public String summary() {
        return "the usual baseline: nondominated sorting, then crowding distance";
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return VariationParameters.usual(dimensions, 20, 20);
    }

    @Override
    public List<String> series() {
        return List.of();
    }

    @Override
    public State start(Population initial, Generation generation) {
        return stateOf(CrowdedSelection.of(initial, initial.size(), Tracer.OFF));
    }

    @Override
    public Snapshot advance(Snapshot previous, Generation generation) {
        Population parents = previous.population();
        int[] ranks = previous.state().ints(RANKS);
        double[] crowding = previous.state().doubles(CROWDING);
        Population children = new Breeder(generation)
                .fromTournaments(
                        parents,
                        (a, b) ->
                                ranks[a] != ranks[b] ? ranks[a] - ranks[b] : Double.compare(crowding[b], crowding[a]));
        Population pool = parents.followedBy(children);
        CrowdedSelection selection = CrowdedSelection.of(pool, parents.size(), generation.tracer());
        return new Snapshot(pool.select(selection.survivors()), stateOf(selection));
    }

    private static State stateOf(CrowdedSelection selection) {
        return State.builder()
                .put(RANKS, selection.ranks())
                .put(CROWDING, selection.crowding())
                .build();
    }
}
