package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.indicator.Indicator;
import paretoscope.io.PlainFiles;
import paretoscope.preset.Preset;
import paretoscope.study.report.page.Chart;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Theme;

class StudyWindowTest extends WindowTest {
    private static final Preset SMALL = PresetReader.parse(Runs.CATALOGUE, """
            population = 10
            generations = 8
            problem = { id = "bimodal" }
            run = [{ algorithm = "vsd-moea", edits = [{ generation = 3, initial-radius = 0.1 }] }, { algorithm = "nsga2" }]
            """, "small");

    private static final String PROGRAM = """
            seeds = 2
            population = 4
            generations = 1
            run = [{ algorithm = "nsga2" }]
            [problem]
            command = ["cat"]
            variable = [{ name = "a", min = 0, max = 1 }, { name = "b", min = 0, max = 1 }]
            objective = [{ name = "f", direction = "minimize" }, { name = "g", direction = "minimize" }]
            """;

    private void choose(String item) {
        robot.interact(() -> model.workspace().open(SMALL));
        robot.clickOn("_Study").clickOn(item);
        awaitText("#plan-size", "1 problem × 2 runs × 30 seeds = 60 in all");
    }

    private void setPlan(UnaryOperator<String> change) {
        robot.interact(() -> {
            TextInputControl editor = robot.lookup("#plan-text").queryTextInputControl();
            editor.setText(change.apply(editor.getText()));
        });
    }

    /** The drawn mark of the run that lies furthest to the left in the first chart. */
    private Optional<Chart.RunEntity> leftmostRun(ChartViewer viewer) {
        return Stream.ofNullable(viewer.getRenderingInfo())
                .<Object>flatMap(
                        info -> ((Collection<?>) info.getEntityCollection().getEntities()).stream())
                .flatMap(entity -> entity instanceof Chart.RunEntity run ? Stream.of(run) : Stream.of())
                .min(Comparator.comparingDouble(
                        run -> run.getArea().getBounds2D().getCenterX()));
    }

