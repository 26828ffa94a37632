package paretoscope.view.sandbox;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Rect;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.explanation.ExplanationStep;
import paretoscope.view.explanation.Role;
import paretoscope.view.explanation.Sketch;
import paretoscope.view.mechanism.GridLayer;
import paretoscope.view.plot.Space;
import paretoscope.view.walkthrough.ExplanationText;
import paretoscope.view.walkthrough.RoleLooks;
import paretoscope.view.walkthrough.SketchPainter;

/** One step of a survival rule among the sandbox's points. */
record RulePicture(Pen pen, Figures figures, Explanation explanation, int index, int chosen) {
    private static final List<Role> ROLES = List.of(Role.KEPT, Role.UNDECIDED, Role.DROPPED);

    private Colour colour() {
        return pen.theme().run(0);
    }

    private RoleLooks looks() {
        return new RoleLooks(pen.theme(), colour());
    }

    private PointPainter.Look lookOf(Role role, String label) {
        return new PointPainter.Look(looks().colourOf(role), true, looks().sizeOf(role), label);
    }

    Legend legend() {
        Legend legend = new Legend();
        ROLES.forEach(role -> explain(legend, role, role.name().toLowerCase(Locale.ROOT)));
        if (explanation.steps().get(0).roles().contains(Role.ABSENT)) {
            explain(legend, Role.ABSENT, "yet to join");
        }
        return legend.sign((on, x, y) -> on.fill(Marker.CIRCLE.at(x, y, 6), looks().halo()), 12, "in play");
    }

    private void explain(Legend legend, Role role, String text) {
        legend.sign((on, x, y) -> lookOf(role, "").draw(on, x, y, 4.4), 10, text);
    }

    void drawPlot(Plane plane) {
        ExplanationStep step = explanation.step(index);
        Space space = Space.of(plane, 0, 1);
        SketchPainter sketches = new SketchPainter(pen, explanation.pool(), step, colour());
        PointPainter points = new PointPainter(pen, plane, figures);
        pen.clipped(
                plane.area(),
                () -> step.all(Sketch.Grid.class)
                        .forEach(grid -> MeasurePicture.drawGrid(
                                pen,
                                plane,
                                new GridLayer(
                                        grid.grid(),
                                        explanation.pool().select(grid.members()),
                                        colour(),
                                        pen.theme()))));
        sketches.under(space);
        step.all(Sketch.InPlay.class)
                .forEach(group -> Arrays.stream(group.members()).forEach(point -> points.halo(point, looks().halo())));
        sketches.over(space);
        IntPredicate isSubject = point -> step.sketches().contains(new Sketch.Subject(point));
        IntPredicate ringed = point -> isSubject.test(point) || step.sketches().contains(new Sketch.Named(point));
        figures.points()
                .filter(ringed)
                .forEach(
                        point -> points.ring(point, LineStyle.solid(pen.theme().ink(), isSubject.test(point) ? 2 : 1)));
        if (chosen >= 0 && !ringed.test(chosen)) {
            points.ring(chosen, LineStyle.dashed(pen.theme().accent(), 1.4));
        }
        points.draw(point -> lookOf(roleOf(point), Placing.nameOf(point)), ringed.or(point -> point == chosen));
    }

    /** A rule that gives no reasons is explained by its survivors alone. */
    private Role roleOf(int point) {
        OptionalInt member = explanation.find(point);
        return member.isPresent() ? explanation.step(index).roles().get(member.getAsInt()) : Role.DROPPED;
    }

    void drawWords(Rect area) {
        Explanation.Fate fate = explanation.fates().get(chosen);
        new ExplanationText(pen, explanation, index, colour())
                .drawUpright(
                        area, fate != null && fate.step() == index ? new ExplanationText.Answer(chosen, "") : null);
    }
}
