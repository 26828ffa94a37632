package paretoscope.run;

import java.util.ArrayList;
import java.util.List;
import paretoscope.algorithm.ParameterValues;
import paretoscope.api.Parameter;

/** Names runs so that they can be told apart: by label, by algorithm, by what differs, and at last by number. */
final class RunLabels {
    private RunLabels() {}

    static List<String> of(List<Run> runs) {
        List<String> labels = new ArrayList<>();
        for (Run run : runs) {
            String name = run.spec().label().isBlank()
                    ? derived(run, runs)
                    : run.spec().label();
            String label = name;
            for (int copy = 2; labels.contains(label); copy++) {
                label = name + " (" + copy + ")";
            }
            labels.add(label);
        }
        return List.copyOf(labels);
    }

    private static String derived(Run run, List<Run> runs) {
        for (Parameter parameter : run.parameters()) {
            Object value = run.settingsFor(0).get(parameter.key());
            boolean differs = runs.stream()
                    .filter(other -> other.algorithm().equals(run.algorithm()))
                    .anyMatch(
                            other -> !other.settingsFor(0).get(parameter.key()).equals(value));
            if (differs && !ParameterValues.text(value).isEmpty()) {
                return run.algorithm().name() + ", " + parameter.key() + " " + ParameterValues.text(value);
            }
        }
        return run.algorithm().name();
    }
}
