package paretoscope.run;

import java.util.Map;
import paretoscope.indicator.Diversity;
import paretoscope.indicator.Indicator;

/** The costly figures of a kept frame, which are worked out beside the optimizer. */
public record Measures(Map<Indicator, Double> quality, Diversity diversity) {

    /** NaN for an indicator that the problem does not have. */
    public double get(Indicator indicator) {
        return quality.getOrDefault(indicator, Double.NaN);
    }
}
