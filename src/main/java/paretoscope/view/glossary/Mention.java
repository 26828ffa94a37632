package paretoscope.view.glossary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A place in a text where the glossary knows the words.
 *
 * @param terms several where papers use one symbol for different things
 */
public record Mention(int start, int end, List<Term> terms) {
    private static final List<String> ENDINGS = List.of("", "s", "es");

    /** The terms that have a form with a first letter, in the manual's order. */
    private static final Map<Character, List<Term>> BY_INITIAL = byInitial();

    private static Map<Character, List<Term>> byInitial() {
        Map<Character, List<Term>> terms = new HashMap<>();
        for (Term term : Glossary.terms()) {
            Stream.concat(term.spellings(), term.symbols().stream())
                    .map(form -> caseless(form.charAt(0)))
                    .distinct()
                    .forEach(initial -> terms.computeIfAbsent(initial, any -> new ArrayList<>())
                            .add(term));
        }
        return terms;
    }

    private static char caseless(char letter) {
        return Character.toLowerCase(Character.toUpperCase(letter));
    }

    /** From left to right, the longest at each place: "crowding distance" rather than "crowding". */
    public static List<Mention> allIn(String given) {
        // The ids of series and choices join their words with hyphens.
        String text = given.replace('-', ' ');
        List<Mention> mentions = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            boolean beginsWord =
                    start == 0 || !(isInWord(text.charAt(start - 1)) || isApostropheAfterWord(text, start - 1));
            Mention longest =
                    beginsWord && text.charAt(start) != ' ' ? at(text, start) : new Mention(start, start, List.of());
            if (longest.end > start) {
                mentions.add(longest);
            }
            start = Math.max(longest.end, start + 1);
        }
        return mentions;
    }

    /** Of two as long, a word wins over a symbol: R2 is the indicator rather than the second in reserve. */
    private static Mention at(String text, int start) {
        List<Term> terms = BY_INITIAL.getOrDefault(caseless(text.charAt(start)), List.of());
        Mention word = longest(terms, start, term -> term.spellings().mapToInt(each -> endOfWord(each, text, start)));
        Mention symbol =
                longest(terms, start, term -> term.symbols().stream().mapToInt(each -> endOfSymbol(each, text, start)));
        return word.end >= symbol.end ? word : symbol;
    }

    /** The function gives where each form of a term ends, which is at the start if it is not written there. */
    private static Mention longest(List<Term> terms, int start, Function<Term, IntStream> ends) {
        int farthest = start;
        List<Term> found = new ArrayList<>();
        for (Term term : terms) {
            int end = ends.apply(term).max().orElse(start);
            if (end > farthest) {
                farthest = end;
                found.clear();
            }
            if (end == farthest) {
                found.add(term);
            }
        }
        return new Mention(start, farthest, found);
    }

    private static int endOfWord(String word, String text, int start) {
        if (text.regionMatches(true, start, word, 0, 1)
                && text.regionMatches(true, start, word.replace('-', ' '), 0, word.length())) {
            for (String ending : ENDINGS) {
                int end = start + word.length() + ending.length();
                if (text.startsWith(ending, start + word.length()) && endsWord(text, end)) {
                    return end;
                }
            }
        }
        return start;
    }

    private static int endOfSymbol(String symbol, String text, int start) {
        boolean isNumbered = symbol.endsWith("1") || symbol.endsWith("₁");
        int stem = symbol.length() - (isNumbered ? 1 : 0);
        if (!text.regionMatches(start, symbol, 0, stem)) {
            return start;
        }
        int end = start + stem;
        while (isNumbered && end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        return end - start >= symbol.length() && endsWord(text, end) ? end : start;
    }

    private static boolean endsWord(String text, int end) {
        return end == text.length() || !isInWord(text.charAt(end));
    }

    private static boolean isApostropheAfterWord(String text, int place) {
        return place > 0 && "'’".indexOf(text.charAt(place)) >= 0 && isInWord(text.charAt(place - 1));
    }

    private static boolean isInWord(char character) {
        return Character.isLetter(character) || isDigit(character) || character == '_';
    }

    private static boolean isDigit(char character) {
        return (character >= '0' && character <= '9') || (character >= '₀' && character <= '₉');
    }
}
