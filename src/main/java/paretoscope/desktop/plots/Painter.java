package paretoscope.desktop.plots;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import paretoscope.preset.ViewId;
import paretoscope.timeline.Exploration;
import paretoscope.view.Views;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Theme;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.java2d.Images;
import paretoscope.view.java2d.Java2dPen;
import paretoscope.view.model.Design;
import paretoscope.view.model.Moment;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Quantities;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;
import paretoscope.view.sandbox.AskedPicture;
import paretoscope.view.sandbox.SandboxView;

/** Draws the visible views into images. It belongs to the painting thread. */
public final class Painter {
    /** So many may be ordered before the first of them is copied. */
    static final int PICTURES_UNDER_WAY = 2;

    /**
     * One view to draw.
     *
     * @param scale pixels to a unit of the drawing
     */
    public record Panel(ViewId view, int width, int height, double scale) {}

    /**
     * A whole picture to draw.
     *
     * @param revision changes with whatever else the views read, such as new measures or more seeds
     * @param seconds since the last one, for easing the axes
     */
    public record Order(
            Exploration exploration,
            int generation,
            List<Integer> seen,
            ViewSelection selection,
            Theme theme,
            List<Panel> panels,
            int revision,
            double seconds) {}

    /** The image is drawn into again with the order after the next, so it must be copied before that. */
    public record Picture(Panel panel, BufferedImage image, Picks picks) {}

    /**
     * The pictures of an order.
     *
     * @param moment other threads may use only its live values
     * @param nanos how long they took
     */
    public record Result(
            Order order,
            Moment moment,
            List<Picture> pictures,
            String caption,
            String progress,
            @Nullable Explanation explanation,
            List<Design> designs,
            @Nullable Quantities quantities,
            boolean storedOnly,
            boolean settled,
            long nanos) {
        Result withCaption(String other) {
            return new Result(
                    order,
                    moment,
                    pictures,
                    other,
                    progress,
                    explanation,
                    designs,
                    quantities,
                    storedOnly,
                    settled,
                    nanos);
        }

        public boolean showsOnly(ViewId view) {
            return pictures.size() == 1 && pictures.get(0).panel().view() == view;
        }
    }

    private final Map<ViewId, ViewPainter> painters = new HashMap<>();
    private @Nullable Moment moment;
    private List<Integer> seen = List.of();

    /** Draws an empty plot that nobody sees, so that the first picture finds the fonts and the libraries loaded. */
    public static void loadKit() {
        Scale scale = Scale.linear(Range.UNIT, "");
        Plane plane = Plane.within(new Rect(0, 0, 100, 100), scale, scale);
        Images.of(100, 100, graphics -> plane.draw(new Java2dPen(graphics, Theme.LIGHT), true, List.of()));
    }

    Result paint(Order order) {
        long start = System.nanoTime();
        Moment shown = momentFor(order);
        List<ViewId> views = order.panels().stream().map(Panel::view).toList();
        painters.keySet().retainAll(views);
        // What one view is waiting for, such as the archive, may show in another.
        boolean wasSettled = isSettled();
        List<Picture> pictures = order.panels().stream()
                .map(panel -> painters.computeIfAbsent(panel.view(), view -> new ViewPainter())
                        .paint(panel, shown, order, wasSettled))
                .toList();
        int focus = order.selection().focus();
        Explanation explanation = Views.explanationIn(
                        views, shown, focus, order.selection().viewpoint())
                .map(order.selection().cue()::veiled)
                .orElse(null);
        return new Result(
                order,
                shown,
                pictures,
                views.equals(List.of(ViewId.SANDBOX)) ? sandboxInWords(order, explanation) : shown.caption(focus),
                shown.progress(),
                explanation,
                shown.designs(order.selection().viewpoint().shortlist()),
                order.selection().viewpoint().shortlist().isOn() ? shown.quantities() : null,
                order.exploration().replayWarning().isPresent(),
                isSettled(),
                System.nanoTime() - start);
    }

    private boolean isSettled() {
        return painters.values().stream().allMatch(ViewPainter::isSettled);
    }

    private static String sandboxInWords(Order order, @Nullable Explanation steps) {
        Viewpoint viewpoint = order.selection().viewpoint();
        if (steps == null && order.selection().cue().veil() != null) {
            return AskedPicture.describe(
                    viewpoint.sandboxOr(order.exploration().setup().preset().layout()));
        }
        return steps != null
                ? steps.step(steps.clamp(order.selection().step())).sentence()
                : SandboxView.describe(
                        viewpoint.sandboxOr(order.exploration().setup().preset().layout()), viewpoint);
    }

    private Moment momentFor(Order order) {
        if (moment != null
                && !moment.exploration()
                        .setup()
                        .preset()
                        .problem()
                        .equals(order.exploration().setup().preset().problem())) {
            painters.clear();
        }
        if (moment == null
                || !moment.exploration().equals(order.exploration())
                || moment.generation() != order.generation()
                || !seen.equals(order.seen())) {
            seen = order.seen();
            moment = new Moment(order.exploration(), order.generation(), seen);
        }
        return moment;
    }
}
