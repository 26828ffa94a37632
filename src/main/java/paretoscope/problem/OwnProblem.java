package paretoscope.problem;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.api.Problem;
import paretoscope.api.VariableKind;
import paretoscope.core.BadInputException;
import paretoscope.core.Cores;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.RandomStream;
import paretoscope.core.Repairable;
import paretoscope.core.Repairs;
import paretoscope.core.RunFailure;
import paretoscope.core.Terms;

/** A user's problem, checked, with its maximised objectives negated. */
public final class OwnProblem extends VariableListProblem implements Repairable {
    /** Where the problem comes from, which is what a preset has to store. */
    public sealed interface Source {}

    /** Formulas or a program, given in the preset itself. */
    record Written(Definition definition) implements Source {}

    /** A Java class. The jar is null for one on the class path. */
    public record PlugIn(@Nullable Path jar) implements Source {}

    private final Problem given;
    private final Source source;

    /** Refuses sizes, bounds and names that no run could use. */
    public OwnProblem(Problem given, Source source) {
        super(given.name(), variablesOf(given), Terms.of(given));
        this.given = given;
        this.source = source;
        variables().stream()
                .flatMap(variable -> variable.fault().stream())
                .findFirst()
                .ifPresent(cause -> {
                    throw new BadInputException(cause);
                });
        requireWholePermutations();
    }

    private static List<Variable> variablesOf(Problem given) {
        Limits.require("the number of objectives", given.objectiveCount(), 2, Limits.OBJECTIVES);
        Limits.require("the number of variables", given.variableCount(), 1, Limits.VARIABLES);
        return IntStream.range(0, given.variableCount())
                .mapToObj(v -> Variable.of(given, v))
                .toList();
    }

    private void requireWholePermutations() {
        int left = 0;
        for (int v = 0; v <= variableCount(); v++) {
            boolean isOne = v < variableCount() && variableKind(v).equals(VariableKind.PERMUTATION);
            if (left > 0 && !(isOne && lowerBound(v) == lowerBound(v - 1) && upperBound(v) == upperBound(v - 1))) {
                throw new BadInputException("the permutation that " + Names.quote(terms().variable(v - 1))
                        + " belongs to needs one variable, with the same bounds, for each of its values");
            }
            left = left > 0 ? left - 1 : isOne ? (int) (upperBound(v) - lowerBound(v)) : 0;
        }
    }

    /** The problem in the user's own signs. */
    public Problem given() {
        return given;
    }

    public Source source() {
        return source;
    }

    public Optional<Definition> definition() {
        return source instanceof Written written ? Optional.of(written.definition()) : Optional.empty();
    }

    @Override
    public boolean isConstrained() {
        return definition().map(Definition::isConstrained).orElse(source instanceof PlugIn);
    }

    @Override
    public Repairs repair(double[][] points, RandomStream random) {
        return given instanceof Repairable formulas ? formulas.repair(points, random) : Repairs.NONE;
    }

    @Override
    public void evaluate(double[][] variables, double[][] objectives, double[] violations) {
        if (definition().map(Definition::program).isPresent()) {
            // A program has workers of its own.
            given.evaluate(variables, objectives, violations);
        } else {
            Cores.splitIfCostly(
                    variables.length, (from, to) -> evaluatePart(variables, objectives, violations, from, to));
        }
        Arrays.setAll(objectives, i -> terms().flip(objectives[i]));
    }

    private void evaluatePart(double[][] variables, double[][] objectives, double[] violations, int from, int to) {
        // Copies, since a solution's variables are shared between generations.
        double[][] inputs =
                Arrays.stream(variables, from, to).map(double[]::clone).toArray(double[][]::new);
        double[][] results = Arrays.copyOfRange(objectives, from, to);
        double[] violated = new double[to - from];
        RunFailure.guarding(name(), given.getClass(), () -> {
            given.evaluate(inputs, results, violated);
            if (Arrays.stream(results).anyMatch(row -> row.length != objectiveCount())) {
                throw new IllegalStateException("each solution needs " + objectiveCount() + " objectives");
            }
            return results;
        });
        System.arraycopy(results, 0, objectives, from, results.length);
        System.arraycopy(violated, 0, violations, from, violated.length);
    }

    /** The same formulas are the same problem. Of a program or a class, that cannot be known. */
    private Object identity() {
        return definition().filter(each -> each.program() == null).isPresent() ? source : given;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OwnProblem own && identity().equals(own.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }
}
