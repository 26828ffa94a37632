package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.Runs;
import paretoscope.preset.Setup;
import paretoscope.problem.external.Consent;
import paretoscope.workspace.WorkspaceFile;

/**
 * Work that the first release stored half done goes on with the defaults that made it. The tables beside it are what
 * that release wrote when it finished the work itself.
 */
class EarlierReadingsTest extends StudyTest {
    private static final Path STORED = Path.of("src/test/resources/readings-format-1");

    @BeforeEach
    void copyTheStoredFiles() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path stored : files.skip(1).toList()) {
                Files.copy(stored, file(STORED.relativize(stored).toString()));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"many", "constrained"})
    void aWorkspaceEndsAsItWouldHaveEvenAfterAnotherSave(String name) throws IOException {
        String err = succeed("run @" + name + ".pscope --stop-at 9 --save @again.pscope")
                        .err()
                + succeed("run @again.pscope --front @front.csv").err();
        assertThat(err).doesNotContain("differently");
        assertThat(lines("front.csv")).isEqualTo(lines(name + ".csv"));
    }

    @Test
    void soDoItsBranchesAndThoseOfItsScenes() {
        Setup setup = WorkspaceFile.read(Runs.CATALOGUE, file("many.pscope"), Consent.REFUSING)
                .setup();
        assertThat(Stream.concat(
                        setup.branches().stream(), setup.preset().scenes().get(0).sceneBranches().branches().stream()))
                .hasSize(2)
                .allMatch(branch -> "normalized".equals(branch.spec().settings().get("units")));
    }

    @Test
    void aNewWorkspaceKeepsTheNewDefault() throws IOException {
        String run = "run --algorithm crs-emoa --problem dtlz2 --objectives 5 --population 10 --generations 30";
        succeed(run + " --set units=raw --front @raw.csv");
        succeed(run + " --stop-at 6 --save @new.pscope");
        succeed("run @new.pscope --front @front.csv");
        assertThat(lines("front.csv")).isEqualTo(lines("raw.csv"));
    }

    @Test
    void aStudyGrowsWithItsOwnReadingsAndSaysSo() throws IOException {
        Files.copy(file("study/plan.toml"), file("plan.toml"));
        Files.copy(
                file("two-seeds.csv"), Files.createDirectory(file("released")).resolve("results.csv"));
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(succeed("study @plan.toml --out @study --seeds 2").err())
                    .contains("An earlier ParetoScope", "units = \"normalized\"", "equalities = \"tolerate\"");
            assertThat(results("study")).zipSatisfy(results("released"), (ours, released) -> {
                int hv = released.size() - 1;
                assertThat(ours).hasSameSizeAs(released).containsSequence(released.subList(0, hv));
                // With five objectives, the release summed the same volume in another order.
                assertThat(Double.parseDouble(ours.get(hv)))
                        .isCloseTo(Double.parseDouble(released.get(hv)), within(1e-15));
            });
        }
        assertThat(Files.readString(file("study/report.html"))).contains("An earlier ParetoScope");

        assertThat(succeed("study @plan.toml --out @fresh --seeds 2").err()).doesNotContain("An earlier");
        assertThat(results("fresh")).hasSize(4).doesNotContainAnyElementsOf(results("released"));
    }
}
