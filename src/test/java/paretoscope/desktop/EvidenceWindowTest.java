package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.function.Function;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.desktop.evidence.SeedService;
import paretoscope.evidence.BatchStatus;
import paretoscope.preset.Tweak;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.Picks;

/** Many seeds in the real window, on the opening preset. */
class EvidenceWindowTest extends WindowTest {
    private static final String RADIUS = "initial-radius";

    private String gistOf(ViewId view) {
        return shown().pictures().stream()
                .filter(picture -> picture.panel().view() == view)
                .flatMap(picture -> picture.picks().gist().stream())
                .findFirst()
                .orElse("");
    }

    private void awaitAll(Function<SeedService.Report, SeedService.Work> which, int runs) {
        await(() -> {
            BatchStatus status = which.apply(window.seeds().report().getValue()).status();
            return status.total() == runs && status.done() == runs;
        });
        settle();
    }

    private void click(ViewId view, Picks.Wish wish) {
        Rect area = picture(view).picks().offers().stream()
                .filter(offer -> offer.wish().equals(wish))
                .findFirst()
                .orElseThrow()
                .area();
        robot.clickOn(onScreen(view, area.centreX(), area.centreY()));
    }

    private void touchRadius() {
        robot.clickOn(robot.from(robot.lookup("#initial-radius-slider").<Node>query())
                .lookup(".thumb")
                .<Node>query());
    }

    private Object radiusAt(int generation) {
        return onFxThread(
                () -> model.setup().runs().get(0).settingsFor(generation).get(RADIUS));
    }

    private void openResponse() {
        settleAt(300);
        robot.clickOn("_Study").clickOn("Which value is best?");
        awaitAll(SeedService.Report::response, 220);
    }

    @Test
    void oneSwitchJudgesATweakAndTheWorkspaceKeepsIt() {
        settleAt(300);
        robot.clickOn("_Study").clickOn("Many seeds, live");
        enter("#initial-radius", "0");
        awaitAll(SeedService.Report::ensemble, 60);
        await(() -> gistOf(ViewId.SEEDS).matches(".*Initial radius 0.15 beats 0 in hypervolume on \\d+ of 20 seeds.*"));
        chosenFile = folder.resolve("seeds.pscope");
        robot.interact(() -> window.files().saveAs(() -> {}));
        await(() -> Files.exists(chosenFile) && !model.editor().unsaved().get());
        robot.clickOn("#close-seeds");
        await(() -> gistOf(ViewId.SEEDS).isEmpty());
        robot.interact(() -> opener.open(chosenFile));
        await(() -> gistOf(ViewId.SEEDS).contains("beats 0"));
        assertThat(onFxThread(() -> model.evidence().get().seeds())).isEqualTo(20);
    }

    @Test
    void aClickOnASeedShowsItAndKeepsTheEnsemble() {
        robot.interact(() -> model.runs().remove(1));
        settleAt(300);
        robot.type(KeyCode.V);
        awaitAll(SeedService.Report::ensemble, 20);
        await(() -> picture(ViewId.SEEDS).picks().offers().size() == 20);
        Picks.Offer worst = Collections.min(
                picture(ViewId.SEEDS).picks().offers(),
                Comparator.comparingDouble(offer -> offer.area().x()));
        long seed = ((Picks.WatchSeed) worst.wish()).seed();
        click(ViewId.SEEDS, worst.wish());
        await(() -> gistOf(ViewId.SEEDS)
                .equals("Seed " + seed + " is untypical: in hypervolume it is worse than all 19 others."));
        assertThat(model.preset().seed()).isEqualTo(seed).isNotEqualTo(1);
        assertThat(model.preset().firstSeedOf(20)).isEqualTo(1);
    }

    @Test
    void aSliderGetsItsCurveFromHereOrFromTheStartAndAClickTakesAValue() {
        settleAt(100);
        assertThat(isShown("#slider-curve")).isFalse();
        touchRadius();
        await(() -> isShown("#slider-advice")
                && textOf("#slider-advice").matches("From generation 100. (Best|No clear).*"));
        robot.clickOn("#from-start");
        await(() -> textOf("#slider-advice").startsWith("Best: 0.1."));
        Bounds curve = robot.bounds(robot.lookup("#slider-curve-picture").<Node>query())
                .query();
        robot.clickOn(new Point2D(curve.getMaxX() - 6, curve.getCenterY()));
        assertThat(radiusAt(1)).isEqualTo(1.0);
        robot.clickOn("#response-hide");
        await(() -> !isShown("#slider-curve")
                && window.seeds().report().getValue().curve().isEmpty());
    }

    @Test
    void theResponseViewTakesValuesAndBecomesAHeatMap() {
        openResponse();
        await(() -> gistOf(ViewId.RESPONSE).startsWith("Best in hypervolume: initial radius 0.1."));
        robot.clickOn("#response-best");
        assertThat(radiusAt(1)).isEqualTo(0.1);
        robot.clickOn("#response-judge").clickOn("#judge-igd-plus");
        await(() -> gistOf(ViewId.RESPONSE).startsWith("Best in IGD⁺"));
        robot.clickOn("#response-second").clickOn("#vary-schedule");
        awaitAll(SeedService.Report::response, 6 * 4 * 20);
        click(ViewId.RESPONSE, new Picks.TakeValues(new Tweak(0, 0, Map.of(RADIUS, 0.6, "schedule", "constant"))));
        assertThat(radiusAt(1)).isEqualTo(0.6);
        assertThat(model.setup().runs().get(0).settingsFor(1).get("schedule")).isEqualTo("constant");
    }

    @Test
    void oneClickTunesTheResponseAndAnotherStudiesIt() {
        enter("#generations", "60");
        robot.interact(() -> model.tweaks().tweakFromStart(0, Map.of(RADIUS, 0.0)));
        settleAt(60);
        robot.interact(model.layout()::toggleResponse);
        awaitAll(SeedService.Report::response, 220);
        robot.clickOn("#response-tune");
        await(() -> isShown("#tuning-take"));
        assertThat(textOf("#tuning-status"))
                .startsWith("Tuned: initial radius 0.")
                .contains("30 fresh seeds");
        robot.clickOn("#tuning-take");
        assertThat((Double) radiusAt(1)).isPositive();
        robot.clickOn("#response-study");
        await(() -> isShown("#study-status") && textOf("#study-status").contains("330") && isShown("#study-run"));
        assertThat(robot.lookup("#plan-text").queryTextInputControl().getText()).contains(RADIUS, "0.1", "0.9");
    }

    @Test
    void theQualityViewShowsTheChosenIndicators() {
        settleAt(20);
        robot.clickOn("#swap-indicators").clickOn("#quality-spacing");
        robot.clickOn("#swap-indicators").clickOn("#quality-igd-plus");
        settle();
        assertThat(picture(ViewId.INDICATORS).picks().plots())
                .extracting(Picks.Plot::name)
                .containsExactly("hv-ratio", "spacing");
    }

    @Test
    void longWorkSaysItsTimeAndWaits() {
        robot.interact(() -> model.workspace().open(Runs.preset("wfg8", 2, 100, 250_000, Runs.spec("vsd-moea"))));
        settleAt(1);
        robot.interact(model.evidence()::toggleEnsemble);
        await(() -> isShown("#ensemble-start"));
        assertThat(textOf("#ensemble-status")).matches("The ensemble needs 20 runs, about .*");
        robot.clickOn("#ensemble-off");
        await(() -> !isShown("#ensemble-status"));
    }
}
