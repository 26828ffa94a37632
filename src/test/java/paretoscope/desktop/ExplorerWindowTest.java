package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import paretoscope.Runs;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.plots.Painter;
import paretoscope.desktop.plots.ViewPanel;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Preset;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Camera;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.mechanism.SwitchView;
import paretoscope.view.mechanism.grids.GridsView;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Viewpoint;

class ExplorerWindowTest extends WindowTest {
    @Override
    boolean opensPlaying() {
        return true;
    }

    @Test
    void opensPlayingAndAnswersTheTransportButtons() {
        await(() -> shown().order().generation() > 0);
        robot.clickOn("#play");
        settle();
        int paused = shown().order().generation();
        robot.clickOn("#step").type(KeyCode.RIGHT);
        settle();
        assertThat(shown().order().generation()).isEqualTo(Math.min(300, paused + 2));
        assertThat(textOf("#caption")).startsWith("VSD-MOEA: ");
        robot.drag("#speed").dropBy(80, 0);
        assertThat(textOf("#speed-label")).isEqualTo("unlimited");
        robot.clickOn("#restart");
        await(() -> shown().order().generation() == 300);
        assertThat(robot.lookup("#generation").queryTextInputControl().getText())
                .isEqualTo("300");
        robot.clickOn("#new-seed");
        await(() -> shown().order().exploration().setup().task().seed() == 2);
    }

    @Test
    void parametersComeFromTheirDescriptionsAndErrorsAppearBesideThem() {
        settleAt(0);
        robot.clickOn("#more-parameters");
        chooseOption("#named-settings", "Paper's values");
        assertThat(model.runs().focused().settingsFor(0).values())
                .containsEntry("initial-radius", 0.25)
                .containsEntry("crossover-index", 20.0);
        robot.clickOn("#equalise");
        assertThat(model.setup().runs().get(1).settingsFor(0).real("crossover-index"))
                .isEqualTo(20);
        chooseOption("#named-settings", "Defaults");
        assertThat(model.runs().focused().spec().settings()).isEmpty();
        enter("#initial-radius", "7");
        assertThat(textOf("#initial-radius-error")).contains("must be a number from 0 to 1");
        enter("#initial-radius", "0,9");
        assertThat(textOf("#initial-radius-error")).isEmpty();
        assertThat(model.runs().focused().settingsFor(0).real("initial-radius")).isEqualTo(0.9);
    }

    @Test
    void upToFourRunsAreComparedAndTheViewsFollowTheChosenOne() {
        settleAt(20);
        robot.clickOn("#add-run").clickOn("CoGDE-MOEA");
        settle();
        assertThat(picture(GridsView.ID).picks().plots()).isNotEmpty();
        robot.clickOn("#add-run").clickOn("CRS⁺-EMOA");
        settle();
        assertThat(picture(SwitchView.ID).picks().plots()).isNotEmpty();
        assertThat(robot.lookup("#add-run").queryButton().isDisabled()).isTrue();
        assertThat(picture(ViewId.FRONT).picks().plots()).hasSize(4);
        robot.clickOn("#arrangement").clickOn("#remove-run-1").clickOn("#maximise-front");
        settle();
        assertThat(shown().pictures()).hasSize(1);
        assertThat(picture(ViewId.FRONT).picks().plots()).hasSize(1);
        assertThat(picture(ViewId.FRONT).picks().targets()).hasSize(3 * 30);
        robot.clickOn("#swap-front")
                .clickOn("Show another view here")
                .moveTo("Objective space", Motion.HORIZONTAL_FIRST)
                .clickOn("Parallel coordinates");
        settle();
        assertThat(picture(ViewId.PARALLEL).picks().targets()).hasSize(3 * 30);
    }

    @Test
    void aHiddenViewIsLetGoAndIsDrawnAgainOnItsReturn() {
        settleAt(50);
        WeakReference<ViewPanel> hidden =
                new WeakReference<>(robot.lookup("#view-variables").query());
        robot.clickOn("#maximise-front");
        settle();
        await(() -> {
            System.gc();
            return hidden.get() == null;
        });
        robot.clickOn("#maximise-front");
        settle();
        assertThat(targetsOnShow("#view-variables")).isNotEmpty();

        robot.interact(() -> {
            model.layout().toggleMaximised(ViewId.FRONT);
            model.layout().toggleMaximised(ViewId.FRONT);
        });
        await(() -> !targetsOnShow("#view-variables").isEmpty());
    }

