package paretoscope.study.plan;

import java.util.List;
import java.util.function.UnaryOperator;
import paretoscope.core.Terms;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.Edit;
import paretoscope.run.RunSpec;

/**
 * A problem at one size, population and budget.
 *
 * @param detail what tells it from other instances of the same problem and size, as a suffix; usually empty
 * @param presets one checked preset of a single run for each of the plan's entrants
 */
public record StudyInstance(
        String problemName,
        int objectives,
        int variables,
        Terms terms,
        String name,
        String detail,
        SweepPoint point,
        List<Preset> presets) {

    /** The problem's id; for a user's own problem, its name. */
    public String problemId() {
        return presets.get(0).problem().type().id();
    }

    /** Whether it is a user's own problem, whose objectives have units. */
    public boolean isOwn() {
        return presets.get(0).problem().type().own().isPresent();
    }

    /** "WFG" for WFG4. The papers count wins by suite. */
    public String suite() {
        return suiteOf(problemName);
    }

    public static String suiteOf(String problemName) {
        return problemName.replaceFirst("^(\\p{Lu}+)\\d+(⁻¹)?$", "$1$2").replaceFirst("^C[123]-DTLZ\\d$", "C-DTLZ");
    }

    StudyInstance changed(UnaryOperator<Preset> change) {
        return new StudyInstance(
                problemName,
                objectives,
                variables,
                terms,
                name,
                detail,
                point,
                presets.stream().map(change).toList());
    }

    /** Edits keep their place in the run. */
    static Preset scaled(Preset preset, double factor) {
        RunSpec run = preset.runs().get(0);
        List<Edit> edits = run.edits().stream()
                .map(edit -> new Edit((int) Math.round(edit.generation() * factor), edit.changes()))
                .toList();
        return Setup.of(preset.withBudget(preset.budget().scaled(factor)).withRun(0, run.withEdits(edits)))
                .preset();
    }
}
