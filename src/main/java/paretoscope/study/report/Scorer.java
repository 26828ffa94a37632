package paretoscope.study.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Box;
import paretoscope.core.IndexSort;
import paretoscope.core.Points;
import paretoscope.indicator.Convergence;
import paretoscope.indicator.Hypervolume;
import paretoscope.indicator.Indicator;
import paretoscope.indicator.VariableIndicators;
import paretoscope.indicator.Volume;
import paretoscope.preset.Preset;
import paretoscope.problem.TrueFront;
import paretoscope.study.Outcome;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.StudyInstance;
import paretoscope.timeline.QualityReference;
import paretoscope.timeline.Series;

/** Measures the stored fronts of one instance. */
final class Scorer {
    private static final double NORMALISED_REFERENCE = 1.1;

    private final Preset preset;
    private final double[] referencePoint;
    private final double[][] pooled;
    private final Optional<TrueFront> trueFront;
    private double @Nullable [][] bestKnown;
    private @Nullable VariableIndicators inVariables;
    private @Nullable Box bounds;
    private @Nullable Volume bestVolume;

    /** Takes every stored run of the instance, of which there must be one. */
    Scorer(StudyInstance instance, List<Outcome> outcomes) {
        preset = instance.presets().get(0);

        pooled = outcomes.stream()
                .flatMap(outcome -> Arrays.stream(outcome.objectives()))
                .toArray(double[][]::new);
        trueFront = QualityReference.trueFrontOf(preset.problem());
        referencePoint = outcomes.stream()
                .map(Outcome::referencePoint)
                .filter(point -> point.length > 0)
                .findFirst()
                // Only imported runs have found anything feasible.
                .orElseGet(() ->
                        pooled.length == 0 ? new double[0] : Hypervolume.referencePointFor(aroundNondominated(pooled)));
    }

    double[] referencePoint() {
        return referencePoint;
    }

    /** Whether the best points of the study itself stand in for an unknown true front. */
    boolean isRelative(Criterion criterion) {
        return trueFront.isEmpty()
                && switch (criterion.indicator()) {
                    case HV_RATIO -> preset.problem().frontHypervolume() == null;
                    case IGD, IGD_PLUS, GD, DELTA_P, EPSILON, COVERAGE -> true;
                    default -> false;
                };
    }

    /** A run with no feasible member gets the worst value that there is. NaN where there is no value. */
    double measure(Criterion criterion, Outcome outcome) {
        if (criterion.indicator().isOfVariables()) {
            return inVariables(criterion.indicator(), outcome);
        }
        double[][] front = outcome.objectives();
        if (front.length == 0) {
            return criterion.higherIsBetter() ? 0 : Double.POSITIVE_INFINITY;
        }
        if (criterion.normalised()) {
            return criterion.indicator() == Indicator.HV
                    ? normalisedVolume(front)
                    : Convergence.igdPlus(scaled(front), scaled(referenceSet()));
        }
        Series stored = outcome.series().get(criterion.id());
        if (stored != null && stored.size() > 0 && Arrays.equals(outcome.referencePoint(), referencePoint)) {
            return stored.values()[stored.size() - 1];
        }
        return switch (criterion.indicator()) {
            case HV -> volume(front, referencePoint);
            case HV_RATIO -> unboundedVolume(front).over(wholeVolume());
            default ->
                criterion.indicator().measure(front, new ReferenceSet(this::referenceSet), OptionalDouble.empty());
        };
    }

    /** The study's own runs were measured as they went. */
    private double inVariables(Indicator indicator, Outcome outcome) {
        Series stored = outcome.series().get(indicator.id());
        if (stored != null && stored.size() > 0) {
            return stored.values()[stored.size() - 1];
        }
        if (outcome.variables().length == 0) {
            return Double.NaN;
        }
        if (inVariables == null) {
            inVariables = QualityReference.inVariablesOf(preset.problem().create());
        }
        return inVariables.measure(indicator, outcome.variables());
    }

    private double[][] referenceSet() {
        if (bestKnown == null) {
            bestKnown = trueFront.map(TrueFront::points).orElseGet(() -> Points.nondominated(pooled));
        }
        return bestKnown;
    }

    private Volume wholeVolume() {
        if (bestVolume == null) {
            bestVolume = QualityReference.wholeVolume(preset.problem(), trueFront, referencePoint)
                    .orElseGet(() -> unboundedVolume(referenceSet()));
        }
        return bestVolume;
    }

    private Volume unboundedVolume(double[][] points) {
        return Volume.forSize(points, Math.max(points.length, preset.population()), referencePoint);
    }

    private double volume(double[][] points, double[] reference) {
        return QualityReference.volumeOf(points, Math.max(points.length, preset.population()), reference);
    }

    private double[][] scaled(double[][] front) {
        if (bounds == null) {
            bounds = aroundNondominated(pooled);
        }
        double[][] scaled = new double[front.length][referencePoint.length];
        for (int i = 0; i < front.length; i++) {
            for (int m = 0; m < referencePoint.length; m++) {
                scaled[i][m] =
                        (front[i][m] - bounds.low()[m]) / (bounds.range(m) < bounds.flatBelow(m) ? 1 : bounds.range(m));
            }
        }
        return scaled;
    }

    private double normalisedVolume(double[][] front) {
        double[] reference = new double[referencePoint.length];
        Arrays.fill(reference, NORMALISED_REFERENCE);
        return volume(scaled(front), reference);
    }

    /** Tests only the points that could set the nadir, since filtering many thousands takes quadratic time. */
    static Box aroundNondominated(double[][] points) {
        double[][] distinct = Points.distinct(points);
        double[][] columns = Points.transpose(distinct);
        double[] nadir = new double[columns.length];
        for (int m = 0; m < nadir.length; m++) {
            int[] order = IndexSort.ascending(columns[m]);
            int place = order.length - 1;
            while (isDominated(distinct, order[place])) {
                place--;
            }
            nadir[m] = columns[m][order[place]];
        }
        return new Box(Box.around(distinct).low(), nadir);
    }

    private static boolean isDominated(double[][] inLexicographicOrder, int index) {
        for (int earlier = index - 1; earlier >= 0; earlier--) {
            if (Points.covers(inLexicographicOrder[earlier], inLexicographicOrder[index])) {
                return true;
            }
        }
        return false;
    }
}
