package paretoscope.view.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.view.draw.Scale;

/**
 * A solution that the user points at. It stays valid after the solution has left the population.
 *
 * @param run the index of its run, branch or set
 */
public record Mark(int run, String label, Solution solution, int born) {
    static final int FROM_A_FILE = -1;
    private static final int MOST_VARIABLES_LISTED = 6;

    /** What tells a solution from all others. */
    public record Key(int run, long id) {}

    public Key key() {
        return new Key(run, solution.id());
    }

    public boolean isSameAs(@Nullable Mark other) {
        return other != null && key().equals(other.key());
    }

    /** The solution's values, a line each. */
    public String describe(Terms terms) {
        List<String> lines = new ArrayList<>();
        lines.add(label);
        if (born != FROM_A_FILE) {
            lines.add("born in generation " + Numbers.grouped(born));
        }
        if (!solution.isFeasible()) {
            lines.add(
                    solution.hasFailed()
                            ? "its evaluation failed"
                            : "infeasible, by " + Numbers.rounded(solution.violation(), 4));
        }
        if (!solution.hasFailed()) {
            lines.addAll(values(
                    terms::objective,
                    m -> Numbers.rounded(terms.flip(solution.objectives())[m], 5),
                    solution.objectives().length,
                    solution.objectives().length));
        }
        lines.addAll(values(
                terms::variable,
                v -> terms.valueText(v, solution.variables()[v], value -> Numbers.rounded(value, 5)),
                solution.variables().length,
                MOST_VARIABLES_LISTED));
        return String.join("\n", lines);
    }

    private static List<String> values(IntFunction<String> name, IntFunction<String> value, int count, int most) {
        int perLine = count <= 3 ? 1 : count <= 10 ? 2 : 3;
        int listed = Math.min(count, most);
        List<String> lines = new ArrayList<>();
        for (int first = 0; first < listed; first += perLine) {
            lines.add(IntStream.range(first, Math.min(listed, first + perLine))
                    .mapToObj(i -> Scale.typeset(name.apply(i)) + " = " + value.apply(i))
                    .collect(Collectors.joining("    ")));
        }
        if (listed < count) {
            lines.add("and " + Numbers.counted(count - listed, "more variable"));
        }
        return lines;
    }
}
