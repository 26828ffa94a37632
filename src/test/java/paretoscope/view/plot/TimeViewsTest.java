package paretoscope.view.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.core.Numbers;
import paretoscope.core.Points;
import paretoscope.evidence.Findings;
import paretoscope.indicator.Spread;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.run.Edit;
import paretoscope.run.Run;
import paretoscope.timeline.Exploration;
import paretoscope.view.RecordingPen;
import paretoscope.view.Views;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;

class TimeViewsTest {
    private static final Rect PANEL = new Rect(0, 0, 540, 250);

    private static RecordingPen draw(ViewId view, Preset preset) {
        Exploration runs = Runs.finished(preset);
        assertThat(Findings.complete(runs, preset.layout().evidence(), 0, List.of(view), status -> {}))
                .isEmpty();
        RecordingPen pen = new RecordingPen();
        Views.draw(
                view, pen, PANEL, new Moment(runs, runs.setup().generations()), ViewSelection.NONE, new AxisEasing());
        return pen;
    }

    private static double[][] frontOf(Run run) {
        return Points.distinct(Points.nondominated(Runs.last(run).population().objectiveRows()));
    }

    @Test
    void eachOfFourRunsHasItsSpreadWrittenOut() {
        Preset preset = Runs.preset(
                "dtlz2",
                3,
                20,
                15,
                Runs.spec("crs-emoa"),
                Runs.spec("cogde-moea"),
                Runs.spec("epsilon-moea"),
                Runs.spec("nsga2"));
        List<String> texts = draw(ViewId.SPREAD, preset).texts;
        for (Run run : Setup.of(preset).runs()) {
            assertThat(texts).contains(Numbers.rounded(Spread.solowPolasky(frontOf(run), 10), 3));
        }
    }

    @ParameterizedTest
    @CsvSource({"crs-emoa,true", "gde-moea,true", "cogde-moea,true", "epsilon-moea,true", "nsga2,false"})
    void theAlgorithmsThatAimAtSpreadOpenWithIt(String algorithm, boolean opens) {
        assertThat(Views.shownFor(Setup.of(Runs.preset("zdt1", 2, 20, 1, Runs.spec(algorithm))), 0)
                        .contains(ViewId.SPREAD))
                .isEqualTo(opens);
    }

    private static RecordingPen withEdits(int count) {
        List<Edit> edits = IntStream.rangeClosed(1, count)
                .mapToObj(i -> new Edit(i, Map.of("mutation-index", 1.0 * i)))
                .toList();
        return draw(
                ViewId.INDICATORS,
                Runs.preset("zdt1", 2, 12, 100, Runs.spec("nsga2").withEdits(edits)));
    }

    @Test
    void manyEditsGetNoLinesAndFewerMarks() {
        RecordingPen none = withEdits(0);
        RecordingPen many = withEdits(40);
        Predicate<RecordingPen.Stroke> isDash =
                stroke -> stroke.style().colour().equals(Theme.translucent(Theme.LIGHT.run(0), 0.7));
        assertThat(withEdits(2).strokes).anyMatch(isDash);
        assertThat(many.strokes).noneMatch(isDash);
        assertThat(many.fills.size() - none.fills.size()).as("in two plots").isBetween(2, 40);
    }

    @ParameterizedTest
    @CsvSource({"indicators,2,2", "spread,2,3", "front,2,1", "diversity,3,2"})
    void anEnsembleGivesEachPlotABand(String id, int objectives, int plots) {
        Preset preset = Runs.preset("dtlz2", objectives, 12, 20, Runs.spec("nsga2"));
        Function<Integer, Long> bands = seeds ->
                draw(ViewId.find(Runs.CATALOGUE, id), preset.withEvidence(usual -> usual.withSeeds(seeds)))
                        .fills
                        .stream()
                        .filter(fill -> fill.colour().equals(Bands.fill(Theme.LIGHT.run(0))))
                        .count();
        assertThat(bands.apply(1)).isZero();
        assertThat(bands.apply(5)).isEqualTo(plots);
    }
}
