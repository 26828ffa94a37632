package paretoscope.view;

import java.awt.Color;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import paretoscope.algorithm.gde.EpsilonGrids;
import paretoscope.core.Box;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Theme;

/** The ε-grid and its occupied boxes. It is faint in generations that did not need it. */
record GridLayer(Track track, EpsilonGrids grids, Theme theme) implements FrontLayer {

    @Override
    public void explain(Legend legend, boolean inParallel) {
        Color colour = track.colour(theme);
        if (inParallel) {
            legend.sign(
                    (pen, x, y) -> IntStream.of(-4, 0, 4)
                            .forEach(dy -> pen.line(x - 4, y + dy, x + 4, y + dy, LineStyle.solid(colour, 1))),
                    8,
                    "ε-divisions");
        } else {
            legend.patch(theme.tint(colour, 0.3), "occupied ε-box");
        }
    }

    @Override
    public List<Box> boxes() {
        Map<List<Double>, Box> distinct = new LinkedHashMap<>();
        for (int member : track.nondominated()) {
            Box box = grids.boxOf(track.population().get(member).objectives());
            distinct.putIfAbsent(Arrays.stream(box.low()).boxed().toList(), box);
        }
        return List.copyOf(distinct.values());
    }

    @Override
    public double[] divisions(int objective, double most) {
        int count = grids.divisions()[objective];
        // One line more than the range needs, since its upper end has a box of its own.
        return count > most
                ? new double[0]
                : IntStream.rangeClosed(0, count + 1)
                        .mapToDouble(i -> grids.line(objective, i))
                        .toArray();
    }

    @Override
    public Color ink() {
        return grids.byBoxes() ? track.colour(theme) : Theme.translucent(theme.muted(), 0.55);
    }
}
