package paretoscope.study.tuning;

import java.util.List;
import java.util.Map;
import paretoscope.preset.Preset;
import paretoscope.statistics.SampleComparison;

/**
 * What tuning found.
 *
 * @param preset that of the first problem, with the best values in its tuned run
 * @param runs spent on the search
 * @param measure the name of the hypervolume that was maximised
 * @param searchMean the winner's on the search's own seeds, which flatters it
 * @param checks on the fresh seeds: the winner, the defaults, then any other settings in the preset
 */
public record TuningResult(
        Preset preset,
        Map<String, Object> best,
        int runs,
        int configurations,
        String measure,
        double searchMean,
        Seeds searchSeeds,
        Seeds freshSeeds,
        List<Check> checks) {

    /** Consecutive seeds. */
    public record Seeds(long first, int count) {
        public String describe() {
            return count == 1 ? "seed " + first : "seeds " + first + " to " + (first + count - 1);
        }
    }

    /**
     * One set of settings on the fresh seeds.
     *
     * @param values the hypervolume for each seed, as a mean over the problems
     * @param igdPlus the mean; NaN unless every problem has a true front
     * @param comparison of the winner with these settings
     */
    public record Check(String label, double[] values, double igdPlus, SampleComparison comparison) {}
}
