package paretoscope.files.preset;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import paretoscope.core.Names;
import paretoscope.files.front.DataFiles;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.problem.DataTable;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Variable;
import paretoscope.problem.discrete.Instance;

/** The keys that give a problem its data, read and written: its own tables, or a built-in problem's instance. */
final class DataTables {
    static final String TABLE = "table";
    static final String DATA = "data";
    static final String CAPACITY = "capacity";

    private DataTables() {}

    static List<DataTable> read(TomlSection problem, PresetContext context, List<Variable> variables) {
        return problem.sections(TABLE).stream()
                .flatMap(entry ->
                        (entry.has("file") ? fromFile(entry, context, variables) : List.of(written(entry))).stream())
                .toList();
    }

    private static List<DataTable> fromFile(TomlSection entry, PresetContext context, List<Variable> variables) {
        entry.allowOnly(
                entry.has("name") ? List.of("name", "file", "sheet") : List.of("name", "file", "sheet", "columns"));
        String sheet = entry.text("sheet").orElse("");
        Optional<String> name = entry.text("name").map(String::strip);
        List<DataTable> all = entry.named(
                        "file",
                        typed -> name.map(whole -> List.of(
                                        DataFiles.whole(whole, context.resolve(typed), sheet, context.consent()::note)))
                                .orElseGet(() -> DataFiles.columns(
                                        context.resolve(typed),
                                        sheet,
                                        variables.stream().map(Variable::stem).toList(),
                                        context.consent()::note)))
                .orElseThrow();
        return entry.has("columns")
                ? entry.namedList(
                        "columns",
                        typed -> all.stream()
                                .filter(table -> table.name().equals(typed))
                                .findFirst()
                                .orElseGet(() -> Names.find("column", typed, all, DataTable::name)))
                : all;
    }

    private static DataTable written(TomlSection entry) {
        entry.allowOnly(List.of("name", "values", "rows", "columns", "file"));
        String name = entry.text("name")
                .orElseThrow(() -> entry.error("name", "a table needs a name and its values, or a file"))
                .strip();
        List<?> items = entry.value("values").orElse("") instanceof TomlArray array ? array.toList() : List.of();
        if (items.isEmpty()) {
            throw entry.error(
                    "values", "the table " + Names.quote(name) + " needs values, such as [3, 1, 4], or a file");
        }
        List<List<Double>> rows = items.stream()
                .map(item -> entry.with("values", item).numbers("values"))
                .toList();
        int columns = rows.get(0).size();
        if (columns == 0 || rows.stream().anyMatch(row -> row.size() != columns)) {
            throw entry.error("values", "the rows of " + Names.quote(name) + " must all be of one length");
        }
        return new DataTable(
                name,
                rows.stream().flatMap(List::stream).toList(),
                columns,
                namesOf(entry, "rows", rows.size()),
                namesOf(entry, "columns", columns),
                null);
    }

    private static List<String> namesOf(TomlSection entry, String key, int count) {
        List<String> names = entry.words(key);
        if (!names.isEmpty() && names.size() != count) {
            throw entry.error(key, key + " needs " + count + " names, not " + names.size());
        }
        return names;
    }

    /** Only a preset that is saved for its user names the files. Anything else must stay whole without them. */
    static void fill(MutableTomlTable problem, List<DataTable> tables, @Nullable Path folder, boolean linked) {
        Set<DataTable.Origin> named = new HashSet<>();
        TomlOutput.setTables(
                problem,
                TABLE,
                tables.stream()
                        .filter(table -> !linked
                                || table.origin() == null
                                || table.origin().isWhole()
                                || named.add(table.origin()))
                        .toList(),
                (entry, table) -> {
                    DataTable.Origin origin = linked ? table.origin() : null;
                    TomlOutput.set(entry, "name", origin == null || origin.isWhole() ? table.name() : "");
                    if (origin != null) {
                        entry.set("file", PresetContext.relative(origin.file(), folder));
                        TomlOutput.set(entry, "sheet", origin.sheet());
                        TomlOutput.set(
                                entry,
                                "columns",
                                tables.stream()
                                        .filter(other -> !origin.isWhole() && origin.equals(other.origin()))
                                        .map(DataTable::name)
                                        .toList());
                    } else {
                        TomlOutput.set(entry, "rows", table.rowNames());
                        TomlOutput.set(entry, "columns", table.columnNames());
                        entry.set(
                                "values",
                                MutableTomlArray.copyOf(
                                        !table.isMatrix()
                                                ? table.values()
                                                : IntStream.range(0, table.rows())
                                                        .mapToObj(row -> MutableTomlArray.copyOf(table.values()
                                                                .subList(
                                                                        row * table.columns(),
                                                                        (row + 1) * table.columns())))
                                                        .toList()));
                    }
                });
    }

    /** The built-in problem with the data and the capacity that the table gives it. */
    static ProblemType instanceOf(ProblemType type, TomlSection table, PresetContext context) {
        Optional<Instance> usual = Instance.of(type);
        for (String key : List.of(DATA, CAPACITY)) {
            if (table.has(key)
                    && usual.filter(instance -> key.equals(DATA) || instance.family() == Instance.Family.KNAPSACK)
                            .isEmpty()) {
                throw table.error(
                        key,
                        key + " belongs to knapsack" + (key.equals(DATA) ? " and tsp" : "") + ", not to " + type.id());
            }
        }
        return usual.map(instance -> new Instance(
                                instance.family(),
                                dataOf(table, context),
                                table.number(CAPACITY).orElse(null))
                        .toType())
                .orElse(type);
    }

    private static List<DataTable> dataOf(TomlSection table, PresetContext context) {
        if (!(table.value(DATA).orElse("") instanceof TomlTable)) {
            return table.named(
                            DATA,
                            typed -> DataFiles.columns(context.resolve(typed), "", List.of(), context.consent()::note))
                    .orElse(List.of());
        }
        TomlSection columns = table.section(DATA).orElseThrow();
        return columns.except(List.of()).keySet().stream()
                .map(name -> DataTable.of(name, columns.numbers(name)))
                .toList();
    }

    static void fill(MutableTomlTable table, Instance instance, @Nullable Path folder, boolean linked) {
        DataTable.Origin origin =
                linked && !instance.data().isEmpty() ? instance.data().get(0).origin() : null;
        if (origin != null) {
            table.set(DATA, PresetContext.relative(origin.file(), folder));
        } else if (!instance.data().isEmpty()) {
            MutableTomlTable columns = MutableTomlTable.createInline();
            instance.data()
                    .forEach(column -> columns.set(List.of(column.name()), MutableTomlArray.copyOf(column.values())));
            table.set(DATA, columns);
        }
    }
}
