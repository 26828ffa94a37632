package paretoscope.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
import paretoscope.view.draw.Scale;

/** A solution of one run that the user points at. It stays valid after the solution has left the population. */
public record Mark(int run, String label, Solution solution, int born) {
    private static final int MOST_VARIABLES_LISTED = 6;

    public boolean isSameAs(@Nullable Mark other) {
        return other != null && run == other.run && solution.id() == other.solution.id();
    }

    /** The solution's values, a line each. */
    public String describe() {
        List<String> lines = new ArrayList<>();
        lines.add(label);
        lines.add("born in generation " + Numbers.grouped(born));
        lines.addAll(values("f", solution.objectives(), solution.objectives().length));
        lines.addAll(values("x", solution.variables(), MOST_VARIABLES_LISTED));
        return String.join("\n", lines);
    }

    private static List<String> values(String name, double[] values, int most) {
        int perLine = values.length <= 3 ? 1 : values.length <= 10 ? 2 : 3;
        int listed = Math.min(values.length, most);
        List<String> lines = new ArrayList<>();
        for (int first = 0; first < listed; first += perLine) {
            lines.add(IntStream.range(first, Math.min(listed, first + perLine))
                    .mapToObj(i -> Scale.subscripted(name, i) + " = " + Numbers.rounded(values[i], 5))
                    .collect(Collectors.joining("    ")));
        }
        if (listed < values.length) {
            lines.add("and " + (values.length - listed) + " more variables");
        }
        return lines;
    }
}
