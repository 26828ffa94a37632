package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.preset.Place;
import paretoscope.preset.Question;
import paretoscope.preset.Sandbox;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Point;

class QuestionWindowTest extends WindowTest {
    private static final String LESSON = """
            population = 12
            generations = 20
            problem = { id = "zdt1", variables = 3 }
            run = [{ algorithm = "vsd-moea", initial-radius = 0 }, { algorithm = "nsga2" }]
            [[scene]]
            seconds = 0.1
            sandbox = { points = [[1, 4], [4, 1], [6, 6]] }
            question = { click = "dominated" }
            [[scene]]
            generations = 2
            views = ["front"]
            question = { highest = "hv" }
            [[scene]]
            generations = 2
            views = ["front"]
            controls = ["initial-radius"]
            question = { reach = "least-nearest", at-least = 0.1, answer = { initial-radius = 0.4 } }
            """;

    private void openAt(int scene) throws IOException {
        Path file = Files.writeString(folder.resolve("asking.toml"), LESSON);
        robot.interact(() -> opener.open(file));
        await(() -> model.preset().population() == 12);
        robot.interact(() -> model.lesson().show(scene));
    }

    private void clickAt(double first, double second) {
        settle();
        Point point = picture(ViewId.SANDBOX)
                .picks()
                .places()
                .pointOf(new Place.OnData(ViewId.SANDBOX, "", null, List.of(first, second)))
                .orElseThrow();
        robot.clickOn(onScreen(ViewId.SANDBOX, point.x(), point.y()));
    }

    @Test
    void aStudentIsMarkedByThePointsAndTheRunsAsTheyAre() throws IOException {
        openAt(0);
        awaitText("#question-facts", "Click a point");
        clickAt(8, 2);
        clickAt(1, 4);
        awaitText("#question-facts", "P1 is nondominated");
        assertThat(onFxThread(() -> model.sandbox().sandbox().points())).hasSize(3);
        robot.interact(() -> model.sandbox()
                .change(sandbox -> sandbox.withPoints(
                        List.of(new Sandbox.Point(7, 7), new Sandbox.Point(4, 1), new Sandbox.Point(3, 3)))));
        awaitText("#question-facts", "P1 is selected");
        robot.type(KeyCode.RIGHT, KeyCode.LEFT, KeyCode.ENTER);
        awaitText("#question-verdict", "Right");
        assertThat(model.lesson().index().get()).isZero();

        press("#question-next");
        awaitText("#question-facts", "Pick one");
        assertThat(shown().order().seen()).isEmpty();
        press("#question-reveal");
        await(() -> shown().moment().generation() == 20);
        robot.interact(() -> model.editor().newSeed());
        awaitText("#question-facts", "Pick one");
        await(() -> shown().moment().generation() == 2);

        press("#question-next");
        awaitText("#question-facts", "short of the target");
        robot.interact(() -> model.tweaks().tweakFromStart(0, Map.of("initial-radius", 0.45)));
        awaitText("#question-verdict", "Right");
        press("#question-again");
        awaitText("#question-facts", "short of the target");
        press("#question-reveal");
        awaitText("#question-facts", "radius 0.4,");
    }

    @Test
    void aWrittenTargetIsCheckedBeforeItIsKeptAndCanBeUndone() throws IOException {
        openAt(2);
        robot.clickOn("Scenes");
        awaitNode("#scene-question");
        robot.interact(() -> model.scenes().chosen().set(2));
        Question before = model.preset().scenes().get(2).question();
        press("#scene-question");
        TextField target = robot.lookup("#question-target").query();
        robot.interact(() -> target.setText("5"));
        press("#question-keep");
        awaitText("#question-error", "The answer misses the target");
        assertThat(model.preset().scenes().get(2).question()).isEqualTo(before);
        robot.interact(() -> target.setText("0.11"));
        press("#question-keep");
        awaitText("#question-prompt", "at least 0.11");
        robot.interact(() -> model.editor().undo());
        assertThat(model.preset().scenes().get(2).question()).isEqualTo(before);
    }
}
