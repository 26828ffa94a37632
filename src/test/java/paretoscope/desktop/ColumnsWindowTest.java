package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import paretoscope.desktop.files.ColumnUse;
import paretoscope.files.front.PointSets;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;

/** The preview of a front file shows each column's role, and lets it be changed. */
class ColumnsWindowTest extends WindowTest {
    private static final Path TABLES = Path.of("src/test/resources/tables").toAbsolutePath();

    private List<ColumnUse> preview(Path file, int columns) {
        robot.interact(() -> opener.open(file));
        awaitNode("#column-" + columns);
        return onFxThread(() -> IntStream.rangeClosed(1, columns)
                .mapToObj(column -> robot.lookup("#column-" + column)
                        .<ColumnUse>queryComboBox()
                        .getValue())
                .toList());
    }

    private FrontFile use(String button) {
        robot.clickOn(button);
        await(() -> !model.preset().layout().overlays().isEmpty());
        return onFxThread(() -> model.preset().layout().overlays().get(0));
    }

    @Test
    void declaredRolesAreShownAndCanBeOverruled() {
        assertThat(preview(TABLES.resolve("declared-maximum.result"), 4))
                .containsExactly(ColumnUse.VARIABLE, ColumnUse.MINIMISE, ColumnUse.MAXIMISE, ColumnUse.CONSTRAINT);
        choose("#column-3", ColumnUse.MINIMISE);
        choose("#column-4", ColumnUse.AT_LEAST_ZERO);
        assertThat(use("#front-view").parts().get(0).shown().objectiveRows())
                .isDeepEqualTo(new double[][] {{3, 3}, {0, 4}});
    }

    @Test
    void anotherSheetOfAWorkbookIsChosen() {
        assertThat(preview(TABLES.resolve("book.xlsx"), 4))
                .containsExactly(ColumnUse.IGNORE, ColumnUse.MINIMISE, ColumnUse.MINIMISE, ColumnUse.CONSTRAINT);
        choose("#front-sheet", "Other");
        await(() -> robot.lookup("#column-3").tryQuery().isEmpty());
        assertThat(use("#front-overlay").parts().get(0).shown().objectiveRows()).isDeepEqualTo(new double[][] {{2, 2}});
    }

    @Test
    void aPresetsFrontsHaveTheirNotesShownAndItsExportsReadBack() throws IOException {
        Files.copy(TABLES.resolve("cv.csv"), folder.resolve("cv.csv"));
        Path preset = Files.writeString(
                folder.resolve("p.toml"),
                Files.readString(TABLES.resolve("own.toml")) + "\n[[overlay]]\nfile = 'cv.csv'\n");
        robot.interact(() -> opener.open(preset));
        await(() -> model.setup().problem().name().equals("f"));
        settleAt(50);
        assertThat(textOf("#front-status")).contains("cv.csv: 1 infeasible row left out");
        chosenFile = folder.resolve("designs.csv");
        robot.clickOn("#choose");
        settle();
        robot.clickOn("#export-designs");
        await(() -> Files.exists(folder.resolve("designs.csv-metadata.json")));
        PointSets.Contents designs = PointSets.read(chosenFile, ColumnChoice.AUTOMATIC, null, share -> {});
        assertThat(designs.terms().objectives()).containsExactly("cost", "load");
        assertThat(designs.terms().maximised()).isEqualTo(Set.of(1));
        assertThat(designs.union()).hasNumberOfRows(22);
    }
}
