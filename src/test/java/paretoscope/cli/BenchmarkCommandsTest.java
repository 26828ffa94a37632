package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import paretoscope.ReferenceData;

class BenchmarkCommandsTest extends CommandTest {
    @Test
    void evaluateEndsEachLineWithTheViolationOnlyWhenAsked() throws IOException {
        write("x.txt", "20 0\n-2.5 3\n");
        assertThat(succeed("evaluate --problem srn @x.txt --violation")
                        .out()
                        .lines()
                        .map(ReferenceData::numbers))
                .containsExactly(new double[] {327, 179, 205}, new double[] {26.25, -26.5, 0});
        assertThat(succeed("evaluate --problem srn @x.txt").out().lines().map(ReferenceData::numbers))
                .containsExactly(new double[] {327, 179}, new double[] {26.25, -26.5});
    }
}
