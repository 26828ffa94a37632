package paretoscope.view.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.view.draw.Colour;
import paretoscope.view.draw.Legend;
import paretoscope.view.draw.Scale;
import paretoscope.view.draw.Theme;

/** Colours the points on show by one column of the table of designs: numbers on a ramp, and texts each in a colour of its own. */
public final class Colouring {
    /** With more texts than the palette has colours, the rarer ones are grey. */
    private static final int MOST_COLOURS = 7;

    private final Quantity quantity;
    private final double least;
    private final double greatest;
    /** Indices of texts, in the order of their colours. */
    private final List<Integer> coloured;

    private final Set<Integer> present;
    private final boolean someLack;

    Colouring(Quantity quantity, List<Cloud> clouds) {
        this.quantity = quantity;
        double[] values = valuesOf(clouds, population -> population.where(member -> !member.hasFailed()));
        someLack = Arrays.stream(values).anyMatch(Double::isNaN);
        // An infeasible design's value may be far off, and would leave all the others one colour.
        DoubleSummaryStatistics sound = Arrays.stream(valuesOf(clouds, Population::soundest))
                .filter(Double::isFinite)
                .summaryStatistics();
        DoubleSummaryStatistics range = sound.getMax() > sound.getMin()
                ? sound
                : Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        least = range.getMin();
        greatest = range.getMax();
        Map<Integer, Long> counts = Arrays.stream(values)
                .filter(value -> quantity.isText() && !Double.isNaN(value))
                .mapToObj(value -> (int) value)
                .collect(Collectors.groupingBy(word -> word, TreeMap::new, Collectors.counting()));
        present = counts.keySet();
        // Few texts keep their colours from one generation to the next.
        coloured = quantity.words().size() <= MOST_COLOURS
                ? IntStream.range(0, quantity.words().size()).boxed().toList()
                : counts.entrySet().stream()
                        .sorted(Map.Entry.<Integer, Long>comparingByValue().reversed())
                        .limit(MOST_COLOURS)
                        .map(Map.Entry::getKey)
                        .sorted()
                        .toList();
    }

    private double[] valuesOf(List<Cloud> clouds, UnaryOperator<Population> which) {
        return clouds.stream()
                .flatMap(cloud ->
                        which.apply(cloud.population()).members().stream().map(cloud::specimen))
                .mapToDouble(quantity::of)
                .toArray();
    }

    public Quantity quantity() {
        return quantity;
    }

    public Colour of(Specimen point, Theme theme) {
        double value = quantity.of(point);
        if (Double.isNaN(value)) {
            return grey(theme);
        }
        return quantity.isText()
                ? ofWord((int) value, theme)
                : theme.ramp(greatest > least ? (value - least) / (greatest - least) : 0.5, true);
    }

    private Colour ofWord(int word, Theme theme) {
        if (quantity.kind() == Quantity.Kind.CONSTRAINT
                && quantity.words().get(word).equals(Quantities.BROKEN)) {
            return theme.ink();
        }
        return coloured.contains(word) ? theme.run(coloured.indexOf(word)) : grey(theme);
    }

    private static Colour grey(Theme theme) {
        return theme.tint(theme.muted(), 0.45);
    }

    public void explain(Legend legend, Theme theme) {
        String name = Scale.typeset(Names.shorten(quantity.name(), 40));
        if (quantity.isText()) {
            legend.note(name + ":");
            coloured.stream()
                    .filter(present::contains)
                    .forEach(word -> legend.patch(
                            ofWord(word, theme), Names.shorten(quantity.words().get(word), 24)));
        } else if (greatest > least) {
            legend.ramp(
                    share -> theme.ramp(share, true),
                    name + " from " + Numbers.rounded(least, 4) + " to " + Numbers.rounded(greatest, 4),
                    name + " from 0.000000 to 0.000000");
        } else if (greatest == least) {
            legend.patch(theme.ramp(0.5, true), name + " = " + quantity.textOf(least));
        } else {
            legend.note(name + ":");
        }
        boolean someAreRare = !coloured.containsAll(present);
        if (someAreRare || someLack) {
            legend.patch(grey(theme), someAreRare ? "others" : "no value");
        }
    }
}
