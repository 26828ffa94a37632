package paretoscope.view.walkthrough;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import paretoscope.core.PortableMath;
import paretoscope.core.Solution;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.Theme;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.explanation.ExplanationStep;
import paretoscope.view.explanation.Role;
import paretoscope.view.explanation.Sketch;
import paretoscope.view.mechanism.GridLayer;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Callouts;
import paretoscope.view.plot.Discs;
import paretoscope.view.plot.Drawing;
import paretoscope.view.plot.FrontLayer;
import paretoscope.view.plot.Space;

/** Draws the parents and children of one step of an explanation, with its sketches, into either space. */
final class PoolPainter {
    private static final List<Role> BACK_TO_FRONT = List.of(Role.DROPPED, Role.PENALISED, Role.UNDECIDED, Role.KEPT);

    /** The place in objective space of a failed evaluation, at which nothing is drawn. */
    private static final double[][] NOWHERE = {{Double.NaN}, {Double.NaN}};

    private final Drawing drawing;
    private final Pen pen;
    private final Theme theme;
    private final Track track;
    private final Explanation explanation;
    private final ExplanationStep step;
    private final Map<Integer, Colour> shades = new LinkedHashMap<>();
    private final RoleLooks looks;
    private final double radius;

    PoolPainter(Drawing drawing, Track track, Explanation explanation, ExplanationStep step) {
        this.drawing = drawing;
        this.track = track;
        this.explanation = explanation;
        this.step = step;
        pen = drawing.pen();
        theme = drawing.theme();
        looks = new RoleLooks(theme, track.colour(theme));
        radius = PortableMath.clamp(1.6 + 22 / Math.sqrt(explanation.pool().size()), 2, 4.6);
        for (Sketch.Ranking ranking : step.all(Sketch.Ranking.class)) {
            int[] members = ranking.members();
            IntStream.range(0, members.length)
                    .forEach(i -> shades.put(members[i], shade(i / Math.max(1, members.length - 1.0))));
        }
    }

    Legend legend() {
        Legend legend =
                new Legend().sign(shapeSign(Marker.CIRCLE), 18, "parent").sign(shapeSign(Marker.DIAMOND), 18, "child");
        for (Role role : List.of(Role.KEPT, Role.UNDECIDED, Role.PENALISED, Role.DROPPED)) {
            if (role != Role.PENALISED || isEverDrawn(Sketch.Discs.class)) {
                legend.sign(
                        (unused, x, y) -> drawMarker(
                                Marker.CIRCLE.at(x, y, 4.4 * looks.sizeOf(role)), role, looks.colourOf(role)),
                        10,
                        role.name().toLowerCase(Locale.ROOT));
            }
        }
        if (drawing.setup().problem().isConstrained()) {
            legend.sign(
                    (unused, x, y) -> pen.stroke(Marker.cross(x, y, 3.2), LineStyle.solid(theme.muted(), 1.3)),
                    9,
                    "infeasible");
        }
        legend.sign((unused, x, y) -> pen.fill(Marker.CIRCLE.at(x, y, 6), looks.halo()), 12, "in play");
        if (isEverDrawn(Sketch.Ranking.class)) {
            legend.ramp(this::shade, "bright: next to go", "bright: next to go");
        }
        return legend;
    }

    /** In two roles, since one mark alone would be the sign of its role. */
    private Legend.Sign shapeSign(Marker marker) {
        return (on, x, y) -> {
            on.fill(marker.at(x - 4.5, y, 3.4), looks.colourOf(Role.UNDECIDED));
            on.fill(marker.at(x + 4.5, y, 3.4), looks.colourOf(Role.KEPT));
        };
    }

    private boolean isEverDrawn(Class<? extends Sketch> kind) {
        return explanation.steps().stream()
                .anyMatch(each -> each.sketches().stream().anyMatch(kind::isInstance));
    }

    private Colour shade(double share) {
        return theme.ramp(share, isInParallel());
    }

    FrontLayer layer() {
        return step.all(Sketch.Grid.class).stream()
                .<FrontLayer>map(grid -> new GridLayer(
                        grid.grid(), explanation.pool().select(grid.members()), track.colour(theme), theme))
                .findFirst()
                .orElse(isInParallel() ? new ScoredLines() : FrontLayer.NONE);
    }

    private boolean isInParallel() {
        return drawing.setup().problem().objectiveCount() > 3;
    }

    /** They are strong, so they go under the axes' numbers, with the next to go on top. */
    private final class ScoredLines implements FrontLayer {
        @Override
        public void drawUnder(Pen under, Space space) {
            shades.forEach((member, colour) -> {
                Solution solution = explanation.pool().get(member);
                if (!solution.hasFailed()) {
                    double[][] line = space.of(solution.objectives());
                    under.zigzag(line[0], line[1], LineStyle.solid(Theme.translucent(colour, 0.85), 1.1));
                }
            });
        }
    }

