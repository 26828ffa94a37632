package paretoscope.view.mechanism.grids;

import java.util.List;
import java.util.Optional;
import paretoscope.algorithm.gde.GridDecision;
import paretoscope.core.Numbers;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Drawing;

/** A generation's one birth among the grids, from left to right: the parents, their child, and the worst member. */
record Birth(Drawing drawing, Track track, ScoredGrids scored) {
    static final double LEAST_HEIGHT = 76;

    private static final double HEADING = 18;
    /** The heading, and a line under each picture. */
    private static final double TEXT_HEIGHT = HEADING + 18;

    /** Draws at the top of the area, and returns the height used, which is the same with a birth and without. */
    double draw(Rect area) {
        Pen pen = drawing.pen();
        Optional<GridDecision.Evolved> birth = scored.birth();
        GridSigns.heading(pen, area, birth.isPresent() ? "This generation's birth" : "No birth in this generation");
        Rect room = area.below(HEADING).left(520);
        double side =
                Math.min(area.height() - TEXT_HEIGHT, Math.max(LEAST_HEIGHT - TEXT_HEIGHT, room.width() / 4 - 50));
        if (birth.isPresent()) {
            drawRow(birth.get(), room.columns(4, 0), side);
        } else {
            pen.paragraph(
                    whyNone(), room, Pen.LEFT, TextStyle.LABEL, pen.theme().muted());
        }
        return side + TEXT_HEIGHT;
    }

    private String whyNone() {
        if (track.history().current().generation() == 0) {
            return "The first grids are random.";
        }
        return scored.complete()
                ? "Grids breed only when more than N = " + scored.grids().wanted()
                        + " points are nondominated. Now there are "
                        + scored.grids().nondominated() + "."
                : "It cannot be replayed, so the pictures show the survivors alone.";
    }

    private void drawRow(GridDecision.Evolved birth, List<Rect> cells, double side) {
        Pen pen = drawing.pen();
        Theme theme = pen.theme();
        GridPicture picture = GridPicture.of(drawing, track, scored, side);
        int[][] grids = {
            birth.grids()[birth.first()], birth.grids()[birth.second()], birth.child(), birth.grids()[birth.worst()]
        };
        int[] counts = {
            birth.occupied()[birth.first()],
            birth.occupied()[birth.second()],
            birth.childOccupied(),
            birth.occupied()[birth.worst()]
        };
        List<String> roles = List.of("parent", "parent", "child", "worst");
        List<String> links = List.of("+", "→", birth.replaced() ? "replaces" : "loses to");
        boolean roomy = pen.width("parent: " + 2 * scored.grids().wanted() + " boxes", TextStyle.TICK)
                < cells.get(0).width() - 2;
        double y = cells.get(0).y() + side / 2;
        for (int i = 0; i < 4; i++) {
            Rect cell = cells.get(i);
            Rect place = new Rect(cell.centreX() - side / 2, cell.y(), side, side);
            int[] grid = grids[i];
            boolean dropped = i == (birth.replaced() ? 3 : 2);
            pen.faded(dropped ? 0.45 : 1, () -> picture.draw(grid, place));
            if (i < 2) {
                pen.stroke(place, GridSigns.parentStyle(theme));
            } else if (i == 2) {
                GridSigns.child(pen, place.x() + 1, place.y() + 1);
            }
            if (dropped) {
                GridSigns.dropped(pen, place.centreX(), y, 8);
            }
            String words =
                    roles.get(i) + ": " + (roomy ? Numbers.counted(counts[i], "box") : String.valueOf(counts[i]));
            pen.text(words, cell.centreX(), place.bottom() + 9, Pen.CENTRE, TextStyle.TICK, theme.ink());
            String note =
                    GridSigns.note(roles.get(i), grid, counts[i], scored.grids().wanted());
            drawing.picks().addNote(cell, x -> note);
            if (i < 3) {
                TextStyle type = i < 2 ? TextStyle.BODY : TextStyle.TICK;
                pen.tag(links.get(i), cell.right(), y, Pen.CENTRE, type, theme.muted());
            }
        }
    }
}
