package paretoscope.view.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Names;

/** A sound formula on one line of plain text, or in the English in which a teacher would read it out. */
public final class FormulaWords {
    /** How it is written and said. */
    private record Sign(String written, String said) {}

    /** Its names, its character and its words. */
    private static final String TABLE = """
            = : = : equals; + : + : plus; - − : − : minus; < lt : < : is less than; > gt : > : is greater than
            le leq leqslant ≤ : ≤ : is at most; ge geq geqslant ≥ : ≥ : is at least; ne neq ≠ : ≠ : is not
            approx ≈ : ≈ : is about; sim : ∼ : is distributed as; equiv : ≡ : is the same as; propto : ∝ : is proportional to
            prec ≺ : ≺ : dominates; preceq : ⪯ : weakly dominates; succ : ≻ : is dominated by; nprec : ⊀ : does not dominate
            succeq : ⪰ : is weakly dominated by; ll : ≪ : is much less than; gg : ≫ : is much greater than
            in ∈ : ∈ : in; notin : ∉ : not in; subset : ⊂ : within; subseteq : ⊆ : within; cup : ∪ : union; cap : ∩ : intersection
            setminus : ∖ : without; emptyset varnothing : ∅ : the empty set; forall : ∀ : for all; exists : ∃ : there is
            cdot : · : times; times × : × : times; / div : / : over; pm : ± : plus or minus; ast * : * : star; star : ⋆ : star
            to rightarrow : → : to; mapsto : ↦ : maps to; leftarrow gets : ← : becomes; Rightarrow implies : ⇒ : implies
            iff Leftrightarrow Longleftrightarrow : ⇔ : if and only if; land wedge : ∧ : and; lor vee : ∨ : or; neg lnot : ¬ : not
            sum : ∑ : the sum; prod : ∏ : the product; int : ∫ : the integral; bigcup : ⋃ : the union; infty : ∞ : infinity
            partial : ∂ : partial; nabla : ∇ : the gradient of; ldots dots cdots : … : and so on; mid : | : such that
            ' prime : ′ : prime; % : % : percent; ell : ℓ : l; min : min : the minimum; max : max : the maximum
            langle : ⟨ : ,; rangle : ⟩ : ,; lfloor : ⌊ : the floor of; rfloor : ⌋ : ,; lceil : ⌈ : the ceiling of; rceil : ⌉ : ,
            """;

    private static final Map<String, Sign> SIGNS = Stream.of(TABLE.split("; |\n", 0))
            .map(entry -> entry.split(" : ", 3))
            .flatMap(entry ->
                    Stream.of(entry[0].split(" ", 0)).map(name -> Map.entry(name, new Sign(entry[1], entry[2]))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final List<String> GREEK =
            List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu"
                            + " nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega")
                    .split(" ", 0));

    private static final Set<String> SPACED = Set.of("=<>≤≥≠≈∼≡∝≺⪯≻⊀⪰≪≫∈∉⊂⊆∪∩→↦←⇒⇔∧∨+−·×".split("", 0));
    private static final Map<String, String> ACCENTS =
            Map.of("hat", "\u0302", "bar", "\u0304", "tilde", "\u0303", "dot", "\u0307", "vec", "\u20D7");
    private static final Pattern TEXT = Pattern.compile("text(bf|it|rm|sf|tt)?|mathrm|mbox|operatorname");
    private static final Pattern UNSEEN = Pattern.compile(
            "math[a-z]+|[bB]igg?[lr]?|[a-z]+style|(no)?limits|(over|under)(line|brace|set)|boldsymbol|bm|boxed|middle"
                    + "|wide(hat|tilde)|stackrel|substack|hline|rm|bf|it|cal|!");

    /** A letter or a name before a bracket, as in f(x) and f_1(x). */
    private static final Pattern FUNCTION = Pattern.compile("((?<![a-zA-Z\\\\])[a-zA-Z](_\\w)?|[a-zA-Z]})$");

    private static final Pattern TOKEN = Pattern.compile("\\\\[a-zA-Z]+|\\\\.|.");
    private static final Set<String> BARS = Set.of("|", "\\vert", "\\lvert", "\\rvert");
    private static final Set<String> DOUBLE_BARS = Set.of("\\|", "\\Vert", "\\lVert", "\\rVert");

    /** The words of what is taken for a set: a capital, perhaps with an index, or what is made of sets. */
    private static final Pattern SET = Pattern.compile("[A-Z]( \\w+)?|.* (union|intersection|without) .*");

