package paretoscope.view.mechanism.grids;

import java.util.Arrays;
import java.util.stream.Collectors;
import paretoscope.algorithm.gde.EpsilonGrids;
import paretoscope.core.Numbers;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;

/** The colours and signs that mean the same in every part of the view. */
final class GridSigns {
    private GridSigns() {}

    /** Of whatever has about N boxes. */
    static Colour goal(Theme theme) {
        return Colour.of(theme == Theme.DARK ? 0x56D364 : 0x1A8A3C);
    }

    static Colour goalWash(Theme theme) {
        return Theme.translucent(goal(theme), theme == Theme.DARK ? 0.28 : 0.22);
    }

    static void heading(Pen pen, Rect area, String text) {
        pen.text(
                pen.fitted(text, area.width(), TextStyle.HEADING),
                area.x(),
                area.y() + 6.5,
                Pen.LEFT,
                TextStyle.HEADING,
                pen.theme().ink());
    }

    /** Of the parents and the child. */
    static Colour birth(Theme theme) {
        return Colour.of(theme == Theme.DARK ? 0xF2C230 : 0xD99400);
    }

    static LineStyle parentStyle(Theme theme) {
        return LineStyle.dashed(birth(theme), 1.2);
    }

    static void child(Pen pen, double x, double y) {
        pen.fill(Marker.DIAMOND.at(x, y, 5.2), pen.theme().paper());
        pen.fill(Marker.DIAMOND.at(x, y, 4.2), birth(pen.theme()));
    }

    static void dropped(Pen pen, double x, double y, double radius) {
        pen.stroke(Marker.cross(x, y, radius), LineStyle.solid(pen.theme().alert(), 1.6));
    }

    /** For the pointer's tip. */
    static String note(String name, int[] divisions, int boxes, int wanted) {
        return name + "\ndivisions " + EpsilonGrids.describe(divisions) + "\n" + Numbers.counted(boxes, "box")
                + " for N = " + wanted;
    }

    static String compactly(int[] divisions) {
        return Arrays.stream(divisions)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(divisions.length > 2 ? "×" : " × "));
    }
}
