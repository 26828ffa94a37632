package paretoscope.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Picks;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

class DeepZoomTest {
    private static final Rect PANEL = new Rect(0, 0, 490, 330);

    @ParameterizedTest
    @CsvSource({"front, 2", "front, 3", "front, 8", "matrix, 4", "variables, 2", "indicators, 2", "diversity, 2"})
    void numbersNeitherTouchNorLeaveThePanel(String id, int objectives) {
        ViewId view = ViewId.find(Runs.CATALOGUE, id);
        Exploration runs =
                Runs.finish(Exploration.start(Setup.of(Runs.preset("dtlz2", objectives, 12, 10, Runs.spec("nsga2")))));
        runs.measureAll();
        Moment moment = new Moment(runs, 10);
        Viewpoint viewpoint = Viewpoint.DEFAULT;
        for (int depth = 0; depth < 18; depth++) {
            RecordingPen pen = new RecordingPen();
            Picks picks = Views.draw(
                    view,
                    pen,
                    PANEL,
                    moment,
                    new ViewSelection(0, viewpoint, null, null, 0, List.of()),
                    new AxisEasing());
            List<Rect> numbers = pen.numbers;
            assertThat(numbers)
                    .as("at depth %d", depth)
                    .hasSizeGreaterThan(1)
                    .allMatch(PANEL::contains)
                    .allMatch(one -> numbers.stream().filter(one::overlaps).count() == 1);
            for (Picks.Plot plot : picks.plots()) {
                viewpoint = viewpoint.zoomed(
                        plot, plot.area().centreX() + 7, plot.area().centreY() + 7, 3);
            }
        }
    }
}
