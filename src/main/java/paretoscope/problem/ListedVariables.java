package paretoscope.problem;

import java.util.List;
import paretoscope.api.Problem;
import paretoscope.api.VariableKind;

/** A problem's bounds and kinds of variable, where its variables are listed one by one. */
public abstract class ListedVariables implements Problem {
    private final List<Variable> variables;

    ListedVariables(List<Variable> variables) {
        this.variables = variables;
    }

    protected final List<Variable> variables() {
        return variables;
    }

    @Override
    public final int variableCount() {
        return variables.size();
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
}
