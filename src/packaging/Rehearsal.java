package packaging;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.control.ButtonBase;
import javafx.stage.Window;
import paretoscope.cli.Main;

/** Opens the window and presses a newcomer's first buttons, while Java lists the classes for its class-data archive. */
public final class Rehearsal {
    private static final Queue<String> BUTTONS = new ArrayDeque<>(List.of(
            "#more-parameters",
            "#course-start",
            "#scene-leave",
            "#explain",
            "#problem",
            "#sheet-close",
            "#edit-problem"));

    private Rehearsal() {}

    public static void main(String[] args) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        pressSoon();
        // By name, so that the command line's classes are listed too.
        Main.main(new String[] {"bimodal"});
    }

    private static void pressSoon() {
        CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS).execute(() -> {
            pressSoon();
            if (!Window.getWindows().isEmpty()) {
                Platform.runLater(Rehearsal::press);
            }
        });
    }

    private static void press() {
        if (BUTTONS.isEmpty()) {
            Runtime.getRuntime().halt(0);
        } else if (Window.getWindows().get(0).getScene().lookup(BUTTONS.element()) instanceof ButtonBase button
                && button.isVisible()) {
            BUTTONS.remove();
            button.fire();
        }
    }
}
