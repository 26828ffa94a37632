package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.core.Population;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.model.Document;
import paretoscope.preset.Preset;
import paretoscope.preset.ViewId;
import paretoscope.problem.external.Consent;
import paretoscope.run.Edit;
import paretoscope.run.Frame;
import paretoscope.timeline.Exploration;
import paretoscope.view.draw.Rect;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.model.Picks;
import paretoscope.workspace.WorkspaceFile;

class RewindWindowTest extends WindowTest {

    private Exploration exploration() {
        return shown().order().exploration();
    }

    private void branchAt(int generation) {
        settleAt(200);
        settleAt(generation);
        robot.drag(robot.lookup("#initial-radius-slider .thumb").<Node>query())
                .moveBy(15, 0)
                .moveBy(15, 0)
                .drop();
        settle();
    }

    @Test
    void scrubbingTypingAndClickingATimePlotShowExactlyWhatTheRunHad() {
        settleAt(0);
        robot.drag(robot.lookup("#timeline .thumb").<Node>query()).dropBy(200, 0);
        settle();
        assertThat(shown().order().generation()).isBetween(50, 150);
        enter("#generation", "250");
        robot.clickOn("#step-back");
        settle();
        assertThat(shown().order().generation()).isEqualTo(249);
        Rect plot = picture(ViewId.INDICATORS).picks().plots().get(0).area();
        robot.clickOn(onScreen(ViewId.INDICATORS, plot.x() + plot.width() / 3, plot.centreY()));
        settle();
        int generation = shown().order().generation();
        assertThat(generation).isBetween(97, 103);
        Population straight =
                Runs.frames(model.setup().runs().get(0)).get(generation).population();
        assertThat(picture(ViewId.FRONT).picks().targets())
                .filteredOn(target -> target.mark().run() == 0)
                .hasSize(30)
                .allMatch(target ->
                        straight.members().stream().anyMatch(target.mark().solution()::isSameAs));
    }

    @Test
    void bookmarksAreNamedAndARangeLoops() {
        typedName = "found it";
        settleAt(20);
        robot.clickOn("#bookmarks").clickOn("Bookmark this generation…").type(KeyCode.I);
        settleAt(24);
        robot.type(KeyCode.O).clickOn(".bookmark");
        assertThat(textOf(".bookmark")).isEqualTo("found it");
        assertThat(model.playback().cursor().get()).isEqualTo(20);
        List<Integer> visited = new CopyOnWriteArrayList<>();
        robot.interact(() -> model.playback().cursor().subscribe((before, after) -> visited.add(after.intValue())));
        robot.clickOn("#play");
        await(() -> Collections.frequency(visited, 20) >= 2);
        assertThat(visited).allMatch(generation -> generation >= 20 && generation <= 24);
    }

    @Test
    void aDragInThePastBranchesAndTheBranchIsNamedComparedDroppedAndUndone() {
        branchAt(40);
        assertThat(model.preset().runs().get(0).edits())
                .extracting(Edit::generation)
                .containsExactly(40);
        assertThat(robot.lookup(".edit-mark").queryAll()).hasSize(1);
        settleAt(100);
        assertThat(picture(ViewId.FRONT).picks().plots()).hasSize(2);
        assertThat(runsDrawn()).containsOnly(0, 1, 2);
        assertThat(textOf("#run-0")).matches("VSD-MOEA, initial radius .* from 40");
        assertThat(textOf("#compare-0")).isEqualTo("VSD-MOEA as it was");
        assertThat(exploration()
                        .branchTimelines()
                        .get(0)
                        .frameAt(100)
                        .isSameAs(exploration().timelines().get(0).frameAt(100)))
                .isFalse();
        typedName = "as it was";
        robot.clickOn("#branch-0").clickOn("Name…").clickOn("#compare-0");
        settle();
        assertThat(textOf("#compare-0")).isEqualTo("as it was");
        assertThat(runsDrawn()).containsOnly(0, 1);
        robot.clickOn("#drop-branch-0");
        assertThat(model.setup().branches()).isEmpty();
        robot.clickOn("_Edit").clickOn("Undo");
        assertThat(model.setup().branchLabel(0)).isEqualTo("as it was");
    }

    private int[] runsDrawn() {
        return picture(ViewId.FRONT).picks().targets().stream()
                .mapToInt(target -> target.mark().run())
                .toArray();
    }

