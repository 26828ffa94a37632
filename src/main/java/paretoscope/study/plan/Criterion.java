package paretoscope.study.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ProblemSpec;

/**
 * What a study compares runs by.
 *
 * @param normalised whether the objectives are first scaled to the nondominated points of all runs on the problem
 */
public record Criterion(Indicator indicator, boolean normalised) {
    public static final Criterion NORMALISED_HYPERVOLUME = new Criterion(Indicator.HV, true);

    public static final Criterion NORMALISED_IGD_PLUS = new Criterion(Indicator.IGD_PLUS, true);

    /** What a plan of benchmarks is measured by unless it says otherwise. */
    static final List<Criterion> RAW = List.of(of(Indicator.HV), of(Indicator.IGD_PLUS));

    /** For problems on which nothing else is asked. A user's objectives have units of their own, so they are scaled. */
    static List<Criterion> usualFor(List<ProblemSpec> problems) {
        if (problems.stream().anyMatch(problem -> problem.type().own().isPresent())) {
            return List.of(NORMALISED_HYPERVOLUME, NORMALISED_IGD_PLUS);
        }
        return Stream.concat(
                        RAW.stream(),
                        Stream.of(of(Indicator.IGDX))
                                .filter(igdx -> problems.stream().anyMatch(Criterion::hasParetoSet)))
                .toList();
    }

    public static boolean hasParetoSet(ProblemSpec problem) {
        return problem.type().own().isEmpty() && problem.outline().paretoSet().isPresent();
    }

    public static Criterion of(Indicator indicator) {
        return new Criterion(indicator, false);
    }

    public static List<Criterion> all() {
        return Stream.concat(
                        Arrays.stream(Indicator.values()).map(Criterion::of),
                        Stream.of(NORMALISED_HYPERVOLUME, NORMALISED_IGD_PLUS))
                .toList();
    }

    public static Criterion find(String typed) {
        return Names.fold(typed).startsWith("hvn") || Names.fold(typed).contains("normali")
                ? Names.find("indicator", typed.replace("ised", "ized").replace("+", "-plus"), all(), Criterion::id)
                : of(Indicator.find(typed));
    }

    public String id() {
        return indicator.id() + (normalised ? "-normalized" : "");
    }

    public String title() {
        return normalised ? "Normalised " + indicator.lowerTitle() : indicator.title();
    }

    public boolean higherIsBetter() {
        return indicator.higherIsBetter();
    }
}
