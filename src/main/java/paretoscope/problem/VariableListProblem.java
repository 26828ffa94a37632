package paretoscope.problem;

import java.util.List;
import paretoscope.core.Terms;

/** A problem of one size, whose variables are listed one by one and whose terms name every objective. */
public abstract class VariableListProblem extends ListedVariables implements ReadyProblem {
    private final String name;
    private final Terms terms;

    protected VariableListProblem(String name, List<Variable> variables, Terms terms) {
        super(variables);
        this.name = name;
        this.terms = terms;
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
    public final int objectiveCount() {
        return terms.objectives().size();
    }
}
