package paretoscope.preset;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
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
 * @param markdown whether the caption has emphasis, formulas and live values, or is plain text
 * @param footnote plain words in small type under the caption, such as how often its claim holds; empty for none
 * @param chapter the name of the chapter that starts here; empty for none
 * @param endZooms where the plots' zooms travel to, named as in a {@link Framing}; null to hold them
 * @param cast null for the preset's problem and runs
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
        @Nullable Evidence evidence,
        boolean markdown,
        String footnote,
        String chapter,
        Voice voice,
        @Nullable Slide slide,
        List<Annotation> annotations,
        @Nullable Map<String, List<Double>> endZooms,
        @Nullable Cast cast,
        @Nullable Demo demo,
        @Nullable Question question) {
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
                "",
                seconds,
                action,
                List.of(),
                run,
                List.of(),
                List.of(),
                List.of(),
                null,
                null,
                null,
                null,
                null,
                false,
                "",
                "",
                Voice.NONE,
                null,
                List.of(),
                null,
                null,
                null,
                null);
    }

    /** A copy in the making. */
    private final class Draft {
        String caption = Scene.this.caption;
        double seconds = Scene.this.seconds;
        Action action = Scene.this.action;
        List<ViewId> views = Scene.this.views;
        int run = Scene.this.run;
        List<Pose> camera = Scene.this.camera;
        List<Highlight> highlights = Scene.this.highlights;
        List<String> controls = Scene.this.controls;

        @Nullable
        SceneBranches sceneBranches = Scene.this.sceneBranches;

        @Nullable
        Framing framing = Scene.this.framing;

        @Nullable
        List<LayerId> layers = Scene.this.layers;

        @Nullable
        Sandbox sandbox = Scene.this.sandbox;

        @Nullable
        Evidence evidence = Scene.this.evidence;

        boolean markdown = Scene.this.markdown;
        String footnote = Scene.this.footnote;
        String chapter = Scene.this.chapter;
        Voice voice = Scene.this.voice;

        @Nullable
        Slide slide = Scene.this.slide;

        List<Annotation> annotations = Scene.this.annotations;

        @Nullable
        Map<String, List<Double>> endZooms = Scene.this.endZooms;

        @Nullable
        Cast cast = Scene.this.cast;

        @Nullable
        Demo demo = Scene.this.demo;

        @Nullable
        Question question = Scene.this.question;
    }

    private Scene with(Consumer<Draft> change) {
        Draft draft = new Draft();
        change.accept(draft);
        return new Scene(
                draft.caption,
                draft.seconds,
                draft.action,
                draft.views,
                draft.run,
                draft.camera,
                draft.highlights,
                draft.controls,
                draft.sceneBranches,
                draft.framing,
                draft.layers,
                draft.sandbox,
                draft.evidence,
                draft.markdown,
                draft.footnote,
                draft.chapter,
                draft.voice,
                draft.slide,
                draft.annotations,
                draft.endZooms,
                draft.cast,
                draft.demo,
                draft.question);
    }

    public Framing framingOrPlain() {
        return framing == null ? Framing.PLAIN : framing;
    }

    public Scene withCaption(String other) {
        return with(draft -> draft.caption = other);
    }

    public Scene withSeconds(double other) {
        return with(draft -> draft.seconds = other);
    }

    public Scene withAction(Action other) {
        return with(draft -> draft.action = other);
    }

    public Scene withViews(List<ViewId> other) {
        return with(draft -> draft.views = other);
    }

    public Scene withRun(int other) {
        return with(draft -> draft.run = other);
    }

    public Scene withCamera(List<Pose> other) {
        return with(draft -> draft.camera = other);
    }

    public Scene withHighlights(List<Highlight> other) {
        return with(draft -> draft.highlights = other);
    }

    public Scene withControls(List<String> other) {
        return with(draft -> draft.controls = other);
    }

    public Scene withSceneBranches(@Nullable SceneBranches other) {
        return with(draft -> draft.sceneBranches = other);
    }

    public Scene withFraming(@Nullable Framing other) {
        return with(draft -> draft.framing = other);
    }

    public Scene withLayers(@Nullable List<LayerId> other) {
        return with(draft -> draft.layers = other);
    }

    public Scene withSandbox(@Nullable Sandbox other) {
        return with(draft -> draft.sandbox = other);
    }

    public Scene withEvidence(@Nullable Evidence other) {
        return with(draft -> draft.evidence = other);
    }

    public Scene withMarkdown(boolean other) {
        return with(draft -> draft.markdown = other);
    }

    public Scene withFootnote(String other) {
        return with(draft -> draft.footnote = other);
    }

    public Scene withChapter(String other) {
        return with(draft -> draft.chapter = other);
    }

    public Scene withVoice(Voice other) {
        return with(draft -> draft.voice = other);
    }

    public Scene withSlide(@Nullable Slide other) {
        return with(draft -> draft.slide = other);
    }

    public Scene withAnnotations(List<Annotation> other) {
        return with(draft -> draft.annotations = other);
    }

    public Scene withEndZooms(@Nullable Map<String, List<Double>> other) {
        return with(draft -> draft.endZooms = other);
    }

    public Scene withCast(@Nullable Cast other) {
        return with(draft -> draft.cast = other);
    }

    public Scene withDemo(@Nullable Demo other) {
        return with(draft -> draft.demo = other);
    }

    public Scene withQuestion(@Nullable Question other) {
        return with(draft -> draft.question = other);
    }

    /** This scene's picture, with the words, sound, slide, drawings, controls and question of another. */
    public Scene toldLike(Scene other) {
        return with(draft -> {
            draft.caption = other.caption;
            draft.markdown = other.markdown;
            draft.footnote = other.footnote;
            draft.chapter = other.chapter;
            draft.voice = other.voice;
            draft.slide = other.slide;
            draft.annotations = other.annotations;
            draft.controls = other.controls;
            draft.question = other.question;
        });
    }

    /** Sped up or slowed down, with all that happens in it. */
    public Scene lasting(double length) {
        double factor = length / seconds;
        return withSeconds(length)
                .withAnnotations(
                        annotations.stream().map(each -> each.slowedBy(factor)).toList())
                .withDemo(demo == null ? null : demo.slowedBy(factor));
    }

    /** The function gets the scene's sound and its image. */
    public Scene withMedia(UnaryOperator<Media> change) {
        return withVoice(voice.withMedia(change)).withSlide(slide == null ? null : slide.withMedia(change));
    }

    public List<Media> media() {
        return Stream.concat(Stream.ofNullable(voice.audio()), Stream.ofNullable(slide == null ? null : slide.image()))
                .toList();
    }

    /** For another problem, in whose spaces this one's zooms and brushes would hide everything. */
    public Scene forAnyProblem() {
        return withFraming(framing == null ? null : framing.forAnyProblem())
                .withEndZooms(null)
                .withDemo(demo == null ? null : demo.forAnyProblem())
                .withHighlights(List.of())
                .withAnnotations(
                        annotations.stream().filter(Annotation::suitsAnyProblem).toList());
    }

    /** The function gives each set's new place, or −1 for one that has gone. */
    Scene withSets(IntUnaryOperator place) {
        return withFraming(framing == null ? null : framing.withSets(place))
                .withDemo(demo == null ? null : demo.withSets(place))
                .withHighlights(highlights.stream()
                        .map(each -> each.set() == null ? each : each.inSet(place.applyAsInt(each.setOr(run))))
                        .filter(each -> each.setOr(run) >= 0)
                        .toList())
                .withAnnotations(annotations.stream()
                        .flatMap(each -> each.withSets(place).stream())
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

    /** Its own cast, if it has one, and those that its demo goes through. */
    public Stream<Cast> casts() {
        return Stream.concat(
                Stream.ofNullable(cast),
                Stream.ofNullable(demo).flatMap(each -> each.scenes().stream()).flatMap(Scene::casts));
    }

    /** The function gets each of the {@link #casts}. */
    public Scene withCasts(UnaryOperator<Cast> change) {
        return withCast(cast == null ? null : change.apply(cast))
                .withDemo(demo == null ? null : demo.withScenes(keyframe -> keyframe.withCasts(change)));
    }

    /** With this cast, unless it has its own. */
    public Scene keeping(Cast other) {
        return cast == null ? withCast(other) : this;
    }

    /** The lesson's setup, as this scene shows it. Any other scene can in turn be staged on the result. */
    public Setup staged(Setup setup) {
        Setup own = cast == null ? setup : setup.turnedTo(cast);
        return sceneBranches == null ? own : sceneBranches.fittedTo(own.runs()).appliedTo(own);
    }

    /** Trimmed to runs and a budget that have changed since it was made, so that such a change does not lose it. */
    Scene fittedTo(Setup usual) {
        Setup setup = cast == null ? usual : cast.setup();
        List<Run> runs = setup.runs();
        int last = setup.generations();
        int objectives = setup.problem().objectiveCount();
        int focus = Math.max(0, Math.min(run, runs.size() - 1));
        List<String> offered =
                runs.isEmpty() ? List.of() : controlsOf(runs.get(focus).algorithm());
        Action trimmed = action instanceof Explain explain
                ? new Explain(Math.min(explain.generation(), last), explain.firstStep(), explain.lastStep())
                : new Play(Math.min(((Play) action).from(), last), Math.min(action.lastGeneration(), last));

        return with(draft -> {
            draft.action = trimmed;
            draft.run = focus;
            draft.demo = demo == null ? null : demo.fittedTo(setup);
            draft.highlights = highlights.stream()
                    .filter(highlight ->
                            highlight.solution() != null || highlight.point().size() == objectives)
                    .toList();
            draft.annotations =
                    annotations.stream().filter(each -> each.fits(objectives)).toList();
            draft.controls = controls.stream().filter(offered::contains).toList();
            draft.sceneBranches = sceneBranches == null || runs.isEmpty() ? null : sceneBranches.fittedTo(runs);
            draft.framing = framing == null ? null : framing.fittedTo(objectives);
            draft.evidence = evidence == null
                    ? null
                    : evidence.fittedTo(runs.stream().map(Run::spec).toList());
        });
    }

    /** What a scene can leave to the student. */
    public static List<String> controlsOf(Algorithm algorithm) {
        return Stream.concat(algorithm.parameters(Dimensions.ANY).stream().map(Parameter::key), Stream.of(SEED))
                .toList();
    }
}
