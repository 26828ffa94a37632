package paretoscope.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Algorithms;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.ParameterValues;
import paretoscope.api.Parameter;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.files.Bundled;
import paretoscope.run.Budget;
import paretoscope.run.Preset;
import paretoscope.run.ProblemSpec;
import paretoscope.run.RunSpec;
import paretoscope.run.Setup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that override a preset, or stand in for one. */
final class SettingsOptions {
    @Option(names = "--algorithm", paramLabel = "ID", description = "Runs this algorithm alone; see 'list algorithms'.")
    private @Nullable String algorithm;

    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Option(names = "--population", paramLabel = "N", description = "The population size (default 100).")
    private @Nullable Integer population;

    @Option(names = "--generations", paramLabel = "G", description = "Generations after the initial one (default 250).")
    private @Nullable Long generations;

    @Option(names = "--evaluations", paramLabel = "E", description = "The budget, rounded up to whole generations.")
    private @Nullable Long evaluations;

    @Option(names = "--seed", paramLabel = "S", description = "The seed (default 1).")
    private @Nullable Long seed;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Sets a parameter in every run that has it. Repeatable.")
    private Map<String, String> parameters = new LinkedHashMap<>();

    /** Takes the path or id of a preset, if one was given. */
    Setup setup(@Nullable Path presetName) {
        Preset given = presetName == null ? null : Bundled.presetOrFile(presetName);
        ProblemSpec spec = problem.applyTo(given);
        Preset preset = withAlgorithm(given == null ? Preset.of(spec, List.of()) : given.withProblem(spec));
        if (generations != null && evaluations != null) {
            throw new BadInputException("give --generations or --evaluations, not both");
        }
        if (generations != null) {
            preset = preset.withBudget(Budget.ofGenerations(generations));
        }
        if (evaluations != null) {
            preset = preset.withBudget(Budget.ofEvaluations(evaluations));
        }
        preset = preset.withPopulation(Objects.requireNonNullElse(population, preset.population()))
                .withSeed(Objects.requireNonNullElse(seed, preset.seed()));
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            preset = withParameter(preset, parameter.getKey().strip(), parameter.getValue());
        }
        return Setup.of(preset);
    }

    /** A run of that algorithm in the preset keeps its settings. */
    private Preset withAlgorithm(Preset preset) {
        if (algorithm == null) {
            if (preset.runs().isEmpty()) {
                throw new BadInputException(
                        "no algorithm is named: give a preset or --algorithm (see 'list algorithms')");
            }
            return preset;
        }
        Algorithm chosen = Algorithms.find(algorithm);
        List<RunSpec> runs = List.of(preset.runs().stream()
                .filter(run -> run.algorithm().equals(chosen))
                .findFirst()
                .orElse(RunSpec.of(chosen)));
        return runs.equals(preset.runs()) ? preset : preset.withOtherAlgorithms(runs);
    }

    private static Preset withParameter(Preset preset, String key, String value) {
        List<String> known = preset.runs().stream()
                .flatMap(run -> run.algorithm().parameters(Dimensions.ANY).stream())
                .map(Parameter::key)
                .distinct()
                .toList();
        String found = Names.find("parameter", key, known, name -> name);
        return preset.withRuns(preset.runs().stream()
                .map(run -> ParameterValues.lookUp(run.algorithm(), Dimensions.ANY, found)
                                .isPresent()
                        ? run.withSetting(found, value)
                        : run)
                .toList());
    }
}
