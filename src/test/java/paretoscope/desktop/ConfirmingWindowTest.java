package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** The window says briefly that something is done, and its sheets start as they were left. */
class ConfirmingWindowTest extends WindowTest {
    private final List<String> toasts = new CopyOnWriteArrayList<>();

    /** A toast is gone again soon, so each is noted as it comes. */
    private void watchToasts() {
        robot.interact(() -> {
            Labeled toast = robot.lookup("#toast").queryLabeled();
            toast.visibleProperty().subscribe(visible -> {
                if (visible) {
                    toasts.add(toast.getText());
                }
            });
        });
    }

    private void expectToast(String item, String file, String words) {
        chosenFile = folder.resolve(file);
        robot.clickOn("_File").clickOn(item);
        await(() -> toasts.contains(words));
    }

    @Test
    void everySaveExportAndCopyIsConfirmedAndTheWordsGoByThemselves() {
        settleAt(5);
        watchToasts();
        expectToast("Save workspace as…", "a.pscope", "Saved a.pscope");
        expectToast("Save preset…", "b.toml", "Saved b.toml");
        expectToast("Export this generation as CSV…", "c.csv", "Saved c.csv");
        expectToast("Export the series as CSV…", "d.csv", "Saved d.csv");
        expectToast("Copy as a picture", "", "Copied the picture");
        await(() -> !robot.lookup("#toast").query().isVisible());
    }

    @Test
    void aFailedExportIsNotConfirmed() throws IOException {
        settleAt(5);
        watchToasts();
        chosenFile = Files.createFile(folder.resolve("file")).resolve("under-a-file.csv");
        robot.clickOn("_File").clickOn("Export the series as CSV…");
        await(() -> !messages.isEmpty());
        messages.clear();
        assertThat(toasts).isEmpty();
    }

    @Test
    void anAudienceSeesNoConfirmationAndThePresenterSeesItAfterwards() {
        robot.interact(() -> {
            window.confirmations().say("Saved before");
            model.lesson().present();
        });
        assertThat(isShown("#toast")).isFalse();
        watchToasts();
        robot.interact(() -> window.confirmations().say("Saved meanwhile"));
        assertThat(toasts).isEmpty();
        robot.type(KeyCode.ESCAPE);
        await(() -> toasts.equals(List.of("Saved meanwhile")));
    }

    private String valueOf(String box) {
        return onFxThread(() -> robot.lookup(box).queryComboBox().getValue().toString());
    }

    @Test
    void aFiguresChoicesAreRememberedButTheUsualThemeFollowsTheWindow() {
        settleAt(5);
        robot.clickOn("_File").clickOn("Export a figure…");
        choose("#figure-format", "SVG");
        choose("#figure-views", "Variable space");
        choose("#figure-theme", "print");
        choose("#figure-theme", "light");
        robot.type(KeyCode.ESCAPE).clickOn("#theme").clickOn("_File").clickOn("Export a figure…");
        assertThat(List.of(valueOf("#figure-format"), valueOf("#figure-views"), valueOf("#figure-theme")))
                .containsExactly("SVG", "Variable space", "dark");
        await(() -> settingsFile()
                .read()
                .choices()
                .equals(Map.of("figure-format", "SVG", "figure-views", "Variable space")));
    }

    @Test
    void aRecordingsSubjectIsRememberedUntilAnotherIsOnScreen() {
        settleAt(5);
        robot.clickOn("#record");
        robot.interact(() ->
                robot.lookup("#record-what").queryComboBox().getSelectionModel().select(2));
        choose("#record-fps", "10");
        robot.type(KeyCode.ESCAPE);
        settleAt(7);
        robot.clickOn("#record");
        assertThat(valueOf("#record-what")).startsWith("From the start to generation 7");

        robot.type(KeyCode.ESCAPE).clickOn("#explain");
        settle();
        robot.clickOn("#record");
        assertThat(valueOf("#record-what")).startsWith("The explanation");
        assertThat(valueOf("#record-fps")).isEqualTo("10");
    }

    private void preview(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        robot.interact(() -> opener.open(file));
        awaitNode("#column-3");
    }

    @Test
    void columnsAreRememberedForFilesWithTheSameHeadings() throws IOException {
        preview("first.csv", "a,b,c\n1,2,3\n2,1,4\n");
        chooseOption("#column-3", "Ignore");
        robot.type(KeyCode.ESCAPE);
        preview("second.csv", "a,b,c\n5,6,7\n6,5,8\n");
        assertThat(valueOf("#column-3")).isEqualTo("Ignore");
        robot.type(KeyCode.ESCAPE);
        preview("other.csv", "a,b,d\n5,6,7\n6,5,8\n");
        assertThat(valueOf("#column-3")).isNotEqualTo("Ignore");
    }
}
