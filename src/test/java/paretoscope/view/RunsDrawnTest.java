package paretoscope.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import paretoscope.Runs;
import paretoscope.algorithm.crs.IndicatorSwitch;
import paretoscope.core.Limits;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.preset.ViewId;
import paretoscope.run.RunSpec;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Ellipse;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Picks;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

class RunsDrawnTest {
    private static final ViewSelection PLAIN = new ViewSelection(0, Viewpoint.DEFAULT, null, null, 0, List.of());
    private static final Rect PANEL = new Rect(0, 0, 490, 400);

    private static Moment branched(Layout.Arrangement arrangement, RunSpec... runs) {
        Preset preset = Runs.preset("zdt1", 2, 12, 10, runs).withLayout(Layout.DEFAULT.withArrangement(arrangement));
        Setup setup = new Tweak(0, 5, Map.of("crossover-index", 30.0)).applyTo(Setup.of(preset), 10);
        return new Moment(Runs.finish(Exploration.start(setup)), 10);
    }

    private static List<Picks.Plot> plotsOf(Moment moment) {
        return Views.draw(ViewId.FRONT, new RecordingPen(), PANEL, moment, PLAIN, new AxisEasing())
                .plots();
    }

    @ParameterizedTest
    @EnumSource(Theme.class)
    void everythingOnShowHasAColourOfItsOwn(Theme theme) {
        assertThat(branched(Layout.Arrangement.OVERLAY, Runs.spec("nsga2")).tracks())
                .extracting(track -> track.colour(theme))
                .containsExactly(theme.run(0), theme.run(1));
        assertThat(IntStream.range(0, Limits.RUNS + Limits.BRANCHES).mapToObj(theme::onShow))
                .doesNotHaveDuplicates();
        assertThat(Marker.onShow(Limits.RUNS)).isNotEqualTo(Marker.onShow(0));
    }

    @Test
    void aBranchTakesNoRoomFromOtherRunsAndThePlotsFillTheirPanel() {
        assertThat(plotsOf(branched(Layout.Arrangement.MULTIPLES, Runs.spec("nsga2"), Runs.spec("spea2"))))
                .hasSize(2);
        assertThat(plotsOf(branched(Layout.Arrangement.MULTIPLES, Runs.spec("nsga2"))))
                .hasSize(2)
                .allMatch(plot -> plot.area().height() > 0.75 * PANEL.height());
    }

    @Test
    void theKeyOfCrsHoldsStillAndItsPointsHaveItsColour() {
        Exploration runs =
                Runs.finish(Exploration.start(Setup.of(Runs.preset("dtlz2", 2, 80, 60, Runs.spec("crs-emoa")))));
        Set<Boolean> rules = new HashSet<>();
        Set<List<String>> legends = new HashSet<>();
        for (int generation = 1; generation <= 60; generation++) {
            Moment moment = new Moment(runs, generation);
            rules.add(moment.tracks()
                    .get(0)
                    .mechanism(IndicatorSwitch.class)
                    .orElseThrow()
                    .byEnergy());
            RecordingPen pen = new RecordingPen();
            Views.draw(ViewId.FRONT, pen, PANEL, moment, PLAIN, new AxisEasing());
            legends.add(pen.texts.stream().filter(text -> text.contains(" ")).toList());
            assertThat(pen.fills)
                    .filteredOn(fill -> fill.shape() instanceof Ellipse)
                    .anyMatch(fill -> fill.colour().equals(Theme.LIGHT.run(0)));
        }
        assertThat(rules).hasSize(2);
        assertThat(legends).hasSize(1);
    }

    @Test
    void anyViewThatIsAloneNamesTheRunsThatItDraws() {
        for (String algorithm : List.of("vsd-moea", "cogde-moea", "crs-emoa")) {
            Moment moment = branched(Layout.Arrangement.OVERLAY, Runs.spec(algorithm));
            for (ViewId view : ViewId.allIn(Runs.CATALOGUE)) {
                if (Views.fits(view, moment.setup())
                        && !Views.standsAlone(view)
                        && view != ViewId.RESPONSE
                        && view != ViewId.SOLUTION) {
                    RecordingPen pen = new RecordingPen();
                    new Figure(moment, PLAIN, List.of(view), Theme.LIGHT)
                            .drawView(pen, 900, 900, view, new AxisEasing());
                    // The grids are those of one run.
                    assertThat(pen.texts)
                            .as("%s of %s", view.id(), algorithm)
                            .anyMatch(
                                    text -> text.contains(moment.tracks().get(0).label()))
                            .anyMatch(text ->
                                    text.contains("as it was") || view.id().equals("grids"));
                }
            }
        }
    }
}
