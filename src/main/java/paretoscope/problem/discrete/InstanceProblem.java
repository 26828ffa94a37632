package paretoscope.problem.discrete;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.api.VariableKind;
import paretoscope.core.Terms;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.Variable;

/** What a knapsack and a tour share: whole variables of one kind, within the same bounds. */
abstract class InstanceProblem implements ReadyProblem {
    private final String name;
    private final Variable variables;
    private final Terms terms;

    /** The objectives are named by the stem and their numbers. */
    InstanceProblem(String name, VariableKind kind, int count, String stem, int objectives, boolean maximised) {
        this.name = name;
        variables = Variable.of("x[1.." + count + "]", kind);
        terms = new Terms(
                IntStream.rangeClosed(1, objectives).mapToObj(m -> stem + m).toList(),
                IntStream.range(0, maximised ? objectives : 0).boxed().collect(Collectors.toUnmodifiableSet()),
                variables.elements().stream().map(Variable::name).toList());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Terms terms() {
        return terms;
    }

    @Override
    public ProblemSize size() {
        return new ProblemSize(objectiveCount(), variableCount(), 0);
    }

    @Override
    public int variableCount() {
        return terms.variables().size();
    }

    @Override
    public int objectiveCount() {
        return terms.objectives().size();
    }

    @Override
    public double lowerBound(int variable) {
        return variables.min();
    }

    @Override
    public double upperBound(int variable) {
        return variables.max();
    }

    @Override
    public boolean isInteger(int variable) {
        return true;
    }

    @Override
    public VariableKind variableKind(int variable) {
        return variables.kind();
    }
}
