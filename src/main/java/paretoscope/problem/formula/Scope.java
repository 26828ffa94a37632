package paretoscope.problem.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.problem.Definition;

/** The names that the next formula of a problem may use. Each has a slot in the row of an evaluation. */
final class Scope {
    /** In all of a problem's formulas, with sums and products written out. */
    private static final int MOST_TERMS = 1_000_000;

    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "Pi", Math.PI, "PI", Math.PI, "π", Math.PI, "e", Math.E);

    private final Map<String, Integer> slots = new LinkedHashMap<>();
    private final Map<String, Double> constants = new HashMap<>(CONSTANTS);
    private final Map<String, List<String>> vectors = new HashMap<>();
    private final Set<String> comingLater = new HashSet<>();
    private int size;
    private int terms;

    Scope(Definition definition) {
        definition.values().forEach(value -> comingLater.add(value.name()));
        definition.objectives().forEach(objective -> comingLater.add(objective.name()));
        // A user's own "e" must not mean Euler's number above its definition.
        constants.keySet().removeAll(comingLater);
        for (Definition.Variable variable : definition.variables()) {
            for (Definition.Variable element :
                    size > Limits.VARIABLES ? List.<Definition.Variable>of() : variable.elements()) {
                add(element.name());
                variable.vector()
                        .ifPresent(vector -> vectors.computeIfAbsent(vector, unused -> new ArrayList<>())
                                .add(element.name()));
            }
        }
    }

    void add(String name) {
        constants.remove(name);
        slots.put(name, size++);
    }

    /** Notes that a name's value never changes, so that it can end a range or be an index. */
    void fix(String name, double value) {
        constants.put(name, value);
    }

    Optional<Double> constant(String name) {
        return Optional.ofNullable(constants.get(name));
    }

    Optional<Integer> slot(String name) {
        return Optional.ofNullable(slots.get(name));
    }

    /** Empty unless the name is a vector's. */
    List<String> elementsOf(String name) {
        return vectors.getOrDefault(name, List.of());
    }

    String whyUnknown(String name) {
        if (!elementsOf(name).isEmpty()) {
            return Names.quote(name) + " is a vector; write " + name + "[1] or sum(" + name + ")";
        }
        if (comingLater.contains(name)) {
            return Names.quote(name) + " is not known yet here; a formula can use only what is defined above it";
        }
        return Names.unknown(
                "name",
                name,
                Stream.concat(slots.keySet().stream(), Stream.of("pi")).toList());
    }

    void count(Token at) {
        if (++terms > MOST_TERMS) {
            throw new Mistake(
                    at, "written out, the formulas would have more than " + Numbers.grouped(MOST_TERMS) + " terms");
        }
    }
}
