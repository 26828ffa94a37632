package paretoscope.algorithm.mating;

import java.util.stream.IntStream;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.core.RandomStream;

/** Different members, drawn uniformly. */
public final class RandomMating extends Named implements Mating {
    private final boolean feasibleFirst;

    public RandomMating() {
        this(false, "parents are drawn at random");
    }

    private RandomMating(boolean feasibleFirst, String summary) {
        super("random", "Random mating", summary);
        this.feasibleFirst = feasibleFirst;
    }

    /** While some members are infeasible, it holds tournaments that the less violating one wins. */
    public static RandomMating feasibleFirst() {
        return new RandomMating(
                true, "parents are drawn at random; while some are infeasible, the lesser violation wins");
    }

    @Override
    public Picker open(Parents parents, Generation generation) {
        if (feasibleFirst
                && IntStream.range(0, parents.size())
                        .anyMatch(i -> !parents.get(i).isFeasible())) {
            return Tournament.by(
                    Merit.smaller("violation", member -> parents.get(member).violation()),
                    parents,
                    generation.tracer());
        }
        return (count, place, random) -> {
            int[] drawn = new int[count];
            drawn[0] = random.nextInt(parents.size());
            if (count > 1) {
                drawn[1] = random.nextIntExcept(parents.size(), drawn[0]);
            }
            return drawRest(drawn, 2, parents.size(), random);
        };
    }

    /** Fills the array from a place on. Each index differs from those before it or, among too few, from as many as it can. */
    static int[] drawRest(int[] drawn, int from, int size, RandomStream random) {
        for (int i = from; i < drawn.length; i++) {
            boolean repeats = true;
            while (repeats) {
                drawn[i] = random.nextInt(size);
                repeats = false;
                for (int earlier = Math.max(0, i - size + 1); earlier < i; earlier++) {
                    repeats |= drawn[earlier] == drawn[i];
                }
            }
        }
        return drawn;
    }
}