    @Test
    void repeatsTheSetUpAndAClickOpensThatVeryRun() throws IOException {
        choose("Repeat over 30 seeds");
        awaitText("#study-status", "All 60 runs are finished");
        await(() -> robot.lookup(node -> node instanceof ChartViewer viewer
                        && leftmostRun(viewer).isPresent())
                .tryQuery()
                .isPresent());
        ChartViewer boxes = onFxThread(
                () -> robot.lookup(node -> node instanceof ChartViewer).query());
        java.awt.geom.Rectangle2D mark =
                onFxThread(() -> leftmostRun(boxes).orElseThrow().getArea().getBounds2D());
        robot.clickOn(onFxThread(() -> boxes.localToScreen(mark.getCenterX(), mark.getCenterY())));
        await(() -> model.preset().runs().size() == 1);

        Exploration opened = Exploration.start(onFxThread(model::setup));
        while (!opened.isFinished()) {
            opened.advance();
        }
        double worst =
                Files.readAllLines(PlainFiles.list(folder.resolve("studies"))
                                .get(0)
                                .resolve("results.csv"))
                        .stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[7]))
                        .min()
                        .orElseThrow();
        assertThat(opened.qualityReference()
                        .quality(opened.timelines().get(0).newest().population())
                        .get(Indicator.HV))
                .isEqualTo(worst);
    }

    @Test
    void theEditorSweepsAndRefusesAndACancelKeepsWhatIsFinished() {
        choose("Plan a study from this set-up");
        robot.clickOn("#plan-sweep");
        enter("#sweep-values", "0.1 7");
        awaitText("#sweep-error", "must be a number from 0 to 1, not 7");
        enter("#sweep-values", "0.1 0.3");
        awaitText("#plan-size", "3 runs");
        enter("#plan-seeds", "1");
        awaitText("#plan-size", "= 3 in all");

        setPlan(text -> text + "\n[[problem]]\nid = \"zdt9\"\n");
        awaitText("#plan-error", "unknown problem 'zdt9'");
        assertThat(onFxThread(() -> robot.lookup("#study-run").query().isDisabled()))
                .isTrue();
        setPlan(text -> text.replace("\"zdt9\"", "\"zdt1\"\npopulation = 1000\ngenerations = 10000000"));
        awaitText("#plan-size", "2 problems");
        robot.clickOn("#study-run");
        awaitText("#study-status", "3 of 6 runs");
        robot.clickOn("#study-cancel");
        awaitText("#study-status", "3 of 6 runs are finished");
        Node run = robot.lookup("#study-run").query();
        await(() -> run.equals(run.getScene().getFocusOwner()));
    }

    @Test
    void aSetUpThatWasOpenedWithConsentIsRepeatedWithoutAskingAgain() throws IOException {
        Path file = Files.writeString(folder.resolve("cat.toml"), PROGRAM.replace("seeds = 2", ""));
        robot.interact(() -> opener.openAtStart(file, true));
        await(() -> model.preset().population() == 4);
        robot.clickOn("_Study").clickOn("Repeat over 30 seeds");
        awaitText("#study-status", "All 30 runs are finished");
        assertThat(consentsAsked).isEmpty();
    }

    @Test
    void aSetUpWhoseProgramWasRefusedStillNeedsConsent() {
        Preset refused = PresetReader.parse(Runs.CATALOGUE, PROGRAM.replace("seeds = 2", ""), "cat");
        robot.interact(() -> model.workspace().open(refused));
        await(() -> !messages.isEmpty());
        messages.clear();
        robot.clickOn("_Study").clickOn("Repeat over 30 seeds");
        awaitText("#study-status", "once you press Allow");
        assertThat(folder.resolve("studies")).doesNotExist();
        robot.clickOn("#plan-allow");
        awaitText("#study-status", "All 30 runs are finished");
    }

    @Test
    void aChosenFolderKeepsItsOwnFilesApartAndTablesAndChartsAreSaved() throws IOException {
        Path mine = Files.createDirectory(folder.resolve("mine"));
        Files.writeString(mine.resolve("results.csv"), "my own");
        choose("Plan a study from this set-up");
        chosenFile = mine;
        robot.clickOn("#study-browse");
        awaitText("#study-status", "this folder");
        robot.clickOn("#study-run");
        awaitNode("#save-table");
        assertThat(mine.resolve("results.csv")).hasContent("my own");
        assertThat(PlainFiles.list(mine).get(0).resolve("report.html")).exists();

        chosenFile = folder.resolve("table.tex");
        robot.clickOn("#save-table").clickOn("Save as LaTeX…");
        awaitText("#study-status", "Saved table.tex");
        assertThat(chosenFile).content().contains("\\begin{longtable}", "NSGA-II & 30 & ");
        chosenFile = folder.resolve("boxes.png");
        robot.clickOn("#save-chart").clickOn("Save as PNG…");
        awaitText("#study-status", "Saved boxes.png");
        BufferedImage boxes = ImageIO.read(chosenFile.toFile());
        assertThat(boxes.getRGB(0, 0, boxes.getWidth(), boxes.getHeight(), null, 0, boxes.getWidth()))
                .contains(Theme.LIGHT.run(0).argb(), Theme.LIGHT.run(1).argb());
    }

    @Test
    void tabLeavesThePlanAndARecentStudyOpensWithItsResults() {
        choose("Repeat over 30 seeds");
        awaitText("#study-status", "All 60 runs are finished");
        robot.clickOn("#plan-text").type(KeyCode.TAB);
        TextInputControl editor = robot.lookup("#plan-text").queryTextInputControl();
        assertThat(editor.getText()).doesNotContain("\t");
        assertThat(editor.getScene().getFocusOwner()).isNotSameAs(editor);

        robot.interact(() -> robot.lookup("#plan-papers")
                .queryAs(MenuButton.class)
                .getItems()
                .get(0)
                .fire());
        await(() -> textOf("#study-status").isEmpty());
        robot.interact(() -> robot.lookup("#plan-recent")
                .queryAs(MenuButton.class)
                .getItems()
                .get(0)
                .fire());
        awaitText("#study-status", "All 60 runs are finished");
    }

    @Test
    void aProgramStartsOnlyOnceItIsAllowed() {
        choose("Plan a study from this set-up");
        setPlan(text -> PROGRAM);
        await(() -> robot.lookup("#study-run").query().isDisabled());
        robot.clickOn("#plan-allow");
        await(() -> !robot.lookup("#study-run").query().isDisabled());
        robot.clickOn("#study-run");
        awaitText("#study-status", "All 2 runs are finished");
    }

    @Test
    void anotherToolsFrontsAreAddedFromTheMenuOfRuns() throws IOException {
        Files.writeString(folder.resolve("FUN0.tsv"), "0.1 8\n1 0.8\n");
        chosenFile = Files.writeString(folder.resolve("FUN1.tsv"), "0.2 4\n1 0.9\n");
        choose("Plan a study from this set-up");
        robot.interact(() -> robot.lookup("#plan-add-run").queryAs(MenuButton.class).getItems().stream()
                .filter(item -> "Another tool's fronts…".equals(item.getText()))
                .forEach(MenuItem::fire));
        awaitText("#plan-size", "and imports");
        robot.clickOn("#study-run");
        await(() -> robot.lookup(node ->
                        node instanceof Label label && label.getText().contains("FUN is imported: 2 final fronts"))
                .tryQuery()
                .isPresent());
    }
}
