package paretoscope.problem;

import static paretoscope.api.VariableKind.Type.INTEGER;
import static paretoscope.api.VariableKind.Type.LISTED;
import static paretoscope.api.VariableKind.Type.NAMED;
import static paretoscope.api.VariableKind.Type.PERMUTATION;
import static paretoscope.api.VariableKind.Type.REAL;
import static paretoscope.api.VariableKind.Type.STEPPED;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import paretoscope.api.Problem;
import paretoscope.api.VariableKind;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/** One variable as a user declares it or, with a name such as "x[1..30]", the variables x1 to x30. It may be wrong. */
public record Variable(String name, double min, double max, VariableKind kind) {
    private static final Pattern VECTOR =
            Pattern.compile("([\\p{L}_][\\p{L}\\p{N}_]*)\\s*\\[\\s*(\\d{1,6})\\s*(?:\\.\\.\\s*(\\d{1,6})\\s*)?]");
    private static final double MOST_STEPS = 1e9;
    private static final int LONGEST_CHOICE = 100;

    public Variable(String name, double min, double max, boolean integer) {
        this(name, min, max, integer ? VariableKind.INTEGER : VariableKind.REAL);
    }

    /** Of a kind that gives its own bounds. A permutation holds the numbers of its own elements. */
    public static Variable of(String name, VariableKind kind) {
        Matcher parts = VECTOR.matcher(name);
        DoubleSummaryStatistics values = (switch (kind.type()) {
                    case LISTED -> kind.values().stream().mapToDouble(Double::doubleValue);
                    case NAMED -> DoubleStream.of(1, kind.names().size());
                    case PERMUTATION ->
                        parts.matches() ? DoubleStream.of(firstIn(parts), lastIn(parts)) : DoubleStream.of(1);
                    default -> DoubleStream.of(0, 1);
                })
                .summaryStatistics();
        return new Variable(name, values.getMin(), values.getMax(), kind);
    }

    /** As a Java class describes it. */
    static Variable of(Problem problem, int index) {
        VariableKind kind = problem.variableKind(index);
        return hasBounds(kind.type()) || kind.type() == PERMUTATION
                ? new Variable(problem.variableName(index), problem.lowerBound(index), problem.upperBound(index), kind)
                : of(problem.variableName(index), kind);
    }

    /** Whether a user gives such a variable its bounds. */
    public static boolean hasBounds(VariableKind.Type type) {
        return type == REAL || type == INTEGER || type == STEPPED;
    }

    private static int firstIn(Matcher parts) {
        return Integer.parseInt(parts.group(2));
    }

    private static int lastIn(Matcher parts) {
        return parts.group(3) == null ? firstIn(parts) : Integer.parseInt(parts.group(3));
    }

    /** Whether its values are whole by its kind. */
    public boolean integer() {
        return kind.type() != REAL && kind.type() != STEPPED && kind.type() != LISTED;
    }

    /** The name that a vector's elements share; empty for a single variable. */
    public Optional<String> vector() {
        Matcher parts = VECTOR.matcher(name);
        return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
    }

    /** Its name without any indices. */
    public String stem() {
        return vector().orElse(name);
    }

    /** Cut off just beyond the limit, so that a huge range is refused without being built. */
    public List<Variable> elements() {
        Matcher parts = VECTOR.matcher(name);
        if (!parts.matches()) {
            return List.of(this);
        }
        return IntStream.rangeClosed(firstIn(parts), lastIn(parts))
                .limit(Limits.VARIABLES + 1L)
                .mapToObj(index -> new Variable(parts.group(1) + index, min, max, kind))
                .toList();
    }

    /** What is wrong with its values. */
    Optional<String> fault() {
        return (kind.type() == LISTED || kind.type() == NAMED ? choicesFault() : Optional.<String>empty())
                .or(this::boundsFault)
                .or(this::kindFault);
    }

    private Optional<String> choicesFault() {
        List<String> choices = kind.type() == NAMED
                ? kind.names()
                : kind.values().stream()
                        .map(value -> Double.isFinite(value) ? Numbers.plain(value + 0.0) : "")
                        .toList();
        if (choices.isEmpty() || choices.size() > Limits.CHOICES) {
            return Optional.of(Names.quote(name) + " needs from 1 to " + Numbers.grouped(Limits.CHOICES)
                    + " choices, not " + Numbers.grouped(choices.size()));
        }
        Set<String> seen = new HashSet<>();
        for (String choice : choices) {
            if (choice.isEmpty()
                    || !choice.equals(choice.strip())
                    || choice.length() > LONGEST_CHOICE
                    || choice.chars().anyMatch(Character::isISOControl)) {
                return Optional.of("a choice of " + Names.quote(name) + " must be a finite number, or a name of 1 to "
                        + LONGEST_CHOICE + " characters on one line with no space at its ends");
            }
            if (!seen.add(choice)) {
                return Optional.of(Names.quote(name) + " has the choice " + Names.quote(choice) + " twice");
            }
        }
        return Optional.empty();
    }

    private Optional<String> boundsFault() {
        String start = "the bounds of " + Names.quote(name);
        if (!(Math.abs(min) <= Limits.MAGNITUDE && Math.abs(max) <= Limits.MAGNITUDE)) {
            return Optional.of(start + " must be numbers from " + Numbers.rounded(-Limits.MAGNITUDE, 1) + " to "
                    + Numbers.rounded(Limits.MAGNITUDE, 1)
                    + (Double.isFinite(min) && Double.isFinite(max) ? "; choose a larger unit" : ""));
        }
        if (min > max) {
            return Optional.of(start + " are the wrong way round: min " + Numbers.plain(min) + " is above max "
                    + Numbers.plain(max));
        }
        return integer() && (min != Math.rint(min) || max != Math.rint(max))
                ? Optional.of(start + " must be whole, since it is an integer")
                : Optional.empty();
    }

    private Optional<String> kindFault() {
        if (kind.type() == STEPPED
                && !(kind.step() > 0
                        && (kind.step() <= max - min + 1e-9 * kind.step() || min == max)
                        && Double.isFinite(kind.step())
                        && (max - min) / kind.step() <= MOST_STEPS)) {
            return Optional.of("the step of " + Names.quote(name) + " must be above 0, and fit from 1 to "
                    + Numbers.grouped((long) MOST_STEPS) + " times between its bounds");
        }
        return Optional.of("a permutation needs a vector of at least two, such as x[1..30], not " + Names.quote(name))
                .filter(cause -> kind.type() == PERMUTATION && max == min);
    }
}
