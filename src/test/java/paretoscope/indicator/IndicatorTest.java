package paretoscope.indicator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import paretoscope.Pools;
import paretoscope.ReferenceData;
import paretoscope.ToyProblem;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.VariableSpace;

class IndicatorTest {
    private static final double[][] CORNERS = {{0, 1}, {1, 0}};

    private record Given(double[] point, double[][] set) implements Indicator.Reference {
        @Override
        public double volume() {
            return Hypervolume.of(set, point);
        }
    }

    private static double[][] read(String name) throws IOException {
        return name.isEmpty()
                ? null
                : Files.readAllLines(ReferenceData.file("indicators/" + name)).stream()
                        .map(ReferenceData::numbers)
                        .toArray(double[][]::new);
    }

    @Test
    void everyReferenceRowOfOurIndicatorsMatches() throws IOException {
        Set<Indicator> checked = EnumSet.noneOf(Indicator.class);
        for (String[] row : ReferenceData.rows("indicators/index.csv")) {
            double[][] set = read(row[0]);
            Given given = new Given(row[2].isEmpty() ? null : ReferenceData.numbers(row[2]), read(row[1]));
            if (row[3].equals("hv-contributions")) {
                assertLeavingOneOutGives(set, given.point(), ReferenceData.numbers(row[5]));
            } else if (!Set.of("igd-rss", "gd-rss", "coverage-strict").contains(row[3])) {
                Indicator indicator = Indicator.find(row[3]);
                ReferenceData.assertMatches(
                        indicator.measure(set, given, Numbers.parse(row[4])),
                        Double.parseDouble(row[5]),
                        String.join(",", row));
                checked.add(indicator);
            }
        }
        assertThat(EnumSet.complementOf(EnumSet.copyOf(checked)))
                .filteredOn(indicator -> !indicator.isOfVariables())
                .containsExactly(Indicator.HV_RATIO);
    }

    private static void assertLeavingOneOutGives(double[][] set, double[] reference, double[] contributions) {
        for (int left = 0; left < set.length; left++) {
            List<double[]> others = new ArrayList<>(List.of(set));
            others.remove(left);
            double loss = Hypervolume.of(set, reference) - Hypervolume.of(others.toArray(double[][]::new), reference);
            assertThat(loss).isCloseTo(contributions[left], within(1e-11));
        }
    }

    /** The set is (0, 0), (3, 4) and (3, 5), against the two corners and the point (4, 6). */
    @ParameterizedTest
    @CsvSource({
        "hv,,24",
        "hv-ratio,,1.0434782608695652",
        "igd,,1",
        "gd,,3.414213562373095",
        "delta-p,2,3.8297084310253524",
        "spacing,,3.4641016151377544",
        "coverage,,1",
        "s-energy,2,2.138823529411765",
        "solow-polasky,,2.999909204262595"
    })
    void matchesValuesWorkedByHand(String id, Double parameter, double expected) {
        double[][] set = {{0, 0}, {3, 4}, {3, 5}};
        double actual = Indicator.find(id)
                .measure(
                        set,
                        new Given(new double[] {4, 6}, CORNERS),
                        parameter == null ? OptionalDouble.empty() : OptionalDouble.of(parameter));
        assertThat(actual).isCloseTo(expected, within(1e-12));
    }

    /**
     * (0.5, 0.25) and (2, −0.125) miss the corner (0, 1) by 0.5 at best, and (1, 0) by 0.25. A set that is ahead has a
     * negative ε, and one that dominates the corners has no IGD⁺.
     */
    @ParameterizedTest
    @CsvSource({"epsilon,0,0.5", "igd-plus,0,0.375", "epsilon,-1,-0.5", "igd-plus,-1,0"})
    void epsilonAndIgdPlusCountOnlyWhereTheSetIsWorse(String id, double shift, double expected) {
        double[][] set = {{0.5 + shift, 0.25 + shift}, {2 + shift, -0.125 + shift}};
        assertThat(Indicator.find(id).measure(set, new Given(null, CORNERS), OptionalDouble.empty()))
                .isEqualTo(expected);
    }

    @Test
    void solowPolaskyIsNotUpsetByNearDuplicates() {
        assertThat(Spread.solowPolasky(new double[][] {{0, 9}, {1e-18, 9}, {0, 9}, {9, 0}}, 10))
                .isCloseTo(2, within(1e-9));
    }

    @Test
    void diversityTakesPositionAndDistanceVariablesApart() {
        Population population = Population.of(
                Pools.solution(0, new double[] {0, 0, 0}, 0),
                Pools.solution(1, new double[] {2, 0, 0}, 0),
                Pools.solution(2, new double[] {2, 1, 1}, 0));
        Diversity diversity = Diversity.of(population, new VariableSpace(ToyProblem.cube(3, 2)), 1);
        assertThat(diversity.groups()).containsExactly(new double[] {2.0 / 3, 1.0 / 3}, within(1e-15));
        assertThat(diversity.meanNearest()).isCloseTo((1 + Math.sqrt(2)) / 3, within(1e-15));
    }
}
