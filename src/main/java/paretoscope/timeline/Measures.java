package paretoscope.timeline;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import paretoscope.indicator.Diversity;
import paretoscope.indicator.Indicator;

/** The costly figures of a kept frame, which are worked out beside the optimizer. */
public record Measures(Map<Indicator, Double> quality, Diversity diversity) {

    /** Every name that {@link #seriesOf} can give. */
    public static final List<String> DIVERSITY_SERIES =
            List.of("least-nearest", "mean-nearest", "adi", "adi-position", "adi-distance");

    /** A diversity's figures, in the order and by the names that histories and studies have. */
    public static Map<String, Double> seriesOf(Diversity diversity) {
        Map<String, Double> series = new LinkedHashMap<>();
        series.put("least-nearest", diversity.leastNearest());
        series.put("mean-nearest", diversity.meanNearest());
        double[] groups = diversity.groups();
        if (groups.length == 1) {
            series.put("adi", groups[0]);
        } else {
            series.put("adi-position", groups[0]);
            series.put("adi-distance", groups[1]);
        }
        return series;
    }

    /** NaN for an indicator that the problem does not have. */
    public double get(Indicator indicator) {
        Double value = quality.get(indicator);
        return value == null ? Double.NaN : value;
    }
}
