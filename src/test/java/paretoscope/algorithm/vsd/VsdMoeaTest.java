package paretoscope.algorithm.vsd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Population;
import paretoscope.files.preset.Bundled;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Preset;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.Setup;
import paretoscope.run.Frame;
import paretoscope.run.RunSpec;
import paretoscope.timeline.QualityReference;

class VsdMoeaTest {

    @Test
    void theRadiusFallsFromItsInitialValueToZeroAtTheEndFraction() {
        RunSpec spec = Runs.spec("vsd-moea").withSetting("end-fraction", 0.5);
        List<Frame> frames = Runs.frames(
                Setup.of(Runs.preset("wfg4", 2, 10, 20, spec)).runs().get(0));
        double initial = 0.4 * Math.sqrt(24);
        assertThat(IntStream.of(0, 1, 6, 11, 20)
                        .mapToDouble(g -> frames.get(g).state().number("radius"))
                        .toArray())
                .containsExactly(new double[] {initial, initial, initial / 2, 0, 0}, within(1e-12));
    }

    /** Against the paper's tables, with the authors' reference point and sampled front. Their deviation is 0.000. */
    @ParameterizedTest
    @CsvSource({"dtlz4,2,6,0.42455,0.990,0.002", "dtlz2,3,2,0.80072,0.930,0.024"})
    void reachesTheTabledValues(
            String problem, int objectives, int seeds, double frontVolume, double ratio, double igdPlus) {
        Preset preset = Runs.preset(problem, objectives, 100, 2500, Runs.spec("vsd-moea"));
        ProblemSpec spec = new ProblemSpec(
                preset.problem().type(),
                preset.problem().size(),
                Collections.nCopies(objectives, 1.1),
                frontVolume,
                null,
                null,
                KnownDesigns.NONE);
        QualityReference qualityReference = new QualityReference(Setup.of(preset.withProblem(spec)));
        List<Map<Indicator, Double>> results = Runs.overSeeds(preset, 0, seeds).stream()
                .map(qualityReference::quality)
                .toList();
        assertThat(results.stream()
                        .mapToDouble(result -> result.get(Indicator.HV_RATIO))
                        .average()
                        .orElseThrow())
                .isCloseTo(ratio, within(0.002));
        assertThat(results.stream()
                        .mapToDouble(result -> result.get(Indicator.IGD_PLUS))
                        .average()
                        .orElseThrow())
                .isCloseTo(igdPlus, within(0.002));
    }

    @Test
    void findsTheNarrowValleyThatNsga2UsuallyMisses() {
        Preset opening = Bundled.preset(Runs.CATALOGUE, "bimodal");
        assertThat(inNarrowValley(Runs.overSeeds(opening, 0, 100))).isEqualTo(100);
        assertThat(inNarrowValley(Runs.overSeeds(opening, 1, 100))).isEqualTo(28);
    }

    private static long inNarrowValley(List<Population> populations) {
        return populations.stream()
                .filter(population -> Arrays.stream(population.objectiveRows())
                                .filter(f -> f[0] * f[1] < 0.85)
                                .count()
                        >= 0.8 * population.size())
                .count();
    }

    @Test
    void theRadiusIsWhatPreventsCollapseOnDtlz4() {
        Preset preset = Runs.preset(
                "dtlz4",
                2,
                100,
                250,
                Runs.spec("vsd-moea"),
                Runs.spec("vsd-moea").withSetting("initial-radius", 0.0));
        QualityReference qualityReference = new QualityReference(Setup.of(preset));
        Predicate<Population> collapsed =
                population -> qualityReference.quality(population).get(Indicator.HV_RATIO) < 0.3;
        assertThat(Runs.overSeeds(preset, 0, 35)).noneMatch(collapsed);
        assertThat(Runs.overSeeds(preset, 1, 35).stream().filter(collapsed).count())
                .isBetween(4L, 20L);
    }
}
