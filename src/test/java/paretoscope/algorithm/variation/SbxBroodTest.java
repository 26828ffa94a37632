package paretoscope.algorithm.variation;

import static org.assertj.core.api.Assertions.assertThat;
import static paretoscope.core.PortableMath.clamp;
import static paretoscope.core.PortableMath.pow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Runs;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Tracer;
import paretoscope.core.Population;
import paretoscope.core.RandomStream;
import paretoscope.core.Solution;
import paretoscope.core.VariableSpace;
import paretoscope.preset.Setup;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

class SbxBroodTest {
    /** Odd sizes, whole and other indices, and broods that fill several batches of crossings or of mutations. */
    @ParameterizedTest
    @CsvSource({"zdt1,100,20,0.03", "wfg4,51,2.5,0.9", "dtlz2,3,0,0", "zdt4,200,300,1"})
    void aBroodEqualsThePlainFormulaPairByPair(String problem, int size, double index, double mutation) {
        RunSpec spec =
                Runs.spec("nsga2").withSettings(Map.of("crossover-index", index, "mutation-probability", mutation));
        Run run = Setup.of(Runs.preset(problem, 2, size, 5, spec)).runs().get(0);
        Population members = Runs.last(run).population();
        IntFunction<Solution[]> parentsAt = place -> new Solution[] {members.get(place), members.get(place / 3)};
        Generation plain = new Generation(run.task(), 6, run.settingsFor(6), Tracer.OFF);
        List<double[]> expected = new ArrayList<>();
        while (expected.size() < size) {
            Solution[] parents = parentsAt.apply(expected.size());
            double[][] pair = {
                parents[0].variables().clone(), parents[1].variables().clone()
            };
            cross(pair[0], pair[1], run.task().space(), index, plain.random());
            for (int own = 0; own < 2 && expected.size() < size; own++) {
                PolynomialMutation.of(plain).mutate(pair[own], plain.random());
                expected.add(pair[own]);
            }
        }

        Generation fast = new Generation(run.task(), 6, run.settingsFor(6), Tracer.OFF);
        assertThat(SbxBrood.of(fast, parentsAt).stream()
                        .map(Generation.Child::variables)
                        .toArray(double[][]::new))
                .isDeepEqualTo(expected.toArray(double[][]::new));
        assertThat(fast.random().nextBits()).isEqualTo(plain.random().nextBits());
    }

    private static void cross(double[] first, double[] second, VariableSpace space, double index, RandomStream random) {
        boolean crossed = random.nextDouble() < 0.9;
        for (int v = 0; crossed && v < first.length; v++) {
            double smaller = Math.min(first[v], second[v]);
            double larger = Math.max(first[v], second[v]);
            double gap = larger - smaller;
            if (!random.nextBoolean() && gap > 1.2e-130) {
                double u = random.nextDouble();
                double below = spread(u, (smaller - space.lower(v)) / gap, index);
                double above = spread(u, (space.upper(v) - larger) / gap, index);
                double low = clamp(0.5 * (smaller + larger - below * gap), space.lower(v), space.upper(v));
                double high = clamp(0.5 * (smaller + larger + above * gap), space.lower(v), space.upper(v));
                boolean swapped = random.nextBoolean();
                first[v] = swapped ? high : low;
                second[v] = swapped ? low : high;
            }
        }
    }

    private static double spread(double u, double roomInGaps, double index) {
        double scaled = u * (2 - pow(1 + 2 * roomInGaps, -(index + 1)));
        return pow(scaled <= 1 ? scaled : 1 / (2 - scaled), 1 / (index + 1));
    }
}
