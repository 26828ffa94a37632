package paretoscope.evidence;

import java.util.List;
import java.util.stream.IntStream;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.SliderScale;
import paretoscope.api.Parameter;
import paretoscope.core.Names;
import paretoscope.run.Run;

/** A parameter that a response varies, and the values that it tries, in order. */
public record ResponseAxis(Parameter parameter, List<Object> values) {

    /** At evenly spaced places of its slider, or each of its choices. */
    static ResponseAxis of(Parameter parameter, Run run, int places) {
        if (parameter.kind() == Parameter.Kind.CHOICE) {
            List<String> parts =
                    run.offered(parameter.key()).stream().map(Part::id).toList();
            return new ResponseAxis(parameter, List.copyOf(parts.isEmpty() ? parameter.choices() : parts));
        }
        SliderScale scale = new SliderScale(parameter);
        return new ResponseAxis(
                parameter,
                IntStream.range(0, places)
                        .mapToObj(place -> scale.valueAt(place / (places - 1.0)))
                        .distinct()
                        .toList());
    }

    /** The parameter as a tuning should search it: a choice is narrowed to the values tried. */
    public Parameter searched() {
        return isOrdered()
                ? parameter
                : Parameter.choice(
                        parameter.key(), values.stream().map(String::valueOf).toList());
    }

    public boolean isOrdered() {
        return parameter.kind() != Parameter.Kind.CHOICE;
    }

    /** The parameter's name as a sentence has it. */
    public String name() {
        return Names.inSentence(parameter.name());
    }

    public String textOf(int index) {
        return ParameterValues.shortText(values.get(index));
    }

    /** Where a value lies among those tried, which are at 0, 1, 2 and so on. */
    public double placeOf(Object value) {
        if (!(value instanceof Number number)) {
            return values.indexOf(value);
        }
        SliderScale scale = new SliderScale(parameter);
        double[] positions = values.stream()
                .mapToDouble(each -> scale.positionOf(((Number) each).doubleValue()))
                .toArray();
        double position = scale.positionOf(number.doubleValue());
        int next = 1;
        while (next < positions.length - 1 && positions[next] < position) {
            next++;
        }
        return positions.length < 2
                ? 0
                : next - 1 + (position - positions[next - 1]) / (positions[next] - positions[next - 1]);
    }
}
