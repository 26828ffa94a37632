package paretoscope.core;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A point as the key of a set. The array must not be written while it is one. */
public final class PointKey {
    private final double[] point;
    private final int hash;

    public PointKey(double[] point) {
        this.point = point;
        // The rotation spreads the few bits in which whole numbers differ.
        long mixed = 0;
        for (double value : point) {
            mixed = Long.rotateLeft(mixed, 7) + Double.doubleToRawLongBits(value);
        }
        hash = Long.hashCode(mixed * 0x9E3779B97F4A7C15L);
    }

    public static int distinctIn(Population population) {
        return (int) population.members().stream()
                .map(member -> new PointKey(member.variables()))
                .distinct()
                .count();
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointKey key && hash == key.hash && Arrays.equals(point, key.point);
    }
}
