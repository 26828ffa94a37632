package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithm;
import paretoscope.files.preset.PresetWriter;
import paretoscope.problem.external.Consent;
import paretoscope.run.Frame;
import paretoscope.timeline.Checkpoint;
import paretoscope.timeline.Timeline;
import paretoscope.workspace.WorkspaceFile;

class FurtherBudgetTest extends CommandTest {
    private Timeline timelineIn(String name) {
        return WorkspaceFile.read(Runs.CATALOGUE, file(name), Consent.REFUSING)
                .exploration()
                .timelines()
                .get(0);
    }

    @Test
    void everyAlgorithmKeepsItsGenerationsAndItsPresetGivesTheSameRun() {
        for (Algorithm algorithm : Runs.CATALOGUE.all(Algorithm.class)) {
            succeed("run --problem zdt1 --variables 3 --population 8 --evaluations 60 --save @a.pscope --algorithm "
                    + algorithm.id());
            succeed("run @a.pscope --extend-to 9 --save @b.pscope");
            succeed("run @b.pscope --extend-to 12 --save @b.pscope");
            Timeline before = timelineIn("a.pscope");
            Timeline after = timelineIn("b.pscope");
            Frame replayed = after.source().first();
            for (int generation = 1; generation <= 12; generation++) {
                replayed = after.source().next(replayed);
                assertThat(replayed.isSameAs((generation <= 7 ? before : after).frameAt(generation)))
                        .as(algorithm.id() + " at " + generation)
                        .isTrue();
            }
        }
    }

    @Test
    void aMuchLongerRunKeepsFewerFramesAndTheirExtremes() {
        succeed(
                "run --problem zdt1 --variables 2 --population 4 --generations 13 --algorithm vsd-moea --save @a.pscope");
        succeed("run @a.pscope --extend-to 4500 --stop-at 13 --save @b.pscope");
        succeed("run @b.pscope --stop-at 22 --save @b.pscope");
        Timeline before = timelineIn("a.pscope");
        Timeline after = timelineIn("b.pscope");
        assertThat(after.stored()).extracting(Checkpoint::generation).containsExactly(0, 5, 10, 15, 20, 22);
        assertThat(after.stored().get(2).peaks().get("radius").greatest())
                .isEqualTo(before.frameAt(6).state().number("radius"));
        assertThat(after.frameAt(13).isSameAs(before.newest())).isTrue();
        assertThat(after.newest().state().number("radius")).isZero();
        refuse("run @a.pscope --extend-to 12", "--extend-to must be from 13");
    }

    private void writeProgram(String first, String keys) throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the test's program is a shell script");
        write("p.sh", "while read x y; do echo $x $y >> calls.log; " + first + " echo $x $y; done");
        write("p.toml", """
   population = 6
   generations = 5
   run = [{ algorithm = "vsd-moea" }]
   [problem]
   command = ["/bin/sh", "p.sh"]
   variable = [{ name = "x", min = 0, max = 1 }, { name = "y", min = 0, max = 1 }]
   objective = [{ name = "a", direction = "minimize" }, { name = "b", direction = "maximize" }]
   """ + keys);
    }

    @Test
    void aProgramIsPaidOnlyForTheNewGenerations() throws IOException {
        writeProgram("", "");
        succeed("run @p.toml --allow-external --save @w.pscope --history @a.csv");
        int paid = lines("calls.log").size();
        succeed("run @w.pscope --allow-external --extend-to 7 --save @w.pscope --history @b.csv");
        assertThat(lines("calls.log")).hasSizeBetween(paid + 1, paid + 12).doesNotHaveDuplicates();
        assertThat(lines("b.csv")).hasSize(9).startsWith(lines("a.csv").toArray(String[]::new));
    }

    @Test
    void withRetriesAProgramThatFailsByChanceLosesNoEvaluation() throws IOException {
        String flaky = "[ $(($(wc -l < calls.log) % 9)) = 0 ] && exit 1;";
        writeProgram(flaky, "");
        assertThat(succeed("run @p.toml --allow-external --json")
                        .json()
                        .get(0)
                        .get("failed-evaluations")
                        .asInt())
                .isPositive();
        writeProgram(flaky, "retries = 1");
        assertThat(succeed("run @p.toml --allow-external --json --save @w.pscope")
                        .json()
                        .get(0)
                        .get("failed-evaluations")
                        .asInt())
                .isZero();
        assertThat(PresetWriter.text(WorkspaceFile.read(Runs.CATALOGUE, file("w.pscope"), Consent.REFUSING)
                        .setup()
                        .preset()))
                .contains("retries = 1");
        writeProgram(flaky, "retries = 11");
        refuse("run @p.toml --allow-external", "retries must be from 0 to 10");
    }
}
