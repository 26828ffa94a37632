package paretoscope.view.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;
import paretoscope.evidence.Ensemble;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Track;

/** The other seeds' fronts behind the one on show: attainment bands in a plane, and elsewhere a faint cloud. */
record SeedsOverlay(Drawing drawing, Space.Kind kind, List<Track> group) implements Overlay {

    /** In one plot. More would hide the run on show, and slow its pictures. */
    private static final int MOST_POINTS = 1500;

    private static final int MOST_LINES = 150;
    private static final int MOST_IN_A_PAIR = 400;

    @Override
    public void explain(Legend legend) {
        Colour muted = drawing.theme().muted();
        if (kind == Space.Kind.PLANE) {
            legend.sign(
                    (pen, x, y) -> {
                        pen.fill(new Rect(x - 8, y - 5, 16, 10), Bands.fill(muted));
                        pen.line(x - 8, y, x + 8, y, Bands.median(muted));
                    },
                    16,
                    "what most seeds reach");
        } else if (kind == Space.Kind.PARALLEL) {
            legend.line(faintLine(muted), "all seeds");
        } else {
            legend.sign(
                    (pen, x, y) -> IntStream.range(0, 4)
                            .forEach(i -> pen.marker(
                                    Marker.CIRCLE, x - 4.5 + 3 * i, y + (i % 2 == 0 ? 2 : -2), 1.2, faintDot(muted))),
                    11,
                    "all seeds");
        }
    }

    private static LineStyle faintLine(Colour colour) {
        return LineStyle.solid(Theme.translucent(colour, 0.16), 0.7);
    }

    private static Colour faintDot(Colour colour) {
        return Theme.translucent(colour, 0.22);
    }

    @Override
    public void drawUnder(Pen pen, Space space) {
        int generation = drawing.moment().generation();
        for (Track track : group) {
            Bands.ensembleOf(drawing, track).ifPresent(ensemble -> {
                Colour colour = track.colour(pen.theme());
                if (kind == Space.Kind.PLANE && space instanceof Space.Flat flat) {
                    ensemble.reachAt(generation).ifPresent(reach -> drawReach(pen, flat.plane(), reach, colour));
                } else {
                    drawCloud(pen, space, ensemble.frontsAt(generation), colour);
                }
            });
        }
    }

    /** The seeds' fronts are kept at some generations only, so the plot says which one it shows. */
    @Override
    public void drawOver(Pen pen, Space space) {
        int generation = drawing.moment().generation();
        group.stream()
                .limit(kind != Space.Kind.PAIRS && generation < drawing.setup().generations() ? 1 : 0)
                .flatMap(track -> Bands.ensembleOf(drawing, track).stream())
                .forEach(ensemble -> pen.tag(
                        "seeds at generation " + Numbers.grouped(ensemble.keptUpTo(generation)),
                        space.area().right() - 6,
                        space.area().y() + 9,
                        Pen.RIGHT,
                        TextStyle.TICK,
                        pen.theme().muted()));
    }

    private void drawCloud(Pen pen, Space space, List<double[][]> fronts, Colour colour) {
        List<double[]> points = fronts.stream().flatMap(Arrays::stream).toList();
        int most = (kind == Space.Kind.PARALLEL ? MOST_LINES : kind == Space.Kind.PAIRS ? MOST_IN_A_PAIR : MOST_POINTS)
                / group.size();
        int shown = Math.min(most, points.size());
        for (int i = 0; i < shown; i++) {
            double[] point = points.get((int) ((long) i * points.size() / shown));
            double[][] place = space.of(point);
            if (kind == Space.Kind.PARALLEL) {
                pen.zigzag(place[0], place[1], faintLine(colour));
            } else if (space.contains(point)) {
                pen.marker(Marker.CIRCLE, place[0][0], place[1][0], 1.2, faintDot(colour));
            }
        }
    }

    /** The band is what a quarter of the seeds reach, less what three quarters do. */
    private static void drawReach(Pen pen, Plane plane, Ensemble.Reach reach, Colour colour) {
        List<double[]> outline = new ArrayList<>(steps(reach.quarter()));
        if (!outline.isEmpty()) {
            List<double[]> inner = new ArrayList<>(steps(reach.threeQuarters()));
            Collections.reverse(inner);
            outline.addAll(
                    inner.isEmpty()
                            ? List.of(new double[] {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY})
                            : inner);
            pen.fill(through(plane, outline).close(), Bands.fill(colour));
        }
        if (reach.half().length > 0) {
            pen.stroke(through(plane, steps(reach.half())), Bands.median(colour));
        }
    }

    /** The edge of what some corners dominate, from beyond the one axis to beyond the other. */
    private static List<double[]> steps(double[][] corners) {
        List<double[]> steps = new ArrayList<>();
        double height = Double.POSITIVE_INFINITY;
        for (double[] corner : corners) {
            steps.add(new double[] {corner[0], height});
            steps.add(corner);
            height = corner[1];
        }
        if (corners.length > 0) {
            steps.add(new double[] {Double.POSITIVE_INFINITY, height});
        }
        return steps;
    }

    /** Steps are level or upright, so moving their far corners to just outside the plot changes nothing inside it. */
    private static Polyline through(Plane plane, List<double[]> points) {
        Rect bounds = plane.area().inset(-3);
        Polyline.Builder line = new Polyline.Builder();
        points.forEach(point -> line.add(
                PortableMath.clamp(plane.x(point[0]), bounds.x(), bounds.right()),
                PortableMath.clamp(plane.y(point[1]), bounds.y(), bounds.bottom())));
        return line.build();
    }
}
