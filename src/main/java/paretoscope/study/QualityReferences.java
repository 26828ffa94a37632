package paretoscope.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import paretoscope.algorithm.crowding.Nsga2;
import paretoscope.preset.Preset;
import paretoscope.run.RunSpec;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.Trial;
import paretoscope.timeline.QualityReference;

/**
 * One reference for each instance, made when first needed. Where the reference point has to come from a run's first
 * feasible members, that run is NSGA-II's with seed 1: all runs then share the point, and more of them do not move it.
 */
final class QualityReferences {
    private final Plan plan;
    private final Programs programs;
    private final StudyJournals journals;
    private final Map<Integer, Optional<QualityReference>> made = new ConcurrentHashMap<>();

    QualityReferences(Plan plan, Programs programs, StudyJournals journals) {
        this.journals = journals;
        this.plan = plan;
        this.programs = programs;
    }

    /** Empty if that run finds nothing feasible. Each run then has its own, and the report measures them alike. */
    Optional<QualityReference> of(int instance) {
        return made.computeIfAbsent(instance, index -> {
            Preset probe = plan.presetOf(new Trial(index, 0, 1)).withRuns(List.of(RunSpec.of(new Nsga2())));
            return programs.with(
                    probe,
                    () -> journals.ofProbe(probe),
                    setup -> Optional.of(new QualityReference(setup)).filter(each -> each.referencePoint().length > 0));
        });
    }
}
