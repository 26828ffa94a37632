package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TableColumn;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.desktop.design.DesignTable;
import paretoscope.preset.ColumnFilter;
import paretoscope.preset.DesignFilters;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Images;

/** The table of designs' variables, named values and constraints, and filtering and colouring by them. */
class DesignColumnsWindowTest extends WindowTest {
    private DesignTable table() {
        return robot.lookup("#designs").queryAs(DesignTable.class);
    }

    private List<String> headings() {
        return onFxThread(
                () -> table().getColumns().stream().map(TableColumn::getText).toList());
    }

    private void choose(int variables) throws IOException {
        Path file = Files.writeString(folder.resolve("p.toml"), """
                population = 20
                generations = 5
                run = [{ algorithm = "nsga2" }]
                [problem]
                name = "Plank"
                variable = [{ name = "w[1..%d]", min = 0, max = 1 }]
                value = [{ name = "twice", formula = "2 * w1" }]
                objective = [{ name = "a", minimize = "w1" }, { name = "b", minimize = "1 - w1 + w2" }]
                constraints = ["w2 >= 0.1"]
                """.formatted(variables));
        robot.interact(() -> opener.open(file));
        await(() -> model.setup().problem().name().equals("Plank"));
        settleAt(5);
        robot.clickOn("#choose");
        settle();
    }

    private void pick(String menu, String item) {
        robot.clickOn("#design-columns").clickOn(menu);
        robot.interact(() -> robot
                .lookup(node -> node.getProperties().get(MenuItem.class) instanceof Menu each
                        && each.getText().equals(menu))
                .queryAll()
                .stream()
                .flatMap(node -> ((Menu) node.getProperties().get(MenuItem.class)).getItems().stream())
                .filter(each -> item.equals(each.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        robot.type(KeyCode.ESCAPE, KeyCode.ESCAPE);
        settle();
    }

    @Test
    void aNamedValueFiltersTheTableColoursThePlotAndIsExportedAndSaved() throws IOException {
        choose(2);
        assertThat(headings())
                .containsExactly("id", "standing", "a", "b", "w₁", "w₂", "active constraints", "twice", "violation");
        int[] plain = Images.pixelsOf(picture(ViewId.FRONT).image()).clone();
        pick("Colour by", "twice");
        assertThat(Images.pixelsOf(picture(ViewId.FRONT).image()))
                .isNotEqualTo(plain)
                .contains(Theme.LIGHT.ramp(0, true).argb());
        pick("Filter by", "twice");
        enter("#most-filter-1", "1");
        settle();
        assertThat(table().getItems())
                .hasSizeBetween(1, 19)
                .allMatch(design -> design.mark().solution().variables()[0] <= 0.5);

        chosenFile = folder.resolve("designs.csv");
        robot.clickOn("#export-designs");
        await(() -> Files.exists(folder.resolve("designs.csv")));
        assertThat(Files.readAllLines(folder.resolve("designs.csv")).get(0))
                .isEqualTo("source,id,mark,a,b,w1,w2,violation,twice");
        assertThat(onFxThread(() -> model.workspace().viewState().filters()))
                .isEqualTo(DesignFilters.NONE
                        .colouredBy("twice")
                        .with(ColumnFilter.on("twice").between(Double.NEGATIVE_INFINITY, 1)));
        robot.clickOn("#remove-filter-1");
        await(() -> table().getItems().size() == 20);
    }

    @Test
    void aHundredVariablesAreOneColumnUntilOneIsUsedOrAllAreAskedFor() throws IOException {
        choose(100);
        assertThat(headings())
                .containsExactly(
                        "id", "standing", "a", "b", "100 variables", "active constraints", "twice", "violation");
        robot.interact(() -> model.plots().changeFilters(old -> old.colouredBy("w77")));
        settle();
        assertThat(headings()).hasSize(9).contains("w₇₇");
        robot.clickOn("#design-columns").clickOn("Show every column");
        await(() -> table().getColumns().size() == 107);
    }
}
