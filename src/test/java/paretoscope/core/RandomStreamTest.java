package paretoscope.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RandomStreamTest {
    @Property(seed = "1", tries = 20)
    void aRowOfDrawsEqualsTheSameDrawsOneByOne(@ForAll long seed) {
        Random choices = new Random(seed);
        RandomStream rows = new RandomStream(seed, 0);
        RandomStream single = new RandomStream(seed, 0);
        for (int turn = 0; turn < 200; turn++) {
            int most = choices.nextInt(6);
            double chance = choices.nextInt(4) / 3.0;
            int heads = 0;
            while (heads < most && single.nextBoolean()) {
                heads++;
            }
            int misses = 0;
            while (misses < most && single.nextDouble() >= chance) {
                misses++;
            }
            assertThat(rows.headsInARow(most)).isEqualTo(heads);
            assertThat(rows.missesInARow(chance, most)).isEqualTo(misses);
        }
    }
}
