package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import paretoscope.ExampleJar;
import paretoscope.catalogue.BuiltIn;
import paretoscope.core.Catalogue;

class PublishWindowTest extends WindowTest {
    private static final String ITEM = "Publish as a web page…";

    @Override
    Catalogue catalogue() {
        return BuiltIn.catalogue();
    }

    private String notes() {
        fire(ITEM);
        awaitNode("#publish-start");
        return textOf("#publish-notes .label");
    }

    @Test
    void theSheetSaysWhatThePageWillLackAndTheWorkCanBeCancelled() throws IOException {
        assertThat(notes()).contains("it will lack nothing");
        chosenFile = folder.resolve("lesson.html");
        robot.clickOn("#publish-start");
        await(() -> robot.lookup("#toast").queryLabeled().getText().equals("Saved lesson.html"));
        assertThat(Files.readString(chosenFile))
                .contains("<title>" + model.preset().title());
        assertThat(isShown("#publish-status")).isFalse();

        ExampleJar.buildIn(folder);
        consenting = true;
        Path endless = Files.writeString(
                folder.resolve("long.toml"),
                Files.readString(folder.resolve("gears.toml")).replace("generations = 100", "generations = 1000000"));
        robot.interact(() -> opener.open(endless));
        await(() -> model.preset().title().contains("plug-in"));
        assertThat(notes()).contains("cannot run the plug-in", "will lack sliders");
        chosenFile = folder.resolve("gears.html");
        robot.clickOn("#publish-start");
        awaitText("#publish-status", "generation");
        robot.clickOn("#publish-cancel");
        await(() -> robot.lookup("#toast").queryLabeled().getText().startsWith("Nothing was published"));
        assertThat(chosenFile).doesNotExist();
    }
}
