package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkspaceCommandsTest extends CommandTest {
    private static final String PRESET = """
            population = 8
            generations = 2400
            [problem]
            id = "zdt1"
            variables = 3
            [[run]]
            algorithm = "vsd-moea"
            edits = [{ generation = 1500, end-fraction = 0.7 }]
            [[run]]
            algorithm = "crs-emoa"
            """;

    @BeforeEach
    void stopEarly() throws IOException {
        write("p.toml", PRESET);
        succeed("run @p.toml --stop-at 1003 --save @w.pscope");
    }

    @Test
    void aRunThatIsSavedReopenedAndContinuedEqualsOneThatNeverStopped() {
        succeed("run @w.pscope --stop-at 1777 --save @w.pscope");
        succeed("run @w.pscope --front @f1.csv --history @h1.csv");
        succeed("run @p.toml --front @f2.csv --history @h2.csv");
        assertThat(file("f1.csv")).hasSameBinaryContentAs(file("f2.csv"));
        assertThat(file("h1.csv")).hasSameBinaryContentAs(file("h2.csv"));
    }

    @Test
    void setEditsAWorkspaceWhereItStands() throws IOException {
        succeed("run @w.pscope --set initial-radius=0 --front @f1.csv");
        write("edited.toml", PRESET.replace("edits = [", "edits = [{ generation = 1003, initial-radius = 0 }, "));
        succeed("run @edited.toml --front @f2.csv");
        assertThat(file("f1.csv")).hasSameBinaryContentAs(file("f2.csv"));
    }

    @Test
    void renderDrawsAnyGenerationOfAWorkspaceAsOfItsPreset() {
        for (String options : List.of("--generation 702", "--generation 1100 --view explanation --step 5")) {
            succeed("render @w.pscope --size 640x360 --out @a.png " + options);
            succeed("render @p.toml --size 640x360 --out @b.png " + options);
            assertThat(file("a.png")).hasSameBinaryContentAs(file("b.png"));
        }
    }

    @Test
    void infoDescribesEachKindOfFile() throws IOException {
        JsonNode workspace = succeed("info @w.pscope --json").json();
        assertThat(Stream.of("/kind", "/generation", "/generations", "/runs/0/edits/0/end-fraction", "/replay-matches")
                        .map(path -> workspace.at(path).asText()))
                .containsExactly("workspace", "1003", "2400", "0.7", "true");
        assertThat(succeed("info bimodal").out())
                .containsPattern("kind +preset")
                .contains("settings (initial-radius 0.15)");
        write("sets.txt", "1 2\n3 4\n\n5 6\n");
        assertThat(succeed("info @sets.txt --json").json().toString())
                .isEqualTo("{\"kind\":\"front\",\"sets\":2,\"points\":3,\"objectives\":2}");
    }

    @ParameterizedTest
    @CsvSource({
        "run @w.pscope --generations 9000, a workspace's budget cannot change",
        "run @w.pscope --seed 2, seed cannot change",
        "run @w.pscope --set window=3, window cannot change in the middle of a run",
        "run @w.pscope --front @w.pscope, is named twice",
        "run @p.toml --save @p.toml, is named twice",
        "info @absent.pscope, no such file"
    })
    void whatAWorkspaceCannotDoIsRefused(String line, String message) throws IOException {
        byte[] before = Files.readAllBytes(file("w.pscope"));
        refuse(line, message);
        assertThat(file("w.pscope")).hasBinaryContent(before);
    }

    @Test
    void anEditThatTakesAValueBackIsSaved() throws IOException {
        write("e.toml", """
        population = 10
        generations = 20
        problem.id = "zdt1"
        run = [{ algorithm = "epsilon-moea", epsilon = 0.1, edits = [{ generation = 5, epsilon = [] }] }]
        """);
        succeed("run @e.toml --front @whole.csv");
        succeed("run @e.toml --stop-at 3 --save @e.pscope");
        succeed("run @e.pscope --front @resumed.csv");
        assertThat(lines("resumed.csv")).isEqualTo(lines("whole.csv"));
    }
}
