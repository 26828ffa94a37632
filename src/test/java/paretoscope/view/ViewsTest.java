package paretoscope.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.Terms;
import paretoscope.evidence.Findings;
import paretoscope.files.preset.PresetReader;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Evidence;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Images;
import paretoscope.view.java2d.Java2dPen;
import paretoscope.view.mechanism.EpsilonView;
import paretoscope.view.mechanism.RadiusView;
import paretoscope.view.mechanism.SwitchView;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Picks;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.plot.Drawing;
import paretoscope.view.plot.FrontLayer;
import paretoscope.view.plot.FrontView;
import paretoscope.view.plot.Multiples;
import paretoscope.view.plot.ObjectiveAxes;
import paretoscope.view.variables.ProjectionView;

class ViewsTest {
    private static final Rect PAGE = new Rect(0, 0, 600, 400);

    private static final Set<ViewId> OF_POINTS =
            Set.of(ViewId.FRONT, ViewId.PARALLEL, ViewId.MATRIX, ViewId.VARIABLES, ProjectionView.ID);

    /** An explanation opens with every member grey. */
    private static final ViewSelection AT_A_LATER_STEP =
            new ViewSelection(0, Viewpoint.DEFAULT, null, null, 8, List.of());

    private record Drawn(BufferedImage image, Picks picks) {
        long count(Colour colour) {
            return Arrays.stream(pixels())
                    .filter(pixel -> pixel == colour.argb())
                    .count();
        }

        /** The places in an area that are neither paper nor a shade of grey. */
        IntStream colouredIn(Rect area) {
            int width = image.getWidth();
            int[] pixels = pixels();
            return IntStream.range(Math.max(0, (int) area.y()), Math.min(image.getHeight(), (int) area.bottom()))
                    .flatMap(y -> IntStream.range(
                            y * width + Math.max(0, (int) area.x()), y * width + Math.min(width, (int) area.right())))
                    .filter(place -> isSaturated(pixels[place]));
        }

        private static boolean isSaturated(int pixel) {
            int red = (pixel >> 16) & 255;
            int green = (pixel >> 8) & 255;
            int blue = pixel & 255;
            return Math.min(red, Math.min(green, blue)) < 0.7 * Math.max(red, Math.max(green, blue));
        }

        int[] pixels() {
            return Images.pixelsOf(image);
        }
    }

    private static Drawn draw(ViewId view, Moment moment, ViewSelection selection, Rect area) {
        BufferedImage image =
                new BufferedImage((int) area.width() + 1, (int) area.height() + 1, BufferedImage.TYPE_INT_ARGB_PRE);
        Pen pen = new Java2dPen(image.createGraphics(), Theme.LIGHT);
        pen.fill(area.inset(-2), Theme.LIGHT.paper());
        return new Drawn(image, Views.draw(view, pen, area, moment, selection, new AxisEasing()));
    }

    private static Preset all(String problem, int objectives, int generations) {
        return Runs.preset(
                problem,
                objectives,
                16,
                generations,
                Runs.spec("vsd-moea"),
                Runs.spec("cogde-moea"),
                Runs.spec("crs-emoa"),
                Runs.spec("gde-moea"));
    }

    @ParameterizedTest
    @CsvSource({"bimodal,2,40", "uf5,2,0", "dtlz7,3,40", "minus-dtlz7,3,1", "wfg3,6,40", "dtlz1,15,5"})
    void everyViewDrawsAtEverySizeAndArrangement(String problem, int objectives, int generations) {
        // The hypervolume of so short a run may be 0 with every seed.
        Evidence evidence = Evidence.NONE.withJudge(Indicator.SPACING);
        Preset preset = all(problem, objectives, generations).withEvidence(usual -> evidence);
        for (Layout.Arrangement arrangement : Layout.Arrangement.values()) {
            Moment moment = new Moment(
                    Runs.finished(preset.withLayout(preset.layout().withArrangement(arrangement))), generations);
            Moment otherSeed = new Moment(Runs.finished(moment.setup().preset().withSeed(2)), generations);
            Stream.of(moment, otherSeed)
                    .forEach(each ->
                            Findings.complete(each.exploration(), evidence, 0, List.of(ViewId.RESPONSE), status -> {}));
            for (ViewId view : ViewId.allIn(Runs.CATALOGUE)) {
                // It has no axes, and a test of its own.
                if (view == ViewId.SOLUTION) {
                    continue;
                }
                if (view == ProjectionView.ID && moment.setup().problem().variableCount() == 2) {
                    continue;
                }
                Drawn drawn = draw(view, moment, AT_A_LATER_STEP, PAGE);
                assertThat(drawn.picks().plots())
                        .as(view.id())
                        .isNotEmpty()
                        .allMatch(plot ->
                                PAGE.contains(plot.area().right(), plot.area().bottom()));
                assertShowsTheRuns(view, drawn, draw(view, otherSeed, AT_A_LATER_STEP, PAGE), generations);
                for (Rect small : List.of(
                        new Rect(0, 0, 0, 0),
                        new Rect(0, 0, 91, 61),
                        new Rect(0, 0, 100, 500),
                        new Rect(0, 0, 900, 70))) {
                    Drawn squeezed = draw(view, moment, ViewSelection.NONE, small);
                    assertThat(squeezed.picks().plots())
                            .noneMatch(plot -> !Double.isFinite(plot.area().width()));
                    assertThat(squeezed.count(Colour.WHITE) < squeezed.pixels().length)
                            .as("%s draws in %s", view.id(), small)
                            .isEqualTo(small.width() > 0);
                }
            }
        }
    }

