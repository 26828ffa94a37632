package paretoscope.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import paretoscope.view.draw.Point;
import paretoscope.view.draw.WrittenLine;
import paretoscope.web.host.Program;

class PlayerTest {
    private static final String RUN = """
            population = 8
            generations = 20
            problem = { id = "bimodal" }
            run = [{ algorithm = "vsd-moea", initial-radius = 0.25 }]
            """;

    private static final String LESSON = RUN + """
            scene = [
              { caption = "One", seconds = 0.5, generations = [0, 5], views = ["front"] },
              { caption = "Two", seconds = 0.5, generations = [5, 10], views = ["front"], controls = ["initial-radius", "seed"] },
              { caption = "Three", seconds = 0.5, explain = 10, steps = [1, 2] },
            ]
            """;

    private static final String POINTS = "sandbox = { points = [[1, 9], [2.5, 4], [9, 1], [6, 6]] }";

    @Test
    void scenesFollowOneAnotherUntilOneHasControls() {
        Student student = Student.atLaptop(LESSON);
        assertThat(student.sees("/playing").asBoolean()).isFalse();
        assertThat(student.reads("/caption")).isEqualTo("One");

        student.does("toggle");
        assertThat(student.reads("/caption")).isEqualTo("Two");
        assertThat(student.sees("/waits").asBoolean()).isTrue();
        assertThat(student.sees("/generation/0").asText()).isEqualTo("10");

        student.does("toggle");
        assertThat(student.sees("/steps/heading").asText()).startsWith("Selection, step 2 of");
        student.does("seek", 0.75);
        assertThat(student.sees("/scene").asInt()).isEqualTo(1);
        assertThat(student.sees("/seconds").asDouble()).isEqualTo(0.25);
        assertThat(student.does("scene", 99).sees("/scene").asInt()).isEqualTo(2);
    }

    @Test
    void aChangeLastsForItsScene() {
        Student student = Student.atLaptop(LESSON).does("seek", 0.95);
        int[] written = student.picture();

        student.does("slide", "initial-radius", 0);
        assertThat(student.sees("/controls/parameters/0/text").asText()).isEqualTo("0");
        assertThat(student.picture()).isNotEqualTo(written);
        student.does("seed");
        assertThat(student.sees("/controls/seed").asText()).isEqualTo("2");
        assertThat(student.sees("/controls/parameters/0/text").asText()).isEqualTo("0");

        student.does("seek", 0).does("seek", 0.95);
        assertThat(student.sees("/changed").asBoolean()).isFalse();
        assertThat(student.sees("/controls/seed").asText()).isEqualTo("1");
        assertThat(student.sees("/controls/parameters/0/text").asText()).isEqualTo("0.25");
    }

    @Test
    void aSliderShowsAndReplacesAnEditAtTheStart() {
        String scene = "scene = [{ generations = [10, 10], views = ['front'], controls = ['initial-radius'] }]";
        Student edited =
                Student.atLaptop(RUN.replace("0.25", "0.25, edits = [{ generation = 0, initial-radius = 0 }]") + scene);
        assertThat(edited.sees("/controls/parameters/0/text").asText()).isEqualTo("0");

        edited.does("set", "initial-radius", 0.25);
        assertThat(edited.sees("/controls/parameters/0/text").asText()).isEqualTo("0.25");
        assertThat(edited.sees("/changed").asBoolean()).isTrue();
    }

    @Test
    void aValueForEachObjectiveIsTypedOrSlid() {
        Student student = Student.atLaptop("""
                population = 8
                generations = 2
                problem = { id = "zdt1" }
                run = [{ algorithm = "gde-moea" }]
                scene = [{ views = ["front"], controls = ["epsilon"] }]
                """);
        String epsilon = "/controls/parameters/0/";
        assertThat(student.sees(epsilon + "position").asDouble()).isZero();
        assertThat(student.does("slide", "epsilon", 0.3).sees(epsilon + "text").asText())
                .isEqualTo("0.05");

        student.does("set", "epsilon", "0.01, 0.09");
        assertThat(student.sees(epsilon + "text").asText()).isEqualTo("0.01, 0.09");
        assertThat(student.sees(epsilon + "position").asDouble()).isEqualTo(0.3);
    }

    @Test
    void aTappedPointLeadsToTheStepThatDroppedIt() {
        Student student =
                Student.atLaptop(LESSON).does("seek", 0.95).does("seek", 0).does("key", "arrowup", false);
        String name = student.sees("/point/lines/0").asText();
        Point place = student.place("/pointAt");
        assertThat(student.does("back").sees("/point").isNull()).isTrue();

        student.taps(place.moved(12, 0));
        assertThat(student.sees("/point/lines/0").asText()).isEqualTo(name);
        int dropped = student.sees("/point/dropped").asInt();
        assertThat(dropped).isPositive();

        student.does("why", dropped);
        assertThat(student.sees("/generation/0").asInt()).isEqualTo(dropped);
        assertThat(student.sees("/steps/answer/heading").asText()).endsWith("was dropped");
        int step = student.sees("/steps/place").asInt();
        assertThat(student.does("nudge", -1).sees("/steps/place").asInt()).isEqualTo(step - 1);
        assertThat(student.does("back").reads("/caption")).isEqualTo("One");
    }

