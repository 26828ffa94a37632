package paretoscope.view.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import paretoscope.core.Box;
import paretoscope.core.Numbers;
import paretoscope.preset.ViewId;
import paretoscope.problem.TrueFront;
import paretoscope.view.cube.Blocks;
import paretoscope.view.cube.Clipping;
import paretoscope.view.cube.Surface;
import paretoscope.view.draw.Camera;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.CubeFrame;
import paretoscope.view.draw.Ellipse;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Projection;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Coordinates;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Viewpoint;

/**
 * Three objectives, painted from back to front. Far points are smaller and paler, every point has a shadow, and the true
 * front veils those behind it.
 */
public record CubePlot(Drawing drawing, List<Scale> scales) implements FrontView.Plot {
    private static final int MOST_SHADOWS = 600;
    /** A point this little behind the surface lies on it, as far as its facets can tell, and is seen from both sides. */
    private static final double ON_SURFACE = 0.012;

    private static final double VEILED_OPACITY = 0.7;

    private record Placed(Cloud.Shown dot, Projection.Spot spot, boolean inside, boolean behind) {}

    /** The user's camera, turned for a curve: DTLZ5's lies in the diagonal plane, which is otherwise seen almost edge on. */
    public static Camera cameraOf(Drawing drawing) {
        double turn = drawing.moment().trueFront().filter(TrueFront::isCurve).isPresent() ? -60 : 0;
        return drawing.camera().orbited(turn, 0);
    }

    @Override
    public Space draw(Multiples.Cell cell, FrontLayer layer) {
        Rect area = cell.area();
        Space.Cube cube =
                new Space.Cube(area, new Projection(cameraOf(drawing), area), CubeZoom.narrowed(drawing, scales));
        if (cube.projection().scale() >= 10) {
            drawing.picks()
                    .add(new Picks.Plot("cube", Picks.Kind.ORBIT, area, new Viewpoint.Zoom(Range.UNIT, Range.UNIT)));
            drawing.registerAxes(
                    ViewId.FRONT.id(), cell.group(), new Coordinates.Cube(area, cube.projection(), cube.scales()));
            drawing.pen().clipped(reachOf(area), () -> paint(cube, cell, layer));
        }
        return cube;
    }

    /** The labels may use some of the view's padding. */
    private static Rect reachOf(Rect area) {
        return area.inset(0, -8, -6, -8);
    }

    private void paint(Space.Cube cube, Multiples.Cell cell, FrontLayer layer) {
        Pen pen = drawing.pen();
        Projection projection = cube.projection();
        List<Cloud> group = drawing.withFiles(cell.group());
        Optional<TrueFront> front = drawing.moment().trueFront();
        List<?> pose = List.of(cameraOf(drawing), cube.area(), cube.scales(), front);
        Surface surface = pen.kept(
                Surface.class,
                pose,
                () -> new Surface(
                        projection,
                        front.map(TrueFront::patches).orElse(List.of()),
                        cube::shares,
                        Surface.Detail.FINE));
        List<Cloud.Shown> all = drawing.points(group);
        List<Placed> points = place(all, cube, surface);
        pen.still(reachOf(cube.area()), pose, own -> {
            CubeFrame frame = new CubeFrame(own, projection, cube.scales());
            frame.drawWalls();
            frame.drawAxes();
        });
        drawShadows(cube, points);
        // The layers lie on the points' side of the true front.
        boolean fromBehind = 2 * points.stream().filter(Placed::behind).count() > points.size();
        if (fromBehind) {
            cell.overlay().drawUnder(pen, cube);
        }
        layer.drawUnder(pen, cube);
        // All boxes go under all points, which a deep stack of boxes would otherwise hide.
        drawBoxes(cube, layer);
        Dots dots = new Dots(drawing, new Rect(0, 0, projection.scale() * 1.5, projection.scale()));
        Consumer<Placed> painting = point -> {
            Cloud.Shown dot = point.dot();
            Colour usual = layer.colourOf(dot.owner(), dot.member(), pen.theme());
            pen.faded(
                    dot.opacity() * (point.behind() ? VEILED_OPACITY : 1),
                    () -> drawPoint(
                            projection, dots, point, cell.overlay().colourOf(dot.owner(), dot.member(), usual)));
        };
        points.stream().filter(Placed::behind).forEachOrdered(painting);
        front.ifPresent(known -> pen.still(reachOf(cube.area()), pose, own -> {
            surface.draw(own);
            drawLines(own, cube, known);
        }));
        if (!fromBehind) {
            cell.overlay().drawUnder(pen, cube);
        }
        points.stream().filter(point -> !point.behind()).forEachOrdered(painting);
        drawing.highlightedPoints(group).forEach(highlight -> drawHighlight(cube, dots, highlight));
        if (zoom() > 1) {
            String note = "× " + Numbers.rounded(zoom(), 2) + ": " + Numbers.grouped(points.size()) + " of "
                    + Numbers.grouped(all.size()) + " points";
            pen.tag(
                    note,
                    cube.area().right(),
                    cube.area().y() + 8,
                    Pen.RIGHT,
                    TextStyle.TICK,
                    pen.theme().muted());
        }
    }

