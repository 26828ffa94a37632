package paretoscope.algorithm;

import java.util.Map;

/** A set of parameter values with a name. Parameters left out take their defaults. */
public record NamedSettings(String name, String meaning, Map<String, Object> values) {}
