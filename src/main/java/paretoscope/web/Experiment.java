package paretoscope.web;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.timeline.Exploration;

/** What a student has changed in one scene's runs. As in the window, a run that has been seen stays beside its tweak. */
final class Experiment {
    private final Exploration staged;

    /** With the student's seed, and the scene's parameters. */
    private Setup seeded;

    private @Nullable Tweak tweak;
    private Setup wanted;
    private Exploration explored;

    Experiment(Exploration staged) {
        this.staged = staged;
        seeded = staged.setup();
        wanted = seeded;
        explored = staged;
    }

    boolean isOn(Exploration other) {
        return staged.equals(other);
    }

    boolean isChanged() {
        return !wanted.runs().equals(staged.setup().runs());
    }

    Setup setup() {
        return wanted;
    }

    /** The runs start only now, so that the many stops of a slider between two pictures cost nothing. */
    Exploration exploration() {
        if (!explored.setup().runs().equals(wanted.runs())) {
            explored = isChanged() ? explored.changedTo(wanted) : staged;
        }
        return explored;
    }

    /**
     * Adds to the earlier changes of the same run. Throws if the run cannot take it, and nothing has then changed.
     *
     * @param seen the generation on show
     */
    void take(Tweak more, int seen) {
        Map<String, Object> changes =
                new HashMap<>(tweak != null && tweak.run() == more.run() ? tweak.changes() : Map.of());
        changes.putAll(more.changes());
        Tweak all = new Tweak(more.run(), more.generation(), changes);
        wanted = all.applyTo(seeded, seen);
        tweak = all;
    }

    /** In place of all earlier changes, that of the seed too. */
    void takeAlone(Tweak only, int seen) {
        seeded = staged.setup();
        tweak = null;
        take(only, seen);
    }

    /** An ensemble of so many seeds stays as it is if the seed is one of its own. */
    void watch(long seed, int seeds, int seen) {
        Preset preset = seeded.preset().withScenes(List.of()).watching(seed, seeds);
        seeded = seed == staged.setup().preset().seed() ? staged.setup() : Setup.of(preset, seeded.branches());
        wanted = tweak == null ? seeded : tweak.applyTo(seeded, seen);
    }
}
