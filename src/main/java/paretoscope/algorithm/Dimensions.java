package paretoscope.algorithm;

/** The sizes on which defaults depend. */
public record Dimensions(int objectives, int variables, int population) {
    /** For looking at parameters' keys, ranges and rules, which are the same at every size. */
    public static final Dimensions ANY = new Dimensions(2, 2, 2);
}
