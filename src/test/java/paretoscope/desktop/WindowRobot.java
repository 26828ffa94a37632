package paretoscope.desktop;

import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.robot.MouseRobot;
import org.testfx.service.query.PointQuery;
import org.testfx.util.WaitForAsyncUtils;

/** TestFX's robot without the pauses that make it miss a moving control and write slowly. */
final class WindowRobot extends FxRobot {
    /** Aims and clicks in one turn of the JavaFX thread, since a sheet may be laid out anew at any moment. */
    @Override
    public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        MouseRobot mouse = robotContext().getMouseRobot();
        return moveTo(target, motion).interact(() -> {
            mouse.moveNoWait(target.query());
            mouse.pressNoWait(buttons);
            mouse.releaseNoWait(buttons);
        });
    }

    /** Each character follows as soon as the last has been handled. */
    @Override
    public FxRobot write(String text) {
        Scene scene = window(Window::isFocused).getScene();
        for (int i = 0; i < text.length(); i++) {
            robotContext().getBaseRobot().typeKeyboard(scene, KeyCode.UNDEFINED, text.substring(i, i + 1));
            WaitForAsyncUtils.waitForFxEvents(1);
        }
        return interrupt();
    }
}
