package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.catalogue.BuiltIn;
import paretoscope.core.Catalogue;
import paretoscope.files.preset.Bundled;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Problems;

class ProblemChooserWindowTest extends WindowTest {
    private List<String> tiles() {
        return onFxThread(() -> robot.lookup(".problem-tile").queryAll().stream()
                .map(Node::getId)
                .toList());
    }

    @Test
    void aProblemIsFoundAndChosenByKeyboard() {
        settleAt(0);
        robot.interact(robot.lookup("#problem").queryButton()::fire);
        awaitNode("#problem-zdt1 .front");
        robot.write("zdt concave");
        assertThat(tiles()).containsExactly("problem-zdt2", "problem-zdt6");
        robot.type(KeyCode.DOWN, KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(model.setup().problem().name()).isEqualTo("ZDT6");
        assertThat(textOf("#problem")).isEqualTo("ZDT6");
        assertThat(isShown("#sheet")).isFalse();
    }

    @Test
    void enterWithNoMatchAndChoosingTheSameProblemChangeNothing() {
        settleAt(0);
        chooseProblem("zebra");
        assertThat(isShown("No problem matches.")).isTrue();
        robot.type(KeyCode.ESCAPE).clickOn("#problem").clickOn("#problem-bimodal");
        assertThat(model.editor().canUndo()).isFalse();
    }

    @Test
    void aPlugInsProblemComesLastAndSaysThatItsFrontIsNotKnown() {
        Catalogue catalogue = BuiltIn.catalogue();
        ProblemType truss = Bundled.preset(catalogue, "truss").problem().type();
        robot.interact(() -> model.workspace().open(Bundled.preset(catalogue, Bundled.OPENING)));
        settleAt(0);
        Problems.plugIn(catalogue, truss);
        robot.clickOn("#problem");
        assertThat(tiles()).last().isEqualTo("problem-" + truss.id());

        robot.write("plug-ins");
        awaitNode(".front-thumbnail .label");
        assertThat(textOf(".front-thumbnail .label")).containsIgnoringWhitespaces("front not known");
        robot.type(KeyCode.ENTER);
        assertThat(model.preset().problem().type()).isEqualTo(truss);
    }
}
