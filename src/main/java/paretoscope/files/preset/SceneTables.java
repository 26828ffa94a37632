package paretoscope.files.preset;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.Framing;
import paretoscope.preset.LayerId;
import paretoscope.preset.Layout;
import paretoscope.preset.LogChoice;
import paretoscope.preset.Preset;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Scene;
import paretoscope.preset.SceneBranches;
import paretoscope.preset.SceneSets;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;

/** A lesson's [[scene]] tables, read and written. */
final class SceneTables {
    static final String LAYERS = "layers";

    private static final List<String> KEYS = Stream.concat(
                    Stream.of(
                                    EvidenceKeys.KEYS,
                                    WordKeys.KEYS,
                                    VoiceKeys.KEYS,
                                    AnnotationTables.KEYS,
                                    CastTables.SCENE_KEYS,
                                    DemoTables.KEYS)
                            .flatMap(List::stream),
                    Stream.of(
                            "chapter",
                            CameraTables.END,
                            "seconds",
                            "generations",
                            "explain",
                            "steps",
                            "views",
                            LAYERS,
                            "run",
                            "camera",
                            "highlights",
                            "controls",
                            "edits",
                            "branch",
                            LaterBranches.KEY,
                            FramingTables.KEY,
                            QuestionTables.KEY,
                            SandboxTables.KEY))
            .toList();

    private SceneTables() {}

    static List<Scene> read(TomlSection top, Setup setup, PresetContext context) {
        List<TomlSection> tables = top.sections("scene");
        if (tables.size() > Scene.MOST) {
            throw top.error("scene", "a lesson may have up to " + Scene.MOST + " scenes, not " + tables.size());
        }
        CastTables casts = new CastTables(top, setup, context);
        return tables.stream()
                .map(table -> casts.scene(
                        table,
                        staged -> QuestionTables.read(
                                table,
                                DemoTables.read(table, scene(table, staged, context), staged, casts, context),
                                staged)))
                .toList();
    }

    static Scene scene(TomlSection table, Setup setup, PresetContext context) {
        table.allowOnly(KEYS);
        double seconds = table.number("seconds").orElse(Scene.USUAL_SECONDS);
        if (seconds < Scene.SHORTEST || seconds > Scene.LONGEST) {
            throw table.error(
                    "seconds",
                    "seconds must be from " + Numbers.plain(Scene.SHORTEST) + " to " + Numbers.plain(Scene.LONGEST)
                            + ", not " + Numbers.plain(seconds));
        }
        int run = ends(table, "run", 1, Math.max(1, setup.runs().size()), 1)[0] - 1;
        for (String key :
                List.of("explain", "controls", "edits", "branch", LaterBranches.KEY, "ensemble", "response")) {
            if (!setup.hasRuns() && table.has(key)) {
                throw table.error(key, key + " needs a run: " + LogChoice.WHY_NOT);
            }
        }
        List<String> controls =
                setup.hasRuns() ? Scene.controlsOf(setup.runs().get(run).algorithm()) : List.of();
        Sandbox sandbox = SandboxTables.read(
                        setup.preset().catalogue(),
                        table,
                        setup.preset().layout().sandbox())
                .orElse(null);
        Scene scene = Scene.of(action(table, setup.generations(), sandbox), seconds, run)
                .withChapter(table.text("chapter").orElse(""))
                .withViews(table
                        .namedList("views", id -> ViewId.find(setup.preset().catalogue(), id))
                        .stream()
                        .distinct()
                        .toList())
                .withControls(
                        table.namedList("controls", name -> Names.find("control", name, controls, key -> key)).stream()
                                .distinct()
                                .toList())
                .withSceneBranches(
                        Stream.of("edits", "branch", LaterBranches.KEY).anyMatch(table::has)
                                ? SceneBranchTables.read(table, setup)
                                : null)
                .withLayers(
                        table.has(LAYERS)
                                ? layers(setup.preset().catalogue(), table)
                                : unstatedLayers(isFramed(table), setup.preset().layout()))
                .withSandbox(sandbox)
                // A scene that was captured must not gain the seeds that are switched on later, for the next scene.
                .withEvidence(
                        EvidenceKeys.areIn(table) || isFramed(table)
                                ? EvidenceKeys.checked(
                                        table,
                                        EvidenceKeys.read(
                                                table, setup.preset().layout().evidence()),
                                        setup)
                                : null);
        int sets = SceneSets.count(scene, setup);
        scene = scene.withHighlights(table.sections("highlights").stream()
                        .map(each -> highlight(each, setup, sets))
                        .toList())
                .withFraming(table.section(FramingTables.KEY)
                        .map(each -> FramingTables.read(each, setup, sets))
                        .orElse(null));
        scene = CameraTables.read(table, scene, setup);
        scene = WordKeys.read(table, scene, setup, context);
        scene = VoiceKeys.read(table, scene, context);
        return AnnotationTables.read(table, scene, setup);
    }

    private static boolean isFramed(TomlSection table) {
        return table.has(FramingTables.KEY) || table.has(CameraTables.END);
    }

    static List<LayerId> layers(Catalogue catalogue, TomlSection table) {
        return table.namedList(LAYERS, id -> LayerId.find(catalogue, id)).stream()
                .distinct()
                .toList();
    }

    /** A scene that was captured with no layers must not gain those that are switched on later, for the next scene. */
    private static @Nullable List<LayerId> unstatedLayers(boolean framed, Layout layout) {
        return framed && layout.layers().isEmpty() ? List.of() : null;
    }

