package paretoscope.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Algorithms;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Names;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.BundledLesson;
import paretoscope.preset.Cast;
import paretoscope.preset.Preset;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.problem.external.Consent;
import paretoscope.run.Budget;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;
import paretoscope.timeline.Exploration;
import paretoscope.workspace.DesignFiles;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags that override a preset, or stand in for one. */
public final class SettingsOptions {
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

    @Option(
            names = "--normalize",
            negatable = true,
            description = "Scales objectives to a common range in selection (default: for your own problems).")
    private @Nullable Boolean normalize;

    @Option(
            names = "--reference-front",
            paramLabel = "FILE",
            description = "A front file to measure against, in place of a true front.")
    private @Nullable Path referenceFront;

    @Option(
            names = "--initial",
            paramLabel = "FILE",
            description = "Starts from the designs in a table, or from a workspace's members.")
    private @Nullable Path initial;

    @Option(names = "--overlay", paramLabel = "FILE", description = "A front file to show beside the runs. Repeatable.")
    private List<Path> overlays = new ArrayList<>();

    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    Catalogue catalogue() {
        return TopCommand.of(command).catalogue();
    }

    Consent consent() {
        return TopCommand.of(command).consent();
    }

    /** A front file, with any overlays and no run. */
    Setup viewing(Path front) {
        return Setup.of(withOverlays(Preset.of(catalogue(), columns.readAlone(front, playsScenes()))));
    }

    private Preset withOverlays(Preset preset) {
        return preset.withOverlays(Stream.concat(
                        preset.layout().overlays().stream(),
                        overlays.stream()
                                .map(file ->
                                        columns.readFront(file, preset.problem().outline())))
                .toList());
    }

    /** Takes the path or id of a preset, if one was given. */
    public Setup setup(@Nullable Path presetName) {
        return applyTo(presetName == null ? null : Bundled.presetOrFile(catalogue(), presetName, consent()));
    }

    public Setup applyTo(@Nullable Preset given) {
        Preset preset = withOverlays(overridden(given));
        preset = preset.withRuns(
                preset.runs().stream().map(run -> run.withPartsOf(parameters)).toList());
        for (int run = 0; run < preset.runs().size(); run++) {
            RunSpec spec = preset.runs().get(run);
            for (Map.Entry<String, Object> change : changesFor(spec, preset).entrySet()) {
                spec = spec.withSetting(change.getKey(), change.getValue());
            }
            preset = preset.withRun(run, spec);
        }
        Setup setup = Setup.of(preset);
        if (given == null) {
            return setup;
        }
        Setup written = Setup.of(given);
        return withoutFalseClaims(written, playsScenes() ? withCastsFollowing(written.preset(), setup) : setup);
    }

    private boolean playsScenes() {
        return command != null && List.of("record", "publish").contains(command.name());
    }

    /** A flag reaches a scene's own set-up wherever that has the preset's value. Only films and pages show such scenes. */
    private Setup withCastsFollowing(Preset given, Setup changed) {
        if (given.casts().isEmpty() || Cast.of(given).equals(Cast.of(changed))) {
            return changed;
        }
        Map<Cast, Cast> followed = new LinkedHashMap<>();
        for (Cast cast : given.casts()) {
            try {
                followed.put(cast, cast.following(given, changed.preset()));
            } catch (BadInputException e) {
                throw new BadInputException("the set-up " + Names.quote(cast.name()) + ": " + e.getMessage());
            }
        }
        List<String> unchanged = given.casts().stream()
                .filter(cast -> cast.equals(followed.get(cast)))
                .map(cast -> Names.quote(cast.name()))
                .toList();
        if (!unchanged.isEmpty()) {
            consent()
                    .note("set-ups with values of their own stay as they are: "
                            + Names.shorten(String.join(", ", unchanged), 200));
        }
        return Setup.of(changed.preset()
                .withScenes(changed.preset().scenes().stream()
                        .map(scene -> scene.withCasts(cast -> followed.getOrDefault(cast, cast)))
                        .toList()));
    }

