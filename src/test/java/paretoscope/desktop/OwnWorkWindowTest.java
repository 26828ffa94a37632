package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.desktop.design.DesignTable;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.Picks;

/** From a problem of one's own, or another tool's file, to a chosen design. */
class OwnWorkWindowTest extends WindowTest {
    private void type(String list, int line, String field, String text) {
        robot.interact(() -> robot.from(robot.lookup("#" + list + "-list")
                        .queryAs(VBox.class)
                        .getChildren()
                        .get(line))
                .lookup("." + field)
                .queryTextInputControl()
                .setText(text));
    }

    private List<String> textsOf(String query) {
        return robot.lookup(query).queryAll().stream()
                .map(node -> node instanceof Text text ? text.getText() : ((Label) node).getText())
                .toList();
    }

    private void open(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        robot.interact(() -> opener.open(file));
    }

    private void clickOnceShown(String query) {
        awaitNode(query);
        robot.clickOn(query);
    }

    private DesignTable table() {
        return robot.lookup("#designs").queryAs(DesignTable.class);
    }

    @Test
    void aProblemIsTypedTriedMendedAndRun() {
        robot.clickOn("#edit-problem");
        await(() -> textsOf(".trial-result").contains("= 5.5"));
        type("objective", 0, "formula", "x[1] + hieght");
        await(() -> textsOf(".culprit").equals(List.of("hieght")));
        robot.clickOn("#apply-problem");
        await(() -> textOf("#problem-error").contains("marked in red"));
        type("objective", 0, "formula", "x[1]");
        press("#add-constraints");
        type("constraints", 0, "formula", "cost >= 0.75");
        await(() -> textsOf(".trial-result").contains("off by 0.25"));
        robot.clickOn("#apply-problem");
        await(() -> model.setup().problem().name().equals("My problem"));
        settleAt(60);
        assertThat(picture(ViewId.FRONT).picks().targets())
                .isNotEmpty()
                .allMatch(target -> target.mark().solution().objectives()[0] >= 0.75);
        assertThat(onFxThread(() -> model.setup().task().normalised())).isTrue();
    }

    @Test
    void aFileIsPreviewedViewedBrushedSortedAndExportedWithItsOwnNamesAndSigns() throws IOException {
        open("theirs.csv", "id;=weight;value\n1;1;2\n2;2;10\n3;3;8\n4;9;11\n");
        awaitNode("#column-3");
        robot.interact(() ->
                robot.lookup("#column-3").queryComboBox().getSelectionModel().select(1));
        assertThat(robot.lookup("#front-overlay").query().isDisabled()).isTrue();
        robot.clickOn("#front-view");
        await(() -> model.setup().runs().isEmpty());
        robot.clickOn("#choose");
        settle();
        assertThat(table().getItems())
                .extracting(design -> design.mark().solution().id()
                        + design.tag()
                        + design.standing().name().charAt(0))
                .containsExactly("3compromise, kneeN", "2N", "5N", "4D");

        Picks.Target knee = picture(ViewId.FRONT).picks().targets().stream()
                .filter(target -> target.mark().solution().id() == 3)
                .findFirst()
                .orElseThrow();
        robot.drag(onScreen(ViewId.FRONT, knee.xs()[0] - 15, knee.ys()[0] - 15))
                .dropTo(onScreen(ViewId.FRONT, knee.xs()[0] + 150, knee.ys()[0] + 100));
        await(() -> table().getItems().size() == 2);
        robot.clickOn("value (max)");
        chosenFile = folder.resolve("chosen.csv");
        robot.clickOn("#export-designs");
        await(() -> Files.exists(chosenFile));
        assertThat(Files.readAllLines(chosenFile))
                .containsExactly(
                        "source,id,mark,'=weight,value",
                        "theirs.csv,4,,3.0,8.0",
                        "theirs.csv,3,\"compromise, knee\",2.0,10.0");
    }

