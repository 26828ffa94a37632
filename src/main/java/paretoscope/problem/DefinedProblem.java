package paretoscope.problem;

import java.util.List;
import paretoscope.api.Problem;
import paretoscope.api.VariableKind;

/** What formulas and programs have in common: the variables and objectives that a definition names. */
public abstract class DefinedProblem implements Problem {
    private final Definition definition;
    private final List<Variable> variables;

    /** Refuses a definition with a mistake in its names, bounds or counts. */
    protected DefinedProblem(Definition definition) {
        List<Fault> faults = definition.faults();
        if (!faults.isEmpty()) {
            throw faults.get(0).toException();
        }
        this.definition = definition;
        variables = definition.variables().stream()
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
    public final int variableCount() {
        return variables.size();
    }

    @Override
    public final int objectiveCount() {
        return definition.objectives().size();
    }

    @Override
    public final double lowerBound(int variable) {
        return variables.get(variable).min();
    }

    @Override
    public final double upperBound(int variable) {
        return variables.get(variable).max();
    }

    @Override
    public final boolean isInteger(int variable) {
        return variables.get(variable).integer();
    }

    @Override
    public final VariableKind variableKind(int variable) {
        return variables.get(variable).kind();
    }

    @Override
    public final boolean isMaximised(int objective) {
        return definition.objectives().get(objective).maximised();
    }

    @Override
    public final String variableName(int variable) {
        return variables.get(variable).name();
    }

    @Override
    public final String objectiveName(int objective) {
        return definition.objectives().get(objective).name();
    }
}
