package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.ReferenceData;
import paretoscope.Runs;
import paretoscope.preset.FrontFile;
import paretoscope.problem.external.Consent;
import paretoscope.workspace.WorkspaceFile;

class LogCommandsTest extends CommandTest {
    private static final String LOG = """
            gen,n_eval,x1,f1,f2
            1,10,0.1,1,3
            1,10,0.2,3,3
            2,20,0.1,1,3
            2,20,0.3,2,2
            3,30,0.4,1,1
            """;

    private List<Double> hypervolumes(String arguments, String point) {
        return succeed("measure " + arguments + " --indicator hv --reference-point=" + point)
                .out()
                .lines()
                .map(line -> Double.valueOf(line.replaceFirst(".*[\\s,]", "")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pymoo-zdt1.csv | --frame-by gen | 1.1,10 | 300 | 7.72332169414365 | 9.98413795611722",
                "pymoo-zdt1.csv | --frame-by auto | 1.1,10 | 300 | 7.72332169414365 | 9.98413795611722",
                "moeaframework-srinivas.result | --frame-by NFE | 250,50 | 300 | 20754.0584745527 | 40782.7391246817",
                "jmetal-kursawe | '' | -4,25 | 320 | 268.693579045502 | 513.753550953488",
                "jmetal-kursawe/FUN.3.tsv | --frame-by files | -4,25 | 320 | 268.693579045502 | 513.753550953488",
                "optuna-fonseca.csv | --frame-size 20 | 1.1,1.1 | 300 | 0.273846410521883 | 0.391766919247518",
                "optuna-fonseca.csv | --frame-size 20 --accumulate | 1.1,1.1 | 300 | 0.273846410521883 | 0.508690664951744"
            })
    void otherToolsLogsGiveTheirFramesAndHypervolumes(
            String name, String flags, String point, int evaluations, double first, double last) throws IOException {
        String log = ReferenceData.file("../samples/logs/" + name) + " " + flags;
        JsonNode facts = succeed("info " + log + " --json").json();
        assertThat(facts.get("frames").asInt()).isEqualTo(15);
        assertThat(facts.get("evaluations").asInt()).isEqualTo(evaluations);
        List<Double> volumes = hypervolumes(log, point);
        assertThat(volumes).hasSize(15);
        ReferenceData.assertMatches(volumes.get(0), first, "the first");
        ReferenceData.assertMatches(volumes.get(14), last, "the last");
    }

    @Test
    void aGenerationColumnChangesNothingUntilItIsAskedFor() throws IOException {
        write("log.csv", LOG);
        assertThat(succeed("info @log.csv --json").json().has("frames")).isFalse();
        assertThat(hypervolumes("@log.csv", "4,4")).containsExactly(9.0);
        assertThat(succeed("info @log.csv --frame-by gen --json")
                        .json()
                        .get("frames")
                        .asInt())
                .isEqualTo(3);
        assertThat(hypervolumes("@log.csv --frame-by gen", "4,4")).containsExactly(3.0, 5.0, 9.0);
    }

    @Test
    void aFileThatNumbersItsOwnEntriesHasFramesBesideItsSets() throws IOException {
        write("log.result", "//NFE=10\n1 3\n#\n//NFE=20\n1 2\n#\n");
        write("finals.result", "//NFE=20\n1 3\n#\n//NFE=20\n1 2\n#\n");
        assertThat(succeed("info @log.result --json").json().toString()).contains("\"sets\":2", "\"frames\":2");
        assertThat(succeed("info @finals.result --json").json().has("frames")).isFalse();
    }

    @Test
    void aLogIsDrawnAndFilmedAloneWithLayersAndScenes() throws IOException {
        write("log.csv", LOG);
        succeed(
                "render @log.csv --frame-by gen --generation 1 --view front,indicators,spread --layer hypervolume,ranks --out @a.svg");
        succeed(
                "render @log.csv --frame-by gen --generation 2 --view front,indicators,spread --layer hypervolume,ranks --out @b.svg");
        assertThat(file("a.svg")).content().isNotEqualTo(Files.readString(file("b.svg")));
        succeed("record @log.csv --seconds 1 --fps 5 --size 320x180 --out @plain.png");
        assertThat(file("plain").toFile().list()).hasSize(5);
        write("lesson.toml", """
                overlay = [{ file = "log.csv", frame-by = "gen", reference-point = [4, 4] }]
                scene = [{ caption = "It closes in.", generations = [0, 2], seconds = 1, layers = ["hypervolume"] }]
                """);
        succeed("record @lesson.toml --fps 2 --size 320x180 --captions srt --out @lesson.gif");
        assertThat(file("lesson.srt")).content().contains("It closes in.");
    }

    @Test
    void aFrameWithNoFeasiblePointIsDrawnInEveryViewAndLayer() throws IOException {
        for (String more : List.of("", ",1")) {
            write(
                    "log.csv",
                    "gen,cv,f1,f2" + (more.isEmpty() ? "" : ",f3") + "\n1,5,1,3" + more + "\n2,0,1,1" + more + "\n");
            succeed(
                    "render @log.csv --frame-by gen --generation 0 --view front,parallel,matrix,indicators,spread --layer dominance,ranks,hypervolume,contributions --size 900x600 --out @f.png");
        }
        assertThat(hypervolumes("@log.csv --frame-by gen", "2,2,2")).containsExactly(1.0);
    }

    @Test
    void aWorkspaceHoldsTheFramesOnceTheLogIsGone() throws IOException {
        write("log.csv", LOG);
        write("best.csv", "0,1\n1,0\n");
        String run =
                "--algorithm nsga2 --problem zdt1 --population 10 --generations 3 --overlay @log.csv --frame-by gen --reference-front @best.csv";
        succeed("run " + run + " --save @w.pscope");
        succeed("render " + run + " --generation 1 --view front,indicators --size 600x400 --out @direct.png");
        Files.delete(file("log.csv"));
        succeed("render @w.pscope --generation 1 --view front --size 600x400 --out @stored.png");
        FrontFile log = WorkspaceFile.read(Runs.CATALOGUE, file("w.pscope"), Consent.REFUSING)
                .setup()
                .preset()
                .layout()
                .overlays()
                .get(0);
        assertThat(log.parts().get(0).frames().entries())
                .extracting(entry ->
                        entry.evaluations() + ":" + entry.points().get(0).variables()[0])
                .containsExactly("10:0.1", "20:0.1", "30:0.4");
    }

    @Test
    void whatALogCannotDoIsRefusedWithTheReason() throws IOException {
        write("log.csv", LOG);
        write("asks.toml", "overlay = [{ file = \"log.csv\", frame-by = \"gen\" }]\nscene = [{ explain = 1 }]\n");
        for (String command : List.of(
                "explain --generation 1",
                "run",
                "record --explain 1 --out @f.gif",
                "render --ensemble 5 --out @f.png",
                "render --view variables --out @f.png")) {
            refuse(command + " @log.csv --frame-by gen", "not the algorithm that made them");
        }
        refuse("info @asks.toml", "line 2", "not the algorithm that made them");
    }

    @Test
    void flagsThatCannotHoldAreRefused() throws IOException {
        write("log.csv", LOG);
        refuse("info @log.csv --frame-by gne", "log.csv", "gen");
        refuse("info @log.csv --frame-size 0", "--frame-size must be from 1 to 10,000");
        refuse("info @log.csv --frame-size 2 --frame-by gen", "not by both");
        refuse("info @log.csv --accumulate", "is not a log until");
        refuse("info @log.csv --frame-by f1", "cannot both be an objective");
        refuse("info @log.csv --frame-by gen --frame-evaluations 20+0", "an evaluation or more");
    }
}
