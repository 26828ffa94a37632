package paretoscope.algorithm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import paretoscope.api.Parameter;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;

/** Checks, reads and writes the values of parameters, whether they come from a preset, a flag or a control. */
public final class ParameterValues {
    private static final Pattern LIST_SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

    private ParameterValues() {}

    /** Checks each value against the parameter of its key, and returns them under their canonical keys. */
    public static Map<String, Object> checkAll(Algorithm algorithm, Dimensions dimensions, Map<String, Object> values) {
        Map<String, Object> checked = new LinkedHashMap<>();
        values.forEach((key, value) -> {
            Parameter parameter = find(algorithm, dimensions, key);
            checked.put(parameter.key(), check(parameter, value, dimensions.objectives()));
        });
        return Collections.unmodifiableMap(checked);
    }

    /** The last value under any spelling of a key, among values that have not been checked yet. */
    public static Optional<Object> given(Map<String, Object> values, String key) {
        return values.entrySet().stream()
                .filter(entry -> Names.fold(entry.getKey()).equals(Names.fold(key)))
                .reduce((earlier, later) -> later)
                .map(Map.Entry::getValue);
    }

    public static Optional<Parameter> lookUp(Part part, Dimensions dimensions, String key) {
        return part.parameters(dimensions).stream()
                .filter(parameter -> Names.fold(parameter.key()).equals(Names.fold(key)))
                .findFirst();
    }

    public static Parameter find(Algorithm algorithm, Dimensions dimensions, String key) {
        return lookUp(algorithm, dimensions, key).orElseThrow(() -> {
            List<String> keys = algorithm.parameters(dimensions).stream()
                    .map(Parameter::key)
                    .toList();
            return new BadInputException(
                    key,
                    algorithm.whyNot(key).orElseGet(() -> Names.unknown(algorithm.name() + " parameter", key, keys)));
        });
    }

    /** Turns a number, a list of numbers or typed text into the parameter's own type, or refuses it. */
    public static Object check(Parameter parameter, Object value, int objectives) {
        return switch (parameter.kind()) {
            case REAL -> number(parameter, value);
            case INTEGER -> {
                double number = number(parameter, value);
                if (number != Math.rint(number)) {
                    throw refusal(parameter, value);
                }
                yield (int) number;
            }
            case CHOICE ->
                parameter.choices().stream()
                        .filter(choice -> Names.fold(choice).equals(Names.fold(value.toString())))
                        .findFirst()
                        .orElseThrow(() -> refusal(parameter, value));
            case PER_OBJECTIVE -> perObjective(parameter, value, objectives);
        };
    }

    private static double number(Parameter parameter, Object value) {
        double number = value instanceof Number given
                ? given.doubleValue()
                : Numbers.parseTyped(value.toString()).orElse(Double.NaN);
        if (!(number >= parameter.minimum() && number <= parameter.maximum())) {
            throw refusal(parameter, value);
        }
        return number + 0.0;
    }

    private static List<Double> perObjective(Parameter parameter, Object value, int objectives) {
        List<?> entries = value instanceof List<?> list
                ? list
                : LIST_SEPARATOR
                        .splitAsStream(
                                value.toString().replaceAll("[\\[\\]]", "").strip())
                        .filter(entry -> !entry.isEmpty())
                        .toList();
        if (entries.size() > 1 && entries.size() != objectives) {
            throw new BadInputException(
                    parameter.key(),
                    parameter.key() + " needs one value, or one for each of the " + objectives + " objectives, not "
                            + entries.size());
        }
        return entries.stream().map(entry -> number(parameter, entry)).toList();
    }

    private static BadInputException refusal(Parameter parameter, Object value) {
        String kind = switch (parameter.kind()) {
            case REAL -> "a number from ";
            case INTEGER -> "a whole number from ";
            case CHOICE -> "one of ";
            case PER_OBJECTIVE -> "numbers from ";
        };
        String given = value instanceof Number ? text(value) : Names.quote(text(value));
        return new BadInputException(
                parameter.key(), parameter.key() + " must be " + kind + range(parameter) + ", not " + given);
    }

    /** "0 to 1", or the choices. */
    public static String range(Parameter parameter) {
        return parameter.kind() == Parameter.Kind.CHOICE
                ? String.join(", ", parameter.choices())
                : Numbers.plain(parameter.minimum()) + " to " + Numbers.plain(parameter.maximum());
    }

    /** The default as a rule such as "1/n" where there is one, and otherwise as a value. */
    public static String defaultText(Parameter parameter) {
        return parameter.defaultRule().isEmpty() ? text(parameter.defaultValue()) : parameter.defaultRule();
    }

    /** For labels: long fractions are rounded, and an absent value is "none". */
    public static String shortText(Object value) {
        String text = text(value);
        return text.isEmpty()
                ? "none"
                : value instanceof Double number && text.length() > 7 ? Numbers.rounded(number, 3) : text;
    }

    /** The value as a user would type it. */
    public static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(ParameterValues::text).collect(Collectors.joining(", "));
        }
        return value instanceof Number number ? Numbers.plain(number.doubleValue()) : value.toString();
    }
}