    @Test
    void anAxisIsBrushedAndTheTableAndThePlotsSelectTogether() {
        robot.interact(() -> model.layout().setViews(List.of(ViewId.PARALLEL, ViewId.MATRIX)));
        robot.clickOn("_Edit").clickOn("Choose a design");
        settleAt(300);
        int all = table().getItems().size();
        Rect area = picture(ViewId.PARALLEL).picks().plots().get(0).area();
        robot.drag(onScreen(ViewId.PARALLEL, area.x(), area.bottom() - area.height() / 4))
                .dropTo(onScreen(ViewId.PARALLEL, area.x(), area.centreY()));
        settle();
        Range brush = onFxThread(() -> model.plots().shortlist().ranges().get(0));
        assertThat(table().getItems())
                .hasSizeBetween(2, all - 2)
                .allMatch(design -> brush.contains(design.mark().solution().objectives()[0]));
        robot.interact(() -> table().getSelectionModel().select(1));
        assertThat(onFxThread(() -> model.plots().selected().get()))
                .isEqualTo(table().getItems().get(1).mark());
        robot.interact(
                () -> model.plots().selected().set(table().getItems().get(0).mark()));
        assertThat(table().getSelectionModel().getSelectedIndices()).containsExactly(0);
        robot.clickOn("#clear-brushes");
        await(() -> table().getItems().size() == all);
    }

    private void openShelf() throws IOException {
        open("shelf.toml", """
                population = 20
                generations = 5
                run = [{ algorithm = "nsga2" }]
                [problem]
                name = "Shelf"
                variable = [{ name = "x", min = 1, max = 9, integer = true }]
                objective = [{ name = "cost", minimize = "100 + x" }, { name = "load", maximize = "x" }]
                """);
        await(() -> model.setup().problem().name().equals("Shelf"));
        settleAt(5);
    }

    private List<Double> listedLoads() {
        settle();
        return onFxThread(() -> table().getItems().stream()
                .map(design -> -design.mark().solution().objectives()[1])
                .distinct()
                .toList());
    }

    @Test
    void limitsAreTypedInTheUsersOwnSigns() throws IOException {
        openShelf();
        robot.clickOn("#choose");
        settle();
        enter("#least-2", "7");
        assertThat(listedLoads()).containsExactlyInAnyOrder(7.0, 8.0, 9.0);
        enter("#most-2", "3");
        assertThat(textOf("#brush-error")).isEqualTo("7 is above 3.");
        robot.clickOn("#clear-brushes");
        assertThat(listedLoads()).hasSize(9);
        assertThat(robot.lookup("#most-2").queryTextInputControl().getText()).isEmpty();
        enter("#least-1", "104");
        enter("#most-1", "104");
        assertThat(listedLoads()).containsExactly(4.0);
    }

    private double[] overlaidPoint(int overlay) {
        await(() -> model.preset().layout().overlays().size() > overlay);
        return onFxThread(() -> model.preset()
                .layout()
                .overlays()
                .get(overlay)
                .parts()
                .get(0)
                .shown()
                .objectiveRows()[0]);
    }

    @Test
    void aMaximisedObjectiveIsFoundByNameOrTakenFromItsNegative() throws IOException {
        openShelf();
        open("named.csv", "Load,Cost\n2,102\n3,103\n");
        clickOnceShown("#front-overlay");
        assertThat(overlaidPoint(0)).containsExactly(102, -2);

        open("pymoo.csv", "1.020000000000000000e+02,-2.000000000000000000e+00\n103,-3\n");
        awaitNode("#column-2");
        assertThat(textOf("#columns-status")).contains("set column 2 to Maximise if it holds load");
        assertThat(robot.lookup("102").tryQuery()).isPresent();
        robot.interact(() ->
                robot.lookup("#column-2").queryComboBox().getSelectionModel().select(2));
        robot.clickOn("#front-overlay");
        assertThat(overlaidPoint(1)).containsExactly(102, -2);
    }

