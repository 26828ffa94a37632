package paretoscope.view.plot;

import java.util.stream.Collectors;
import paretoscope.core.Names;
import paretoscope.preset.DesignFilters;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Scale;
import paretoscope.view.model.Quantities;

/** Says what the colours of the points mean, and why some are faint. */
record FiltersLegend(Drawing drawing) implements Overlay {
    private static final int LONGEST = 90;

    @Override
    public void explain(Legend legend) {
        DesignFilters designs = drawing.shortlist().filters();
        Quantities quantities = drawing.moment().quantities();
        drawing.colouring().ifPresent(colouring -> colouring.explain(legend, drawing.theme()));
        String conditions = designs.inForce().stream()
                .filter(filter -> quantities.find(filter.column()).isPresent())
                .map(filter -> Scale.typeset(filter.column()) + " " + filter.describe())
                .collect(Collectors.joining(", and "));
        if (!conditions.isEmpty()) {
            legend.marker(
                    Marker.CIRCLE,
                    drawing.theme().tint(drawing.theme().muted(), 0.2),
                    "faint unless " + Names.shorten(conditions, LONGEST));
        }
        designs.columns().stream()
                .filter(column -> quantities.find(column).isEmpty())
                .forEach(column -> legend.note("there is no column " + Names.quote(column)));
    }
}
