package paretoscope.files.preset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.Framing;
import paretoscope.preset.Layout;
import paretoscope.preset.Setup;
import paretoscope.preset.Trim;
import paretoscope.preset.ViewId;
import paretoscope.problem.ProblemOutline;

/** A scene's {@code viewpoint} table, read and written. */
final class FramingTables {
    static final String KEY = "viewpoint";
    static final String SET = "set";

    private static final String ARRANGEMENT = "arrangement";
    private static final String HIDE = "hide";
    private static final String ONLY = "only";
    private static final String BOXED = "boxed";
    private static final String RINGED = "ringed";
    private static final String SOLUTIONS = "solutions";
    private static final List<String> NUMBER_KEYS =
            List.of(Framing.VARIABLES, Framing.WEIGHTS, Framing.BRUSHES, Framing.REFERENCE_POINT);

    private FramingTables() {}

    static Framing read(TomlSection table, Setup setup, int sets) {
        ProblemOutline problem = setup.problem();
        List<String> numberKeys = Stream.concat(
                        NUMBER_KEYS.stream(),
                        table.except(List.of()).keySet().stream()
                                .filter(key -> key.startsWith(Framing.ZOOM) || key.startsWith(Framing.CHOSEN)))
                .toList();
        table.allowOnly(Stream.concat(
                        numberKeys.stream(),
                        Stream.concat(Stream.of(ARRANGEMENT, BOXED, RINGED, HIDE, ONLY), FilterTables.KEYS.stream()))
                .toList());
        Map<String, List<Double>> numbers = new HashMap<>();
        numberKeys.stream().filter(table::has).forEach(key -> numbers.put(key, numbers(table, key, problem)));
        return new Framing(
                Map.copyOf(numbers),
                table.named(ARRANGEMENT, Layout.Arrangement::find).orElse(null),
                table.has(BOXED) ? members(table, BOXED, sets) : null,
                members(table, RINGED, sets),
                FilterTables.read(table),
                trim(table, setup.preset().catalogue()));
    }

    private static Trim trim(TomlSection table, Catalogue catalogue) {
        Trim trim = Trim.hiding(Set.copyOf(
                table.namedList(HIDE, name -> Names.find("part", name, List.of(Trim.Part.values()), Trim.Part::id))));
        if (table.value(ONLY).orElse(Map.of()) instanceof String) {
            throw table.error(ONLY, "only names a view and its plot, as in only = { variables = \"nearest\" }");
        }
        for (TomlSection only : table.section(ONLY).stream().toList()) {
            for (String key : only.except(List.of()).keySet()) {
                ViewId view = only.with(key, key)
                        .named(key, id -> ViewId.find(catalogue, id))
                        .orElseThrow();
                trim = trim.showingOnly(view, only.named(key, view::findPlot).orElseThrow());
            }
        }
        return trim;
    }

    private static List<Double> numbers(TomlSection table, String key, ProblemOutline problem) {
        List<Double> values = table.numbers(key);
        int count = values.size();
        String needed = key.startsWith(Framing.CHOSEN)
                ? ""
                : switch (key) {
                    case Framing.REFERENCE_POINT ->
                        count == problem.objectiveCount() ? "" : "a number for each objective";
                    case Framing.VARIABLES ->
                        count == 2 && Collections.min(values) >= 1 ? "" : "two variables, counted from 1";
                    case Framing.WEIGHTS ->
                        count == problem.objectiveCount() && Collections.min(values) >= 0
                                ? ""
                                : "a number from 0 up for each objective";
                    case Framing.BRUSHES ->
                        count % 3 == 0
                                ? ""
                                : "three numbers for each brush: the objective, its least and its greatest value";
                    default ->
                        count == 4 && values.get(0) < values.get(1) && values.get(2) < values.get(3)
                                ? ""
                                : "four numbers: the least and the greatest value across, then up";
                };
        if (!needed.isEmpty()) {
            throw table.error(key, key + " needs " + needed + ", not " + ParameterValues.text(values));
        }
        return values;
    }

    /** From 0. */
    static Optional<Integer> setOf(TomlSection table, int sets) {
        return table.within(SET, 1, sets).map(set -> set - 1);
    }

    private static List<Framing.Member> members(TomlSection table, String key, int sets) {
        List<Framing.Member> members = new ArrayList<>();
        for (TomlSection group : table.sections(key)) {
            group.allowOnly(List.of(SET, SOLUTIONS));
            int set = setOf(group, sets).orElse(0);
            group.numbers(SOLUTIONS).forEach(id -> members.add(new Framing.Member(set, id.longValue())));
        }
        return List.copyOf(members);
    }

    /** The table is written even when empty, which sets the user's own zooms aside. */
    static void fill(MutableTomlTable scene, Framing framing) {
        MutableTomlTable table = MutableTomlTable.createInline();
        Layout.Arrangement arrangement = framing.arrangement();
        TomlOutput.set(table, ARRANGEMENT, arrangement == null ? null : arrangement.id());
        new TreeMap<>(framing.numbers()).forEach((key, values) -> TomlOutput.set(table, key, values));
        List<Framing.Member> boxed = framing.boxed();
        if (boxed != null) {
            table.set(BOXED, groups(boxed));
        }
        if (!framing.ringed().isEmpty()) {
            table.set(RINGED, groups(framing.ringed()));
        }
        FilterTables.fill(table, framing.filters());
        TomlOutput.set(
                table,
                HIDE,
                framing.trim().hidden().stream().sorted().map(Trim.Part::id).toList());
        if (!framing.trim().only().isEmpty()) {
            MutableTomlTable only = MutableTomlTable.createInline();
            new TreeMap<>(framing.trim().only()).forEach((view, plot) -> TomlOutput.set(only, view, plot));
            table.set(ONLY, only);
        }
        scene.set(KEY, table);
    }

    private static MutableTomlArray groups(List<Framing.Member> members) {
        MutableTomlArray groups = MutableTomlArray.createInline();
        members.stream()
                .collect(Collectors.groupingBy(
                        Framing.Member::set, TreeMap::new, Collectors.mapping(Framing.Member::id, Collectors.toList())))
                .forEach((set, ids) -> {
                    MutableTomlTable group = MutableTomlTable.createInline().set(SET, set + 1);
                    TomlOutput.set(group, SOLUTIONS, ids);
                    groups.add(group);
                });
        return groups;
    }
}
