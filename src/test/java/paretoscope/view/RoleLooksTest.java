package paretoscope.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Preset;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Ellipse;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

class RoleLooksTest {
    @Test
    void nobodyIsHollowBeforeARuleHasChosen() {
        Preset preset = PresetReader.parse(Runs.CATALOGUE, """
                population = 8
                generations = 1
                problem = { id = "bimodal" }
                run = [{ algorithm = "nsga2" }]
                sandbox = { survival = "hypervolume" }
                """, "roles.toml");
        Moment moment = new Moment(Runs.finished(preset), 1);
        for (ViewId view : List.of(ViewId.EXPLANATION, ViewId.SANDBOX)) {
            RecordingPen pen = new RecordingPen();
            ViewSelection first = new ViewSelection(0, Viewpoint.DEFAULT, null, null, 0, List.of());
            Views.draw(view, pen, new Rect(0, 0, 900, 600), moment, first, new AxisEasing());
            assertThat(pen.fills)
                    .filteredOn(fill -> fill.shape() instanceof Ellipse)
                    .hasSizeGreaterThan(11);
            assertThat(pen.strokes)
                    .filteredOn(stroke -> stroke.shape() instanceof Ellipse)
                    .as(view.id())
                    .allMatch(rim -> pen.fills.contains(
                            new RecordingPen.Fill(rim.shape(), rim.style().colour())));
        }
    }
}
