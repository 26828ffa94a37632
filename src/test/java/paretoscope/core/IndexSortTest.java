package paretoscope.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class IndexSortTest {
    @Property(tries = 400, seed = "1")
    void itEqualsAStableSortWhateverTheKeysAreLike(
            @ForAll long seed, @ForAll @IntRange(max = 300) int size, @ForAll @IntRange(max = 4) int shape) {
        Random random = new Random(seed);
        double[] odd = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0.0, -0.0, Double.MIN_VALUE};
        double[] keys = DoubleStream.generate(() -> switch (shape) {
                    case 0 -> random.nextGaussian();
                    case 1 -> random.nextInt(size / 2 + 1);
                    case 2 -> Math.exp(100 * random.nextGaussian());
                    case 3 -> (2 * random.nextDouble() - 1) * Double.MAX_VALUE;
                    default -> random.nextInt(8) == 0 ? odd[random.nextInt(odd.length)] : random.nextDouble() - 0.5;
                })
                .limit(size)
                .toArray();
        int[] indices = random.ints(0, Math.max(1, size)).limit(size).toArray();
        int[] expected = Arrays.stream(indices)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> keys[index] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
        IndexSort.sort(indices, keys);
        assertThat(indices).containsExactly(expected);
    }
}
