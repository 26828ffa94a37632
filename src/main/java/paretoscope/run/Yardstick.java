package paretoscope.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import paretoscope.algorithm.Generation;
import paretoscope.core.Box;
import paretoscope.core.Dominance;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.indicator.Convergence;
import paretoscope.indicator.Diversity;
import paretoscope.indicator.Hypervolume;
import paretoscope.indicator.HypervolumeEstimate;
import paretoscope.indicator.Indicator;
import paretoscope.problem.TrueFront;

/** What the runs on one task are measured against. All of it is on raw objectives. */
public final class Yardstick {
    private final Generation.Task task;
    private final int position;
    private final Optional<TrueFront> trueFront;
    private final double[] referencePoint;
    private final OptionalDouble frontHypervolume;

    /** Generates the true front and its hypervolume, which is too slow for the JavaFX thread. */
    public Yardstick(Setup setup) {
        task = setup.task();
        position = setup.problem().size().position();
        trueFront = setup.problem().generateTrueFront();
        ProblemSpec spec = setup.preset().problem();
        referencePoint = spec.referencePoint().isEmpty()
                ? Hypervolume.referencePointFor(trueFront.map(TrueFront::box).orElseGet(() -> firstFront(setup)))
                : spec.referencePoint().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray();
        double[] point = referencePoint;
        double volume = Objects.requireNonNullElseGet(
                spec.frontHypervolume(),
                () -> trueFront.map(front -> front.hypervolume(point)).orElse(0.0));
        frontHypervolume = volume > 0 ? OptionalDouble.of(volume) : OptionalDouble.empty();
    }

    /** Every run starts from the same population, so one run's first nondominated set is that of all. */
    private static Box firstFront(Setup setup) {
        Population initial = setup.runs().get(0).first().population();
        return Box.around(initial.select(new Dominance(initial).nondominated()).objectiveRows());
    }

    /** Empty where none is known. */
    public Optional<TrueFront> trueFront() {
        return trueFront;
    }

    public double[] referencePoint() {
        return referencePoint.clone();
    }

    /** Whether hypervolumes are seeded estimates, because exact ones would take too long at this size. */
    public boolean isEstimated() {
        return HypervolumeEstimate.isNeededFor(task.population(), referencePoint.length);
    }

    /** How the hypervolume is measured, in a sentence without its full stop. */
    public String describe() {
        String point = Numbers.point(referencePoint, 4);
        if (referencePoint.length > 3
                && Arrays.stream(referencePoint)
                                .mapToObj(value -> Numbers.rounded(value, 4))
                                .distinct()
                                .count()
                        == 1) {
            String each = Numbers.rounded(referencePoint[0], 4);
            point = "(" + each + ", …, " + each + ")";
        }
        return "Hypervolume on raw objectives" + (isEstimated() ? ", estimated by sampling" : "") + ", reference point "
                + point;
    }

    /** The indicators that {@link #quality} gives. */
    public List<Indicator> indicators() {
        List<Indicator> indicators = new ArrayList<>(List.of(Indicator.HV));
        frontHypervolume.ifPresent(volume -> indicators.add(Indicator.HV_RATIO));
        trueFront.ifPresent(front -> indicators.add(Indicator.IGD_PLUS));
        return indicators;
    }

    public Map<Indicator, Double> quality(Population population) {
        double[][] points = population.objectiveRows();
        double volume =
                isEstimated() ? HypervolumeEstimate.of(points, referencePoint) : Hypervolume.of(points, referencePoint);
        Map<Indicator, Double> values = new EnumMap<>(Indicator.class);
        values.put(Indicator.HV, volume);
        frontHypervolume.ifPresent(whole -> values.put(Indicator.HV_RATIO, volume / whole));
        trueFront.ifPresent(front -> values.put(Indicator.IGD_PLUS, Convergence.igdPlus(points, front.points())));
        return values;
    }

    Measures measure(Population population) {
        return new Measures(quality(population), Diversity.of(population, task.space(), position));
    }
}
