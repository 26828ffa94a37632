package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.CountedProgram;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Media;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;
import paretoscope.preset.Voice;
import paretoscope.sound.Signals;

class StoryboardWindowTest extends WindowTest {
    private static Scene scene(String caption) {
        return Scene.of(new Scene.Play(0, 10), 8, 0).withCaption(caption).withViews(List.of(ViewId.FRONT));
    }

    private void edit(Preset lesson) {
        robot.interact(() -> model.workspace().open(lesson));
        settleAt(2);
        robot.clickOn("Scenes");
        awaitNode(".clip");
    }

    private void edit(List<Scene> scenes) {
        edit(Runs.preset("zdt1", 2, 8, 10, Runs.spec("nsga2")).withScenes(scenes));
    }

    private List<Scene> scenes() {
        return onFxThread(() -> model.scenes().scenes());
    }

    private Bounds boundsOf(String query) {
        return onFxThread(() -> {
            Node node = robot.lookup(query).query();
            return node.localToScreen(node.getLayoutBounds());
        });
    }

    private Point2D in(int clip, double share) {
        Bounds bounds = boundsOf("#clip-" + clip);
        return new Point2D(bounds.getMinX() + share * bounds.getWidth(), bounds.getCenterY());
    }

    private Image imageIn(String query) {
        return robot.lookup(query)
                .lookup(".image-view")
                .queryAs(ImageView.class)
                .getImage();
    }

    @Test
    void dragsReorderStretchAndScrubAndEscCancelsThem() throws IOException {
        Media take = new Media(Signals.write(folder.resolve("take.wav"), 9.47, Signals.tone(0.3)));
        List<Scene> written = List.of(scene("a").withVoice(new Voice(take, "")), scene("b"), scene("c"));
        edit(written);
        robot.drag(in(1, 0.5)).moveTo(in(3, 0.8));
        assertThat(isShown("#drop-mark")).isTrue();
        robot.type(KeyCode.ESCAPE).drop();
        assertThat(scenes()).isEqualTo(written);
        assertThat(model.lesson().index().get()).isZero();

        robot.drag(in(1, 0.5)).dropTo(in(3, 0.8));
        assertThat(scenes()).map(Scene::caption).containsExactly("b", "c", "a");
        fire("Undo");
        assertThat(scenes()).isEqualTo(written);

        robot.clickOn(in(1, 0.5));
        await(() -> robot.lookup("#scenes").query().getAccessibleText().contains("cut short"));
        assertThat(isShown("#clip-1 .clip-cut")).isTrue();
        robot.drag(in(1, 1)).dropTo(in(1, 9.4 / 8));
        assertThat(scenes().get(0).seconds()).isEqualTo(9.47);
        assertThat(isShown("#clip-1 .clip-cut")).isFalse();

        robot.drag(in(1, 0.5).subtract(0, 47)).dropTo(in(3, 0.25).subtract(0, 47));
        assertThat(model.lesson().index().get()).isEqualTo(2);
        assertThat(model.lesson().seconds().get()).isCloseTo(2, within(0.15));
        assertThat(textOf("#film-time")).isEqualTo("0:22");
        fire("Undo");
        assertThat(scenes()).isEqualTo(written);
        assertThat(model.editor().canUndo()).isFalse();
    }

    @Test
    void aLongFilmIsCutByKeyboardAndScrollsUnderADrag() {
        edit(IntStream.range(0, 40).mapToObj(i -> scene("s" + i)).toList());
        robot.clickOn("#clip-40").type(KeyCode.HOME, KeyCode.RIGHT);
        robot.push(KeyCode.SHORTCUT, KeyCode.LEFT).push(KeyCode.SHIFT, KeyCode.UP);
        assertThat(robot.lookup("#scenes").query().getAccessibleText()).isEqualTo("Scene 1 of 40, 8.5 seconds. s1");
        assertThat(robot.lookup(".clip").queryAll()).hasSizeLessThan(20);

        Bounds track = boundsOf("#scenes");
        robot.drag(in(1, 0.5)).moveTo(track.getMaxX() + 40, track.getCenterY());
        await(() ->
                robot.lookup("#storyboard-scroll").query() instanceof ScrollBar bar && bar.getValue() == bar.getMax());
        robot.drop();
        assertThat(scenes().get(39).caption()).isEqualTo("s1");
    }

    @Test
    void theShapeGoesToTheThumbnailsThePreviewAndTheRecordDialog() {
        edit(List.of(scene("a")));
        await(() -> imageIn("#clip-1") != null);
        assertThat(imageIn("#clip-1").getWidth() / imageIn("#clip-1").getHeight())
                .isCloseTo(16.0 / 9, within(0.02));
        robot.clickOn("#storyboard-menu").clickOn("Frame shape").moveTo("Wide (16:9)");
        robot.clickOn("Square (1:1)");
        await(() -> imageIn("#clip-1") != null
                && imageIn("#clip-1").getWidth() == imageIn("#clip-1").getHeight());

        robot.clickOn("#clip-1").push(KeyCode.SHORTCUT, KeyCode.F);
        await(() -> imageIn("#film-preview") != null);
        Image first = imageIn("#film-preview");
        assertThat(first.getWidth()).isEqualTo(first.getHeight()).isGreaterThan(300);
        robot.push(KeyCode.SHIFT, KeyCode.RIGHT);
        await(() -> !first.equals(imageIn("#film-preview")));
        robot.type(KeyCode.ESCAPE);
        assertThat(isShown("#film-preview")).isFalse();
        assertThat(model.lesson().scene()).isPresent();

        robot.clickOn("#record");
        assertThat(robot.lookup("#record-size").<String>queryComboBox().getValue())
                .isEqualTo("1080 × 1080, square");
        await(() -> "square".equals(settingsFile().read().choices().get("frame-shape")));
    }

    @Test
    void aProgramIsNeverCalledForAThumbnail() throws IOException, InterruptedException {
        CountedProgram program = CountedProgram.in(folder);
        Files.writeString(program.preset(), Files.readString(program.preset()) + """
                [[scene]]
                generations = [0, 5]
                [[scene]]
                generations = [0, 2]
                edits = [{ generation = 1, crossover-probability = 0.1 }]
                [[scene]]
                generations = [0, 2]
                """);
        Preset lesson = PresetReader.read(Runs.CATALOGUE, program.preset(), action -> true);
        robot.interact(() -> {
            model.workspace().open(lesson);
            model.playback().pauseAt(2);
        });
        await(() -> shown().order().exploration().setup().preset().population() == 8);
        settle();
        assertThat(program.takeCalls()).isNotEmpty();
        robot.clickOn("Scenes");
        // They are drawn in order, so the first two have had their turn.
        await(() -> robot.lookup("#clip-3").tryQuery().isPresent() && imageIn("#clip-3") != null);
        assertThat(imageIn("#clip-1")).isNull();
        assertThat(imageIn("#clip-2")).isNull();
        assertThat(program.takeCalls()).isEmpty();
    }
}
