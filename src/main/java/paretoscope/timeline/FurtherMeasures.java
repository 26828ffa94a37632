package paretoscope.timeline;

import java.util.List;
import java.util.function.BooleanSupplier;
import paretoscope.core.PortableMath;
import paretoscope.indicator.Indicator;

/** The indicators of a run's kept frames that are worked out only when a view asks for them. No file stores them. */
public final class FurtherMeasures {

    /** Their cost grows with the square of the population or faster, so beyond this size fewer frames are measured. */
    private static final double MEMBERS_FOR_EVERY_FRAME = 250;

    private final QualityReference reference;
    private final List<Checkpoint> measured;

    public FurtherMeasures(Exploration exploration, History history) {
        reference = exploration.qualityReference();
        int every =
                exploration.stride() * thinningFor(exploration.setup().preset().population());
        measured = history.checkpoints().stream()
                .filter(kept -> kept.generation() % every == 0
                        || kept.generation() == exploration.setup().generations())
                .toList();
    }

    /** At so many points, only one in so many of the kept frames is measured. */
    static int thinningFor(int points) {
        return (int) Math.max(1, Math.round(PortableMath.square(points / MEMBERS_FOR_EVERY_FRAME)));
    }

    public boolean lacks(Indicator indicator) {
        return measured.stream()
                .anyMatch(kept -> !kept.furtherMeasures(reference).containsKey(indicator));
    }

    /** Measures what is missing, the latest first, for as long as it is wanted. */
    public void complete(Indicator indicator, BooleanSupplier wanted) {
        for (int i = measured.size() - 1; i >= 0 && wanted.getAsBoolean(); i--) {
            Checkpoint kept = measured.get(i);
            if (!kept.furtherMeasures(reference).containsKey(indicator)) {
                kept.furtherMeasures(reference)
                        .put(
                                indicator,
                                reference.measure(indicator, kept.frame().population()));
            }
        }
    }

    /** As far as it has been measured. */
    public Series series(Indicator indicator) {
        Series.Builder series = new Series.Builder();
        measured.forEach(kept ->
                series.add(kept.generation(), kept.furtherMeasures(reference).getOrDefault(indicator, Double.NaN)));
        return series.build();
    }
}
