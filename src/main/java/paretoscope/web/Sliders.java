package paretoscope.web;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.SliderScale;
import paretoscope.api.Parameter;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.run.Run;

/** The controls that a scene leaves to the student. */
final class Sliders {
    private Sliders() {}

    private static int runOf(Sitting sitting) {
        return sitting.shot().scene().run();
    }

    private static List<Parameter> offered(Sitting sitting) {
        List<String> keys = sitting.controls();
        return keys.isEmpty()
                ? List.of()
                : sitting.experiment().setup().runs().get(runOf(sitting)).parameters().stream()
                        .filter(parameter -> keys.contains(parameter.key()))
                        .toList();
    }

    /** The position is from 0 to 1. Throws if the run refuses its value. */
    static void slide(Sitting sitting, String key, double position) {
        change(sitting, key, parameter -> new SliderScale(parameter).valueAt(position));
    }

    /** The value is a choice, or what has been typed. Throws if the run refuses it. */
    static void set(Sitting sitting, String key, String value) {
        change(sitting, key, parameter -> value.isBlank() ? parameter.defaultValue() : value);
    }

    private static void change(Sitting sitting, String key, Function<Parameter, Object> value) {
        offered(sitting).stream()
                .filter(parameter -> parameter.key().equals(key))
                .forEach(parameter -> {
                    sitting.experiment()
                            .take(
                                    new Tweak(runOf(sitting), 0, Map.of(key, value.apply(parameter))),
                                    sitting.shot().generation());
                    // Ids repeat from run to run.
                    sitting.looking().selected = null;
                });
    }

    /** Plays the scene again with the next seed. */
    static void newSeed(Sitting sitting) {
        if (sitting.controls().contains(Scene.SEED)) {
            Experiment experiment = sitting.experiment();
            experiment.watch(
                    experiment.setup().preset().seed() + 1,
                    sitting.evidence().seeds(),
                    sitting.shot().generation());
            sitting.playFrom(0);
        }
    }

    static @Nullable Object report(Sitting sitting) {
        if (sitting.controls().isEmpty()) {
            return null;
        }
        Setup setup = sitting.experiment().setup();
        Run run = setup.runs().get(runOf(sitting));
        List<Parameter> offered = offered(sitting);
        return Json.object(
                "run",
                        setup.runs().size() > 1 && !offered.isEmpty()
                                ? run.algorithm().name()
                                : "",
                "seed",
                        sitting.controls().contains(Scene.SEED)
                                ? Long.toString(setup.preset().seed())
                                : null,
                "parameters",
                        offered.stream()
                                .map(each -> report(each, run.settingsFor(1).get(each.key())))
                                .toList());
    }

    private static Object report(Parameter parameter, Object value) {
        return Json.object(
                "key",
                parameter.key(),
                "name",
                parameter.name(),
                "meaning",
                parameter.meaning(),
                "text",
                value instanceof List<?> ? ParameterValues.text(value) : ParameterValues.shortText(value),
                "position",
                value instanceof String ? null : (Object) new SliderScale(parameter).positionOfSetting(value),
                "typed",
                value instanceof List<?>,
                "choices",
                parameter.choices());
    }
}
