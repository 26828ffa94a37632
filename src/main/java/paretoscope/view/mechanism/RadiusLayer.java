package paretoscope.view.mechanism;

import java.util.Optional;
import java.util.stream.IntStream;
import paretoscope.algorithm.vsd.Radius;
import paretoscope.indicator.Neighbours;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Discs;
import paretoscope.view.plot.Drawing;
import paretoscope.view.plot.Space;
import paretoscope.view.plot.VariableLayer;

/**
 * The radius D in variable space, and the neighbours that are closer than it. Discs are drawn only where they are exact:
 * a projection would show far-apart points inside each other's discs.
 */
public record RadiusLayer(Drawing drawing, Track track, double radius) implements VariableLayer {
    public static final Entry ENTRY = (drawing, track) ->
            track.mechanism(Radius.class).map(radius -> new RadiusLayer(drawing, track, radius.value()));

    private static final int MOST_FILLED_DISCS = 300;

    @Override
    public void explain(Legend legend, boolean exact) {
        Colour colour = track.colour(drawing.theme());
        if (hasDiscs(exact)) {
            legend.sign(
                    (pen, x, y) -> Discs.draw(pen, Marker.CIRCLE.at(x, y, 5.5), colour, 0.2), 11, "disc of radius D");
        }
        legend.line(LineStyle.solid(drawing.theme().alert(), 1.3), "closer than D");
        if (!hasDiscs(exact)) {
            legend.note(
                    exact
                            ? "no discs: listed values have their own distances"
                            : "no discs: in a projection they would mislead");
        }
    }

    @Override
    public void drawUnder(Space space, boolean exact) {
        if (hasDiscs(exact)) {
            drawDiscs(space);
        }
        drawTooClose(space, exact);
    }

    @Override
    public Optional<Limit> limit() {
        return Optional.of(new Limit("D", radius));
    }

    private boolean hasDiscs(boolean exact) {
        return exact && track.run().task().space().isEuclidean();
    }

    private void drawDiscs(Space space) {
        int size = track.population().size();
        // The more discs overlap, the fainter each is, so that together they stay a light wash.
        double opacity = size > MOST_FILLED_DISCS ? 0 : Math.min(0.16, 0.3 / (size * Math.PI * radius * radius));
        Colour colour = track.colour(drawing.theme());
        for (Cloud.Shown centre : track.backToFront()) {
            drawing.pen()
                    .faded(
                            centre.opacity(),
                            () -> Discs.draw(drawing, space, centre.solution(), radius, colour, opacity));
        }
    }

    private void drawTooClose(Space space, boolean exact) {
        Neighbours neighbours = track.neighbours();
        int[] tooClose = IntStream.range(0, track.population().size())
                .filter(member -> neighbours.distance()[member] < radius)
                .toArray();
        // In a projection the links are long, and many of them would hide the points.
        LineStyle link = LineStyle.solid(
                Theme.translucent(drawing.theme().alert(), exact ? 0.8 : Math.min(0.8, 12.0 / tooClose.length)),
                exact ? 1.3 : 1);
        for (int member : exact || tooClose.length <= MOST_FILLED_DISCS ? tooClose : new int[0]) {
            double[][] from = space.of(track.population().get(member).variables());
            double[][] to =
                    space.of(track.population().get(neighbours.index()[member]).variables());
            drawing.pen().line(from[0][0], from[1][0], to[0][0], to[1][0], link);
        }
    }
}
