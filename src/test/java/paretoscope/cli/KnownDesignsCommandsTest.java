package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithm;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.preset.Preset;
import paretoscope.problem.external.Consent;
import paretoscope.study.StudyFolder;

class KnownDesignsCommandsTest extends CommandTest {
    private static final String PRESET = """
  population = 4
  generations = 0
  run = [{ algorithm = "nsga2" }]
  %s
  [problem]
  variable = [{ name = "size", min = 0, max = 10 }, { name = "waste", min = 0, max = 9, integer = true }]
  objective = [{ name = "cost", minimize = "size + waste" }, { name = "gain", maximize = "size - waste" }]
  constraints = ["size <= 9"]
  """;

    @BeforeEach
    void writeFiles() throws IOException {
        write("p.toml", PRESET.formatted("initial = 'd.csv'"));
        write("plain.toml", PRESET.formatted(""));
        write("d.csv", "note;waste;size\nbuilt;2;1,5\nidea;0;3\nagain;0;3\n");
    }

    private List<String> membersOf(String command) throws IOException {
        succeed(command + " --front @f.csv");
        return lines("f.csv").stream()
                .skip(1)
                .map(row -> String.join(",", List.of(row.split(",", -1)).subList(2, 4)))
                .toList();
    }

    @Test
    void tooFewAreToppedUpByKeyByFlagAndWrittenOut() throws IOException {
        List<String> members = membersOf("run @p.toml");
        assertThat(members).hasSize(4).startsWith("1.5,2", "3.0,0").doesNotHaveDuplicates();
        assertThat(membersOf("run @plain.toml --initial @d.csv")).isEqualTo(members);
        write("inline.toml", PRESET.formatted("initial = [[1.5, 2], [3, 0]]"));
        assertThat(membersOf("run @inline.toml")).isEqualTo(members);
        assertThat(membersOf("run @p.toml --seed 2"))
                .startsWith("1.5,2", "3.0,0")
                .isNotEqualTo(members);
    }

    @Test
    void ofTooManyTheBestStayAndAllCountAndAreArchived() throws IOException {
        write("d.csv", "size,waste\n10,0\n5,3\n0,0\n0.1,0\n4,0\n6.5,0\n9,0\n");
        assertThat(membersOf("run @p.toml --archive @a.csv")).containsExactly("0.0,0", "4.0,0", "6.5,0", "9.0,0");
        assertThat(lines("a.csv")).hasSize(1 + 5);
        assertThat(succeed("run @p.toml --generations 2 --json")
                        .json()
                        .get(0)
                        .get("evaluations")
                        .asInt())
                .isEqualTo(7 + 8);
    }

    @Test
    void everyAlgorithmRunsFromThem() throws IOException {
        succeed(
                "run --algorithm nsga2 --problem zdt1 --variables 3 --population 30 --generations 30 --front @good.csv");
        for (Algorithm algorithm : Runs.CATALOGUE.all(Algorithm.class)) {
            String run = "run --problem zdt1 --variables 3 --population 12 --generations 1 --json --algorithm "
                    + algorithm.id();
            assertThat(succeed(run + " --initial @good.csv")
                            .json()
                            .get(0)
                            .at("/indicators/hv")
                            .asDouble())
                    .as(algorithm.id())
                    .isGreaterThan(
                            succeed(run).json().get(0).at("/indicators/hv").asDouble());
        }
    }

    @Test
    void aWrongRowIsNamed() throws IOException {
        write("d.csv", "size,waste\n1,1\n11,1\n");
        refuse("run @p.toml", "p.toml, line 4", "d.csv, line 3", "size must be from 0 to 10, not 11");
        write("p.toml", PRESET.formatted("initial = [\n[1, 1],\n[1, 1],\n[1, 1.5]]"));
        refuse("run @p.toml", "line 7", "known design 3: waste cannot be 1.5");
        write("p.toml", PRESET.formatted("initial = [[1]]"));
        refuse("run @p.toml", "has 1 variable");
        write("p.toml", PRESET.formatted("initial = [1, 1]"));
        refuse("run @p.toml", "a list of designs");
        write("d.csv", "size,waste\n" + "1,1\n".repeat(10_001));
        refuse("run @plain.toml --initial @d.csv", "d.csv", "up to 10,000 known designs");
    }

