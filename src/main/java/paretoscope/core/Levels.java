package paretoscope.core;

import java.math.BigDecimal;
import java.util.Arrays;
import paretoscope.api.VariableKind;

/** The values that a variable of any kind but real can take, in ascending order. */
public final class Levels {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_DECIMALS = 15;

    private final double lowest;
    private final double step;
    private final double count;
    /** Empty where the values are evenly spaced. */
    private final double[] listed;
    /** A power of ten that makes every value whole, or 0. Three steps of 0.1 are then 0.3, as their author meant. */
    private final double scale;

    public Levels(VariableKind kind, double lower, double upper) {
        listed =
                kind.values().stream().mapToDouble(Double::doubleValue).sorted().toArray();
        lowest = lower;
        step = kind.step() > 0 ? kind.step() : 1;
        count = listed.length > 0 ? listed.length : Math.floor((upper - lower) / step + TOLERANCE) + 1;
        int decimals = Math.max(decimalsOf(lower), decimalsOf(step));
        scale = decimals > 0 && decimals <= MOST_DECIMALS
                ? BigDecimal.TEN.pow(decimals).doubleValue()
                : 0;
    }

    private static int decimalsOf(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().scale();
    }

    /** A double, since an integer variable may have more values than a long can count. */
    public double count() {
        return count;
    }

    /** The place counts from 0. */
    public double at(double place) {
        if (listed.length > 0) {
            return listed[(int) place];
        }
        double value = lowest + place * step;
        return scale > 0 && Math.abs(value * scale) < 1e15 ? Math.rint(value * scale) / scale + 0.0 : value;
    }

    /** With a fraction for a value that lies between two. */
    public double placeOf(double value) {
        if (listed.length == 0) {
            return PortableMath.clamp((value - lowest) / step, 0, count - 1);
        }
        int found = Arrays.binarySearch(listed, value);
        int above = found >= 0 ? found : -found - 1;
        if (found >= 0 || above == 0 || above == listed.length) {
            return Math.min(above, count - 1);
        }
        return above - (listed[above] - value) / (listed[above] - listed[above - 1]);
    }

    public double nearest(double value) {
        return at(Math.rint(placeOf(value)));
    }

    /** Whether a value is one of them, but for the last digits that another tool's arithmetic leaves. */
    public boolean holds(double value) {
        double nearest = nearest(value);
        return Math.abs(nearest - value) <= TOLERANCE * (listed.length > 0 ? Math.abs(nearest) : step);
    }

    double random(RandomStream random) {
        return at(Math.floor(random.nextDouble() * count));
    }

    /** A value between two goes to each with the chance of its nearness. One of them stays, and draws nothing. */
    double rounded(double value, RandomStream random) {
        double place = placeOf(value);
        if (at(Math.rint(place)) == value) {
            return value + 0.0;
        }
        double below = Math.floor(place);
        return at(below + (random.nextDouble() < place - below ? 1 : 0));
    }
}
