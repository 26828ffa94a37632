package paretoscope.problem.discrete;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.api.VariableKind;
import paretoscope.core.Terms;
import paretoscope.problem.Variable;
import paretoscope.problem.VariableListProblem;

/** What a knapsack and a tour share: the variables x1, x2 and so on, all of one kind. */
abstract class InstanceProblem extends VariableListProblem {
    /** The objectives are named by the stem and their numbers. */
    InstanceProblem(String name, VariableKind kind, int count, String stem, int objectives, boolean maximised) {
        this(name, Variable.of("x[1.." + count + "]", kind).elements(), stem, objectives, maximised);
    }

    private InstanceProblem(String name, List<Variable> variables, String stem, int objectives, boolean maximised) {
        super(
                name,
                variables,
                new Terms(
                        IntStream.rangeClosed(1, objectives)
                                .mapToObj(m -> stem + m)
                                .toList(),
                        IntStream.range(0, maximised ? objectives : 0).boxed().collect(Collectors.toUnmodifiableSet()),
                        variables.stream().map(Variable::name).toList()));
    }
}
