package paretoscope;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** The interpreter of the tests' programs. */
public final class Python {
    private static final Optional<String> PROGRAM = find();

    private Python() {}

    /** Its own path, since a version manager's python3 is a script that starts far slower. Skips the test if there is none. */
    public static String program() {
        return PROGRAM.orElseGet(() -> Assumptions.abort("no python3 on PATH works"));
    }

    private static Optional<String> find() {
        try {
            Process python = new ProcessBuilder("python3", "-c", "import sys; print(sys.executable)").start();
            return python.inputReader(UTF_8).lines().findFirst();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
