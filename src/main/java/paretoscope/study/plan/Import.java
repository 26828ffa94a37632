package paretoscope.study.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import paretoscope.core.Names;
import paretoscope.io.TomlSection;
import paretoscope.preset.ColumnChoice;

/**
 * Another tool's final fronts on one instance, as an [[import]] table names them. Reading a plan opens none of the files.
 *
 * @param instance its index in the plan
 * @param files paths from the plan's folder, in which * stands for any part of a name
 */
public record Import(String label, int instance, List<String> files, ColumnChoice choice) {
    static final String KEY = "import";

    private static final List<String> KEYS = List.of(
            "label", "file", "problem", "objectives", "columns", "maximize", "group-by", "constraints", "sheet");

    static List<Import> read(TomlSection top, List<StudyInstance> instances, List<Entrant> entrants) {
        List<Import> imports = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        Set<List<Object>> taken = new HashSet<>();
        for (TomlSection table : top.sections(KEY)) {
            table.allowOnly(KEYS);
            String label = labelOf(table, entrants);
            labels.add(label);
            if (entrants.size() + labels.size() > Plan.MOST_ENTRANTS) {
                throw table.error(
                        "label",
                        "a plan may compare up to " + Plan.MOST_ENTRANTS + " runs, counting each imported label");
            }
            for (Import each : spelledOut(table, label, instances)) {
                if (!taken.add(List.of(label, each.instance()))) {
                    throw table.error(
                            "label",
                            Names.quote(label) + " is imported twice for "
                                    + instances.get(each.instance()).name()
                                    + "; list all its files in one table, or give each its own label");
                }
                imports.add(each);
            }
        }
        return List.copyOf(imports);
    }

    private static String labelOf(TomlSection table, List<Entrant> entrants) {
        String label = PlanEntrants.tidied(table.text("label").orElse(""));
        if (label.isEmpty()) {
            throw table.error("label", "an import needs a label, such as \"pymoo NSGA-II\"");
        }
        if (entrants.stream().anyMatch(entrant -> entrant.label().equals(label))) {
            throw table.error(
                    "label", "a run is already called " + Names.quote(label) + "; give the import its own label");
        }
        return label;
    }

    private static List<Import> spelledOut(TomlSection table, String label, List<StudyInstance> instances) {
        List<String> files = table.value("file").orElse("") instanceof String one
                ? List.of(one)
                : table.namedList("file", path -> path);
        if (files.isEmpty() || files.stream().anyMatch(String::isBlank)) {
            throw table.error(
                    "file",
                    "an import needs the key 'file', with a path such as \"fronts/seed-*.csv\" or a list of paths");
        }
        ColumnChoice choice = new ColumnChoice(
                table.words("columns"),
                table.words("maximize"),
                table.words("group-by"),
                table.words("constraints"),
                table.text("sheet").orElse(""));
        List<Import> imports = new ArrayList<>();
        Map<List<String>, StudyInstance> users = new HashMap<>();
        for (int index : instancesOf(table, instances)) {
            StudyInstance instance = instances.get(index);
            List<String> own = files.stream()
                    .map(file -> file.replace("{id}", instance.problemId())
                            .replace("{name}", instance.problemName())
                            .replace("{objectives}", String.valueOf(instance.objectives()))
                            .replace("{variables}", String.valueOf(instance.variables())))
                    .toList();
            StudyInstance other = users.computeIfAbsent(own, paths -> instance);
            if (!problemOf(other).equals(problemOf(instance))) {
                throw table.error(
                        "file",
                        "the same files cannot be the fronts of both " + other.name() + " and " + instance.name()
                                + "; choose with the keys 'problem' and 'objectives', or put {id}, {name}, {objectives} or {variables} in the path");
            }
            imports.add(new Import(label, index, own, choice));
        }
        return imports;
    }

    /** What instances share that differ only in their population or budget. */
    public static String problemOf(StudyInstance instance) {
        return instance.problemId() + " m" + instance.objectives() + " n" + instance.variables();
    }

    private static List<Integer> instancesOf(TomlSection table, List<StudyInstance> instances) {
        List<String> ids =
                instances.stream().map(StudyInstance::problemId).distinct().toList();
        List<String> wanted = table.has("problem")
                ? table.namedList("problem", typed -> Names.find("problem of this plan", typed, ids, id -> id))
                : ids;
        Optional<Integer> objectives = table.count("objectives");
        List<Integer> found = IntStream.range(0, instances.size())
                .filter(i -> wanted.contains(instances.get(i).problemId())
                        && objectives.orElse(instances.get(i).objectives())
                                == instances.get(i).objectives())
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw table.error(
                    objectives.isPresent() ? "objectives" : "problem", "no problem of the plan fits this import");
        }
        return found;
    }
}
