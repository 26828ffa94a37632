package paretoscope.film.frame;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import paretoscope.preset.ViewId;
import paretoscope.view.Views;
import paretoscope.view.demo.PlacedView;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.RoundedRect;
import paretoscope.view.draw.Shape;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Picks;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.variables.ProjectionView;

/** Paints one frame after another on the same surface. A part is painted again only when something in it has changed. */
final class FramePainter {
    private static final Set<ViewId> SHOWING_POINTS =
            Set.of(ViewId.FRONT, ViewId.PARALLEL, ViewId.MATRIX, ViewId.VARIABLES, ProjectionView.ID);
    private static final double CORNER = 5;

    /** What a view was last drawn from. */
    private record Inputs(Moment moment, double blend, ViewSelection selection) {
        boolean lookLike(Inputs other, Picks drawn) {
            return moment.equals(other.moment) && blend == other.blend && drawn.holdFor(selection, other.selection);
        }
    }

    private final Page page;
    private final Map<ViewId, AxisEasing> easings = new HashMap<>();
    private final Map<ViewId, Inputs> inputs = new HashMap<>();
    private final Map<ViewId, PlacedView> placed = new LinkedHashMap<>();
    private @Nullable Composition last;

    FramePainter(Page page) {
        this.page = page;
    }

    /** For when something else has been drawn on the surface, or time has jumped. */
    void startOver() {
        last = null;
        easings.clear();
    }

    /** The axes stay as they are. */
    void wipe() {
        last = null;
    }

    boolean isSettled() {
        return easings.values().stream().allMatch(AxisEasing::isSettled);
    }

    /** Where the views of the last frame are. */
    Map<ViewId, PlacedView> placed() {
        return placed;
    }

    /** The axes ease by the seconds since the last frame. */
    void paint(Pen pen, Composition frame, double seconds) {
        Composition before = last;
        last = frame;
        boolean afresh = before == null
                || !isAtRest(before)
                || !isAtRest(frame)
                || !panelsOf(before).equals(panelsOf(frame));
        if (afresh) {
            pen.fillRoughly(page.pixels(page.whole()), pen.theme().backdrop());
            inputs.clear();
            placed.clear();
            easings.keySet().retainAll(panelsOf(frame).stream().map(Panel::view).toList());
        }
        if (afresh || before == null || !frame.heading().equals(before.heading())) {
            band(
                    pen,
                    page.heading(),
                    afresh,
                    frame.heading().opacity(),
                    () -> frame.heading().part().draw(pen, page.heading()));
        }
        if (afresh || before == null || !frame.caption().equals(before.caption())) {
            Rect foot = page.foot(frame.caption().part().height());
            band(
                    pen,
                    foot,
                    afresh,
                    frame.caption().opacity(),
                    () -> frame.caption().part().draw(pen, foot));
        }
        frame.views().stream().filter(view -> view.opacity() > 0).forEach(view -> paint(pen, view, seconds));
    }

    private static boolean isAtRest(Composition frame) {
        return frame.views().stream()
                        .allMatch(view -> view.opacity() == 1 && view.part().dimming() == 0)
                && frame.heading().opacity() == 1
                && frame.caption().opacity() == 1;
    }

    private static List<Panel> panelsOf(Composition frame) {
        return frame.views().stream().map(view -> view.part().panel()).toList();
    }

    private void band(Pen pen, Rect area, boolean isClear, double opacity, Runnable drawing) {
        if (!isClear) {
            pen.fillRoughly(page.pixels(area), pen.theme().backdrop());
        }
        pen.transformed(0, 0, page.scale(), 0, drawing);
        veil(pen, page.pixels(area), pen.theme().backdrop(), 1 - opacity);
    }

    private static void veil(Pen pen, Shape area, Colour colour, double share) {
        if (share > 0) {
            pen.fillRoughly(area, Theme.translucent(colour, share));
        }
    }

    private void paint(Pen pen, Composition.Faded<Composition.Shown> view, double seconds) {
        Panel panel = view.part().panel();
        Tableau tableau = view.part().tableau();
        Inputs now = inputsOf(panel.view(), tableau);
        Inputs before = inputs.put(panel.view(), now);
        AxisEasing easing = easings.computeIfAbsent(panel.view(), id -> new AxisEasing());
        PlacedView drawn = placed.get(panel.view());
        if (before != null && drawn != null && before.lookLike(now, drawn.picks()) && easing.isSettled()) {
            return;
        }
        easing.advance(seconds);
        Rect place = page.pixels(panel.area());
        double scale = page.scale() * panel.scale();
        if (before != null) {
            // Smoothed corners would grow harder with each coat.
            double edge = Math.ceil(CORNER * scale);
            List.of(place.top(edge), place.below(place.height() - edge))
                    .forEach(end -> pen.fillRoughly(end, pen.theme().backdrop()));
        }
        Rect cell = new Rect(0, 0, place.width() / scale, place.height() / scale);
        pen.transformed(place.x(), place.y(), scale, 0, () -> {
            pen.fillCard(cell, CORNER, pen.theme().paper());
            Picks picks = Views.draw(panel.view(), pen, cell, tableau.moment(), tableau.selection(), easing);
            placed.put(panel.view(), new PlacedView(panel.area(), panel.scale(), picks));
            veil(
                    pen,
                    new RoundedRect(cell, CORNER),
                    pen.theme().paper(),
                    view.part().dimming());
        });
        veil(pen, place, pen.theme().backdrop(), 1 - view.opacity());
    }

    /** A view's axes start afresh where they would otherwise glide from another problem's, or across a jump in the story. */
    void forgetAxes() {
        easings.clear();
    }

    /** A plot over time does not heed the fading of points. */
    private static Inputs inputsOf(ViewId view, Tableau tableau) {
        boolean points = SHOWING_POINTS.contains(view) || Views.standsAlone(view);
        return new Inputs(tableau.moment(), points ? tableau.shot().blend() : 1, tableau.selection());
    }
}
