package paretoscope.algorithm.loop;

import java.util.List;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.mating.Mating;
import paretoscope.algorithm.mating.MatingDecision;
import paretoscope.algorithm.mating.Parents;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;

/** One generation's matings, as solutions. */
final class Matings {
    private final Mating mating;
    private final Parents parents;
    private final Mating.Picker picker;
    private final Tracer tracer;

    Matings(Mating mating, Parents parents, Generation generation) {
        this.mating = mating;
        this.parents = parents;
        picker = mating.open(parents, generation);
        tracer = generation.tracer();
    }

    Solution[] next(int count, int place, RandomStream random) {
        int[] picked = picker.pick(count, place, random);
        Solution[] chosen = new Solution[count];
        for (int i = 0; i < count; i++) {
            chosen[i] = parents.get(picked[i]);
        }
        if (tracer.isOn()) {
            tracer.record(new MatingDecision.Mated(mating.id(), List.of(chosen)));
        }
        return chosen;
    }
}
