package paretoscope.files.preset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Algorithms;
import paretoscope.core.Catalogue;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.io.TextFiles;
import paretoscope.io.TomlDocument;
import paretoscope.io.TomlSection;
import paretoscope.preset.Evidence;
import paretoscope.preset.FrontFile;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.external.Consent;
import paretoscope.run.Budget;
import paretoscope.run.Edit;
import paretoscope.run.RunSpec;

/** Reads presets. A preset that is returned can run; any other gets an error with its file, line and cause. */
public final class PresetReader {
    /** The newest preset format that this release reads, and the one that it writes. */
    public static final int FORMAT = 1;

    public static final int MOST_MEGABYTES = 4;
    public static final List<String> TOP_KEYS = Stream.concat(
                    EvidenceKeys.KEYS.stream(),
                    Stream.of(
                            "format",
                            "title",
                            "description",
                            "seed",
                            "population",
                            "generations",
                            "evaluations",
                            Budget.EARLIER_KEY,
                            InitialKey.KEY,
                            "views",
                            "layers",
                            SandboxTables.KEY,
                            "arrangement",
                            "speed",
                            "problem",
                            "run",
                            "scene",
                            CastTables.KEY,
                            "plugins",
                            "overlay",
                            EvidenceKeys.FIRST_SEED))
            .toList();
    private static final List<String> RUN_KEYS = List.of("algorithm", "label", "edits");

    private PresetReader() {}

    public static Preset read(Catalogue catalogue, Path file, Consent consent) {
        return parse(TextFiles.read(file, MOST_MEGABYTES), file.toString(), PresetContext.of(catalogue, file, consent));
    }

    public static Preset parse(Catalogue catalogue, String text, String source) {
        return parse(text, source, PresetContext.nowhere(catalogue));
    }

    /** The source is the name that errors give. */
    public static Preset parse(String text, String source, PresetContext origin) {
        return TomlDocument.read(text, source, top -> {
            PresetContext context = origin.reading(top);
            Setup given = Setup.of(preset(top, context));
            Setup setup = Setup.of(given.preset().withEvidence(evidence -> EvidenceKeys.checked(top, evidence, given)));
            return setup.preset().withScenes(SceneTables.read(top, setup, context));
        });
    }

    public static void checkFormat(TomlSection top) {
        long format = top.whole("format").orElse((long) FORMAT);
        if (format != FORMAT) {
            throw top.error(
                    "format",
                    format > FORMAT
                            ? "format " + format + " comes from a newer ParetoScope; this one reads format " + FORMAT
                            : "format must be " + FORMAT + ", not " + format);
        }
    }

    private static Preset preset(TomlSection top, PresetContext context) {
        checkFormat(top);
        if (top.has("seeds")) {
            throw top.error(
                    "seeds",
                    "unknown key 'seeds'; did you mean 'seed'? A plan with many seeds is for 'study', or the window's Study menu");
        }
        top.allowOnly(TOP_KEYS);
        PlugIns.load(top, context);
        if (top.has("overlay") && !top.has("problem") && !top.has("run")) {
            return filesOnly(top, context);
        }
        TomlSection problemTable = top.section("problem")
                .orElseThrow(
                        () -> top.error("problem", "a preset needs a [problem] table, with an id such as \"zdt1\""));
        ProblemSpec problem =
                InitialKey.underTop(top, problemTable, ProblemTables.read(problemTable, context, List.of()), context);
        List<RunSpec> runs = runs(context.catalogue(), top);
        return new Preset(
                context.catalogue(),
                top.text("title").orElse(""),
                top.text("description").orElse(""),
                top.whole("seed").orElse(Preset.DEFAULT_SEED),
                top.count("population").orElse(Preset.DEFAULT_POPULATION),
                budget(top),
                problem,
                runs,
                layout(context.catalogue(), top)
                        .withOverlays(overlays(top, context, problemTable.blaming(problem::create))),
                List.of());
    }

    static List<RunSpec> runs(Catalogue catalogue, TomlSection top) {
        List<RunSpec> runs = top.sections("run").stream()
                .map(table -> run(catalogue, table, List.of()))
                .toList();
        if (runs.isEmpty()) {
            throw top.error("run", "a preset needs a [[run]] table, with an algorithm such as \"nsga2\"");
        }
        return runs;
    }

    private static Preset filesOnly(TomlSection top, PresetContext context) {
        List<FrontFile> fronts = overlays(top, context, null);
        if (fronts.isEmpty() || (top.has("scene") && fronts.stream().noneMatch(FrontFile::isLog))) {
            throw top.error(
                    "overlay", "a preset with no run needs a front file, and can have no scenes unless that is a log");
        }
        return Preset.of(context.catalogue(), fronts.get(0))
                .withTitle(top.text("title").orElse(""))
                .withDescription(top.text("description").orElse(""))
                .withLayout(layout(context.catalogue(), top).withOverlays(fronts));
    }

