package paretoscope.film.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.film.Film;
import paretoscope.film.FrameRenderer;
import paretoscope.film.Size;
import paretoscope.film.story.CameraMove;
import paretoscope.film.story.SceneRuns;
import paretoscope.film.story.Shot;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.SceneBranches;
import paretoscope.preset.Setup;
import paretoscope.preset.Slide;
import paretoscope.preset.ViewId;
import paretoscope.run.Edit;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Camera;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Fonts;
import paretoscope.view.java2d.Images;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Viewpoint;

class CuttingTest {
    private static final String RUNS = """
        population = 10
        generations = 20
        problem = { id = "bimodal" }
        run = [{ algorithm = "vsd-moea" }]
        """;
    private static final String LESSON = RUNS + """
        [[scene]]
        caption = "The first words."
        seconds = 4
        generations = [0, 10]
        views = ["variables"]
        viewpoint = {}
        [[scene]]
        caption = "Other words."
        seconds = 4
        generations = [10, 10]
        views = ["front", "variables"]
        viewpoint = { zoom-variables = [0.2, 0.4, 0.1, 0.3], zoom-nearest = [0, 11, 0, 1] }
        end-viewpoint = { zoom-variables = [0.6, 0.8, 0.1, 0.3], zoom-nearest = [0, 11, 0, 1] }
        [[scene]]
        caption = "Back at the start."
        seconds = 4
        generations = [0, 0]
        views = ["indicators", "variables"]
        viewpoint = {}
        """;
    private static final Preset PRESET = PresetReader.parse(Runs.CATALOGUE, LESSON, "lesson");
    private static final Exploration EXPLORATION = Runs.finish(Exploration.start(Setup.of(PRESET)));
    private static final Page PAGE = Page.of(960, 540);
    private static final Viewpoint.Zoom WHOLE = new Viewpoint.Zoom(Range.UNIT, Range.UNIT);

    private static Tableau tableau(int scene, double seconds) {
        Shot shot = Shot.of(PRESET.scenes().get(scene), seconds, 1);
        return Tableau.of(shot, new Moment(EXPLORATION, shot.generation()), Viewpoint.DEFAULT);
    }

    private static Composition at(int scene, double seconds) {
        Tableau tableau = tableau(scene, seconds);
        return Composition.of(PAGE, tableau, Heading.of(tableau, ""), Caption.of(tableau, true, PAGE, Fonts.METRICS));
    }

    private static Composition.Shown variablesIn(Composition frame) {
        return frame.views().stream()
                .map(Composition.Faded::part)
                .filter(view -> view.panel().view() == ViewId.VARIABLES)
                .findFirst()
                .orElseThrow();
    }

    private static FrameRenderer renderer(Storyboard storyboard, int fps) {
        return new FrameRenderer(
                EXPLORATION,
                new Film(storyboard, Viewpoint.DEFAULT, new Size(320, 180), fps, Theme.LIGHT, Film.Captions.BURN));
    }

    @Test
    void aSharedViewSlidesWhileItsCameraTravels() {
        Composition before = at(0, 4);
        Composition after = at(1, 0);
        List<Composition.Shown> steps = Stream.of(0.0, 0.3, 0.6, 1.0)
                .map(share -> variablesIn(after.after(before, share)))
                .toList();
        assertThat(steps.get(0).panel()).isEqualTo(variablesIn(before).panel());
        assertThat(steps.get(3).panel().area().x())
                .isCloseTo(variablesIn(after).panel().area().x(), within(1e-9));
        assertThat(steps.stream().map(step -> step.panel().area().x()))
                .doesNotHaveDuplicates()
                .isSorted();
        List<Double> spans = steps.stream()
                .map(step -> step.tableau()
                        .viewpoint()
                        .zoomOf("variables", WHOLE)
                        .horizontal()
                        .span())
                .toList();
        assertThat(spans).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(spans.get(0)).isCloseTo(1, within(1e-9));
        assertThat(spans.get(3)).isCloseTo(0.2, within(1e-9));
        assertThat(steps).allMatch(step -> step.dimming() == 0);
    }

    @Test
    void aZoomTravelsFromItsStartToItsEnd() {
        assertThat(Stream.of(0.0, 2.0, 4.0)
                        .mapToDouble(seconds -> tableau(1, seconds)
                                .viewpoint()
                                .zoomOf("variables", WHOLE)
                                .horizontal()
                                .low())
                        .toArray())
                .containsExactly(new double[] {0.2, 0.4, 0.6}, within(1e-9));
        assertThat(PresetReader.parse(Runs.CATALOGUE, PresetWriter.text(PRESET), "saved"))
                .isEqualTo(PRESET);
        assertThatThrownBy(() -> PresetReader.parse(
                        Runs.CATALOGUE, RUNS + "scene = [{ end-viewpoint = { weights = [1, 1] } }]", "bad.toml"))
                .hasMessageContainingAll("bad.toml", "5", "takes only zooms");
    }

    @Test
    void theCubeTurnsTheShorterWayRound() {
        Viewpoint from = Viewpoint.DEFAULT.withCamera(new Camera(350, 20, 1));
        Viewpoint to = Viewpoint.DEFAULT.withCamera(new Camera(10, 40, 1));
        assertThat(CameraMove.arriving(from, to, 0.5).camera()).isEqualTo(new Camera(0, 30, 1));
    }

