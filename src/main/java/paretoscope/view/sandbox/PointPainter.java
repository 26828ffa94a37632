package paretoscope.view.sandbox;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.TextStyle;

/** Draws the sandbox's points, each with its label in the corner where that hides least. */
final class PointPainter {
    private static final double RADIUS = 5;
    private static final double RIM = 1.5;
    private static final double LABEL_HEIGHT = 13;

    /** How one point looks. Its size is a share of the usual. An empty label is left out. */
    record Look(Colour colour, boolean filled, double size, String label) {
        void draw(Pen pen, double x, double y, double radius) {
            Shape disc = Marker.CIRCLE.at(x, y, size * radius - RIM / 2);
            pen.fill(disc, filled ? colour : pen.theme().paper());
            pen.stroke(disc, LineStyle.solid(colour, RIM));
        }
    }

    private final Pen pen;
    private final Plane plane;
    private final Figures figures;

    PointPainter(Pen pen, Plane plane, Figures figures) {
        this.pen = pen;
        this.plane = plane;
        this.figures = figures;
    }

    private Shape disc(int point, double radius) {
        return Marker.CIRCLE.at(plane.x(figures.row(point)[0]), plane.y(figures.row(point)[1]), radius);
    }

    void halo(int point, Colour colour) {
        pen.fill(disc(point, RADIUS + 4), colour);
    }

    void ring(int point, LineStyle style) {
        pen.stroke(disc(point, RADIUS + 4), style);
    }

    /** A label with no room is left out, unless its point is one of those that matter. */
    void draw(IntFunction<Look> looks, IntPredicate matters) {
        List<Rect> taken = new ArrayList<>();
        figures.points().forEach(point -> {
            Rect place = disc(point, RADIUS).bounds();
            looks.apply(point).draw(pen, place.centreX(), place.centreY(), RADIUS);
            taken.add(place);
        });
        IntStream.concat(figures.points().filter(matters), figures.points().filter(matters.negate()))
                .forEach(point -> label(point, looks.apply(point).label(), matters.test(point), taken));
    }

    private void label(int point, String text, boolean matters, List<Rect> taken) {
        TextStyle type = matters ? TextStyle.HEADING : TextStyle.LABEL;
        double width = pen.width(text, type) + 2;
        Rect around = disc(point, RADIUS + (matters ? 7 : 1)).bounds();
        // A front leaves the lower left and the upper right of its points free.
        List<Rect> places = Stream.of(new int[] {0, 1}, new int[] {1, 0}, new int[] {1, 1}, new int[] {0, 0})
                .map(corner -> new Rect(
                        corner[0] == 0 ? around.x() - width : around.right(),
                        corner[1] == 0 ? around.y() - LABEL_HEIGHT + 3 : around.bottom() - 3,
                        width,
                        LABEL_HEIGHT))
                .filter(plane.area()::contains)
                .toList();
        places.stream()
                .filter(place -> taken.stream().noneMatch(place::overlaps))
                .findFirst()
                .or(() -> places.stream().filter(place -> matters).findFirst())
                .ifPresent(place -> {
                    taken.add(place);
                    pen.tag(
                            text,
                            place.centreX(),
                            place.centreY(),
                            Pen.CENTRE,
                            type,
                            matters ? pen.theme().ink() : pen.theme().muted());
                });
    }
}
