package paretoscope.desktop.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithms;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.preset.Branch;
import paretoscope.preset.Cast;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.SceneBranches;
import paretoscope.preset.Setup;
import paretoscope.run.Edit;

/** A lesson that tells the plain story and then asks "what if". */
class WhatIfTest {
    private static final Edit NO_RADIUS = new Edit(5, Map.of("initial-radius", 0.0));

    private final ExplorerModel model = new ExplorerModel(Runs.preset("bimodal", 2, 10, 30, Runs.spec("vsd-moea")));
    private final Editor editor = model.editor();

    private void addScene() {
        Scene scene = new SceneCapture(model.now()).next(model.scenes().scenes().size() - 1);
        editor.change(preset -> preset.withScenes(
                Stream.concat(preset.scenes().stream(), Stream.of(scene)).toList()));
    }

    @BeforeEach
    void makeTheLesson() {
        model.playback().pauseAt(30);
        addScene();
        model.playback().pauseAt(5);
        model.tweaks().tweak(0, NO_RADIUS.changes());
        model.playback().pauseAt(30);
        addScene();
    }

    private List<Edit> editsOnShow() {
        return model.preset().runs().get(0).edits();
    }

    @Test
    void eachScenePlaysTheFutureItWasMadeInAndTheDocumentStays() {
        Document written = editor.current();
        editor.markSaved(written);
        model.lesson().show(0);
        assertThat(editsOnShow()).isEmpty();
        assertThat(model.setup().branches()).noneMatch(Branch::compared);
        model.lesson().show(1);
        assertThat(editsOnShow()).containsExactly(NO_RADIUS);
        assertThat(model.setup().branches()).singleElement().matches(Branch::compared);
        model.lesson().show(0);
        assertThat(editor.current().preset()).isEqualTo(written.preset());
        model.lesson().leave();
        assertThat(editsOnShow()).containsExactly(NO_RADIUS);
        assertThat(editor.unsaved().get()).isFalse();
    }

    @Test
    void aSceneDoesNotGiveAwayHowItsBranchEnds() {
        Setup made = model.setup();
        assertThat(made.branches().get(0).seen()).isEqualTo(30);
        assertThat(made.preset().scenes().get(1).staged(made).branches().get(0).seen())
                .isZero();
    }

    @Test
    void theWhatIfStartsWhereTheFuturesPart() {
        assertThat(model.preset().scenes().get(1).action()).isEqualTo(new Scene.Play(5, 30));
    }

    @Test
    void aPresetHoldsTheBranchWithTheNameItWasGivenLater() {
        model.branches().change(0, branch -> branch.named("As published"));
        Preset read = PresetReader.parse(Runs.CATALOGUE, PresetWriter.text(model.preset()), "lesson.toml");
        assertThat(read).isEqualTo(model.preset());
        assertThat(read.scenes().get(1).staged(Setup.of(read)).branchLabel(0)).isEqualTo("As published");
        assertThat(editor.current().asPreset().hasSameWorkAs(editor.current())).isTrue();
    }

    @Test
    void theOriginalIsStillKnownInASceneItsPresetAndACustomisedRun() {
        model.workspace().open(Runs.preset("bimodal", 2, 10, 30, Runs.spec("vsd-moea")));
        model.playback().pauseAt(30);
        model.tweaks().tweak(0, NO_RADIUS.changes());
        model.branches().follow(0);
        assertThat(model.setup().shownBranchName(0)).isEqualTo("initial radius 0");
        addScene();

        Preset read = PresetReader.parse(Runs.CATALOGUE, PresetWriter.text(model.preset()), "lesson.toml");
        assertThat(read.scenes().get(0).staged(Setup.of(read)).shownBranchName(0))
                .isEqualTo("initial radius 0");
        assertThat(Customising.opened(model.setup(), 0).isOriginal(0)).isFalse();
    }

    @Test
    void aStudentsChangeIsTakenBackWithoutTakingTheScenesFutureAlong() {
        Preset written = model.preset();
        model.lesson().show(0);
        model.tweaks().tweak(0, Map.of("initial-radius", 0.3));
        assertThat(model.preset().runs().get(0).settings()).containsEntry("initial-radius", 0.3);
        model.lesson().leave();
        assertThat(model.preset()).isEqualTo(written);
    }

    @Test
    void droppingABranchWhileItsScenePlaysChangesThatSceneAlone() {
        model.lesson().show(1);
        model.branches().drop(0);
        assertThat(model.setup().branches()).noneMatch(Branch::compared);
        model.lesson().leave();
        assertThat(model.setup().branches()).hasSize(1);
        assertThat(model.preset().scenes().get(1).sceneBranches().branches()).isEmpty();
    }

    @Test
    void aRetakeKeepsTheWordsAndTakesTheFuture() {
        Scene retaken = new SceneCapture(model.now())
                .retaken(model.preset().scenes().get(0).withCaption("Words"));
        assertThat(retaken.caption()).isEqualTo("Words");
        assertThat(retaken.action()).isEqualTo(new Scene.Play(0, 30));
        assertThat(retaken.sceneBranches()).isEqualTo(SceneBranches.of(model.setup()));
    }

    @Test
    void theScenesFuturesMoveAndGoWithTheirRun() {
        model.runs().add(Algorithms.find(Runs.CATALOGUE, "nsga2"));
        giveAllScenesTheseRuns();
        model.tweaks().tweak(1, Map.of("crossover-index", 5.0));
        assertThat(model.preset().scenes().get(1).sceneBranches().edits())
                .containsExactly(List.of(NO_RADIUS), List.of());
        model.runs().remove(0);
        giveAllScenesTheseRuns();
        assertThat(model.preset().scenes())
                .allMatch(scene -> scene.sceneBranches().isEmpty());
    }

    @Test
    void aSceneStaysOnItsRunWhenAnEarlierOneIsRemoved() {
        model.runs().add(Algorithms.find(Runs.CATALOGUE, "nsga2"));
        addScene();
        model.runs().add(Algorithms.find(Runs.CATALOGUE, "gde3"));
        model.runs().remove(0);
        assertThat(model.preset().scenes().get(2).run()).isOne();
        giveAllScenesTheseRuns();
        assertThat(model.preset().scenes().get(2).run()).isZero();
    }

    private void giveAllScenesTheseRuns() {
        Cast own = model.scenes().ownCast();
        assertThat(model.scenes().recast(index -> true, any -> own)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "edits = [{ generation = 5, radius = 0 }] | radius",
                "edits = [{ generation = 5, initial-radius = 7 }] | initial-radius",
                "edits = [{ run = 2, generation = 5 }] | run must be",
                "edits = [{ initial-radius = 0 }] | each edit needs a generation",
                "branch = [{ algorithm = \"nsga2\" }] | a branch has the algorithm of its run",
                "branch = [{ algorithm = \"vsd-moea\", end-fraction = 9 }] | end-fraction"
            })
    void aMistakeInAScenesFuturesIsNamedWithItsLine(String line, String cause) {
        String text = "[problem]\nid = \"zdt1\"\n[[run]]\nalgorithm = \"vsd-moea\"\n[[scene]]\n" + line;
        assertThatThrownBy(() -> PresetReader.parse(Runs.CATALOGUE, text, "lesson.toml"))
                .hasMessageStartingWith("lesson.toml, line 6: ")
                .hasMessageContaining(cause);
    }
}
