package paretoscope.view.solution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import paretoscope.core.Numbers;
import paretoscope.core.VariableSpace;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.plot.Drawing;

/** A bar for each variable, from its lower bound to its upper: in named rows where they fit, and otherwise side by side. */
final class BarsPicture implements SolutionPicture {
    private static final double LOWEST_ROW = 13;
    private static final double HIGHEST_ROW = 30;

    @Override
    public void explain(Legend legend, Theme theme, Colour colour) {
        legend.patch(colour, "within its bounds").line(rivalStyle(theme), "the other design");
    }

    private static LineStyle rivalStyle(Theme theme) {
        return LineStyle.solid(theme.ink(), 1.5);
    }

    @Override
    public void draw(Drawing drawing, Rect area, Shown design) {
        if (area.height() / design.variables().length >= LOWEST_ROW) {
            drawRows(drawing, area, design);
        } else {
            drawColumns(drawing, area, design);
        }
    }

    private static void drawRows(Drawing drawing, Rect area, Shown design) {
        Pen pen = drawing.pen();
        VariableSpace space = drawing.setup().task().space();
        double[] own = space.unit(design.variables());
        double[] rival = space.unit(design.rival());
        List<String> names = IntStream.range(0, own.length)
                .mapToObj(v -> Scale.typeset(drawing.terms().variable(v)))
                .toList();
        double margin = Math.min(
                area.width() * 0.3,
                names.stream()
                                .mapToDouble(name -> pen.width(name, TextStyle.LABEL))
                                .max()
                                .orElse(0)
                        + 2);
        double numbers = Math.min(area.width() * 0.25, 76);
        List<Rect> rows =
                area.top(Math.min(area.height(), HIGHEST_ROW * own.length)).rows(own.length, 0);
        for (int v = 0; v < own.length; v++) {
            Rect row = rows.get(v);
            Rect bar = row.inset(row.height() * 0.2, numbers + 6, row.height() * 0.2, margin + 8);
            pen.text(
                    pen.fitted(names.get(v), margin, TextStyle.LABEL),
                    row.x() + margin,
                    row.centreY(),
                    Pen.RIGHT,
                    TextStyle.LABEL,
                    pen.theme().ink());
            pen.fill(bar, pen.theme().grid());
            // Names have no more or less, so each has a cell.
            int cells = space.kind(v).names().size();
            DoubleUnaryOperator middle =
                    share -> bar.x() + bar.width() * (cells == 0 ? share : (share * (cells - 1) + 0.5) / cells);
            pen.fill(
                    cells == 0
                            ? bar.left(bar.width() * own[v])
                            : new Rect(
                                    middle.applyAsDouble(own[v]) - bar.width() / cells / 2,
                                    bar.y(),
                                    bar.width() / cells,
                                    bar.height()),
                    design.colour());
            if (rival[v] != own[v]) {
                double x = middle.applyAsDouble(rival[v]);
                pen.line(x, bar.y() - 2, x, bar.bottom() + 2, rivalStyle(pen.theme()));
            }
            String value = drawing.terms()
                    .valueText(
                            v,
                            design.variables()[v],
                            number -> Numbers.rounded(number, 4).replace('-', '−'));
            pen.text(
                    pen.fitted(value, numbers, TextStyle.LABEL),
                    bar.right() + 6,
                    row.centreY(),
                    Pen.LEFT,
                    TextStyle.LABEL,
                    pen.theme().ink());
        }
    }

    private static void drawColumns(Drawing drawing, Rect area, Shown design) {
        Pen pen = drawing.pen();
        VariableSpace space = drawing.setup().task().space();
        double[] own = space.unit(design.variables());
        double[] rival = space.unit(design.rival());
        Rect plot = area.inset(0, 0, 15, 0);
        double each = plot.width() / own.length;
        double taken = plot.x() - 4;
        for (int v = 0; v < own.length; v++) {
            int variable = v;
            Rect column = new Rect(plot.x() + v * each, plot.y(), each * (each > 4 ? 0.8 : 1), plot.height());
            pen.fill(column, pen.theme().grid());
            pen.fill(column.below(column.height() * (1 - own[v])), design.colour());
            if (rival[v] != own[v]) {
                double y = column.bottom() - column.height() * rival[v];
                pen.line(column.x(), y, column.right(), y, rivalStyle(pen.theme()));
            }
            String name = pen.fitted(Scale.typeset(drawing.terms().variable(v)), Math.max(44, each), TextStyle.TICK);
            double half = pen.width(name, TextStyle.TICK) / 2;
            if (column.centreX() - half > taken && column.centreX() + half < area.right() + 2) {
                pen.text(
                        name,
                        column.centreX(),
                        plot.bottom() + 8,
                        Pen.CENTRE,
                        TextStyle.TICK,
                        pen.theme().muted());
                taken = column.centreX() + half + 8;
            }
            drawing.picks()
                    .addNote(
                            column,
                            x -> drawing.terms().variable(variable) + " = "
                                    + drawing.terms()
                                            .valueText(
                                                    variable,
                                                    design.variables()[variable],
                                                    number -> Numbers.rounded(number, 5)));
        }
    }
}
