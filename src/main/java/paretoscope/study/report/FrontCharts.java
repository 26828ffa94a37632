package paretoscope.study.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.core.Points;
import paretoscope.core.Terms;
import paretoscope.problem.TrueFront;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.page.Chart;
import paretoscope.study.report.page.Ink;
import paretoscope.timeline.QualityReference;
import paretoscope.view.cube.Surface;
import paretoscope.view.draw.Camera;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.CubeFrame;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Projection;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.java2d.Fonts;

/** Fronts of one instance: in the plane, in a cube, or in parallel coordinates. */
final class FrontCharts {
    private static final int WIDTH = 288;
    private static final int HEIGHT = 240;

    /** Steps smaller than this many pixels are not drawn. */
    private static final double FINEST = 0.7;

    private final int objectives;
    private final Terms terms;
    private final Optional<TrueFront> trueFront;

    /** In the user's signs. */
    private final double[][] alwaysInSight;

    /** The axes of every chart also hold the given minimised points. */
    FrontCharts(StudyInstance instance, double[][] shared) {
        objectives = instance.objectives();
        terms = instance.terms();
        alwaysInSight = inOwnSigns(shared);
        trueFront = QualityReference.trueFrontOf(instance.presets().get(0).problem());
    }

    Chart front(Ink ink, Trial run, double[][] minimised) {
        double[][] points = inOwnSigns(minimised);
        String title = ink.label() + ", seed " + run.seed() + (points.length == 0 ? ": nothing is feasible" : "");
        List<Scale> scales = scalesAround(points);
        Chart.Marks marks = (pen, plane, links) -> {
            links.add(plane.area(), run, title);
            switch (objectives) {
                case 2 -> drawFlat(pen, plane, ink, points);
                case 3 -> drawCube(pen, plane.area(), scales, ink, points);
                default -> drawParallel(pen, plane, scales, ink, points);
            }
        };
        Chart chart = switch (objectives) {
            case 2 -> new Chart(title, scales.get(0), scales.get(1), marks);
            case 3 -> Chart.withoutAxes(title, marks);
            default -> parallel(title, scales, marks);
        };
        return chart.sized(WIDTH, HEIGHT);
    }

    private double[][] inOwnSigns(double[][] minimised) {
        return Arrays.stream(minimised).map(terms::flip).toArray(double[][]::new);
    }

    /** A benchmark's objectives are alike in size. A user's have their own units, and so cannot share an axis. */
    private boolean hasOwnUnits() {
        return !terms.objectives().isEmpty();
    }

    private Chart parallel(String title, List<Scale> scales, Chart.Marks marks) {
        Range all = new Range(
                scales.stream().mapToDouble(scale -> scale.range().low()).min().orElseThrow(),
                scales.stream().mapToDouble(scale -> scale.range().high()).max().orElseThrow());
        return new Chart(
                        title,
                        Scale.linear(new Range(-0.15, objectives - 0.85), ""),
                        hasOwnUnits() ? Scale.linear(Range.UNIT, "share of its range") : Scale.linear(all, ""),
                        marks)
                .namingColumns(IntStream.range(0, objectives)
                        .filter(m -> m % ((objectives + 9) / 10) == 0)
                        .mapToObj(m -> new Scale.Tick(
                                m,
                                Fonts.METRICS.fitted(
                                        scales.get(m).title(), Math.max(22, 200.0 / objectives), TextStyle.TICK)))
                        .toList());
    }

    private List<Scale> scalesAround(double[][] points) {
        return IntStream.range(0, objectives)
                .mapToObj(m -> Chart.around(
                        Stream.concat(
                                        Stream.of(points, alwaysInSight).flatMap(Arrays::stream),
                                        trueFront.stream()
                                                .flatMap(front -> Stream.of(
                                                                front.box().low(),
                                                                front.box().high())
                                                        .map(terms::flip)))
                                .mapToDouble(point -> point[m]),
                        Scale.Kind.LINEAR,
                        hasOwnUnits()
                                ? Names.shorten(terms.objective(m), 24) + (terms.sign(m) < 0 ? " (max)" : "")
                                : Scale.subscripted("f", m)))
                .toList();
    }

    private void drawFlat(Pen pen, Plane plane, Ink ink, double[][] points) {
        drawTrueFront(pen, point -> new double[] {plane.x(point[0]), plane.y(point[1])});
        for (double[] point : points) {
            pen.fill(Marker.CIRCLE.at(plane.x(point[0]), plane.y(point[1]), 2.1), ink.colour(pen.theme()));
        }
    }

