package paretoscope.problem;

import java.util.List;
import paretoscope.api.VariableKind;
import paretoscope.core.Terms;

/** A problem of one size, whose variables are listed one by one and whose terms name every objective. */
public abstract class VariableListProblem implements ReadyProblem {
    private final String name;
    private final List<Variable> variables;
    private final Terms terms;

    protected VariableListProblem(String name, List<Variable> variables, Terms terms) {
        this.name = name;
        this.variables = variables;
        this.terms = terms;
    }

    protected final List<Variable> variables() {
        return variables;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Terms terms() {
        return terms;
    }

    @Override
    public final ProblemSize size() {
        return new ProblemSize(objectiveCount(), variableCount(), 0);
    }

    @Override
    public final int variableCount() {
        return variables.size();
    }

    @Override
    public final int objectiveCount() {
        return terms.objectives().size();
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