    private double zoom() {
        return Math.max(1, drawing.camera().zoom());
    }

    /** From back to front. A zoom leaves out those beyond the axes, whose arrowheads would cover the walls. */
    private List<Placed> place(List<Cloud.Shown> points, Space.Cube cube, Surface surface) {
        return points.stream()
                .map(dot -> {
                    double[] point = dot.solution().objectives();
                    Projection.Spot spot = cube.projection().of(cube.unit(point));
                    return new Placed(dot, spot, cube.contains(point), surface.hides(spot, ON_SURFACE * zoom()));
                })
                .filter(point -> point.inside() || zoom() == 1)
                .sorted(Comparator.comparingDouble(point -> point.spot().nearness()))
                .toList();
    }

    private void drawShadows(Space.Cube cube, List<Placed> points) {
        // Those fading out do not count, so that the shadows do not flicker in a film.
        List<Cloud> present = drawing.moment().clouds();
        if (points.stream()
                                .filter(point -> present.contains(point.dot().owner()))
                                .count()
                        > MOST_SHADOWS
                || cube.projection().nearEnd(2) == 0) {
            return;
        }
        Colour shade = drawing.theme().tint(drawing.theme().muted(), 0.22);
        for (Placed point : points) {
            double[] unit = cube.unit(point.dot().solution().objectives());
            Projection.Spot floor = cube.projection().of(unit[0], unit[1], 0);
            drawing.pen()
                    .fill(
                            Ellipse.around(floor.x(), floor.y(), 2.4, 1.1),
                            Theme.translucent(shade, point.dot().opacity()));
        }
    }

    /** What the front has of curves and single points. */
    private static void drawLines(Pen pen, Space.Cube cube, TrueFront front) {
        Colour colour = pen.theme().trueFront();
        for (double[][] line : front.lines()) {
            if (line.length == 1 && cube.contains(line[0])) {
                Projection.Spot spot = cube.projection().of(cube.unit(line[0]));
                pen.fill(Marker.CIRCLE.at(spot.x(), spot.y(), 1.4), colour);
            }
            for (int i = 1; i < line.length; i++) {
                cube.projection()
                        .trace(
                                pen,
                                LineStyle.solid(colour, 1.8),
                                Clipping.lineInCube(cube.shares(line[i - 1]), cube.shares(line[i])));
            }
        }
    }

    /** Pale, so that the points stand out from them. */
    private void drawBoxes(Space.Cube cube, FrontLayer layer) {
        List<Box> inside = layer.boxes().stream()
                .map(box -> Box.around(new double[][] {cube.unit(box.low()), cube.unit(box.high())}))
                .filter(box -> zoom() == 1 || IntStream.range(0, 3).allMatch(m -> box.range(m) > 0))
                .toList();
        Colour ink = layer.ink();
        Blocks.draw(
                drawing.pen(),
                cube.projection(),
                inside,
                ink,
                0.36,
                0.7 * ink.opacity(),
                LineStyle.solid(Theme.translucent(ink, 0.65), 0.6));
    }

    private void drawPoint(Projection projection, Dots dots, Placed point, Colour colour) {
        Cloud.Shown dot = point.dot();
        Projection.Spot spot = point.spot();
        if (point.inside()) {
            Colour hazy = drawing.theme().tint(colour, Math.min(1, 0.92 + 0.35 * spot.nearness()));
            dots.draw(dot.owner(), dot.member(), spot.x(), spot.y(), 0.95 + 0.4 * spot.nearness(), hazy);
        } else {
            Projection.Spot centre = projection.of(0.5, 0.5, 0.5);
            double outwards = Math.atan2(spot.y() - centre.y(), spot.x() - centre.x());
            dots.drawBeyond(dot.owner(), dot.member(), spot.x(), spot.y(), outwards);
        }
    }

    private void drawHighlight(Space.Cube cube, Dots dots, Drawing.Highlight highlight) {
        Projection projection = cube.projection();
        double[] unit = cube.unit(highlight.solution().objectives());
        for (int axis = 0; axis < 3; axis++) {
            double[] onWall = unit.clone();
            onWall[axis] = 1 - projection.nearEnd(axis);
            drawing.pen()
                    .stroke(
                            projection.polyline(unit, onWall),
                            LineStyle.dashed(drawing.theme().ink(), 0.8));
        }
        Projection.Spot spot = projection.of(unit);
        dots.ring(highlight, spot.x(), spot.y());
    }
}
