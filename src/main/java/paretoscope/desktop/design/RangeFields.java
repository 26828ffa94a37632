package paretoscope.desktop.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.model.PlotState;
import paretoscope.view.draw.Range;

/** The two ends of a brush or a filter, as numbers to read and to type. A blank end is open. */
final class RangeFields extends HBox {
    private static final int LONGEST_TEXT = 8;

    /** An open end is infinite. */
    record Ends(double low, double high) {
        static final Ends OPEN = new Ends(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    private final Supplier<Ends> ends;
    private final Consumer<Ends> onTyped;
    private final ValueField low;
    private final ValueField high;

    RangeFields(String id, String name, ErrorLabel error, Supplier<Ends> ends, Consumer<Ends> onTyped) {
        super(4);
        this.ends = ends;
        this.onTyped = onTyped;
        low = new ValueField(
                "least-" + id,
                "List only the designs whose " + name + " is at least this",
                error,
                typed -> set(typed, true));
        high = new ValueField(
                "most-" + id,
                "List only the designs whose " + name + " is at most this",
                error,
                typed -> set(typed, false));
        for (ValueField field : List.of(low, high)) {
            field.setPrefWidth(66);
            field.setMinWidth(USE_PREF_SIZE);
            field.setStyle("-fx-font-size: 11.5px; -fx-padding: 1px 5px;");
            getChildren().add(field);
        }
        setAlignment(Pos.CENTER_LEFT);
        follow();
    }

    /** Those of an objective's brush, whose open ends lie at the limit of magnitude. */
    static RangeFields ofBrush(PlotState plots, int objective, String name, ErrorLabel error) {
        Range open = new Range(-Limits.MAGNITUDE, Limits.MAGNITUDE);
        Supplier<Ends> ends = () -> {
            Range brush = plots.shortlist().ranges().getOrDefault(objective, open);
            return new Ends(
                    brush.low() <= open.low() ? Ends.OPEN.low() : brush.low(),
                    brush.high() >= open.high() ? Ends.OPEN.high() : brush.high());
        };
        return new RangeFields(String.valueOf(objective + 1), name, error, ends, typed -> {
            double from = Math.max(typed.low(), open.low());
            double to = Math.min(typed.high(), open.high());
            // A range that is a single value would widen itself by 5%.
            double hair = Math.max(1e-10 * Math.abs(from), 1e-100);
            Range range = to - from > hair ? new Range(from, to) : new Range(from - hair, to + hair);
            plots.changeShortlist(list -> list.withRange(objective, typed.equals(Ends.OPEN) ? null : range));
        });
    }

    /** For where no heading says which end is which. */
    void prompt() {
        low.setPromptText("from");
        high.setPromptText("to");
    }

    /** Shows the model's ends. */
    void follow() {
        low.show(textOf(ends.get().low()));
        high.show(textOf(ends.get().high()));
    }

    private static String textOf(double end) {
        if (Double.isInfinite(end)) {
            return "";
        }
        String whole = Numbers.rounded(end, 8);
        return whole.length() <= LONGEST_TEXT ? whole : Numbers.rounded(end, 5);
    }

    private Optional<String> set(String typed, boolean isLow) {
        OptionalDouble end = typed.isEmpty()
                ? OptionalDouble.of(isLow ? Ends.OPEN.low() : Ends.OPEN.high())
                : Numbers.parseTyped(typed);
        if (end.isEmpty() || (!typed.isEmpty() && Math.abs(end.getAsDouble()) > Limits.MAGNITUDE)) {
            return Optional.of("A limit must be a number, not " + Names.quote(typed) + ".");
        }
        double from = isLow ? end.getAsDouble() : ends.get().low();
        double to = isLow ? ends.get().high() : end.getAsDouble();
        if (from > to) {
            return Optional.of(textOf(from) + " is above " + textOf(to) + ".");
        }
        onTyped.accept(new Ends(from, to));
        follow();
        return Optional.empty();
    }
}
