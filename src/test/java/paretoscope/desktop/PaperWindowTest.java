package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaperWindowTest extends WindowTest {
    @Test
    void aPapersFieldsUnfoldAndRefuseInPlace() throws IOException {
        settleAt(10);
        robot.interact(
                () -> List.of(2, 9).forEach(generation -> model.bookmarks().set(generation, "a")));
        chosenFile = folder.resolve("strip.svg");
        robot.clickOn("_File").clickOn("Export a figure…");
        assertThat(robot.lookup("#figure-paper-theme").query().getParent().isVisible())
                .isFalse();
        choose("#figure-format", "SVG");
        choose("#figure-views", "Objective space");
        choose("#figure-size", "Two columns of a paper");
        awaitNode("#figure-f2-to");
        press("#figure-bookmarks");
        setText("#figure-f2-to", "-50");
        press("#figure-export");
        awaitText("#figure-limits-error", "give both ends");
        assertThat(chosenFile).doesNotExist();
        setText("#figure-f2-to", "700");
        press("#figure-export");
        await(() -> Files.exists(chosenFile));
        assertThat(chosenFile).content().contains("width=\"174mm\"", ">generation 2<", ">generation 9<", ">600<");
    }

    @Test
    void designsGoOutAsLatexAndBandsAsCsv() throws IOException {
        Path preset = Files.writeString(folder.resolve("p.toml"), """
                population = 8
                generations = 4
                ensemble = 3
                run = [{ algorithm = "nsga2" }]
                problem = { id = "zdt2" }
                """);
        robot.interact(() -> opener.open(preset));
        await(() -> model.setup().problem().name().equals("ZDT2"));
        settleAt(4);
        chosenFile = folder.resolve("bands.csv");
        robot.clickOn("_File").clickOn("Export branches or bands as CSV…");
        press("#comparison-export");
        await(() -> Files.exists(chosenFile));
        assertThat(chosenFile).content().contains("NSGA-II,igd-plus,4,40,3,");
        robot.interact(() -> model.plots().changeShortlist(list -> list.turnedOn(2)));
        settle();
        chosenFile = folder.resolve("designs.tex");
        robot.clickOn("#export-formats").clickOn("As a LaTeX table…");
        await(() -> Files.exists(chosenFile));
        assertThat(chosenFile).content().contains("\\toprule", "$8$ & ");
    }
}
