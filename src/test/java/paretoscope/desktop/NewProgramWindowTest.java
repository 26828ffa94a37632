package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import paretoscope.files.preset.PresetWriter;
import paretoscope.problem.external.ExternalProblem;

/** A program set up from the first start, with no preset. It notes every call. */
class NewProgramWindowTest extends WindowTest {
    private void writeProgram(String answer) throws IOException {
        chosenFile = Files.writeString(
                folder.resolve("my rig.sh"), "while read a b c; do echo $a >> calls.log; " + answer + "; done");
    }

    private void assertTrial(String words) {
        robot.clickOn("#try-program");
        await(() -> textOf("#trial-report").contains(words));
    }

    @BeforeEach
    void chooseProgram() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the test's program is a shell script");
        writeProgram("echo $a $b -1");
        robot.clickOn("#edit-problem").clickOn("#by-program").clickOn("#program-choose");
    }

    @Test
    void itIsTriedUntilItFitsAndThenRunsWithOneConsent() throws IOException {
        assertTrial("not allowed");
        assertThat(folder.resolve("calls.log")).doesNotExist();
        consenting = true;
        assertTrial("3 numbers in place of 2");
        setText("#program-constraint-count", "1");
        setText("#variable-list .the-middle", "0.25");
        assertTrial("-1 holds");
        assertThat(textOf("#objective-list .trial-result")).isEqualTo("= 0.25");

        setText("#program-population", "6");
        setText("#program-generations", "2");
        assertThat(textOf("#program-cost")).startsWith("up to 18 calls for each run, about");
        robot.clickOn("#apply-problem");
        await(() -> ExternalProblem.behind(model.setup().problem()).isPresent());
        settleAt(2);
        assertThat(consentsAsked).hasSize(2).allMatch(action -> action.endsWith("sh \"my rig.sh\" in " + folder));
        assertThat(Files.readAllLines(folder.resolve("calls.log")).size() - 2)
                .isBetween(7, 6 + 12 * model.setup().runs().size());
        assertThat(PresetWriter.text(model.preset()))
                .contains("constraint-count = 1", "population = 6")
                .doesNotContain("sqrt");
    }

    @Test
    void aCrashIsQuotedAHangCanBeStoppedAndTheFormulasAreStillThere() throws IOException {
        consenting = true;
        writeProgram("echo no licence >&2; exit 3");
        assertTrial("exited with status 3; on standard error it said 'no licence'");
        writeProgram("echo $$ > pid.new; mv pid.new pid; sleep 100");
        assertTrial("Waiting");
        await(() -> Files.exists(folder.resolve("pid")));
        long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        assertTrial("One call shows");
        await(() -> ProcessHandle.of(pid).isEmpty());
        setText("#program-command", "no-such-program");
        assertTrial("cannot be started");

        robot.clickOn("#by-formulas");
        await(() -> textOf("#objective-list .trial-result").equals("= 0.5"));
    }
}
