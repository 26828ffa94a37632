package paretoscope.study.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import paretoscope.core.Limits;
import paretoscope.study.plan.Entrant;
import paretoscope.study.plan.Plan;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Fonts;

/**
 * How an entrant is drawn, the same in every chart.
 *
 * @param index of its colour and marker among those of runs
 * @param shade its place from 0 to 1 in a sweep too long for those colours; otherwise NaN
 */
public record Ink(String label, int index, double shade) {
    private static final double WIDEST_LABEL = 190;

    /** One for each label. The entrants of the only swept table are told apart by their values alone. */
    public static List<Ink> of(Plan plan) {
        List<Entrant> entrants = plan.entrants();
        Map<String, List<Entrant>> families = entrants.stream()
                .collect(Collectors.groupingBy(Entrant::family, LinkedHashMap::new, Collectors.toList()));
        boolean oneSweep =
                families.values().stream().filter(family -> family.size() > 1).count() == 1;
        boolean many = entrants.size() > Limits.RUNS;
        List<Ink> inks = new ArrayList<>();
        for (Entrant entrant : entrants) {
            List<Entrant> family = Objects.requireNonNull(families.get(entrant.family()));
            boolean inSweep = oneSweep && family.size() > 1;
            inks.add(new Ink(
                    inSweep && !entrant.point().swept().isEmpty()
                            ? entrant.point().suffix().substring(", ".length())
                            : entrant.label(),
                    many && oneSweep ? List.copyOf(families.keySet()).indexOf(entrant.family()) : inks.size(),
                    many && inSweep ? family.indexOf(entrant) / (family.size() - 1.0) : Double.NaN));
        }
        int taken = many && oneSweep ? families.size() : entrants.size();
        plan.labels().stream()
                .skip(entrants.size())
                .forEach(label -> inks.add(new Ink(label, taken + inks.size() - entrants.size(), Double.NaN)));
        return inks;
    }

    public Colour colour(Theme theme) {
        // The ramp's brightest end is too pale for thin lines on white.
        return Double.isNaN(shade) ? theme.run(index) : theme.ramp(0.88 * shade, false);
    }

    public Marker marker() {
        return Marker.ofRun(index);
    }

    public String shortLabel() {
        return Fonts.METRICS.fitted(label, WIDEST_LABEL, TextStyle.LABEL);
    }
}
