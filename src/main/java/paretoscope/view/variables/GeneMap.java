package paretoscope.view.variables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.PortableMath;
import paretoscope.core.VariableSpace;
import paretoscope.timeline.Checkpoint;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Raster;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Theme;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Track;

/** The part of one run's heat map that a plot shows. A row's colour is its spread, and its shading its distribution. */
final class GeneMap {
    /** The colours run over the logarithms of the spreads from this one to 1. */
    private static final double LEAST_SPREAD = 0.015;

    private static final int SHADES = 32;

    private final Track track;
    private final Plane plane;
    private final int step;
    private final GeneColumn.Rows rows;
    private final int firstColumn;
    private final List<Checkpoint> frames = new ArrayList<>();

    /** A column stands for so many generations, a multiple of the stride, and shows the kept one in its middle. */
    GeneMap(Track track, Plane plane, int stride, int step) {
        this.track = track;
        this.plane = plane;
        this.step = step;
        int variables = track.run().task().space().size();
        Range numbers = plane.vertical().range();
        int from = (int) PortableMath.clamp(-numbers.high() - 0.5, 0, variables - 1);
        int to = (int) PortableMath.clamp(Math.ceil(-numbers.low() - 0.5), from + 1, variables);
        rows = GeneColumn.Rows.of(
                from, to, Math.max(1.0 / variables, plane.area().height() / numbers.span()));

        List<Checkpoint> kept = track.history().checkpoints();
        int newest = Math.max(
                kept.get(kept.size() - 1).generation(),
                track.history().current().generation());
        Range generations = plane.horizontal().range();
        firstColumn = (int) Math.rint(PortableMath.clamp(generations.low(), 0, newest) / step);
        long lastColumn = Math.round(PortableMath.clamp(generations.high(), 0, newest) / step);
        for (long column = firstColumn; column <= lastColumn; column++) {
            frames.add(kept.get((int) Math.min(kept.size() - 1, column * step / stride)));
        }
    }

    /** From collapsed, at 0, to widely spread. */
    static Colour colourAt(Theme theme, double share) {
        return theme.ramp(share, true);
    }

    private GeneColumn columnOf(Checkpoint kept) {
        return kept.derived(GeneColumn.class)
                .filter(column -> column.rows().equals(rows))
                .orElseGet(() -> kept.keep(GeneColumn.of(
                        kept.frame().population(), track.run().task().space(), rows)));
    }

    private double topOf(int row) {
        return plane.y(-0.5 - rows.first() - (double) row * rows.group());
    }

    void draw(Pen pen) {
        double left = plane.x((firstColumn - 0.5) * step);
        double right = plane.x((firstColumn + frames.size() - 0.5) * step);
        pen.raster(cells(pen.theme()), Rect.between(left, topOf(0), right, topOf(rows.count())));
        for (int row = 1; rows.bins() > 1 && row < rows.count(); row++) {
            pen.rule(left, topOf(row), right, topOf(row), pen.theme().paper(), rows.bins() > 12 ? 1.5 : 0.6);
        }
    }

    private Raster cells(Theme theme) {
        int[][] palette = new int[SHADES][SHADES];
        for (int hue = 0; hue < SHADES; hue++) {
            Colour colour = colourAt(theme, hue / (SHADES - 1.0));
            Arrays.setAll(
                    palette[hue],
                    shade -> theme.tint(colour, 0.16 + 0.84 * shade / (SHADES - 1))
                            .argb());
        }
        // A bin is at full strength with twice its even share. The root keeps a lone member in sight.
        double full = Math.max(1, 2.0 * track.population().size() / rows.bins());
        int[] shadeOf = new int[track.population().size() + 1];
        Arrays.setAll(shadeOf, count -> (int) ((SHADES - 1) * Math.sqrt(Math.min(1, count / full))));

        Raster cells = new Raster(frames.size(), rows.count() * rows.bins());
        for (int x = 0; x < frames.size(); x++) {
            GeneColumn column = columnOf(frames.get(x));
            for (int row = 0; row < rows.count(); row++) {
                double share = 1 - Math.log(column.spreads()[row]) / Math.log(LEAST_SPREAD);
                int[] shades = palette[(int) Math.round((SHADES - 1) * PortableMath.clamp(share, 0, 1))];
                for (int y = row * rows.bins(); y < (row + 1) * rows.bins(); y++) {
                    cells.argb()[y * frames.size() + x] =
                            shades[rows.bins() == 1 ? SHADES - 1 : shadeOf[column.counts()[y]]];
                }
            }
        }
        return cells;
    }

    /** The exact figures of the cell under the pointer. */
    void addNotes(Picks picks, IntFunction<String> names) {
        Rect area = plane.area();
        for (int row = 0; row < rows.count(); row++) {
            int first = rows.first() + row * rows.group();
            double top = Math.max(area.y(), topOf(row));
            picks.addNote(new Rect(area.x(), top, area.width(), Math.min(area.bottom(), topOf(row + 1)) - top), x -> {
                double generation = plane.horizontal().range().at((x - area.x()) / area.width());
                long column = Math.round(generation / step) - firstColumn;
                return column < 0 || column >= frames.size() ? "" : describe(frames.get((int) column), first, names);
            });
        }
    }

    private String describe(Checkpoint kept, int first, IntFunction<String> names) {
        VariableSpace space = track.run().task().space();
        Population population = kept.frame().population();
        int end = Math.min(space.size(), first + rows.group());
        double spread = Arrays.stream(GeneColumn.spreadsOf(population, space, first, end))
                .average()
                .orElseThrow();
        DoubleSummaryStatistics values = population.members().stream()
                .mapToDouble(member -> member.variables()[first])
                .summaryStatistics();
        return "generation " + Numbers.grouped(kept.generation()) + "\n"
                + (end - first > 1
                        ? "the mean of " + names.apply(first) + " to " + names.apply(end - 1)
                        : names.apply(first) + " from " + textOf(first, values.getMin()) + " to "
                                + textOf(first, values.getMax()))
                + "\nspread: " + Numbers.rounded(100 * spread, 2) + "% of a random population's";
    }

    private String textOf(int variable, double value) {
        List<String> names = track.run().task().space().kind(variable).names();
        return names.isEmpty() ? Numbers.rounded(value, 4) : names.get((int) value - 1);
    }
}
