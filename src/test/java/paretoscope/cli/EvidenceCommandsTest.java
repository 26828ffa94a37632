package paretoscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.CountedProgram;
import paretoscope.Runs;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Evidence;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;

class EvidenceCommandsTest extends CommandTest {

    private static final String SMALL = " bimodal --population 12 --generations 20 ";

    @Test
    void anEnsembleHasTheResultOfEachSeedsOwnRun() throws IOException {
        JsonNode runs = succeed("run" + SMALL + "--seed 4 --ensemble 3 --stop-at 15 --json")
                .json();
        for (int offset = 0; offset < 3; offset++) {
            JsonNode alone = succeed("run" + SMALL + "--stop-at 15 --json --seed " + (4 + offset))
                    .json();
            assertThat(alone.get(0).has("ensemble")).isFalse();
            for (int run = 0; run < 2; run++) {
                for (String id : List.of("hv", "hv-ratio", "igd-plus")) {
                    assertThat(runs.get(run)
                                    .get("ensemble")
                                    .get(id)
                                    .get("values")
                                    .get(offset))
                            .isEqualTo(alone.get(run).get("indicators").get(id));
                }
            }
        }
        JsonNode hv = runs.get(1).get("ensemble").get("hv");
        assertThat(hv.get("median").asDouble())
                .isEqualTo(IntStream.range(0, 3)
                        .mapToDouble(i -> hv.get("values").get(i).asDouble())
                        .sorted()
                        .toArray()[1]);
        assertThat(succeed("run" + SMALL + "--ensemble 1 --json")
                        .json()
                        .get(0)
                        .get("ensemble")
                        .get("hv")
                        .get("values"))
                .hasSize(1);
    }

