package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;
import paretoscope.preset.ViewId;
import paretoscope.view.glossary.Term;
import paretoscope.view.model.Picks;

class GlossaryWindowTest extends WindowTest {
    private String tooltipOf(String query) {
        return onFxThread(
                () -> robot.lookup(query).queryAs(Control.class).getTooltip().getText());
    }

    @Test
    void aLegendsWordACaptionAndAParameterGiveTheirMeanings() {
        settleAt(20);
        Picks picks = picture(ViewId.FRONT).picks();
        int x = IntStream.range(0, 400)
                .filter(each -> picks.noteAt(each, 16).orElse("").startsWith("True front"))
                .findFirst()
                .orElseThrow();
        robot.moveTo(onScreen(ViewId.FRONT, x + 10, 16));
        await(() -> textOf("#tip").startsWith("True front: The objective values"));
        robot.moveTo(onScreen(ViewId.FRONT, 30, 16));
        await(() -> textOf("#tip").contains(ViewId.FRONT.summary()));
        robot.moveTo("#caption");
        assertThat(tooltipOf("#caption")).contains("Penalised: Set aside");
        robot.moveTo("#initial-radius").moveBy(1, 0);
        await(() -> Window.getWindows().stream()
                .anyMatch(each -> each instanceof Tooltip tip && tip.getText().contains("Diagonal: The longest")));
    }

    @Test
    void theGlossaryIsSearchedByKeyboardAlone() {
        settleAt(1);
        robot.push(KeyCode.SHORTCUT, KeyCode.G).write("knee").type(KeyCode.DOWN);
        ListView<Term> list = robot.lookup("#glossary").queryListView();
        assertThat(onFxThread(() -> list.getSelectionModel().getSelectedItem().name()))
                .isEqualTo("Knee");
        robot.type(KeyCode.ESCAPE);
        assertThat(robot.lookup("#glossary").tryQuery()).isEmpty();
    }
}
