package paretoscope.problem.external;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import paretoscope.CountedProgram;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Preset;

class ExternalProblemTest {
    @Test
    void aCopyThatStartsAfterTheRestDoesNotStayForEver(@TempDir Path folder) throws Exception {
        Preset preset =
                PresetReader.read(Runs.CATALOGUE, CountedProgram.in(folder).preset(), action -> true);
        ExternalProblem program =
                ExternalProblem.behind(preset.problem().create()).orElseThrow();
        List<ProcessHandle> others = ProcessHandle.current().children().toList();

        program.rest();
        program.evaluate(new double[][] {{0.5, 0.5}}, new double[1][], new double[1]);

        ProcessHandle copy = ProcessHandle.current()
                .children()
                .filter(child ->
                        !others.contains(child) && child.info().toString().contains("p.py"))
                .findFirst()
                .orElseThrow();
        assertThat(copy.onExit()).succeedsWithin(Duration.ofMinutes(1));
    }
}
