package paretoscope.view;

import java.awt.Color;
import java.util.List;
import paretoscope.algorithm.vsd.Radius;
import paretoscope.run.History;
import paretoscope.run.Series;
import paretoscope.run.ViewId;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;

/** The real distances in variable space over time, and if asked for, VSD-MOEA's radius beside them. */
record DiversityView(boolean withRadius) implements View {

    @Override
    public void draw(Drawing drawing, Rect area) {
        Theme theme = drawing.theme();
        boolean grouped = drawing.setup().problem().size().position() > 0;
        TimePlot nearest = new TimePlot(
                        drawing, "mean-nearest", area.width() > 620 ? "Mean distance to nearest" : "Mean nearest")
                .including(0);
        TimePlot spread = new TimePlot(drawing, "spread", area.width() > 620 ? "Diversity (ADI)" : "ADI").including(0);
        for (Track track : drawing.focusLast(drawing.moment().tracks())) {
            History history = track.history();
            nearest.add(track, history.measured(measures -> measures.diversity().meanNearest()));
            spread.add(track, history.measured(measures -> measures.diversity().groups()[grouped ? 1 : 0]));
            if (grouped) {
                spread.add(
                        track.label() + ", position",
                        history.measured(measures -> measures.diversity().groups()[0]),
                        LineStyle.solid(theme.tint(track.colour(theme), 0.5), 1.1));
            }
        }
        Legend legend = drawing.legendOf(area.width() > 620 ? drawing.moment().tracks() : List.of());
        if (withRadius) {
            addRadii(drawing, nearest, legend);
        }
        if (grouped) {
            legend.line(LineStyle.solid(theme.muted(), 2), "distance")
                    .line(LineStyle.solid(theme.tint(theme.muted(), 0.5), 1.1), "position");
        } else {
            legend.note("ADI: mean distance ÷ √n");
        }
        TimePlot.drawAll(
                List.of(nearest, spread),
                drawing.header(area, (withRadius ? ViewId.RADIUS : ViewId.DIVERSITY).title(), legend));
    }

    private static void addRadii(Drawing drawing, TimePlot plot, Legend legend) {
        Theme theme = drawing.theme();
        List<Track> tracks = drawing.moment().tracksWith(Radius.class);
        for (Track track : tracks) {
            Radius radius = track.mechanism(Radius.class).orElseThrow();
            Color colour = tracks.size() == 1 ? theme.ink() : track.colour(theme);
            double now = drawing.moment().generation();
            Series planned =
                    new Series(new double[] {now, Math.max(now, radius.zeroAt())}, new double[] {radius.value(), 0});
            plot.add("", planned, LineStyle.dashed(theme.tint(colour, 0.35), 1.3));
            plot.add(
                    track.label() + ", radius D", track.history().series(Radius.SERIES), LineStyle.dashed(colour, 1.4));
        }
        legend.line(LineStyle.dashed(theme.ink(), 1.4), "D");
    }
}
