package paretoscope.algorithm.diversity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.survival.Slots;
import paretoscope.api.Parameter;
import paretoscope.core.IndexSort;
import paretoscope.core.PointSet;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.State;

/** Drops a member whose variables are all those of an older one, for as long as N others are left. */
public final class Duplicates extends Named implements Filter {
    public static final String KEY = "duplicates";

    public static final String KEEP = "keep";
    public static final String REMOVE = "remove";

    public Duplicates() {
        super(KEY, "Duplicates", "copies of a member can be dropped before selection");
    }

    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return List.of(Parameter.choice(KEY, dimensions.isDiscrete() ? List.of(REMOVE, KEEP) : List.of(KEEP, REMOVE))
                .described(
                        "",
                        "Duplicates",
                        "Whether a child with exactly the variables of another member is dropped before selection. "
                                + (dimensions.isCombinatorial()
                                        ? "It is first mutated again, to spare its evaluation."
                                        : "It is still evaluated."))
                .live());
    }

    /** An algorithm that lacks the key has the filter only where it is on. */
    public static boolean isOn(Settings settings) {
        return settings.values().getOrDefault(KEY, REMOVE).equals(REMOVE);
    }

    @Override
    public Passed thin(Population pool, Snapshot previous, Generation generation) {
        int spare =
                isOn(generation.settings()) ? pool.size() - generation.task().population() : 0;
        int[] originals = spare == 0 ? new int[0] : originalsIn(pool.members());
        int[] passed = new int[pool.size()];
        int count = 0;
        for (int i = 0; i < pool.size(); i++) {
            if (spare == 0 || originals[i] == i) {
                passed[count++] = i;
            } else {
                spare--;
                generation.tracer().record(new FilterDecision.Duplicate(pool.get(i), pool.get(originals[i])));
            }
        }
        return new Passed(Arrays.copyOf(passed, count), State.EMPTY);
    }

    /** For each member, the first with its variables. Only those that share their objectives, which are fewer numbers, can be copies. */
    private static int[] originalsIn(List<Solution> members) {
        int[] originals = IndexSort.identity(members.size());
        int[] alike = firstsOf(members, originals, Solution::objectives);
        BitSet shared = new BitSet();
        for (int i = 0; i < alike.length; i++) {
            if (alike[i] != i) {
                shared.set(i);
                shared.set(alike[i]);
            }
        }
        int[] suspects = shared.stream().toArray();
        int[] firsts = firstsOf(members, suspects, Solution::variables);
        for (int i = 0; i < suspects.length; i++) {
            originals[suspects[i]] = firsts[i];
        }
        return originals;
    }

    private static int[] firstsOf(List<Solution> members, int[] among, Function<Solution, double[]> point) {
        PointSet seen = new PointSet(among.length);
        int[] distinct = new int[among.length];
        int[] firsts = new int[among.length];
        for (int i = 0, count = 0; i < among.length; i++) {
            int number = seen.numberOf(point.apply(members.get(among[i])));
            if (number < 0) {
                distinct[count++] = among[i];
            }
            firsts[i] = number < 0 ? among[i] : distinct[number];
        }
        return firsts;
    }

    @Override
    public Watch watch(Slots slots, Snapshot previous, Generation generation) {
        if (!isOn(generation.settings())) {
            return () -> NOBODY;
        }
        return () -> {
            // Copies from before the filter was on go too, one at each step at which the child is new.
            Solution[] all = slots.all();
            int[] originals = originalsIn(Arrays.asList(all));
            int newest = NOBODY;
            int original = NOBODY;
            for (int slot = 0; slot < all.length; slot++) {
                int twin = originals[slot];
                if (twin != slot) {
                    int newer = all[slot].id() > all[twin].id() ? slot : twin;
                    if (newest == NOBODY || all[newer].id() > all[newest].id()) {
                        newest = newer;
                        original = slot + twin - newer;
                    }
                }
            }
            if (newest != NOBODY) {
                generation.tracer().record(new FilterDecision.Duplicate(all[newest], all[original]));
            }
            return newest;
        };
    }
}
