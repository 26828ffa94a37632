package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Framing;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;
import paretoscope.problem.external.Consent;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Picks;
import paretoscope.workspace.WorkspaceFile;

/** From a first start to a saved file that holds the user's work, all of it and nothing else. */
class OwnStateWindowTest extends WindowTest {
    private Preset saved() {
        chosenFile = folder.resolve("mine.pscope");
        saveWorkspace();
        return WorkspaceFile.read(Runs.CATALOGUE, chosenFile, Consent.REFUSING)
                .setup()
                .preset();
    }

    private String exportedFigure() throws IOException {
        chosenFile = Files.createTempDirectory(folder, "figure").resolve("figure.svg");
        robot.clickOn("_File").clickOn("Export a figure…");
        choose("#figure-format", "SVG");
        robot.clickOn("#figure-export");
        await(() -> Files.exists(chosenFile));
        return Files.readString(chosenFile);
    }

    @Test
    void aWrittenProblemStartsCleanAndATypedTitleStays() {
        robot.clickOn("#edit-problem").clickOn("#apply-problem");
        await(() -> model.setup().problem().name().equals("My problem"));
        Preset first = saved();
        assertThat(first.withLayout(Layout.DEFAULT))
                .isEqualTo(
                        Preset.of(Runs.CATALOGUE, first.problem(), List.of(Runs.spec("vsd-moea"), Runs.spec("nsga2"))));
        assertThat(first.layout().speed()).isNull();

        robot.clickOn("Scenes");
        enter("#lesson-title", "Week 3");
        robot.clickOn(robot.lookup(".tab-label").lookup("Set-up").<Node>query());
        chooseProblem("dtlz2");
        await(() -> model.setup().problem().name().equals("DTLZ2"));
        enter("#objectives", "4");
        robot.clickOn("#add-run").clickOn("GDE3");
        Preset second = saved();
        assertThat(List.<Object>of(
                        second.title(),
                        second.runs().size(),
                        second.problem().create().objectiveCount()))
                .containsExactly("Week 3", 3, 4);
    }

    @Test
    void aStudentsSeedIsNotSavedUnderTheLessonsClaims() throws IOException {
        robot.interact(() -> model.lesson().show(3));
        String firstWords = model.preset().scenes().get(3).caption().substring(0, 20);
        assertThat(exportedFigure()).contains(firstWords);
        robot.interact(model.editor()::newSeed);
        assertThat(exportedFigure()).doesNotContain(firstWords);
        Preset preset = saved();
        assertThat(preset.seed()).isEqualTo(2);
        assertThat(preset.scenes()).isEmpty();
    }

    @Test
    void aZoomAndAClickOnAnotherRunAreSavedInTheScene() {
        settleAt(40);
        Picks.Target target = picture(ViewId.FRONT).picks().targets().stream()
                .filter(each -> each.mark().run() == 1)
                .findFirst()
                .orElseThrow();
        robot.clickOn(onScreen(ViewId.FRONT, target.xs()[0], target.ys()[0])).type(KeyCode.EQUALS);
        Mark selected = onFxThread(() -> model.plots().selected().get());
        List<Framing> before =
                model.preset().scenes().stream().map(Scene::framing).toList();
        robot.clickOn("Scenes").clickOn("#add-scene");
        List<Scene> scenes = saved().scenes();
        assertThat(scenes.get(before.size()).highlights())
                .containsExactly(new Scene.Highlight("", selected.solution().id(), List.of(), 1, true));
        assertThat(scenes.get(before.size()).framing().numbers()).containsOnlyKeys("zoom-front");
        assertThat(scenes.subList(0, before.size())).extracting(Scene::framing).isEqualTo(before);
    }

    private double lastVolume() {
        await(() -> shown().order().exploration().setup().equals(model.setup())
                && shown().order()
                        .exploration()
                        .timelines()
                        .get(0)
                        .checkpoints()
                        .get(20)
                        .measures()
                        .isPresent());
        return shown().order()
                .exploration()
                .timelines()
                .get(0)
                .checkpoints()
                .get(20)
                .measures()
                .orElseThrow()
                .get(Indicator.HV);
    }

    @Test
    void oneClickMovesAReferencePointThatCutsOffTheFront() {
        Preset line = PresetReader.parse(Runs.CATALOGUE, """
                population = 20
                generations = 20
                run = [{ algorithm = "nsga2" }]
                [problem]
                variable = [{ name = "x", min = 0, max = 8 }]
                objective = [{ name = "left", maximize = "x" }, { name = "right", maximize = "8 - x" }]
                reference-point = [3, 3]
                """, "line");
        robot.interact(() -> window.files().show(line, null));
        settleAt(20);
        Node notice = robot.lookup("#reference-notice").query();
        await(notice::isVisible);
        assertThat(textOf("#reference-note")).contains("of the 20 final nondominated points lie beyond");
        double cut = lastVolume();
        assertThat(cut).isLessThan(2);

        robot.clickOn("#move-reference");
        assertThat(lastVolume()).isGreaterThan(32);
        assertThat(model.playback().cursor().get()).isEqualTo(20);
        assertThat(saved().problem().referencePoint()).hasSize(2).allMatch(value -> value < 0);
        assertThat(onFxThread(notice::isVisible)).isFalse();

        robot.interact(model.editor()::undo);
        assertThat(lastVolume()).isEqualTo(cut);
        await(notice::isVisible);
    }
}
