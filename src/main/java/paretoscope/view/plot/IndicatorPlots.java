package paretoscope.view.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.FurtherMeasures;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.SlowWork;
import paretoscope.view.model.Track;

/** Indicators over time, a plot for each and a line for each run. Those that no frame stores are measured as needed. */
final class IndicatorPlots {

    private static final SlowWork<Boolean> WORK = new SlowWork<>("indicators");

    /** Narrower than this, a plot has the short form of its heading. */
    private static final double WIDE = 620;

    private IndicatorPlots() {}

    static List<TimePlot> of(Drawing drawing, ViewId view, List<Indicator> indicators, Rect area) {
        Exploration exploration = drawing.moment().exploration();
        List<Indicator> stored = exploration.qualityReference().indicators();
        Map<Track, FurtherMeasures> further = new LinkedHashMap<>();
        drawing.focusLast(drawing.moment().tracks())
                .forEach(track -> further.put(track, new FurtherMeasures(exploration, track.history())));
        measure(
                drawing,
                view,
                List.copyOf(further.values()),
                indicators.stream()
                        .filter(indicator -> !stored.contains(indicator))
                        .toList());
        return indicators.stream()
                .map(indicator -> {
                    TimePlot plot = new TimePlot(
                                    drawing,
                                    indicator.id(),
                                    indicator == Indicator.HV_RATIO && area.width() < WIDE
                                            ? "HV ratio"
                                            : indicator.title())
                            .marked(Bands.axisFor(indicator));
                    further.forEach((track, measures) -> plot.add(
                            track,
                            stored.contains(indicator)
                                    ? track.history().measured(known -> known.get(indicator))
                                    : measures.series(indicator)));
                    return indicator == Indicator.HV_RATIO ? plot.including(1) : plot;
                })
                .toList();
    }

    private static void measure(Drawing drawing, ViewId view, List<FurtherMeasures> runs, List<Indicator> indicators) {
        BooleanSupplier lacking =
                () -> runs.stream().anyMatch(run -> indicators.stream().anyMatch(run::lacks));
        int slot = view == ViewId.SPREAD ? 0 : 1;
        if (lacking.getAsBoolean()) {
            // A window goes on with one job until it is done, though the frames move on meanwhile.
            Object key = drawing.easing().isLive() ? List.of(drawing.setup().runs(), indicators) : new Object();
            if (WORK.get(drawing.easing(), slot, key, wanted -> {
                        indicators.forEach(indicator -> runs.forEach(run -> run.complete(indicator, wanted)));
                        return true;
                    })
                    .isEmpty()) {
                return;
            }
            if (lacking.getAsBoolean()) {
                drawing.easing().unsettle();
            }
        }
        WORK.forget(drawing.easing(), slot);
    }
}
