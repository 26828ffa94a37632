package paretoscope.view.walkthrough;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Box;
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
import paretoscope.preset.Trim;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.explanation.ExplanationStep;
import paretoscope.view.explanation.Sketch;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Track;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.plot.Drawing;
import paretoscope.view.plot.FlatPlot;
import paretoscope.view.plot.FrontView;
import paretoscope.view.plot.Multiples;
import paretoscope.view.plot.ObjectiveAxes;
import paretoscope.view.plot.Space;
import paretoscope.view.plot.Subplot;
import paretoscope.view.plot.VariablesView;
import paretoscope.view.plot.View;

/** One step of a generation: the pool in both spaces, the pseudocode, the sentence and its figures. */
public final class ExplanationView implements View {
    private static final double TEXT_HEIGHT = 188;
    /** A decision whose points lie closer together than this on the page also gets a close-up. */
    private static final double CRAMPED = 26;

    @Override
    public void draw(Drawing drawing, Rect area) {
        Track track = Moment.leader(
                        drawing.moment().tracks(), drawing.selection().focus())
                .orElseThrow();
        Explanation explanation = drawing.selection().cue().veiled(track.explanation());
        int index = explanation.clamp(drawing.selection().step());
        PoolPainter pool = new PoolPainter(drawing, track, explanation, explanation.step(index));
        String title = drawing.pen().fitted(track.label(), 200, TextStyle.TITLE) + ", generation "
                + Numbers.grouped(drawing.moment().generation());
        Rect room = drawing.header(area, title, pool.legend());
        boolean apart = drawing.hides(Trim.Part.COMMENTARY)
                || drawing.selection().viewpoint().hasWordsApart();
        double textHeight = apart ? 0 : Math.min(TEXT_HEIGHT, room.height() * 0.5);
        Rect plots = room.inset(0, 0, textHeight + 4, 0);
        Subplot objectives = new Subplot(
                ViewId.FRONT.id(),
                ViewId.FRONT.title(),
                place -> drawObjectives(drawing, pool, heading(drawing, place, ViewId.FRONT.title()), explanation));
        Subplot variables = new Subplot(
                ViewId.VARIABLES.id(),
                ViewId.VARIABLES.title(),
                place -> drawVariables(drawing, pool, explanation.step(index), place));
        if (!Subplot.drawAlone(drawing, List.of(objectives, variables), plots)) {
            boolean upright = plots.width() < (apart ? 1.3 : 1.15) * plots.height();
            Rect first = upright ? plots.top(plots.height() * 0.54) : plots.left(plots.width() * 0.56);
            objectives.painter().accept(first);
            variables.painter().accept(upright ? plots.below(first.height() + 4) : plots.beyond(first.width() + 10));
        }

        if (!apart) {
            new ExplanationText(drawing.pen(), explanation, index, track.colour(drawing.theme()))
                    .draw(
                            room.below(room.height() - textHeight),
                            drawing.isVeiled()
                                    ? null
                                    : answer(drawing.selection().selected(), track));
        }
    }

    /** To "why?", if a member of the pool is chosen. */
    public static ExplanationText.@Nullable Answer answer(@Nullable Mark selected, Track track) {
        Explanation explanation = track.explanation();
        OptionalInt asked = track.inPool(selected);
        if (asked.isEmpty() || explanation.fates().isEmpty()) {
            return null;
        }
        Solution solution = explanation.pool().get(asked.getAsInt());
        if (solution.firstParent() == Solution.NO_PARENT) {
            return new ExplanationText.Answer(
                    asked.getAsInt(), "It belongs to the initial population and has no parents.");
        }
        List<String> parents = track.parentsOf(solution).stream()
                .map(track::nameInPool)
                .distinct()
                .toList();
        return new ExplanationText.Answer(
                asked.getAsInt(),
                "It was born in generation "
                        + Numbers.grouped(track.mark(solution).born())
                        + (parents.isEmpty() ? "" : ", to " + String.join(" and ", parents))
                        + (solution.firstParent() == solution.secondParent() && !parents.isEmpty()
                                ? " paired with itself"
                                : "")
                        + explanation
                                .births()
                                .apply(solution.id())
                                .map(how -> ": " + how)
                                .orElse("") + ".");
    }

