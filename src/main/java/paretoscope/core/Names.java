package paretoscope.core;

import info.debatty.java.stringsimilarity.OptimalStringAlignment;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Matches what users type against known ids, and words the error when nothing matches. */
public final class Names {
    private static final int MOST_LISTED = 16;
    private static final int LONGEST_QUOTE = 60;

    private static final Pattern PUNCTUATION = Pattern.compile("[\\s_/+⁺\\p{Pd}]");

    private static final Set<String> BRITISH = Set.of("minimise", "maximise", "normalise");

    private Names() {}

    /** Drops case, punctuation and the British "-ise", so that "CRS+-EMOA" and "crs-emoa" compare equal. */
    public static String fold(String name) {
        String folded = PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
        return BRITISH.contains(folded) ? folded.replace("ise", "ize") : folded;
    }

    /**
     * Finds the item with the given id.
     *
     * @param what the kind of thing, such as "algorithm"; it is also the key of the error
     */
    public static <T> T find(String what, String typed, Collection<T> items, Function<T, String> idOf) {
        String folded = fold(typed);
        return items.stream()
                .filter(item -> fold(idOf.apply(item)).equals(folded))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        what, unknown(what, typed, items.stream().map(idOf).toList())));
    }

    /** Says that a name is unknown, with the nearest known one or, failing that, the known ones. */
    public static String unknown(String what, String typed, Collection<String> known) {
        String start = "unknown " + what + " " + quote(typed);
        String folded = fold(shorten(typed));
        Optional<String> nearest = known.stream()
                .min(Comparator.comparingInt(name -> editDistance(folded, fold(name))))
                .filter(name -> isSlip(folded, fold(name)));
        Optional<String> containing = known.stream()
                .filter(name -> folded.length() >= 3 && fold(name).contains(folded))
                .findFirst();
        Optional<String> suggestion = containing.or(() -> nearest);
        if (suggestion.isPresent()) {
            return start + "; did you mean '" + suggestion.get() + "'?";
        }
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return start + "; choose from " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** An id for a user's name that is safe in a file's name: its letters and digits, with hyphens between. */
    public static String idOf(String name) {
        String id = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{Nd}]+", "-")
                .replaceAll("^-|-$", "");
        return id.isEmpty() ? "unnamed" : id.substring(0, Math.min(id.length(), LONGEST_QUOTE));
    }

    /** Quotes a user's text for a one-line message. */
    public static String quote(String text) {
        return "'" + shorten(text).replaceAll("\\p{Cc}", "?") + "'";
    }

    private static String shorten(String text) {
        return shorten(text, LONGEST_QUOTE);
    }

    /** It never cuts a character such as an emoji in two, which no file could hold. */
    public static String shorten(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(longest)) ? longest - 1 : longest) + "...";
    }

    /** One slip for every three letters after the first. In a very short name, another letter makes another word. */
    private static boolean isSlip(String typed, String name) {
        int slips = editDistance(typed, name);
        boolean sameLetters = typed.chars().allMatch(letter -> name.indexOf(letter) >= 0);
        return slips <= (typed.length() - 1) / 3 || slips == 0 || (slips == 1 && typed.length() > 1 && sameLetters);
    }

    /** Two neighbours that are swapped count as one edit. */
    private static int editDistance(String from, String to) {
        return (int) new OptimalStringAlignment().distance(from, to);
    }

    /** A name inside a sentence. One that opens with an abbreviation stays as it is. */
    public static String inSentence(String name) {
        return name.matches("[A-Z][a-z].*") ? Character.toLowerCase(name.charAt(0)) + name.substring(1) : name;
    }

    /** Such as "1, 2 and 3". */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return (last == 0 ? "" : String.join(", ", items.subList(0, last)) + " and ") + items.get(last);
    }

    /** At the start of a sentence. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