    /** Axes, titles and legends are grey or lie outside the plots, and are the same for any seed. */
    private static void assertShowsTheRuns(ViewId view, Drawn drawn, Drawn otherSeed, int generations) {
        if (OF_POINTS.contains(view)) {
            List<Picks.Target> targets = drawn.picks().targets();
            assertThat(targets.size()).as(view.id()).isGreaterThanOrEqualTo(16);
            // Not all, since dominated members are pale.
            assertThat(targets.stream()
                            .map(target -> new Rect(target.xs()[0] - 5, target.ys()[0] - 5, 10, 10))
                            .filter(spot -> drawn.colouredIn(spot).findAny().isPresent())
                            .count())
                    .as("%s has members where it says", view.id())
                    .isGreaterThan(targets.size() / 2);
        }
        // A curve needs two generations, and a run's first ones may all lie on the axis.
        if (OF_POINTS.contains(view) || generations > 1) {
            Rect plot = drawn.picks().plots().get(0).area();
            assertThat(drawn.colouredIn(plot).count()).as(view.id()).isGreaterThan(20);
            assertThat(Arrays.equals(
                            drawn.colouredIn(PAGE).toArray(),
                            otherSeed.colouredIn(PAGE).toArray()))
                    .as("%s is the same for another seed", view.id())
                    .isEqualTo(view == ViewId.SANDBOX);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 6})
    void everyMemberCanBePickedAndAHoveredOneIsMarkedInEveryView(int objectives) {
        Moment moment = new Moment(Runs.finished(all("dtlz1", objectives, 10)), 10);
        Picks picks = draw(ViewId.FRONT, moment, ViewSelection.NONE, PAGE).picks();
        assertThat(picks.targets()).hasSize(4 * 16).allMatch(target -> PAGE.contains(target.xs()[0], target.ys()[0]));
        Picks.Target top = picks.targets().get(4 * 16 - 1);
        Mark mark = picks.markAt(top.xs()[0], top.ys()[0]).orElseThrow();
        assertThat(mark.describe(Terms.PLAIN))
                .contains("f₁ = " + Numbers.rounded(top.mark().solution().objectives()[0], 5));
        for (ViewId view : List.of(ViewId.FRONT, ViewId.PARALLEL, ViewId.VARIABLES)) {
            assertThat(draw(view, moment, new ViewSelection(0, Viewpoint.DEFAULT, mark, null, 0, List.of()), PAGE)
                            .count(Theme.LIGHT.ink()))
                    .isGreaterThan(draw(view, moment, ViewSelection.NONE, PAGE).count(Theme.LIGHT.ink()));
        }
    }

    @Test
    void aHighlightedPointIsGivenInTheUsersSigns() {
        Preset preset = PresetReader.parse(Runs.CATALOGUE, """
            population = 10
            generations = 1
            run = [{ algorithm = "nsga2" }]
            [problem]
            name = "Gain"
            variable = [{ name = "x", min = 1, max = 2 }]
            objective = [{ name = "cost", minimize = "x" }, { name = "gain", maximize = "x" }]
            """, "gain");
        Moment moment = new Moment(Runs.finished(preset), 1);
        Function<Double, int[]> ringedAt = gain -> draw(
                        ViewId.FRONT,
                        moment,
                        new ViewSelection(
                                0,
                                Viewpoint.DEFAULT,
                                null,
                                null,
                                0,
                                List.of(new Scene.Highlight("here", null, List.of(1.5, gain)))),
                        PAGE)
                .pixels();
        int[] plain = draw(ViewId.FRONT, moment, ViewSelection.NONE, PAGE).pixels();
        assertThat(Arrays.equals(ringedAt.apply(1.5), plain)).isFalse();
        assertThat(Arrays.equals(ringedAt.apply(-1.5), plain)).isTrue();
    }

