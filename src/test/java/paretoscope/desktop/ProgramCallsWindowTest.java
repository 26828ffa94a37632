package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithms;
import paretoscope.desktop.model.Editor;
import paretoscope.evidence.BatchStatus;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.LayerId;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.external.Call;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.Frame;
import paretoscope.timeline.Exploration;
import paretoscope.workspace.SavedViewState;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** A program's finished workspace, and the changes that would call it again. The program notes every call. */
class ProgramCallsWindowTest extends WindowTest {
    private static final String PRESET = """
            population = 10
            generations = 8
            run = [{ algorithm = "vsd-moea" }, { algorithm = "nsga2" }]
            [problem]
            name = "Rig"
            command = ["/bin/sh", "p.sh"]
            variable = [{ name = "x", min = 0, max = 1 }, { name = "y", min = 0, max = 1 }]
            objective = [{ name = "a", direction = "minimize" }, { name = "b", direction = "maximize" }]
            [[scene]]
            seconds = 0.1
            generations = [8, 8]
            [[scene]]
            edits = [{ generation = 2, initial-radius = 0 }]
            """;

    private int paid;

    @BeforeEach
    void openWorkspace() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the test's program is a shell script");
        Files.writeString(folder.resolve("p.sh"), "while read x y; do echo $x $y >> calls.log; echo $x $y; done");
        Exploration runs = Runs.finished(
                PresetReader.read(Runs.CATALOGUE, Files.writeString(folder.resolve("p.toml"), PRESET), action -> true));
        WorkspaceFile.write(
                new Workspace(runs, List.of(), SavedViewState.START.withCursor(8)), folder.resolve("k.pscope"));
        ExternalProblem.behind(runs.setup().problem()).orElseThrow().rest();
        paid = calls();
        consenting = true;
        robot.interact(() -> opener.open(folder.resolve("k.pscope")));
        await(() -> model.setup().problem().name().equals("Rig"));
        settle();
    }

    @Test
    void aLandscapeCallsTheProgramOnlyOnceItsMenuHasBeenAnswered() throws IOException {
        robot.interact(() -> model.layout().toggleLayer(LayerId.find(Runs.CATALOGUE, "landscape")));
        settle();
        assertThat(calls()).isEqualTo(paid);
        robot.clickOn("#swap-variables").clickOn("#layer-landscape");
        await(() -> robot.lookup("#agree-landscape").tryQuery().isPresent());
        robot.clickOn("#agree-landscape");
        await(() -> calls() >= paid + 1024);
        settle();
        assertThat(calls()).isEqualTo(paid + 1024);
    }

    @Test
    void manySeedsCallTheProgramOnlyAfterStart() throws IOException {
        robot.interact(() -> {
            model.evidence().change(evidence -> evidence.withSeeds(3));
            model.evidence().takeInHand("initial-radius");
        });
        await(() -> isShown("#ensemble-start")
                && window.seeds().report().getValue().response().status().state() == BatchStatus.State.WAITING);
        settle();
        assertThat(textOf("#ensemble-status")).contains("6 runs, up to 540 calls of the program");
        assertThat(calls()).isEqualTo(paid);
        robot.clickOn("#ensemble-start");
        await(() -> !isShown("#ensemble-status"));
        assertThat(calls() - paid).isBetween(100, 540);
        assertThat(onFxThread(() ->
                        window.seeds().report().getValue().response().status().state()))
                .isEqualTo(BatchStatus.State.WAITING);
    }

    @Test
    void anotherProblemDoesNotWaitForAProgramsFirstGeneration() throws IOException {
        Files.writeString(folder.resolve("slow.sh"), "read line; touch asked; read never");
        Preset slow = PresetReader.read(
                Runs.CATALOGUE,
                Files.writeString(
                        folder.resolve("slow.toml"), PRESET.replace("\"p.sh\"]", "\"slow.sh\"]\ntimeout = 900")),
                action -> true);
        robot.interact(() -> model.workspace().open(slow));
        await(() -> Files.exists(folder.resolve("asked")));

        robot.interact(() -> model.workspace().open(Runs.preset("zdt1", 2, 10, 5, Runs.spec("nsga2"))));
        await(() -> shown().order().exploration().setup().problem().name().equals("ZDT1"));
        await(() ->
                !ExternalProblem.behind(slow.problem().create()).orElseThrow().isBusy());
    }

    private int calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls.log")).size();
    }

    private String field(String query) {
        return onFxThread(() -> robot.lookup(query).queryTextInputControl().getText());
    }

    private void assertDeclined(Runnable change, String... words) throws IOException {
        Setup before = onFxThread(model::setup);
        costsAsked.clear();
        change.run();
        await(() -> !costsAsked.isEmpty());
        settleAt(8);
        assertThat(costsAsked).singleElement().asString().contains(words);
        assertThat(onFxThread(model::setup)).isSameAs(before);
        assertThat(calls()).isEqualTo(paid);
    }

    private Runnable doing(Runnable change) {
        return () -> robot.interact(change);
    }

    @Test
    void everyWayToPayAgainAsksOnceAndCostsNothingIfDeclined() throws IOException {
        Editor editor = model.editor();
        assertDeclined(
                () -> enter("#generations", "9"),
                "VSD-MOEA starts again, since its radius follows the budget",
                "up to 80 new calls",
                "whole budget up to 100");
        assertThat(field("#generations")).isEqualTo("8");
        assertDeclined(() -> enter("#population", "12"), "population size", "up to 204 new");
        assertDeclined(() -> robot.clickOn("#new-seed"), "another seed", "up to 170 new");
        assertDeclined(() -> robot.clickOn("#normalize"), "scaled differently");
        assertThat(robot.lookup("#normalize").queryAs(CheckBox.class).isSelected())
                .isTrue();
        assertDeclined(
                doing(() -> model.runs().add(Algorithms.find(Runs.CATALOGUE, "gde3"))),
                "GDE3 has not been run",
                "up to 80 new");
        assertThat(model.runs().focus().get()).isZero();
        assertDeclined(doing(() -> model.runs().equaliseVariation(0)), "NSGA-II");
        assertDeclined(doing(() -> model.lesson().show(1)), "goes another way after generation 2", "up to 60 new");
        settleAt(3);
        assertDeclined(() -> enter("#initial-radius", "0.1"), "after generation 3", "up to 50 new");
        assertThat(List.of(editor.canUndo(), editor.unsaved().get())).containsOnly(false);
    }

    private void dragRadius() {
        robot.drag(robot.from(robot.lookup("#initial-radius-slider").<Node>query())
                        .lookup(".thumb")
                        .<Node>query())
                .moveBy(-12, 0)
                .moveBy(-12, 0)
                .dropBy(-12, 0);
    }

    @Test
    void aDragAsksOnceAtItsEndAndPaysForOneValue() throws IOException {
        String radius = field("#initial-radius");
        assertDeclined(this::dragRadius, "VSD-MOEA");
        assertThat(field("#initial-radius")).isEqualTo(radius);
        paying = true;
        dragRadius();
        await(() -> !model.setup().branches().isEmpty());
        settleAt(8);
        assertThat(costsAsked).hasSize(2);
        assertThat(calls() - paid).isBetween(1, 80);
    }

    @Test
    void anAgreedChangeCostsNoMoreThanWasSaidAndGoingBackIsFree() throws IOException {
        paying = true;
        enter("#generations", "9");
        settleAt(9);
        assertThat(calls() - paid).isBetween(21, 100);
        int both = calls();
        robot.interact(model.editor()::undo);
        settleAt(8);
        robot.interact(model.editor()::redo);
        settleAt(9);
        robot.interact(() -> model.editor().change(preset -> preset.withTitle("Mine")));
        settle();
        assertThat(costsAsked).hasSize(1);
        assertThat(calls()).isEqualTo(both);
    }

    @Test
    void redoingWhatWasNeverComputedAsksAgain() throws IOException {
        paying = true;
        settleAt(0);
        robot.interact(() -> model.runs().add(Algorithms.find(Runs.CATALOGUE, "gde3")));
        robot.interact(model.editor()::undo);
        settleAt(8);
        paying = false;
        assertDeclined(doing(model.editor()::redo), "GDE3");
        assertThat(model.editor().canRedo()).isTrue();
    }

    @Test
    void aLongerRunThatOnlyGoesOnIsNotAskedAbout() throws IOException {
        robot.interact(() -> model.runs().remove(0));
        enter("#generations", "9");
        settleAt(9);
        assertThat(costsAsked).isEmpty();
        assertThat(calls() - paid).isBetween(1, 10);
    }

    @Test
    void aLessonWaitsBeforeASceneThatWouldCallAgain() throws IOException {
        robot.interact(() -> model.lesson().show(0));
        await(() -> !model.lesson().playing().get());
        assertThat(model.lesson().index().get()).isZero();
        assertThat(costsAsked).isEmpty();
        assertThat(calls()).isEqualTo(paid);
    }

    private void edit(String query, String text) {
        robot.interact(() -> robot.lookup(query).queryTextInputControl().setText(text));
        robot.clickOn("#apply-problem");
    }

    @Test
    void thePencilEditsTheProgramAndOnlyANewCommandNeedsConsent() throws IOException {
        robot.clickOn("#edit-problem");
        assertThat(field("#program-command")).isEqualTo("/bin/sh p.sh");
        assertDeclined(() -> edit("#variable-list .max", "2"), "other bounds");
        robot.interact(() ->
                robot.lookup("#variable-list .max").queryTextInputControl().setText("1"));
        edit("#problem-name", "Test rig");
        await(() -> model.setup().problem().name().equals("Test rig"));
        settleAt(8);
        assertThat(calls()).isEqualTo(paid);
        assertThat(model.preset().scenes()).hasSize(2);
        assertThat(consentsAsked).hasSize(1);

        consenting = false;
        robot.clickOn("#edit-problem");
        edit("#program-command", "/bin/sh p.sh 'fine mesh'");
        await(() -> textOf("#problem-error").contains("not allowed"));
        assertThat(consentsAsked.get(1)).contains("/bin/sh p.sh \"fine mesh\"");
        edit("#program-workers", "0");
        await(() -> textOf("#problem-error").contains("workers must be from 1"));
        consenting = true;
        assertDeclined(() -> edit("#program-workers", "1"), "another command");
    }

    @Test
    void goingOnForLongerKeepsVsdMoeaAndPaysOnlyForWhatIsNew() throws IOException {
        Frame last = onFxThread(
                () -> shown().order().exploration().timelines().get(0).newest());
        typedName = "2";
        fire("Go on for longer…");
        assertThat(onFxThread(() -> model.playback().cursor().get())).isGreaterThanOrEqualTo(8);
        await(() -> shown().order().generation() == 10);
        assertThat(onFxThread(
                        () -> shown().order().exploration().timelines().get(0).frameAt(8)))
                .isSameAs(last);
        assertThat(calls() - paid).isBetween(1, 40);

        chosenFile = folder.resolve("calls.csv");
        fire("Export the program's calls as CSV…");
        await(() -> Files.exists(chosenFile));
        assertThat(Files.readAllLines(chosenFile)).hasSize(1 + calls());
        settle();
        int all = calls();
        robot.interact(model.editor()::undo);
        settle();
        assertThat(shown().order().generation()).isEqualTo(8);
        assertThat(calls()).isEqualTo(all);
        assertThat(costsAsked).isEmpty();
    }

    @Test
    void failedCallsAreRetriedFromTheMenu() throws IOException {
        Files.writeString(
                folder.resolve("p.sh"),
                "while read x y; do case $x in 0.[0-4]*) echo nan nan;; *) echo $x $y;; esac; done");
        typedName = "1";
        fire("Go on for longer…");
        await(() -> shown().order().generation() == 9);
        long failures = onFxThread(() -> ExternalProblem.behind(model.setup().problem())
                .orElseThrow()
                .answers()
                .calls()
                .filter(Call::hasFailed)
                .count());
        Files.writeString(folder.resolve("p.sh"), "while read x y; do echo $x $y; done");
        fire("Retry the failed calls");
        await(() -> textOf("#evaluations-status").contains("answered"));
        assertThat(textOf("#evaluations-status")).startsWith(failures + " of " + failures + " failed calls");
    }
}
