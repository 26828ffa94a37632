package paretoscope.view.plot;

import java.util.List;
import paretoscope.indicator.Indicator;
import paretoscope.preset.ViewId;
import paretoscope.timeline.QualityReference;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Rect;

/** How widely and evenly the nondominated points lie on the front, over time. */
public final class SpreadView implements View {

    @Override
    public void draw(Drawing drawing, Rect area) {
        QualityReference reference = drawing.moment().exploration().qualityReference();
        List<Indicator> shown = reference.shownOf(Indicator.OF_SPREAD);
        Legend legend = drawing.legendIfAlone(area, drawing.moment().tracksAndLogs());
        legend.note(
                shown.contains(Indicator.SOLOW_POLASKY)
                        ? "Better: higher Solow-Polasky, lower energy and spacing"
                        : "Lower is better. No Solow-Polasky: " + reference.whyNot(Indicator.SOLOW_POLASKY));
        if (reference.scalesSpread()) {
            legend.note("objectives scaled to the front");
        }
        TimePlot.drawAll(
                IndicatorPlots.of(drawing, ViewId.SPREAD, shown, area).stream()
                        .map(TimePlot::fittedToLater)
                        .toList(),
                drawing.header(area, ViewId.SPREAD.title(), legend));
    }
}
