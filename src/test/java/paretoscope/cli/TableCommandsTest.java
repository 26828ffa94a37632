package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Jvm;
import paretoscope.ReferenceData;
import paretoscope.io.PlainFiles;

/** Tables as other tools write them, through the commands and flags that read them. */
class TableCommandsTest extends CommandTest {
    private static final String HV = " --indicator hv --reference-point 4,4";

    @BeforeEach
    void copySamples() throws IOException {
        for (Path sample : PlainFiles.list(Path.of("src/test/resources/tables"))) {
            Files.copy(sample, file(sample.getFileName().toString()));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "optuna-constraints.csv                | 5     | 1 infeasible row left out",
                "cv.csv                                | 5     | 1 infeasible row left out, by 'CV'",
                "cv.csv --columns 1,2                  | 5     | 1 infeasible row left out",
                "cv.csv --constraints none             | 16    | ''",
                "cv.csv --constraints CV>=1            | 16    | 2 infeasible rows",
                "cv.csv --constraints f1>=1,f1<=2      | 3     | 2 infeasible rows",
                "optuna-inf.csv                        | 5     | 1 row left out for an objective that is missing or not finite, at line 2",
                "generations.out --columns 1,2         | 1.5 8 | into 2 sets",
                "generations.out --columns 1-2 --group-by none | 8 | ''",
                "pandas-numeric-header.csv             | 6     | first row, 0, 1, is taken as a header",
                "solution-id.csv                       | 6     | 2 columns 'cost', 'mass' are taken",
                "population.out                        | 6     | ''",
                "dakota.dat --columns cost,mass        | 5     | ''",
                "dakota.dat --columns 4-5              | 5     | ''",
                "dakota.dat --columns cost-mass        | 5     | ''",
                "front.json                            | 5     | ''",
                "book.xlsx                             | 5     | only 'Front' is read",
                "book.xlsx --sheet other               | 4     | ''"
            })
    void theHypervolumeIsThatOfTheRightRowsAndColumns(String words, String volumes, String note) {
        Output output = succeed("measure @" + words + HV);
        assertThat(output.out().lines().mapToDouble(Double::parseDouble).toArray())
                .containsExactly(ReferenceData.numbers(volumes));
        assertThat(output.err()).contains(note);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--reference-point 4,0                              | 5",
                "--reference-point 4,0 --columns 2,3                | 5",
                "--reference-point 0,4 --columns 3,2                | 5",
                "--reference-point 4,0 --columns 2,-3               | 5",
                "--reference-point 4,4 --columns 2,3 --maximize none | 9"
            })
    void aDeclaredDirectionStaysWithItsColumn(String flags, double volume) {
        assertThat(Double.parseDouble(succeed("measure @declared-maximum.result --indicator hv " + flags)
                        .out()))
                .isEqualTo(volume);
    }

    @Test
    void aNegatedNameMayStartLikeAFlag() throws IOException {
        write("f.csv", "a,height,Volume\n1,-3,-1\n3,-1,-3\n");
        for (String columns : List.of(" -height,a", "=-height --columns a", " -Volume,-height", " -2-3")) {
            assertThat(succeed("measure @f.csv" + HV + " --columns" + columns).out())
                    .isEqualToIgnoringNewLines("5.0");
        }
        refuse("measure @f.csv --columns" + HV, "Missing required parameter for option '--columns'");
        refuse("measure @f.csv --columns 2-9" + HV, "has no column '9'");
    }

    @Test
    void numbersAreNotMixedWithHeadingsThatAreNumbers() throws IOException {
        write("f.csv", ",0,1,2\n0,1,3,9\n1,3,1,9\n");
        for (String columns : List.of("0,1", "2,3")) {
            assertThat(succeed("measure @f.csv --columns " + columns + HV).out())
                    .isEqualToIgnoringNewLines("5.0");
        }
    }

    @Test
    void jsonNamesEachSetEvenWhereOneIsLeftOut() throws IOException {
        write("f.csv", "gen,f1,f2,cv\n1,0,0,1\n2,3,3,0\n3,2,2,0\n");
        Output output = succeed("measure @f.csv --group-by gen --json" + HV);
        assertThat(output.json().toString())
                .isEqualTo("[{\"hv\":1.0,\"set\":\"gen 2\"},{\"hv\":4.0,\"set\":\"gen 3\"}]");
        assertThat(output.err()).contains("1 set left out with all its rows: 'gen 1'");
        assertThat(succeed("measure @front.json --json" + HV).json().toString()).isEqualTo("[{\"hv\":5.0}]");
    }

    @Test
    void prefixedObjectivesAreFoundByName() throws IOException {
        write("plain.csv", "0.005,90000\n0.02,20000\n0.05,9000\n");
        String run = "run truss --generations 3 --json --reference-front @";
        assertThat(succeed(run + "optuna-named.csv").json().at("/0/indicators"))
                .isEqualTo(succeed(run + "plain.csv").json().at("/0/indicators"));
        write("typo.csv", "values_stress,values_vol\n90000,0.005\n");
        refuse(run + "typo.csv", "neither named nor ordered", "--columns");
        write("other.csv", "values_s,values_v\n90000,0.005\n");
        assertThat(succeed(run + "other.csv").err()).contains("'values_s', 'values_v' are taken as 'volume', 'stress'");
    }

    @Test
    void aWorkbookOpensWhereverTextDoes() throws IOException {
        assertThat(Double.parseDouble(succeed("measure @front.xlsx --indicator hv --reference-point 1,1")
                        .out()))
                .isCloseTo(0.4 * 0.1 + 0.4 * 0.6 + 0.1 * 0.9, within(1e-12));
        Files.copy(file("front.xlsx"), file("download"));
        assertThat(succeed("info @download --json").json().get("points").asInt())
                .isEqualTo(3);
        succeed("render @front.xlsx --overlay @book.xlsx --size 320x240 --out @f.png");
        assertThat(file("f.png")).isNotEmptyFile();
        assertThat(succeed("evaluate --problem zdt1 --variables 2 @front.xlsx").out())
                .hasLineCount(3)
                .startsWith("0.1 ");
        write("p.toml", """
                generations = 1
                run = [{ algorithm = "nsga2" }]
                problem = { id = "zdt1", reference-front = "front.xlsx" }
                overlay = [{ file = "book.xlsx", sheet = "Other", columns = ["1", "2"], constraints = ["a>=0"] }]
                """);
        succeed("run @p.toml --save @w.pscope");
        Files.move(file("w.pscope"), file("renamed"));
        assertThat(succeed("info @renamed").out()).contains("workspace");
    }

    @Test
    void aFileThatIsNoTableSaysWhy() throws IOException {
        Files.write(file("cut.xlsx"), Arrays.copyOf(Files.readAllBytes(file("front.xlsx")), 900));
        refuse("info @cut.xlsx", "cut.xlsx: cannot be read as a workbook");
        refuse("info @book.xlsx --sheet Frnt", "unknown sheet 'Frnt'; did you mean 'Front'?");
        write("cut.json", "[[1, 3],\n [3, 1");
        refuse("info @cut.json", "cut.json, line 2, column 7: is not valid JSON");
        write("settings.json", "{\"name\": \"x\"}");
        refuse("info @settings.json", "holds no list of rows");
    }

    @Test
    void whatIsAssumedOfAFrontThatAPresetOrPlanNamesIsNoted() throws IOException {
        write("p.toml", """
                generations = 1
                population = 4
                run = [{ algorithm = "nsga2" }]
                problem = { id = "zdt1", reference-front = "optuna-constraints.csv" }
                """);
        for (String line : List.of("run @p.toml", "info @p.toml", "study @p.toml --seeds 1 --out @study")) {
            assertThat(succeed(line).err())
                    .containsOnlyOnce("1 infeasible row left out")
                    .contains("the key 'constraints'");
        }
        assertThat(succeed("measure @front.json --indicator igd --reference-set @cv.csv")
                        .err())
                .contains("cv.csv: 1 infeasible row left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "number,params_depth,params_width,state/0,0.5,0.25,COMPLETE",
                ",0,1/0,0.25,0.5",
                "id;w;d/1;0,25;0,5",
                "0,1/0.25,0.50000/1.0,1.0",
                "# NumberOfVariables=2/# NumberOfObjectives=2/0.25 0.5 9 9",
                "{\"X\": [[0.25, 0.5]], \"F\": [[9, 9]]}"
            })
    void evaluateTakesOnlyTheVariables(String table) throws IOException {
        write("x.txt", table.replace('/', '\n'));
        assertThat(succeed("evaluate @own.toml @x.txt").out()).startsWith("0.75 0.5");
    }

    @Test
    void aTableTooLargeForTheMemoryIsRefusedBeforeItIsRead() throws IOException, InterruptedException {
        // The bad cell would be met by a reader that went on until the memory ran out.
        write("large.csv", "1,2\n".repeat(200_000) + "1,x\n" + "1,2\n".repeat(2_000_000));
        Jvm.Exit exit = Jvm.finish(startApart(wordsOf("measure @large.csv" + HV), "-Xmx64m"));
        assertThat(exit.status()).isEqualTo(2);
        assertThat(exit.output()).contains("large.csv: needs about 145 MB of memory", "-Xmx1g");
        write("long.csv", "1,2\n".repeat(200_000) + "1,x\n" + "1,2\n".repeat(11_000_000));
        refuse("info @long.csv", "more than the limit of 10,000,000 rows");
    }

    @Test
    void aMarkThatMayPartThousandsIsNoted() throws IOException {
        for (String doubtful : List.of("f1,f2\n\"1,200\",3\n800,4\n", "f1;f2\n1.200;3\n800;4\n")) {
            write("f.csv", doubtful);
            assertThat(succeed("info @f.csv").err()).contains("200' is taken to have decimals");
        }
        for (String certain : List.of("f1,f2\n1.200,3\n800,4\n", "f1;f2\n1,200;3,5\n800;4\n")) {
            write("f.csv", certain);
            assertThat(succeed("info @f.csv").err()).isEmpty();
        }
    }
}
