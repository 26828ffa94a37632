package paretoscope.algorithm;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import paretoscope.api.Parameter;

/** A checked value for each of an algorithm's parameters. */
public record Settings(Map<String, Object> values) {

    public static Settings defaults(List<Parameter> parameters) {
        Map<String, Object> values = new LinkedHashMap<>();
        parameters.forEach(parameter -> values.put(parameter.key(), parameter.defaultValue()));
        return new Settings(Collections.unmodifiableMap(values));
    }

    /** The changes must have passed {@link ParameterValues#check}. */
    public Settings with(Map<String, Object> changes) {
        Map<String, Object> changed = new LinkedHashMap<>(values);
        changed.putAll(changes);
        return new Settings(Collections.unmodifiableMap(changed));
    }

    public Object get(String key) {
        return Objects.requireNonNull(values.get(key), key);
    }

    public double real(String key) {
        return (Double) get(key);
    }

    public int integer(String key) {
        return (Integer) get(key);
    }

    public String choice(String key) {
        return (String) get(key);
    }

    public double[] perObjective(String key) {
        return ((List<?>) get(key)).stream().mapToDouble(Double.class::cast).toArray();
    }
}
