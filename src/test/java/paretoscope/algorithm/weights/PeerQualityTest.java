package paretoscope.algorithm.weights;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import paretoscope.Runs;
import paretoscope.algorithm.Algorithms;
import paretoscope.core.SimplexLattice;
import paretoscope.indicator.Convergence;
import paretoscope.preset.Preset;
import paretoscope.problem.Problems;
import paretoscope.run.Budget;
import paretoscope.statistics.Samples;

/**
 * Mean IGD⁺ beside that of jMetal 6.6, MOEA Framework 5.0, pygmo 2.19.7 and pymoo 0.6.1.5 under the same settings. As a
 * program, it prints the table of docs/baselines.md.
 */
class PeerQualityTest {
    /** The peers' figure is the median of their mean IGD⁺, times 1,000. */
    record Case(
            String algorithm,
            Map<String, Object> settings,
            String problem,
            int population,
            int evaluations,
            double peers) {
        Preset preset() {
            return Runs.preset(
                            problem,
                            problem.equals("zdt1") ? 2 : 3,
                            population,
                            1,
                            Runs.spec(algorithm).withSettings(settings))
                    .withBudget(Budget.ofEvaluations(evaluations));
        }

        double[] measure(int seeds) {
            boolean flat = problem.equals("zdt1");
            double[][] front = (flat
                            ? IntStream.range(0, 1000).mapToObj(i -> new double[] {i / 999.0, 1 - Math.sqrt(i / 999.0)})
                            : SimplexLattice.of(44, 3).stream().map(PeerQualityTest::onSphere))
                    .toArray(double[][]::new);
            return Runs.overSeeds(preset(), 0, seeds).stream()
                    .mapToDouble(last -> 1000 * Convergence.igdPlus(last.objectiveRows(), front))
                    .toArray();
        }
    }

    private static double[] onSphere(double[] point) {
        Directions.shrinkToUnit(point);
        return point;
    }

    static List<Case> cases() {
        return List.of(
                new Case("nsga2", Map.of(), "zdt1", 100, 25_000, 3.85),
                new Case("nsga2", Map.of(), "dtlz2", 100, 50_000, 37.4),
                new Case("nsga3", Map.of(), "zdt1", 100, 25_000, 2.90),
                new Case("nsga3", Map.of(), "dtlz2", 92, 50_000, 22.20),
                new Case("moead", Map.of("variation", "de"), "zdt1", 100, 25_000, 16.5),
                new Case("moead", Map.of("variation", "de"), "dtlz2", 91, 50_000, 37.8),
                new Case("gde3", Map.of("crossover-rate", 0.1), "zdt1", 100, 25_000, 3.53),
                new Case("gde3", Map.of("crossover-rate", 0.1), "dtlz2", 100, 50_000, 29.7),
                new Case("sms-emoa", Map.of(), "zdt1", 100, 25_000, 2.37),
                new Case("sms-emoa", Map.of(), "dtlz2", 100, 10_000, 18.9));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void noBaselineIsMoreThanATenthWorseThanTheMedianPeer(Case each) {
        // MOEA/D's runs on ZDT1 differ by a third of their mean, and are quick.
        int seeds = each.algorithm().equals("moead") && each.problem().equals("zdt1") ? 30 : 4;
        assertThat(Samples.mean(each.measure(seeds))).isLessThan(1.1 * each.peers());
    }

    public static void main(String[] args) {
        for (Case each : cases()) {
            double[] values = each.measure(100);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %s | %.2f ± %.2f | %s | %+.1f%% |%n",
                    Algorithms.find(Runs.CATALOGUE, each.algorithm()).name(),
                    Problems.find(Runs.CATALOGUE, each.problem()).name(),
                    Samples.mean(values),
                    Samples.deviation(values),
                    each.peers(),
                    100 * (Samples.mean(values) / each.peers() - 1));
        }
    }
}
