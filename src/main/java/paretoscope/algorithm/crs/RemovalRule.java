package paretoscope.algorithm.crs;

/** The four ways in which CRS⁺-EMOA picks the member to remove. */
public enum RemovalRule {
    /** All are nondominated and H has stagnated: the largest Riesz energy goes. */
    ENERGY("share-energy"),
    /** All are nondominated and H still moves: the smallest IGD⁺ contribution goes. */
    IGD_PLUS("share-igd-plus"),
    /** The last front has several members: the one that serves the first front least, by IGD⁺, goes. */
    LAST_FRONT("share-last-front"),
    /** The last front has one member, which goes. */
    LONE_WORST("share-lone-worst");

    /** Scores this close, relatively, are tied whatever order they were summed in. The oldest member then goes. */
    public static final double TIE = 1e-10;

    private final String series;

    RemovalRule(String series) {
        this.series = series;
    }

    /** The name of the series that follows this rule's share of each generation's removals. */
    public String series() {
        return series;
    }
}
