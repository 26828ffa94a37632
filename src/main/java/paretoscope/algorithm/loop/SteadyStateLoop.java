package paretoscope.algorithm.loop;

import java.util.List;
import java.util.function.IntBinaryOperator;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.diversity.Filter;
import paretoscope.algorithm.mating.Merit;
import paretoscope.algorithm.mating.Parents;
import paretoscope.algorithm.survival.Slots;
import paretoscope.algorithm.survival.SteadyStateSurvival;
import paretoscope.algorithm.survival.StepDecision;
import paretoscope.algorithm.variation.Variation;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.State;

/** The (N + 1) loop: one child joins and one member leaves, N times in a generation. */
final class SteadyStateLoop {
    private SteadyStateLoop() {}

    static Snapshot advance(Assembly parts, SteadyStateSurvival survival, Snapshot previous, Generation generation) {
        RandomStream random = generation.random();
        Tracer tracer = generation.tracer();
        Slots slots = new Slots(previous.population());
        Matings matings = new Matings(parts.mating(), parentsIn(slots), generation);
        Variation.Operator variation = parts.operatorFor(previous.population(), generation);
        Watches filters = new Watches(parts.filters(), slots, previous, generation);
        SteadyStateSurvival.Removal removal = survival.open(slots, previous, generation);

        for (int step = 0; step < previous.population().size(); step++) {
            Solution[] parents = matings.next(variation.parentCount(), step, random);
            Solution child =
                    generation.evaluate(variation.vary(parents, 1, random)).get(0);
            join(child, slots, tracer);
            removal.notice(child);
            if (!filters.removeOne()) {
                leave(removal.leaver(), survival, slots, tracer);
            }
        }

        Snapshot survivors = removal.finish();
        return new Snapshot(survivors.population(), survivors.state().and(filters.finish()));
    }

    static void join(Solution child, Slots slots, Tracer tracer) {
        slots.add(child);
        if (tracer.isOn()) {
            tracer.record(StepDecision.Joined.of(slots));
        }
    }

    static void leave(int slot, Part chooser, Slots slots, Tracer tracer) {
        if (tracer.isOn()) {
            tracer.record(new StepDecision.Left(slots.all()[slot], chooser.id()));
        }
        slots.remove(slot);
    }

    /** The members of the moment, of which the better is the one in the earlier front. */
    private static Parents parentsIn(Slots slots) {
        return new Parents() {
            @Override
            public int size() {
                return slots.all().length - 1;
            }

            @Override
            public Solution get(int index) {
                return slots.all()[slots.slotOf(index)];
            }

            @Override
            public IntBinaryOperator order() {
                return Merit.earlierFront(member -> slots.rank(slots.slotOf(member)));
            }
        };
    }

    /** The filters during one generation. */
    private static final class Watches {
        private final List<Filter> filters;
        private final List<Filter.Watch> watches;
        private final Slots slots;
        private final Tracer tracer;

        Watches(List<Filter> filters, Slots slots, Snapshot previous, Generation generation) {
            this.filters = filters;
            this.slots = slots;
            watches = filters.stream()
                    .map(filter -> filter.watch(slots, previous, generation))
                    .toList();
            tracer = generation.tracer();
        }

        /** The first filter that names a member has its way. */
        boolean removeOne() {
            for (int i = 0; i < watches.size(); i++) {
                int slot = watches.get(i).leaver();
                if (slot != Filter.NOBODY) {
                    leave(slot, filters.get(i), slots, tracer);
                    return true;
                }
            }
            return false;
        }

        State finish() {
            return watches.stream().map(Filter.Watch::finish).reduce(State.EMPTY, State::and);
        }
    }
}
