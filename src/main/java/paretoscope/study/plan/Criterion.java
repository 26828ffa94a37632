package paretoscope.study.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.indicator.Indicator;

/**
 * What a study compares runs by.
 *
 * @param normalised whether the objectives are first scaled to the nondominated points of all runs on the problem
 */
public record Criterion(Indicator indicator, boolean normalised) {
    public static final Criterion NORMALISED_HYPERVOLUME = new Criterion(Indicator.HV, true);

    public static Criterion of(Indicator indicator) {
        return new Criterion(indicator, false);
    }

    public static List<Criterion> all() {
        return Stream.concat(Arrays.stream(Indicator.values()).map(Criterion::of), Stream.of(NORMALISED_HYPERVOLUME))
                .toList();
    }

    public static Criterion find(String typed) {
        return Names.fold(typed).startsWith("hvn")
                ? Names.find("indicator", typed.replace("ised", "ized"), all(), Criterion::id)
                : of(Indicator.find(typed));
    }

    public String id() {
        return indicator.id() + (normalised ? "-normalized" : "");
    }

    public String title() {
        return normalised ? "Normalised hypervolume" : indicator.title();
    }

    public boolean higherIsBetter() {
        return indicator.higherIsBetter();
    }
}
