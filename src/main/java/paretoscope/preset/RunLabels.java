package paretoscope.preset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.custom.Custom;
import paretoscope.algorithm.diversity.Duplicates;
import paretoscope.algorithm.vsd.RadiusFilter;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;
import paretoscope.run.Run;

/** Names runs so that they can be told apart: by label, by algorithm, by what differs, and at last by number. */
final class RunLabels {
    private RunLabels() {}

    static List<String> of(List<Run> runs) {
        return of(runs, runs.stream().map(run -> run.spec().label()).toList(), RunLabels::nameOf);
    }

    /** Where no name is given, a run goes by its kind. */
    static List<String> of(List<Run> runs, List<String> given, Function<Run, String> kind) {
        List<String> labels = new ArrayList<>();
        for (int run = 0; run < runs.size(); run++) {
            String name = given.get(run).isBlank() ? derived(runs.get(run), runs, kind) : given.get(run);
            String label = name;
            for (int copy = 2; labels.contains(label); copy++) {
                label = name + " (" + copy + ")";
            }
            labels.add(label);
        }
        return List.copyOf(labels);
    }

    static String ofBranch(Run branch, Run run) {
        if (!branch.spec().label().isBlank()) {
            return branch.spec().label();
        }
        // Not sharesUpTo, by which runs with other series share nothing.
        int shared = Stream.of(branch, run)
                        .flatMapToInt(RunLabels::stagesOf)
                        .filter(generation -> !branch.settingsFor(generation).equals(run.settingsFor(generation)))
                        .min()
                        .orElse(0)
                - 1;
        if (shared >= run.lastGeneration()) {
            return "unchanged";
        }
        Settings own = branch.settingsFor(shared + 1);
        return own.values().entrySet().stream()
                .filter(entry -> differs(run.settingsFor(shared + 1), entry.getKey(), entry.getValue()))
                .findFirst()
                .map(entry -> inWords(branch, entry.getKey(), entry.getValue())
                        + (shared > 0 ? " after " + Numbers.grouped(shared) : ""))
                .orElse("unchanged");
    }

    /** The generations at which other settings come into force. */
    static IntStream stagesOf(Run run) {
        return IntStream.concat(IntStream.of(0), run.spec().edits().stream().mapToInt(edit -> edit.generation() + 1));
    }

    private static boolean differs(Settings others, String key, Object value) {
        return !value.equals(others.values().getOrDefault(key, value));
    }

    private static String inWords(Run run, String key, Object value) {
        return partInWords(run, key, value).orElseGet(() -> key + " " + ParameterValues.shortText(value));
    }

    /** For a value that chooses a part, or switches one off. */
    static Optional<String> partInWords(Run run, String key, Object value) {
        if (run.algorithm() instanceof Custom && key.equals(RadiusFilter.INITIAL_RADIUS) && value.equals(0.0)) {
            return Optional.of("no radius");
        }
        return run.algorithm().offered(key).stream()
                .filter(part -> part.id().equals(value))
                .map(RunLabels::inSentence)
                .findFirst();
    }

    /** A name that opens with an abbreviation, or with a word that its summary also capitalises, stays as it is. */
    private static String inSentence(Part part) {
        String name = part.name();
        return name.matches("[A-Z][a-z].*") && !part.summary().contains(name.split(" ", 2)[0])
                ? Character.toLowerCase(name.charAt(0)) + name.substring(1)
                : name;
    }

    /** A custom run goes by its base and by the other parts that it has at any time, as in "NSGA-II + radius". */
    static String nameOf(Run run) {
        if (!(run.algorithm() instanceof Custom custom) || !custom.canOpen(custom.base())) {
            return run.algorithm().name();
        }
        List<Settings> stages = stagesOf(run).mapToObj(run::settingsFor).toList();
        List<String> own =
                custom.base().parts(stages.get(0)).stream().map(Part::id).toList();
        String changes = stages.stream()
                .flatMap(settings -> custom.parts(settings).stream().filter(part -> isOn(part, settings)))
                .filter(part -> !own.contains(part.id()))
                .map(part -> part instanceof Duplicates ? " + duplicate removal" : " + " + inSentence(part))
                .distinct()
                .collect(Collectors.joining());
        boolean losesRadius = custom.base().parts(stages.get(0)).stream().anyMatch(RadiusFilter.class::isInstance)
                && stages.stream().allMatch(settings -> settings.real(RadiusFilter.INITIAL_RADIUS) == 0);
        return changes.isEmpty() && !losesRadius
                ? custom.name()
                : custom.base().name() + (losesRadius ? " without radius" : "") + changes;
    }

    private static boolean isOn(Part part, Settings settings) {
        return part instanceof RadiusFilter
                ? settings.real(RadiusFilter.INITIAL_RADIUS) > 0
                : !(part instanceof Duplicates) || Duplicates.isOn(settings);
    }

    private static String derived(Run run, List<Run> runs, Function<Run, String> kind) {
        String name = kind.apply(run);
        List<Run> namesakes =
                runs.stream().filter(other -> kind.apply(other).equals(name)).toList();
        for (Parameter parameter : run.parameters()) {
            Object value = run.settingsFor(0).get(parameter.key());
            boolean differs =
                    namesakes.stream().anyMatch(other -> differs(other.settingsFor(0), parameter.key(), value));
            if (differs && !ParameterValues.text(value).isEmpty()) {
                return name + ", " + parameter.key() + " " + ParameterValues.shortText(value);
            }
        }
        return name;
    }
}
