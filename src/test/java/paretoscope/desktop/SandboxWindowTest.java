package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.preset.Sandbox;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Rect;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.model.Picks;

class SandboxWindowTest extends WindowTest {
    @Override
    boolean opensPlaying() {
        return true;
    }

    @BeforeEach
    void openSandbox() {
        robot.clickOn("_View").clickOn("Sandbox");
        await(() -> shown().pictures().get(0).panel().view() == ViewId.SANDBOX);
        settle();
    }

    private Sandbox sandbox() {
        return onFxThread(() -> model.preset().layout().sandbox());
    }

    private Point2D place(double first, double second) {
        settle();
        Picks.Plot plot = picture(ViewId.SANDBOX).picks().plots().get(0);
        Rect area = plot.area();
        return onScreen(
                ViewId.SANDBOX,
                area.x() + area.width() * plot.shown().horizontal().share(first),
                area.bottom() - area.height() * plot.shown().vertical().share(second));
    }

    @Test
    void thePointerDragsAddsAndDeletesAndTheFiguresFollow() {
        robot.drag(place(7.5, 7.5)).moveTo(place(0.5, 0.5));
        await(() -> shown().caption().contains("Dominance: 1 nondominated"));
        robot.drop();
        assertThat(sandbox().points()).contains(new Sandbox.Point(0.5, 0.5)).hasSize(11);
        robot.interact(model.editor()::undo);
        assertThat(sandbox()).isEqualTo(Sandbox.FIRST);

        robot.clickOn(place(6, 9));
        robot.clickOn(place(1, 9), MouseButton.SECONDARY);
        assertThat(sandbox().points()).contains(new Sandbox.Point(6, 9)).doesNotContain(new Sandbox.Point(1, 9));

        Rect row = picture(ViewId.SANDBOX).picks().choices().stream()
                .filter(choice -> choice.name().equals("energy"))
                .findFirst()
                .orElseThrow()
                .area();
        robot.clickOn(onScreen(ViewId.SANDBOX, row.centreX(), row.centreY()));
        assertThat(sandbox().shown()).isEqualTo(Sandbox.Measure.ENERGY);
    }

    @Test
    void theKeyboardDoesTheSameAndClosingKeepsThePoints() {
        robot.type(KeyCode.DOWN, KeyCode.D, KeyCode.S);
        assertThat(sandbox().points().get(0)).isEqualTo(new Sandbox.Point(1.1, 8.9));
        robot.type(KeyCode.DELETE, KeyCode.INSERT, KeyCode.W);
        assertThat(sandbox().points()).hasSize(11).endsWith(new Sandbox.Point(5, 5.1));
        Sandbox own = sandbox();
        robot.type(KeyCode.X);
        assertThat(onFxThread(model.layout()::showsSandbox)).isFalse();
        robot.type(KeyCode.X);
        assertThat(onFxThread(model.sandbox()::sandbox)).isEqualTo(own);
        leaving = Dialogs.Leaving.STAY;
        robot.interact(window::quit);
        assertThat(timesAsked).hasValue(1);
    }

    @Test
    void aRuleChoosesStepByStepAndAClickAsksWhy() {
        robot.clickOn("#sandbox-rule").type(KeyCode.DOWN, KeyCode.ENTER);
        await(() -> shown().explanation() != null);
        settle();
        int cursor = model.playback().cursor().get();
        robot.clickOn("#steps-on");
        assertThat(model.walkthrough().step().get()).isEqualTo(1);
        robot.type(KeyCode.LEFT);
        assertThat(model.walkthrough().step().get()).isZero();
        robot.clickOn(place(3.7, 4.2));
        Explanation.Fate fate = shown().explanation().fates().get(3);
        assertThat(fate.survived()).as("the middle of the cluster").isFalse();
        assertThat(model.walkthrough().step().get()).isEqualTo(fate.step());
        assertThat(model.playback().cursor().get()).isEqualTo(cursor);
    }
}
