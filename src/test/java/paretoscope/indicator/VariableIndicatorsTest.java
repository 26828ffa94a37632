package paretoscope.indicator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.preset.Preset;
import paretoscope.preset.ProblemSpec;
import paretoscope.preset.Setup;
import paretoscope.problem.Problems;

class VariableIndicatorsTest {
    @Test
    void toursAreMeasuredAsInARunAndRowsThatAreNoToursHaveNoValue() {
        Setup setup = Setup.of(Preset.of(
                        Runs.CATALOGUE,
                        ProblemSpec.of(Problems.find(Runs.CATALOGUE, "tsp")),
                        List.of(Runs.spec("nsga2")))
                .withPopulation(6));
        Population tours = setup.runs().get(0).first().population();
        double[][] rows = tours.members().stream().map(Solution::variables).toArray(double[][]::new);
        VariableIndicators indicators = new VariableIndicators(setup.task().space(), new double[0][]);
        assertThat(indicators.measure(Indicator.MEAN_NEAREST, rows))
                .isPositive()
                .isEqualTo(Diversity.of(tours, setup.task().space(), 0).meanNearest());
        assertThat(indicators.measure(Indicator.IGDX, rows)).isNaN();

        double[] fromZero = Arrays.stream(rows[0]).map(city -> city - 1).toArray();
        double[] twice = rows[0].clone();
        twice[0] = twice[1];
        assertThat(indicators.measure(Indicator.ADI, new double[][] {rows[1], fromZero}))
                .isNaN();
        assertThat(indicators.measure(Indicator.ADI, new double[][] {rows[1], twice}))
                .isNaN();
    }
}
