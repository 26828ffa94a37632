package paretoscope.view;

import java.awt.Color;
import java.awt.Shape;
import paretoscope.core.PortableMath;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;

/** Draws solutions as markers: filled if nondominated, hollow if dominated, and as an arrowhead if beyond the axes. */
final class Dots {
    private final Drawing drawing;
    private final Pen pen;
    private final double radius;

    /** The markers are sized to the room that each member has. */
    Dots(Drawing drawing, Rect area) {
        this.drawing = drawing;
        pen = drawing.pen();
        double room =
                Math.sqrt(area.width() * area.height() / drawing.setup().task().population());
        radius = PortableMath.clamp(1.3 + room / 14, 1.6, 4.8);
    }

    static void explain(Legend legend, Theme theme) {
        legend.hollow(Marker.CIRCLE, theme.muted(), "dominated");
    }

    /** A member at its values in a plane, or at the edge if they lie beyond it. */
    void draw(Plane plane, Track track, int member, double horizontal, double vertical, Color colour) {
        double x = plane.x(horizontal);
        double y = plane.y(vertical);
        Rect area = plane.area();
        double edgeX = PortableMath.clamp(x, area.x(), area.right());
        double edgeY = PortableMath.clamp(y, area.y(), area.bottom());
        if (edgeX == x && edgeY == y) {
            draw(track, member, x, y, 1, colour);
        } else {
            drawBeyond(track, member, edgeX, edgeY, Math.atan2(Math.signum(y - edgeY), Math.signum(x - edgeX)));
        }
    }

    void draw(Track track, int member, double x, double y, double size, Color colour) {
        if (track.isDominated(member)) {
            pen.stroke(
                    track.marker().at(x, y, radius * size * 0.75), LineStyle.solid(Theme.translucent(colour, 0.75), 1));
        } else {
            // A rim parts overlapping markers. Two fills are quicker than a stroke.
            if (radius > 2) {
                pen.fill(track.marker().at(x, y, radius * size + 0.6), Theme.mix(colour, rimTarget(), 0.4));
            }
            pen.fill(track.marker().at(x, y, radius * size - (radius > 2 ? 0.2 : 0)), colour);
        }
        register(track, member, x, y);
    }

    private Color rimTarget() {
        return pen.theme() == Theme.DARK ? pen.theme().paper() : pen.theme().ink();
    }

    void drawBeyond(Track track, int member, double x, double y, double angle) {
        pen.stroke(Marker.chevron(x, y, angle, 6), LineStyle.solid(track.colour(pen.theme()), 1.3));
        register(track, member, x, y);
    }

    private void register(Track track, int member, double x, double y) {
        drawing.picks()
                .add(new Picks.Target(track.mark(track.population().get(member)), new double[] {x}, new double[] {y}));
    }

    void ring(Plane plane, Drawing.Highlight highlight, double horizontal, double vertical) {
        Rect area = plane.area();
        ring(
                highlight,
                PortableMath.clamp(plane.x(horizontal), area.x(), area.right()),
                PortableMath.clamp(plane.y(vertical), area.y(), area.bottom()));
    }

    /** Dashed and empty once the solution has left the population. */
    void ring(Drawing.Highlight highlight, double x, double y) {
        Shape ring = Marker.CIRCLE.at(x, y, radius + 5);
        pen.stroke(ring, LineStyle.solid(pen.theme().paper(), 4.5));
        pen.stroke(
                ring, new LineStyle(pen.theme().ink(), 1.8, highlight.member().isEmpty()));
    }
}
