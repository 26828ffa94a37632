package paretoscope.files.preset;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.ProblemSpec;
import paretoscope.problem.Definition;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Problems;
import paretoscope.problem.SizeRequest;
import paretoscope.problem.Variable;
import paretoscope.problem.discrete.Instance;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.problem.formula.FormulaProblem;

/** A preset's [problem] table, read and written: a benchmark or plug-in by its id, or a user's own. */
public final class ProblemTables {
    private static final List<String> COMMON_KEYS =
            List.of("reference-point", "front-hypervolume", "normalize", "reference-front", InitialKey.KEY);
    private static final List<String> CATALOGUE_KEYS =
            List.of("id", "objectives", "variables", "position", DataTables.DATA, DataTables.CAPACITY);
    private static final List<String> OWN_KEYS = List.of("name", "description", "variable", "objective");
    private static final List<String> FORMULA_KEYS = List.of("value", "constraints", "equalities", DataTables.TABLE);
    private static final List<String> PROGRAM_KEYS =
            List.of("command", "folder", "constraint-count", "workers", "timeout", "retries");
    private static final String MINIMIZE = "minimize";
    private static final String MAXIMIZE = "maximize";

    private ProblemTables() {}

    /** The other keys are the caller's to read. */
    public static ProblemSpec read(TomlSection table, PresetContext context, List<String> otherKeys) {
        return read(List.of(), table, context, otherKeys);
    }

    /** A program that one of the earlier problems has too is asked for once, and keeps its answers. */
    static ProblemSpec readAfter(List<ExternalProblem> earlier, TomlSection table, PresetContext context) {
        return read(earlier, table, context, List.of());
    }

