package paretoscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import paretoscope.view.draw.Point;
import paretoscope.view.draw.WrittenLine;

/** What a beginner at a small laptop must not miss or misread. */
class MarkingAndRoomTest {
    private static final String RUN = """
            problem = { id = "bimodal" }
            population = 8
            generations = 20
            run = [{ algorithm = "vsd-moea" }]
            """;

    @Test
    void twoUnevenViewsAreBothShown() {
        Student student = new Student(
                RUN
                        + "scene = [{ generations = 2, views = ['front', 'variables'], viewpoint = { chosen-dividers-2 = [0.36] } }]",
                678,
                460,
                true);
        assertThat(student.sees("/views/titles")).isEmpty();
        assertThat(student.written).extracting(WrittenLine::text).contains("Objective space", "Variable space");
    }

    @Test
    void scrubbingNearTheEndBringsTheQuestion() {
        Student student = Student.atLaptop(RUN + """
                [[scene]]
                seconds = 10
                generations = [0, 2]
                question = { ask = "Which?", choices = [{ text = "No" }, { text = "Yes", right = true }] }
                """);
        assertThat(student.does("seek", 8).sees("/question").isNull()).isTrue();
        assertThat(student.does("seek", 9.6).reads("/question/prompt")).isEqualTo("Which?");
    }

    @Test
    void aRulesOwnAccountStandsApartFromTheWhy() {
        Student student = Student.atLaptop(RUN
                + "scene = [{ explain = 3, steps = [1, 1], question = { click = 'kept-next', why = 'Because.' } }]");
        student.does("seek", 999).does("reveal");
        assertThat(student.reads("/question/why")).isEqualTo("Because.");
        assertThat(student.reads("/question/aside")).startsWith("The algorithm's own account: ");
    }

    @Test
    void aTargetMetAnotherWayNamesBothSettings() {
        Student student = Student.atLaptop(RUN + """
                [[scene]]
                generations = [5, 5]
                controls = ["initial-radius"]
                edits = [{ generation = 0, initial-radius = 0 }]
                question = { reach = "least-nearest", at-least = 0.1, answer = { initial-radius = 0.3 }, why = "Because." }
                """);
        assertThat(student.does("set", "initial-radius", 0.4).reads("/question/why"))
                .startsWith("With initial radius 0.4,")
                .contains("own answer is initial radius 0.3.")
                .endsWith("Because.");
    }

    @Test
    void aTargetsAnswerIsShownOnTheSceneAsItIsWritten() {
        Student student = Student.atLaptop(RUN + """
                [[scene]]
                generations = [5, 5]
                controls = ["initial-radius", "end-fraction", "seed"]
                edits = [{ generation = 0, initial-radius = 0 }]
                question = { reach = "least-nearest", at-least = 0.1, answer = { initial-radius = 0.3 }, why = "Because." }
                """);
        student.does("set", "end-fraction", 0.05).does("seed").does("reveal");

        assertThat(student.sees("/question/outcome").asText()).isEqualTo("revealed");
        assertThat(student.sees("/controls/seed").asText()).isEqualTo("1");
    }

    @Test
    void contributionsAreMarkedUpToTheReferencePointOnShow() {
        String lesson = RUN
                + "scene = [{ generations = [9, 9], views = ['front'], question = { click = 'most-hypervolume' } }]";
        Student student = Student.atLaptop(lesson);
        Point corner = student.place("/grips/0");

        student.drags(corner, corner.moved(-40, 20));

        assertThat(student.place("/grips/0").distanceTo(corner)).isGreaterThan(10);
        assertThat(student.does("reveal").reads("/question/why"))
                .isNotEqualTo(Student.atLaptop(lesson).does("reveal").reads("/question/why"));
    }

    @Test
    void anEnsembleWithoutCommentaryHasNoStrip() {
        Student student = Student.atLaptop(
                RUN
                        + "scene = [{ generations = 2, ensemble = 4, views = ['indicators'], viewpoint = { hide = ['commentary'] } }]");
        assertThat(student.written).extracting(WrittenLine::text).contains("Quality");
        assertThat(student.sees("/verdicts").asText()).isEmpty();
    }
}
