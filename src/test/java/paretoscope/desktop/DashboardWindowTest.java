package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithms;
import paretoscope.preset.ViewId;
import paretoscope.run.Budget;
import paretoscope.view.draw.Rect;

class DashboardWindowTest extends WindowTest {
    private int frontWidth() {
        settle();
        return picture(ViewId.FRONT).panel().width();
    }

    private List<ViewId> drawn() {
        settle();
        return onFxThread(() -> shown().pictures().stream()
                .map(picture -> picture.panel().view())
                .toList());
    }

    private boolean showsLag() {
        return robot.lookup("#lag").query().isVisible();
    }

    @Test
    void aDividerMovesByPointerAndByKeyAndGoesBack() {
        settleAt(20);
        int usual = frontWidth();
        robot.drag("#divider-1").dropBy(100, 0);
        await(() -> shown().pictures().get(0).panel().width() > usual + 95);
        robot.doubleClickOn("#divider-1");
        await(() -> shown().pictures().get(0).panel().width() == usual);

        robot.interact(() -> robot.lookup("#divider-0").query().requestFocus());
        robot.type(KeyCode.TAB).type(KeyCode.LEFT);
        await(() -> shown().pictures().get(0).panel().width() < usual - 15);
        assertThat(model.playback().cursor().get()).isEqualTo(20);
        robot.type(KeyCode.DIGIT0);
        await(() -> shown().pictures().get(0).panel().width() == usual);
    }

    @Test
    void theTableOfDesignsLeavesOnlyTheFrontAndAViewThatWasBrushed() {
        settleAt(20);
        List<ViewId> usual = drawn();
        robot.interact(() -> model.plots().setChoosing(true));
        assertThat(drawn()).containsExactly(ViewId.FRONT);
        robot.interact(() -> model.plots().setChoosing(false));
        assertThat(drawn()).isEqualTo(usual);

        Rect plot = picture(ViewId.VARIABLES).picks().plots().get(0).area();
        robot.press(KeyCode.SHIFT)
                .drag(onScreen(ViewId.VARIABLES, plot.x() + 5, plot.y() + 5))
                .dropTo(onScreen(ViewId.VARIABLES, plot.centreX(), plot.centreY()))
                .release(KeyCode.SHIFT);
        assertThat(drawn()).containsExactly(ViewId.FRONT, ViewId.VARIABLES);
    }

    @Test
    void aLongComputationIsToldOfUntilItIsOver() {
        robot.interact(() -> {
            model.editor().change(preset -> preset.withPopulation(500).withBudget(Budget.ofGenerations(200_000)));
            model.playback().pauseAt(200_000);
        });
        await(() -> showsLag()
                && robot.lookup("#lag-words").queryLabeled().getText().endsWith(" of 200,000"));
        settleAt(0);
        assertThat(onFxThread(this::showsLag)).isFalse();
    }

    @Test
    void theCaptionNeverTellsOfAnotherRunThanTheChosenOne() {
        settleAt(20);
        String meanwhile = onFxThread(() -> {
            model.runs().add(Algorithms.find(Runs.CATALOGUE, "crs-emoa"));
            return shown().caption();
        });
        assertThat(meanwhile).isEqualTo("CRS⁺-EMOA is being computed.");
        settle();
        assertThat(textOf("#caption")).startsWith("CRS⁺-EMOA: ");
    }
}