    /** The ends of the step's segments and boxes, which have to be told apart for it to make sense. */
    List<double[]> comparedPoints() {
        List<double[]> points = new ArrayList<>();
        step.all(Sketch.Segment.class).forEach(segment -> points.addAll(List.of(segment.from(), segment.to())));
        step.all(Sketch.Outline.class)
                .forEach(outline ->
                        points.addAll(List.of(outline.box().low(), outline.box().high())));
        step.all(Sketch.Patches.class).stream()
                .filter(Sketch.Patches::strong)
                .flatMap(patches -> patches.boxes().get().stream())
                .forEach(box -> points.addAll(List.of(box.low(), box.high())));
        if (points.isEmpty() && step.all(Sketch.Link.class).isEmpty()) {
            named().forEach(member -> points.add(explanation.pool().get(member).objectives()));
        }
        return points;
    }

    private IntStream named() {
        return IntStream.concat(
                step.all(Sketch.Subject.class).stream().mapToInt(Sketch.Subject::member),
                step.all(Sketch.Named.class).stream().mapToInt(Sketch.Named::member));
    }

    void paintObjectives(Space space) {
        paintObjectives(space, new Callouts(pen, space.area(), radius), true);
    }

    /** It leaves out what lies beyond it, and cannot be clicked. No name goes where its tag will be. */
    void paintCloseUp(Space space, Rect tag) {
        Callouts callouts = new Callouts(pen, space.area(), radius);
        callouts.keepClear(tag);
        paintObjectives(space, callouts, false);
    }

    private void paintObjectives(Space space, Callouts callouts, boolean whole) {
        SketchPainter sketches = new SketchPainter(pen, explanation.pool(), step, track.colour(theme));
        sketches.under(space);
        Function<Solution, double[][]> place = solution -> solution.hasFailed()
                ? NOWHERE
                : whole ? atEdge(space.of(solution.objectives()), space.area()) : space.of(solution.objectives());
        paintMembers(place, callouts, whole);
        // Links stand for kinship or for distances between variables, so here they only point.
        pen.clipped(space.area().inset(-2), () -> paintLinks(place, LineStyle.dashed(theme.muted(), 0.9)));
        sketches.over(space);
        step.all(Sketch.Segment.class)
                .forEach(segment -> callouts.avoid(space.of(segment.from()), space.of(segment.to())));
        paintNames(place, callouts);
    }

    void paintVariables(Plane plane, List<Integer> shown) {
        for (Sketch.Discs discs : drawing.setup().problem().variableCount() == 2
                        && drawing.setup().task().space().isEuclidean()
                ? step.all(Sketch.Discs.class)
                : List.<Sketch.Discs>of()) {
            pen.clipped(
                    plane.area(),
                    () -> membersWith(Role.KEPT)
                            .forEach(member -> Discs.draw(
                                    drawing,
                                    Space.of(plane, 0, 1),
                                    explanation.pool().get(member),
                                    discs.radius(),
                                    track.colour(theme),
                                    member == discs.strongest() ? 0.3 : 0.06)));
        }
        Space space = Space.of(plane, shown.get(0), shown.get(1));
        Callouts callouts = new Callouts(pen, space.area(), radius);
        Function<Solution, double[][]> place = solution -> atEdge(space.of(solution.variables()), space.area());
        paintMembers(place, callouts, true);
        paintLinks(
                place,
                step.all(Sketch.Discs.class).isEmpty()
                        ? LineStyle.dashed(theme.muted(), 0.9)
                        : LineStyle.solid(theme.alert(), 1.2));
        pen.clipped(plane.area().inset(-5), () -> new GenesPainter(drawing, step).drawMoves(space, callouts));
        paintNames(place, callouts);
    }

    private IntStream membersWith(Role role) {
        return IntStream.range(0, explanation.pool().size())
                .filter(member -> step.roles().get(member) == role);
    }

    private void paintMembers(Function<Solution, double[][]> place, Callouts callouts, boolean pickable) {
        step.all(Sketch.InPlay.class).stream()
                .flatMapToInt(some -> Arrays.stream(some.members()))
                .distinct()
                .forEach(member -> drawHalo(place.apply(explanation.pool().get(member))));
        // The members that the step names are drawn again, on top, and the subject last.
        IntStream onTop = named().boxed()
                .sorted(Comparator.comparing(
                        member -> step.all(Sketch.Subject.class).contains(new Sketch.Subject(member))))
                .mapToInt(member -> member);
        IntStream.concat(BACK_TO_FRONT.stream().flatMapToInt(this::membersWith), onTop)
                .forEach(member -> {
                    Solution solution = explanation.pool().get(member);
                    double[][] spot = place.apply(solution);
                    if (Double.isNaN(spot[0][0])) {
                        return;
                    }
                    drawMember(member, spot, step.roles().get(member));
                    callouts.avoid(spot);
                    if (pickable) {
                        drawing.picks()
                                .add(new Picks.Target(
                                        track.mark(solution, explanation.nameOf(member)), spot[0], spot[1]));
                    }
                });
    }

