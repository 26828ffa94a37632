package paretoscope.desktop.model;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import paretoscope.algorithm.Algorithm;
import paretoscope.preset.Cast;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.SceneBranches;
import paretoscope.preset.SceneSets;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.run.Run;

/** How scenes get, keep and give up casts of their own. */
final class Casting {
    private Casting() {}

    /** The changed setup, whose scenes go on showing what they did before. */
    static Setup withScenesAsIn(Setup before, Setup after) {
        return !before.hasRuns()
                        || before.canBeToldBy(after)
                        || before.preset().scenes().isEmpty()
                ? after
                : Setup.of(after.preset().withScenes(pinned(before, after)), after.branches());
    }

    /** The scenes of a setup, with all that they take from it and would not find in another. */
    static List<Scene> pinned(Setup setup, Setup other) {
        Cast cast = Cast.of(setup);
        SceneBranches branches = SceneBranches.of(setup);
        List<ViewId> views = setup.preset().layout().views();
        boolean losesViews = !setup.hasSameAlgorithmsAs(other)
                || !views.equals(other.preset().layout().views());
        return setup.preset().scenes().stream()
                .map(scene -> {
                    if (scene.cast() != null) {
                        return scene;
                    }
                    Scene own = (branches.branches().isEmpty() ? scene : scene.keeping(branches)).withCast(cast);
                    return losesViews && hasPresetsViews(scene) ? own.withViews(views) : own;
                })
                .toList();
    }

    static boolean hasPresetsViews(Scene scene) {
        return scene.views().isEmpty()
                && scene.action() instanceof Scene.Play
                && scene.slide() == null
                && scene.sandbox() == null;
    }

    /** Each scene that has no cast of its own gets this one. */
    static Preset keeping(Preset preset, Cast cast) {
        return preset.withScenes(
                preset.scenes().stream().map(scene -> scene.keeping(cast)).toList());
    }

    /** A scene whose cast is the setup's own needs none. It must not gain the branches that are compared meanwhile. */
    static Setup sharingOwn(Setup setup) {
        Cast own = Cast.of(setup);
        SceneBranches compared = SceneBranches.of(setup);
        UnaryOperator<Scene> sharing = scene ->
                (compared.branches().isEmpty() ? scene : scene.keeping(compared.withoutBranches())).withCast(null);
        List<Scene> scenes = setup.preset().scenes();
        return scenes.stream().noneMatch(scene -> own.equals(scene.cast()))
                ? setup
                : Setup.of(
                        setup.preset()
                                .withScenes(scenes.stream()
                                        .map(scene -> own.equals(scene.cast()) ? sharing.apply(scene) : scene)
                                        .toList()),
                        setup.branches());
    }

    /** A scene of a setup with another cast, and with whatever of its picture still has a meaning there. */
    static Scene moved(Scene scene, Setup setup, Cast to) {
        Setup from = scene.withSceneBranches(null).staged(setup);
        SceneBranches told = scene.sceneBranches() == null ? SceneBranches.of(from) : scene.sceneBranches();
        boolean isPlain = told.isEmpty()
                && SceneBranches.of(to.setup()).isEmpty()
                && SceneBranches.of(setup).isEmpty();
        int[] places = placesOf(from.runs(), to.setup().runs());
        Scene moved = scene.withCasts(cast -> cast.following(from.preset(), to.preset()))
                .withCast(to)
                .withRun(places.length == 0 ? 0 : Math.max(0, places[scene.run()]))
                .withSceneBranches(
                        isPlain && scene.sceneBranches() == null
                                ? null
                                : told.withRuns(places, to.setup().runs().size()));
        moved = SceneSets.following(scene, setup, moved, setup);
        return haveSameSpaces(from, to.setup()) ? moved : moved.forAnyProblem();
    }

    /** Whether a place in the plots of one means the same in the other's. An edit of a problem's formulas leaves it so. */
    private static boolean haveSameSpaces(Setup one, Setup other) {
        return one.problem().name().equals(other.problem().name())
                && one.problem().objectiveCount() == other.problem().objectiveCount();
    }

    /** Where each run is among others: the first of an algorithm is the first there, and so on. −1 for one that is not. */
    private static int[] placesOf(List<Run> runs, List<Run> others) {
        return IntStream.range(0, runs.size())
                .map(run -> {
                    Algorithm algorithm = runs.get(run).algorithm();
                    return IntStream.range(0, others.size())
                            .filter(other -> others.get(other).algorithm().equals(algorithm))
                            .skip(runs.stream()
                                    .limit(run)
                                    .filter(earlier -> earlier.algorithm().equals(algorithm))
                                    .count())
                            .findFirst()
                            .orElse(-1);
                })
                .toArray();
    }
}
