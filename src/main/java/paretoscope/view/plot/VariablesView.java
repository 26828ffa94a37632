package paretoscope.view.plot;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import paretoscope.core.Points;
import paretoscope.core.VariableSpace;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.problem.ParetoSet;
import paretoscope.problem.ProblemOutline;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Cloud;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Track;
import paretoscope.view.model.Viewpoint;

/** The variable space. A plot of two of many variables is a projection, so the true distances stand beside it. */
public final class VariablesView implements View {
    private static final String PLOT = Viewpoint.VARIABLES_PLOT;

    private static final Range PADDED_UNIT = Range.UNIT.padded(0.035, 0.035);

    @Override
    public Optional<Space.Kind> space(Setup setup) {
        return Optional.of(Space.Kind.VARIABLES);
    }

    @Override
    public void draw(Drawing drawing, Rect area) {
        int variables = drawing.setup().problem().variableCount();
        boolean exact = variables == 2;
        List<Integer> shown = drawing.selection().viewpoint().variablesAmong(variables);
        Map<List<Track>, Overlay> overlays = overlaysOf(drawing, Space.Kind.VARIABLES);
        Legend legend = legend(drawing, area, exact, shown);
        explain(drawing, legend, overlays, exact);
        Rect room = DistancePlot.header(drawing, area, ViewId.VARIABLES.title(), legend);
        Subplot spaces = new Subplot(PLOT, "The variables", place -> drawSpaces(drawing, place, overlays, shown));
        if (!DistancePlot.drawAlone(drawing, spaces, room)) {
            spaces.painter()
                    .accept(
                            exact && drawing.inMultiples()
                                    ? room
                                    : DistancePlot.drawBeside(
                                            drawing,
                                            room,
                                            exact || !drawing.layers().isEmpty()));
        }
    }

    private static void drawSpaces(
            Drawing drawing, Rect room, Map<List<Track>, Overlay> overlays, List<Integer> shown) {
        boolean exact = drawing.setup().problem().variableCount() == 2;
        // The landmarks are named once, beside the last plot, where no point can cover them.
        double names = landmarks(drawing, shown).stream()
                .flatMap(landmark -> Arrays.stream(landmark.label().split(" ", -1)))
                .mapToDouble(word -> drawing.pen().width(word, TextStyle.TICK) - 2)
                .max()
                .orElse(0);
        Rect plots = room.inset(0, names, 0, 0);
        List<Plane> planes = (exact ? Multiples.squares(drawing, plots) : Multiples.sharingAxis(drawing, plots, 1))
                .stream()
                        .map(cell ->
                                drawSpace(drawing, cell.with(overlays.getOrDefault(cell.group(), Overlay.NONE)), shown))
                        .toList();
        nameLandmarks(drawing, planes.get(planes.size() - 1), shown);
    }

    private static List<ProblemOutline.Landmark> landmarks(Drawing drawing, List<Integer> shown) {
        return shown.get(1) == drawing.setup().problem().variableCount() - 1
                ? drawing.setup().problem().landmarks()
                : List.of();
    }

    private static void nameLandmarks(Drawing drawing, Plane plane, List<Integer> shown) {
        for (ProblemOutline.Landmark landmark : landmarks(drawing, shown)) {
            String[] words = landmark.label().split(" ", -1);
            for (int i = 0; i < words.length && plane.vertical().range().contains(landmark.value()); i++) {
                double y = plane.y(landmark.value()) + 12 * (i - (words.length - 1) / 2.0);
                drawing.pen()
                        .text(
                                words[i],
                                plane.area().right() + 5,
                                y,
                                Pen.LEFT,
                                TextStyle.TICK,
                                drawing.theme().muted());
            }
        }
    }

    private static Legend legend(Drawing drawing, Rect area, boolean exact, List<Integer> shown) {
        Legend legend = legendOfRuns(drawing, area);
        int count = drawing.setup().problem().variableCount();
        if (!exact) {
            legend.note(nameOf(drawing, shown.get(0))
                    + (count == 1
                            ? " is the only variable"
                            : " and " + nameOf(drawing, shown.get(1)) + " of " + count));
        }
        return legend;
    }

    /** Side by side, each plot names its own. */
    public static Legend legendOfRuns(Drawing drawing, Rect area) {
        return drawing.legendIfAlone(
                area, drawing.inMultiples() ? List.of() : drawing.moment().tracks());
    }

    /** For each plot, by the runs that it shows. */
    public static Map<List<Track>, Overlay> overlaysOf(Drawing drawing, Space.Kind kind) {
        Map<List<Track>, Overlay> overlays = new LinkedHashMap<>();
        drawing.groups().forEach(group -> overlays.put(group, Overlay.of(drawing, kind, group)));
        return overlays;
    }

