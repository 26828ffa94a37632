package paretoscope.problem.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import paretoscope.core.Names;
import paretoscope.core.PortableMath;

/**
 * Reads what picks elements of a vector. We go by the numbers in their names, MATLAB counts from 1 and Python from 0,
 * so a pasted index is refused wherever it could mean two elements.
 */
final class Subscripts {
    private final Cursor cursor;
    private final Scope scope;
    private final Supplier<Operand> expression;

    /** The vectors in whose round brackets this place lies, the innermost first. */
    private final Deque<String> indexed = new ArrayDeque<>();

    Subscripts(Cursor cursor, Scope scope, Supplier<Operand> expression) {
        this.cursor = cursor;
        this.scope = scope;
        this.expression = expression;
    }

    int wholeNumber() {
        Token first = cursor.peek();
        return whole(first, cursor, expression.get());
    }

    static int whole(Token first, Cursor cursor, Operand operand) {
        double value = operand.constant();
        if (value != (int) value) {
            throw new Mistake(
                    first,
                    cursor.last(),
                    "an index or the end of a range must be a whole number that does not depend on the variables");
        }
        return (int) value;
    }

    /** The rest of MATLAB's "first:last" or "first:step:last". */
    List<Term> rangeFrom(Token at, Operand start) {
        int first = whole(at, cursor, start);
        cursor.require(":");
        int second = wholeNumber();
        return cursor.takeIf(":") ? scope.range(at, first, wholeNumber(), second) : scope.range(at, first, second, 1);
    }

    Optional<Operand> end(Token name) {
        return name.isWord("end") && !indexed.isEmpty()
                ? Optional.of(Operand.of(scope.lastIndexOf(indexed.element())))
                : Optional.empty();
    }

    /** Code that evaluates a whole population writes x[:, 0] or x(:, 1). A formula sees one row. */
    private void skipRows() {
        if (cursor.peek().is(":") && cursor.ahead(1).is(",")) {
            cursor.take();
            cursor.take();
        }
    }

    /** MATLAB's x(2), x(2:end) and x(:). */
    Operand round(Token vector) {
        String name = vector.text();
        int first = scope.firstIndexOf(name).orElseThrow();
        if (first != 1) {
            throw new Mistake(
                    vector,
                    "MATLAB counts from 1, but " + Names.quote(name) + " starts at " + name + first + "; declare it as "
                            + name + "[1.." + (scope.lastIndexOf(name) - first + 1) + "], or write " + name + "["
                            + first + "] for its first element");
        }
        skipRows();
        if (cursor.takeIf(":")) {
            return elements(vector, Operand.Shape.COMPUTED, scope.range(vector, 1, scope.lastIndexOf(name), 1));
        }
        indexed.push(name);
        Token start = cursor.peek();
        Operand picked = expression.get();
        picked = cursor.peek().is(":") ? Operand.computed(rangeFrom(start, picked)) : picked;
        indexed.pop();
        picked.terms().forEach(index -> whole(start, cursor, Operand.of(index)));
        return elements(vector, picked.shape(), picked.terms());
    }

    /** Our x[2] and x[2..5], and Python's x[-1] and x[1:]. */
    Operand square(Token vector) {
        skipRows();
        if (cursor.peek().is(":")) {
            return slice(vector, OptionalInt.empty());
        }
        if (scope.hasTables() && !scope.hasElements(vector.text())) {
            throw new Mistake(vector, scope.whyUnknown(vector.text()));
        }
        boolean fromEnd = cursor.countsFromEnd(0);
        boolean writtenZero =
                cursor.peek().text().equals("0") && cursor.ahead(1).is("]");
        int index = wholeNumber();
        if (cursor.peek().is(":")) {
            return slice(vector, OptionalInt.of(index));
        }
        if (cursor.takeIf("..")) {
            return elements(vector, Operand.Shape.STRETCH, scope.range(vector, index, wholeNumber(), 1));
        }
        String name = vector.text();
        int first = scope.firstIndexOf(name).orElse(0);
        if (fromEnd
                && index < 0
                && scope.firstIndexOf(name).isPresent()
                && scope.lastIndexOf(name) + 1 + index >= first) {
            return Operand.of(element(vector, scope.lastIndexOf(name) + 1 + index));
        }
        if (first != 0
                && index >= 0
                && (cursor.isPython() || (writtenZero && scope.term(name + 0).isEmpty()))) {
            throw countedFromZero(vector, "or write " + name + first + " for its first element");
        }
        return Operand.of(element(vector, index));
    }

    private Operand slice(Token vector, OptionalInt start) {
        cursor.require(":");
        OptionalInt stop = optionalNumber();
        int step = cursor.takeIf(":") ? optionalNumber().orElse(1) : 1;
        String name = vector.text();
        int first =
                scope.firstIndexOf(name).orElseThrow(() -> new Mistake(vector, Names.quote(name) + " is not a vector"));
        int size = scope.lastIndexOf(name) - first + 1;
        // Nobody who counts from 1 writes x[0:2], x[:2], x[1:] or x[1:-1]; x[1:3] and x[2:] have two readings.
        int begin = start.orElse(0);
        if (first != 0 && (begin > 1 || (begin == 1 && stop.orElse(-1) >= 0))) {
            int end = stop.orElse(size) < 0 ? size + stop.orElse(0) : stop.orElse(size);
            throw countedFromZero(
                    vector,
                    "or name both ends: Python's reading, which leaves the stop out, is " + name + "[" + (first + begin)
                            + ".." + (first + end - 1) + "]");
        }
        int lowest = step > 0 ? 0 : -1;
        int from = position(start, size, lowest, step > 0 ? 0 : size - 1);
        int to = position(stop, size, lowest, step > 0 ? size : -1);
        return elements(
                vector,
                Operand.Shape.COMPUTED,
                scope.range(vector, (long) first + from, (long) first + to - Integer.signum(step), step));
    }

    /** As in Python, a negative end counts from the back, and one beyond the vector is cut off. */
    private static int position(OptionalInt given, int size, int lowest, int usual) {
        int end = given.orElse(0);
        return given.isEmpty() ? usual : (int) PortableMath.clamp(end < 0 ? end + size : end, lowest, size + lowest);
    }

    private OptionalInt optionalNumber() {
        return cursor.peek().is(":") || cursor.peek().is("]") ? OptionalInt.empty() : OptionalInt.of(wholeNumber());
    }

    private Mistake countedFromZero(Token vector, String otherWay) {
        String name = vector.text();
        int first = scope.firstIndexOf(name).orElseThrow();
        return new Mistake(
                vector,
                cursor.peek(),
                "Python counts from 0, but " + Names.quote(name) + " runs from " + name + first + " to " + name
                        + scope.lastIndexOf(name) + "; declare it as " + name + "[0.."
                        + (scope.lastIndexOf(name) - first) + "], " + otherWay);
    }

    private Operand elements(Token vector, Operand.Shape shape, List<Term> indices) {
        return new Operand(
                shape,
                indices.stream()
                        .map(index -> element(vector, (int) index.constant()))
                        .toList());
    }

    private Term element(Token vector, int index) {
        return scope.term(vector.text() + index)
                .orElseThrow(() -> new Mistake(
                        vector,
                        cursor.peek(),
                        "there is no " + Names.shorten(vector.text(), 40) + "[" + index + "]"
                                + scope.extentOf(vector.text())));
    }
}
