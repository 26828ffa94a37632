package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;

/** Another tool's log, from its preview to a lesson, and while it is being written. */
class LogWindowTest extends WindowTest {
    private static String frame(int generation) {
        return IntStream.range(0, 10)
                .mapToObj(i -> generation + "," + i / 10.0 + "," + (1 - i / 10.0 + 1.0 / generation) + "\n")
                .collect(Collectors.joining());
    }

    private Path preview() throws IOException {
        Path file =
                Files.writeString(folder.resolve("theirs.csv"), "generation,f1,f2\n" + frame(1) + frame(2) + frame(3));
        robot.interact(() -> opener.open(file));
        awaitNode("#log-play");
        return file;
    }

    private void view() {
        robot.clickOn("#front-view");
        await(() -> !model.setup().hasRuns());
    }

    @Test
    void aGenerationColumnIsOfferedAndTheLogPlaysMakesASceneAndGetsARunBesideIt() throws IOException {
        preview();
        view();
        settleAt(1);
        assertThat(textOf("#caption")).contains("generation 2: 10 of the 10 points");
        assertThat(picture(ViewId.INDICATORS).picks().plots()).hasSize(1);
        assertThat(robot.lookup("#explain").query().isDisabled()).isTrue();
        assertThat(isShown("#log-limits")).isTrue();
        robot.clickOn("Scenes").clickOn("#add-scene").clickOn("#preview-scene");
        await(() -> model.lesson().scene().isPresent());
        robot.interact(model.lesson()::leave);
        Preset saved = PresetReader.parse(Runs.CATALOGUE, PresetWriter.text(onFxThread(model::preset)), "saved");
        assertThat(saved.scenes()).extracting(Scene::action).containsExactly(new Scene.Play(0, 1));

        robot.clickOn(robot.lookup(".tab-label").lookup("Set-up").<Node>query());
        chooseProblem("zdt1");
        await(() -> model.setup().hasRuns());
        settleAt(2);
        assertThat(onFxThread(() -> List.of(
                        model.preset().population(),
                        model.setup().generations(),
                        model.preset().scenes().size())))
                .containsExactly(10, 2, 1);
        assertThat(robot.lookup("#explain").query().isDisabled()).isFalse();
    }

    @Test
    void theOfferCanBeDeclined() throws IOException {
        preview();
        robot.clickOn("#log-play");
        view();
        assertThat(onFxThread(() -> model.setup().isPlayable())).isFalse();
    }

    @Test
    void aFollowedLogGrowsUnderACursorAtItsEndAndLeavesAnyOtherAlone() throws IOException {
        Path file = preview();
        robot.clickOn("#log-follow");
        view();
        settleAt(2);
        Files.writeString(file, frame(4) + frame(5).substring(0, 40), StandardOpenOption.APPEND);
        await(() -> shown().caption().contains("generation 4"));
        assertThat(onFxThread(() -> model.setup().generations())).isEqualTo(3);
        settleAt(1);
        Files.writeString(file, frame(5).substring(40), StandardOpenOption.APPEND);
        await(() -> model.setup().generations() == 4);
        assertThat(onFxThread(() -> List.of(
                        model.playback().cursor().get(),
                        model.editor().unsaved().get(),
                        model.editor().canUndo())))
                .containsExactly(1, false, false);

        Files.delete(file);
        awaitText("#front-status", "stays as it was last read");
        Files.writeString(file, "generation,f1,f2\n" + frame(1));
        await(() -> model.setup().generations() == 0);
        robot.clickOn("#follow-0");
        assertThat(onFxThread(() ->
                        model.preset().layout().overlays().get(0).choice().log().isFollowed()))
                .isFalse();
    }
}
