package paretoscope.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithms;
import paretoscope.core.Solution;
import paretoscope.files.preset.PresetReader;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Branch;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.Layout;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.ViewId;
import paretoscope.problem.Definition;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.Variable;
import paretoscope.problem.external.Consent;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.Budget;
import paretoscope.run.Edit;
import paretoscope.run.RunSpec;
import paretoscope.view.mechanism.RadiusView;

/**
 * Users' own work as the first release stored it. It must open, whole, in every later one; never write it again.
 * {@code WorkspaceFileTest} has a workspace of the other five algorithms, and {@code StudyCommandsTest} a study.
 */
class FirstReleaseTest {
    private static final Path STORED =
            Path.of("src/test/resources/own-format-1").toAbsolutePath();
    private static final long LESSON_FRAMES = 6138153305818201032L;
    private static final long PROGRAM_FRAMES = 6591070062943832965L;

    @TempDir
    Path folder;

    @Test
    void aPresetOpensWithEveryKey() {
        assertIsTheLesson(PresetReader.read(Runs.CATALOGUE, STORED.resolve("lesson.toml"), Consent.REFUSING));
    }

    @Test
    void aWorkspaceOpensAwayFromItsFrontFilesAndGoesOn() throws IOException {
        Workspace read = WorkspaceFile.read(
                Runs.CATALOGUE,
                Files.copy(STORED.resolve("lesson.pscope"), folder.resolve("w.pscope")),
                Consent.REFUSING);
        assertIsTheLesson(read.setup().preset());
        RunSpec before = Runs.spec("vsd-moea")
                .withSetting("initial-radius", 0.3)
                .withEdits(List.of(new Edit(6, Map.of("end-fraction", 0.5))));
        assertThat(read.setup().branches()).containsExactly(new Branch(0, before, true, 3));
        assertThat(read.viewState()).isEqualTo(SavedViewState.START.withCursor(5));
        assertThat(WorkspaceFileTest.storedChecksum(read)).isEqualTo(LESSON_FRAMES);
        assertThat(read.exploration()
                        .timelines()
                        .get(0)
                        .historyAt(5)
                        .measured(measures -> measures.get(Indicator.HV))
                        .valueAt(5))
                .isCloseTo(361.169, within(1e-3));
        assertThat(Runs.finish(read.exploration()).reached()).isEqualTo(8);
    }

    @Test
    void aProgramsWorkspaceOpensWithItsLogAndTheStateOfEachBaseline() {
        Workspace read = WorkspaceFile.read(Runs.CATALOGUE, STORED.resolve("program.pscope"), Consent.REFUSING);
        assertThat(read.setup().runs())
                .map(run -> run.algorithm().id())
                .containsExactly("nsga3", "moead", "sms-emoa", "hype-sms-emoa", "r2-emoa", "mombi2", "dp-moea", "gde3");
        assertThat(definitionOf(read.setup().preset()).program())
                .isEqualTo(new Definition.Program(List.of("cat", "-u"), STORED, 1, 2, 5, 0));
        assertThat(read.exploration().qualityReference().statedReferencePoint())
                .containsExactly(0.58057642405868, 0.6178815015748789);
        assertThat(WorkspaceFileTest.storedChecksum(read)).isEqualTo(PROGRAM_FRAMES);

        assertThat(ExternalProblem.behind(read.setup().problem()).orElseThrow().isAllowed())
                .isFalse();
        // The program echoed its input, and can now be asked only through its log.
        Solution member =
                read.exploration().timelines().get(7).newest().population().get(0);
        double[][] objectives = new double[1][2];
        read.setup().task().problem().evaluate(new double[][] {member.variables()}, objectives, new double[1]);
        assertThat(objectives[0]).containsExactly(member.variables()[0], -member.variables()[1]);
    }

