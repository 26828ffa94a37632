package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Preset;
import paretoscope.problem.external.Consent;

class LessonWindowTest extends WindowTest {

    @Test
    void aLessonOpensFromTheGalleryAndAClickerPresentsIt() {
        openLesson("vsd-collapse");
        assertThat(textOf("#narration"))
                .isEqualTo(model.preset().scenes().get(0).caption());
        robot.clickOn("#present");
        assertThat(robot.lookup(".sidebar").query().isVisible()).isFalse();
        robot.type(KeyCode.PAGE_DOWN);
        await(() -> !model.lesson().playing().get());
        int scene = model.lesson().index().get();
        robot.type(KeyCode.SPACE);
        assertThat(model.lesson().index().get()).isEqualTo(scene + 1);
        robot.type(KeyCode.PAGE_UP);
        assertThat(model.lesson().index().get()).isEqualTo(scene);
        robot.type(KeyCode.ESCAPE);
        await(() -> robot.lookup(".sidebar").query().isVisible());
    }

    @Test
    void theCaptionAppearsEvenAfterACollection() {
        System.gc();
        robot.clickOn("#play-lesson");
        assertThat(textOf("#narration"))
                .isEqualTo(model.preset().scenes().get(0).caption());
    }

    @Test
    void aStudentsChangeLastsOnlyAsLongAsItsScene() {
        Preset written = model.preset();
        robot.interact(() -> model.lesson().show(written.scenes().size() - 1));
        enter(".lesson-bar #initial-radius", "0");
        assertThat(model.preset().runs().get(0).settings()).containsEntry("initial-radius", 0.0);
        robot.clickOn("#scene-back");
        assertThat(model.preset()).isEqualTo(written);
        assertThat(model.setup().branches()).isEmpty();
    }

    @Test
    void aLessonIsMadeReorderedPreviewedAndSaved() {
        robot.interact(() -> model.workspace().open(Runs.preset("dtlz2", 3, 10, 40, Runs.spec("nsga2"))));
        settleAt(30);
        robot.clickOn("Scenes").clickOn("#add-scene").write("<b> & x");
        enter("#scene-seconds", "0,5");
        robot.clickOn("#scene-camera").clickOn("Orbit the cube").clickOn("#explain");
        settle();
        robot.clickOn("#add-scene").write("Why");
        enter("#scene-seconds", "0.5");
        robot.clickOn("#storyboard-menu").clickOn("Move earlier").clickOn("#preview-scene");
        await(() ->
                model.lesson().index().get() == 1 && !model.lesson().playing().get());
        assertThat(model.playback().cursor().get()).isEqualTo(30);
        assertThat(model.plots().viewpoint().get().camera().azimuth()).isEqualTo(102);
        chosenFile = folder.resolve("lesson.toml");
        robot.clickOn("#save-lesson");
        await(() -> stage.getTitle().startsWith("lesson.toml"));
        List<paretoscope.preset.Scene> saved =
                PresetReader.read(Runs.CATALOGUE, chosenFile, Consent.REFUSING).scenes();
        assertThat(saved)
                .isEqualTo(model.preset().scenes())
                .extracting(scene -> scene.caption())
                .containsExactly("Why", "<b> & x");
        assertThat(saved.get(1).action()).isEqualTo(new paretoscope.preset.Scene.Play(0, 30));
    }

    @Test
    void aNewLessonIsWrittenByKeyboardAndKnowsItsLength() {
        settleAt(30);
        robot.clickOn("Scenes")
                .clickOn("#new-lesson")
                .write("Mine")
                .type(KeyCode.TAB)
                .write("About it");
        robot.type(KeyCode.TAB, KeyCode.SPACE).write("First").type(KeyCode.TAB);
        robot.write("297").type(KeyCode.ENTER);
        assertThat(List.of(model.preset().title(), model.preset().description()))
                .containsExactly("Mine", "About it");
        assertThat(model.preset().scenes()).extracting(scene -> scene.caption()).containsExactly("First");
        assertThat(textOf("#lesson-length")).startsWith("1 scene, 5:00");
        robot.clickOn("#clip-1").type(KeyCode.DELETE);
        assertThat(model.preset().scenes()).isEmpty();
    }

    @Test
    void anEditIsRemovedFromTheMenuBesideTheTimeline() {
        settleAt(30);
        enter("#initial-radius", "0");
        robot.clickOn("#bookmarks").clickOn("Remove the edit VSD-MOEA: initial-radius 0");
        assertThat(model.preset().runs().get(0).edits()).isEmpty();
    }

    @Test
    void aSaveIsPrecededByACopyForRecoveryWhichGoesAfterwards() {
        settleAt(30);
        chosenFile = folder.resolve("work.pscope");
        robot.interact(() -> window.files().save(() -> {}));
        await(() -> Files.exists(chosenFile) && recoveryFolder().toFile().list().length == 0);
        // Nothing was unsaved, so only the save can have made the folder.
        assertThat(recoveryFolder()).isEmptyDirectory();
    }

    @Test
    void aBookmarkWithNoRoomForItsNameShowsOnlyItsSign() {
        robot.interact(() -> List.of(0, 300).forEach(at -> model.bookmarks().set(at, "Mine")));
        settleAt(10);
        assertThat(robot.lookup(".bookmark").queryAllAs(Label.class).stream()
                        .map(Label::getWidth)
                        .sorted())
                .satisfiesExactly(
                        last -> assertThat(last).isEqualTo(11),
                        first -> assertThat(first).isGreaterThan(25));
    }

    @Test
    void aRecordingShowsItsProgressAndCanBeCancelled() {
        settleAt(10);
        chosenFile = folder.resolve("clip.gif");
        robot.clickOn("#record").clickOn("#record-start");
        awaitText("#record-status", "frame");
        leaving = Dialogs.Leaving.STAY;
        robot.interact(window::quit);
        assertThat(timesAsked).hasValue(1);
        assertThat(stage.isShowing()).isTrue();
        robot.clickOn("#record-cancel");
        await(() -> robot.lookup("#toast").queryLabeled().getText().startsWith("Nothing was recorded"));
        assertThat(folder).isEmptyDirectory();
        robot.clickOn("#record");
        choose("#record-length", "2 seconds");
        choose("#record-size", "800 × 450");
        choose("#record-fps", "10");
        robot.clickOn("#record-start");
        await(() -> robot.lookup("#toast").queryLabeled().getText().equals("Saved clip.gif"));
        assertThat(isShown("#record-status")).isFalse();
        assertThat(chosenFile).isNotEmptyFile();
    }

    @Test
    void figuresAndTablesAreExportedAndAPictureCopied() throws IOException {
        settleAt(10);
        chosenFile = folder.resolve("figure.svg");
        robot.clickOn("_File").clickOn("Export a figure…");
        choose("#figure-format", "SVG");
        choose("#figure-views", "Variable space");
        robot.clickOn("#figure-export");
        await(() -> Files.exists(chosenFile));
        assertThat(chosenFile).content().contains("<svg");
        chosenFile = folder.resolve("population.csv");
        robot.clickOn("_File").clickOn("Export this generation as CSV…");
        await(() -> Files.exists(chosenFile));
        assertThat(Files.readAllLines(chosenFile)).hasSize(61);
        robot.clickOn("_File").clickOn("Copy as a picture");
        await(() -> Clipboard.getSystemClipboard().hasImage());
    }
}
