package paretoscope.core;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.api.Problem;

/**
 * The user's own names and signs. Inside the program everything is minimised; this turns values back for plots and
 * files.
 *
 * @param objectives empty for f1, f2, …
 * @param variables empty for x1, x2, …
 * @param choices the names of each named variable, whose value is a place among them, from 1
 */
public record Terms(
        List<String> objectives, Set<Integer> maximised, List<String> variables, Map<Integer, List<String>> choices) {
    public static final Terms PLAIN = new Terms(List.of(), Set.of(), List.of());

    public Terms(List<String> objectives, Set<Integer> maximised, List<String> variables) {
        this(objectives, maximised, variables, Map.of());
    }

    public static Terms of(Problem problem) {
        return new Terms(
                IntStream.range(0, problem.objectiveCount())
                        .mapToObj(problem::objectiveName)
                        .toList(),
                IntStream.range(0, problem.objectiveCount())
                        .filter(problem::isMaximised)
                        .boxed()
                        .collect(Collectors.toUnmodifiableSet()),
                IntStream.range(0, problem.variableCount())
                        .mapToObj(problem::variableName)
                        .toList(),
                IntStream.range(0, problem.variableCount())
                        .boxed()
                        .filter(v -> !problem.variableKind(v).names().isEmpty())
                        .collect(Collectors.toUnmodifiableMap(
                                v -> v, v -> problem.variableKind(v).names())));
    }

    public String objective(int index) {
        return objectives.isEmpty() ? "f" + (index + 1) : objectives.get(index);
    }

    public String variable(int index) {
        return variables.isEmpty() ? "x" + (index + 1) : variables.get(index);
    }

    /** The name that a named variable's value stands for. */
    public Optional<String> choice(int variable, double value) {
        List<String> names = choices.getOrDefault(variable, List.of());
        return value >= 1 && value <= names.size() && value == Math.rint(value)
                ? Optional.of(names.get((int) value - 1))
                : Optional.empty();
    }

    /** A variable's value as its name, or else as a number. */
    public String valueText(int variable, double value, DoubleFunction<String> number) {
        return choice(variable, value).orElseGet(() -> number.apply(value));
    }

    /** −1 for a maximised objective, otherwise 1. */
    public int sign(int objective) {
        return maximised.contains(objective) ? -1 : 1;
    }

    /** A point in the user's signs from one that is minimised, or the other way round. */
    public double[] flip(double[] point) {
        double[] flipped = point.clone();
        maximised.forEach(m -> flipped[m] = 0 - point[m]);
        return flipped;
    }
}
