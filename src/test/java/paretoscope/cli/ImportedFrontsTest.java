package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.io.PlainFiles;
import paretoscope.problem.external.Consent;
import paretoscope.study.Wildcards;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.PlanText;

class ImportedFrontsTest extends CommandTest {
    private static final String PLAN = """
            seeds = 4
            population = 4
            generations = 2
            indicators = ["hv", "hv-normalized", "igd-plus"]
            problem = [{ id = "zdt1", reference-point = [1, 1] }]
            run = [{ algorithm = "nsga2" }]
            """;

    private void plan(String imported) throws IOException {
        write("plan.toml", PLAN + "[[import]]\nlabel = \"Theirs\"\n" + imported);
    }

    private List<String[]> importedRows() throws IOException {
        return lines("s/results.csv").stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[3].equals("imported"))
                .toList();
    }

    private double[] importedValues(int column) throws IOException {
        return importedRows().stream()
                .mapToDouble(cells -> Double.parseDouble(cells[column]))
                .toArray();
    }

    @Test
    void eachFileIsARunInTheOrderOfItsNumberAndTheReportOutlivesTheFiles() throws IOException {
        for (int seed : new int[] {1, 2, 3, 4, 5, 10}) {
            write("FUN" + seed + ".tsv", "0\t" + (1 - seed / 16.0) + "\n");
        }
        plan("file = \"FUN*.tsv\"");
        Output output = succeed("study @plan.toml --out @s");
        assertThat(output.err())
                .contains("Imported 6 runs of 'Theirs' on ZDT1", "about 1 point, against a population of 4");
        assertThat(output.out()).contains("All 4 runs are finished").containsPattern("0.26042 \\(0.20\\) \\+");
        assertThat(importedValues(7)).containsExactly(1 / 16.0, 2 / 16.0, 3 / 16.0, 4 / 16.0, 5 / 16.0, 10 / 16.0);
        List<String> results = lines("s/results.csv");

        Wildcards.find(folder, "FUN*").forEach(PlainFiles::delete);
        succeed("report @s");
        assertThat(lines("s/results.csv")).isEqualTo(results);
        assertThat(succeed("study @plan.toml --out @s").err()).contains("the study's copy of them is used");
        assertThat(lines("s/results.csv")).isEqualTo(results);
    }

    @Test
    void aStudysOwnFrontsScoreTheSameWhenImportedWithTheirVariablesAndSigns() throws IOException {
        String preset = """
                population = 10
                generations = 3
                run = [{ algorithm = "nsga2" }]
                [problem]
                variable = [{ name = "w", min = 0, max = 9 }, { name = "d", min = 0, max = 1 }]
                objective = [{ name = "cost", minimize = "w + d" }, { name = "load", maximize = "sqrt(w)" }]
                """;
        write("p.toml", preset);
        succeed("run @p.toml --front @theirs.csv");
        write(
                "plan.toml",
                "seeds = 1\nindicators = [\"hv\", \"igd-plus-normalized\", \"adi\"]\n" + preset
                        + "[[import]]\nlabel = \"Copy\"\nfile = \"theirs.csv\"");
        succeed("study @plan.toml --out @s");
        String[] own = lines("s/results.csv").get(1).split(",", -1);
        for (int column = 7; column <= 9; column++) {
            assertThat(importedValues(column))
                    .containsExactly(new double[] {Double.parseDouble(own[column])}, within(1e-12));
        }
    }

    @Test
    void oneFileMayHoldTheRunsOfEachProblemAndASweepShowsThemAsALevel() throws IOException {
        for (String name : List.of("ZDT1", "ZDT2")) {
            Files.createDirectories(file("data/" + name));
            write(
                    "data/" + name + "/all.csv",
                    "seed,f1,f2,cv\n1,0,0.5,0\n2,0," + (name.equals("ZDT1") ? 0.25 : 0.75) + ",0\n3,0,0,1\n");
        }
        write(
                "plan.toml",
                PLAN.replace("\"zdt1\"", "{ sweep = [\"zdt1\", \"zdt2\"] }")
                                .replace("\"nsga2\"", "\"nsga2\", mutation-index = { sweep = [5, 20] }")
                        + "import = [{ label = \"<b>&\", file = \"d*/{name}/all.csv\" }]");
        assertThat(succeed("study @plan.toml --out @s").err()).contains("lacks runs with no feasible point");
        assertThat(importedValues(7)).containsExactly(0.5, 0.75, 0.5, 0.25);
        assertThat(Files.readString(file("s/report.html")))
                .contains("&lt;b&gt;&amp;")
                .doesNotContain("<b>&");
    }

    @Test
    void aBadImportIsRefusedBeforeAnythingIsWritten() throws IOException {
        write("three.csv", "f1,f2,f3\n1,2,3\n");
        write("large.txt", "1 2\n".repeat(10_001));
        Map<String, String> causes = Map.of(
                "",
                "needs the key 'file'",
                "file = \"none-*.csv\"",
                "no file matches 'none-*.csv'",
                "file = \"three.csv\"",
                "the key 'columns'",
                "file = \".\"",
                "is a folder",
                "file = \"large.txt\"",
                "up to 10,000",
                "file = \"a\"\nproblem = \"zdt2\"",
                "zdt2",
                "file = \"a\"\n[[import]]\nlabel = \"Theirs\"\nfile = \"b\"",
                "imported twice",
                "file = \"a\"\n[[import]]\nlabel = \"NSGA-II\"\nfile = \"b\"",
                "already called");
        for (Map.Entry<String, String> bad : causes.entrySet()) {
            plan(bad.getKey());
            refuse("study @plan.toml --out @s", "plan.toml", bad.getValue());
        }
        write(
                "plan.toml",
                PLAN.replace("\"zdt1\"", "{ sweep = [\"zdt1\", \"zdt2\"] }")
                        + "import = [{ label = \"T\", file = \"a\" }]");
        refuse("study @plan.toml --out @s", "both ZDT1 and ZDT2");
        assertThat(file("s")).doesNotExist();
    }

    @Test
    void aDamagedCopyIsNamedAndLeftOut() throws IOException {
        write("a.txt", "0 0.5\n");
        plan("file = \"a.txt\"");
        succeed("study @plan.toml --out @s");
        Path copy = Wildcards.find(folder, "s/runs/imported/*.json").get(0);
        String whole = Files.readString(copy).strip();
        for (int length = 0; length < whole.length(); length += 9) {
            Files.writeString(copy, whole.substring(0, length));
            assertThat(succeed("report @s").err()).contains("the imported runs are damaged");
            assertThat(importedRows()).isEmpty();
        }
    }

    @Test
    void choosingOneOfSomeNumberedFilesImportsThemAll() throws IOException {
        write("nsga2-run-1.csv", "0,0.5\n");
        write("nsga2-run-2.csv", "0,0.25\n");
        write("nsga3-run-1.csv", "0,0\n");
        Plan plan = PlanReader.read(new PlanSource(Runs.CATALOGUE, PLAN, "plan", folder, Consent.REFUSING));
        write("plan.toml", PlanText.withImport(PLAN, plan, file("nsga2-run-2.csv")));
        succeed("study @plan.toml --out @s");
        assertThat(importedValues(7)).containsExactly(0.5, 0.75);
        assertThat(importedRows().get(0)[4]).isEqualTo("nsga2-run");
    }
}
