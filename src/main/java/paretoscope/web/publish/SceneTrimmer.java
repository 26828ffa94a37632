package paretoscope.web.publish;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import paretoscope.algorithm.survival.Survival;
import paretoscope.core.Names;
import paretoscope.film.story.Shot;
import paretoscope.preset.Demo;
import paretoscope.preset.Evidence;
import paretoscope.preset.LayerId;
import paretoscope.preset.Preset;
import paretoscope.preset.Question;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.web.carried.AbsentCode;

/** Takes out of a lesson's scenes what would need code that a page does not have, and says what that was. */
final class SceneTrimmer {
    private static final Set<String> EVALUATING_LAYERS = Set.of("landscape", "feasible");
    private static final Set<String> REPLAYING_LAYERS = Set.of("offspring", "lineage", "archive");

    private final Setup lesson;
    private final ShownRuns runs;
    private final Map<String, SortedSet<Integer>> lost = new LinkedHashMap<>();
    private final List<Scene> scenes = new ArrayList<>();

    SceneTrimmer(Setup lesson, ShownRuns runs) {
        this.lesson = lesson;
        this.runs = runs;
        for (Scene scene : lesson.preset().scenes()) {
            Demo demo = scene.demo();
            scenes.add(trimmed(scene, scene.staged(lesson))
                    .withDemo(
                            demo == null
                                    ? null
                                    : demo.withScenes(keyframe -> trimmed(
                                            keyframe,
                                            (keyframe.cast() == null ? keyframe.withCast(scene.cast()) : keyframe)
                                                    .staged(lesson)))));
        }
    }

    List<Scene> scenes() {
        return scenes;
    }

    /** Such as "scenes 2 and 3 will lack the ensemble". */
    List<String> losses() {
        return lost.entrySet().stream()
                .map(each -> named(List.copyOf(each.getValue())) + " will lack " + each.getKey())
                .toList();
    }

    private String named(List<Integer> numbers) {
        if (scenes.size() == 1) {
            return "the page";
        }
        return (numbers.size() == 1 ? "scene " : "scenes ")
                + Names.listed(numbers.stream().map(String::valueOf).toList());
    }

    /** Of the scene that is being trimmed. */
    private void lose(String what) {
        lost.computeIfAbsent(what, unused -> new TreeSet<>()).add(scenes.size() + 1);
    }

    private Scene trimmed(Scene given, Setup setup) {
        Scene scene = withBuiltInRule(given);
        if (!setup.hasRuns() || AbsentCode.isLive(setup)) {
            return scene;
        }
        boolean explains = runs.isReplayable(setup, setup.runs().get(scene.run()));
        scene = withoutQuestionIf(
                scene,
                task -> task instanceof Question.Reach || (!explains && given.sandbox() == null && needsRule(task)));
        if (!scene.controls().isEmpty()) {
            lose("the student's controls");
        }
        return withLayersThatWork(withViewsThatWork(withOneSeed(scene, setup), setup, explains), setup)
                .withControls(List.of());
    }

    private static boolean needsRule(Question.Task task) {
        return task instanceof Question.Click click && click.needsRule();
    }

    private Scene withoutQuestionIf(Scene scene, Predicate<Question.Task> fails) {
        Question question = scene.question();
        if (question == null || !fails.test(question.task())) {
            return scene;
        }
        lose("the question");
        return scene.withQuestion(null);
    }

    private Scene withBuiltInRule(Scene scene) {
        Sandbox sandbox = scene.sandbox();
        if (sandbox == null || !hasPlugInRule(sandbox, lesson.preset())) {
            return scene;
        }
        lose("the steps of the sandbox's rule, which is a plug-in");
        return still(withoutQuestionIf(scene, SceneTrimmer::needsRule)).withSandbox(sandbox.showing(sandbox.shown()));
    }

    static boolean hasPlugInRule(Sandbox sandbox, Preset preset) {
        return sandbox.hasRule()
                && preset.catalogue().builtIn(Survival.class).stream()
                        .noneMatch(rule -> rule.id().equals(sandbox.rule()));
    }

    private static Scene still(Scene scene) {
        return scene.action() instanceof Scene.Explain explain
                ? scene.withAction(new Scene.Play(explain.generation(), explain.generation()))
                : scene;
    }

    private Scene withOneSeed(Scene scene, Setup setup) {
        Evidence evidence = Objects.requireNonNullElse(
                scene.evidence(), setup.preset().layout().evidence());
        if (!evidence.hasEnsemble()) {
            return scene;
        }
        lose("the ensemble of many seeds");
        return scene.withEvidence(evidence.withSeeds(1));
    }

    private Scene withViewsThatWork(Scene given, Setup setup, boolean explains) {
        Scene scene = given;
        if (!explains && scene.sandbox() == null && scene.action() instanceof Scene.Explain) {
            lose("the explanation, and hold still at that generation instead");
            scene = still(scene);
        }
        List<ViewId> views = Shot.viewsOf(scene, setup).stream()
                .filter(view -> view != ViewId.SLIDE)
                .toList();
        Map<Boolean, List<ViewId>> works = views.stream()
                .collect(Collectors.partitioningBy(
                        view -> view != ViewId.RESPONSE && (explains || view != ViewId.EXPLANATION)));
        List<ViewId> left = Objects.requireNonNull(works.get(true));
        Objects.requireNonNull(works.get(false)).forEach(view -> lose("the view '" + view.id() + "'"));
        return left.equals(views) ? scene : scene.withViews(left.isEmpty() ? List.of(ViewId.FRONT) : left);
    }

    private Scene withLayersThatWork(Scene scene, Setup setup) {
        boolean replays = setup.allRuns().stream().allMatch(run -> runs.isReplayable(setup, run));
        Predicate<LayerId> fails =
                layer -> (AbsentCode.isAbsent(setup.problem()) && EVALUATING_LAYERS.contains(layer.id()))
                        || (!replays && REPLAYING_LAYERS.contains(layer.id()));
        List<LayerId> layers = Objects.requireNonNullElse(
                scene.layers(), setup.preset().layout().layers());
        layers.stream().filter(fails).forEach(layer -> lose("the layer '" + layer.id() + "'"));
        return layers.stream().anyMatch(fails)
                ? scene.withLayers(layers.stream().filter(fails.negate()).toList())
                : scene;
    }
}
