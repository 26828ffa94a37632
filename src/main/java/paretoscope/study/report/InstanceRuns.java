package paretoscope.study.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.core.Numbers;
import paretoscope.problem.external.ProgramFiles;
import paretoscope.statistics.Samples;
import paretoscope.study.ImportedRuns;
import paretoscope.study.Outcome;
import paretoscope.study.StudyFolder;
import paretoscope.study.plan.Import;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;

/**
 * All that is stored of one instance: the study's own runs, and the imported ones as if they were such.
 *
 * @param outcomes for each of the plan's labels, by seed
 * @param remarks on the imported runs
 */
record InstanceRuns(List<Map<Trial, Outcome>> outcomes, List<String> remarks) {
    /** Fronts whose usual size is this many times the population's, or as much smaller, are not measured on equal terms. */
    private static final double UNLIKE = 1.5;

    /** The consumer hears of damaged files, which are left out. */
    static InstanceRuns read(StudyFolder folder, int index, Predicate<String> wantsSeries, Consumer<String> damage) {
        Plan plan = folder.plan();
        List<String> labels = plan.labels();
        InstanceRuns runs = new InstanceRuns(
                Stream.<Map<Trial, Outcome>>generate(LinkedHashMap::new)
                        .limit(labels.size())
                        .toList(),
                new ArrayList<>());
        for (int entrant = 0; entrant < plan.entrants().size(); entrant++) {
            for (int seed = 1; seed <= plan.seeds(); seed++) {
                Trial trial = new Trial(index, entrant, seed);
                try {
                    folder.read(trial, wantsSeries).ifPresent(outcome -> runs.add(trial, outcome));
                } catch (BadInputException e) {
                    damage.accept(e.getMessage());
                }
            }
        }
        // The reference point comes with the study's own runs, so the imported ones wait for the first of those.
        if (!runs.all().isEmpty()) {
            plan.imports().stream()
                    .filter(imported -> imported.instance() == index)
                    .forEach(imported -> {
                        try {
                            runs.add(
                                    plan.instances().get(index),
                                    imported,
                                    labels.indexOf(imported.label()),
                                    folder.read(imported));
                        } catch (BadInputException e) {
                            damage.accept(e.getMessage());
                        }
                    });
        }
        return runs;
    }

    private void add(Trial trial, Outcome outcome) {
        outcomes.get(trial.entrant()).put(trial, outcome);
    }

    private void add(StudyInstance instance, Import imported, int entrant, ImportedRuns stored) {
        for (int run = 0; run < stored.fronts().size(); run++) {
            ImportedRuns.Front front = stored.fronts().get(run);
            add(
                    new Trial(imported.instance(), entrant, run + 1),
                    new Outcome(
                                    "",
                                    Double.NaN,
                                    Double.NaN,
                                    new double[0],
                                    Map.of(),
                                    front.objectives(),
                                    front.variables(),
                                    OptionalLong.empty(),
                                    ProgramFiles.NONE)
                            .flipped(instance.terms()));
        }
        double size = Samples.median(stored.fronts().stream()
                .mapToDouble(front -> front.objectives().length)
                .toArray());
        int population = instance.presets().get(0).population();
        if (size > UNLIKE * population || size * UNLIKE < population) {
            remarks.add("The fronts of " + imported.label() + " have about "
                    + Numbers.counted(Math.round(size), "point") + ", against a population of "
                    + Numbers.grouped(population) + " here, and more points tend to score better.");
        }
        // Of all that the reader remarks on, these two bend the statistics.
        for (String remark : stored.remarks()) {
            if (remark.contains("left out with all")) {
                remarks.add(
                        imported.label() + " lacks runs with no feasible point, which flatters it: " + remark + ".");
            } else if (remark.contains("'group-by'")) {
                remarks.add("Check how the runs of " + imported.label() + " were told apart: " + remark + ".");
            }
        }
    }

    List<Outcome> all() {
        return outcomes.stream().flatMap(own -> own.values().stream()).toList();
    }
}
