package paretoscope.algorithm.mating;

import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;

/** Differential evolution's own mating: child i has member i as its first parent, and the others are drawn at random. */
public final class InTurn extends Named implements Mating {
    public InTurn() {
        super("in-turn", "Each in turn", "the members take turns as the first parent; the others are drawn at random");
    }

    @Override
    public Picker open(Parents parents, Generation generation) {
        return (count, place, random) -> {
            int[] drawn = new int[count];
            drawn[0] = place;
            return RandomMating.drawRest(drawn, 1, parents.size(), random);
        };
    }
}
