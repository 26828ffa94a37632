package paretoscope.api;

import java.util.List;

/**
 * The one description of an algorithm's parameter. Controls, preset keys, {@code --set}, validation and {@code list}
 * all come from it. Immutable: each method that refines it returns a copy.
 */
public final class Parameter {
    /** What a value is. Later releases may add kinds. */
    public enum Kind {
        /** A {@code Double}. */
        REAL,
        /** An {@code Integer}. */
        INTEGER,
        /** A {@code String}, one of {@link Parameter#choices()}. */
        CHOICE,
        /** A {@code List<Double>} with one entry for each objective, or empty for none. */
        PER_OBJECTIVE
    }

    private record Domain(Kind kind, double minimum, double maximum, List<String> choices, Object defaultValue) {}

    private record Wording(String symbol, String name, String meaning, String defaultRule) {}

    private final String key;
    private final Domain domain;
    private final Wording wording;
    private final boolean live;
    private final boolean secondary;

    private Parameter(String key, Domain domain, Wording wording, boolean live, boolean secondary) {
        this.key = key;
        this.domain = domain;
        this.wording = wording;
        this.live = live;
        this.secondary = secondary;
    }

    private Parameter(String key, Domain domain) {
        this(key, domain, new Wording("", key, "", ""), false, false);
    }

    public static Parameter real(String key, double minimum, double maximum, double defaultValue) {
        return new Parameter(key, new Domain(Kind.REAL, minimum, maximum, List.of(), defaultValue));
    }

    public static Parameter integer(String key, int minimum, int maximum, int defaultValue) {
        return new Parameter(key, new Domain(Kind.INTEGER, minimum, maximum, List.of(), defaultValue));
    }

    /** A choice among words, the first of which is the default. */
    public static Parameter choice(String key, List<String> choices) {
        return new Parameter(key, new Domain(Kind.CHOICE, 0, 0, List.copyOf(choices), choices.get(0)));
    }

    /** One number for each objective, absent by default. */
    public static Parameter perObjective(String key, double minimum, double maximum) {
        return new Parameter(key, new Domain(Kind.PER_OBJECTIVE, minimum, maximum, List.of(), List.of()));
    }

    /**
     * Gives the words that users see.
     *
     * @param symbol as in the paper; an underscore makes the next character a subscript
     * @param name two or three words
     * @param meaning a sentence or two, with any departure from the paper
     */
    public Parameter described(String symbol, String name, String meaning) {
        return new Parameter(key, domain, new Wording(symbol, name, meaning, wording.defaultRule), live, secondary);
    }

    /** Says how the default follows from the problem or the population, such as "1/n". */
    public Parameter withDefaultRule(String rule) {
        return new Parameter(
                key, domain, new Wording(wording.symbol, wording.name, wording.meaning, rule), live, secondary);
    }

    /** Allows the value to change in the middle of a run. */
    public Parameter live() {
        return new Parameter(key, domain, wording, true, secondary);
    }

    /** Marks fine tuning, which the window folds away under the few parameters that are the algorithm's idea. */
    public Parameter secondary() {
        return new Parameter(key, domain, wording, live, true);
    }

    public String key() {
        return key;
    }

    public Kind kind() {
        return domain.kind;
    }

    public double minimum() {
        return domain.minimum;
    }

    public double maximum() {
        return domain.maximum;
    }

    public List<String> choices() {
        return domain.choices;
    }

    public Object defaultValue() {
        return domain.defaultValue;
    }

    /** Empty where the default is a constant. */
    public String defaultRule() {
        return wording.defaultRule;
    }

    public String symbol() {
        return wording.symbol;
    }

    public String name() {
        return wording.name;
    }

    public String meaning() {
        return wording.meaning;
    }

    public boolean isLive() {
        return live;
    }

    public boolean isSecondary() {
        return secondary;
    }
}
