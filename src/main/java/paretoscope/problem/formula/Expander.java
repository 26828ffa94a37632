package paretoscope.problem.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/**
 * Checks a formula and writes it out for exp4j, which has no vectors, sums or products and cannot say where a mistake
 * is. Precedence and evaluation are left to exp4j.
 */
final class Expander {
    private static final int DEEPEST = 100;

    /** How closely an equality must hold, as in the CEC 2006 benchmark. */
    private static final double EQUALITY_TOLERANCE = 1e-4;

    private static final Set<String> SIGNS = Set.of("+", "-");
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "^");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "=");
    private static final List<String> AGGREGATES = List.of("sum", "prod", "mean", "min", "max");

    private final List<Token> tokens;
    private final Scope scope;
    private final Map<String, Integer> indices = new HashMap<>();
    private Set<Integer> used = new TreeSet<>();
    private int place;
    private int depth;

    Expander(String formula, Scope scope) {
        tokens = Token.split(formula);
        this.scope = scope;
    }

    Formula value() {
        return finish(expression());
    }

    /** By how much a comparison, or a chain such as "1 <= x <= 2", is broken; 0 where it holds. */
    Formula violation() {
        List<String> parts = new ArrayList<>();
        String left = expression();
        while (peek().isAmong(COMPARISONS)) {
            String sign = take().text();
            String right = expression();
            String gap = "(" + left + ")-(" + right + ")";
            parts.add("max(0,"
                    + (sign.startsWith("<")
                            ? gap
                            : sign.startsWith(">") ? "-(" + gap + ")" : "abs(" + gap + ")-" + EQUALITY_TOLERANCE)
                    + ")");
            left = right;
        }
        if (parts.isEmpty() && peek().kind() == Token.Kind.END) {
            throw new Mistake(peek(), "a constraint needs <=, >= or ==, as in 'stress <= 1e5'");
        }
        return finish(String.join("+", parts));
    }

    private Formula finish(String text) {
        if (peek().kind() != Token.Kind.END) {
            throw unexpected("an operator such as *");
        }
        return new Formula(text, used);
    }

    private Token peek() {
        return ahead(0);
    }

    private Token ahead(int by) {
        return tokens.get(Math.min(place + by, tokens.size() - 1));
    }

    private Token last() {
        return tokens.get(place - 1);
    }

    private Token take() {
        scope.count(peek());
        return tokens.get(place++);
    }

    private boolean takeIf(String symbol) {
        boolean found = peek().is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    private void require(String symbol) {
        if (!takeIf(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    private Mistake unexpected(String wanted) {
        boolean decimalComma = peek().is(",") && ahead(1).kind() == Token.Kind.NUMBER && ahead(1).from() == peek().to();
        return new Mistake(
                peek(),
                "expected " + wanted + ", not " + peek().describe()
                        + (decimalComma ? "; decimals are written with a point" : ""));
    }

    private String expression() {
        if (++depth > DEEPEST) {
            throw new Mistake(peek(), "brackets may be nested up to " + DEEPEST + " deep");
        }
        StringBuilder text = new StringBuilder(operand());
        while (peek().isAmong(OPERATORS)) {
            text.append(take().text()).append(operand());
        }
        depth--;
        return text.toString();
    }

    private String operand() {
        StringBuilder signs = new StringBuilder();
        while (peek().isAmong(SIGNS)) {
            signs.append(take().text()).append(' ');
        }
        if (peek().kind() == Token.Kind.NUMBER) {
            Token number = take();
            return signs
                    + literal(Numbers.parse(number.text())
                            .orElseThrow(() -> new Mistake(number, "this number is too large")));
        }
        if (takeIf("(")) {
            String inner = expression();
            require(")");
            return signs + "(" + inner + ")";
        }
        if (peek().kind() != Token.Kind.NAME) {
            throw unexpected("a number, a name or '('");
        }
        Token name = take();
        if (takeIf("[")) {
            int index = wholeNumber();
            require("]");
            return signs + element(name, index);
        }
        return signs + (takeIf("(") ? call(name) : named(name.text(), name));
    }

    private static String literal(double value) {
        return "(" + Numbers.exact(value) + ")";
    }

    private String named(String name, Token at) {
        Optional<Double> fixed =
                Optional.ofNullable(indices.get(name)).map(Integer::doubleValue).or(() -> scope.constant(name));
        if (fixed.isPresent()) {
            return literal(fixed.get());
        }
        int slot = scope.slot(name).orElseThrow(() -> new Mistake(at, scope.whyUnknown(name)));
        scope.count(at);
        used.add(slot);
        return Formula.nameOf(slot);
    }

    /** Any names that end in numbers can be indexed, whether or not they were declared together. */
    private String element(Token vector, int index) {
        List<String> known = scope.elementsOf(vector.text());
        if (scope.slot(vector.text() + index).isEmpty()) {
            throw new Mistake(
                    vector,
                    last(),
                    "there is no " + Names.shorten(vector.text(), 40) + "[" + index + "]"
                            + (known.isEmpty()
                                    ? ""
                                    : "; the vector runs from " + known.get(0) + " to " + known.get(known.size() - 1)));
        }
        return named(vector.text() + index, vector);
    }

    private int wholeNumber() {
        Token first = peek();
        Set<Integer> outer = used;
        used = new TreeSet<>();
        String text = expression();
        double value = new Formula(text, used).constant().orElse(Double.NaN);
        used = outer;
        if (value != (int) value) {
            throw new Mistake(
                    first,
                    last(),
                    "an index or the end of a range must be a whole number that does not depend on the variables");
        }
        return (int) value;
    }

    private String call(Token name) {
        String function = name.text().toLowerCase(Locale.ROOT);
        if (AGGREGATES.contains(function)) {
            return aggregate(name, function, ahead(1).is("=") ? termsOfLoop() : listedTerms());
        }
        if (!Arithmetic.functionNames().contains(function)) {
            throw new Mistake(
                    name,
                    scope.slot(name.text()).isPresent()
                            ? Names.quote(name.text()) + " is not a function; write * to multiply"
                            : Names.unknown(
                                    "function",
                                    name.text(),
                                    Stream.concat(Arithmetic.functionNames().stream(), AGGREGATES.stream())
                                            .distinct()
                                            .toList()));
        }
        List<String> arguments = new ArrayList<>(List.of(function.equals("if") ? condition() : expression()));
        while (takeIf(",")) {
            arguments.add(expression());
        }
        require(")");
        int wanted = Arithmetic.argumentsOf(function);
        if (arguments.size() != wanted) {
            throw new Mistake(
                    name,
                    last(),
                    function + " takes " + wanted + (wanted == 1 ? " argument" : " arguments") + ", not "
                            + arguments.size());
        }
        return function + "(" + String.join(",", arguments) + ")";
    }

    private String condition() {
        String left = expression();
        if (!peek().isAmong(COMPARISONS)) {
            throw unexpected("a comparison such as <");
        }
        String sign = take().text();
        return "(" + left + ")" + (sign.equals("=") ? "==" : sign) + "(" + expression() + ")";
    }

    private String aggregate(Token name, String function, List<String> terms) {
        require(")");
        if (terms.isEmpty() && !function.equals("sum") && !function.equals("prod")) {
            throw new Mistake(name, last(), "the range of this " + function + " is empty");
        }
        return switch (function) {
            case "sum" -> terms.isEmpty() ? "0" : "((" + String.join(")+(", terms) + "))";
            case "prod" -> terms.isEmpty() ? "1" : "((" + String.join(")*(", terms) + "))";
            case "mean" -> "(((" + String.join(")+(", terms) + "))/" + terms.size() + ")";
            default -> (function + "(").repeat(terms.size() - 1) + "(" + String.join("),", terms) + ")";
        };
    }

    /** "i = 2..30, x[i]^2" */
    private List<String> termsOfLoop() {
        Token index = take();
        if (index.kind() != Token.Kind.NAME || indices.containsKey(index.text())) {
            throw new Mistake(index, "an index needs a name of its own, as in sum(i = 1..30, x[i])");
        }
        require("=");
        int first = wholeNumber();
        require("..");
        int end = wholeNumber();
        require(",");
        int body = place;
        List<String> terms = new ArrayList<>();
        for (long value = first; value <= end; value++) {
            place = body;
            indices.put(index.text(), (int) value);
            terms.add(expression());
        }
        indices.remove(index.text());
        if (terms.isEmpty()) {
            skipToClosingBracket();
        }
        return terms;
    }

    private void skipToClosingBracket() {
        for (int open = 0; peek().kind() != Token.Kind.END && (open > 0 || !peek().is(")")); ) {
            open += peek().is("(") ? 1 : peek().is(")") ? -1 : 0;
            take();
        }
    }

    /** Expressions, whole vectors and stretches such as x[2..30], between commas. */
    private List<String> listedTerms() {
        List<String> terms = new ArrayList<>();
        do {
            Token name = peek();
            if (!scope.elementsOf(name.text()).isEmpty() && (ahead(1).is(",") || ahead(1).is(")"))) {
                scope.elementsOf(take().text()).forEach(element -> terms.add(named(element, name)));
            } else if (name.kind() == Token.Kind.NAME && ahead(1).is("[") && isStretch()) {
                place += 2;
                int first = wholeNumber();
                require("..");
                int end = wholeNumber();
                require("]");
                IntStream.rangeClosed(first, end).forEach(index -> terms.add(element(name, index)));
            } else {
                terms.add(expression());
            }
        } while (takeIf(","));
        return terms;
    }

    private boolean isStretch() {
        int by = 2;
        while (ahead(by).kind() != Token.Kind.END
                && !ahead(by).is("]")
                && !ahead(by).is("[")
                && !ahead(by).is("..")) {
            by++;
        }
        return ahead(by).is("..");
    }
}
