package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.desktop.tour.TourStep;

class TourWindowTest extends WindowTest {
    private Bounds placeOf(String query) {
        Node node = stage.getScene().lookup(query);
        return node.localToScene(node.getLayoutBounds());
    }

    private void assertNotOfferedAtTheNextStart() {
        assertThat(isShown("#tour-offer")).isFalse();
        closeWindow();
        openWindow();
        assertThat(stage.getScene().lookup("#tour-offer")).isNull();
    }

    @Test
    void everyStepRingsItsControlAndLeavesItUncovered() {
        settleAt(10);
        robot.clickOn("#tour-start");
        for (TourStep step : TourStep.ALL) {
            assertThat(textOf("#tour-title")).isEqualTo(step.title());
            await(() -> {
                Bounds target = placeOf(step.target());
                return placeOf("#tour-ring").contains(target.getCenterX(), target.getCenterY())
                        && !placeOf("#tour").intersects(target)
                        && placeOf("#main-root").contains(placeOf("#tour"));
            });
            robot.type(KeyCode.ENTER);
        }
        assertThat(isShown("#tour")).isFalse();
        assertNotOfferedAtTheNextStart();
    }

    @Test
    void escDismissesTheOfferForGoodUnlessItLeavesALesson() {
        robot.clickOn("#play-lesson").type(KeyCode.ESCAPE);
        assertThat(model.lesson().scene()).isEmpty();
        assertThat(isShown("#tour-offer")).isTrue();
        robot.type(KeyCode.ESCAPE);
        assertNotOfferedAtTheNextStart();
    }

    @Test
    void theHelpMenuStartsItAndEscOrAPresentationEndsIt() {
        robot.clickOn("#tour-decline").clickOn("_Help").clickOn("Tour of the window");
        assertThat(isShown("#tour")).isTrue();
        robot.type(KeyCode.ESCAPE);
        assertThat(isShown("#tour")).isFalse();

        robot.clickOn("_Help").clickOn("Tour of the window").type(KeyCode.F5);
        assertThat(model.lesson().presenting().get()).isTrue();
        assertThat(isShown("#tour")).isFalse();
    }

    @Test
    void aControlUnderAnotherTabIsBroughtOutAndOneThatIsAbsentIsPassedOver() {
        robot.interact(() -> model.workspace().open(Runs.preset("zdt1", 2, 12, 2, Runs.spec("nsga2"))));
        settleAt(2);
        robot.clickOn("#tour-decline").clickOn("Scenes").clickOn("_Help").clickOn("Tour of the window");
        for (TourStep step : TourStep.ALL) {
            if (!step.target().equals("#play-lesson")) {
                assertThat(textOf("#tour-title")).isEqualTo(step.title());
                await(() -> robot.lookup("#tour-ring").query().isVisible());
                assertThat(isShown(step.target())).as(step.target()).isTrue();
                robot.type(KeyCode.ENTER);
            }
        }
        assertThat(isShown("#tour")).isFalse();
    }
}
