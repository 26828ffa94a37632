package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.core.Limits;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.ViewId;

/** The faults of similar tools that show only in a window. */
class PitfallsWindowTest extends WindowTest {
    private void open(Preset preset) {
        robot.interact(() -> window.files().show(preset, null));
        await(() -> shown().order().exploration().setup().hasSameTaskAs(model.setup()));
    }

    @Test
    void aDecimalCommaCanBeTyped() {
        settleAt(0);
        robot.clickOn("#more-parameters");
        enter("#crossover-probability", "0,7");
        assertThat(onFxThread(() -> model.runs().focused().settingsFor(0).real("crossover-probability")))
                .isEqualTo(0.7);
    }

    @Test
    void atFullSpeedADragAndStopAreAnsweredAndNoBacklogFollows() {
        Preset endless = Runs.preset("zdt1", 2, 10, Limits.GENERATIONS, Runs.spec("nsga2"));
        open(endless.withLayout(endless.layout().withSpeed(Layout.UNLIMITED)));
        await(() -> shown().order().generation() > 100);
        robot.drag(onScreen(ViewId.FRONT, 200, 150)).dropBy(40, 20);
        robot.clickOn("#play");
        int stoppedAt = onFxThread(() -> model.playback().cursor().get());
        settle();
        assertThat(onFxThread(() -> model.plots().viewpoint().get().zooms())).containsKey("front");
        assertThat(onFxThread(() -> shown().order().generation()))
                .isEqualTo(stoppedAt)
                .isLessThan(Limits.GENERATIONS);
        assertThat(picture(ViewId.FRONT).picks().targets()).hasSize(10);
    }

    @Test
    void threeObjectivesAppearWithSoftwareRendering() {
        assertThat(System.getProperty("prism.order")).isEqualTo("sw");
        open(Runs.preset("dtlz2", 3, 40, 30, Runs.spec("nsga2")));
        settleAt(30);
        double scale = picture(ViewId.FRONT).panel().scale();
        javafx.scene.image.Image screen =
                onFxThread(() -> robot.lookup("#view-front").query().snapshot(null, null));
        assertThat(picture(ViewId.FRONT).picks().targets().stream()
                        .map(target -> screen.getPixelReader()
                                .getColor((int) (scale * target.xs()[0]) + 3, (int) (scale * target.ys()[0]) + 3))
                        .filter(colour -> colour.getBlue() - colour.getRed() > 0.3))
                .hasSizeGreaterThan(25);
    }
}
