package paretoscope.problem.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/** Reads one formula into its problem's tree, with loops and vectors written out. Only brackets make it recurse. */
final class Parser {
    private static final int DEEPEST = 100;

    private static final Set<String> SIGNS = Set.of("+", "-");
    private static final Set<String> PRODUCTS = Set.of("*", ".*", "/", "./", "//", "%", "@");
    private static final Set<String> POWERS = Set.of("^", ".^");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "=", "!=");

    private final Cursor cursor;
    private final Scope scope;
    private final Subscripts subscripts;
    private final Functions functions;
    private final Lookups lookups;

    /** What the indices of the loops around this place stand for. */
    private final Map<String, Term> indices = new HashMap<>();

    private int brackets;

    /** How many brackets are open directly inside the innermost list, such as [1 -2 3]. */
    private int bracketsOfList = -1;

    Parser(String formula, Scope scope) {
        this.scope = scope;
        cursor = new Cursor(formula, scope);
        subscripts = new Subscripts(cursor, scope, this::sum);
        functions = new Functions(cursor, scope);
        lookups = new Lookups(cursor, scope, this::sum, indices::containsKey);
    }

    Term value() {
        Token first = cursor.peek();
        Operand value = sum();
        Token last = cursor.last();
        finish();
        if (value.isVector()) {
            throw new Mistake(
                    first,
                    last,
                    "this is a vector of " + Numbers.counted(value.size(), "element")
                            + ", and one number is needed; write sum(...) or mean(...) around it, or pick an element");
        }
        return value.get(0);
    }

    /** One comparison, or each link of a chain such as "1 <= x <= 2", for each element. */
    List<Comparison> constraint() {
        List<Comparison> links = new ArrayList<>();
        Operand left = sum();
        while (cursor.peek().isAmong(COMPARISONS)) {
            Token sign = cursor.take();
            Operand right = sum();
            scope.apply(sign, Operation.SUBTRACT, left, right)
                    .terms()
                    .forEach(gap -> links.add(new Comparison(sign.text(), gap)));
            left = right;
        }
        finish();
        if (links.isEmpty()) {
            throw new Mistake(cursor.peek(), "a constraint needs <=, >= or ==, as in 'stress <= 1e5'");
        }
        return links;
    }

    private void finish() {
        if (cursor.peek().kind() != Token.Kind.END
                && !(cursor.peek().is(";") && cursor.ahead(1).kind() == Token.Kind.END)) {
            throw cursor.unexpected("an operator such as *");
        }
    }

    /** What may stand in brackets: a sum, a comparison that gives 1 or 0, or MATLAB's range. */
    private Operand inner() {
        Token first = cursor.peek();
        Operand left = sum();
        if (cursor.peek().is(":")) {
            return Operand.computed(subscripts.rangeFrom(first, left));
        }
        if (!cursor.peek().isAmong(COMPARISONS)) {
            return left;
        }
        Token sign = cursor.take();
        Operand right = sum();
        return switch (sign.text()) {
            case "<" -> scope.apply(sign, Operation.LESS, left, right);
            case "<=" -> scope.apply(sign, Operation.AT_MOST, left, right);
            case ">" -> scope.apply(sign, Operation.LESS, right, left);
            case ">=" -> scope.apply(sign, Operation.AT_MOST, right, left);
            case "!=" -> scope.apply(sign, Operation.UNEQUAL, left, right);
            default -> scope.apply(sign, Operation.EQUAL, left, right);
        };
    }

    private Operand sum() {
        Operand sum = product();
        while (cursor.peek().isAmong(SIGNS) && !startsElement()) {
            Token sign = cursor.take();
            sum = scope.apply(sign, sign.is("+") ? Operation.ADD : Operation.SUBTRACT, sum, product());
        }
        return sum;
    }

    /** In MATLAB, [1 -2] has two elements and [1 - 2] has one. */
    private boolean startsElement() {
        return brackets == bracketsOfList
                && cursor.last().to() < cursor.peek().from()
                && cursor.peek().to() == cursor.ahead(1).from();
    }

    private Operand product() {
        Operand product = power();
        while (cursor.peek().isAmong(PRODUCTS) && !(cursor.peek().is("%") && cursor.isMatlab())) {
            Token sign = cursor.take();
            Operand factor = power();
            product = switch (sign.text()) {
                case "*", ".*" -> scope.apply(sign, Operation.MULTIPLY, product, factor);
                case "/", "./" -> scope.apply(sign, Operation.DIVIDE, product, factor);
                case "//" -> scope.apply(sign, Operation.FLOOR, scope.apply(sign, Operation.DIVIDE, product, factor));
                case "%" -> scope.apply(sign, Operation.MOD, product, factor);
                default -> functions.dot(sign, product, factor);
            };
        }
        return product;
    }

    /** From the right, and before the signs: -a^-b^c is -(a^(-(b^c))). */
    private Operand power() {
        record Base(Token first, boolean negated, Operand operand) {}
        Deque<Base> bases = new ArrayDeque<>();
        do {
            if (bases.size() == 2 && cursor.isMatlab()) {
                throw new Mistake(
                        cursor.last(), "MATLAB reads a^b^c as (a^b)^c, and mathematics as a^(b^c); add the brackets");
            }
            Token first = cursor.peek();
            boolean negated = false;
            while (cursor.peek().isAmong(SIGNS)) {
                negated ^= cursor.take().is("-");
            }
            bases.push(new Base(first, negated, operand()));
        } while (cursor.peek().isAmong(POWERS) && cursor.takeIf(cursor.peek().text()));
        Operand power = bases.element().operand();
        for (boolean innermost = true; !bases.isEmpty(); innermost = false) {
            Base base = bases.pop();
            power = innermost ? power : scope.apply(base.first(), Operation.POW, base.operand(), power);
            power = base.negated() ? scope.apply(base.first(), Operation.NEGATE, power) : power;
        }
        return power;
    }

    private Operand operand() {
        Token token = cursor.peek();
        if (token.kind() == Token.Kind.NUMBER) {
            return Operand.of(Numbers.parse(cursor.take().text())
                    .orElseThrow(() -> new Mistake(token, "this number is too large")));
        }
        if (token.is("(")) {
            return bracketed(")", this::inner);
        }
        if (token.is("[")) {
            return bracketed("]", this::list);
        }
        if (token.kind() != Token.Kind.NAME) {
            throw cursor.unexpected("a number, a name or '('");
        }
        cursor.take();
        if (cursor.peek().is("[")) {
            return bracketed(
                    "]",
                    () -> scope.table(token.text())
                            .map(table -> lookups.read(token, table))
                            .orElseGet(() -> subscripts.square(token)));
        }
        if (!cursor.peek().is("(")) {
            return named(token);
        }
        if (cursor.isIndexedInRoundBrackets(token)) {
            return bracketed(")", () -> subscripts.round(token));
        }
        String function = functions.find(token);
        return functions.call(token, function, bracketed(")", () -> arguments(function)));
    }

    private <T> T bracketed(String closing, Supplier<T> content) {
        if (++brackets > DEEPEST) {
            throw new Mistake(cursor.peek(), "brackets may be nested up to " + DEEPEST + " deep");
        }
        cursor.take();
        T result = content.get();
        cursor.require(closing);
        brackets--;
        return result;
    }

    private Operand named(Token name) {
        Optional<Operand> number = Optional.ofNullable(indices.get(name.text()))
                .or(() -> scope.term(name.text()))
                .map(Operand::of);
        Optional<Operand> constant = scope.constant(name).map(Operand::of);
        // Beside a vector called e, the name alone is Euler's number, but MATLAB and Python have no such name.
        boolean pasted = cursor.isMatlab() || cursor.isPython();
        return number.or(() -> pasted || scope.table(name.text()).isPresent() ? whole(name) : Optional.empty())
                .or(() -> scope.choice(name).map(Operand::of))
                .or(() -> constant)
                .or(() -> whole(name))
                .or(() -> subscripts.end(name))
                .orElseThrow(() -> new Mistake(name, scope.whyUnknown(name.text())));
    }

    private Optional<Operand> whole(Token name) {
        Optional<Operand> vector =
                scope.vector(name.text()).or(() -> scope.table(name.text()).map(table -> Lookups.whole(name, table)));
        vector.ifPresent(found -> scope.count(name, found.size()));
        return vector;
    }

    /** "1, 2, 3", MATLAB's "1 2 3", or Python's "i for i in x". */
    private Operand list() {
        if (cursor.forIn(cursor.place() - 1) > 0) {
            return comprehension();
        }
        if (cursor.peek().is("]")) {
            throw new Mistake(
                    cursor.last(), cursor.peek(), "a vector needs an element; for max(x, [], 2), write max(x)");
        }
        int outer = bracketsOfList;
        bracketsOfList = brackets;
        List<Operand> elements = new ArrayList<>(List.of(inner()));
        boolean commas = cursor.peek().is(",");
        while (commas
                ? cursor.takeIf(",")
                : !cursor.peek().is("]") && cursor.last().to() < cursor.peek().from()) {
            elements.add(inner());
        }
        if (commas && cursor.peek().isAmong(SIGNS)) {
            throw new Mistake(cursor.peek(), "write a comma before this sign, or a space after it");
        }
        bracketsOfList = outer;
        return Operand.computed(Operand.termsOf(elements));
    }

    private List<Operand> arguments(String function) {
        boolean aggregate = Functions.isAggregate(function);
        if (cursor.forIn(cursor.place() - 1) > 0) {
            return List.of(comprehension());
        }
        if (aggregate && cursor.ahead(1).is("=")) {
            return List.of(loop());
        }
        List<Operand> arguments = new ArrayList<>();
        do {
            if (cursor.peek().kind() == Token.Kind.NAME && cursor.ahead(1).is("=") && !function.equals("if")) {
                skipAxis();
            } else {
                // Alone among these arguments, a name is a vector's even if a number has it too.
                boolean alone =
                        aggregate && (cursor.ahead(1).is(",") || cursor.ahead(1).is(")"));
                Optional<Operand> vector = alone ? whole(cursor.peek()) : Optional.empty();
                vector.ifPresent(found -> cursor.take());
                arguments.add(vector.orElseGet(this::inner));
            }
        } while (cursor.takeIf(","));
        return arguments;
    }

    /** A formula sees one solution, so its vectors have only one axis. */
    private void skipAxis() {
        Token keyword = cursor.take();
        if (!keyword.isWord("axis")) {
            throw new Mistake(keyword, "functions take no option such as " + Names.quote(keyword.text() + "="));
        }
        cursor.require("=");
        subscripts.wholeNumber();
    }

    /** "i = 2..30, x[i]^2" */
    private Operand loop() {
        Token index = newIndex();
        cursor.require("=");
        int first = subscripts.wholeNumber();
        cursor.require("..");
        int last = subscripts.wholeNumber();
        cursor.require(",");
        Operand terms = repeated(
                index, IntStream.rangeClosed(first, last).mapToObj(Term::of).iterator(), cursor.place());
        if (first > last) {
            cursor.skipToClosingBracket();
        }
        return terms;
    }

    /** "x[i]**2 for i in range(30)" */
    private Operand comprehension() {
        int body = cursor.place();
        int loop = cursor.forIn(body - 1);
        cursor.moveTo(loop + 1);
        Token index = newIndex();
        cursor.take();
        List<Term> values = sum().terms();
        int end = cursor.place();
        Operand terms = repeated(index, values.iterator(), body);
        if (!values.isEmpty() && cursor.place() != loop) {
            throw cursor.unexpected("one 'for'");
        }
        cursor.moveTo(end);
        return terms;
    }

    private Token newIndex() {
        Token index = cursor.take();
        if (index.kind() != Token.Kind.NAME || indices.containsKey(index.text())) {
            throw new Mistake(index, "an index needs a name of its own, as in sum(i = 1..30, x[i])");
        }
        return index;
    }

    private Operand repeated(Token index, Iterator<Term> values, int body) {
        List<Operand> terms = new ArrayList<>();
        while (values.hasNext()) {
            cursor.moveTo(body);
            indices.put(index.text(), values.next());
            terms.add(inner());
        }
        indices.remove(index.text());
        return Operand.computed(Operand.termsOf(terms));
    }
}
