package paretoscope.preset;

import java.util.List;
import paretoscope.indicator.Indicator;
import paretoscope.run.RunSpec;

/**
 * What is measured of the runs, and what is run behind them to tell how far one seed can be trusted.
 *
 * @param seeds of the ensemble; 1 for the seed on show alone
 * @param response the keys of the one or two parameters that the response varies; empty for the run's first
 * @param responseAfter the last generation that the response leaves as it is; 0 to vary them from the start
 * @param judgedBy the indicator of the verdicts and the response; the hypervolume stands in for one that the problem lacks
 * @param quality the indicators of the quality view; empty for the usual ones
 */
public record Evidence(
        int seeds, List<String> response, int responseAfter, Indicator judgedBy, List<Indicator> quality) {

    public static final Evidence NONE = new Evidence(1, List.of(), 0, Indicator.HV_RATIO, List.of());
    public static final int USUAL_SEEDS = 20;
    public static final int MOST_INDICATORS = 4;

    public Evidence {
        response = List.copyOf(response);
        quality = List.copyOf(quality);
    }

    public boolean hasEnsemble() {
        return seeds > 1;
    }

    public Evidence withSeeds(int other) {
        return new Evidence(other, response, responseAfter, judgedBy, quality);
    }

    public Evidence withResponse(List<String> keys) {
        return new Evidence(seeds, keys, responseAfter, judgedBy, quality);
    }

    public Evidence withResponseAfter(int generation) {
        return new Evidence(seeds, response, generation, judgedBy, quality);
    }

    public Evidence withJudge(Indicator other) {
        return new Evidence(seeds, response, responseAfter, other, quality);
    }

    public Evidence withQuality(List<Indicator> others) {
        return new Evidence(seeds, response, responseAfter, judgedBy, others);
    }

    /** What a file keeps for some views: the response follows the slider and the cursor, and matters only where it is seen. */
    public Evidence forViews(List<ViewId> views) {
        return views.contains(ViewId.RESPONSE) ? this : withResponse(List.of()).withResponseAfter(0);
    }

    /** Without a response to parameters that none of the runs has. */
    public Evidence fittedTo(List<RunSpec> runs) {
        return runs.stream()
                        .anyMatch(
                                run -> RunSpec.parameterKeysOf(run.algorithm()).containsAll(response))
                ? this
                : withResponse(List.of());
    }
}
