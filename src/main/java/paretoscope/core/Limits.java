package paretoscope.core;

/** Sizes far above real use. Anything beyond them is refused before it can exhaust time or memory. */
public final class Limits {
    public static final int POPULATION = 10_000;
    public static final int VARIABLES = 10_000;
    /** Of one listed or named variable. */
    public static final int CHOICES = 10_000;
    /** In all of a problem's tables. Written out, they still fit in a preset. */
    public static final int TABLE_NUMBERS = 40_000;

    public static final int OBJECTIVES = 50;
    public static final int GENERATIONS = 10_000_000;
    public static final int POPULATION_TIMES_VARIABLES = 2_000_000;
    public static final int RUNS = 8;
    public static final int BRANCHES = 8;
    public static final int OVERLAYS = 8;

    /** The seeds of an ensemble. More are a study. */
    public static final int ENSEMBLE = 100;

    /** Beyond this the squares in a distance overflow, so a larger objective counts as infinite. */
    public static final double MAGNITUDE = 1e150;

    private Limits() {}

    /** Returns the value, or refuses it with the range named. */
    public static int require(String key, long value, int minimum, int maximum) {
        if (value < minimum || value > maximum) {
            throw new BadInputException(
                    key,
                    key + " must be from " + Numbers.grouped(minimum) + " to " + Numbers.grouped(maximum) + ", not "
                            + Numbers.grouped(value));
        }
        return (int) value;
    }
}
