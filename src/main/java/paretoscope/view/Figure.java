package paretoscope.view;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.preset.ViewId;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.AxisEasing;
import paretoscope.view.model.Moment;
import paretoscope.view.model.ViewSelection;
import paretoscope.view.model.Viewpoint;

/**
 * A still page of views with a heading and a caption, whose type grows with the page.
 *
 * @param narration a lesson's caption, set in larger type; empty to say what is happening in the runs
 */
public record Figure(Moment moment, ViewSelection selection, List<ViewId> views, Theme theme, String narration) {
    private static final double GAP = 6;
    private static final double HEADING_HEIGHT = 34;
    private static final double CAPTION_HEIGHT = 26;
    private static final double NARRATION_HEIGHT = 62;
    /** The width of a 16:9 page in units of type. */
    private static final double PAGE_WIDTH = 1200;

    public Figure(Moment moment, ViewSelection selection, List<ViewId> views, Theme theme) {
        this(moment, selection, views, theme, "");
    }

    public Figure seenFrom(Viewpoint viewpoint) {
        return new Figure(moment, selection.with(viewpoint, selection.cue()), views, theme, narration);
    }

    /** Type and lines scale with the page, so a figure looks the same at every size. */
    public static double scaleFor(int width, int height) {
        return Math.min(width / (PAGE_WIDTH * 0.8), Math.sqrt(width * (double) height * 16 / 9) / PAGE_WIDTH);
    }

    public static String titleOf(Setup setup) {
        return setup.preset().title().isBlank()
                ? (setup.hasRuns() ? String.join(", ", setup.labels()) + " on " : "")
                        + setup.problem().name()
                : setup.preset().title().replaceAll("\\s+", " ");
    }

    public String caption() {
        return !isNarrated() && showsRuns() ? moment.caption(selection.focus()) : narration;
    }

    public boolean showsRuns() {
        return !views.equals(List.of(ViewId.SANDBOX));
    }

    /** The size is in pixels. The pen should have the figure's theme. */
    public void draw(Pen pen, int width, int height) {
        draw(pen, width, height, AxisEasing::new);
    }

    /** With the axes that each view's easing holds. */
    public void draw(Pen pen, int width, int height, Supplier<AxisEasing> easings) {
        drawSurround(pen, width, height);
        panels().forEach(view -> drawView(pen, width, height, view, easings.get()));
    }

    private boolean isNarrated() {
        return !narration.isBlank();
    }

    /** The views, and under them any ensemble's strip. */
    private List<ViewId> panels() {
        return stripHeight() == 0
                ? views
                : Stream.concat(views.stream(), Stream.of(ViewId.SEEDS)).toList();
    }

    /** Whether the views show many seeds. */
    public boolean hasEnsemble() {
        return Views.showEnsemble(views, moment.setup(), evidence());
    }

    private Evidence evidence() {
        return selection.viewpoint().evidenceOr(moment.setup().preset().layout());
    }

    private double stripHeight() {
        return Views.stripHeight(
                views, moment.setup(), evidence(), selection.viewpoint().trim());
    }

    private static Rect inner(int width, int height) {
        double scale = scaleFor(width, height);
        return new Rect(0, 0, width / scale, height / scale).inset(2, GAP + 2, 2, GAP + 2);
    }

    private double footHeight() {
        return isNarrated() ? NARRATION_HEIGHT : CAPTION_HEIGHT;
    }

    /** Everything but the views. */
    private void drawSurround(Pen pen, int width, int height) {
        pen.fillRoughly(new Rect(0, 0, width, height), theme.backdrop());
        Rect inner = inner(width, height);
        pen.transformed(0, 0, scaleFor(width, height), 0, () -> {
            drawHeading(pen, inner.top(HEADING_HEIGHT).inset(0, 4, 0, 4));
            drawCaption(pen, inner.below(inner.height() - footHeight()).inset(0, 4, 0, 4));
        });
    }

    /** Where a view goes, in whole pixels. */
    private Rect placeOf(ViewId view, int width, int height) {
        double scale = scaleFor(width, height);
        Rect room = inner(width, height).inset(HEADING_HEIGHT, 0, footHeight() + 2, 0);
        double strip = stripHeight();
        Rect cell = view == ViewId.SEEDS
                ? room.below(room.height() - strip)
                : new Tiling(
                                views.size(),
                                room.inset(0, 0, strip == 0 ? 0 : strip + GAP, 0),
                                GAP,
                                selection.viewpoint())
                        .cells()
                        .get(views.indexOf(view));
        return new Rect(
                (int) Math.round(cell.x() * scale),
                (int) Math.round(cell.y() * scale),
                (int) (cell.width() * scale),
                (int) (cell.height() * scale));
    }

    /** One view on its paper. With few views their type is larger. */
    public void drawView(Pen pen, int width, int height, ViewId view, AxisEasing easing) {
        double boost = view == ViewId.SEEDS || views.contains(ViewId.EXPLANATION)
                ? 1
                : views.size() == 1 ? 1.35 : views.size() == 2 ? 1.15 : views.size() > 4 ? 0.8 : 1;
        double scale = scaleFor(width, height) * boost;
        Rect place = placeOf(view, width, height);
        Rect cell = new Rect(0, 0, place.width() / scale, place.height() / scale);
        pen.transformed(place.x(), place.y(), scale, 0, () -> {
            pen.fillCard(cell, 5, theme.paper());
            Views.draw(view, pen, cell, moment, selection, easing);
        });
    }

    private void drawCaption(Pen pen, Rect area) {
        String text = caption();
        List<TextStyle> sizes = isNarrated()
                ? List.of(TextStyle.NARRATION, TextStyle.BODY, TextStyle.LABEL)
                : List.of(TextStyle.BODY, TextStyle.LABEL);
        TextStyle type = pen.fitting(text, area, sizes);
        double spare = Math.max(0, area.height() - pen.height(text, area.width(), type));
        // Centred lines of like length read better than a full one and a stray word.
        double margin = 0;
        while (isNarrated()
                && margin < area.width() / 4
                && pen.height(text, area.width() - 2 * margin - 40, type) <= area.height() - spare + 1) {
            margin += 20;
        }
        pen.paragraph(
                text,
                area.inset(spare / 2, margin, 0, margin),
                isNarrated() ? Pen.CENTRE : Pen.LEFT,
                type,
                theme.ink());
    }

    private void drawHeading(Pen pen, Rect area) {
        Setup setup = moment.setup();
        if (!showsRuns()) {
            pen.text(
                    pen.fittedTitle(setup.preset().title().replaceAll("\\s+", " "), area.width(), TextStyle.HEADLINE),
                    area.x(),
                    area.centreY(),
                    Pen.LEFT,
                    TextStyle.HEADLINE,
                    theme.ink());
            return;
        }
        double facts =
                Math.max(pen.width(setup.describe(), TextStyle.LABEL), pen.width(moment.progress(), TextStyle.LABEL));
        pen.text(
                pen.fittedTitle(titleOf(setup), area.width() - facts - 20, TextStyle.HEADLINE),
                area.x(),
                area.centreY(),
                Pen.LEFT,
                TextStyle.HEADLINE,
                theme.ink());
        pen.text(setup.describe(), area.right(), area.centreY() - 7, Pen.RIGHT, TextStyle.LABEL, theme.muted());
        pen.text(moment.progress(), area.right(), area.centreY() + 7, Pen.RIGHT, TextStyle.LABEL, theme.muted());
    }
}
