package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import paretoscope.Runs;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.BundledCourse;
import paretoscope.preset.Course;
import paretoscope.preset.CourseProgress;
import paretoscope.preset.Scene;

class CourseWindowTest extends WindowTest {
    private final Course course = BundledCourse.read();
    private final Course.Lesson first = course.lessons().get(0);
    private final Course.Lesson second = course.lessons().get(1);

    private void awaitScene(Course.Lesson lesson, int scene) {
        await(() -> model.preset().title().equals(lesson.title())
                && model.lesson().index().get() == scene);
    }

    private void finishTheLesson() {
        robot.interact(() -> model.lesson().seek(model.lesson().scenes().size() - 1, Scene.LONGEST));
    }

    private void click(String query) {
        await(() -> robot.lookup(query).tryQuery().filter(Node::isVisible).isPresent());
        WaitForAsyncUtils.waitForFxEvents();
        robot.interact(() -> robot.lookup(query).queryButton().fire());
    }

    private CourseProgress stored() {
        return CourseProgress.of(settingsFile().read().choices().getOrDefault("course", ""));
    }

    @Test
    void aNewcomerIsLedThroughTheCourseAndFindsThePlaceAgainAfterARestart() {
        click("#course-start");
        awaitScene(first, 0);
        assertThat(isShown("#course-start")).isFalse();
        finishTheLesson();
        click("#course-next");
        awaitScene(second, 0);
        robot.interact(() -> model.lesson().seek(1, 0));
        closeWindow();

        openWindow();
        await(() -> textOf("#course-start").equals("Continue the course"));
        finishTheLesson();
        CourseProgress expected = CourseProgress.NONE
                .finishing(first.id())
                .finishing(Bundled.OPENING)
                .at(second.id(), 1);
        await(() -> stored().equals(expected));
        robot.clickOn("_Lessons").clickOn("Gallery…");
        click("#course-start-over");
        await(() -> stored().equals(CourseProgress.NONE));
        click("#course-start-over");
        assertThat(textOf("#course-tally")).startsWith("2 of ");
        robot.type(KeyCode.ENTER);
        awaitScene(second, 1);
    }

    @Test
    void aLessonSaysWhatItNeedsFirstAndAFootnoteIsWrittenInTheWindow() {
        openLesson("cogde-grid");
        click("#need-fixed-epsilon");
        awaitScene(course.find("fixed-epsilon").orElseThrow(), 0);
        robot.interact(() -> {
            model.lesson().leave();
            model.workspace()
                    .open(Runs.preset("zdt1", 2, 8, 2, Runs.spec("nsga2"))
                            .withScenes(List.of(Scene.of(new Scene.Play(0, 0), 60, 0))));
        });
        robot.clickOn("Scenes");
        robot.interact(() -> model.lesson().seek(0, 0));
        awaitNode("#scene-caption-insert");
        assertThat(isShown("#scene-footnote")).isFalse();
        robot.clickOn("#scene-caption-insert");
        // The hidden field's prompt has the same word.
        awaitNode(".context-menu .menu-item");
        robot.clickOn(".context-menu .menu-item");
        await(() ->
                robot.lookup("#scene-footnote").query().equals(stage.getScene().getFocusOwner()));
        robot.write("So it is.").type(KeyCode.ENTER);
        await(() -> textOf("#footnote").equals("So it is."));
        robot.interact(model.editor()::undo);
        assertThat(isShown("#scene-footnote")).isFalse();
    }
}
