package paretoscope.indicator;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Points;

/** The catalogue of quality indicators. All work on the points as given: nothing is normalised or filtered. */
public enum Indicator {
    HV("hv", "hypervolume up to the reference point; higher is better"),
    HV_RATIO("hv-ratio", "hypervolume divided by that of the true front or reference set; higher is better"),
    IGD("igd", "mean distance from each reference point to the set; lower is better"),
    IGD_PLUS("igd-plus", "IGD counting only the objectives in which the set is worse; lower is better"),
    GD("gd", "mean distance from each point to the reference set; lower is better"),
    DELTA_P("delta-p", "averaged Hausdorff distance, with parameter p (default 1); lower is better"),
    EPSILON("epsilon", "additive epsilon: the shift with which the set covers the reference set; lower is better"),
    SPACING("spacing", "deviation of the Manhattan distances to nearest neighbours; lower is better"),
    COVERAGE("coverage", "share of the reference set that the set dominates or equals; higher is better"),
    S_ENERGY("s-energy", "Riesz energy, with parameter s (default M-1); lower is better"),
    SOLOW_POLASKY("solow-polasky", "effective number of points, with parameter theta (default 10); higher is better"),
    IGDX("igdx", "IGD in variable space, from the Pareto set to the solutions; lower is better"),
    MEAN_NEAREST("mean-nearest", "mean distance to the nearest neighbour in variable space; higher is more diverse"),
    LEAST_NEAREST("least-nearest", "distance between the closest pair in variable space; higher is more diverse"),
    ADI("adi", "mean distance between all pairs in variable space, over its diagonal; higher is more diverse");

    /** What a set is measured against. Each part is asked for only by the indicators that use it. */
    public interface Reference {
        double[] point();

        double[][] set();

        /** The hypervolume of the reference set. */
        double volume();
    }

    private static final Map<String, Indicator> OTHER_SPELLINGS = Map.of(
            "igd+", IGD_PLUS,
            "igd⁺", IGD_PLUS,
            "hypervolume", HV,
            "δp", DELTA_P,
            "hausdorff", DELTA_P,
            "epsilon-additive", EPSILON,
            "riesz", S_ENERGY);

    /** Those of how evenly and widely a set is spread, which need no reference. */
    public static final List<Indicator> OF_SPREAD = List.of(SOLOW_POLASKY, S_ENERGY, SPACING);

    /** Those of how far apart the members are in variable space, which a {@link Diversity} gives. */
    public static final List<Indicator> OF_DIVERSITY = List.of(MEAN_NEAREST, LEAST_NEAREST, ADI);

    private final String id;
    private final String summary;

    Indicator(String id, String summary) {
        this.id = id;
        this.summary = summary;
    }

    public static Indicator find(String typed) {
        Indicator spelled = OTHER_SPELLINGS.get(typed.strip().toLowerCase(Locale.ROOT));
        return spelled != null ? spelled : Names.find("indicator", typed, List.of(values()), Indicator::id);
    }

    public String id() {
        return id;
    }

    public String summary() {
        return summary;
    }

    public String title() {
        return switch (this) {
            case HV -> "Hypervolume";
            case HV_RATIO -> "Hypervolume ratio";
            case IGD -> "IGD";
            case IGD_PLUS -> "IGD⁺";
            case GD -> "GD";
            case DELTA_P -> "Δp";
            case EPSILON -> "Additive ε";
            case SPACING -> "Spacing";
            case COVERAGE -> "Coverage";
            case S_ENERGY -> "Riesz energy";
            case SOLOW_POLASKY -> "Solow-Polasky";
            case IGDX -> "IGDX";
            case MEAN_NEAREST -> "Mean distance to nearest";
            case LEAST_NEAREST -> "Least distance to nearest";
            case ADI -> "Mean distance between all";
        };
    }

    /** The title inside a sentence, where a person's name keeps its capital. */
    public String lowerTitle() {
        return this == S_ENERGY || this == SOLOW_POLASKY ? title() : Names.inSentence(title());
    }

    /** As a sentence names it. The ratio ranks runs as the hypervolume does, and goes by its name. */
    public String inSentence() {
        return switch (this) {
            case HV, HV_RATIO -> "hypervolume";

            case SOLOW_POLASKY -> "Solow-Polasky diversity";
            default -> lowerTitle();
        };
    }

    public boolean higherIsBetter() {
        return this == HV
                || this == HV_RATIO
                || this == COVERAGE
                || this == SOLOW_POLASKY
                || OF_DIVERSITY.contains(this);
    }

    /** Whether it measures the solutions' variables and not their objectives. */
    public boolean isOfVariables() {
        return this == IGDX || OF_DIVERSITY.contains(this);
    }

    public boolean takesParameter() {
        return this == DELTA_P || this == S_ENERGY || this == SOLOW_POLASKY;
    }

    /** Measures a set of at least one point. {@link VariableIndicators} has those of variable space. */
    public double measure(double[][] set, Reference reference, OptionalDouble parameter) {
        return switch (this) {
            case HV -> Hypervolume.of(set, reference.point());
            case HV_RATIO -> Volume.exact(set, reference.point()).over(wholeOf(reference));
            case IGD -> Convergence.meanDistance(reference.set(), set, 1);
            case IGD_PLUS -> Convergence.igdPlus(set, reference.set());
            case GD -> Convergence.meanDistance(set, reference.set(), 1);
            case DELTA_P -> Convergence.deltaP(set, reference.set(), parameter.orElse(1));
            case EPSILON -> Convergence.additiveEpsilon(set, reference.set());
            case SPACING -> Spread.spacing(set);
            case COVERAGE -> Convergence.coverage(set, reference.set());
            case S_ENERGY -> Spread.rieszEnergy(set, parameter.orElse(set[0].length - 1.0));
            case SOLOW_POLASKY -> Spread.solowPolasky(set, parameter.orElse(10));
            case IGDX, MEAN_NEAREST, LEAST_NEAREST, ADI ->
                throw new IllegalStateException(id + " is measured in variable space");
        };
    }

    private static Volume wholeOf(Reference reference) {
        double volume = reference.volume();
        return isInRange(volume) ? new Volume(volume, 0) : Volume.exact(reference.set(), reference.point());
    }

    private static boolean isInRange(double size) {
        return size >= Double.MIN_NORMAL && size <= Double.MAX_VALUE;
    }

    /** Says so if a value that {@link #measure} gave stands for one that is too large or too small for a double. */
    public Optional<String> rangeNote(double value, double[][] set, Reference reference) {
        if (isInRange(Math.abs(value))) {
            return Optional.empty();
        }
        if (this == HV) {
            return Volume.exact(set, reference.point()).rangeNote();
        }
        if (this == S_ENERGY && Points.distinct(set).length < set.length) {
            return Optional.empty();
        }
        boolean vanished = this == S_ENERGY && set.length > 1;
        return Double.isFinite(value) && !vanished
                ? Optional.empty()
                : Optional.of(id + " is too " + (Double.isFinite(value) ? "small" : "large")
                        + " to compute with, and counts as " + Numbers.rounded(value, 2)
                        + "; give the objectives in other units");
    }
}
