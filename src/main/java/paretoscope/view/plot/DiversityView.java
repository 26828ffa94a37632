package paretoscope.view.plot;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleUnaryOperator;
import paretoscope.preset.ViewId;
import paretoscope.timeline.History;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Track;

/** The real distances in variable space over time. */
public final class DiversityView implements View {
    private static final String NEAREST = "mean-nearest";
    private static final String SPREAD = "spread";

    @Override
    public void draw(Drawing drawing, Rect area) {
        draw(drawing, area, ViewId.DIVERSITY.title(), (nearest, legend) -> {});
    }

    /** With more in the plot of the distance to the nearest neighbour, and in the legend. */
    public static void draw(Drawing drawing, Rect area, String title, BiConsumer<TimePlot, Legend> addition) {
        Theme theme = drawing.theme();
        boolean grouped = drawing.setup().problem().size().position() > 0;
        TimePlot nearest = new TimePlot(
                        drawing, NEAREST, Drawing.isWide(area) ? "Mean distance to nearest" : "To nearest")
                .including(0);
        TimePlot spread = new TimePlot(
                        drawing, SPREAD, Drawing.isWide(area) ? "Mean distance between all" : "Between all")
                .including(0);
        for (Track track : drawing.focusLast(drawing.moment().tracks())) {
            History history = track.history();
            nearest.add(track, history.measured(measures -> measures.diversity().meanNearest()));
            spread.add(
                    track,
                    history.measured(measures -> measures.diversity().groups()[grouped ? 1 : 0]),
                    grouped ? "adi-distance" : "adi",
                    DoubleUnaryOperator.identity());
            if (grouped) {
                spread.add(
                        track.label() + ", position",
                        history.measured(measures -> measures.diversity().groups()[0]),
                        LineStyle.solid(theme.tint(track.colour(theme), 0.5), 1.1));
            }
        }
        Legend legend = drawing.legendIfAlone(area, drawing.moment().tracks());
        addition.accept(nearest, drawing.isAlone(SPREAD) ? new Legend() : legend);
        if (grouped && !drawing.isAlone(NEAREST)) {
            legend.line(LineStyle.solid(theme.muted(), 2), "distance")
                    .line(LineStyle.solid(theme.tint(theme.muted(), 0.5), 1.1), "position");
        } else {
            legend.note("mean distances between members");
        }
        TimePlot.drawAll(List.of(nearest, spread), drawing.header(area, title, legend));
    }
}
