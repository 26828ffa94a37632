package paretoscope.view.solution;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;
import paretoscope.problem.discrete.Knapsack;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.LineStyle;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Pen;
import paretoscope.view.draw.Plane;
import paretoscope.view.draw.Range;
import paretoscope.view.draw.Rect;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.TextStyle;
import paretoscope.view.draw.Theme;
import paretoscope.view.plot.Drawing;

/** The sack with its load, over all the items, placed by their first two profits and sized by their weights. */
public record KnapsackPicture(Knapsack knapsack) implements SolutionPicture {
    public static final Entry ENTRY =
            problem -> problem instanceof Knapsack sack ? Optional.of(new KnapsackPicture(sack)) : Optional.empty();

    private static final double SACK = 20;

    @Override
    public void explain(Legend legend, Theme theme, Colour colour) {
        legend.marker(Marker.CIRCLE, colour, "packed")
                .hollow(Marker.CIRCLE, theme.muted(), "left")
                .marker(Marker.CIRCLE, theme.accent(), "put in")
                .hollow(Marker.CIRCLE, theme.alert(), "taken out")
                .note("larger is heavier");
    }

    @Override
    public void draw(Drawing drawing, Rect area, Shown design) {
        drawSack(drawing.pen(), area.top(SACK - 4), design);
        Pen pen = drawing.pen();
        Plane plane = Plane.within(area.below(SACK + 4), scaleOf(drawing, 0), scaleOf(drawing, 1));
        plane.draw(pen, false, List.of());
        int items = knapsack.variableCount();
        double heaviest =
                IntStream.range(0, items).mapToDouble(knapsack::weight).reduce(Double.MIN_NORMAL, Math::max);
        double largest =
                PortableMath.clamp(Math.sqrt(plane.area().width() * plane.area().height() / items) / 4, 2, 13);
        for (int item = 0; item < items && plane.area().height() >= 4; item++) {
            int number = item;
            double x = plane.x(knapsack.profit(0, item));
            double y = plane.y(knapsack.profit(1, item));
            double radius = Math.max(1.5, largest * Math.sqrt(knapsack.weight(item) / heaviest));
            if (design.variables()[item] == 1) {
                pen.fill(Marker.CIRCLE.at(x, y, radius), Theme.translucent(colourOf(item, design, pen.theme()), 0.85));
            } else {
                pen.stroke(
                        Marker.CIRCLE.at(x, y, radius),
                        design.rival()[item] == 1
                                ? LineStyle.solid(pen.theme().alert(), 2)
                                : LineStyle.solid(pen.theme().muted(), 0.8));
            }
            drawing.picks().addNote(new Rect(x - radius, y - radius, 2 * radius, 2 * radius), at -> describe(number));
        }
    }

    private String describe(int item) {
        return "item " + (item + 1) + "\nweight " + Numbers.rounded(knapsack.weight(item), 6)
                + IntStream.range(0, knapsack.objectiveCount())
                        .mapToObj(m -> "\n" + knapsack.terms().objective(m) + " "
                                + Numbers.rounded(knapsack.profit(m, item), 6))
                        .collect(Collectors.joining());
    }

    private static Colour colourOf(int item, Shown design, Theme theme) {
        return design.rival()[item] == 1 ? design.colour() : theme.accent();
    }

    private Scale scaleOf(Drawing drawing, int objective) {
        DoubleSummaryStatistics profits = IntStream.range(0, knapsack.variableCount())
                .mapToDouble(item -> knapsack.profit(objective, item))
                .summaryStatistics();
        return Scale.linear(
                new Range(profits.getMin(), profits.getMax()).padded(0.08, 0.08),
                "item's " + drawing.terms().objective(objective));
    }

    private void drawSack(Pen pen, Rect area, Shown design) {
        double load = knapsack.loadOf(design.variables());
        String words = "weight " + Numbers.rounded(load, 6) + " of " + Numbers.rounded(knapsack.capacity(), 6);
        Rect bar = area.inset(1, Math.min(area.width() / 2, 124), 1, 1);
        double scale = bar.width() / Math.max(Double.MIN_NORMAL, Math.max(load, knapsack.capacity()));
        double x = bar.x();
        for (int item = 0; item < knapsack.variableCount(); item++) {
            double width = design.variables()[item] * knapsack.weight(item) * scale;
            if (width > 0) {
                pen.fill(
                        new Rect(x, bar.y() + 2, width - Math.min(1, width / 4), bar.height() - 4),
                        colourOf(item, design, pen.theme()));
            }
            x += width;
        }
        pen.stroke(
                bar.left(knapsack.capacity() * scale),
                LineStyle.solid(pen.theme().ink(), 1.2));
        pen.text(
                pen.fitted(words, area.right() - bar.right() - 5, TextStyle.LABEL),
                area.right(),
                bar.centreY(),
                Pen.RIGHT,
                TextStyle.LABEL,
                load > knapsack.capacity() ? pen.theme().alert() : pen.theme().ink());
    }
}
