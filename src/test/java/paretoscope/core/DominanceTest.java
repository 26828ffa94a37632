package paretoscope.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import paretoscope.Pools;

class DominanceTest {

    @Property(seed = "1", tries = 200)
    void bitSetsGiveTheTextbookFronts(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 140) int size,
            @ForAll @IntRange(min = 2, max = 6) int objectives) {
        Population pool = Pools.random(new Random(seed), size, 1, objectives);
        List<int[]> expected =
                Pools.fronts(pool.members()).stream().map(Pools::ids).toList();
        Dominance dominance = new Dominance(pool);
        assertThat(dominance.fronts(IndexSort.identity(size), size)).containsExactlyElementsOf(expected);
        assertThat(dominance.nondominated()).isEqualTo(expected.get(0));
    }

    @Property(seed = "2", tries = 100)
    void nondominatedPointsAreTheDistinctFirstFront(
            @ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int objectives) {
        double[][] points = Pools.random(new Random(seed), 40, 1, objectives).objectiveRows();
        double[][] front = Pools.fronts(Pools.of(points).members()).get(0).stream()
                .map(Solution::objectives)
                .toArray(double[][]::new);
        assertThat(Points.nondominated(points)).isDeepEqualTo(Points.distinct(front));
    }

    @Test
    void zeroEqualsMinusZero() {
        assertThat(new Dominance(Pools.of(new double[] {0.0, 1}, new double[] {-0.0, 1})).nondominated())
                .containsExactly(0, 1);
    }
}
