package paretoscope.algorithm.custom;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.api.Parameter;

/** A parameter that chooses one of some parts, the first by default. */
record Choice<T extends Part>(String key, String name, String meaning, List<T> offered) {
    Parameter parameter() {
        return Parameter.choice(key, offered.stream().map(Part::id).toList()).described("", name, meaning);
    }

    T in(Settings settings) {
        return withId(settings.choice(key));
    }

    /** From settings that have not been checked yet. */
    T in(Map<String, Object> given) {
        return ParameterValues.given(given, key)
                .map(value -> withId(ParameterValues.check(parameter(), value, 0)))
                .orElse(offered.get(0));
    }

    private T withId(Object id) {
        return offered.stream().filter(part -> part.id().equals(id)).findFirst().orElseThrow();
    }

    /** Such as "survival = hypervolume or r2", for the parts that have a parameter. */
    Optional<String> owners(String parameter) {
        return offered.stream()
                .filter(part ->
                        ParameterValues.lookUp(part, Dimensions.ANY, parameter).isPresent())
                .map(Part::id)
                .reduce((some, next) -> some + " or " + next)
                .map(ids -> key + " = " + ids);
    }
}