    @Test
    void everyOmissionFromAFileIsTold() throws IOException {
        open("theirs.csv", "name,f1,f2,violation\na,0.2,4,0\nb,0.9,0.9,1\nc,0.5,2,0\nTotal,1.6,6.9,1\n");
        clickOnceShown("#front-overlay");
        assertThat(overlaidPoint(0)).containsExactly(0.2, 4);
        assertThat(textOf("#front-status")).contains("1 infeasible row", "as a summary");
    }

    @Test
    void enterAddsALineAndTheShortcutRunsTheProblem() {
        robot.clickOn("#edit-problem");
        robot.write("Typed")
                .clickOn("#add-constraints")
                .write("cost >= 0.2")
                .type(KeyCode.ENTER)
                .write("cost <= 0.4");
        robot.push(KeyCode.SHORTCUT, KeyCode.ENTER);
        await(() -> model.setup().problem().name().equals("Typed"));
        settleAt(60);
        assertThat(picture(ViewId.FRONT).picks().targets())
                .isNotEmpty()
                .allMatch(target -> Math.abs(target.mark().solution().objectives()[0] - 0.3) < 0.1001);
    }

    @Test
    void aFileIsOverlaidScoredAndMadeTheReferenceFront() throws IOException {
        open("theirs.txt", "0.2 4\n0.9 0.9\n");
        clickOnceShown("#front-overlay");
        clickOnceShown("#reference-0");
        await(() -> model.preset().problem().referenceFront() != null);
        settleAt(5);
        assertThat(shown().order()
                        .exploration()
                        .qualityReference()
                        .trueFront()
                        .orElseThrow()
                        .points())
                .hasNumberOfRows(2);
        robot.interact(model.editor()::undo);
        settleAt(5);
        assertThat(picture(ViewId.FRONT).picks().targets())
                .anyMatch(target -> target.mark().label().equals("theirs.txt, line 2"));
        robot.clickOn("#score");
        await(() -> textsOf("#scores .label").containsAll(List.of("VSD-MOEA", "theirs.txt", "igd-plus")));
    }

    @Test
    void aProgramStartsOnlyWithConsentAndItsRunGoesOnAfterABreakdown() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the test's program is a shell script");
        Files.writeString(
                folder.resolve("p.sh"),
                "touch started; while read x; do [ -e broken ] && { echo 'no licence' >&2; exit 3; }; echo $x $x; done");
        String preset = """
                population = 10
                generations = 100000
                run = [{ algorithm = "nsga2", mutation-index = 0 }]
                [problem]
                command = ["/bin/sh", "p.sh"]
                variable = [{ name = "x", min = 0, max = 1 }]
                objective = [{ name = "a", direction = "minimize" }, { name = "b", direction = "maximize" }]
                """;
        open("p.toml", preset);
        await(() -> consentsAsked.size() == 1);
        assertThat(consentsAsked.get(0)).contains("/bin/sh p.sh", folder.toString());
        settleAt(3);
        assertThat(folder.resolve("started")).doesNotExist();

        consenting = true;
        open("p.toml", preset);
        await(() -> model.setup().generations() == 100_000
                && model.playback().cursor().get() > 3);
        Files.createFile(folder.resolve("broken"));
        await(() -> !messages.isEmpty());
        assertThat(messages.remove(0)).contains("The run was paused", "no licence", "for the input");
        assertThat(textOf("#program-status")).contains("exited with status 3");
        int reached = shown().order().exploration().reached();
        Files.delete(folder.resolve("broken"));
        robot.clickOn("#play");
        await(() -> model.playback().cursor().get() > reached + 3);
        robot.interact(() -> window.files().show(Bundled.preset(Runs.CATALOGUE, Bundled.OPENING), null));
        await(() -> ProcessHandle.current()
                .children()
                .noneMatch(child -> child.info().commandLine().orElse("").endsWith("p.sh")));
    }
}