    private static ProblemSpec read(
            List<ExternalProblem> earlier, TomlSection table, PresetContext context, List<String> otherKeys) {
        boolean own = !table.has("id")
                && Stream.of("name", "variable", "objective", "command").anyMatch(table::has);
        boolean external = table.has("command");
        List<String> kindKeys = own ? concat(OWN_KEYS, external ? PROGRAM_KEYS : FORMULA_KEYS) : CATALOGUE_KEYS;
        for (String key : Stream.of(OWN_KEYS, FORMULA_KEYS, PROGRAM_KEYS)
                .flatMap(List::stream)
                .toList()) {
            if (table.has(key) && !kindKeys.contains(key) && !otherKeys.contains(key)) {
                throw table.error(
                        key,
                        Names.quote(key)
                                + (!own
                                        ? " belongs to a problem of your own, which has no id"
                                        : external && key.equals(DataTables.TABLE)
                                                ? " is for formulas; a program reads its own data"
                                                : external
                                                        ? " does not go with a command; the program answers with its constraints, and constraint-count says how many"
                                                        : " needs a command"));
            }
        }
        table.allowOnly(concat(concat(kindKeys, COMMON_KEYS), otherKeys));
        ProblemSpec spec = new ProblemSpec(
                own
                        ? own(earlier, table, context, external)
                        : table.named("id", id -> Problems.find(context.catalogue(), id))
                                .map(type -> DataTables.instanceOf(type, table, context))
                                .orElseThrow(
                                        () -> table.error(
                                                "id",
                                                "[problem] needs an id, such as \"zdt1\", or its own variables and objectives")),
                new SizeRequest(
                        table.count("objectives").orElse(null),
                        table.count("variables").orElse(null),
                        table.count("position").orElse(null)),
                table.numbers("reference-point"),
                table.number("front-hypervolume").orElse(null),
                table.flag("normalize").orElse(null),
                null,
                KnownDesigns.NONE);
        ProblemSpec started = table.has(InitialKey.KEY)
                ? InitialKey.applied(table, spec, table.blaming(spec::create), context)
                : spec;
        return started.withReferenceFront(table.sectionOrText("reference-front", "file")
                .map(front -> FrontTables.read(front, context, table.blaming(spec::create)))
                .orElse(null));
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static ProblemType own(
            List<ExternalProblem> earlier, TomlSection table, PresetContext context, boolean external) {
        List<Variable> variables = table.sections("variable").stream()
                .map(entry -> VariableTables.read(entry, nameOf(entry)))
                .toList();
        Definition definition = new Definition(
                table.text("name").orElse(""),
                table.text("description").orElse(""),
                variables,
                table.sections("value").stream().map(ProblemTables::value).toList(),
                table.sections("objective").stream()
                        .map(each -> external ? directed(each) : objective(each))
                        .toList(),
                table.namedList("constraints", text -> text),
                external ? program(table, context) : null,
                table.named(
                                "equalities",
                                typed -> Names.find(
                                        "equalities",
                                        typed,
                                        List.of(Definition.Equalities.values()),
                                        Definition.Equalities::id))
                        .orElse(Definition.Equalities.REPAIR),
                DataTables.read(table, context, variables));
        return table.blaming(() -> (external
                        ? ExternalProblem.after(earlier, definition, context.consent())
                        : new FormulaProblem(definition))
                .toType());
    }

    private static String nameOf(TomlSection table) {
        return table.text("name")
                .orElseThrow(() -> table.error("name", "each entry needs a name"))
                .strip();
    }

    private static Definition.Value value(TomlSection table) {
        table.allowOnly(List.of("name", "formula"));
        return new Definition.Value(nameOf(table), table.word("formula").orElse(""));
    }

    private static Definition.Objective objective(TomlSection table) {
        if (table.has("direction")) {
            throw table.error(
                    "direction", "direction goes with a command; a formula stands after minimize or maximize");
        }
        table.allowOnly(List.of("name", MINIMIZE, MAXIMIZE));
        if (table.has(MINIMIZE) == table.has(MAXIMIZE)) {
            throw table.error(
                    "name",
                    "the objective " + Names.quote(nameOf(table))
                            + " needs a formula after either minimize or maximize");
        }
        return new Definition.Objective(
                nameOf(table),
                table.has(MAXIMIZE),
                table.word(MINIMIZE).or(() -> table.word(MAXIMIZE)).orElseThrow());
    }

    private static Definition.Objective directed(TomlSection table) {
        String direction = table.named(
                        "direction", typed -> Names.find("direction", typed, List.of(MINIMIZE, MAXIMIZE), word -> word))
                .orElseThrow(
                        () -> table.error(
                                "direction",
                                "with a command, each objective needs direction = \"minimize\" or \"maximize\", and no formula"));
        table.allowOnly(List.of("name", "direction"));
        return new Definition.Objective(nameOf(table), direction.equals(MAXIMIZE), "");
    }

    private static Definition.Program program(TomlSection table, PresetContext context) {
        List<String> command = table.words("command");
        if (command.isEmpty()
                || command.get(0).isBlank()
                || (table.value("command").orElseThrow() instanceof String line && line.contains(" "))) {
            throw table.error(
                    "command",
                    "command must be a list of words, such as [\"python3\", \"simulate.py\"]; no shell reads it");
        }
        double timeout = table.number("timeout").orElse(Definition.Program.USUAL_TIMEOUT);
        if (!(timeout >= Definition.Program.SHORTEST_TIMEOUT && timeout <= Definition.Program.LONGEST_TIMEOUT)) {
            throw table.error(
                    "timeout",
                    "timeout must be from 0.001 to " + Numbers.plain(Definition.Program.LONGEST_TIMEOUT)
                            + " seconds, not " + Numbers.plain(timeout));
        }
        return new Definition.Program(
                command,
                table.named("folder", context::locate).orElse(context.folder()),
                table.within("constraint-count", 0, Definition.Program.MOST_CONSTRAINTS)
                        .orElse(0),
                table.within("workers", 1, Definition.Program.MOST_WORKERS).orElse(1),
                timeout,
                table.within("retries", 0, Definition.Program.MOST_RETRIES).orElse(0));
    }

    /** Paths inside the folder, if one is given, are written relative to it. */
    static void fill(MutableTomlTable table, ProblemSpec problem, @Nullable Path folder, boolean linksData) {
        problem.type()
                .own()
                .flatMap(OwnProblem::definition)
                .ifPresentOrElse(definition -> fillOwn(table, definition, folder, linksData), () -> {
                    TomlOutput.set(table, "id", problem.type().id());
                    TomlOutput.set(table, "objectives", problem.size().objectives());
                    TomlOutput.set(table, "variables", problem.size().variables());
                    TomlOutput.set(table, "position", problem.size().position());
                    Instance.of(problem.type()).ifPresent(instance -> {
                        DataTables.fill(table, instance, folder, linksData);
                        TomlOutput.set(table, DataTables.CAPACITY, instance.capacity());
                    });
                });
        TomlOutput.set(table, "reference-point", problem.referencePoint());
        TomlOutput.set(table, "front-hypervolume", problem.frontHypervolume());
        TomlOutput.set(table, "normalize", problem.normalize());
        InitialKey.fill(table, problem, folder, linksData);
        if (problem.referenceFront() != null) {
            MutableTomlTable front = MutableTomlTable.createInline();
            FrontTables.fill(front, problem.referenceFront(), folder);
            table.set("reference-front", front);
        }
    }

    /** Whether some of its data was read from a file. */
    public static boolean linksData(ProblemSpec problem) {
        return Stream.concat(
                        problem.type().own().flatMap(OwnProblem::definition).map(Definition::tables).stream(),
                        Instance.of(problem.type()).map(Instance::data).stream())
                .flatMap(List::stream)
                .anyMatch(table -> table.origin() != null);
    }

    /** Puts the numbers themselves in place of the keys that name their files. */
    public static void writeOutData(MutableTomlTable table, ProblemSpec problem) {
        List.copyOf(table.keySet()).stream()
                .filter(key -> Stream.of(DataTables.TABLE, DataTables.DATA)
                        .anyMatch(own -> Names.fold(own).equals(Names.fold(key))))
                .forEach(key -> table.remove(List.of(key)));
        problem.type()
                .own()
                .flatMap(OwnProblem::definition)
                .ifPresent(definition -> DataTables.fill(table, definition.tables(), null, false));
        Instance.of(problem.type()).ifPresent(instance -> DataTables.fill(table, instance, null, false));
    }

    private static void fillOwn(
            MutableTomlTable table, Definition definition, @Nullable Path folder, boolean linksData) {
        Definition.Program program = definition.program();
        TomlOutput.set(table, "name", definition.name());
        TomlOutput.set(table, "description", definition.description());
        TomlOutput.setTables(table, "variable", definition.variables(), VariableTables::fill);
        DataTables.fill(table, definition.tables(), folder, linksData);
        TomlOutput.setTables(
                table,
                "value",
                definition.values(),
                (entry, value) -> entry.set("name", value.name()).set("formula", value.formula()));
        TomlOutput.setTables(table, "objective", definition.objectives(), (entry, objective) -> {
            String direction = objective.maximised() ? MAXIMIZE : MINIMIZE;
            entry.set("name", TomlOutput.writable(objective.name()))
                    .set(program == null ? direction : "direction", program == null ? objective.formula() : direction);
        });
        TomlOutput.set(table, "constraints", definition.constraints());
        if (FormulaProblem.hasEquality(definition) || definition.equalities() != Definition.Equalities.REPAIR) {
            table.set("equalities", definition.equalities().id());
        }
        if (program != null) {
            TomlOutput.set(table, "command", program.command());
            TomlOutput.set(table, "folder", PresetContext.relative(program.folder(), folder));
            table.set("constraint-count", program.constraintCount())
                    .set("workers", program.workers())
                    .set("timeout", program.timeout());
            TomlOutput.set(table, "retries", program.retries() > 0 ? program.retries() : null);
        }
    }
}
