package paretoscope.study.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.preset.Preset;

/**
 * A checked experiment with its sweeps spelled out: every entrant runs on every instance with the seeds 1, 2, ….
 *
 * @param samples the number of intervals at which a run's quality and diversity are measured
 * @param rawCriteria measured for the exported files alone, where scaled criteria have taken their place by default
 * @param imports other tools' runs. In a {@link Trial}, their labels are numbered on from the entrants
 */
public record Plan(
        String title,
        String description,
        int seeds,
        int samples,
        List<Criterion> criteria,
        List<Criterion> rawCriteria,
        List<StudyInstance> instances,
        List<Entrant> entrants,
        List<Import> imports,
        ReportOptions report) {
    public static final int DEFAULT_SEEDS = 30;
    public static final int MOST_SEEDS = 10_000;
    public static final int MOST_ENTRANTS = 100;
    public static final int MOST_CELLS = 20_000;
    public static final int MOST_TRIALS = 1_000_000;

    public Plan {
        Limits.require("seeds", seeds, 1, MOST_SEEDS);
        long trials = (long) seeds * instances.size() * entrants.size();
        if (trials > MOST_TRIALS) {
            throw new BadInputException(
                    "seeds",
                    "a study may have up to " + Numbers.grouped(MOST_TRIALS) + " runs, not " + Numbers.grouped(trials));
        }
    }

    public Plan withSeeds(int other) {
        return new Plan(
                title, description, other, samples, criteria, rawCriteria, instances, entrants, imports, report);
    }

    /** The criteria, and then the raw ones. */
    public List<Criterion> measured() {
        return Stream.concat(criteria.stream(), rawCriteria.stream()).toList();
    }

    /** The entrants', and then the imports'. */
    public List<String> labels() {
        return Stream.concat(
                        entrants.stream().map(Entrant::label),
                        imports.stream().map(Import::label).distinct())
                .toList();
    }

    public boolean isImported(int entrant) {
        return entrant >= entrants.size();
    }

    /** With every budget multiplied. */
    public Plan scaled(double factor) {
        return factor == 1 ? this : changed(preset -> StudyInstance.scaled(preset, factor));
    }

    public Plan changed(UnaryOperator<Preset> change) {
        List<StudyInstance> changed =
                instances.stream().map(instance -> instance.changed(change)).toList();
        return new Plan(title, description, seeds, samples, criteria, rawCriteria, changed, entrants, imports, report);
    }

    /** Where a run is named after a swept value that one of its edits then replaces. */
    public List<String> overruledSweeps() {
        return IntStream.range(0, entrants.size())
                .boxed()
                .flatMap(index -> instances.stream()
                        .flatMap(instance -> Stream.concat(
                                        entrants.get(index).point().swept().keySet().stream(),
                                        instance.point().swept().keySet().stream())
                                .flatMap(key -> instance.presets().get(index).runs().get(0).overruling(key).stream()))
                        .map(words -> "In " + entrants.get(index).family() + ", the swept " + words))
                .distinct()
                .toList();
    }

    /** By instance, then by entrant, then by seed. */
    public List<Trial> trials() {
        List<Trial> trials = new ArrayList<>();
        for (int instance = 0; instance < instances.size(); instance++) {
            for (int entrant = 0; entrant < entrants.size(); entrant++) {
                for (int seed = 1; seed <= seeds; seed++) {
                    trials.add(new Trial(instance, entrant, seed));
                }
            }
        }
        return trials;
    }

    /** The preset that is this very run, for the study and for the explorer alike. */
    public Preset presetOf(Trial trial) {
        Preset preset = instances.get(trial.instance()).presets().get(trial.entrant());
        return preset.withRun(
                        0,
                        preset.runs()
                                .get(0)
                                .withLabel(entrants.get(trial.entrant()).label()))
                .withSeed(trial.seed())
                .withTitle(describe(trial));
    }

    public String describe(Trial trial) {
        return entrants.get(trial.entrant()).label() + " on "
                + instances.get(trial.instance()).name() + ", seed " + trial.seed();
    }
}