    @Test
    void aProgramsWorkspaceOpensWithoutConsentEvenIfAnAlgorithmHasChanged() throws IOException {
        // To the replay, other settings are the same as a corrected algorithm: it asks for inputs that are not logged.
        Path changed = WorkspaceFileTest.rewritten(
                STORED.resolve("program.pscope"),
                folder.resolve("w.pscope"),
                "preset.toml",
                "\"nsga3\"",
                "\"nsga3\"\ncrossover-index = 3");
        Workspace read = WorkspaceFile.read(Runs.CATALOGUE, changed, Consent.REFUSING);
        assertThat(WorkspaceFileTest.storedChecksum(read)).isEqualTo(PROGRAM_FRAMES);
        assertThat(read.exploration().replayWarning()).get().asString().contains("computes NSGA-III differently");
        assertThat(read.exploration().timelines().get(0).traceOf(2)).isEmpty();
    }

    private static Definition definitionOf(Preset preset) {
        return preset.problem().type().own().flatMap(OwnProblem::definition).orElseThrow();
    }

    private static void assertIsTheLesson(Preset preset) {
        assertThat(List.of(preset.title(), preset.description(), preset.seed(), preset.population(), preset.budget()))
                .isEqualTo(List.of("Größe of a shelf", "Every key of a lesson", 7L, 6, Budget.ofEvaluations(54)));
        assertThat(preset.layout().withOverlays(List.of()))
                .isEqualTo(
                        new Layout(List.of(ViewId.FRONT, RadiusView.ID), Layout.Arrangement.MULTIPLES, 5.0, List.of()));
        assertThat(preset.runs())
                .containsExactly(
                        new RunSpec(
                                Algorithms.find(Runs.CATALOGUE, "vsd-moea"),
                                "Ours",
                                Map.of("initial-radius", 0.3),
                                List.of(new Edit(3, Map.of("end-fraction", 0.8)))),
                        Runs.spec("epsilon-moea").withSetting("epsilon", List.of(0.1, 0.2)));
        assertHasTheProblem(preset);
        assertHasTheFronts(preset);
        assertThat(preset.scenes())
                .containsExactly(
                        Scene.of(new Scene.Play(1, 5), 4, 1)
                                .withCaption("Watch the radius.")
                                .withViews(List.of(RadiusView.ID))
                                .withCamera(List.of(new Scene.Pose(10, 20, 1), new Scene.Pose(50, 30, 2)))
                                .withHighlights(List.of(
                                        new Scene.Highlight("here", null, List.of(6.0, 3.0)),
                                        new Scene.Highlight("", 3L, List.of())))
                                .withControls(List.of("epsilon", "seed")),
                        Scene.of(new Scene.Explain(2, 2, 3), 8, 0));
    }

    private static void assertHasTheProblem(Preset preset) {
        assertThat(definitionOf(preset))
                .isEqualTo(new Definition(
                        "Shelf",
                        "A board on brackets",
                        List.of(new Variable("x[1..2]", 0.5, 3, false), new Variable("brackets", 2, 6, true)),
                        List.of(new Definition.Value("board", "sum(i = 1..2, i * x[i])")),
                        List.of(
                                new Definition.Objective("weight", false, "board + 0.4 * brackets"),
                                new Definition.Objective("load", true, "brackets * min(x)^2")),
                        List.of("weight <= 9"),
                        null));
        assertThat(preset.problem().referencePoint()).containsExactly(25.0, 0.0);
        assertThat(preset.problem().frontHypervolume()).isEqualTo(150);
        assertThat(preset.problem().isNormalised()).isFalse();
    }

    private static void assertHasTheFronts(Preset preset) {
        assertThat(preset.problem().referenceFront().parts().get(0).shown().objectiveRows())
                .isDeepEqualTo(new double[][] {{6, -0.5}, {12, -6}, {24, -30}});
        FrontFile overlay = preset.layout().overlays().get(0);
        assertThat(overlay.choice())
                .isEqualTo(new ColumnChoice(List.of("weight", "load"), List.of("load"), List.of("tool")));
        assertThat(overlay.parts()).map(FrontFile.Part::name).containsExactly("Theirs, a", "Theirs, b");
        assertThat(overlay.parts())
                .map(part -> part.shown().objectiveRows())
                .containsExactly(new double[][] {{9, -2}, {15, -8}}, new double[][] {{13, -4}});
    }
}
