package paretoscope.files.preset;

import java.util.List;
import org.tomlj.MutableTomlTable;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.ColumnFilter;
import paretoscope.preset.DesignFilters;

/** The keys that filter and colour designs, in a scene's or a workspace's {@code viewpoint} table. */
public final class FilterTables {
    private static final String FILTERS = "filters";
    private static final String COLOUR = "colour";
    public static final List<String> KEYS = List.of(FILTERS, COLOUR);

    private FilterTables() {}

    public static DesignFilters read(TomlSection table) {
        DesignFilters read = DesignFilters.NONE.colouredBy(table.word(COLOUR).orElse(""));
        for (TomlSection each : table.sections(FILTERS)) {
            each.allowOnly(List.of("column", "from", "to", "among"));
            ColumnFilter open = ColumnFilter.on(
                    each.word("column").orElseThrow(() -> each.error("column", "each filter needs a column")));
            ColumnFilter filter = open.between(
                    each.number("from").orElse(open.from()), each.number("to").orElse(open.to()));
            if (filter.from() > filter.to() || (each.has("among") && !filter.isOpen())) {
                throw each.error("column", "a filter has either among, or from and to in that order");
            }
            read = read.with(each.has("among") ? open.among(each.words("among")) : filter);
        }
        return read;
    }

    public static void fill(MutableTomlTable table, DesignFilters designs) {
        TomlOutput.set(table, COLOUR, designs.colour());
        TomlOutput.setTables(table, FILTERS, designs.filters(), (entry, filter) -> {
            TomlOutput.set(entry, "column", filter.column());
            TomlOutput.set(entry, "from", Double.isFinite(filter.from()) ? filter.from() : null);
            TomlOutput.set(entry, "to", Double.isFinite(filter.to()) ? filter.to() : null);
            TomlOutput.set(entry, "among", filter.among());
        });
    }
}
