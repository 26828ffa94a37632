package paretoscope.view.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import paretoscope.core.Columns;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Point;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.TextStyle;

/** Rings and names for a few points of a plot, with the names placed so that they cover neither each other nor a ring. */
public final class Callouts {
    public enum Weight {
        STRONG,
        PLAIN,
        PARENT,
        KNEE,
        COMPROMISE
    }

    private record Callout(double[][] spot, String name, Weight weight) {}

    private static final int DIRECTIONS = 8;
    private static final int ROUNDS = 4;

    private final Pen pen;
    private final Rect area;
    private final double ring;
    private final Map<String, Callout> callouts = new LinkedHashMap<>();
    private final List<Rect> taken = new ArrayList<>();
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> lines = new ArrayList<>();

    public Callouts(Pen pen, Rect area, double markerRadius) {
        this.pen = pen;
        this.area = area;
        ring = markerRadius + 3.5;
    }

    /** A name that is added twice keeps its first weight. */
    public void add(double[][] spot, String name, Weight weight) {
        if (area.inset(-1).contains(spot[0][0], spot[1][0])) {
            callouts.putIfAbsent(name.isEmpty() ? Arrays.deepToString(spot) : name, new Callout(spot, name, weight));
        }
    }

    /** A point that names should not cover if they can help it. */
    public void avoid(double[][] spot) {
        if (spot[0].length == 1) {
            points.add(new double[] {spot[0][0], spot[1][0]});
        }
    }

    /** Likewise for a line between two points. */
    public void avoid(double[][] from, double[][] to) {
        lines.add(new double[] {from[0][0], from[1][0], to[0][0], to[1][0]});
    }

    /** A place that something else will be written in. */
    public void keepClear(Rect place) {
        taken.add(place);
    }

    /** Joins a parent to its child, where both are points. */
    public void tie(double[][] parent, double[][] child) {
        if (parent[0].length == 1) {
            pen.line(parent[0][0], parent[1][0], child[0][0], child[1][0], styleOf(Weight.PARENT));
        }
    }

    private LineStyle styleOf(Weight weight) {
        return switch (weight) {
            case STRONG -> LineStyle.solid(pen.theme().ink(), 2);
            case PLAIN -> LineStyle.solid(pen.theme().ink(), 1);
            case KNEE -> LineStyle.solid(pen.theme().secondAccent(), 2.2);
            case COMPROMISE -> LineStyle.solid(pen.theme().accent(), 2.2);
            case PARENT -> LineStyle.dashed(pen.theme().accent(), 1.4);
        };
    }

    public void draw() {
        for (Callout callout : callouts.values()) {
            double[][] spot = callout.spot();
            if (spot[0].length == 1) {
                Shape circle = Marker.CIRCLE.at(spot[0][0], spot[1][0], ring);
                pen.stroke(circle, styleOf(callout.weight()));
                taken.add(Marker.CIRCLE.at(spot[0][0], spot[1][0], ring - 1.5).bounds());
            } else {
                LineStyle style = styleOf(callout.weight());
                pen.stroke(
                        Polyline.through(spot[0], spot[1]),
                        LineStyle.solid(pen.theme().paper(), style.width() + 2.5));
                pen.stroke(
                        Polyline.through(spot[0], spot[1]),
                        new LineStyle(style.colour(), style.width() + 0.4, style.dashed()));
            }
        }
        callouts.values().stream().filter(callout -> !callout.name().isEmpty()).forEach(this::name);
    }

    private void name(Callout callout) {
        double[] xs = callout.spot()[0];
        Point named = Polyline.through(xs, callout.spot()[1]).pointToLabel();
        double x = named.x();
        double y = named.y();
        TextStyle type = callout.weight() == Weight.PLAIN || callout.weight() == Weight.PARENT
                ? TextStyle.LABEL
                : TextStyle.HEADING;
        double width = pen.width(callout.name(), type) + 4;
        List<Rect> places = IntStream.range(0, ROUNDS * DIRECTIONS)
                .mapToObj(attempt -> {
                    int round = attempt / DIRECTIONS;
                    double angle = -Math.PI / 4 + attempt * 3 * (2 * Math.PI / DIRECTIONS);
                    double reach = ring + 5 + 15 * round;
                    return new Rect(
                            x + Math.cos(angle) * (reach + width / 2) - width / 2,
                            y + Math.sin(angle) * (reach + 8) - 7,
                            width,
                            14);
                })
                .toList();
        Rect tag = places.get(Columns.indexOfLeast(IntStream.range(0, places.size())
                .mapToDouble(i -> costOf(places.get(i)) + 1.5 * i / DIRECTIONS)
                .toArray()));
        taken.add(tag);
        Colour colour = styleOf(callout.weight()).colour();
        double skipped = xs.length == 1 ? ring / Math.hypot(tag.centreX() - x, tag.centreY() - y) : 0;
        pen.line(
                x + skipped * (tag.centreX() - x),
                y + skipped * (tag.centreY() - y),
                tag.centreX(),
                tag.centreY(),
                LineStyle.solid(colour, 0.7));
        pen.fill(tag, pen.theme().paper());
        pen.text(callout.name(), tag.centreX(), tag.centreY(), Pen.CENTRE, type, colour);
    }

    /** How much a name in this place would hide. */
    private double costOf(Rect tag) {
        Rect padded = tag.inset(-3);
        return (area.contains(tag) ? 0 : 1000)
                + 100.0 * taken.stream().filter(tag::overlaps).count()
                + 10.0
                        * lines.stream()
                                .filter(ends -> padded.meetsLine(ends[0], ends[1], ends[2], ends[3]))
                                .count()
                + Math.min(
                        8,
                        points.stream()
                                .filter(point -> padded.contains(point[0], point[1]))
                                .count());
    }
}
