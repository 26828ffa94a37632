package paretoscope.view.sandbox;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import paretoscope.algorithm.survival.Survival;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Terms;
import paretoscope.preset.Sandbox;
import paretoscope.preset.Trim;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Polyline;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.explanation.HandPlaced;
import paretoscope.view.explanation.Veil;
import paretoscope.view.layer.DominanceLayer;
import paretoscope.view.layer.ReferencePoint;
import paretoscope.view.model.Cue;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.plot.Drawing;
import paretoscope.view.plot.Space;
import paretoscope.view.plot.View;

/** The sandbox's points, beside their figures or beside a survival rule's steps. It looks at no run. */
public final class SandboxView implements View {
    /** A little room around the square, for the points on its edge. */
    private static final Range RANGE = new Range(-0.3, Sandbox.SIDE + 0.5);

    private static final double WIDEST_WORDS = 470;

    /** The steps of its rule, if it has one. Where the rule cannot choose, the only step says why. */
    public static Optional<Explanation> explanationOf(Sandbox sandbox, Catalogue catalogue) {
        return catalogue.all(Survival.class).stream()
                .filter(rule -> rule.id().equals(sandbox.rule()))
                .findFirst()
                .map(rule -> {
                    try {
                        return HandPlaced.explain(catalogue, rule, sandbox.rows(), sandbox.kept());
                    } catch (BadInputException refusal) {
                        return Explanation.none(
                                new Figures(sandbox).pool(), "Nothing is chosen: " + refusal.getMessage() + ".");
                    }
                });
    }

    /** All that the picture says, for those who cannot see it. */
    public static String describe(Sandbox sandbox, Viewpoint viewpoint) {
        return new Wording(new Figures(sandbox))
                .all(Placing.of(sandbox, viewpoint).chosen());
    }

    @Override
    public void draw(Drawing drawing, Rect area) {
        Sandbox sandbox = drawing.selection()
                .viewpoint()
                .sandboxOr(drawing.setup().preset().layout());
        Catalogue catalogue = drawing.setup().preset().catalogue();
        int chosen = Placing.of(sandbox, drawing.selection().viewpoint()).chosen();
        Figures figures = new Figures(sandbox);
        Cue cue = drawing.selection().cue();
        Optional<RulePicture> rule = explanationOf(sandbox, catalogue)
                .map(cue::veiled)
                .map(steps -> new RulePicture(
                        drawing.pen(),
                        figures,
                        steps,
                        steps.clamp(drawing.selection().step()),
                        chosen));
        boolean titledByValue = drawing.isAlone(ViewId.SANDBOX.id())
                && rule.isEmpty()
                && Set.of(Sandbox.Measure.HYPERVOLUME, Sandbox.Measure.IGD).contains(sandbox.shown());
        String title =
                titledByValue ? sandbox.shown().title() + " " + new Wording(figures).ofAll(sandbox.shown()) : "Sandbox";
        Veil veil = rule.isEmpty() ? cue.veil() : null;
        Rect room = drawing.header(
                area,
                title,
                rule.map(RulePicture::legend)
                        .orElseGet(() -> veil == null ? legendOf(sandbox, drawing.theme()) : new Legend()));

        drawing.picks().offerAlone(ViewId.SANDBOX.id(), "The points");
        boolean alone = hasNoWords(drawing) || veil != null;
        boolean upright = !alone && room.height() > 1.2 * room.width();
        double side = upright
                ? Math.min(0.55 * room.height(), room.width())
                : Math.min(room.height() + 23, (alone ? 1 : 0.56) * room.width());
        double width = alone ? side : Math.min(room.width(), side + 12 + WIDEST_WORDS);
        Rect both = new Rect(room.centreX() - width / 2, room.y(), width, room.height());
        Plane plane = Plane.within(
                        upright ? both.top(side) : both.left(side),
                        Scale.linear(RANGE, "f₁, lower is better"),
                        Scale.linear(RANGE, "f₂, lower is better"))
                .noLongerThan(1);
        plane.draw(drawing.pen(), rule.isEmpty() && sandbox.shown() != Sandbox.Measure.BOXES, List.of());
        drawing.register(ViewId.SANDBOX.id(), Picks.Kind.PAN, plane);
        for (double[] point : sandbox.rows()) {
            drawing.picks()
                    .addTrace(Polyline.through(new double[] {plane.x(point[0])}, new double[] {plane.y(point[1])}));
        }
        Rect words = upright ? both.below(side + 12) : both.beyond(side + 12);
        if (rule.isPresent()) {
            rule.get().drawPlot(plane);
            if (!alone) {
                rule.get().drawWords(words);
            }
        } else if (veil != null) {
            AskedPicture.draw(drawing.pen(), plane, sandbox, veil, chosen);
        } else {
            drawMeasure(drawing, figures, chosen, plane, words);
        }
    }

