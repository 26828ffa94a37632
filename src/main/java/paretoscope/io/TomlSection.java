package paretoscope.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;

/** One table of a TOML file, read strictly: keys match in any letter case, and each error carries its key's path. */
public final class TomlSection {
    private final TomlTable table;
    private final String path;
    private final Map<String, Object> byFoldedKey = new HashMap<>();

    TomlSection(TomlTable table, String path) {
        this.table = table;
        this.path = path;
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            String key = entry.getKey();
            if (byFoldedKey.put(Names.fold(key), entry.getValue()) != null) {
                throw error(key, Names.quote(key) + " is given twice");
            }
        }
    }

    /** A copy in which one of its keys has another value. */
    public TomlSection with(String key, Object value) {
        return new TomlSection(MutableTomlTable.copyOf(table).set(List.of(key), value), path);
    }

    /** A copy without some keys, which takes from an earlier table whatever else it does not state. */
    public TomlSection after(@Nullable TomlSection earlier, List<String> without) {
        Set<String> taken = without.stream().map(Names::fold).collect(Collectors.toCollection(HashSet::new));
        MutableTomlTable merged = MutableTomlTable.create();
        for (TomlTable source : earlier == null ? List.of(table) : List.of(table, earlier.table)) {
            source.entrySet().stream()
                    .filter(entry -> taken.add(Names.fold(entry.getKey())))
                    .forEachOrdered(entry -> merged.set(List.of(entry.getKey()), entry.getValue()));
        }
        return new TomlSection(merged, path);
    }

    public BadInputException error(String key, String message) {
        return new BadInputException(pathOf(key), message);
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    public void allowOnly(List<String> known) {
        for (String key : except(known).keySet()) {
            throw error(key, Names.unknown("key", key, known));
        }
    }

    /** The values under all other keys, with arrays as lists. */
    public Map<String, Object> except(List<String> known) {
        Set<String> folded = known.stream().map(Names::fold).collect(Collectors.toSet());
        Map<String, Object> others = new LinkedHashMap<>();
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            if (!folded.contains(Names.fold(entry.getKey()))) {
                Object value = entry.getValue();
                others.put(
                        entry.getKey(),
                        value instanceof TomlArray array
                                ? array.toList()
                                : value instanceof TomlTable ? "{...}" : value);
            }
        }
        return others;
    }

    public Optional<Object> value(String key) {
        return Optional.ofNullable(byFoldedKey.get(Names.fold(key)));
    }

    public boolean has(String key) {
        return value(key).isPresent();
    }

    /** Runs a check whose errors have keys relative to this table. */
    public <T> T blaming(Supplier<T> check) {
        try {
            return check.get();
        } catch (BadInputException e) {
            throw e.under(path);
        }
    }

    public Optional<Boolean> flag(String key) {
        return value(key).map(value -> as(Boolean.class, key, value, "true or false"));
    }

    /** Text, or a number that stands for its own digits. */
    public Optional<String> word(String key) {
        return value(key).map(value -> wordOf(key, value));
    }

    public List<String> words(String key) {
        return list(key).stream().map(item -> wordOf(key, item)).toList();
    }

    private String wordOf(String key, Object value) {
        return value instanceof Number ? value.toString() : as(String.class, key, value, "text in quotes");
    }

    /** A table, or text that is short for a table with that one key. */
    public Optional<TomlSection> sectionOrText(String key, String onlyKey) {
        return value(key).orElse("") instanceof String text && !text.isEmpty()
                ? Optional.of(new TomlSection(MutableTomlTable.create().set(onlyKey, text), pathOf(key)))
                : section(key);
    }

    public Optional<String> text(String key) {
        return value(key).map(value -> as(String.class, key, value, "text in quotes"));
    }

    /** Text that names something, looked up by the finder. */
    public <T> Optional<T> named(String key, Function<String, T> finder) {
        return text(key).map(name -> found(key, name, finder));
    }

    public <T> List<T> namedList(String key, Function<String, T> finder) {
        return list(key).stream()
                .map(item -> found(key, as(String.class, key, item, "a list of names in quotes"), finder))
                .toList();
    }

    private <T> T found(String key, String name, Function<String, T> finder) {
        try {
            return finder.apply(name);
        } catch (BadInputException e) {
            throw error(key, e.getMessage());
        }
    }

    public Optional<Long> whole(String key) {
        return value(key)
                .map(value -> value instanceof Double real && real == Math.rint(real) && Math.abs(real) < 1e15
                        ? real.longValue()
                        : as(Long.class, key, value, "a whole number"));
    }

    public Optional<Integer> count(String key) {
        return whole(key).map(value -> {
            if (value != value.intValue()) {
                throw error(key, key + " is far out of range: " + value);
            }
            return value.intValue();
        });
    }

    /** A whole number, refused outside its range. */
    public Optional<Integer> within(String key, int least, int greatest) {
        return whole(key).map(value -> blaming(() -> Limits.require(key, value, least, greatest)));
    }

    public Optional<Double> number(String key) {
        return value(key).map(value -> finite(key, value, "a number"));
    }

    public List<Double> numbers(String key) {
        return list(key).stream()
                .map(item -> finite(key, item, "a list of numbers"))
                .toList();
    }

    private double finite(String key, Object value, String expected) {
        double number = as(Number.class, key, value, expected).doubleValue();
        if (!Double.isFinite(number)) {
            throw error(key, key + " must be finite, not " + number);
        }
        return number;
    }

    public Optional<TomlSection> section(String key) {
        return value(key)
                .map(value -> new TomlSection(as(TomlTable.class, key, value, "a [" + key + "] table"), pathOf(key)));
    }

    public List<TomlSection> sections(String key) {
        List<TomlSection> sections = new ArrayList<>();
        for (Object item : list(key)) {
            sections.add(new TomlSection(
                    as(TomlTable.class, key, item, "a list of tables"), pathOf(key) + "." + sections.size()));
        }
        return sections;
    }

    private List<Object> list(String key) {
        return value(key)
                .map(value -> value instanceof TomlArray array ? array.toList() : List.of(value))
                .orElse(List.of());
    }

    private <T> T as(Class<T> type, String key, Object value, String expected) {
        if (type.isInstance(value)) {
            return type.cast(value);
        }
        String given = value instanceof TomlTable
                ? "a table"
                : value instanceof TomlArray
                        ? "a list"
                        : value instanceof String text ? "the text " + Names.quote(text) : value.toString();
        throw error(key, key + " must be " + expected + ", not " + given);
    }
}
