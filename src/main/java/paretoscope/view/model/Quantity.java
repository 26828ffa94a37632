package paretoscope.view.model;

import java.util.List;
import java.util.function.ToDoubleFunction;
import paretoscope.core.Numbers;
import paretoscope.files.table.CellText;
import paretoscope.preset.ColumnFilter;

/**
 * Something that designs have, as a column of their table by which they can be filtered and coloured.
 *
 * @param words where it is a text, those that it can be; its value is then an index into them
 * @param isTheProblems whether it comes from the problem, and not from a file alone
 * @param value NaN where a design has none
 */
public record Quantity(
        String name, Kind kind, List<String> words, boolean isTheProblems, ToDoubleFunction<Specimen> value) {
    private static final int DIGITS = 5;
    private static final double LARGEST_WHOLE = 1e12;

    public enum Kind {
        OBJECTIVE("Objectives"),
        VARIABLE("Variables"),
        VALUE("Named values"),
        CONSTRAINT("Constraints");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public boolean isText() {
        return !words.isEmpty();
    }

    public double of(Specimen design) {
        return value.applyAsDouble(design);
    }

    /** Every cell, legend and filter shows a value through this. */
    public String textOf(double known) {
        return Double.isNaN(known)
                ? ""
                : isText()
                        ? words.get((int) known)
                        : Numbers.rounded(known, known % 1 == 0 && Math.abs(known) < LARGEST_WHOLE ? 12 : DIGITS);
    }

    /** For a CSV file: every digit, and a text that a spreadsheet keeps as one. */
    public String cellOf(Specimen design) {
        double known = of(design);
        return Double.isNaN(known)
                ? ""
                : isText()
                        ? CellText.asText(textOf(known))
                        : known % 1 == 0 && Math.abs(known) < LARGEST_WHOLE
                                ? Numbers.plain(known)
                                : Numbers.exact(known);
    }

    /** A design that has no value passes no limit. */
    boolean passes(Specimen design, ColumnFilter filter) {
        double known = of(design);
        return filter.among().isEmpty()
                ? !isText() && known >= filter.from() && known <= filter.to()
                : filter.among().contains(textOf(known));
    }
}
