package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import paretoscope.Runs;

/** The command line, without a JVM of its own. */
public final class InProcess {
    private InProcess() {}

    /** The command must succeed. */
    public static void run(List<String> words) {
        StringWriter said = new StringWriter();
        PrintWriter both = new PrintWriter(said);
        assertThat(Main.execute(Runs.CATALOGUE, both, both, words.toArray(String[]::new)))
                .as("the status of %s, which said: %s", words, said)
                .isZero();
    }
}