    private void drawCube(Pen pen, Rect area, List<Scale> scales, Ink ink, double[][] points) {
        // DTLZ5's curve lies in the diagonal plane, which the usual camera sees almost edge on.
        double turn = trueFront.filter(TrueFront::isCurve).isPresent() ? -60 : 0;
        Projection projection = new Projection(Camera.DEFAULT.orbited(turn, 0), area.inset(4, 0, 14, 6));
        Function<double[], double[]> unit = point -> IntStream.range(0, 3)
                .mapToDouble(m -> scales.get(m).range().share(point[m]))
                .toArray();
        Function<double[], Projection.Spot> place = unit.andThen(projection::of);
        CubeFrame frame = new CubeFrame(pen, projection, scales);
        frame.drawWalls();
        frame.drawAxes();
        trueFront.ifPresent(front ->
                new Surface(projection, front.patches(), unit.compose(terms::flip), Surface.Detail.COARSE).draw(pen));
        drawTrueFront(pen, place.andThen(spot -> new double[] {spot.x(), spot.y()}));
        Arrays.stream(points)
                .map(place)
                .sorted(Comparator.comparingDouble(Projection.Spot::nearness))
                .forEachOrdered(spot -> pen.fill(
                        Marker.CIRCLE.at(spot.x(), spot.y(), 2.1 + 0.7 * spot.nearness()), ink.colour(pen.theme())));
    }

    private void drawParallel(Pen pen, Plane plane, List<Scale> scales, Ink ink, double[][] points) {
        double[] xs = IntStream.range(0, objectives).mapToDouble(plane::x).toArray();
        LineStyle style = LineStyle.solid(Theme.translucent(ink.colour(pen.theme()), 0.4), 0.7);
        for (double[] point : points) {
            double[] ys = new double[objectives];
            Arrays.setAll(ys, m -> plane.y(hasOwnUnits() ? scales.get(m).range().share(point[m]) : point[m]));
            pen.stroke(Polyline.through(xs, ys), style);
        }
    }

    private void drawTrueFront(Pen pen, Function<double[], double[]> place) {
        Colour colour = pen.theme().trueFront();
        for (double[][] line : trueFront.map(TrueFront::lines).orElse(List.of())) {
            List<double[]> spots =
                    thinned(Arrays.stream(line).map(terms::flip).map(place).toList(), 3);
            if (spots.size() == 1) {
                pen.fill(Marker.CIRCLE.at(spots.get(0)[0], spots.get(0)[1], 1.5), colour);
            } else {
                double[][] columns = Points.transpose(spots.toArray(double[][]::new));
                pen.stroke(Polyline.through(columns[0], columns[1]), LineStyle.solid(colour, 1.4));
            }
        }
    }

    /** The ends, and between them only spots at least so far apart, which keeps the report's file small. */
    private static List<double[]> thinned(List<double[]> spots, double gap) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < spots.size(); i++) {
            if (i == 0 || i == spots.size() - 1 || Points.distance(spots.get(i), kept.get(kept.size() - 1)) >= gap) {
                kept.add(spots.get(i));
            }
        }
        return kept;
    }

    /** For two objectives: each entrant's staircase, from its minimised corners. */
    Chart attainment(Map<Ink, double[][]> attained) {
        Map<Ink, double[][]> corners = new LinkedHashMap<>();
        attained.forEach((ink, points) -> corners.put(ink, inOwnSigns(points)));
        List<Scale> scales =
                scalesAround(corners.values().stream().flatMap(Arrays::stream).toArray(double[][]::new));
        Chart.Marks marks = (pen, plane, links) -> {
            drawTrueFront(pen, point -> new double[] {plane.x(point[0]), plane.y(point[1])});
            corners.forEach((ink, points) ->
                    pen.stroke(staircase(plane, points), LineStyle.solid(ink.colour(pen.theme()), 1.4)));
        };
        return new Chart("50% attainment surface", scales.get(0), scales.get(1), marks)
                .withLegend(List.copyOf(attained.keySet()))
                .sized(Chart.WIDTH, 340);
    }

    private Polyline staircase(Plane plane, double[][] corners) {
        Polyline.Builder path = new Polyline.Builder();
        double reached = 0;
        List<double[]> spots = Arrays.stream(corners)
                .map(point -> new double[] {plane.x(point[0]), plane.y(point[1])})
                .toList();
        double level = terms.sign(1) > 0 ? plane.area().y() : plane.area().bottom();
        for (int i = 0; i < spots.size(); i++) {
            double[] spot = spots.get(i);
            boolean isNextNear = i + 1 < spots.size() && Points.distance(spot, spots.get(i + 1)) < FINEST;
            if (i == 0) {
                path.add(spot[0], level);
            } else if (isNextNear && Math.hypot(spot[0] - reached, spot[1] - level) < FINEST) {
                continue;
            }
            path.add(spot[0], level);
            reached = spot[0];
            level = spot[1];
            path.add(spot[0], level);
        }
        if (!spots.isEmpty()) {
            path.add(terms.sign(0) > 0 ? plane.area().right() : plane.area().x(), level);
        }
        return path.build();
    }
}
