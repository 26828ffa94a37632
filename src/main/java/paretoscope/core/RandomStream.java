package paretoscope.core;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** The random numbers of one generation. They depend on the seed and the generation's number alone. */
public final class RandomStream {
    private final XoRoShiRo128PlusPlus source;

    /** The coins left of the last sixty-four, from the lowest bit up. */
    private long coins;

    private int coinsLeft;

    public RandomStream(long seed, long generation) {
        SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).nextLong() ^ generation);
        source = new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong());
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
        return nextCoin() == 1;
    }

    /** The same draw as {@link #nextBoolean}, as 1 or 0. */
    public int nextCoin() {
        if (coinsLeft == 0) {
            coins = source.nextLong();
            coinsLeft = Long.SIZE;
        }
        int coin = (int) coins & 1;
        coins >>>= 1;
        coinsLeft--;
        return coin;
    }

    /** Tosses coins until one is false, or so many were true, and returns how many were true. */
    public int headsInARow(int most) {
        int heads = Long.numberOfTrailingZeros(~coins);
        if (heads < most && heads < coinsLeft) {
            // All at once, since a branch on each would be guessed wrong half of the time.
            coins >>>= heads + 1;
            coinsLeft -= heads + 1;
            return heads;
        }
        heads = 0;
        while (heads < most && nextBoolean()) {
            heads++;
        }
        return heads;
    }

    /** Calls {@link #nextDouble} until it is below a chance, or so many times was not, and returns how often it was not. */
    public int missesInARow(double chance, int most) {
        long steps = (long) Math.ceil(chance * 0x1p53);
        int misses = 0;
        while (misses < most && source.nextLong() >>> 11 >= steps) {
            misses++;
        }
        return misses;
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