    /**
     * A heading does not speak of another problem or other algorithms, nor do a bundled lesson's captions. Scripts vary
     * the seed or the budget on purpose, so there the words stay, with a warning where they are played.
     */
    private Setup withoutFalseClaims(Setup given, Setup changed) {
        if (changed.startsLike(given)) {
            return changed;
        }
        boolean alike = changed.hasSameProblemAs(given) && changed.hasSameAlgorithmsAs(given);
        Optional<BundledLesson> lesson = BundledLesson.behind(given.preset()).filter(BundledLesson::makesClaims);
        if (lesson.isPresent() && playsScenes()) {
            Objects.requireNonNull(command)
                    .commandLine()
                    .getErr()
                    .println("warning: the bundled lesson's title and captions tell of other runs"
                            + (alike ? ", and may not hold for these" : ", and are left out"));
        }
        Preset untitled = changed.preset().untitled();
        return alike
                ? changed
                : Setup.of(lesson.map(each -> each.withoutWords(untitled)).orElse(untitled));
    }

    /** The setup with which a workspace goes on. Only {@code --set} can differ; it makes an edit where the runs stand. */
    Setup continuing(Exploration stored) {
        Setup setup = stored.setup();
        Setup asked = Setup.of(overridden(setup.preset()));
        if (asked.generations() != setup.generations()) {
            throw new BadInputException("a workspace's budget cannot change; this one has " + setup.generations()
                    + " generations, and --stop-at ends earlier. 'run --extend-to G' goes on for longer");
        }
        if (!asked.hasSameTaskAs(setup)
                || !asked.preset().problem().equals(setup.preset().problem())
                || !asked.preset().runs().equals(setup.preset().runs())) {
            throw new BadInputException(
                    "a workspace's problem, algorithms, population and seed cannot change; start from a preset for that");
        }
        for (int run = 0; run < setup.runs().size(); run++) {
            Run current = setup.runs().get(run);
            Map<String, Object> changes = changesFor(current.spec(), setup.preset());
            changes.keySet().forEach(current::requireLive);
            setup = new Tweak(run, stored.reached(), changes)
                    .applyTo(setup, stored.timelines().get(run).newest().generation());
        }
        return Setup.of(withOverlays(setup.preset()), setup.branches());
    }

    private Preset overridden(@Nullable Preset given) {
        ProblemSpec spec = problem.applyTo(catalogue(), given);
        if (normalize != null) {
            spec = spec.withNormalised(normalize);
        }
        if (initial != null) {
            spec = spec.withInitial(DesignFiles.read(
                    catalogue(),
                    initial,
                    columns.sheet(),
                    spec.withInitial(KnownDesigns.NONE).create(),
                    consent()));
        }
        if (referenceFront != null) {
            spec = spec.withReferenceFront(columns.readReference(referenceFront, spec.outline()));
        }
        Preset preset =
                withAlgorithm(given == null ? Preset.of(catalogue(), spec, List.of()) : given.withProblem(spec));
        if (generations != null && evaluations != null) {
            throw new BadInputException("give --generations or --evaluations, not both");
        }
        if (generations != null) {
            preset = preset.withBudget(Budget.ofGenerations(generations));
        }
        if (evaluations != null) {
            preset = preset.withBudget(Budget.ofEvaluations(evaluations));
        }
        return preset.withPopulation(Objects.requireNonNullElse(population, preset.population()))
                .withSeed(Objects.requireNonNullElse(seed, preset.seed()));
    }

    /** A run of that algorithm in the preset keeps its settings. */
    private Preset withAlgorithm(Preset preset) {
        if (algorithm == null) {
            if (preset.runs().isEmpty() && preset.problem().type().canEvaluate()) {
                throw new BadInputException(
                        "no algorithm is named: give a preset or --algorithm (see 'list algorithms')");
            }
            return preset;
        }
        Algorithm chosen = Algorithms.find(catalogue(), algorithm);
        List<RunSpec> runs = List.of(preset.runs().stream()
                .filter(run -> run.algorithm().equals(chosen))
                .findFirst()
                .orElse(RunSpec.of(chosen)));
        return runs.equals(preset.runs()) ? preset : preset.withOtherAlgorithms(runs);
    }

    /** The values of {@code --set} that one run has parameters for. A key that no run of the preset has is refused. */
    private Map<String, Object> changesFor(RunSpec spec, Preset preset) {
        List<String> known = RunSpec.parameterKeysOf(preset.runs());
        Map<String, Object> changes = new LinkedHashMap<>();
        parameters.forEach((typed, value) -> {
            if (known.stream().map(Names::fold).noneMatch(Names.fold(typed)::equals)) {
                spec.algorithm().whyNot(typed).ifPresent(reason -> {
                    throw new BadInputException(reason);
                });
            }
            String key = Names.find("parameter", typed, known, name -> name);
            ParameterValues.lookUp(spec.algorithm(), Dimensions.ANY, key)
                    .ifPresent(parameter -> changes.put(key, value));
        });
        return changes;
    }
}