    @Test
    void aDragOrbitsAndAPinchZoomsUntilTheViewIsReset() {
        Student student = Student.atLaptop("""
                population = 12
                generations = 2
                problem = { id = "dtlz2", objectives = 3 }
                run = [{ algorithm = "nsga2" }]
                views = ["front"]
                """);
        int[] plain = student.picture();
        student.drags(new Point(350, 220), new Point(420, 220));
        int[] turned = student.picture();
        assertThat(turned).isNotEqualTo(plain);

        student.says("press", 330, 220, 1, true);
        student.says("press", 370, 220, 2, true);
        student.says("move", 400, 220, 2);
        student.does("release", 1, false).does("release", 2, false);
        assertThat(student.picture()).isNotEqualTo(turned);
        assertThat(student.sees("/point").isNull()).isTrue();
        assertThat(student.does("recentre").picture()).isEqualTo(plain);
    }

    @Test
    void aFingerDragsTheSandboxsPointsAndScrollsPastThem() {
        Student student = Student.atLaptop(RUN + "scene = [{ " + POINTS + " }]");
        Point free = student.place("/grips/2").moved(0, -200);
        student.says("press", free.x(), free.y(), 1, true);
        assertThat(student.does("release", 1, true).sees("/grips")).hasSize(4);

        Point from = student.place("/grips/3");
        student.drags(from.moved(15, 0), from.moved(15, -60));
        assertThat(student.place("/grips/3").distanceTo(from.moved(0, -60))).isLessThan(4);
        student.taps(free);
        assertThat(student.sees("/sandbox/figures/rows/0/1").asText()).isEqualTo("All 5 points");

        student.does("points", "rule", "crowding").does("points", "keep", 3);
        assertThat(student.sees("/steps/last").asInt()).isPositive();
        assertThat(student.does("undo").sees("/grips")).hasSize(4);
    }

    @Test
    void aPointIsAskedForWithoutGivingItAway() {
        Student student = Student.atLaptop(
                RUN + "scene = [{ " + POINTS + " }, { " + POINTS + ", question = { click = \"dominated\" } }]");
        Point free = student.place("/grips/1");
        Point dominated = student.place("/grips/3");
        student.does("scene", 1);
        assertThat(student.sees("/sandbox").isNull()).isTrue();

        student.taps(free);
        assertThat(student.sees("/question/outcome").asText()).isEqualTo("wrong");
        student.taps(dominated);
        assertThat(student.sees("/question/outcome").asText()).isEqualTo("right");
        assertThat(student.reads("/question/why")).contains("P4 is dominated");
    }

    @Test
    void choicesAndTargetsAreMarked() {
        Student student = Student.atLaptop(RUN + """
                [[scene]]
                seconds = 0.2
                generations = [0, 2]
                question = { ask = "Which?", choices = [{ text = "No", why = "Because." }, { text = "Yes", right = true }] }

                [[scene]]
                seconds = 0.2
                generations = [0, 5]
                views = ["variables"]
                controls = ["initial-radius"]
                edits = [{ generation = 0, initial-radius = 0 }]
                question = { reach = "least-nearest", at-least = 0.1, answer = { initial-radius = 0.3 } }
                """);
        assertThat(student.sees("/question").isNull()).isTrue();
        student.does("toggle").does("pick", 0);
        assertThat(student.reads("/question/why")).isEqualTo("Because.");
        assertThat(student.sees("/explains").asBoolean()).isFalse();
        student.does("pick", 1);
        assertThat(student.sees("/question/choices").findValuesAsText("mark")).containsExactly("wrong", "right");
        assertThat(student.sees("/explains").asBoolean()).isTrue();

        assertThat(student.does("toggle").sees("/question/outcome").asText()).isEmpty();
        assertThat(student.does("slide", "initial-radius", 0.02)
                        .sees("/question/outcome")
                        .asText())
                .isEqualTo("wrong");
        assertThat(student.does("reveal").sees("/question/outcome").asText()).isEqualTo("revealed");
        assertThat(student.sees("/controls/parameters/0/text").asText()).isEqualTo("0.3");
    }

    @Test
    void reachingATargetEndsAStillScene() {
        Student student = Student.atLaptop(RUN + """
            [[scene]]
            generations = [5, 5]
            controls = ["initial-radius"]
            edits = [{ generation = 0, initial-radius = 0 }]
            question = { reach = "least-nearest", at-least = 0.1, answer = { initial-radius = 0.3 } }
            """);
        assertThat(student.sees("/controls/parameters/0/text").asText()).isEqualTo("0");
        assertThat(student.sees("/waits").asBoolean()).isFalse();
        assertThat(student.does("reveal").sees("/waits").asBoolean()).isTrue();
    }