    /** The layers come first, since a small panel drops the end of its legend and they are what was asked for. */
    public static void explain(Drawing drawing, Legend legend, Map<List<Track>, Overlay> overlays, boolean exact) {
        overlays.values().iterator().next().explain(legend);
        if (paretoSetOf(drawing).isPresent()) {
            legend.line(paretoLine(drawing.theme()), "true Pareto set");
        }
        VariableLayer.explainAll(drawing, legend, exact);
    }

    private static Optional<ParetoSet> paretoSetOf(Drawing drawing) {
        return drawing.setup().problem().paretoSet();
    }

    private static LineStyle paretoLine(Theme theme) {
        return LineStyle.solid(theme.trueFront(), 1.6);
    }

    /** A plot of two variables of several has many curves in each place, and draws one. */
    private static void drawParetoSet(Pen pen, Plane plane, ParetoSet set, UnaryOperator<double[]> onAxes) {
        Set<List<Double>> drawn = new HashSet<>();
        for (double[][] line : set.lines()) {
            double[][] values = Points.transpose(Arrays.stream(line).map(onAxes).toArray(double[][]::new));
            if (drawn.add(List.of(values[0][0], values[1][0]))) {
                pen.stroke(
                        Polyline.through(
                                Arrays.stream(values[0]).map(plane::x).toArray(),
                                Arrays.stream(values[1]).map(plane::y).toArray()),
                        paretoLine(pen.theme()));
            }
        }
    }

    private static String nameOf(Drawing drawing, int variable) {
        return Scale.typeset(drawing.terms().variable(variable));
    }

    private static Scale scaleOf(Drawing drawing, int variable, Range range) {
        return new Scale(
                        range,
                        drawing.setup().problem().isInteger(variable) ? Scale.Kind.WHOLE : Scale.Kind.LINEAR,
                        nameOf(drawing, variable))
                .naming(drawing.terms().choices().getOrDefault(variable, List.of()));
    }

    public static Plane drawSpace(Drawing drawing, Multiples.Cell cell, List<Integer> shown) {
        boolean exact = drawing.setup().problem().variableCount() == 2;
        Pen pen = drawing.pen();
        VariableSpace space = drawing.setup().task().space();
        int across = shown.get(0);
        int up = shown.get(1);
        Viewpoint.Zoom zoom = drawing.zoomed(PLOT, rangeOf(space, across), rangeOf(space, up));
        // Square, so that a disc in the unit space is a circle on the page.
        Plane plane = Plane.within(
                        cell.area(),
                        scaleOf(drawing, across, zoom.horizontal()),
                        scaleOf(drawing, up, zoom.vertical()).labelledIf(cell.leadsRow()))
                .noLongerThan(exact ? 1 : Plane.LONGEST);
        plane.draw(pen, true, List.of());
        drawing.register(PLOT, Picks.Kind.PAN, plane, cell.group());
        pen.clipped(plane.area(), () -> {
            for (ProblemOutline.Landmark landmark : landmarks(drawing, shown)) {
                double y = plane.y(landmark.value());
                pen.line(
                        plane.area().x(),
                        y,
                        plane.area().right(),
                        y,
                        LineStyle.dashed(pen.theme().muted(), 0.9));
            }
        });
        drawMembers(drawing, cell, plane, Space.of(plane, across, up), x -> new double[] {x[across], x[up]});
        return plane;
    }

    /** With their layers and rings. The function gives a point's values on the plane's two axes. */
    public static void drawMembers(
            Drawing drawing, Multiples.Cell cell, Plane plane, Space space, UnaryOperator<double[]> onAxes) {
        Pen pen = drawing.pen();
        boolean exact = drawing.setup().problem().variableCount() == 2;
        pen.clipped(plane.area(), () -> {
            cell.overlay().drawUnder(pen, space);
            for (Track track : cell.group()) {
                VariableLayer.allOf(drawing, track).forEach(layer -> layer.drawUnder(space, exact));
            }
            paretoSetOf(drawing).ifPresent(set -> drawParetoSet(pen, plane, set, onAxes));
        });
        Dots dots = new Dots(drawing, plane.area());
        for (Track track : cell.group()) {
            for (Cloud.Shown dot : drawing.members(track)) {
                double[] at = onAxes.apply(dot.solution().variables());
                pen.faded(
                        dot.opacity(),
                        () -> dots.draw(plane, dot.owner(), dot.member(), at[0], at[1], track.colour(pen.theme())));
            }
        }
        cell.overlay().drawOver(pen, space);
        for (Drawing.Highlight highlight : drawing.highlights(cell.group())) {
            double[] at = onAxes.apply(highlight.solution().variables());
            dots.ring(plane, highlight, at[0], at[1]);
        }
        Highlights.draw(drawing, space, cell.group(), false);
    }

    private static Range rangeOf(VariableSpace space, int variable) {
        Range bounds = new Range(space.lower(variable), space.upper(variable));
        return new Range(bounds.at(PADDED_UNIT.low()), bounds.at(PADDED_UNIT.high()));
    }
}