    private static Rect heading(Drawing drawing, Rect area, String text) {
        if (drawing.hides(Trim.Part.TITLES)) {
            return area;
        }
        drawing.pen()
                .text(
                        drawing.pen().fitted(text, area.width(), TextStyle.HEADING),
                        area.centreX() + 20,
                        area.y() + 7,
                        Pen.CENTRE,
                        TextStyle.HEADING,
                        drawing.theme().ink());
        return area.below(15);
    }

    private static void drawObjectives(Drawing drawing, PoolPainter pool, Rect area, Explanation explanation) {
        int objectives = drawing.setup().problem().objectiveCount();
        List<Scale> scales = ObjectiveAxes.of(drawing, List.of(explanation.pool()), objectives > 3);
        FrontView.Plot plot = FrontView.plotFor(drawing, scales, objectives > 3);
        Space space = plot.draw(new Multiples.Cell(area, List.of(), true), pool.layer());
        pool.paintObjectives(space);
        if (plot instanceof FlatPlot flat) {
            drawCloseUp(drawing, pool, flat, space);
        }
    }

    /** Magnifies the points that the step compares, in the corner that a front leaves empty, unless they lie there. */
    private static void drawCloseUp(Drawing drawing, PoolPainter pool, FlatPlot plot, Space whole) {
        List<double[]> points = pool.comparedPoints();
        if (points.size() < 2) {
            return;
        }
        Box box = Box.around(points.toArray(double[][]::new));
        double[][] low = whole.of(box.low());
        double[][] high = whole.of(box.high());
        double size = Math.max(Math.abs(high[0][0] - low[0][0]), Math.abs(low[1][0] - high[1][0]));
        if (size >= CRAMPED || size < 1e-6) {
            return;
        }
        double side = Math.min(whole.area().width(), whole.area().height()) * 0.46;
        double magnification = side * 0.42 / size;
        Rect area = new Rect(whole.area().right() - side - 4, whole.area().y() + 4, side, side);
        if (area.inset(-8).contains(low[0][0], low[1][0])) {
            area = new Rect(whole.area().x() + 4, whole.area().bottom() - side - 4, side, side);
        }
        Viewpoint.Zoom shown = plot.shown();
        Plane plane = new Plane(
                area,
                around(
                        drawing,
                        box,
                        0,
                        shown.horizontal().span() * side / whole.area().width() / magnification),
                around(
                        drawing,
                        box,
                        1,
                        shown.vertical().span() * side / whole.area().height() / magnification));
        Pen pen = drawing.pen();
        pen.fill(area, pen.theme().paper());
        plot.drawBackdrop(plane, pool.layer());
        String times = "× " + Numbers.rounded(magnification, 2);
        double tagWidth = pen.width(times, TextStyle.TICK) + 8;
        Rect tag = new Rect(area.right() - tagWidth, area.y(), tagWidth, 18);
        pen.clipped(plane.area(), () -> pool.paintCloseUp(Space.of(plane, 0, 1), tag));
        pen.stroke(area, LineStyle.solid(pen.theme().muted(), 1));
        pen.tag(
                times,
                area.right() - 5,
                area.y() + 10,
                Pen.RIGHT,
                TextStyle.TICK,
                pen.theme().muted());
    }

    private static Scale around(Drawing drawing, Box box, int objective, double span) {
        double centre = box.low()[objective] + box.range(objective) / 2;
        return Scale.linear(new Range(centre - span / 2, centre + span / 2), "")
                .mirroredIf(drawing.terms().sign(objective) < 0);
    }

    private static void drawVariables(Drawing drawing, PoolPainter pool, ExplanationStep step, Rect area) {
        int variables = drawing.setup().problem().variableCount();
        List<Sketch.Genes> genes = step.all(Sketch.Genes.class);
        if (variables != 2 && !genes.isEmpty()) {
            new GenesPainter(drawing, step)
                    .drawColumns(heading(drawing, area, "Each variable, between its bounds"), genes.get(0));
            return;
        }
        List<Integer> shown = drawing.selection().viewpoint().variablesAmong(variables);
        Rect room = heading(
                drawing, area, variables <= 2 ? "Variable space" : "Variable space, projected on 2 of " + variables);
        pool.paintVariables(VariablesView.drawSpace(drawing, new Multiples.Cell(room, List.of(), true), shown), shown);
    }
}