    private static final Pattern BEFORE_A_LIMIT = Pattern.compile("(\\s|\\\\(no)?limits)*+(?=[_^])");

    private final String latex;
    private final boolean spoken;
    private int place;

    private FormulaWords(String latex, boolean spoken) {
        this.latex = latex;
        this.spoken = spoken;
    }

    static String of(String latex, boolean spoken) {
        return new FormulaWords(spoken ? latex.replaceAll("\\|\\|([^|]+)\\|\\|", "\\\\|$1\\\\|") : latex, spoken)
                .upTo('\0')
                .replaceAll("\\s+", " ")
                .replaceAll(" ([,.)])", "$1")
                .replaceAll("([(^_]) ", "$1")
                .replaceAll("\\(− ", "(−")
                .strip()
                .replaceFirst("^− ", "−");
    }

    /** The command of a Greek letter, without its backslash; empty for any other character. */
    public static String nameOf(char letter) {
        if (letter >= 'α' && letter <= 'ω') {
            return (letter == 'ε' || letter == 'φ' ? "var" : "") + GREEK.get(letter - 'α');
        }
        return "ΓΔΘΛΞΠΣΥΦΨΩ".indexOf(letter) >= 0 ? Names.capitalised(GREEK.get(letter - 'Α')) : "";
    }

    private String upTo(char end) {
        StringBuilder words = new StringBuilder();
        while (place < latex.length() && latex.charAt(place) != end) {
            words.append(next(false));
        }
        place++;
        return words.toString();
    }

    private String argument() {
        while (place < latex.length() && Character.isWhitespace(latex.charAt(place))) {
            place++;
        }
        return place < latex.length() ? next(true).strip() : "";
    }

    /** One character, number, group or command. */
    private String next(boolean single) {
        int start = place;
        char first = latex.charAt(place++);
        if (first == '\\' && place < latex.length()) {
            place++;
            while (place < latex.length() && isLetter(latex.charAt(start + 1)) && isLetter(latex.charAt(place))) {
                place++;
            }
            return command(latex.substring(start + 1, place));
        }
        while (!single
                && Character.isDigit(first)
                && place < latex.length()
                && (Character.isDigit(latex.charAt(place)) || latex.charAt(place) == '.')) {
            place++;
        }
        return switch (first) {
            case '{' -> upTo('}');
            case '^' -> power(argument());
            case '_' -> spoken ? said(argument()) : script("_", argument(), "₀₁₂₃₄₅₆₇₈₉₊₋ᵢₙ");
            case '&', '~' -> " ";
            case '(' -> spoken ? (FUNCTION.matcher(latex.substring(0, start)).find() ? " of " : ", ") : "(";
            case ')', '[', ']' -> spoken ? " " : String.valueOf(first);
            case '|' -> command("vert");
            case ',' -> ", ";
            default -> {
                if (!nameOf(first).isEmpty()) {
                    yield command(nameOf(first));
                }
                yield Character.isWhitespace(first) ? "" : sign(latex.substring(start, place));
            }
        };
    }

    private static boolean isLetter(char character) {
        return character < 128 && Character.isLetter(character);
    }

    private static String said(String words) {
        return " " + words + " ";
    }

    private String sign(String name) {
        Sign sign = SIGNS.getOrDefault(name, new Sign(name, name));
        if (spoken) {
            return said(sign.said());
        }
        return SPACED.contains(sign.written()) || sign.written().matches("[a-z]{2,}")
                ? " " + sign.written() + (SPACED.contains(sign.written()) ? " " : "")
                : sign.written();
    }

    private String power(String exponent) {
        if (!spoken) {
            return exponent.matches("[*′]") ? exponent : script("^", exponent, "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱⁿ");
        }
        return said(
                switch (exponent) {
                    case "2" -> "squared";
                    case "3" -> "cubed";
                    case "star", "prime", "plus", "minus" -> exponent;
                    default -> "to the " + exponent;
                });
    }

    private static String script(String sign, String text, String small) {
        String tight = text.replace(" ", "");
        int[] places = tight.chars().map("0123456789+−in"::indexOf).toArray();
        if (IntStream.of(places).allMatch(index -> index >= 0)) {
            return IntStream.of(places)
                    .mapToObj(index -> small.substring(index, index + 1))
                    .collect(Collectors.joining());
        }
        return sign + grouped(tight);
    }

