package paretoscope.preset;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Dimensions;
import paretoscope.api.Parameter;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

/**
 * One part of a lesson.
 *
 * @param views empty for the preset's
 * @param run the index of the run in focus
 * @param camera none, one pose that is held, or two between which the 3D view moves
 * @param controls the parameter keys, or "seed", that the student may change
 * @param sceneBranches null for the runs' own edits and whichever branches are compared
 * @param framing null to leave the plots as the user has them
 * @param layers null for the preset's
 * @param sandbox likewise
 * @param evidence likewise
 */
public record Scene(
        String caption,
        double seconds,
        Action action,
        List<ViewId> views,
        int run,
        List<Pose> camera,
        List<Highlight> highlights,
        List<String> controls,
        @Nullable SceneBranches sceneBranches,
        @Nullable Framing framing,
        @Nullable List<LayerId> layers,
        @Nullable Sandbox sandbox,
        @Nullable Evidence evidence) {
    public static final double USUAL_SECONDS = 8;
    public static final double SHORTEST = 0.1;
    public static final double LONGEST = 3600;
    public static final int MOST = 200;
    public static final String SEED = "seed";

    /** What happens during a scene. */
    public sealed interface Action {
        /** The last generation that it needs. */
        int lastGeneration();
    }

    /** Plays from one generation to another; holds still if they are the same. */
    public record Play(int from, int to) implements Action {
        @Override
        public int lastGeneration() {
            return to;
        }
    }

    /** Goes through the steps of a generation's explanation, or of the rule in the scene's sandbox, counted from 1. */
    public record Explain(int generation, int firstStep, int lastStep) implements Action {
        /** As a last step: however many there are. */
        public static final int TO_THE_END = Integer.MAX_VALUE;

        @Override
        public int lastGeneration() {
            return generation;
        }
    }

    /** The 3D camera: two angles in degrees, and a zoom. */
    public record Pose(double azimuth, double elevation, double zoom) {}

    /**
     * A ring with a label.
     *
     * @param solution the id of a solution, ringed while it lives; null to ring a fixed point
     * @param point that fixed point, in objective space
     * @param set which of the {@link SceneSets} has the solution; null for the scene's run
     * @param selected whether the solution is marked in every view and asked about, as after a click on it
     */
    public record Highlight(
            String label,
            @Nullable Long solution,
            List<Double> point,
            @Nullable Integer set,
            boolean selected) {
        public Highlight(String label, @Nullable Long solution, List<Double> point) {
            this(label, solution, point, null, false);
        }

        public int setOr(int run) {
            return set == null ? run : set;
        }

        public Highlight withLabel(String other) {
            return new Highlight(other, solution, point, set, selected);
        }

        public Highlight inSet(@Nullable Integer other) {
            return new Highlight(label, solution, point, other, selected);
        }
    }

    /** A scene with no caption of its own, in the preset's views. */
    public static Scene of(Action action, double seconds, int run) {
        return new Scene(
                "", seconds, action, List.of(), run, List.of(), List.of(), List.of(), null, null, null, null, null);
    }

    public Scene withCaption(String other) {
        return new Scene(
                other,
                seconds,
                action,
                views,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withSeconds(double other) {
        return new Scene(
                caption,
                other,
                action,
                views,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withAction(Action other) {
        return new Scene(
                caption,
                seconds,
                other,
                views,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withViews(List<ViewId> others) {
        return new Scene(
                caption,
                seconds,
                action,
                others,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withRun(int other) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                other,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withCamera(List<Pose> other) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                other,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withHighlights(List<Highlight> others) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                camera,
                others,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withControls(List<String> others) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                camera,
                highlights,
                others,
                sceneBranches,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withSceneBranches(@Nullable SceneBranches others) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                camera,
                highlights,
                controls,
                others,
                framing,
                layers,
                sandbox,
                evidence);
    }

    public Scene withFraming(@Nullable Framing other) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                other,
                layers,
                sandbox,
                evidence);
    }

    public Scene withLayers(@Nullable List<LayerId> others) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                others,
                sandbox,
                evidence);
    }

    public Scene withSandbox(@Nullable Sandbox other) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                other,
                evidence);
    }

    public Scene withEvidence(@Nullable Evidence other) {
        return new Scene(
                caption,
                seconds,
                action,
                views,
                run,
                camera,
                highlights,
                controls,
                sceneBranches,
                framing,
                layers,
                sandbox,
                other);
    }

    /** For another problem, in whose spaces this one's zooms and brushes would hide everything. */
    public Scene forAnyProblem() {
        return framing == null ? this : withFraming(framing.forAnyProblem());
    }

    /** The function gives each set's new place, or −1 for one that has gone. */
    Scene withSets(IntUnaryOperator place) {
        return withFraming(framing == null ? null : framing.withSets(place))
                .withHighlights(highlights.stream()
                        .map(each -> each.set() == null ? each : each.inSet(place.applyAsInt(each.setOr(run))))
                        .filter(each -> each.setOr(run) >= 0)
                        .toList());
    }

    public Scene withBranchNamed(RunSpec spec, String name) {
        return sceneBranches == null
                ? this
                : withSceneBranches(new SceneBranches(
                        sceneBranches.edits(),
                        sceneBranches.branches().stream()
                                .map(branch -> branch.spec().equals(spec) ? branch.named(name) : branch)
                                .toList()));
    }

    /** With these futures, unless it has its own. */
    public Scene keeping(SceneBranches others) {
        return sceneBranches == null ? withSceneBranches(others) : this;
    }

    /** The lesson's setup, as this scene shows it. */
    public Setup staged(Setup setup) {
        return sceneBranches == null
                ? setup
                : sceneBranches.fittedTo(setup.runs()).appliedTo(setup);
    }

    /** Trimmed to runs and a budget that have changed since it was made, so that such a change does not lose it. */
    Scene fittedTo(List<Run> runs, int last, int objectives) {
        int focus = Math.max(0, Math.min(run, runs.size() - 1));
        List<String> offered =
                runs.isEmpty() ? List.of() : controlsOf(runs.get(focus).algorithm());
        Action trimmed = action instanceof Explain explain
                ? new Explain(Math.min(explain.generation(), last), explain.firstStep(), explain.lastStep())
                : new Play(Math.min(((Play) action).from(), last), Math.min(action.lastGeneration(), last));

        return new Scene(
                caption,
                seconds,
                trimmed,
                views,
                focus,
                camera,
                highlights.stream()
                        .filter(highlight -> highlight.solution() != null
                                || highlight.point().size() == objectives)
                        .toList(),
                controls.stream().filter(offered::contains).toList(),
                sceneBranches == null || runs.isEmpty() ? null : sceneBranches.fittedTo(runs),
                framing == null ? null : framing.fittedTo(objectives),
                layers,
                sandbox,
                evidence == null
                        ? null
                        : evidence.fittedTo(runs.stream().map(Run::spec).toList()));
    }

    /** What a scene can leave to the student. */
    public static List<String> controlsOf(Algorithm algorithm) {
        return Stream.concat(algorithm.parameters(Dimensions.ANY).stream().map(Parameter::key), Stream.of(SEED))
                .toList();
    }
}
