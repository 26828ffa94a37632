package paretoscope.study.plan;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.io.TomlSection;

/** Spells out the keys of a table that hold {@code { sweep = [...] }} in place of a value. */
final class Sweeps {
    static final String KEY = "sweep";
    static final String DATA = "data";

    /** The table with one value in place of each sweep. */
    record Variant(TomlSection table, Map<String, Object> swept) {}

    private Sweeps() {}

    /** Every combination, with the last key changing fastest. The fixed keys are left as they are. */
    static List<Variant> of(TomlSection table, List<String> fixedKeys) {
        List<Variant> variants = List.of(new Variant(table, Map.of()));
        for (String key : table.except(fixedKeys).keySet()) {
            if (table.value(key).orElseThrow() instanceof TomlTable && !isWrittenData(table, key)) {
                List<Object> values = values(table, key);
                if ((long) variants.size() * values.size() > Plan.MOST_CELLS) {
                    throw table.error(
                            key, "the sweeps make more than " + Numbers.grouped(Plan.MOST_CELLS) + " combinations");
                }
                variants = variants.stream()
                        .flatMap(variant -> values.stream().map(value -> with(variant, key, value)))
                        .toList();
            }
        }
        return variants;
    }

    /** A knapsack's or a tour's data may be swept over files, or be a table of its own columns. */
    private static boolean isWrittenData(TomlSection table, String key) {
        return spelled(key).equals(DATA) && !table.section(key).orElseThrow().has(KEY);
    }

    private static List<Object> values(TomlSection table, String key) {
        TomlSection sweep = table.section(key).orElseThrow();
        sweep.allowOnly(List.of(KEY));
        if (!(sweep.value(KEY).orElse("") instanceof TomlArray array) || array.isEmpty()) {
            throw table.error(key, "a sweep needs a list of values, as in " + key + " = { sweep = [1, 2] }");
        }
        Set<String> seen = new HashSet<>();
        for (Object value : array.toList()) {
            String text = ParameterValues.text(plain(value));
            if (!seen.add(text)) {
                throw table.error(key, "the sweep of " + key + " has " + Names.quote(text) + " twice");
            }
        }
        return array.toList();
    }

    private static Variant with(Variant variant, String key, Object value) {
        Map<String, Object> swept = new LinkedHashMap<>(variant.swept());
        swept.put(spelled(key), plain(value));
        return new Variant(variant.table().with(key, value), swept);
    }

    static String spelled(String key) {
        return key.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Object plain(Object value) {
        return value instanceof TomlArray array ? array.toList() : value;
    }
}