    @Test
    void aPresetsEnsembleEndsInAVerdict() throws IOException {
        write("p.toml", """
                ensemble = 12
                judge-by = "igd+"
                population = 20
                generations = 30
                problem = { id = "zdt1" }
                run = [{ algorithm = "nsga2", label = "still", crossover-probability = 0, mutation-probability = 0 }, { algorithm = "nsga2", label = "moving" }]
                """);
        assertThat(succeed("run @p.toml").out())
                .contains("seeds 1 to 12", "moving beats still in IGD⁺ on 12 of 12 seeds.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run bimodal --ensemble 0|--ensemble must be from 1 to 100",
                "run bimodal --ensemble 101|--ensemble must be from 1 to 100",
                "render bimodal --out @a.png --response initial-raduis|initial-radius",
                "render bimodal --out @a.png --response initial-radius,schedule,end-fraction|not 3",
                "render bimodal --out @a.png --response schedule --response-after 301|from 0 to 300",
                "render bimodal --out @a.png --quality coverage|compares two sets",
                "record bimodal --out @a.gif --judge-by speed|unknown indicator"
            })
    void badFlagsAreRefusedWithNothingWritten(String line, String cause) {
        refuse(line, cause);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ensemble = 1000|from 1 to 100",
                "ensemble = 2.5|whole number",
                "response = 'radios'|unknown parameter",
                "response = 'epsilon'|one number or one choice",
                "quality = ['hv', 'gd', 'igd', 'spacing', 'epsilon']|up to 4"
            })
    void badKeysAreRefusedWithTheirLine(String key, String cause) throws IOException {
        String runs = "problem = { id = 'zdt1' }\nrun = [{ algorithm = 'epsilon-moea' }]\n";
        write("top.toml", runs + key);
        refuse("run @top.toml", "top.toml, line 3", cause);
        write("scene.toml", runs + "[[scene]]\n" + key);
        refuse("run @scene.toml", "scene.toml, line 4", cause);
    }

    @Test
    void theKeysOfAPresetAndItsScenesSurviveSaving() {
        Preset preset = PresetReader.parse(Runs.CATALOGUE, """
                seed = 3
                ensemble = 5
                ensemble-from = 1
                response = "Initial_Radius"
                quality = ["gd"]
                problem = { id = "zdt1" }
                run = [{ algorithm = "vsd-moea" }]
                scene = [{}, { ensemble = 1, quality = [] }, { response = ["schedule", "end-fraction"], response-after = 9, judge-by = "spacing" }]
                """, "p");
        Evidence top = new Evidence(5, List.of("initial-radius"), 0, Indicator.HV_RATIO, List.of(Indicator.GD));
        assertThat(preset.layout().evidence()).isEqualTo(top);
        assertThat(preset.firstSeedOf(5)).isOne();
        assertThat(preset.scenes())
                .extracting(Scene::evidence)
                .containsExactly(
                        null,
                        top.withSeeds(1).withQuality(List.of()),
                        top.withResponse(List.of("schedule", "end-fraction"))
                                .withResponseAfter(9)
                                .withJudge(Indicator.SPACING));
        assertThat(PresetReader.parse(Runs.CATALOGUE, PresetWriter.text(preset), "p"))
                .isEqualTo(preset);
    }

    @Test
    void figuresAreTheSameOnAnyNumberOfCores() throws IOException, InterruptedException {
        String line = "render" + SMALL
                + "--ensemble 10 --view front,indicators,spread,response --response initial-radius --out ";
        succeedApart(line + "@one.svg", "-XX:ActiveProcessorCount=1");
        succeedApart(line + "@five.svg", "-XX:ActiveProcessorCount=5");
        assertThat(file("one.svg")).hasSameBinaryContentAs(file("five.svg"));
    }

    @Test
    void aFilmsSceneShowsItsOwnEnsemble() throws IOException {
        String lesson =
                "population = 12\ngenerations = 20\nviews = ['indicators']\nproblem = { id = 'bimodal' }\nrun = [{ algorithm = 'nsga2' }]\n[[scene]]\nseconds = 1\n[[scene]]\nseconds = 1\n";
        write("plain.toml", lesson);
        write("scene.toml", lesson + "ensemble = 6");
        for (String film : List.of(
                "@plain.toml --out @plain.png",
                "@scene.toml --out @scene.png",
                "@plain.toml --ensemble 6 --out @flag.png")) {
            succeed("record --fps 2 --size 640x360 " + film);
        }
        BiFunction<String, Integer, Path> frame =
                (film, index) -> Arrays.stream(file(film).toFile().listFiles())
                        .sorted()
                        .skip(index)
                        .findFirst()
                        .orElseThrow()
                        .toPath();
        assertThat(Files.mismatch(frame.apply("scene", 7), frame.apply("plain", 7)))
                .isEqualTo(-1);
        assertThat(Files.mismatch(frame.apply("scene", 9), frame.apply("plain", 9)))
                .isNotEqualTo(-1);
        assertThat(Files.mismatch(frame.apply("flag", 7), frame.apply("plain", 7)))
                .isNotEqualTo(-1);
    }

    @Test
    void aProgramIsCalledForOtherSeedsOnlyWhenAFlagAsks() throws IOException, InterruptedException {
        CountedProgram program = CountedProgram.in(folder);
        succeed("run @p.toml --allow-external");
        int oneRun = program.takeCalls().size();
        write("p.toml", "ensemble = 3\nviews = ['front', 'response']\n" + Files.readString(program.preset()));
        for (String command : List.of(
                "run @p.toml",
                "render @p.toml --out @a.png",
                "record @p.toml --seconds 0.2 --size 320x180 --out @a.gif")) {
            assertThat(succeed(command + " --allow-external").err()).contains("the ensemble is not run", "--ensemble");
            assertThat(program.takeCalls()).as(command).hasSize(oneRun);
        }
        assertThat(succeed("render @p.toml --out @a.png --allow-external --ensemble 3")
                        .err())
                .contains("the response is not run")
                .doesNotContain("the ensemble is not run");
        assertThat(program.takeCalls()).hasSizeBetween(2 * oneRun, 3 * 48);
    }
}
