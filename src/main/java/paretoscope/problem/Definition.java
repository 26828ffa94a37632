package paretoscope.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/**
 * A problem as a user writes it: with formulas, or with a program that does the evaluating. It may be wrong.
 *
 * @param values named intermediate results, each of which may use those before it
 */
public record Definition(
        String name,
        String description,
        List<Variable> variables,
        List<Value> values,
        List<Objective> objectives,
        List<String> constraints,
        @Nullable Program program,
        Equalities equalities,
        List<DataTable> tables) {
    private static final int LONGEST_NAME = 100;

    /** How a run treats the equalities among the constraints. */
    public enum Equalities {
        /** Each new point is moved onto them before it is evaluated. */
        REPAIR,
        /** Points stay as they were made, and are feasible only if they happen to be within the tolerance. */
        TOLERATE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Definition(
            String name,
            String description,
            List<Variable> variables,
            List<Value> values,
            List<Objective> objectives,
            List<String> constraints,
            @Nullable Program program) {
        this(name, description, variables, values, objectives, constraints, program, Equalities.REPAIR, List.of());
    }

    public record Value(String name, String formula) {}

    /** The formula is empty where a program does the evaluating. */
    public record Objective(String name, boolean maximised, String formula) {}

    /** The timeout is in seconds, for one evaluation. The retries are the further tries that an input gets after a fault. */
    public record Program(
            List<String> command, Path folder, int constraintCount, int workers, double timeout, int retries) {
        public static final int MOST_RETRIES = 10;
        public static final int MOST_WORKERS = 256;
        public static final int MOST_CONSTRAINTS = 10_000;
        public static final double SHORTEST_TIMEOUT = 0.001;
        public static final double USUAL_TIMEOUT = 60;
        public static final double LONGEST_TIMEOUT = 1e7;

        /** The whole command, with nothing left out or hidden. */
        public String commandLine() {
            return command.stream()
                    .map(word -> word.matches("[\\w./=:+-]+")
                            ? word
                            : "\"" + word.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "\"")
                    .collect(Collectors.joining(" "));
        }
    }

    public Definition withConstraints(List<String> other) {
        return new Definition(name, description, variables, values, objectives, other, program, equalities, tables);
    }

    public Definition withEqualities(Equalities other) {
        return new Definition(name, description, variables, values, objectives, constraints, program, other, tables);
    }

    public Definition withTables(List<DataTable> others) {
        return new Definition(
                name, description, variables, values, objectives, constraints, program, equalities, others);
    }

    boolean isConstrained() {
        return program == null ? !constraints.isEmpty() : program.constraintCount() > 0;
    }

    /** What is wrong with the names, bounds and counts. */
    public List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < variables.size(); i++) {
            String key = "variable." + i;
            Variable variable = variables.get(i);
            List<Variable> elements = variable.elements();
            variable.fault().ifPresent(cause -> faults.add(new Fault(key, cause)));
            if (program != null && variable.kind().names().stream().anyMatch(choice -> choice.matches("(?U).*\\s.*"))) {
                faults.add(new Fault(
                        key,
                        "a program gets its variables with spaces between them, so the choices of "
                                + Names.quote(variable.name()) + " can have none"));
            }
            if (elements.isEmpty()
                    || (variable.vector().isEmpty() && variable.name().contains("["))) {
                faults.add(new Fault(key, "a vector is written like x[1..30], not " + Names.quote(variable.name())));
            }
            elements.stream()
                    .flatMap(each -> nameFault(key, each.name(), taken).stream())
                    .limit(1)
                    .forEach(faults::add);
            if (taken.size() > Limits.VARIABLES) {
                return List.of(
                        new Fault(key, "a problem may have up to " + Numbers.grouped(Limits.VARIABLES) + " variables"));
            }
        }
        Set<String> vectors = variables.stream()
                .flatMap(variable -> variable.vector().stream())
                .collect(Collectors.toSet());
        for (int i = 0; i < tables.size(); i++) {
            nameFault(
                            "table",
                            tables.get(i).name(),
                            vectors.contains(tables.get(i).name()) ? vectors : taken)
                    .ifPresent(faults::add);
        }
        if (tables.stream().mapToLong(table -> table.values().size()).sum() > Limits.TABLE_NUMBERS) {
            faults.add(new Fault(
                    "table",
                    "a problem's tables may hold up to " + Numbers.grouped(Limits.TABLE_NUMBERS) + " numbers"));
        }
        for (int i = 0; i < values.size(); i++) {
            nameFault("value." + i, values.get(i).name(), taken).ifPresent(faults::add);
        }
        for (int i = 0; i < objectives.size(); i++) {
            nameFault("objective." + i, objectives.get(i).name(), taken).ifPresent(faults::add);
        }
        if (variables.isEmpty()) {
            faults.add(new Fault("variable", "a problem needs at least one variable"));
        }
        if (objectives.size() < 2 || objectives.size() > Limits.OBJECTIVES) {
            faults.add(new Fault(
                    "objective",
                    "a problem needs from 2 to " + Limits.OBJECTIVES + " objectives, not " + objectives.size()));
        }
        return faults;
    }

    private static Optional<Fault> nameFault(String key, String name, Set<String> taken) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            return Optional.of(new Fault(key, "a name needs from 1 to " + LONGEST_NAME + " characters"));
        }
        return taken.add(name)
                ? Optional.empty()
                : Optional.of(new Fault(key, "the name " + Names.quote(name) + " is used twice"));
    }
}
