package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.preset.Preset;
import paretoscope.preset.ViewId;
import paretoscope.run.RunSpec;

class CustomiseWindowTest extends WindowTest {
    private void open(RunSpec... runs) {
        robot.interact(() -> model.workspace().open(Runs.preset("bimodal", 2, 12, 20, runs)));
        settleAt(20);
    }

    private void customise(int run) {
        robot.clickOn("#algorithm-" + run).clickOn("Customise");
    }

    private void choosePart(String key, String name) {
        chooseOption("#part-" + key, name);
        settle();
    }

    private String partIn(String key) {
        return onFxThread(
                () -> robot.lookup("#part-" + key).queryComboBox().getValue().toString());
    }

    @Test
    void lookingAtThePartsChangesNothing() {
        Preset lesson = model.preset();
        customise(1);
        assertThat(partIn("survival")).isEqualTo("Crowding distance");
        assertThat(partIn("initial-radius")).isEqualTo("Off");
        assertThat(model.preset()).isEqualTo(lesson);
        robot.clickOn("#close-parts");
        assertThat(isShown("#parts")).isFalse();
        assertThat(model.editor().canUndo()).isFalse();
    }

    @Test
    void theRadiusOnNsga2IsThatOfTheRunBesideItAndOneStepToUndo() {
        settleAt(300);
        Preset lesson = model.preset();
        customise(1);
        assertThat(isShown("#end-fraction-slider")).isFalse();
        choosePart("initial-radius", "On");
        assertThat(model.setup().labels()).containsExactly("VSD-MOEA", "NSGA-II + radius");
        assertThat(model.setup().branchLabel(0)).isEqualTo("no radius");
        assertThat(model.preset().runs().get(1).settings())
                .containsAllEntriesOf(lesson.runs().get(1).settings())
                .containsEntry("initial-radius", 0.15);
        assertThat(isShown("#end-fraction-slider")).isTrue();
        robot.interact(model.editor()::undo);
        assertThat(model.preset()).isEqualTo(lesson);
        assertThat(partIn("initial-radius")).isEqualTo("Off");
    }

    @Test
    void aPartBringsItsSlidersAndViewsAndTakesThemAway() {
        open(Runs.spec("nsga2"));
        robot.interact(() -> model.layout().setViews(List.of(ViewId.FRONT)));
        robot.type(KeyCode.U);
        choosePart("survival", "IGD⁺ and energy in turn");
        assertThat(model.layout().views()).extracting(ViewId::id).contains("switch");
        assertThat(isShown("#crossover-index"))
                .as("folded under the rule's own")
                .isFalse();
        choosePart("variation", "Differential evolution");
        assertThat(isShown("#mutation-index")).isTrue();
        assertThat(isShown("#crossover-index")).isFalse();
        assertThat(model.setup().labels())
                .containsExactly("NSGA-II + differential evolution + IGD⁺ and energy in turn");
        choosePart("survival", "Crowding distance");
        assertThat(model.layout().views()).extracting(ViewId::id).doesNotContain("switch");
    }

    @Test
    void goingDownTheOpenListTakesOnlyTheOptionThatIsChosen() {
        open(Runs.spec("nsga2"));
        customise(0);
        robot.clickOn("#part-survival").type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
        await(() -> model.setup().labels().equals(List.of("NSGA-II + hypervolume contribution")));
        assertThat(model.setup().branches()).hasSize(1);
    }

    @Test
    void anAlgorithmAllOfAPieceSaysWhyItStaysClosed() {
        open(Runs.spec("moead"));
        customise(0);
        assertThat(isShown("#parts")).isFalse();
        assertThat(isShown("#no-parts")).isTrue();
        assertThat(textOf("#no-parts")).startsWith("MOEA/D breeds and selects in a loop of its own");
    }

    @Test
    void aCustomRunOpensWithItsPartsAndBecomesAStudy() {
        open(Runs.spec("vsd-moea"), Runs.spec("nsga2"));
        customise(0);
        choosePart("duplicates", "Remove");
        chosenFile = folder.resolve("custom.pscope");
        saveWorkspace();
        robot.interact(() -> model.runs().customising().wanted().set(false));
        open(Runs.spec("moead"));
        robot.interact(() -> opener.open(chosenFile));
        await(() -> model.setup().runs().size() == 2);
        assertThat(isShown("#parts")).isTrue();
        assertThat(partIn("duplicates")).isEqualTo("Remove");
        robot.clickOn("_Study").clickOn("Plan a study from this set-up");
        await(() -> robot.lookup("#plan-size").tryQuery().isPresent()
                && robot.lookup("#plan-size").queryLabeled().getText().contains("3 runs"));
        assertThat(robot.lookup("#plan-text").queryTextInputControl().getText())
                .contains(
                        "based-on = \"vsd-moea\"",
                        "duplicates = \"remove\"",
                        "label = \"Custom VSD-MOEA, duplicates keep\"");
    }
}
