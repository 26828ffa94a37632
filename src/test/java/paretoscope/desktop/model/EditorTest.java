package paretoscope.desktop.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithms;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Branch;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.run.Edit;

class EditorTest {
    private final ExplorerModel model = new ExplorerModel(Bundled.preset(Runs.CATALOGUE, Bundled.OPENING));
    private final Editor editor = model.editor();
    private final Preset opening = model.preset();

    private void drag(double... radii) {
        model.tweaks().beginGesture();
        for (double radius : radii) {
            model.tweaks().tweak(0, Map.of("initial-radius", radius));
            model.playback().tick(0.1, 300, 1);
        }
        model.tweaks().endGesture();
    }

    private void rewind() {
        model.playback().pauseAt(200);
        model.playback().pauseAt(40);
    }

    @Test
    void aDragIsOneEditAtThePressEvenWhileTheRunPlaysOn() {
        model.playback().jumpTo(40);
        drag(0.2, 0.3, 0.35);
        assertThat(model.playback().cursor().get()).isGreaterThan(40);
        assertThat(model.preset().runs().get(0).edits()).containsExactly(new Edit(40, Map.of("initial-radius", 0.35)));
        assertThat(model.setup().branches()).isEmpty();
    }

    @Test
    void aDragInThePastIsOneBranchAndOneUndo() {
        rewind();
        drag(0.2, 0.3, 0.35);
        Setup dragged = model.setup();
        assertThat(dragged.branches())
                .extracting(Branch::spec)
                .containsExactly(opening.runs().get(0));
        assertThat(editor.unsaved().get()).isTrue();
        editor.undo();
        assertThat(model.preset()).isEqualTo(opening);
        assertThat(model.setup().branches()).isEmpty();
        assertThat(List.of(editor.canUndo(), editor.unsaved().get())).containsOnly(false);
        editor.redo();
        assertThat(model.preset()).isEqualTo(dragged.preset());
        assertThat(model.setup().branches()).isEqualTo(dragged.branches());
    }

    @Test
    void aDragThatEndsWhereItBeganLeavesNothing() {
        rewind();
        drag(0.2, 0.15);
        assertThat(model.preset()).isEqualTo(opening);
        assertThat(model.setup().branches()).isEmpty();
        assertThat(editor.canUndo()).isFalse();
    }

    @Test
    void aSecondThoughtAtTheSameGenerationMakesNoSecondBranch() {
        rewind();
        drag(0.2);
        drag(0.3);
        assertThat(model.setup().branches()).hasSize(1);
        assertThat(model.preset().runs().get(0).edits()).containsExactly(new Edit(40, Map.of("initial-radius", 0.3)));
    }

    @ParameterizedTest
    @CsvSource({"300,false", "40,true"})
    void atTheEndOrByTheSwitchAChangeHoldsFromTheStartWithTheSameSeed(int cursor, boolean fromStart) {
        model.playback().pauseAt(cursor);
        model.tweaks().fromStart().set(fromStart);
        drag(0.2, 0.3);
        assertThat(model.preset())
                .isEqualTo(opening.withRun(0, opening.runs().get(0).withSetting("initial-radius", 0.3))
                        .untitled()
                        .withScenes(List.of()));
        assertThat(model.playback().cursor().get()).isEqualTo(cursor);
    }

    @Test
    void aBranchCanBeFollowedAndGoesWithItsRun() {
        rewind();
        model.tweaks().tweak(1, Map.of("crossover-index", 30.0));
        model.branches().follow(0);
        assertThat(model.preset().runs()).isEqualTo(opening.runs());
        assertThat(model.setup().branchLabel(0)).isEqualTo("crossover-index 30 after 40");
        model.runs().remove(0);
        assertThat(model.setup().branches()).extracting(Branch::run).containsExactly(0);
        model.runs().replace(0, Algorithms.find(Runs.CATALOGUE, "crs-emoa"));
        assertThat(model.setup().branches()).isEmpty();
    }

    @Test
    void eachFutureKeepsItsNameWhicheverIsFollowed() {
        rewind();
        model.tweaks().tweakFromStart(0, Map.of("initial-radius", 0.4));
        model.tweaks().tweakFromStart(0, Map.of("initial-radius", 0.3));
        for (int branch : new int[] {0, 1, 1, 0, 1}) {
            String run = model.setup().shownName(0);
            String followed = model.setup().shownBranchName(branch);
            model.branches().follow(branch);
            assertThat(model.setup().shownName(0)).isEqualTo(followed);
            assertThat(model.setup().shownBranchName(branch)).isEqualTo(run);
        }
        assertThat(List.of(
                        model.setup().shownName(0),
                        model.setup().shownBranchName(0),
                        model.setup().shownBranchName(1)))
                .containsOnly("VSD-MOEA as it was", "VSD-MOEA, initial radius 0.4", "VSD-MOEA, initial radius 0.3");
    }

    @Test
    void theLayoutIsNeitherUnsavedWorkNorUndone() {
        model.layout().toggleArrangement();
        assertThat(List.of(editor.canUndo(), editor.unsaved().get())).containsOnly(false);
        model.bookmarks().set(5, "five");
        model.layout().toggleArrangement();
        editor.undo();
        assertThat(model.preset()).isEqualTo(opening);
        assertThat(editor.current().bookmarks()).isEmpty();
    }
}
