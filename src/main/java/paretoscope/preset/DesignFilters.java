package paretoscope.preset;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How designs are filtered and coloured by the columns of their table. Columns go by name, so these outlast a change of the problem's formulas.
 *
 * @param colour the column that colours the points; empty for the colours of their runs
 */
public record DesignFilters(List<ColumnFilter> filters, String colour) {
    public static final DesignFilters NONE = new DesignFilters(List.of(), "");

    public Optional<ColumnFilter> on(String column) {
        return filters.stream().filter(filter -> filter.column().equals(column)).findFirst();
    }

    /** Those that can leave a design out. */
    public List<ColumnFilter> inForce() {
        return filters.stream().filter(filter -> !filter.isOpen()).toList();
    }

    /** The columns that filter or colour. */
    public List<String> columns() {
        return Stream.concat(
                        Stream.of(colour).filter(name -> !name.isEmpty()),
                        filters.stream().map(ColumnFilter::column))
                .distinct()
                .toList();
    }

    /** In the place of any on the same column. */
    public DesignFilters with(ColumnFilter filter) {
        return new DesignFilters(
                on(filter.column()).isPresent()
                        ? filters.stream()
                                .map(old -> old.column().equals(filter.column()) ? filter : old)
                                .toList()
                        : Stream.concat(filters.stream(), Stream.of(filter)).toList(),
                colour);
    }

    public DesignFilters without(String column) {
        return new DesignFilters(
                filters.stream()
                        .filter(filter -> !filter.column().equals(column))
                        .toList(),
                colour);
    }

    public DesignFilters colouredBy(String column) {
        return new DesignFilters(filters, column);
    }
}
