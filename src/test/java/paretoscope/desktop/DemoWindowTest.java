package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.film.story.Shot;
import paretoscope.preset.Annotation;
import paretoscope.preset.Place;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;
import paretoscope.sound.Signals;
import paretoscope.sound.Sound;
import paretoscope.sound.StandInDevice;
import paretoscope.sound.StandInLine;
import paretoscope.view.draw.Theme;

class DemoWindowTest extends WindowTest {
    @AfterEach
    void unplug() {
        StandInDevice.unplug();
    }

    private void toggleDemo() {
        robot.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    }

    @Test
    void aDemoOutlivesQuittingAndReplaysWithItsPointer() {
        StandInLine microphone = new StandInLine(Signals.bursts(0.3, 1, 3), 4);
        StandInDevice.plugIn(microphone, StandInLine.speakers());
        settleAt(3);
        List<Scene> before = onFxThread(() -> model.preset().scenes());
        toggleDemo();
        robot.clickOn("#demo-discard");
        assertThat(onFxThread(() -> model.preset().scenes())).isEqualTo(before);

        toggleDemo();
        awaitText("#demo-status", "Recording");
        robot.clickOn("#view-front");
        settleAt(9);
        await(microphone::isDry);
        leaving = Dialogs.Leaving.STAY;
        robot.interact(window::quit);
        await(() -> timesAsked.get() == 1);

        List<Scene> after = onFxThread(() -> model.preset().scenes());
        assertThat(after).filteredOn(scene -> scene.demo() == null).isEqualTo(before);
        int index = onFxThread(() -> model.scenes().chosen().get());
        Scene scene = after.get(index);
        assertThat(Sound.of(scene.voice().audio().file()).seconds()).isGreaterThanOrEqualTo(4);
        assertThat(scene.demo().clicks()).hasSize(1);
        assertThat(Shot.of(scene, 0, 1).generation()).isEqualTo(3);
        assertThat(Shot.of(scene, scene.seconds(), 1).generation()).isEqualTo(9);

        robot.interact(() -> model.lesson().seek(index, scene.demo().clicks().get(0) + 0.05));
        await(() -> inkOver("#view-front") > 20);
        assertThat(onFxThread(() -> inkOver("#view-indicators"))).isZero();
    }

    /** The pointer moves with its data, whose axes may have been easing, so it is looked for in the whole view. */
    private long inkOver(String view) {
        Bounds place = robot.lookup(view).query().getBoundsInParent();
        int width = (int) place.getWidth();
        return robot.lookup("#demo-overlay")
                .tryQueryAs(ImageView.class)
                .map(ImageView::getImage)
                .map(Image::getPixelReader)
                .map(pixels -> IntStream.range(0, width * (int) (place.getHeight() - 1))
                        .filter(i ->
                                pixels.getArgb((int) place.getMinX() + i % width, (int) place.getMinY() + i / width)
                                        == Theme.LIGHT.ink().argb())
                        .count())
                .orElse(0L);
    }

    @Test
    void aDemoStopsAtALimitAndIsKept() {
        settleAt(3);
        toggleDemo();
        awaitText("#demo-status", "Recording");
        Annotation stroke = Annotation.of(
                Annotation.Kind.STROKE,
                List.of(new Place.InView(ViewId.FRONT, 0, 0), new Place.InView(ViewId.FRONT, 1, 1)));
        robot.interact(() -> model.plots().pointing().strokes().set(Collections.nCopies(Annotation.MOST, stroke)));
        awaitNode("#demo-notice-status");

        assertThat(textOf("#demo-notice-status")).contains("100 strokes", "kept");
        assertThat(onFxThread(() -> model.scenes().scene().orElseThrow().annotations()))
                .hasSize(Annotation.MOST);
    }
}
