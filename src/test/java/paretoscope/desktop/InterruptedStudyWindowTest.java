package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.desktop.study.StudyModel;
import paretoscope.problem.external.Consent;
import paretoscope.study.Study;
import paretoscope.study.StudyFolder;
import paretoscope.study.StudyHistory;
import paretoscope.study.StudyRunner;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.report.Report;
import paretoscope.study.report.ReportFiles;

class InterruptedStudyWindowTest extends WindowTest {
    private static final String PLAN = """
            seeds = 4
            population = 10
            generations = 8
            problem = { id = "zdt1" }
            run = { algorithm = "nsga2" }
            """;

    private StudyHistory history() {
        return new StudyHistory(folder.resolve("studies"));
    }

    private void runFirst(int runs, Path path) {
        PlanSource source = new PlanSource(Runs.CATALOGUE, PLAN, "plan", folder, Consent.REFUSING);
        Plan plan = PlanReader.read(source);
        try (Study study = Study.claim(path, source, plan, 1, false, remark -> {})) {
            new StudyRunner(study.folder(), study.prepare(plan.trials()).subList(0, runs)).run(1, progress -> {});
        }
    }

    /** As a process that was killed leaves it. */
    @BeforeEach
    @Override
    void openWindow() {
        runFirst(2, folder.resolve("broken"));
        history().noteRunning(folder.resolve("broken"));
        super.openWindow();
    }

    private List<String> resultsWithoutSeconds(String study) throws IOException {
        return Files.readAllLines(folder.resolve(study).resolve(StudyFolder.RESULTS)).stream()
                .map(row -> row.replaceFirst("^((?:[^,]*,){6})[^,]*", "$1"))
                .toList();
    }

    @Test
    void theBrowserGetsAReportOfTheRunsThatAreStoredNow() throws IOException {
        Path report = Files.writeString(folder.resolve("broken").resolve(StudyFolder.REPORT), "an earlier report");
        List<Path> browsed = new CopyOnWriteArrayList<>();
        StudyModel study =
                onFxThread(() -> new StudyModel(Runs.CATALOGUE, history(), (heading, cause) -> messages.add(cause)));
        robot.interact(() -> study.open(folder.resolve("broken/study.toml")));
        await(() -> study.report().getValue() != null);
        robot.interact(() -> study.browse(browsed::add));
        await(() -> browsed.contains(report));
        study.shutDown();
        assertThat(report).content(StandardCharsets.UTF_8).contains("2 of 4 runs are finished");
    }

    @Test
    void theNextStartOffersItAndItEndsAsAnUnbrokenOneDoes() throws IOException {
        awaitNode("#study-resume");
        robot.clickOn("#study-resume");
        awaitNode("All 4 runs are finished.");
        runFirst(4, folder.resolve("whole"));
        ReportFiles.write(new Report(StudyFolder.open(Runs.CATALOGUE, folder.resolve("whole"), Consent.REFUSING)));
        assertThat(resultsWithoutSeconds("broken")).hasSize(5).isEqualTo(resultsWithoutSeconds("whole"));
        assertThat(history().interrupted()).isEmpty();
    }
}
