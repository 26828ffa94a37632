package paretoscope.desktop.design;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TableCell;
import javafx.scene.layout.Pane;
import javafx.scene.shape.SVGPath;
import org.jspecify.annotations.Nullable;
import paretoscope.core.PortableMath;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ReadyProblem;
import paretoscope.view.draw.Range;
import paretoscope.view.model.Design;
import paretoscope.view.model.Quantity;

/** Many variables in one cell, as a strip of bars. */
final class ProfileCell extends TableCell<Design, Design> {
    static final double WIDTH = 204;
    private static final double HEIGHT = 14;
    private static final int MOST_BARS = 100;
    private static final int DESIGNS_FOR_THE_RANGES = 300;

    /** The variables that get a bar, and the values at which it is lowest and highest. */
    record Bars(List<Quantity> variables, List<Range> ranges) {
        static final Bars NONE = new Bars(List.of(), List.of());

        /** A problem's variables go by their bounds, and a file's by the values of some designs. Of very many, an even choice is drawn. */
        static Bars of(List<Quantity> all, ProblemOutline outline, List<Design> designs) {
            int count = Math.min(MOST_BARS, all.size());
            int[] chosen = IntStream.range(0, count)
                    .map(bar -> bar * all.size() / count)
                    .toArray();
            return new Bars(
                    Arrays.stream(chosen).mapToObj(all::get).toList(),
                    Arrays.stream(chosen)
                            .mapToObj(v -> {
                                Quantity variable = all.get(v);
                                if (variable.isText()) {
                                    return new Range(
                                            0, Math.max(1, variable.words().size() - 1));
                                }
                                if (variable.isTheProblems() && outline instanceof ReadyProblem problem) {
                                    return new Range(problem.lowerBound(v), problem.upperBound(v));
                                }
                                DoubleSummaryStatistics values = designs.stream()
                                        .limit(DESIGNS_FOR_THE_RANGES)
                                        .mapToDouble(design -> variable.of(design.specimen()))
                                        .filter(Double::isFinite)
                                        .summaryStatistics();
                                return values.getCount() == 0
                                        ? Range.UNIT
                                        : new Range(values.getMin(), values.getMax());
                            })
                            .toList());
        }
    }

    private final Supplier<Bars> bars;
    private final SVGPath shape = new SVGPath();
    private final Pane strip = new Pane(shape);

    ProfileCell(Supplier<Bars> bars) {
        this.bars = bars;
        shape.setStyle("-fx-fill: -color-fg-muted;");
        strip.setPrefSize(WIDTH - 4, HEIGHT);
        strip.setMaxHeight(HEIGHT);
        setStyle("-fx-padding: 0 0 0 6px;");
    }

    @Override
    protected void updateItem(@Nullable Design design, boolean empty) {
        super.updateItem(design, empty);
        setGraphic(design == null ? null : strip);
        if (design == null) {
            return;
        }
        List<Quantity> variables = bars.get().variables();
        double step = (WIDTH - 4) / variables.size();
        double width = step > 3 ? step - 1 : step;
        StringBuilder path = new StringBuilder();
        for (int bar = 0; bar < variables.size(); bar++) {
            double share = bars.get().ranges().get(bar).share(variables.get(bar).of(design.specimen()));
            if (!Double.isNaN(share)) {
                path.append(String.format(
                        Locale.ROOT,
                        "M%.2f %.0fh%.2fv%.2fh%.2fz",
                        bar * step,
                        HEIGHT,
                        width,
                        -1 - (HEIGHT - 1) * PortableMath.clamp(share, 0, 1),
                        -width));
            }
        }
        shape.setContent(path.toString());
        setAccessibleText(variables.stream()
                .limit(DesignColumns.MOST_OF_A_KIND)
                .map(variable -> variable.name() + " " + variable.textOf(variable.of(design.specimen())))
                .collect(Collectors.joining(", ", "", " and more")));
    }
}