    @Test
    void aZoomKeepsThePointUnderThePointerAndPutsTheRestAtTheEdge() {
        Moment moment = new Moment(Runs.finished(Runs.preset("zdt1", 2, 20, 200, Runs.spec("nsga2"))), 200);
        Picks whole = draw(ViewId.FRONT, moment, ViewSelection.NONE, PAGE).picks();
        Picks.Target target = whole.targets().get(7);
        Viewpoint zoomed = Viewpoint.DEFAULT.zoomed(whole.plots().get(0), target.xs()[0], target.ys()[0], 50);
        Picks close = draw(ViewId.FRONT, moment, new ViewSelection(0, zoomed, null, null, 0, List.of()), PAGE)
                .picks();
        assertThat(close.targets().get(7).xs()[0]).isCloseTo(target.xs()[0], within(1e-6));
        assertThat(close.targets())
                .hasSize(20)
                .allMatch(each -> close.plots().get(0).area().contains(each.xs()[0], each.ys()[0]));
        assertThat(close.plots().get(0).shown().horizontal().span())
                .isCloseTo(whole.plots().get(0).shown().horizontal().span() / 50, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"moead,2", "nsga3,3", "mombi2,6", "r2-emoa,3"})
    void referenceDirectionsAreDrawnInEveryKindOfPlot(String algorithm, int objectives) {
        Moment moment = new Moment(Runs.finished(Runs.preset("dtlz2", objectives, 16, 20, Runs.spec(algorithm))), 20);
        for (boolean parallel : new boolean[] {objectives > 3, true}) {
            List<int[]> pictures = Stream.of(false, true)
                    .map(layered -> {
                        BufferedImage image = new BufferedImage(600, 400, BufferedImage.TYPE_INT_ARGB_PRE);
                        Drawing drawing = new Drawing(
                                ViewId.FRONT,
                                new Java2dPen(image.createGraphics(), Theme.LIGHT),
                                moment,
                                ViewSelection.NONE,
                                new AxisEasing(),
                                new Picks());
                        List<Population> shown = List.of(moment.tracks().get(0).population());
                        FrontView.plotFor(drawing, ObjectiveAxes.of(drawing, shown, parallel), parallel)
                                .draw(
                                        Multiples.apart(drawing, PAGE, 1).get(0),
                                        FrontLayer.stacked(
                                                layered
                                                        ? FrontLayer.allOf(
                                                                drawing,
                                                                moment.tracks().get(0),
                                                                true)
                                                        : List.of()));
                        return new Drawn(image, drawing.picks()).pixels();
                    })
                    .toList();
            assertThat(IntStream.range(0, 600 * 400)
                            .filter(i -> pictures.get(0)[i] != pictures.get(1)[i])
                            .count())
                    .isGreaterThan(1000);
        }
    }

    @Test
    void theViewsFollowTheRunInFocus() {
        Setup setup = Setup.of(
                Runs.preset("zdt1", 2, 10, 1, Runs.spec("nsga2"), Runs.spec("crs-emoa"), Runs.spec("vsd-moea")));
        assertThat(Views.shownFor(setup, 0)).contains(SwitchView.ID);
        assertThat(Views.shownFor(setup, 2)).contains(RadiusView.ID, ProjectionView.ID);
        assertThat(Views.fits(EpsilonView.ID, setup)).isFalse();
    }

    @Test
    void anAxisHoldsStillThroughSmallChangesAndGlidesThroughLargeOnes() {
        AxisEasing easing = new AxisEasing();
        Range shown = easing.ease("f", new Range(0, 400));
        for (int frame = 0; frame < 100; frame++) {
            easing.advance(1 / 30.0);
            assertThat(easing.ease("f", new Range(0, 400 - frame % 7 * 5))).isEqualTo(shown);
        }
        for (int frame = 0; frame < 150; frame++) {
            easing.advance(1 / 30.0);
            Range next = easing.ease("f", new Range(0, 0.5));
            assertThat(next.span() / shown.span()).isBetween(0.45, 1.0);
            shown = next;
        }
        assertThat(shown).isEqualTo(new Range(0, 0.5));
        assertThat(easing.isSettled()).isTrue();
    }
}