    private void paintLinks(Function<Solution, double[][]> place, LineStyle style) {
        for (Sketch.Link link : step.all(Sketch.Link.class)) {
            double[][] from = place.apply(explanation.pool().get(link.from()));
            if (from[0].length == 1) {
                double[][] to = place.apply(explanation.pool().get(link.to()));
                pen.line(from[0][0], from[1][0], to[0][0], to[1][0], style);
            }
        }
    }

    private void paintNames(Function<Solution, double[][]> place, Callouts callouts) {
        IntFunction<double[][]> at = member -> place.apply(explanation.pool().get(member));
        step.all(Sketch.Subject.class)
                .forEach(subject -> callouts.add(
                        at.apply(subject.member()), explanation.nameOf(subject.member()), Callouts.Weight.STRONG));
        step.all(Sketch.Named.class)
                .forEach(named -> callouts.add(
                        at.apply(named.member()), explanation.nameOf(named.member()), Callouts.Weight.PLAIN));
        addQuestion(callouts, place);
        callouts.draw();
    }

    /** The solution that the user asks about, its rival and its parents; and the one under the pointer. */
    private void addQuestion(Callouts callouts, Function<Solution, double[][]> place) {
        track.inPool(drawing.selection().selected()).ifPresent(member -> {
            Solution asked = explanation.pool().get(member);
            callouts.add(place.apply(asked), explanation.nameOf(member), Callouts.Weight.STRONG);
            Explanation.Fate fate = explanation.fates().get(member);
            if (fate != null && fate.rival() >= 0) {
                callouts.add(
                        place.apply(explanation.pool().get(fate.rival())),
                        explanation.nameOf(fate.rival()),
                        Callouts.Weight.PLAIN);
            }
            for (Solution parent : drawing.isVeiled() ? List.<Solution>of() : track.parentsOf(asked)) {
                callouts.add(place.apply(parent), track.nameInPool(parent), Callouts.Weight.PARENT);
                callouts.tie(place.apply(parent), place.apply(asked));
            }
        });
        track.inPool(drawing.selection().hovered())
                .ifPresent(member -> callouts.add(
                        place.apply(explanation.pool().get(member)),
                        explanation.nameOf(member),
                        Callouts.Weight.PLAIN));
    }

    private static double[][] atEdge(double[][] spot, Rect area) {
        return new double[][] {
            Arrays.stream(spot[0])
                    .map(x -> PortableMath.clamp(x, area.x(), area.right()))
                    .toArray(),
            Arrays.stream(spot[1])
                    .map(y -> PortableMath.clamp(y, area.y(), area.bottom()))
                    .toArray()
        };
    }

    private void drawHalo(double[][] spot) {
        if (spot[0].length == 1) {
            pen.fill(Marker.CIRCLE.at(spot[0][0], spot[1][0], radius + 3.5), looks.halo());
        } else {
            pen.zigzag(spot[0], spot[1], LineStyle.solid(Theme.translucent(looks.halo(), 0.5), 2.5));
        }
    }

    private void drawMember(int member, double[][] spot, Role role) {
        Colour colour = shades.getOrDefault(member, looks.colourOf(role));
        if (spot[0].length > 1) {
            if (!shades.containsKey(member)) {
                pen.zigzag(
                        spot[0],
                        spot[1],
                        LineStyle.solid(Theme.translucent(colour, role == Role.KEPT ? 0.55 : 0.3), 0.9));
            }
            return;
        }
        if (!explanation.pool().get(member).isFeasible()) {
            pen.stroke(Marker.cross(spot[0][0], spot[1][0], radius * 0.8), LineStyle.solid(colour, 1.3));
            return;
        }
        Marker marker = explanation.members().isChild(member) ? Marker.DIAMOND : Marker.CIRCLE;
        // A score's colour needs room to be seen.
        Role look = shades.containsKey(member) ? Role.KEPT : role;
        drawMarker(marker.at(spot[0][0], spot[1][0], radius * looks.sizeOf(look)), look, colour);
    }

    private void drawMarker(Shape shape, Role role, Colour colour) {
        if (role == Role.PENALISED) {
            // A cross, so that the penalised can be told by more than their colour.
            Rect box = shape.bounds();
            pen.stroke(Marker.cross(box.centreX(), box.centreY(), box.width() / 2 - 1), LineStyle.solid(colour, 1.3));
        } else {
            pen.fill(shape, colour);
        }
    }
}