    @Test
    void anExplanationIsSteppedThroughAndAnswersWhy() {
        settleAt(40);
        robot.clickOn("#explain");
        settle();
        robot.clickOn("#steps-on").type(KeyCode.RIGHT).type(KeyCode.RIGHT).clickOn("#steps-back");
        settle();
        assertThat(shown().order().selection().step()).isEqualTo(2);
        assertThat(shown().order().generation()).isEqualTo(40);
        Picks.Target target = picture(ViewId.EXPLANATION).picks().targets().get(20);
        robot.clickOn(onScreen(ViewId.EXPLANATION, target.xs()[0], target.ys()[0]));
        settle();
        Explanation explanation = shown().explanation();
        int asked =
                explanation.find(model.plots().selected().get().solution().id()).orElseThrow();
        assertThat(shown().order().selection().step())
                .isEqualTo(explanation.fates().get(asked).step());
        robot.interact(() -> {
            model.walkthrough().goTo(explanation.steps().size() - 3);
            robot.lookup("#steps-pace").queryComboBox().getSelectionModel().selectLast();
        });
        robot.clickOn("#steps-play");
        await(() -> shown().order().selection().step() == explanation.steps().size() - 1);
        robot.clickOn("#explain");
        await(() -> shown().pictures().size() == 4);
    }

    @Test
    void anExplanationIsSkippedThroughByPhase() {
        settleAt(40);
        robot.clickOn("#explain");
        settle();
        List<String> headings = new ArrayList<>();
        for (String button : List.of("mating", "on", "variation", "mating", "selection", "back")) {
            robot.clickOn("#steps-" + button);
            settle();
            headings.add(shown().explanation()
                    .headingOf(shown().order().selection().step())
                    .replaceFirst(" of .*", ""));
        }
        assertThat(headings.subList(0, 5))
                .containsExactly(
                        "Mating, step 1", "Mating, step 2", "Variation, step 1", "Mating, step 3", "Selection, step 1");
        assertThat(headings.get(5)).startsWith("Variation");
        assertThat(robot.lookup("#steps-variation").queryAs(ToggleButton.class).isSelected())
                .isTrue();
    }

    @Test
    void aWorkspaceIsSavedAndReopenedWithItsBranchesAndLayout() {
        branchAt(40);
        settleAt(120);
        chosenFile = folder.resolve("work.pscope");
        robot.clickOn("#maximise-variables").clickOn("_File").clickOn("Save workspace");
        await(() -> stage.getTitle().startsWith("work.pscope"));
        Document saved = model.editor().current();
        Frame frame = exploration().timelines().get(0).frameAt(120);
        openLesson("dominance");
        robot.clickOn("_File").clickOn("Open…");
        await(() -> exploration().setup().branches().size() == 1
                && window.renderLoop().isIdle());
        assertThat(model.editor().current().hasSameWorkAs(saved)).isTrue();
        assertThat(shown().order().generation()).isEqualTo(120);
        assertThat(shown().pictures())
                .extracting(picture -> picture.panel().view())
                .containsExactly(ViewId.VARIABLES);
        assertThat(exploration().timelines().get(0).frameAt(120).isSameAs(frame))
                .isTrue();
        assertThat(timesAsked).hasValue(0);
    }

    @Test
    void closingWithUnsavedWorkAsks() {
        branchAt(40);
        leaving = Dialogs.Leaving.STAY;
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        assertThat(timesAsked).hasValue(1);
        assertThat(stage.isShowing()).isTrue();
        leaving = Dialogs.Leaving.SAVE;
        chosenFile = folder.resolve("last.pscope");
        robot.interact(() -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)));
        await(() -> !stage.isShowing());
        assertThat(WorkspaceFile.read(Runs.CATALOGUE, chosenFile, Consent.REFUSING)
                        .setup()
                        .branches())
                .hasSize(1);
    }

    @Test
    void afterACrashTheLastStateIsOfferedBack() throws IOException {
        branchAt(40);
        Preset edited = model.preset();
        Callable<Optional<Path>> ownCopy = () -> Arrays.stream(
                        Objects.requireNonNullElse(recoveryFolder().toFile().listFiles(), new File[0]))
                .map(File::toPath)
                .filter(file -> file.toString().endsWith(".pscope"))
                .findFirst();
        await(() -> ownCopy.call()
                .filter(copy -> WorkspaceFile.read(Runs.CATALOGUE, copy, Consent.REFUSING)
                        .setup()
                        .preset()
                        .equals(edited))
                .isPresent());
        // A crash leaves the copy with nobody holding its lock.
        Path left =
                Files.copy(onFxThread(ownCopy).orElseThrow(), recoveryFolder().resolve("crashed.pscope"));
        closeWindow();
        assertThat(onFxThread(ownCopy)).contains(left);
        openWindow();
        awaitNode("#recovery-restore");
        robot.clickOn("#recovery-restore");
        await(() -> model.preset().equals(edited) && !Files.exists(left));
        assertThat(model.playback().cursor().get()).isEqualTo(40);
        assertThat(model.editor().unsaved().get()).isTrue();
    }
}