    private static boolean hasNoWords(Drawing drawing) {
        return drawing.isAlone(ViewId.SANDBOX.id())
                || drawing.selection().viewpoint().hasWordsApart();
    }

    private static Legend legendOf(Sandbox sandbox, Theme theme) {
        boolean boxes = sandbox.shown() == Sandbox.Measure.BOXES;
        Legend legend = new Legend();
        if (sandbox.shown() == Sandbox.Measure.RANKS) {
            return legend.note("each front has a colour, and a staircase that bounds what it dominates");
        }
        legend.marker(Marker.CIRCLE, theme.run(0), "nondominated").hollow(Marker.CIRCLE, theme.run(0), "dominated");
        if (sandbox.shown() == Sandbox.Measure.DOMINANCE) {
            legend.patch(theme.tint(DominanceLayer.betterColour(theme), 0.3), "better than the ringed point")
                    .patch(theme.tint(DominanceLayer.worseColour(theme), 0.3), "worse");
        }
        return boxes
                ? legend.sign(
                        (pen, x, y) -> pen.fill(Marker.CIRCLE.at(x, y, 6), theme.tint(theme.run(0), 0.4)),
                        12,
                        "wins its box")
                : legend;
    }

    private static void drawMeasure(Drawing drawing, Figures figures, int chosen, Plane plane, Rect area) {
        Pen pen = drawing.pen();
        Sandbox sandbox = figures.sandbox();
        Sandbox.Measure measure = sandbox.shown();
        Readout readout = Readout.of(figures, chosen);
        int subject = readout.subject();
        Wording words = new Wording(figures);
        MeasurePicture picture = new MeasurePicture(pen, Space.of(plane, 0, 1), figures, subject);
        pen.clipped(plane.area(), picture::draw);

        PointPainter points = new PointPainter(pen, plane, figures);
        if (measure == Sandbox.Measure.BOXES) {
            Arrays.stream(figures.boxWinners())
                    .forEach(point ->
                            points.halo(point, pen.theme().tint(pen.theme().run(0), 0.4)));
        }
        // With no words beside it, a ring that the measure does not need would mean nothing.
        boolean ringed = chosen >= 0
                || !drawing.isAlone(ViewId.SANDBOX.id())
                || !Set.of(Sandbox.Measure.RANKS, Sandbox.Measure.HYPERVOLUME, Sandbox.Measure.IGD)
                        .contains(measure);
        if (ringed) {
            points.ring(
                    subject,
                    chosen >= 0
                            ? LineStyle.solid(pen.theme().ink(), 2)
                            : LineStyle.dashed(pen.theme().ink(), 1.2));
        }
        boolean valued = Set.of(Sandbox.Measure.CROWDING, Sandbox.Measure.CONTRIBUTIONS, Sandbox.Measure.ENERGY)
                .contains(measure);
        points.draw(
                point -> new PointPainter.Look(
                        picture.colourOfRank(
                                measure == Sandbox.Measure.RANKS && !drawing.hides(Trim.Part.COLOURING)
                                        ? figures.rank(point)
                                        : 0),
                        figures.rank(point) == 0,
                        1,
                        Placing.nameOf(point) + (valued ? ": " + words.ofPoint(measure, point) : "")),
                point -> ringed && point == subject);
        if (Placing.showsReference(sandbox)) {
            // Its handle is not wanted, since the sandbox has gestures of its own.
            new ReferencePoint(sandbox.reference().values(), false, Terms.PLAIN)
                    .draw(pen, Space.of(plane, 0, 1), new Picks());
            if (chosen == Placing.REFERENCE) {
                pen.stroke(
                        Marker.CIRCLE.at(
                                plane.x(sandbox.reference().first()),
                                plane.y(sandbox.reference().second()),
                                9),
                        LineStyle.solid(pen.theme().ink(), 2));
            }
        }

        if (hasNoWords(drawing)) {
            return;
        }
        Rect rest = new FigureTable(pen, drawing.picks(), readout, measure)
                .draw(area)
                .inset(10, 7, 0, 7);
        String meaning = readout.meaning();
        pen.paragraph(
                meaning,
                rest,
                Pen.LEFT,
                pen.fitting(meaning, rest, List.of(TextStyle.BODY, TextStyle.AXIS, TextStyle.LABEL)),
                pen.theme().ink());
    }
}
