package paretoscope.problem;

import java.util.List;

/** What formulas and programs have in common: the variables and objectives that a definition names. */
public abstract class DefinedProblem extends ListedVariables {
    private final Definition definition;

    /** Refuses a definition with a mistake in its names, bounds or counts. */
    protected DefinedProblem(Definition definition) {
        super(checkedVariables(definition));
        this.definition = definition;
    }

    private static List<Variable> checkedVariables(Definition definition) {
        List<Fault> faults = definition.faults();
        if (!faults.isEmpty()) {
            throw faults.get(0).toException();
        }
        return definition.variables().stream()
                .flatMap(variable -> variable.elements().stream())
                .toList();
    }

    public final ProblemType toType() {
        String usual = definition.program() == null
                ? "your own formulas"
                : "evaluated by " + definition.program().commandLine();
        return ProblemType.of(
                new OwnProblem(this, new OwnProblem.Written(definition)),
                definition.description().isBlank() ? usual : definition.description());
    }

    @Override
    public final String name() {
        return definition.name().isBlank()
                ? "Own problem"
                : definition.name().strip().replaceAll("[\\s\\p{Cc}]+", " ");
    }

    @Override
    public final int objectiveCount() {
        return definition.objectives().size();
    }

    @Override
    public final boolean isMaximised(int objective) {
        return definition.objectives().get(objective).maximised();
    }

    @Override
    public final String variableName(int variable) {
        return variables().get(variable).name();
    }

    @Override
    public final String objectiveName(int objective) {
        return definition.objectives().get(objective).name();
    }
}