    /** A sandbox needs no generation, and its rule has steps without one. */
    private static Scene.Action action(TomlSection table, int generations, @Nullable Sandbox sandbox) {
        if (table.value("explain").isEmpty() && (sandbox == null || !sandbox.hasRule() || table.has("generations"))) {
            if (table.value("steps").isPresent()) {
                throw table.error("steps", "steps goes with explain, which names the generation to explain");
            }
            int[] range = ends(table, "generations", 0, generations, sandbox == null ? generations : 0);
            return new Scene.Play(range[0], range[1]);
        }
        if (table.value("generations").isPresent()) {
            throw table.error("explain", "a scene has generations or explain, not both");
        }
        int[] steps = ends(table, "steps", 1, Scene.Explain.TO_THE_END, Scene.Explain.TO_THE_END);
        return new Scene.Explain(ends(table, "explain", 0, generations, 0)[0], steps[0], steps[1]);
    }

    /** One whole number or two in order; without the key, from the least to the usual end. */
    private static int[] ends(TomlSection table, String key, int least, int greatest, int usualEnd) {
        List<Double> given = table.numbers(key);
        if (given.isEmpty()) {
            return new int[] {least, usualEnd};
        }
        double first = given.get(0);
        double last = given.get(given.size() - 1);
        if (given.size() > 2
                || first > last
                || first < least
                || last > greatest
                || first != Math.rint(first)
                || last != Math.rint(last)) {
            throw table.error(
                    key,
                    key + " must be whole and in order, from " + least
                            + (greatest == Integer.MAX_VALUE ? " on" : " to " + greatest) + ", not "
                            + ParameterValues.text(given));
        }
        return new int[] {(int) first, (int) last};
    }

    private static Scene.Highlight highlight(TomlSection table, Setup setup, int sets) {
        table.allowOnly(List.of("label", "solution", "point", FramingTables.SET, "selected"));
        Optional<Long> solution = table.whole("solution");
        List<Double> point = table.numbers("point");
        int objectives = setup.problem().objectiveCount();
        if (solution.isPresent() ? !point.isEmpty() : point.size() != objectives) {
            throw table.error(
                    "point", "a highlight needs either a solution's id or a point of " + objectives + " objectives");
        }
        if (solution.isEmpty() && (table.has(FramingTables.SET) || table.has("selected"))) {
            throw table.error("point", "set and selected go with a solution's id, not with a point");
        }
        return new Scene.Highlight(
                table.text("label").orElse(""),
                solution.orElse(null),
                point,
                FramingTables.setOf(table, sets).orElse(null),
                table.flag("selected").orElse(false));
    }

    static void fill(MutableTomlTable top, Preset preset, @Nullable Path folder) {
        for (Scene scene : preset.scenes()) {
            top.getOrCreateArray("scene").add(CastTables.withName(scene, table(scene, preset.layout(), folder)));
        }
    }

    static MutableTomlTable table(Scene scene, Layout layout, @Nullable Path folder) {
        MutableTomlTable table = MutableTomlTable.create();
        TomlOutput.set(table, "chapter", scene.chapter());
        WordKeys.fill(table, scene, folder);
        VoiceKeys.fill(table, scene, folder);
        TomlOutput.set(table, "seconds", scene.seconds());
        if (scene.action() instanceof Scene.Play play) {
            TomlOutput.set(table, "generations", List.of(play.from(), play.to()));
        } else if (scene.action() instanceof Scene.Explain explain) {
            TomlOutput.set(table, "explain", explain.generation());
            boolean whole = explain.firstStep() == 1 && explain.lastStep() == Scene.Explain.TO_THE_END;
            TomlOutput.set(table, "steps", whole ? null : List.of(explain.firstStep(), explain.lastStep()));
        }
        TomlOutput.set(table, "views", scene.views().stream().map(ViewId::id).toList());
        List<LayerId> layers = scene.layers();
        if (layers != null && !layers.equals(unstatedLayers(scene.framing() != null, layout))) {
            table.set(
                    LAYERS,
                    MutableTomlArray.copyOf(layers.stream().map(LayerId::id).toList()));
        }
        if (scene.evidence() != null) {
            EvidenceKeys.write(table, scene.evidence(), layout.evidence());
        }
        TomlOutput.set(table, "run", scene.run() == 0 ? null : scene.run() + 1);
        CameraTables.fill(table, scene);
        TomlOutput.setTables(table, "highlights", scene.highlights(), (entry, highlight) -> {
            TomlOutput.set(entry, "label", highlight.label());
            TomlOutput.set(entry, "solution", highlight.solution());
            TomlOutput.set(entry, "point", highlight.point());
            TomlOutput.set(entry, FramingTables.SET, highlight.set() == null ? null : highlight.setOr(0) + 1);
            TomlOutput.set(entry, "selected", highlight.selected() ? true : null);
        });
        Framing framing = scene.framing();
        if (framing != null) {
            FramingTables.fill(table, framing);
        }
        TomlOutput.set(table, "controls", scene.controls());
        SceneBranches sceneBranches = scene.sceneBranches();
        if (sceneBranches != null) {
            SceneBranchTables.fill(table, sceneBranches);
        }
        if (scene.sandbox() != null) {
            SandboxTables.write(table, scene.sandbox());
        }
        AnnotationTables.fill(table, scene);
        DemoTables.fill(table, scene, layout, folder);
        QuestionTables.fill(table, scene);
        return table;
    }
}
