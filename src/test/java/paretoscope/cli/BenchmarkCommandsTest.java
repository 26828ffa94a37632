package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import paretoscope.ReferenceData;
import paretoscope.Runs;
import paretoscope.files.preset.Bundled;
import paretoscope.indicator.Indicator;
import paretoscope.indicator.VariableIndicators;
import paretoscope.preset.Setup;
import paretoscope.problem.external.Consent;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.LogMeasures;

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

    @Test
    void runAndMeasureAgreeOnTheIndicatorsOfVariableSpace() throws IOException {
        JsonNode indicators = succeed(
                        "run --problem mmf4 --algorithm nsga2 --generations 5 --front @f.csv --history @h.csv --json")
                .json()
                .get(0)
                .get("indicators");
        List<String> names = List.of(lines("h.csv").get(0).split(",", -1));
        double[] last = ReferenceData.numbers(lines("h.csv").get(6).replace(',', ' '));
        assertThat(ReferenceData.numbers(
                        succeed("measure @f.csv --indicator igdx,adi,least-nearest,mean-nearest --problem mmf4")
                                .out()))
                .containsExactly(
                        indicators.get("igdx").asDouble(),
                        last[names.indexOf("adi")],
                        last[names.indexOf("least-nearest")],
                        last[names.indexOf("mean-nearest")]);
        assertThat(succeed("run --problem zdt1 --algorithm nsga2 --generations 1")
                        .out())
                .doesNotContain("igdx");
    }

    @Test
    void igdxIsTheMeanDistanceFromTheSetInRawVariables() throws IOException {
        write("set.txt", "0 0\n6 8\n");
        write("alone.csv", "x1,x2\n3,4\n6,9\n");
        write("both.csv", "f1,f2,x1,x2\n0,0,3,4\n1,1,6,9\n");
        for (String name : List.of("alone.csv", "both.csv")) {
            assertThat(ReferenceData.numbers(succeed("measure @" + name + " --indicator igdx --reference-set @set.txt")
                            .out()))
                    .containsExactly(3);
        }
    }

    @Test
    void measureSaysWhatVariableSpaceLacks() throws IOException {
        write("x.txt", "0 0\n1 1\n");
        write("f.csv", "f1,f2\n0,1\n1,0\n");
        refuse("measure @f.csv --indicator igdx --problem mmf1", "no columns x1");
        refuse("measure @x.txt --indicator igdx --problem zdt1", "needs a Pareto set");
        refuse("measure @x.txt --indicator adi", "needs --problem");
        write(
                "wide.csv",
                IntStream.rangeClosed(1, 51).mapToObj(v -> ",x" + v).collect(Collectors.joining("", "f1,f2", "\n"))
                        + "0,1" + ",0.5".repeat(51) + "\n");
        refuse("measure @wide.csv --indicator adi --problem zdt1", "has 51 variables");
        refuse("measure @x.txt --indicator hv --problem mmf1", "--problem applies only");
    }

    @Test
    void overManySeedsTheRadiusFindsMoreOfTheParetoSet() throws IOException {
        write("p.toml", """
                population = 40
                generations = 60
                judge-by = "igdx"
                problem = { id = "sym-part" }
                run = [{ algorithm = "nsga2" }, { algorithm = "vsd-moea" }]
                """);
        assertThat(succeed("run @p.toml --ensemble 12").out()).contains("VSD-MOEA beats NSGA-II in IGDX");
    }

    @Test
    void aStudyMeasuresVariableSpaceAsARunDoesAndLeavesIgdxBlankWithoutAParetoSet() throws IOException {
        String plan = """
                seeds = 2
                generations = 3
                indicators = ["igdx", "adi"]
                problem = [{ id = { sweep = ["mmf1", "wfg4"] } }]
                run = [{ algorithm = "nsga2" }, { algorithm = "spea2" }]
                """;
        write("plan.toml", plan);
        succeed("study @plan.toml --out @s --only-problem wfg4");
        assertThat(succeed("study @plan.toml --out @s").err()).contains("WFG4: Its Pareto set is not known");
        double igdx = succeed("run --problem mmf1 --algorithm nsga2 --generations 3 --json")
                .json()
                .get(0)
                .at("/indicators/igdx")
                .asDouble();
        assertThat(lines("s/results.csv").get(1)).contains("," + igdx + ",");
        assertThat(lines("s/results.csv").get(8)).matches("wfg4,.*\\d,,0\\.\\d+");
        write("plan.toml", plan.replace("mmf1", "zdt1"));
        refuse("study @plan.toml --out @t", "line 3", "igdx needs a problem whose Pareto set is known");
    }

    @Test
    void aLogsIgdxComesFromItsVariablesAndNotFromItsOtherColumns() throws IOException {
        write("log.csv", "gen,f1,f2,note,x1,x2\n0,0.5,0.5,7,1.5,0.25\n1,0.25,0.75,8,2.25,0.5\n");
        write(
                "p.toml",
                "generations = 1\nproblem = { id = \"mmf1\" }\nrun = [{ algorithm = \"nsga2\" }]\noverlay = [{ file = \"log.csv\", frame-by = \"gen\" }]");
        Exploration exploration =
                Exploration.start(Setup.of(Bundled.presetOrFile(Runs.CATALOGUE, file("p.toml"), Consent.REFUSING)));
        LogMeasures measures = new LogMeasures(exploration, 0);
        measures.complete(Indicator.HV, () -> true);
        measures.complete(Indicator.IGDX, () -> true);
        assertThat(measures.series(Indicator.IGDX).values())
                .endsWith(VariableIndicators.igdx(
                        new double[][] {{2.25, 0.5}},
                        exploration.setup().problem().paretoSet().orElseThrow().points()));
    }

    @Test
    void aFileOfVariablesAloneHasSetsAndFramesToo() throws IOException {
        write("set.txt", "0 0\n");
        for (List<String> parted :
                List.of(List.of("run", ""), List.of("seed", "--group-by seed"), List.of("gen", "--frame-by gen"))) {
            write("x.csv", parted.get(0) + ",x1,x2\n1,3,4\n2,6,8\n");
            assertThat(ReferenceData.numbers(
                            succeed("measure @x.csv --indicator igdx --reference-set @set.txt " + parted.get(1))
                                    .out()))
                    .containsExactly(5, 10);
        }
    }

    @Test
    void aFoldersObjectivesAreNotTakenForVariables() throws IOException {
        write("set.txt", "0 0\n");
        for (int frame = 0; frame < 2; frame++) {
            write("FUN." + frame + ".tsv", "0.5\t0.5\n");
            write("VAR." + frame + ".tsv", "3\t4\n");
        }
        refuse("measure @ --indicator igdx --reference-set @set.txt", "VAR files");
        assertThat(ReferenceData.numbers(
                        succeed("measure @VAR.0.tsv --frame-by files --indicator igdx --reference-set @set.txt")
                                .out()))
                .containsExactly(5, 5);
    }
}
