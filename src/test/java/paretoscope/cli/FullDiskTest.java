package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Jvm;
import paretoscope.catalogue.BuiltIn;

/** A limit on the size of files stands in for a full disk: either way, a write fails half-way. */
class FullDiskTest extends CommandTest {
    private static final String PRLIMIT = "/usr/bin/prlimit";
    private static final String SETTINGS = " --problem zdt1 --algorithm nsga2 --generations 100";

    @ParameterizedTest
    @CsvSource({
        "run --front, out.csv, out.csv",
        "run --history, out.csv, out.csv",
        "run --save, out.pscope, out.pscope",
        "render --size 640x360 --out, out.png, out.png",
        "render --size 640x360 --out, out.svg, out.svg",
        "render --size 640x360 --out, out.pdf, out.pdf",
        "record --size 640x360 --seconds 1 --fps 4 --out, out.gif, out.gif",
        "record --size 640x360 --seconds 1 --fps 4 --out, out.png, out",
        "record --size 640x360 --seconds 1 --fps 4 --encoder jcodec --out, out.mp4, out.mp4"
    })
    void anOutputThatDoesNotFitIsNamedWithTheCause(String line, String file, String named) throws Exception {
        assumeTrue(Files.isExecutable(Path.of(PRLIMIT)), "there is no prlimit to set the limit");
        Jvm.Exit exit = Jvm.run(List.of(), Limited.class, argumentsOf(wordsOf(line + " @" + file + SETTINGS)));
        // The system's words for the cause depend on its language.
        String cause = exit.output().lines().findFirst().orElseThrow();
        assertThat(exit.output().lines().skip(1))
                .containsExactly("paretoscope: " + file(named) + ": cannot be written: " + cause);
        assertThat(exit.status()).isEqualTo(1);
        assertThat(folder).isEmptyDirectory();
    }

    /** Sets the limit once the fonts are unpacked, and prints what the system says to a write beyond it. */
    static final class Limited {
        private Limited() {}

        public static void main(String[] args) throws IOException, InterruptedException {
            Path scratch = Files.createTempFile("limited", ".png");
            PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
            Main.execute(
                    BuiltIn.catalogue(),
                    nowhere,
                    nowhere,
                    "render",
                    "--problem=zdt1",
                    "--algorithm=nsga2",
                    "--generations=0",
                    "--size=400x300",
                    "--out=" + scratch);
            new ProcessBuilder(
                            PRLIMIT,
                            "--fsize=4096",
                            "--pid=" + ProcessHandle.current().pid())
                    .start()
                    .waitFor();
            try {
                Files.write(scratch, new byte[8192]);
            } catch (IOException e) {
                System.out.println(e.getMessage());
            }
            Files.delete(scratch);
            Main.main(args);
        }
    }
}
