package paretoscope.view.plot;

import java.util.List;
import paretoscope.core.Names;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ViewId;
import paretoscope.problem.benchmark.Benchmark;
import paretoscope.timeline.QualityReference;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Rect;

/** The chosen quality indicators over time, a line for each run. */
public final class IndicatorsView implements View {

    @Override
    public void draw(Drawing drawing, Rect area) {
        QualityReference qualityReference = drawing.moment().exploration().qualityReference();
        List<Indicator> known = qualityReference.indicators();
        List<Indicator> wanted = Bands.evidenceOf(drawing).quality();
        List<Indicator> shown = qualityReference.shownOf(wanted);
        boolean ratio = known.contains(Indicator.HV_RATIO);
        Legend legend = drawing.legendIfAlone(area, drawing.moment().tracksAndLogs());
        drawing.moment().logs().stream()
                .filter(log -> drawing.moment().measuresOf(log).goesOn())
                .findFirst()
                .ifPresent(log -> legend.note(Names.shorten(log.label(), 40) + " goes on beyond this budget"));
        if (wanted.isEmpty()
                && !known.contains(Indicator.IGD_PLUS)
                && drawing.setup().problem() instanceof Benchmark) {
            legend.note(ratio ? "No IGD⁺: the true front is unknown" : "No ratio or IGD⁺: the true front is unknown");
        }
        wanted.stream()
                .filter(indicator -> !shown.contains(indicator))
                .forEach(indicator ->
                        legend.note("No " + indicator.title() + ": " + qualityReference.whyNot(indicator)));
        if (shown.contains(Indicator.HV)) {
            drawing.moment().tracks().stream()
                    .flatMap(track -> qualityReference.rangeNote(track.population()).stream())
                    .findFirst()
                    .ifPresent(note -> legend.note("Not drawn: " + note));
        }
        legend.note((shown.contains(Indicator.HV) || shown.contains(Indicator.HV_RATIO)
                        ? qualityReference.describe()
                        : whoseMeasure(shown))
                + drawing.moment()
                        .exploration()
                        .describeThinning()
                        .map(words -> "; " + words)
                        .orElse(""));
        TimePlot.drawAll(
                IndicatorPlots.of(drawing, ViewId.INDICATORS, shown, area),
                drawing.header(area, ViewId.INDICATORS.title(), legend));
    }

    private static String whoseMeasure(List<Indicator> shown) {
        long ofVariables = shown.stream().filter(Indicator::isOfVariables).count();
        if (ofVariables == shown.size()) {
            return "Of all members, in variable space";
        }
        return "Of the nondominated points" + (ofVariables > 0 ? "; in variable space, of all members" : "");
    }
}
