package paretoscope.view.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import paretoscope.core.Box;
import paretoscope.core.Permutation;
import paretoscope.problem.discrete.Tours;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.plot.Drawing;

/** The one tour on each objective's map. */
public record TourPicture(Tours tours) implements SolutionPicture {
    public static final Entry ENTRY =
            problem -> problem instanceof Tours maps ? Optional.of(new TourPicture(maps)) : Optional.empty();

    private static final int MOST_MAPS = 6;
    private static final double HEADING = 14;
    /** A city is numbered where it has a square of this side to itself, on average. */
    private static final double ROOM_FOR_A_NUMBER = 34;

    @Override
    public void explain(Legend legend, Theme theme, Colour colour) {
        legend.line(gained(theme), "new edge").line(lost(theme), "given up");
    }

    private static LineStyle gained(Theme theme) {
        return LineStyle.solid(theme.accent(), 2.4);
    }

    private static LineStyle lost(Theme theme) {
        return LineStyle.dashed(theme.alert(), 1);
    }

    @Override
    public void draw(Drawing drawing, Rect area, Shown design) {
        Pen pen = drawing.pen();
        Permutation order = drawing.setup().task().space().permutations().get(0);
        int[] next = order.successorsIn(design.variables());
        int[] rival = order.successorsIn(design.rival());
        List<Rect> cells = area.cells(Math.min(MOST_MAPS, tours.objectiveCount()), 1, HEADING, 10);
        for (int map = 0; map < cells.size(); map++) {
            Rect cell = cells.get(map);
            pen.text(
                    pen.fitted("map of " + drawing.terms().objective(map), cell.width(), TextStyle.LABEL),
                    cell.centreX(),
                    cell.y() + 6,
                    Pen.CENTRE,
                    TextStyle.LABEL,
                    pen.theme().muted());
            drawMap(pen, cell.below(HEADING), map, next, rival, design.colour());
        }
    }

    private void drawMap(Pen pen, Rect area, int map, int[] next, int[] rival, Colour colour) {
        double[][] cities = IntStream.range(0, next.length)
                .mapToObj(city -> new double[] {tours.across(map, city), tours.up(map, city)})
                .toArray(double[][]::new);
        Box box = Box.around(cities);
        Rect inside = area.inset(8);
        // One scale for both directions, or a short edge could look long.
        double scale = Math.min(
                inside.width() / Math.max(box.range(0), 1e-300), inside.height() / Math.max(box.range(1), 1e-300));
        double[] xs = Arrays.stream(cities)
                .mapToDouble(city -> inside.centreX() + scale * (city[0] - box.low()[0] - box.range(0) / 2))
                .toArray();
        double[] ys = Arrays.stream(cities)
                .mapToDouble(city -> inside.centreY() - scale * (city[1] - box.low()[1] - box.range(1) / 2))
                .toArray();
        for (int city = 0; city < next.length; city++) {
            if (!joins(next, city, rival[city])) {
                pen.line(xs[city], ys[city], xs[rival[city]], ys[rival[city]], lost(pen.theme()));
            }
        }
        for (int city = 0; city < next.length; city++) {
            pen.line(
                    xs[city],
                    ys[city],
                    xs[next[city]],
                    ys[next[city]],
                    joins(rival, city, next[city]) ? LineStyle.solid(colour, 1.5) : gained(pen.theme()));
        }
        boolean numbered = scale * Math.max(box.range(0), box.range(1)) >= ROOM_FOR_A_NUMBER * Math.sqrt(next.length);
        for (int city = 0; city < next.length; city++) {
            pen.marker(
                    Marker.CIRCLE,
                    xs[city],
                    ys[city],
                    next.length > 200 ? 1 : 2.2,
                    pen.theme().ink());
            if (numbered) {
                pen.text(
                        String.valueOf(city + 1),
                        xs[city] + 4,
                        ys[city] - 5,
                        Pen.LEFT,
                        TextStyle.TICK,
                        pen.theme().muted());
            }
        }
    }

    private static boolean joins(int[] next, int one, int other) {
        return next[one] == other || next[other] == one;
    }
}
