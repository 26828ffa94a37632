package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.Runs;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Preset;
import paretoscope.run.Budget;

/** What a newcomer is shown, and what is kept out of the way. */
class CalmWindowTest extends WindowTest {
    /** The scene of a window that fills a 1280×720 screen, under its title bar. */
    private static final int LOW_SCENE = 695;

    private static final int ROOM_UNDER_A_SLIDER = 70;

    private void open(Preset preset) {
        robot.interact(() -> {
            model.workspace().open(preset);
            model.playback().pause();
        });
    }

    private List<String> openParameters(String algorithm) {
        open(Runs.preset("zdt1", 2, 12, 2, Runs.spec(algorithm)));
        return onFxThread(() -> robot.lookup("#main-parameters").queryParent().getChildrenUnmodifiable().stream()
                .map(row -> row.lookup(".field-error").getId().replace("-error", ""))
                .toList());
    }

    @Test
    void onlyTheParametersThatAreAnAlgorithmsIdeaAreOpen() {
        Runs.algorithmIds().forEach(id -> assertThat(openParameters(id)).as(id).hasSizeBetween(1, 2));
        assertThat(openParameters("vsd-moea")).containsExactly("initial-radius", "end-fraction");
        assertThat(openParameters("crs-emoa")).containsExactly("rule", "theta-limit");
        assertThat(openParameters("epsilon-moea")).containsExactly("epsilon");
        assertThat(openParameters("nsga2")).containsExactly("crossover-probability", "mutation-probability");
        assertThat(openParameters("moead")).containsExactly("scalarizing", "neighbours");
    }

    @Test
    void theFoldHoldsTheRestAndSaysWhatIsChangedInIt() {
        open(Runs.preset("zdt1", 2, 12, 2, Runs.spec("moead")));
        assertThat(textOf("#more-parameters")).isEqualTo("9 more parameters");
        assertThat(isShown("#replacements")).isFalse();
        robot.clickOn("#more-parameters");
        assertThat(isShown("#replacements")).isTrue();
        assertThat(isShown("#scale-factor")).isFalse();

        chooseOption("#named-settings", "MOEA/D-DE");
        assertThat(textOf("#more-parameters")).isEqualTo("9 more parameters, 1 changed");
        assertThat(isShown("#scale-factor")).isTrue();
        assertThat(isShown("#crossover-index")).isFalse();
    }

    private Optional<Double> roomUnderTheFirstSlider() {
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        root.layout();
        double end = LOW_SCENE - root.lookup(".transport").getLayoutBounds().getHeight();
        return Optional.ofNullable(root.lookup("#main-parameters .slider")).map(slider -> {
            Bounds place = slider.localToScene(slider.getLayoutBounds());
            return end - place.getMaxY();
        });
    }

    @Test
    void inALowWindowEveryLessonsFirstSliderHasRoomUnderIt() {
        Map<String, Double> room = new TreeMap<>();
        for (String id : Bundled.allIds()) {
            open(Bundled.preset(Runs.CATALOGUE, id));
            robot.interact(() -> {
                for (int run = 0; run < model.setup().runs().size(); run++) {
                    model.runs().focus().set(run);
                    roomUnderTheFirstSlider().ifPresent(left -> room.merge(id, left, Math::min));
                }
            });
        }
        assertThat(room)
                .isNotEmpty()
                .allSatisfy((id, left) -> assertThat(left).as(id).isGreaterThan(ROOM_UNDER_A_SLIDER));
    }

    @Test
    void aSliderThatRunsAndPartsWouldPushOutOfALowWindowIsScrolledTo() {
        // A window keeps its first size for a moment.
        await(() -> stage.getMinHeight() == 0);
        robot.interact(() -> stage.setHeight(LOW_SCENE));
        await(() -> stage.getScene().getRoot().getLayoutBounds().getHeight() <= LOW_SCENE);
        open(Runs.preset(
                "zdt1", 2, 12, 2, Runs.spec("custom"), Runs.spec("vsd-moea"), Runs.spec("moead"), Runs.spec("gde3")));
        await(() -> roomUnderTheFirstSlider().orElseThrow() > ROOM_UNDER_A_SLIDER);
    }

    @Test
    void choosingADesignHasAButtonOnlyWhereThereAreDesignsOrATableToClose() {
        assertThat(isShown("#choose")).isFalse();
        robot.type(KeyCode.C);
        robot.clickOn("#choose");
        assertThat(model.plots().shortlist().isOn()).isFalse();
        assertThat(isShown("#choose")).isFalse();

        open(Bundled.preset(Runs.CATALOGUE, "truss"));
        assertThat(isShown("#choose")).isTrue();
    }

    private Ikon iconOf(String button) {
        return onFxThread(() -> ((FontIcon) robot.lookup(button).queryButton().getGraphic()).getIconCode());
    }

    @Test
    void aLessonHasOnePlayButtonWhichTellsWhetherAnythingMoves() {
        Preset lesson = model.preset();
        open(lesson.withScenes(List.of(lesson.scenes().get(1).withSeconds(600))));
        robot.clickOn("#play-lesson");
        assertThat(isShown("#scene-play")).isFalse();
        assertThat(iconOf("#play")).isEqualTo(Feather.PAUSE);

        robot.clickOn("#play");
        assertThat(model.lesson().playing().get()).isFalse();
        assertThat(model.playback().playing().get()).isFalse();
        assertThat(iconOf("#play")).isEqualTo(Feather.PLAY);

        robot.interact(() -> model.playback().setSpeed(1.0));
        robot.clickOn("#restart");
        assertThat(iconOf("#play")).isEqualTo(Feather.PAUSE);
        robot.type(KeyCode.SPACE);
        assertThat(iconOf("#play")).isEqualTo(Feather.PLAY);

        robot.clickOn("#present");
        assertThat(isShown("#play")).isFalse();
        assertThat(isShown("#scene-play")).isTrue();
        assertThat(iconOf("#scene-play")).isEqualTo(Feather.PAUSE);
    }

    private boolean endsWithANoteOnTheReferencePoint() {
        settleAt(model.setup().generations());
        await(() -> shown().order().exploration().isFinished());
        // The check is a job of the same worker, and so comes first.
        awaitFileThread();
        return isShown("#reference-notice");
    }

    @Test
    void aLessonEndsWithNoNoteOnTheReferencePointThoughOwnWorkDoes() {
        Preset lesson = model.preset();
        assertThat(endsWithANoteOnTheReferencePoint()).isFalse();
        robot.interact(() -> model.tweaks().tweakFromStart(0, Map.of("initial-radius", 0.0)));
        assertThat(endsWithANoteOnTheReferencePoint()).isFalse();

        open(Preset.of(Runs.CATALOGUE, lesson.problem(), lesson.runs())
                .withPopulation(30)
                .withBudget(Budget.ofGenerations(40)));
        assertThat(endsWithANoteOnTheReferencePoint()).isTrue();
    }
}