    @Test
    void aWorkspaceOutlivesTheFileAndIsItselfAStart() throws IOException {
        List<String> whole = membersOf("run @p.toml --generations 6");
        List<String> half = membersOf("run @p.toml --generations 6 --stop-at 3 --save @w.pscope");
        Files.delete(file("d.csv"));
        assertThat(membersOf("run @w.pscope")).isEqualTo(whole);
        assertThat(membersOf("run @plain.toml --initial @w.pscope")).containsAll(half);
        refuse("run --algorithm nsga2 --problem zdt1 --variables 2 --initial @w.pscope", "w.pscope", "size, waste");
    }

    @Test
    void aSavedPresetNamesTheFileAndAnyOtherTextHoldsTheDesigns() {
        Preset preset = PresetReader.read(Runs.CATALOGUE, file("p.toml"), Consent.REFUSING);
        PresetWriter.write(preset, file("saved.toml"));
        assertThat(file("saved.toml")).content().contains("initial = \"d.csv\"");
        assertThat(PresetWriter.text(preset)).doesNotContain("d.csv");
        assertThat(PresetReader.parse(Runs.CATALOGUE, PresetWriter.text(preset), "text"))
                .isEqualTo(preset);
    }

    @Test
    void ensemblesTuningAndStudiesStartFromThemAndAStudyOutlivesTheFile() throws IOException {
        write("d.csv", "size,waste\n0,0\n3,0\n6,0\n9,0\n");
        JsonNode run = succeed("run @p.toml --ensemble 3 --json").json().get(0);
        assertThat(run.at("/ensemble/hv/values")).hasSize(3).containsOnly(run.at("/indicators/hv"));
        succeed(
                "tune @p.toml --generations 1 --parameter mutation-index --tuning-runs 100 --check-seeds 4 --out @tuned.toml");
        assertThat(file("tuned.toml")).content().contains("initial = \"d.csv\"");

        succeed("study @p.toml --seeds 2 --out @s");
        write("d.csv", "size,waste\n1,1\n");
        refuse("study @p.toml --seeds 2 --out @s", "The plan has changed");
        Files.delete(file("d.csv"));
        succeed("study @s/plan.toml --seeds 3 --out @s");
        succeed("report @s");
        StudyFolder study = StudyFolder.open(Runs.CATALOGUE, file("s"), Consent.REFUSING);
        assertThat(study.plan().trials())
                .hasSize(3)
                .allSatisfy(trial -> assertThat(
                                study.read(trial, name -> false).orElseThrow().objectives())
                        .hasDimensions(4, 2)
                        .contains(new double[] {9, -9}, org.assertj.core.api.Assertions.atIndex(3)));
    }

    @Test
    void namesStepsAndOrdersAreCheckedAndWrittenAsTheyRead() throws IOException {
        String preset = """
  population = 4
  run = [{ algorithm = "nsga2" }]
  initial = [%s]
  [problem]
  variable = [{ name = "metal", choices = ["iron", "tin"] }, { name = "wall", min = 0, max = 1, step = 0.1 }, { name = "p[1..3]", permutation = true }]
  objective = [{ name = "a", minimize = "wall" }, { name = "b", minimize = "p[1]" }]
  """;
        write("k.toml", preset.formatted("['tin', 0.3, 3, 1, 2]"));
        succeed("run @k.toml --generations 0 --front @f.csv --save @k.pscope");
        assertThat(lines("f.csv").get(1)).endsWith("tin,0.3,3,1,2");
        succeed("run @k.pscope");
        succeed("run @k.toml --generations 0 --initial @f.csv --front @g.csv");
        assertThat(lines("g.csv")).isEqualTo(lines("f.csv"));
        for (List<String> wrong : List.of(
                List.of("['zinc', 0.3, 3, 1, 2]", "zinc"),
                List.of("['tin', 0.35, 3, 1, 2]", "wall cannot be 0.35"),
                List.of("['tin', 0.3, 1, 1, 2]", "p1 to p3 must hold each number from 1 to 3 once"))) {
            write("k.toml", preset.formatted(wrong.get(0)));
            refuse("run @k.toml", "line 3", "known design 1", wrong.get(1));
        }
    }
}
