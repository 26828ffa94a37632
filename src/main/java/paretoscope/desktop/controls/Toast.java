package paretoscope.desktop.controls;

import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.AccessibleAttribute;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** Shows a confirmation for a moment, over the views. One that comes during a presentation waits for its end. */
public final class Toast extends Label {
    private static final Duration READING_TIME = Duration.seconds(4);

    public Toast(Confirmations confirmations, ObservableBooleanValue presenting) {
        setId("toast");
        setMouseTransparent(true);
        StackPane.setAlignment(this, Pos.TOP_CENTER);
        StackPane.setMargin(this, new Insets(48, 24, 0, 24));
        textProperty().bind(confirmations.news());
        PauseTransition timer = new PauseTransition(READING_TIME);
        timer.setOnFinished(event -> confirmations.clear());
        Runnable update = () -> {
            timer.stop();
            setVisible(!confirmations.news().get().isEmpty() && !presenting.get());
            if (isVisible()) {
                timer.playFromStart();
                notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
            }
        };
        confirmations.news().subscribe(news -> update.run());
        presenting.subscribe((before, now) -> {
            if (isVisible()) {
                confirmations.clear();
            } else {
                update.run();
            }
        });
    }
}