    @Test
    void whatLeavesHasGoneBeforeItsSuccessorShows() {
        Composition before = at(1, 4);
        Composition after = at(2, 0);
        Composition leaving = after.after(before, Composition.TURN - 0.01);
        Composition coming = after.after(before, Composition.TURN + 0.01);
        assertThat(leaving.caption().part().words().plain()).isEqualTo("Other words.");
        assertThat(coming.caption().part().words().plain()).isEqualTo("Back at the start.");
        assertThat(List.of(leaving, coming))
                .allMatch(frame ->
                        frame.caption().opacity() < 0.01 && variablesIn(frame).dimming() > 0.8);
        assertThat(Stream.of(leaving, coming)
                        .map(frame -> variablesIn(frame).tableau().moment().generation()))
                .containsExactly(10, 0);
        assertThat(Stream.of(leaving, coming)
                        .map(frame -> frame.heading().part().generation()))
                .containsExactly(10, 0);
    }

    @Property(tries = 30, seed = "1")
    void noViewIsEverDrawnTwice(
            @ForAll @IntRange(max = 2) int from,
            @ForAll @IntRange(max = 2) int to,
            @ForAll @DoubleRange(max = 1) double share) {
        assertThat(at(to, 0).after(at(from, 4), share).views().stream()
                        .map(view -> view.part().panel().view()))
                .doesNotHaveDuplicates();
    }

    @Property(tries = 100, seed = "1")
    void panelsKeepApartAndInsideAnyFrame(
            @ForAll @IntRange(min = 64, max = 4000) int width,
            @ForAll @IntRange(min = 64, max = 4000) int height,
            @ForAll @IntRange(min = 1, max = 6) int count) {
        Page page = Page.of(width, height);
        Tableau one = tableau(0, 0);
        List<ViewId> views = List.of(
                        ViewId.FRONT,
                        ViewId.VARIABLES,
                        ViewId.MATRIX,
                        ViewId.PARALLEL,
                        ViewId.DIVERSITY,
                        ViewId.INDICATORS)
                .subList(0, count);
        List<Rect> areas = page.panels(new Tableau(one.shot(), one.moment(), one.selection(), views), 80).stream()
                .map(Panel::area)
                .toList();
        assertThat(areas)
                .hasSize(count)
                .allMatch(area -> page.whole().contains(area)
                        && areas.stream().filter(area::overlaps).count() == 1);
    }

    @Test
    void aFramePaintedInPartsEqualsOnePaintedWhole() {
        Storyboard storyboard = new Storyboard(0, PRESET.scenes());
        FrameRenderer inTurn = renderer(storyboard, 5);
        BufferedImage frame = inTurn.newFrame();
        for (int number = 0; number < 60; number++) {
            inTurn.drawNext(frame);
            if (number == 32 || number == 59) {
                int[] whole = Images.pixelsOf(renderer(storyboard, 5).still(number / 5.0));
                int[] parts = Images.pixelsOf(frame);
                assertThat(Arrays.mismatch(whole, parts)).as("frame " + number).isNegative();
            }
        }
    }

    @Test
    void theGridsCubesTurnWithTheCameraWhileTheGenerationRests() {
        Preset preset = PresetReader.parse(Runs.CATALOGUE, """
                population = 20
                generations = 2
                problem = { id = "dtlz2", objectives = 3 }
                run = [{ algorithm = "cogde-moea" }]
                [[scene]]
                seconds = 4
                generations = [2, 2]
                views = ["grids"]
                camera = [{ azimuth = 20, elevation = 20 }, { azimuth = 65, elevation = 20 }]
                """, "lesson");
        Film film = new Film(
                new Storyboard(0, preset.scenes()),
                Viewpoint.DEFAULT,
                new Size(640, 360),
                1,
                Theme.LIGHT,
                Film.Captions.BURN);
        FrameRenderer inTurn = new FrameRenderer(Runs.finished(preset), film);
        BufferedImage frame = inTurn.newFrame();
        IntStream.rangeClosed(0, 3).forEach(number -> inTurn.drawNext(frame));
        BufferedImage whole = new FrameRenderer(Runs.finished(preset), film).still(3);
        assertThat(Arrays.mismatch(Images.pixelsOf(whole), Images.pixelsOf(frame)))
                .isNegative();
    }

    @Test
    void onlyTheLastFewRunsAreKept() {
        SceneRuns runs = new SceneRuns(EXPLORATION);
        List<Scene> scenes = IntStream.rangeClosed(0, SceneRuns.KEPT)
                .mapToObj(i -> PRESET.scenes()
                        .get(0)
                        .withSceneBranches(new SceneBranches(
                                List.of(List.of(new Edit(i + 1, Map.of("initial-radius", 0.0)))), List.of())))
                .toList();
        List<Exploration> first =
                scenes.stream().map(scene -> runs.upTo(scene, 20)).toList();
        assertThat(SceneRuns.fitting(scenes)).hasSize(SceneRuns.KEPT);
        assertThat(runs.upTo(scenes.get(1), 20)).isSameAs(first.get(1));
        Exploration again = runs.upTo(scenes.get(0), 20);
        assertThat(again).isNotSameAs(first.get(0));
        assertThat(again.timelines().get(0).frameAt(20).population().get(0).objectives())
                .isEqualTo(first.get(0)
                        .timelines()
                        .get(0)
                        .frameAt(20)
                        .population()
                        .get(0)
                        .objectives());
    }

    @Test
    void aLessonThatOpensWithASlideHasNoTitleCard() {
        assertThat(Storyboard.of(PRESET.scenes()).startOf(0)).isEqualTo(3);
        assertThat(Storyboard.of(List.of(PRESET.scenes().get(0).withSlide(new Slide("Title", "", "", null))))
                        .startOf(0))
                .isZero();
    }
}
