package paretoscope.problem.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.problem.DataTable;
import paretoscope.problem.Definition;
import paretoscope.problem.Variable;

/** The names that the next formula of a problem may use, and the tree that its formulas grow. */
final class Scope {
    /** In all of a problem's formulas, with sums, products and vectors written out. */
    private static final int MOST_TERMS = 1_000_000;

    private static final Map<String, Double> CONSTANTS =
            Map.of("pi", Math.PI, "Pi", Math.PI, "PI", Math.PI, "π", Math.PI, "e", Math.E);

    /** The elements are in the order of their declaration. */
    private record Vector(List<Term> elements, int lowest, int highest) {}

    private final ExpressionTree.Builder tree = new ExpressionTree.Builder();
    private final Map<String, Term> names = new LinkedHashMap<>();
    private final Map<String, Vector> vectors = new LinkedHashMap<>();
    private final Map<String, Double> constants = new HashMap<>(CONSTANTS);
    private final Set<String> comingLater = new HashSet<>();
    private final Map<String, DataTable> tables = new LinkedHashMap<>();
    /** By their slots. */
    private final List<Variable> variables = new ArrayList<>();
    /** The places that each choice has in the variables that offer it. */
    private final Map<String, Set<Integer>> choices = new LinkedHashMap<>();

    private long terms;

    Scope(Definition definition) {
        definition.values().forEach(value -> comingLater.add(value.name()));
        definition.objectives().forEach(objective -> comingLater.add(objective.name()));
        // A user's own "e" must not mean Euler's number above its definition.
        constants.keySet().removeAll(comingLater);
        definition.tables().forEach(table -> tables.put(table.name(), table));
        for (Variable variable : definition.variables()) {
            List<String> offered = variable.kind().names();
            IntStream.range(0, offered.size())
                    .forEach(i -> choices.computeIfAbsent(offered.get(i), name -> new HashSet<>())
                            .add(i + 1));
            for (Variable element : names.size() > Limits.VARIABLES ? List.<Variable>of() : variable.elements()) {
                Term term = tree.newVariable();
                variables.add(element);
                define(element.name(), term);
                variable.vector()
                        .ifPresent(vector ->
                                extend(vector, Integer.parseInt(element.name().substring(vector.length())), term));
            }
        }
    }

    private void extend(String name, int index, Term element) {
        Vector known = vectors.getOrDefault(name, new Vector(new ArrayList<>(), index, index));
        known.elements.add(element);
        vectors.put(name, new Vector(known.elements, Math.min(known.lowest, index), Math.max(known.highest, index)));
    }

    ExpressionTree.Builder tree() {
        return tree;
    }

    void define(String name, Term term) {
        names.put(name, term);
    }

    /** Of a name that the user has defined. */
    Optional<Term> term(String name) {
        return Optional.ofNullable(names.get(name));
    }

    Optional<DataTable> table(String name) {
        return Optional.ofNullable(tables.get(name));
    }

    boolean hasTables() {
        return !tables.isEmpty();
    }

    boolean hasElements(String name) {
        return vectors.containsKey(name)
                || names.keySet().stream()
                        .anyMatch(known -> known.startsWith(name)
                                && known.substring(name.length()).matches("\\d+"));
    }

    /** The variable that a term is, with nothing done to it. */
    Optional<Variable> variableOf(Term term) {
        return term.isConstant() || term.slot() >= variables.size()
                ? Optional.empty()
                : Optional.of(variables.get(term.slot()));
    }

    /** The value that a named variable has for one of its names, as in "material == steel". */
    Optional<Term> choice(Token name) {
        Set<Integer> places = choices.getOrDefault(name.text(), Set.of());
        if (places.size() > 1) {
            throw new Mistake(
                    name,
                    Names.quote(name.text())
                            + " has different places in two lists of choices; give it the same place in both, or look it up in a table");
        }
        return places.stream().findFirst().map(Term::of);
    }

    Optional<Term> constant(Token name) {
        return Optional.ofNullable(
                        name.hasModule()
                                ? CONSTANTS.get(name.withoutModule().replace('E', 'e'))
                                : constants.get(name.text()))
                .map(Term::of);
    }

    /** Empty unless the name was declared as a vector's. */
    Optional<Operand> vector(String name) {
        return Optional.ofNullable(vectors.get(name))
                .map(vector -> new Operand(Operand.Shape.STRETCH, vector.elements));
    }

    /** Any names that end in numbers can be indexed, whether or not they were declared together. */
    OptionalInt firstIndexOf(String name) {
        Vector vector = vectors.get(name);
        if (vector == null) {
            return IntStream.of(0, 1)
                    .filter(index -> names.containsKey(name + index))
                    .findFirst();
        }
        int first = vector.lowest;
        while (first > 1 && names.containsKey(name + (first - 1))) {
            first--;
        }
        return OptionalInt.of(first);
    }

    /** The name must have a first index. */
    int lastIndexOf(String name) {
        Vector vector = vectors.get(name);
        int last = vector == null ? firstIndexOf(name).orElseThrow() : vector.highest;
        while (vector == null && names.containsKey(name + (last + 1))) {
            last++;
        }
        return last;
    }

    /** Such as "; the vector runs from x1 to x4", or nothing. */
    String extentOf(String name) {
        return vectors.containsKey(name)
                ? "; the vector runs from " + name + firstIndexOf(name).orElseThrow() + " to " + name
                        + lastIndexOf(name)
                : "";
    }

    String whyUnknown(String name) {
        if (comingLater.contains(name)) {
            return Names.quote(name) + " is not known yet here; a formula can use only what is defined above it";
        }
        String stem = name.replaceFirst("(?<!\\d)\\d++$", "");
        if (vectors.containsKey(stem)) {
            return "there is no " + Names.quote(name) + extentOf(stem);
        }
        return Names.unknown(
                "name",
                name,
                Stream.of(names.keySet(), vectors.keySet(), tables.keySet(), choices.keySet(), Set.of("pi"))
                        .flatMap(Set::stream)
                        .toList());
    }

    void count(Token at, long more) {
        if (terms + more > MOST_TERMS) {
            throw new Mistake(
                    at, "written out, the formulas would have more than " + Numbers.grouped(MOST_TERMS) + " terms");
        }
        terms += more;
    }

    /** An operation on numbers, or on vectors of one length element by element. */
    Operand apply(Token at, Operation operation, Operand... operands) {
        List<Integer> sizes = Stream.of(operands)
                .filter(Operand::isVector)
                .map(Operand::size)
                .distinct()
                .toList();
        if (sizes.size() > 1) {
            throw new Mistake(
                    at, "vectors of " + sizes.get(0) + " and " + sizes.get(1) + " elements do not go together");
        }
        int size = sizes.isEmpty() ? 1 : sizes.get(0);
        count(at, sizes.isEmpty() ? 0 : size);
        return new Operand(
                sizes.isEmpty() ? Operand.Shape.NUMBER : Operand.Shape.COMPUTED,
                IntStream.range(0, size)
                        .mapToObj(i -> tree.apply(
                                operation,
                                Stream.of(operands)
                                        .map(operand -> operand.get(i))
                                        .toArray(Term[]::new)))
                        .toList());
    }

    /** From the first number to the last, or as near to it as the steps come. */
    List<Term> range(Token at, long first, long last, long step) {
        if (step == 0) {
            throw new Mistake(at, "the step of a range cannot be 0");
        }
        long size = Math.max(0, StrictMath.floorDiv(last - first, step) + 1);
        count(at, size);
        return IntStream.range(0, (int) size)
                .mapToObj(i -> Term.of((double) (first + i * step)))
                .toList();
    }
}
