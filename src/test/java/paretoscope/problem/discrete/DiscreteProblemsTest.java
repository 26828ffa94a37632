package paretoscope.problem.discrete;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.ReferenceData;
import paretoscope.Runs;
import paretoscope.core.Points;
import paretoscope.core.Population;
import paretoscope.files.preset.PresetReader;
import paretoscope.indicator.Hypervolume;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemsTest;
import paretoscope.problem.SizeRequest;

/** Against pymoo 0.6.2 and the exact fronts, with 20,000 evaluations. */
class DiscreteProblemsTest {
    private static Preset preset(String id, String data) {
        return PresetReader.parse(
                Runs.CATALOGUE,
                "generations = 199\n[problem]\nid = '%s'\ndata = '%s'\n[[run]]\nalgorithm = 'nsga2'"
                        .formatted(id, ReferenceData.file("discrete/" + data).toAbsolutePath()),
                "reference");
    }

    @ParameterizedTest
    @CsvSource({
        "knapsack,knapsack-100.csv,0,16584490,129918",
        "knapsack,knapsack-100.csv,-3000,1086490,23920",
        "tsp,tsp-30.csv,20000,188290927,3928024"
    })
    void theMeanHypervolumeIsWithinADeviationOfPymoosOrBetter(
            String id, String data, double reference, double mean, double deviation) {
        assertThat(Runs.overSeeds(preset(id, data), 0, 10).stream()
                        .mapToDouble(last ->
                                Hypervolume.of(last.feasible().objectiveRows(), new double[] {reference, reference}))
                        .average()
                        .orElseThrow())
                .isGreaterThan(mean - deviation);
    }

    @Test
    void everySeedFindsTheExactFrontOfNineCities() throws IOException {
        List<String[]> exact = ReferenceData.rows("discrete/tsp-9-front.csv");
        for (Population last : Runs.overSeeds(preset("tsp", "tsp-9.csv"), 0, 5)) {
            double[][] found = Points.nondominated(last.objectiveRows());
            Arrays.sort(found, Arrays::compare);
            assertThat(found.length).isEqualTo(exact.size());
            for (int i = 0; i < found.length; i++) {
                ReferenceData.assertMatches(found[i][0], Double.parseDouble(exact.get(i)[0]), "length1");
                ReferenceData.assertMatches(found[i][1], Double.parseDouble(exact.get(i)[1]), "length2");
            }
        }
    }

    @Test
    void theExactSelectionsHaveTheirProfitsAndFit() throws IOException {
        Knapsack knapsack =
                (Knapsack) preset("knapsack", "knapsack-100.csv").problem().create();
        for (String[] row : ReferenceData.rows("discrete/knapsack-100-front.csv")) {
            double[] packed = row[3].chars().mapToDouble(digit -> digit - '0').toArray();
            assertThat(knapsack.terms().flip(ProblemsTest.evaluate(knapsack, packed)))
                    .containsExactly(Double.parseDouble(row[0]), Double.parseDouble(row[1]));
            assertThat(knapsack.loadOf(packed))
                    .isEqualTo(Double.parseDouble(row[2]))
                    .isLessThanOrEqualTo(knapsack.capacity());
        }
    }

    @Test
    void aSmallKnapsacksFrontIsThatOfAllItsSelections() {
        Preset usual = Runs.preset("knapsack", 2, 60, 100, Runs.spec("nsga2"));
        Setup setup = Setup.of(usual.withProblem(usual.problem().withSize(new SizeRequest(null, 12, null))));
        Knapsack knapsack = (Knapsack) setup.problem();
        double[][] all = IntStream.range(0, 1 << 12)
                .mapToObj(bits -> IntStream.range(0, 12)
                        .mapToDouble(item -> (bits >> item) & 1)
                        .toArray())
                .filter(packed -> knapsack.loadOf(packed) <= knapsack.capacity())
                .map(packed -> ProblemsTest.evaluate(knapsack, packed))
                .toArray(double[][]::new);
        assertThat(List.of(Points.nondominated(
                        Runs.last(setup.runs().get(0)).population().feasible().objectiveRows())))
                .containsExactlyInAnyOrder(Points.nondominated(all));
    }
}
