package paretoscope.problem.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.problem.DataTable;
import paretoscope.problem.Variable;

/** Reads what picks a table's numbers: weight[3], weight[2..5], density[steel], density[material] or distance[a, b]. */
record Lookups(Cursor cursor, Scope scope, Supplier<Operand> expression, Predicate<String> isLoopIndex) {
    /** An index, and how its value gives a row or column from 0; −1 for none. */
    private record Index(Term term, DoubleToIntFunction place) {}

    static Operand whole(Token name, DataTable table) {
        if (table.isMatrix()) {
            throw needsTwo(name);
        }
        return new Operand(
                Operand.Shape.STRETCH, table.values().stream().map(Term::of).toList());
    }

    private static Mistake needsTwo(Token name) {
        return new Mistake(
                name, Names.quote(name.text()) + " has rows and columns; write " + name.text() + "[row, column]");
    }

    Operand read(Token name, DataTable table) {
        if (cursor.isPython()) {
            throw new Mistake(
                    name, "Python counts from 0, but a table counts from 1; write this formula without Python's forms");
        }
        List<Index> rows = indices(name, "row", table.rows(), table.rowNames());
        if (table.isMatrix() != cursor.takeIf(",")) {
            throw table.isMatrix()
                    ? needsTwo(name)
                    : new Mistake(name, Names.quote(name.text()) + " is a list, and takes one index");
        }
        List<Index> columns = table.isMatrix()
                ? indices(name, "column", table.columns(), table.columnNames())
                : List.of(new Index(Term.of(1), value -> 0));
        int count = rows.size() == 1 ? columns.size() : rows.size();
        if (columns.size() != 1 && columns.size() != count) {
            throw new Mistake(
                    name, "vectors of " + rows.size() + " and " + columns.size() + " elements do not go together");
        }
        scope.count(name, count);
        List<Term> terms = IntStream.range(0, count)
                .mapToObj(i -> termOf(table, rows.get(i % rows.size()), columns.get(i % columns.size())))
                .toList();
        return count == 1 ? Operand.of(terms.get(0)) : new Operand(Operand.Shape.STRETCH, terms);
    }

    /** An index that is computed from variables may miss the table, which fails that evaluation. */
    private Term termOf(DataTable table, Index row, Index column) {
        DoubleBinaryOperator lookup = (rowValue, columnValue) -> {
            int i = row.place().applyAsInt(rowValue);
            int j = column.place().applyAsInt(columnValue);
            return i < 0 || j < 0 ? Double.NaN : table.values().get(i * table.columns() + j);
        };
        return row.term().isConstant() && column.term().isConstant()
                ? Term.of(lookup.applyAsDouble(
                        row.term().constant(), column.term().constant()))
                : scope.tree().lookUp(lookup, row.term(), column.term());
    }

    private List<Index> indices(Token table, String what, int size, List<String> names) {
        Token first = cursor.peek();
        DoubleToIntFunction counted =
                value -> value >= 1 && value <= size && value == Math.rint(value) ? (int) value - 1 : -1;
        if (first.kind() == Token.Kind.NAME
                && Collections.frequency(names, first.text()) == 1
                && scope.term(first.text()).isEmpty()
                && !isLoopIndex.test(first.text())
                && (cursor.ahead(1).is("]") || cursor.ahead(1).is(","))) {
            return List.of(new Index(Term.of(names.indexOf(cursor.take().text()) + 1), counted));
        }
        Operand given = expression.get();
        List<Term> terms = cursor.peek().is("..") ? rangeFrom(first, given) : given.terms();
        Function<String, Mistake> mistake =
                cause -> new Mistake(first, cursor.last(), Names.quote(table.text()) + " has " + cause);
        String extent = "the " + what + "s 1 to " + size;
        List<Index> indices = new ArrayList<>();
        for (Term term : terms) {
            Optional<Variable> variable = scope.variableOf(term);
            if (variable.filter(Lookups::hasChoices).isPresent()) {
                indices.add(new Index(term, placesOf(variable.get(), what, size, names, mistake)));
                continue;
            }
            if (term.isConstant() && counted.applyAsInt(term.constant()) < 0) {
                throw mistake.apply(extent + ", not " + Numbers.rounded(term.constant(), 6));
            }
            variable.filter(known -> !known.integer() || known.min() < 1 || known.max() > size)
                    .ifPresent(known -> {
                        throw mistake.apply(extent + ", but " + known.name()
                                + (known.integer()
                                        ? " goes from " + Numbers.plain(known.min()) + " to "
                                                + Numbers.plain(known.max())
                                        : " need not be whole"));
                    });
            indices.add(new Index(term, counted));
        }
        return indices;
    }

    private List<Term> rangeFrom(Token first, Operand start) {
        int from = Subscripts.whole(first, cursor, start);
        cursor.take();
        return scope.range(first, from, Subscripts.whole(cursor.peek(), cursor, expression.get()), 1);
    }

    private static boolean hasChoices(Variable variable) {
        return !variable.kind().names().isEmpty() || !variable.kind().values().isEmpty();
    }

    /** A choice picks the row of its name or, in a table without names, the row of its place in its list. */
    private static DoubleToIntFunction placesOf(
            Variable variable, String what, int size, List<String> names, Function<String, Mistake> mistake) {
        boolean isNamed = variable.kind().values().isEmpty();
        List<String> choices = isNamed
                ? variable.kind().names()
                : variable.kind().values().stream().map(Numbers::plain).toList();
        if (names.isEmpty() && choices.size() != size) {
            throw mistake.apply(Numbers.counted(size, what) + ", but " + variable.name() + " has "
                    + Numbers.counted(choices.size(), "choice"));
        }
        List<String> keys = isNamed
                ? names
                : names.stream()
                        .map(name -> Numbers.parseTyped(name).stream()
                                .mapToObj(Numbers::plain)
                                .findFirst()
                                .orElse(name))
                        .toList();
        Map<String, List<Integer>> byName = IntStream.range(0, keys.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> keys.get(i).toLowerCase(Locale.ROOT)));
        Map<Double, Integer> places = new HashMap<>();
        for (int i = 0; i < choices.size(); i++) {
            String choice = choices.get(i);
            List<Integer> alike =
                    names.isEmpty() ? List.of(i) : byName.getOrDefault(choice.toLowerCase(Locale.ROOT), List.of());
            List<Integer> found = alike.size() > 1
                    ? alike.stream()
                            .filter(place -> keys.get(place).equals(choice))
                            .toList()
                    : alike;
            if (found.size() != 1) {
                throw mistake.apply((alike.isEmpty() ? "no " : "more than one ") + what + " for " + Names.quote(choice)
                        + ", which is a choice of " + variable.name());
            }
            places.put(isNamed ? i + 1.0 : variable.kind().values().get(i) + 0.0, found.get(0));
        }
        return value -> places.getOrDefault(value + 0.0, -1);
    }
}
