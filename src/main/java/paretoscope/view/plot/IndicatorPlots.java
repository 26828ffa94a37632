package paretoscope.view.plot;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.FurtherMeasures;
import paretoscope.timeline.LogMeasures;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.FileCloud;
import paretoscope.view.model.SlowWork;
import paretoscope.view.model.Track;

/** Indicators over time, a plot for each and a line for each run. Those that no frame stores are measured as needed. */
final class IndicatorPlots {

    private static final SlowWork<Boolean> WORK = new SlowWork<>("indicators");

    private IndicatorPlots() {}

    static List<TimePlot> of(Drawing drawing, ViewId view, List<Indicator> indicators, Rect area) {
        Exploration exploration = drawing.moment().exploration();
        List<Indicator> stored = exploration.qualityReference().indicators();
        List<Indicator> others = indicators.stream()
                .filter(indicator -> !stored.contains(indicator))
                .toList();
        List<Track> tracks = drawing.focusLast(drawing.moment().tracks());
        Map<Track, FurtherMeasures> further = new LinkedHashMap<>();
        if (!others.isEmpty()) {
            tracks.forEach(track -> further.put(track, new FurtherMeasures(exploration, track.history())));
        }
        List<FileCloud> logs = drawing.moment().logs();
        measureLogs(
                drawing, view, logs.stream().map(drawing.moment()::measuresOf).toList(), indicators);
        measure(drawing, view, List.copyOf(further.values()), others);
        return indicators.stream()
                .map(indicator -> {
                    TimePlot plot = new TimePlot(
                                    drawing,
                                    indicator.id(),
                                    indicator == Indicator.HV_RATIO && !Drawing.isWide(area)
                                            ? "HV ratio"
                                            : indicator.title())
                            .marked(Bands.axisFor(indicator));
                    logs.forEach(log ->
                            plot.addLog(log, drawing.moment().measuresOf(log).series(indicator)));
                    tracks.forEach(track -> plot.add(
                            track,
                            stored.contains(indicator)
                                    ? track.history().measured(known -> known.get(indicator))
                                    : Objects.requireNonNull(further.get(track)).series(indicator)));
                    return indicator == Indicator.HV_RATIO ? plot.including(1) : plot;
                })
                .toList();
    }

    private static void measure(Drawing drawing, ViewId view, List<FurtherMeasures> runs, List<Indicator> indicators) {
        work(
                drawing,
                view == ViewId.SPREAD ? 0 : 1,
                List.of(drawing.setup().runs(), indicators),
                () -> runs.stream().anyMatch(run -> indicators.stream().anyMatch(run::lacks)),
                wanted -> indicators.forEach(indicator -> runs.forEach(run -> run.complete(indicator, wanted))));
    }

    private static void measureLogs(Drawing drawing, ViewId view, List<LogMeasures> logs, List<Indicator> indicators) {
        work(
                drawing,
                view == ViewId.SPREAD ? 2 : 3,
                List.of(drawing.moment().exploration(), indicators),
                () -> logs.stream().anyMatch(log -> indicators.stream().anyMatch(log::lacks)),
                wanted -> indicators.forEach(indicator -> logs.forEach(log -> log.complete(indicator, wanted))));
    }

    private static void work(
            Drawing drawing, int slot, Object subject, BooleanSupplier lacking, Consumer<BooleanSupplier> measuring) {
        if (lacking.getAsBoolean()) {
            // A window goes on with one job until it is done, though the frames move on meanwhile.
            Object key = drawing.easing().isLive() ? subject : new Object();
            if (WORK.get(drawing.easing(), slot, key, wanted -> {
                        measuring.accept(wanted);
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
