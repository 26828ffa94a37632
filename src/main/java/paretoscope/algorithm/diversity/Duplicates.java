package paretoscope.algorithm.diversity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.survival.Slots;
import paretoscope.api.Parameter;
import paretoscope.core.PointKey;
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
        Map<PointKey, Solution> seen = new HashMap<>();
        IntStream.Builder passed = IntStream.builder();
        for (int i = 0; i < pool.size(); i++) {
            Solution original = spare == 0 ? null : seen.putIfAbsent(keyOf(pool.get(i)), pool.get(i));
            if (original == null) {
                passed.add(i);
            } else {
                spare--;
                generation.tracer().record(new FilterDecision.Duplicate(pool.get(i), original));
            }
        }
        return new Passed(passed.build().toArray(), State.EMPTY);
    }

    private static PointKey keyOf(Solution member) {
        return new PointKey(member.variables());
    }

    @Override
    public Watch watch(Slots slots, Snapshot previous, Generation generation) {
        if (!isOn(generation.settings())) {
            return () -> NOBODY;
        }
        return () -> {
            // Copies from before the filter was on go too, one at each step at which the child is new.
            Map<PointKey, Integer> seen = new HashMap<>();
            Solution[] all = slots.all();
            int newest = NOBODY;
            int original = NOBODY;
            for (int slot = 0; slot < all.length; slot++) {
                Integer twin = seen.putIfAbsent(keyOf(all[slot]), slot);
                if (twin != null) {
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
