package paretoscope.view.mechanism.grids;

import java.util.OptionalInt;
import paretoscope.core.Numbers;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Drawing;

/** Every member as a picture, with its count of boxes on a gauge that has N in the middle. */
record Gallery(Drawing drawing, Track track, ScoredGrids scored) {
    private static final double HEADING = 18;
    private static final double GAP = 8;
    private static final double LARGEST = 150;
    private static final double SMALLEST = 20;
    /** From this side on, a picture has its divisions written under it, and a word for its role. */
    private static final double NAMED = 46;

    private static double captionHeight(double side) {
        return side >= NAMED ? 34 : 20;
    }

    private static double gapFor(double side) {
        return side >= NAMED ? GAP : GAP / 2;
    }

    private static int columnsIn(Rect room, double side) {
        return (int) Math.max(1, (room.width() + gapFor(side)) / (side + gapFor(side)));
    }

    private static int rowsIn(Rect room, double side) {
        return (int) ((room.height() + gapFor(side)) / (side + captionHeight(side) + gapFor(side)));
    }

    private double sideIn(Rect room) {
        double side = Math.floor(Math.min(LARGEST, room.width()));
        while (side > SMALLEST && columnsIn(room, side) * rowsIn(room, side) < scored.size()) {
            side--;
        }
        return side;
    }

    /** Draws at the top of the area, and returns the height used. */
    double draw(Rect area) {
        Rect room = area.below(HEADING).inset(0, 2, 0, 2);
        double side = sideIn(room);
        int shown = Math.min(scored.size(), columnsIn(room, side) * rowsIn(room, side));
        if (shown == 0) {
            return 0;
        }
        GridPicture picture = GridPicture.of(drawing, track, scored, side);
        String which = !scored.isEvolving()
                ? "The grid"
                : shown < scored.size() ? shown + " of the " + scored.size() + " grids" : "Each grid";
        drawHeading(area, which + " " + picture.describe());
        int rows = (shown - 1) / columnsIn(room, side) + 1;
        int columns = (shown - 1) / rows + 1;
        double across = columns == 1 ? 0 : Math.min(side * 2.1, (room.width() - side) / (columns - 1));
        double left = room.x();
        if (across > 1.5 * side) {
            across = Math.min(across, room.width() / columns);
            left += (across - side) / 2;
        }
        double down = side + captionHeight(side) + gapFor(side);
        for (int place = 0; place < shown; place++) {
            // The best is never left out.
            int member = place == shown - 1 ? Math.max(place, scored.grids().best()) : place;
            int row = place / columns;
            Rect cell = new Rect(left + place % columns * across, room.y() + row * down, side, side);
            drawMember(picture, member, cell, Math.max(side + GAP, Math.min(across, side + 2 * GAP)) - 2);
        }
        return HEADING + rows * down - gapFor(side);
    }

    private void drawHeading(Rect area, String heading) {
        Pen pen = drawing.pen();
        GridSigns.heading(pen, area, heading);
        String key = "boxes filled; the tick is N";
        double x = area.right() - pen.width(key, TextStyle.LABEL);
        if (x - 44 > area.x() + pen.width(heading, TextStyle.HEADING)) {
            drawGauge(scored.grids().wanted(), new Rect(x - 30, area.y() + 4.5, 24, 4));
            pen.text(
                    key,
                    x,
                    area.y() + 6.5,
                    Pen.LEFT,
                    TextStyle.LABEL,
                    pen.theme().muted());
        }
    }

    private void drawMember(GridPicture picture, int member, Rect area, double captionWidth) {
        Pen pen = drawing.pen();
        Theme theme = pen.theme();
        int[] divisions = scored.grids().grids()[member];
        int count = scored.grids().occupied()[member];
        boolean named = area.width() >= NAMED;
        picture.draw(divisions, area);
        drawRole(member, area);
        drawGauge(count, new Rect(area.x(), area.bottom() + 4, area.width(), 4));
        Colour verdict = scored.isAboutN(count) ? GridSigns.goal(theme) : theme.ink();
        String words = Numbers.counted(count, "box");
        boolean roomy =
                pen.width(Numbers.counted(2L * scored.grids().wanted(), "box"), TextStyle.HEADING) <= area.width() + 6;
        pen.text(
                roomy ? words : String.valueOf(count),
                area.centreX(),
                area.bottom() + 16,
                Pen.CENTRE,
                named ? TextStyle.HEADING : TextStyle.TICK,
                verdict);
        if (named) {
            pen.text(
                    pen.fitted(GridSigns.compactly(divisions), captionWidth, TextStyle.TICK),
                    area.centreX(),
                    area.bottom() + 29,
                    Pen.CENTRE,
                    TextStyle.TICK,
                    theme.muted());
        }
        scored.offer(drawing, track, member, area.inset(0, 0, -captionHeight(area.width()), 0));
    }

    private void drawRole(int member, Rect area) {
        Pen pen = drawing.pen();
        boolean best = member == scored.grids().best() && scored.isEvolving();
        boolean chosen = ScoredGrids.chosen(drawing, track).equals(OptionalInt.of(member));
        if (best || chosen) {
            Colour colour = chosen ? pen.theme().accent() : pen.theme().ink();
            pen.stroke(area, LineStyle.solid(colour, 2));
            if (area.width() >= NAMED) {
                String word = chosen ? "chosen" : scored.grids().byBoxes() ? "in use" : "best";
                Rect tab = new Rect(area.x(), area.bottom() - 12, pen.width(word, TextStyle.TICK) + 5, 12);
                pen.fill(tab, colour);
                pen.text(
                        word,
                        tab.x() + 2,
                        tab.centreY() + 0.5,
                        Pen.LEFT,
                        TextStyle.TICK,
                        pen.theme().paper());
            }
        }
        if (scored.birth()
                .filter(birth -> birth.replaced() && birth.worst() == member)
                .isPresent()) {
            GridSigns.child(pen, area.x() + 1, area.y() + 1);
        }
    }

    /** From none to 2N, which is all the parents and children. */
    private void drawGauge(int count, Rect area) {
        Pen pen = drawing.pen();
        Theme theme = pen.theme();
        pen.fill(area, theme.grid());
        pen.fill(
                area.left(area.width() * count / (2.0 * scored.grids().wanted())),
                scored.isAboutN(count) ? GridSigns.goal(theme) : theme.axis());
        pen.fill(new Rect(area.centreX() - 0.6, area.y() - 1.5, 1.2, area.height() + 3), theme.ink());
    }
}
