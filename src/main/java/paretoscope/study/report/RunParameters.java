package paretoscope.study.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.custom.Custom;
import paretoscope.algorithm.variation.VariationParameters;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.Edit;
import paretoscope.run.PartInUse;
import paretoscope.run.Run;
import paretoscope.study.plan.Entrant;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.report.page.Table;

/** The settings of each of the study's own runs on one instance, defaults included. */
final class RunParameters {
    private final List<Entrant> entrants;

    /** For each entrant, by key. */
    private final List<Map<String, String>> values;

    RunParameters(Plan plan, StudyInstance instance) {
        entrants = plan.entrants();
        values = instance.presets().stream().map(RunParameters::valuesOf).toList();
    }

    private static Map<String, String> valuesOf(Preset preset) {
        Run run = Setup.of(preset).runs().get(0);
        Map<String, String> values =
                new LinkedHashMap<>(Map.of("algorithm", run.algorithm().id()));
        run.parameters().stream()
                .map(Parameter::key)
                .filter(key -> isUsed(run, key))
                .forEach(key -> values.put(
                        key, ParameterValues.shortText(run.settingsFor(0).get(key))));
        for (Edit edit : run.spec().edits()) {
            edit.changes()
                    .forEach((key, value) -> values.merge(
                            key,
                            ParameterValues.shortText(value) + " after generation "
                                    + Numbers.grouped(edit.generation()),
                            (before, then) -> before + "; " + then));
        }
        return values;
    }

    /** A run that can choose among parts also has values for those that it has not chosen. */
    private static boolean isUsed(Run run, String key) {
        List<PartInUse> parts = run.partsFor(0);
        boolean ofSomePart = run.algorithm() instanceof Custom
                ? run.algorithm().offered(key).isEmpty()
                : VariationParameters.KEYS.contains(key)
                        || VariationParameters.differential(0).stream()
                                .anyMatch(parameter -> parameter.key().equals(key));
        return !ofSomePart
                || parts.isEmpty()
                || parts.stream()
                        .flatMap(part -> part.parameters().stream())
                        .anyMatch(parameter -> parameter.key().equals(key));
    }

    private boolean differIn(String key) {
        return values.stream()
                        .map(own -> own.get(key))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    /** What the explorer warns of, unless the plan sweeps it on purpose. */
    Optional<String> unequalVariation() {
        List<String> keys = VariationParameters.KEYS.stream()
                .filter(key -> differIn(key)
                        && entrants.stream()
                                .noneMatch(entrant -> entrant.point().swept().containsKey(key)))
                .toList();
        return Optional.of("The runs differ in " + String.join(", ", keys)
                        + ", so a gap between them may come from how they make children,"
                        + " and not from how they select. To compare selection alone, give every run the same values.")
                .filter(words -> !keys.isEmpty());
    }

    Table table() {
        List<Table.Column> columns = Table.Column.all("Parameter");
        entrants.forEach(entrant -> columns.add(Table.Column.of(entrant.label())));
        List<List<Table.Cell>> rows = values.stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .map(key -> Stream.concat(
                                Stream.of(Table.Cell.text(key)),
                                values.stream()
                                        .map(own -> Table.Cell.text(own.getOrDefault(key, ""))
                                                .stressedIf(differIn(key), Table.Emphasis.BEST)))
                        .toList())
                .toList();
        return new Table(
                "",
                "Parameters",
                "Every run's values, defaults included. Those that differ are in bold.",
                1,
                columns,
                rows);
    }
}
