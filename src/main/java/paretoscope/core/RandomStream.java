package paretoscope.core;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** The random numbers of one generation. They depend on the seed and the generation's number alone. */
public final class RandomStream {
    private final XoRoShiRo128PlusPlus source;

    public RandomStream(long seed, long generation) {
        SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ generation);
        source = new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
    }

    /** Another stream that goes on exactly as this one will. */
    public RandomStream copy() {
        RandomStream copy = new RandomStream(0, 0);
        copy.source.restoreState(source.saveState());
        return copy;
    }

    /** Uniform in [0, 1). */
    public double nextDouble() {
        return source.nextDouble();
    }

    /** Uniform in [0, bound). */
    public int nextInt(int bound) {
        return source.nextInt(bound);
    }

    /** Uniform in [0, bound) without the excluded value. */
    public int nextIntExcept(int bound, int excluded) {
        int drawn = source.nextInt(bound - 1);
        return drawn < excluded ? drawn : drawn + 1;
    }

    /** Sixty-four coins at once. */
    public long nextBits() {
        return source.nextLong();
    }

    public boolean nextBoolean() {
        return source.nextBoolean();
    }

    /** Draws some of the items without replacement. */
    public int[] sample(int[] items, int count) {
        int[] shuffled = items.clone();
        for (int i = 0; i < count; i++) {
            int other = i + nextInt(shuffled.length - i);
            int drawn = shuffled[other];
            shuffled[other] = shuffled[i];
            shuffled[i] = drawn;
        }
        return Arrays.copyOf(shuffled, count);
    }
}