    private List<Picks.Target> targetsOnShow(String id) {
        return robot.lookup(id).<ViewPanel>query().picks().targets();
    }

    @Test
    void aPictureOfAnEarlierProblemHasNothingToHoverOver() {
        settleAt(50);
        Picks.Target target = picture(ViewId.FRONT).picks().targets().get(10);
        robot.moveTo(onScreen(ViewId.FRONT, target.xs()[0], target.ys()[0]));
        await(() -> model.plots().hovered().get() != null);
        Mark hovered = onFxThread(() -> {
            Painter.Result late = shown();
            model.workspace().open(Bundled.preset(Runs.CATALOGUE, "crs-switch"));
            ViewPanel panel = robot.lookup("#view-front").query();
            panel.show(late.pictures().get(0), late);
            return model.plots().hovered().get();
        });
        assertThat(hovered).isNull();
    }

    @Test
    void hoverShowsValuesAndZoomAndSelectionSurviveNewGenerations() {
        settleAt(50);
        Picks.Target target = picture(ViewId.FRONT).picks().targets().get(10);
        robot.moveTo(onScreen(ViewId.FRONT, target.xs()[0], target.ys()[0]));
        await(() -> model.plots().hovered().get() != null);
        assertThat(textOf("#tip")).contains("VSD-MOEA", "f₁ = ", "x₂ = ");
        double whole = picture(ViewId.FRONT)
                .picks()
                .plots()
                .get(0)
                .shown()
                .horizontal()
                .span();
        robot.clickOn(MouseButton.PRIMARY).scroll(3, VerticalDirection.UP);
        settle();
        Mark selected = model.plots().selected().get();
        Viewpoint.Zoom zoom = picture(ViewId.FRONT).picks().plots().get(0).shown();
        assertThat(zoom.horizontal().span()).isNotEqualTo(whole);
        settleAt(200);
        assertThat(shown().order().selection().selected()).isNotNull().isSameAs(selected);
        assertThat(picture(ViewId.FRONT).picks().plots().get(0).shown()).isEqualTo(zoom);
    }

    @Test
    void threeObjectivesOrbitAndABadSizeIsRefusedBesideItsField() {
        settleAt(0);
        chooseProblem("wfg2");
        enter("#variables", "23");
        assertThat(textOf("#size-error")).contains("even number of distance variables");
        enter("#objectives", "3");
        settle();
        Rect cube = picture(ViewId.FRONT).picks().plots().get(0).area();
        robot.drag(onScreen(ViewId.FRONT, cube.centreX(), cube.centreY())).dropBy(60, 20);
        Camera turned = model.plots().viewpoint().get().camera();
        assertThat(turned.azimuth()).isLessThan(Camera.DEFAULT.azimuth());
        settleAt(30);
        assertThat(shown().order().selection().viewpoint().camera()).isEqualTo(turned);
    }

    @Test
    void theThemeChangesWhatIsOnScreen() {
        settleAt(10);
        Point2D corner = onScreen(ViewId.FRONT, 4, 30);
        assertThat(onFxThread(() -> new javafx.scene.robot.Robot().getPixelColor(corner)))
                .isEqualTo(Color.WHITE);
        robot.clickOn("#theme");
        await(() -> new javafx.scene.robot.Robot().getPixelColor(corner).equals(Controls.colour(Theme.DARK.paper())));
    }

    @Test
    void presetsAreSavedAndOpenedAndABrokenOneChangesNothing() throws IOException {
        chosenFile = folder.resolve("mine.toml");
        enter("#seed", "42");
        robot.clickOn("_File").clickOn("Save preset…");
        await(() -> stage.getTitle().startsWith("mine.toml"));
        Preset saved = model.preset();
        openLesson("dominance");
        robot.clickOn("_File").clickOn("Open…");
        await(() -> model.preset().equals(saved));
        Files.writeString(chosenFile, "seed = ");
        robot.clickOn("_File").clickOn("Open…");
        await(() -> !messages.isEmpty());
        assertThat(messages.remove(0)).contains("mine.toml, line 1");
        assertThat(model.preset()).isEqualTo(saved);
    }
}
