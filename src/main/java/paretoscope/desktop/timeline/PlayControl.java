package paretoscope.desktop.timeline;

import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.model.Playback;

/** Play and pause for whatever moves the cursor: the scene in a lesson, and otherwise the run. */
public record PlayControl(Playback playback, LessonPlayer lesson) {
    /** Restart plays the run itself even in a lesson, and then that is what pauses. */
    public void toggle() {
        if (lesson.scene().isPresent() && !playback.playing().get()) {
            lesson.toggle();
        } else {
            playback.toggle();
        }
    }

    public Button button(String id, String meaning) {
        Button button = Controls.iconButton(id, Feather.PLAY, meaning, this::toggle);
        Runnable update = () -> button.setGraphic(
                new FontIcon(playback.playing().get() || lesson.playing().get() ? Feather.PAUSE : Feather.PLAY));
        playback.playing().subscribe(playing -> update.run());
        lesson.playing().subscribe(playing -> update.run());
        return button;
    }
}
