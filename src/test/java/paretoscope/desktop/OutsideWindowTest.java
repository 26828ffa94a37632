package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.desktop.files.OpenFileEvents;
import paretoscope.desktop.files.Opener;
import paretoscope.preset.Setup;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** What reaches the window from the system, and what it says of a font that the system lacks. */
class OutsideWindowTest extends WindowTest {
    private Path workspace(String problem) {
        Path file = folder.resolve(problem + ".pscope");
        WorkspaceFile.write(Workspace.start(Setup.of(Runs.preset(problem, 2, 8, 2, Runs.spec("nsga2")))), file);
        return file;
    }

    private static void doubleClick(Path file) {
        Application system = Application.GetApplication();
        system.getEventHandler().handleOpenFilesAction(system, 0, new String[] {"paretoscope.jar", file.toString()});
    }

    @Test
    void aWorkspaceThatMacOsSendsIsOpenedEvenIfItComesBeforeTheControls() {
        Path first = workspace("zdt2");
        Path second = workspace("zdt3");
        Application.EventHandler toolkit =
                onFxThread(() -> Application.GetApplication().getEventHandler());
        try {
            CompletableFuture<Opener> ready = new CompletableFuture<>();
            robot.interact(() -> {
                OpenFileEvents.sendTo(ready, null);
                doubleClick(first);
            });
            robot.interact(() -> ready.complete(opener));
            await(() -> first.equals(window.files().file().get()));
            robot.interact(() -> doubleClick(second));
            await(() -> second.equals(window.files().file().get()));
            assertThat(onFxThread(() -> model.setup().problem().name())).isEqualTo("ZDT3");

            robot.interact(() ->
                    Application.GetApplication().getEventHandler().handleQuitAction(Application.GetApplication(), 0));
            await(() -> !stage.isShowing());
        } finally {
            robot.interact(() -> Application.GetApplication().setEventHandler(toolkit));
        }
    }

    @Test
    void aCharacterThatNoFontHasIsNamedAfterARecordingAndAnExport() throws IOException {
        Path preset = Files.writeString(
                folder.resolve("odd.toml"),
                "title = 'Odd \uFDD0'\ngenerations = 2\n[problem]\nid = 'zdt1'\n[[run]]\nalgorithm = 'nsga2'\n[[scene]]\nseconds = 0.5\n");
        robot.interact(() -> opener.open(preset));
        await(() -> model.preset().title().startsWith("Odd"));

        chosenFile = folder.resolve("figure.png");
        robot.clickOn("_File").clickOn("Export a figure…").clickOn("#figure-export");
        await(() -> !messages.isEmpty());
        assertThat(messages).singleElement().asString().contains("No font", "U+FDD0");
        assertThat(chosenFile).isNotEmptyFile();
        messages.clear();

        chosenFile = folder.resolve("clip.gif");
        robot.clickOn("#record");
        robot.interact(() -> robot.lookup("#record-length")
                .queryComboBox()
                .getSelectionModel()
                .select(1));
        robot.clickOn("#record-start");
        await(() -> robot.lookup("#toast").queryLabeled().getText().equals("Saved clip.gif"));
        assertThat(textOf("#record-status")).contains("No font", "U+FDD0");
    }
}
