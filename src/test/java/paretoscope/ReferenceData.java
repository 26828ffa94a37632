package paretoscope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Values computed by other tools. They are not ours to ship, so tests that need them are skipped where they are absent. */
public final class ReferenceData {
    private ReferenceData() {}

    public static Path file(String name) {
        Path file = Path.of(System.getProperty("paretoscope.reference", "../shared/reference"), name);
        assumeTrue(Files.exists(file), "no reference data at " + file + "; -Dparetoscope.reference names its folder");
        return file;
    }

    /** The rows of a CSV file without quotes, less its header. */
    public static List<String[]> rows(String name) throws IOException {
        return Files.readAllLines(file(name)).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    public static double[] numbers(String text) {
        return Arrays.stream(text.strip().split("\\s+", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    public static void assertMatches(double actual, double expected, String what) {
        assertThat(actual)
                .as(what)
                .isCloseTo(expected, within(Double.isFinite(expected) ? 1e-9 * Math.abs(expected) + 1e-12 : 0));
    }
}