    /** With no problem, the first file sets the objectives. */
    static List<FrontFile> overlays(TomlSection top, PresetContext context, @Nullable ProblemOutline problem) {
        List<FrontFile> fronts = new ArrayList<>();
        for (TomlSection table : top.sections("overlay")) {
            if (fronts.size() == Limits.OVERLAYS) {
                throw top.error("overlay", "a preset may have up to " + Limits.OVERLAYS + " overlays");
            }
            fronts.add(FrontTables.read(
                    table,
                    context,
                    problem != null || fronts.isEmpty()
                            ? problem
                            : Preset.of(context.catalogue(), fronts.get(0))
                                    .problem()
                                    .outline()));
        }
        return fronts;
    }

    public static Budget budget(TomlSection top) {
        return budget(top, Preset.DEFAULT_BUDGET);
    }

    static Budget budget(TomlSection top, Budget usual) {
        Optional<Budget> generations = top.whole("generations").map(Budget::ofGenerations);
        Optional<Budget> evaluations = top.whole("evaluations").map(Budget::ofEvaluations);
        if (generations.isPresent() && evaluations.isPresent()) {
            throw top.error("evaluations", "give generations or evaluations, not both");
        }
        Budget budget = generations.or(() -> evaluations).orElse(usual);
        if (!top.has(Budget.EARLIER_KEY)) {
            return budget;
        }
        List<Double> ends = top.numbers(Budget.EARLIER_KEY);
        if (ends.stream().anyMatch(end -> end != Math.rint(end) || end < 0 || end > Limits.GENERATIONS)) {
            throw top.error(
                    Budget.EARLIER_KEY,
                    Budget.EARLIER_KEY + " must list whole generations, from 0 to "
                            + Numbers.grouped(Limits.GENERATIONS));
        }
        return new Budget(
                budget.amount(),
                budget.inEvaluations(),
                ends.stream().map(Double::intValue).toList());
    }

    public static Layout layout(Catalogue catalogue, TomlSection top) {

        return new Layout(
                top.namedList("views", id -> ViewId.find(catalogue, id)).stream()
                        .distinct()
                        .toList(),
                top.named("arrangement", Layout.Arrangement::find).orElse(Layout.DEFAULT.arrangement()),
                top.value("speed").map(speed -> speed(top, speed)).orElse(null),
                List.of(),
                SceneTables.layers(catalogue, top),
                SandboxTables.read(catalogue, top, Sandbox.FIRST).orElse(Sandbox.FIRST),
                EvidenceKeys.read(top, Evidence.NONE),
                top.whole(EvidenceKeys.FIRST_SEED).orElse(null));
    }

    private static double speed(TomlSection top, Object value) {
        if (value instanceof String word && Names.fold(word).equals("unlimited")) {
            return Layout.UNLIMITED;
        }
        if (value instanceof Number number && number.doubleValue() >= Layout.SLOWEST) {
            return number.doubleValue();
        }
        throw top.error("speed", "speed must be at least 1 generation a second, or \"unlimited\"");
    }

    /** The other keys are the caller's to read. */
    public static RunSpec run(Catalogue catalogue, TomlSection table, List<String> otherKeys) {
        List<String> own = Stream.concat(RUN_KEYS.stream(), otherKeys.stream()).toList();
        Algorithm algorithm = table.named("algorithm", id -> Algorithms.find(catalogue, id))
                .orElseThrow(() -> table.error(
                        "algorithm", "each [[run]] needs the key 'algorithm', with an id such as \"nsga2\""));
        Map<String, Object> settings = table.except(own);
        Algorithm configured = table.blaming(() -> algorithm.configured(settings, List.of()));
        List<String> known = Stream.concat(RunSpec.parameterKeysOf(configured).stream(), own.stream())
                .toList();
        for (String key : table.except(known).keySet()) {
            if (TOP_KEYS.contains(Names.fold(key))) {
                throw table.error(key, Names.quote(key) + " holds for all runs: move it above the first table");
            }
            Optional<String> reason = configured.whyNot(key);
            if (reason.isPresent()) {
                throw table.error(key, reason.get());
            }
        }
        table.allowOnly(known);
        return new RunSpec(
                algorithm,
                table.text("label").orElse(""),
                settings,
                table.sections("edits").stream()
                        .map(edit -> edit(edit, List.of("generation")))
                        .toList());
    }

    /** All keys but the given ones are parameters. */
    static Edit edit(TomlSection table, List<String> ownKeys) {
        int generation =
                table.count("generation").orElseThrow(() -> table.error("generation", "each edit needs a generation"));
        return new Edit(generation, table.except(ownKeys));
    }
}
