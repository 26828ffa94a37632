package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.core.PointSet;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Preset;
import paretoscope.preset.ViewId;
import paretoscope.problem.Definition;
import paretoscope.problem.discrete.Tours;
import paretoscope.problem.external.Consent;

class DiscreteWindowTest extends WindowTest {
    private static final String RUN = "\n[[run]]\nalgorithm = 'nsga2'";

    private void open(String text) throws IOException {
        Preset preset = PresetReader.read(
                Runs.CATALOGUE, Files.writeString(folder.resolve("p.toml"), text + RUN), Consent.REFUSING);
        robot.interact(() -> model.workspace().open(preset));
        settleAt(model.setup().generations());
    }

    private Definition definition() {
        return onFxThread(() ->
                model.preset().problem().type().own().orElseThrow().definition().orElseThrow());
    }

    @Test
    void aPopulationOfCopiesIsNoticedAndMended() throws IOException {
        open("""
        population = 20
        generations = 60
        [problem]
        variable = [{ name = "x[1..8]", min = 0, max = 1, integer = true }]
        objective = [{ name = "a", minimize = "sum(x)" }, { name = "b", minimize = "sum(x[2..8]) - x[1]" }]
        """);
        await(() -> isShown("#copies-note"));
        assertThat(textOf("#copies-note")).startsWith("NSGA-II ends with only 2 different members of 20");
        robot.clickOn("#remove-copies");
        settleAt(60);
        await(() -> !isShown("#copies-note"));
        assertThat(PointSet.distinctIn(Runs.last(model.setup().runs().get(0)).population()))
                .isEqualTo(20);
    }

    @Test
    void theEditorSaysWhatItLeavesOutOfAFileOfTables() throws IOException {
        chosenFile = Files.writeString(folder.resolve("t.csv"), "wood,price\noak,9\nash,7\nelm,8\nTotal,24\n");
        robot.clickOn("#edit-problem").clickOn("#table-file");
        await(() -> isShown("#table-note"));
        assertThat(textOf("#table-note")).contains("Total", "is left out as a summary");
    }

    @Test
    void theEditorKeepsEveryKindAndTableAndTakesNewOnes() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "wood,density,price\noak,0.7,9\nash,0.6,7\nelm,0.5,8\n");
        open("""
        population = 8
        generations = 2
        [problem]
        variable = [
          { name = "wood", choices = ["oak", "ash"] }, { name = "odd", choices = ["1", "a, b"] }, { name = "b", binary = true },
          { name = "t", min = 1, max = 2, step = 0.25 }, { name = "p[1..2]", permutation = true },
        ]
        table = [{ file = "t.csv" }, { name = "d", values = [[1, 2], [3, 4]] }, { name = "k", rows = ["a", "b"], values = [1, 2] }]
        objective = [{ name = "f", minimize = "density[wood] * t" }, { name = "g", maximize = "price[wood] + d[p[1], p[2]]" }]
        """);
        Definition before = definition();
        robot.clickOn("#edit-problem");
        await(() -> robot.lookup(".trial-result").<Label>queryAll().stream()
                .anyMatch(label -> label.getText().equals("= 1.05")));
        robot.interact(() ->
                robot.lookup("#variable-list .choices").queryTextInputControl().setText("oak, ash, elm"));
        robot.clickOn("#apply-problem");
        await(() -> model.setup().task().space().upper(0) == 3);
        assertThat(definition().tables()).isEqualTo(before.tables());
        assertThat(definition().variables().subList(1, 5))
                .isEqualTo(before.variables().subList(1, 5));
    }

    @Test
    void thePartsOfATourAreThoseOfAnOrder() {
        chooseProblem("tsp");
        await(() -> model.setup().problem() instanceof Tours);
        robot.interact(() -> model.runs().customising().wanted().set(true));
        assertThat(robot.lookup("#part-variation").queryComboBox().getItems()).hasSize(2);
        assertThat(isShown("#crossover-index")).isFalse();
        settleAt(5);
        assertThat(picture(ViewId.SOLUTION).picks().targets()).isNotEmpty();
    }
}