    @Test
    void aLongRunIsComputedInSlicesWhileTimeWaits() {
        Student student = Student.atLaptop("""
                generations = 1000000
                problem = { id = "zdt1" }
                run = [{ algorithm = "nsga2" }]
                scene = [{ generations = [0, 0], views = ["front"], controls = ["seed"] }, { generations = [0, 0] }, { generations = [1000000, 1000000] }]
                """);
        student.says("scene", 2);
        student.says("toggle");
        IntStream.range(0, 10).forEach(turn -> assertThat(student.turn()).isEqualTo(Program.Next.AT_ONCE));
        assertThat(student.sees("/work").asText()).isEqualTo("run");
        assertThat(student.sees("/seconds").asDouble()).isZero();
        assertThat(student.sees("/generation/0").asText()).isNotEqualTo("0");

        student.says("scene", 0);
        assertThat(student.sees("/scene").asInt()).isZero();
    }

    @Test
    void anEnsembleFillsInAndGivesItsVerdict() {
        Student student = Student.atLaptop(
                "ensemble = 4\nviews = [\"front\"]\n" + RUN.replace("}]", "}, { algorithm = \"nsga2\" }]"));
        assertThat(student.written).extracting(WrittenLine::text).contains("4 seeds");
        assertThat(student.sees("/verdicts").asText()).contains("NSGA-II");
    }

    @Test
    void viewsStackOnAPhoneAndTakeTurnsWhereThereIsNoRoom() {
        Student student =
                new Student("views = [\"front\", \"variables\", \"radius\", \"indicators\"]\n" + RUN, 348, 400, true);
        assertThat(student.sees("/views/titles"))
                .extracting(JsonNode::asText)
                .containsExactly("Variable space (1/3)", "Radius and diversity (2/3)", "Quality (3/3)");
        student.written.clear();
        student.does("view", 2);
        assertThat(student.written)
                .extracting(WrittenLine::text)
                .contains("Objective space", "Quality")
                .doesNotContain("Variable space");
    }

    @Test
    void aPlotOfANarrowViewCanBeHadAlone() {
        Student student = new Student(RUN + "scene = [{ explain = 3 }]", 348, 400, true);
        assertThat(student.sees("/views/titles"))
                .extracting(JsonNode::asText)
                .containsExactly("All plots", "Objective space", "Variable space");
        student.written.clear();
        student.does("view", 2);
        assertThat(student.written)
                .extracting(WrittenLine::text)
                .contains("Variable space")
                .doesNotContain("Objective space");
        assertThat(student.sees("/views/titles")).hasSize(3);
    }

    @Test
    void aLonePlotStaysAloneInOtherColours() {
        Student student = new Student(RUN + "scene = [{ explain = 3 }]", 348, 400, true).does("view", 2);
        int[] before = student.picture();

        student.does("canvas", 348, 400, 1, true, false).does("canvas", 348, 400, 1, false, false);

        assertThat(Arrays.mismatch(student.picture(), before)).isEqualTo(-1);
    }

    @Test
    void storedFramesAreScrubbedWithNoControls() {
        assertThat(Student.atLaptop(RUN).sees("/controls/parameters/0/key").asText())
                .isEqualTo("initial-radius");

        Student student = new Student(RUN, 700, 420, false).does("seek", 20);
        assertThat(student.sees("/generation/0").asText()).isEqualTo("20");
        assertThat(student.sees("/controls").isNull()).isTrue();
        assertThat(student.does("seed").sees("/changed").asBoolean()).isFalse();
    }

    @Test
    void wordsArriveAsTextWithTheirTermsAndFormulas() {
        Student student = Student.atLaptop(RUN + """
                scene = [
                  { caption = "</script> \\"\\\\ \\t<b>😀", views = ["front"] },
                  { markdown = "The **hypervolume** of $x^2$", views = ["front"] },
                ]
                """);
        assertThat(student.reads("/caption")).isEqualTo("</script> \"\\ \t<b>😀");

        JsonNode parts = student.does("scene", 1).sees("/caption/0/parts");
        assertThat(parts).anySatisfy(part -> {
            assertThat(part.path("strong").asBoolean()).isTrue();
            assertThat(part.path("meaning").asText()).startsWith("Hypervolume");
        });
        assertThat(parts.findValue("path").asText()).matches("M[-\\d, M]{100,}");
    }

    @Test
    void aDemosPointerLeavesNoTrail() {
        String demo = RUN + """
            [[scene]]
            seconds = 1
            views = ["front"]

            [scene.demo]
            keyframe = [{ at = 0, generations = [5, 5], views = ["front"] }]
            pointer = [{ view = "front", plot = "front", at = [[0, 0.8, 6], [0.5, 0.3, 2.4], [1, 0.3, 2.4]] }]
            """;
        Student student = Student.atLaptop(demo);
        int[] start = student.picture();
        int[] end = student.does("toggle").picture();
        assertThat(end)
                .isNotEqualTo(start)
                .isEqualTo(Student.atLaptop(demo).does("seek", 1).picture());
    }

    @Test
    void aPageAtRestDrawsNothing() {
        Student student = Student.atLaptop(LESSON);
        student.written.clear();
        assertThat(student.says("hover", 2, 2)).isEqualTo(Program.Next.NEVER);
        assertThat(student.written).isEmpty();
    }
}