    /** A product such as 2n counts as several terms, since 1/2n would read as half of n. */
    private static String grouped(String text) {
        return text.matches(".*([ +−/=]|\\d\\p{L}).*") ? "(" + text + ")" : text;
    }

    private String command(String name) {
        int greek = GREEK.indexOf(name.toLowerCase(Locale.ROOT).replaceFirst("^var", ""));
        if (greek >= 0) {
            return spoken
                    ? said(GREEK.get(greek))
                    : Character.toString((Character.isUpperCase(name.charAt(0)) ? 'Α' : 'α') + greek);
        }
        if (TEXT.matcher(name).matches() && latex.startsWith("{", place)) {
            int start = place + 1;
            String read = argument();
            String text = latex.substring(start, Math.max(start, Math.min(latex.length(), place - 1)));
            String words = text.matches("([^\\\\{^_]|\\\\[%&#_$ ])*+") ? text.replace("\\", "") : read;
            return spoken ? said(words) : words;
        }
        if (ACCENTS.containsKey(name)) {
            return spoken ? said(argument() + " " + name) : argument() + ACCENTS.get(name);
        }
        return switch (name) {
            case "frac", "dfrac", "tfrac", "cfrac", "sfrac" ->
                spoken ? said(argument() + " over " + argument()) : grouped(argument()) + "/" + grouped(argument());
            case "binom" ->
                spoken ? said(argument() + " choose " + argument()) : "C(" + argument() + ", " + argument() + ")";
            case "sqrt" -> root();
            case "sum", "prod", "int", "bigcup", "min", "max" -> sign(name) + (spoken ? limits() : "");
            case "begin", "end", "textcolor", "hspace", "phantom" -> {
                if (argument().replace(" ", "").equals("array") && name.equals("begin")) {
                    argument();
                }
                yield name.equals("textcolor") ? "" : " ";
            }
            case "left", "right" -> {
                place += latex.startsWith(".", place) ? 1 : 0;
                yield "";
            }
            case "\\" -> spoken ? ", " : "; ";
            case ",", ";", ":", " ", "quad", "qquad" -> " ";
            case "|", "Vert", "lVert", "rVert" -> spoken ? betweenBars(DOUBLE_BARS) : "‖";
            case "vert", "lvert", "rvert" -> spoken ? betweenBars(BARS) : "|";
            case "{", "}" -> spoken ? " " : name;
            default -> UNSEEN.matcher(name).matches() ? "" : sign(name);
        };
    }

    /** After a bar: all up to its partner within the same brackets. One that has none begins a condition. */
    private String betweenBars(Set<String> bars) {
        Matcher token = TOKEN.matcher(latex).region(place, latex.length());
        int depth = 0;
        while (depth >= 0 && token.find()) {
            if (depth == 0 && bars.contains(token.group())) {
                String inside = of(latex.substring(place, token.start()), true);
                if (inside.isEmpty()) {
                    break;
                }
                place = token.end();
                String name =
                        bars.equals(DOUBLE_BARS) ? "norm" : SET.matcher(inside).matches() ? "size" : "absolute value";
                // A pause tells where several terms end.
                boolean pauses = inside.matches(".* \\w{2,} .*")
                        && !latex.substring(place).isBlank();
                return said("the " + name + " of " + inside + (pauses ? "," : ""));
            }
            char last = latex.charAt(token.end() - 1);
            depth += "([{".indexOf(last) >= 0 ? 1 : ")]}".indexOf(last) >= 0 ? -1 : 0;
        }
        return sign("mid");
    }

    private String limits() {
        String lower = "";
        String upper = "";
        Matcher next = BEFORE_A_LIMIT.matcher(latex);
        while (place < latex.length() && next.region(place, latex.length()).lookingAt()) {
            place = next.end();
            if (latex.charAt(place++) == '_') {
                lower = argument();
            } else {
                upper = argument();
            }
        }
        return said(
                upper.isEmpty()
                        ? (lower.isEmpty() ? "of" : "over " + lower + " of")
                        : "from " + lower + " to " + upper + " of");
    }

    private String root() {
        String degree = "";
        if (latex.startsWith("[", place)) {
            place++;
            degree = upTo(']').strip();
        }
        if (spoken) {
            return said((degree.isEmpty() ? "the square root" : "root " + degree) + " of " + argument());
        }
        return (degree.isEmpty() ? "" : power(degree)) + "√" + grouped(argument());
    }
}
