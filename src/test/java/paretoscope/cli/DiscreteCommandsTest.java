package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import paretoscope.ReferenceData;
import paretoscope.Runs;
import paretoscope.core.BadInputException;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.external.Consent;

class DiscreteCommandsTest extends CommandTest {
    private static final String RUN = "\n[[run]]\nalgorithm = 'nsga2'\n";
    private static final String VARIABLES = """
        population = 8
        generations = 3
        [problem]
        variable = [
          { name = "material", choices = ["steel", "oak", "=glass, tinted"] }, { name = "size", choices = [10, 2.5] },
          { name = "t", min = 0.1, max = 0.5, step = 0.1 }, { name = "b", binary = true },
          { name = "p[1..3]", permutation = true },
        ]
        """;
    private static final String TABLES = """
        table = [
          { file = "materials.csv" }, { name = "price", values = [70, 20] },
          { name = "d", values = [[0, 1, 2], [3, 0, 4], [5, 6, 0]] }, { name = "w", file = "w.txt" },
        ]
        """;

    private void problem(String tables, String formula) throws IOException {
        write(
                "materials.csv",
                "material;density (kg/l);note\nOak;0,75;light\n=glass, tinted;2,5;clear\nsteel;8;cold\n");
        write("w.txt", "1\n10\n100\n");
        write(
                "p.toml",
                VARIABLES + tables + "objective = [{ name = 'f', minimize = '" + formula
                        + "' }, { name = 'g', maximize = 't + material' }]" + RUN);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "density_kg_l[material] | 0.75",
                "density_kg_l[steel] | 8",
                "price[size] | 20",
                "price[b + 1] | 20",
                "if(material == oak, t, 9) | 0.3",
                "sum(i = 1..2, d[p[i], p[i + 1]]) | 6",
                "dot(w, p) | 213",
                "sum(w[p] * [1, 2, 3]) | 132",
                "sum(w[2..3]) + d[2, 3] | 114"
            })
    void formulasLookUpTablesByNameByPlaceAndByVariable(String formula, double expected) throws IOException {
        problem(TABLES, formula);
        write("x.csv", "material,size,t,b,p1,p2,p3\nOak,2.5,0.30000000000000004,1,3,1,2\n");
        assertThat(ReferenceData.numbers(succeed("evaluate @p.toml @x.csv").out()))
                .containsExactly(expected, 2.3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Price[size] | did you mean 'price'",
                "w[0] | 'w' has the rows 1 to 3, not 0",
                "w[b] | but b goes from 0 to 1",
                "w[t] | t need not be whole",
                "price[material] | 2 rows, but material has 3 choices",
                "density_kg_l[size] | no row for '10'",
                "d[1] | write d[row, column]",
                "sum(d) | write d[row, column]",
                "w[1, 1] | takes one index",
                "np.sqrt(w[1]) | Python counts from 0",
                "material == aok | expected an operator",
                "if(material == aok, 1, 2) | 'oak'"
            })
    void aLookUpThatCannotWorkIsRefusedBeforeTheRun(String formula, String cause) throws IOException {
        problem(TABLES, formula);
        refuse("run @p.toml", "p.toml, line 13", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "name = 'v', choices = [] | from 1 to 10,000 choices",
                "name = 'v', choices = [1, 1.0] | '1' twice",
                "name = 'v', choices = [1, 'a'] | all numbers, or all names",
                "name = 'v', permutation = true | needs a vector",
                "name = 'v[1..999999]', permutation = true | up to 10,000 variables",
                "name = 'v', min = 0, max = 1, step = 0 | must be above 0",
                "name = 'v', min = 0, max = 1, step = 2 | fit from 1",
                "name = 'v', binary = true, step = 1 | only one of",
                "name = 'v', binary = true, max = 5 | leave max out"
            })
    void aBadKindIsRefusedWithItsLine(String variable, String cause) throws IOException {
        write(
                "p.toml",
                "[problem]\nvariable = [{ " + variable
                        + " }]\nobjective = [{ name = 'f', minimize = '1' }, { name = 'g', minimize = '2' }]" + RUN);
        refuse("run @p.toml", "p.toml, line 2", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "ash,10,0.1,0,1,2,3 | choice of material 'ash'",
                "oak,9,0.1,0,1,2,3 | nearest value is 10",
                "oak,10,0.14,0,1,2,3 | nearest value is 0.1",
                "oak,10,0.1,0,1,1,3 | each number from 1 to 3 once"
            })
    void aDesignThatItsKindsForbidIsNamed(String row, String cause) throws IOException {
        problem("", "t");
        write("x.csv", "material,size,t,b,p1,p2,p3\n" + row + "\n");
        refuse("evaluate @p.toml @x.csv", "x.csv, line 2", cause);
    }

    @Test
    void designsThatAreNamesAloneAreRead() throws IOException {
        write(
                "p.toml",
                "[problem]\nvariable = [{ name = 'wood', choices = ['oak', 'ash'] }, { name = 'oil', choices = ['none', 'tung'] }]\nobjective = [{ name = 'f', minimize = 'wood' }, { name = 'g', minimize = 'oil' }]"
                        + RUN);
        for (String text : List.of("oil,wood\nnone,ash\ntung,oak\n", "ash none\noak tung\n")) {
            write("x.csv", text);
            assertThat(succeed("evaluate @p.toml @x.csv").out().lines()).containsExactly("2.0 1.0", "1.0 2.0");
        }
        write("x.csv", "wood,oil\nasj,tang\noak,tung\n");
        refuse("evaluate @p.toml @x.csv", "line 2", "asj");
    }

    @Test
    void namesAreWrittenAsTextAndReadBack() throws IOException {
        problem(TABLES, "density_kg_l[material] * t");
        succeed("run @p.toml --front @front.csv");
        List<String> rows = lines("front.csv").subList(1, 9);
        assertThat(rows).anyMatch(row -> row.contains("\"'=glass, tinted\"")).anyMatch(row -> row.contains(",oak,"));
        assertThat(succeed("evaluate @p.toml @front.csv")
                        .out()
                        .lines()
                        .map(line -> line.replace(' ', ',') + ",")
                        .toList())
                .zipSatisfy(rows, (objectives, row) -> assertThat(row).startsWith(objectives));
        assertThat(succeed("explain @p.toml --generation 1").out())
                .contains("Uniform crossover", "Order crossover", "Inversion", "oak");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aSavedPresetNamesItsFilesAndAWorkspaceOrAStudyNeedsNone(boolean builtIn) throws IOException {
        problem(TABLES, "density_kg_l[material] * d[p[1], p[2]] + w[p[3]]");
        if (builtIn) {
            write("materials.csv", "Item,Weight,Profit 1,Profit 2\ntent,5,9,1\nmap,1,2,8\npan,3,4,4\n");
            write(
                    "p.toml",
                    "population = 4\ngenerations = 3\n[problem]\nid = 'knapsack'\ndata = 'materials.csv'\ncapacity = 6"
                            + RUN);
        }
        Preset preset = PresetReader.read(Runs.CATALOGUE, file("p.toml"), Consent.REFUSING);
        PresetWriter.write(preset, file("copy.toml"));
        assertThat(Files.readString(file("copy.toml"))).contains("materials.csv");
        assertThat(PresetReader.read(Runs.CATALOGUE, file("copy.toml"), Consent.REFUSING))
                .isEqualTo(preset);
        succeed("run @p.toml --front @whole.csv");
        succeed("run @p.toml --stop-at 1 --save @w.pscope");
        succeed("study @p.toml --seeds 2 --out @s");
        Files.delete(file("materials.csv"));
        succeed("study @s/plan.toml --seeds 3 --out @s");
        succeed("report @s");
        succeed("run @w.pscope --front @resumed.csv");
        assertThat(lines("resumed.csv")).isEqualTo(lines("whole.csv"));
        refuse("run @p.toml", "p.toml, line", "materials.csv");
    }

    @Test
    void aPlanSweepsTheCapacityOrTheData() throws IOException {
        write("a.csv", "weight,profit1,profit2\n1,1,1\n1,2,2\n");
        write("b.csv", "weight,profit1,profit2\n1,3,3\n1,4,4\n");
        String plan =
                "seeds = 2\npopulation = 4\ngenerations = 3\nindicators = ['hv']\n[[problem]]\nid = 'knapsack'\nreference-point = [0, 0]\n%s"
                        + RUN;
        write("capacity.toml", plan.formatted("data = 'a.csv'\ncapacity = { sweep = [1, 2] }"));
        write("data.toml", plan.formatted("data = { sweep = ['a.csv', 'b.csv'] }"));
        for (Map.Entry<String, List<String>> study : Map.of("capacity", List.of("4", "9"), "data", List.of("4", "16"))
                .entrySet()) {
            succeed("study @" + study.getKey() + ".toml --out @" + study.getKey());
            succeed("report @" + study.getKey());
            List<String> rows = lines(study.getKey() + "/results.csv");
            int hv = List.of(rows.get(0).split(",", -1)).indexOf("hv")
                    - rows.get(0).split(",", -1).length;
            assertThat(rows.stream()
                            .skip(1)
                            .map(row -> row.split(",", -1))
                            .map(cells -> cells[cells.length + hv])
                            .distinct())
                    .containsExactlyElementsOf(study.getValue());
        }
    }

    @Test
    void dataThatLacksAColumnOrIsTooLargeIsRefused() throws IOException {
        write("p.toml", "[problem]\nid = 'tsp'\ndata = 'c.csv'" + RUN);
        write("c.csv", "x1,y1,x2\n1,2,3\n4,5,6\n7,8,9\n");
        refuse("run @p.toml", "line 3", "c.csv has no column of numbers headed y2");
        write("c.csv", "x1,y1,x2,y2\n1,2,3,4\n4,far,6,7\n7,8,9,1\n");
        refuse("run @p.toml", "c.csv, line 3, column 2");
        write("c.csv", "x1,y1,x2,y2\n" + "1,2,3,4\n".repeat(10_001));
        refuse("run @p.toml", "up to 40,000 numbers");
        write("p.toml", "[problem]\nid = 'zdt1'\ncapacity = 3" + RUN);
        refuse("run @p.toml", "capacity belongs to knapsack");
    }

    @Property(tries = 150, seed = "3")
    void anyDataFileGivesAProblemOrAClearError(@ForAll @Size(max = 24) List<@IntRange(max = 11) Integer> pieces)
            throws IOException {
        List<String> words =
                List.of("1,2,3\n", "4,5,6\n", ",", "\n", "-1", "NaN", "1e999", "weight", "\"", ";", "x", "2.5");
        Path data = Files.createTempFile("data", ".csv");
        try {
            Files.writeString(
                    data,
                    "weight,profit1,profit2\n" + pieces.stream().map(words::get).collect(Collectors.joining()));
            Preset preset = PresetReader.parse(
                    Runs.CATALOGUE,
                    "generations = 1\n[problem]\nid = 'knapsack'\ndata = '" + data + "'" + RUN,
                    "p.toml");
            assertThat(Runs.last(Setup.of(preset).runs().get(0)).failures()).isZero();
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageContaining("p.toml, line 4");
        } finally {
            Files.delete(data);
        }
    }

    @Test
    void aRunThatFillsUpWithCopiesIsToldTheRemedyWhichWorks() throws IOException {
        String problem =
                "population = 20\n[problem]\nvariable = [{ name = 'x[1..8]', min = 0, max = 1, %s = true }]\nobjective = [{ name = 'a', minimize = 'sum(x)' }, { name = 'b', minimize = 'sum(x[2..8]) - x[1]' }]";
        write("p.toml", problem.formatted("integer") + RUN);
        assertThat(succeed("run @p.toml").err())
                .contains("only 2 different members of 20", "duplicates = \"remove\"", "binary = true");
        assertThat(succeed("run @p.toml --algorithm custom --set duplicates=remove")
                        .err())
                .doesNotContain("different");
        write("p.toml", problem.formatted("binary") + RUN);
        succeed("run @p.toml --front @f.csv");
        assertThat(lines("f.csv")).hasSize(21).doesNotHaveDuplicates();
    }

    @Test
    void aProgramGetsNames() throws IOException, InterruptedException {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "the test's program is a shell script");
        write("p.sh", "while read wood k; do echo $wood $k >> calls.log; echo $k ${#wood}; done");
        write("p.toml", """
        population = 8
        generations = 2
        [problem]
        command = ["/bin/sh", "p.sh"]
        variable = [{ name = "wood", choices = ["oak", "walnut"] }, { name = "k", choices = [0.5, 4] }]
        objective = [{ name = "a", direction = "minimize" }, { name = "b", direction = "maximize" }]
        """ + RUN);
        succeedApart("run @p.toml --allow-external");
        assertThat(lines("calls.log")).containsExactlyInAnyOrder("oak 0.5", "oak 4.0", "walnut 0.5", "walnut 4.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Total,3,12,20 | 2 | line 4, 'Total', is left out as a summary",
                "Average,1.5,6,10 | 3 | line 4, 'Average', is taken as data",
            })
    void aLastRowOfSumsIsNoItem(String last, int items, String note) throws IOException {
        write("items.csv", "item,weight,profit1,profit2\ntent,2,5,9\nrope,1,7,11\n" + last + "\n");
        write("p.toml", "[problem]\nid = 'knapsack'\ndata = 'items.csv'" + RUN);
        Output output = succeed("info @p.toml --json");
        assertThat(output.json().get("variables").asInt()).isEqualTo(items);
        assertThat(output.err()).contains(note);
    }

    @Test
    void namedDesignsMayHaveARowOfUnits() throws IOException {
        problem("", "t");
        write("x.csv", "material,size,t,b,p1,p2,p3\n,[mm],[mm],-,-,-,-\noak,10,0.1,0,1,2,3\n");
        assertThat(ReferenceData.numbers(succeed("evaluate @p.toml @x.csv").out()))
                .containsExactly(0.1, 2.1);
    }
}
