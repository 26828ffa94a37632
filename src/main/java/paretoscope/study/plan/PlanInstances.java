package paretoscope.study.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.files.preset.InitialKey;
import paretoscope.files.preset.PresetContext;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.ProblemTables;
import paretoscope.io.TomlSection;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;
import paretoscope.run.RunSpec;

/** A plan's [[problem]] tables, spelled out, with a checked preset for each entrant. */
final class PlanInstances {
    private static final List<String> SIZE_KEYS = List.of("population", "generations", "evaluations");

    /** A table under one of these is no sweep. */
    private static final List<String> KEYS_OF_TABLES =
            List.of("run", "variable", "table", "value", "objective", "reference-front", InitialKey.KEY);

    /** A problem's own value for a parameter, with the table that gives it. */
    private record Replacement(TomlSection table, String key, Object value) {}

    private record Unnamed(SweepPoint point, List<Setup> setups) {
        Setup first() {
            return setups.get(0);
        }

        List<Object> shape() {
            return List.of(first().problem().name(), first().problem().objectiveCount());
        }

        List<Object> size() {
            return List.of(shape(), first().problem().variableCount());
        }
    }

    private final TomlSection top;
    private final PresetContext context;
    private final PlanEntrants entrants;
    private final List<String> ownKeys;

    PlanInstances(TomlSection top, PresetContext context, PlanEntrants entrants) {
        this.context = context;
        this.top = top;
        this.entrants = entrants;
        ownKeys = Stream.of(SIZE_KEYS, List.of("run"), RunSpec.parameterKeysOf(entrants.specs()))
                .flatMap(List::stream)
                .toList();
    }

    List<StudyInstance> read() {
        List<TomlSection> tables = top.sections("problem");
        if (tables.isEmpty()) {
            throw top.error("problem", "a plan needs a [[problem]] table, with an id such as \"zdt1\"");
        }
        List<Unnamed> all = new ArrayList<>();
        for (int index = 0; index < tables.size(); index++) {
            for (Sweeps.Variant own : Sweeps.of(tables.get(index), KEYS_OF_TABLES)) {
                for (Sweeps.Variant shared : sharedSizes(own.table())) {
                    if ((all.size() + 1L) * entrants.specs().size() > Plan.MOST_CELLS) {
                        throw top.error(
                                "problem." + index,
                                "a plan may have up to " + Numbers.grouped(Plan.MOST_CELLS)
                                        + " pairs of a problem and a run");
                    }
                    Map<String, Object> swept = new LinkedHashMap<>(own.swept());
                    swept.putAll(shared.swept());
                    all.add(new Unnamed(new SweepPoint(index, swept), setups(own.table(), shared.table())));
                }
            }
        }
        return named(all);
    }

    /** The sweeps at the top of the plan, less those of sizes that the problem sets for itself. */
    private List<Sweeps.Variant> sharedSizes(TomlSection problem) {
        List<String> fixed = new ArrayList<>(top.except(SIZE_KEYS).keySet());
        if (problem.value("population").isPresent()) {
            fixed.add("population");
        }
        if (hasBudget(problem)) {
            fixed.addAll(List.of("generations", "evaluations"));
        }
        return Sweeps.of(top, fixed);
    }

    private static boolean hasBudget(TomlSection table) {
        return table.value("generations").isPresent()
                || table.value("evaluations").isPresent();
    }

    private List<Setup> setups(TomlSection table, TomlSection shared) {
        TomlSection populationFrom = table.value("population").isPresent() ? table : shared;
        TomlSection budgetFrom = hasBudget(table) ? table : shared;
        Preset base = Preset.of(
                        context.catalogue(),
                        InitialKey.underTop(top, table, ProblemTables.read(table, context, ownKeys), context),
                        List.of())
                .withPopulation(populationFrom.count("population").orElse(Preset.DEFAULT_POPULATION))
                .withBudget(PresetReader.budget(budgetFrom))
                .withLayout(PresetReader.layout(context.catalogue(), top));
        List<Setup> setups = new ArrayList<>();
        for (int index = 0; index < entrants.specs().size(); index++) {
            Entrant entrant = entrants.entrants().get(index);
            Map<String, Replacement> replacements = replacements(table, entrant);
            Map<String, Object> changes = new LinkedHashMap<>();
            replacements.forEach((key, replacement) -> changes.put(key, replacement.value()));
            RunSpec given = entrants.specs().get(index);
            RunSpec spec = table.blaming(() -> given.withChanges(changes));
            try {
                setups.add(Setup.of(base.withRuns(List.of(spec))));
            } catch (BadInputException e) {
                String key = e.key().replaceFirst("^(problem|run\\.0)\\.?", "");
                Replacement replacement = replacements.get(key);
                TomlSection atFault;
                if (e.key().startsWith("run")) {
                    atFault = replacement != null
                            ? replacement.table()
                            : top.sections("run").get(entrant.point().table());
                } else {
                    atFault = e.key().startsWith("problem")
                            ? table
                            : key.equals("population") ? populationFrom : budgetFrom;
                }
                throw atFault.error(key, e.getMessage());
            }
        }
        return setups;
    }

    /** By the parameters' own keys. One for the entrant's label prevails over one for every run. */
    private Map<String, Replacement> replacements(TomlSection problem, Entrant entrant) {
        Map<String, Replacement> replacements = new LinkedHashMap<>();
        problem.except(SIZE_KEYS)
                .forEach((key, value) -> ParameterValues.lookUp(entrant.algorithm(), Dimensions.ANY, key)
                        .ifPresent(
                                parameter -> replacements.put(parameter.key(), new Replacement(problem, key, value))));
        List<String> families =
                entrants.entrants().stream().map(Entrant::family).distinct().toList();
        for (TomlSection table : problem.sections("run")) {
            String family = table.named("label", typed -> find(PlanEntrants.tidied(typed), families))
                    .orElseThrow(
                            () -> table.error("label", "each entry of a problem's run needs the label of a [[run]]"));
            if (family.equals(entrant.family())) {
                table.allowOnly(Stream.concat(Stream.of("label"), RunSpec.parameterKeysOf(entrant.algorithm()).stream())
                        .toList());
                table.except(List.of("label"))
                        .forEach((key, value) -> replacements.put(
                                ParameterValues.find(entrant.algorithm(), Dimensions.ANY, key)
                                        .key(),
                                new Replacement(table, key, value)));
            }
        }
        replacements.forEach((key, replacement) -> {
            if (entrant.point().swept().containsKey(key)) {
                throw replacement
                        .table()
                        .error(
                                replacement.key(),
                                key + " is swept in the run " + Names.quote(entrant.family())
                                        + ", so a problem cannot set it");
            }
        });
        return replacements;
    }

    private static String find(String label, List<String> known) {
        return known.contains(label) ? label : Names.find("label", label, known, name -> name);
    }

    /** Each name says as much as is needed to tell its instance from the others. */
    private static List<StudyInstance> named(List<Unnamed> all) {
        Map<List<Object>, List<Unnamed>> byShape = all.stream().collect(Collectors.groupingBy(Unnamed::shape));
        Map<List<Object>, List<Unnamed>> bySize = all.stream().collect(Collectors.groupingBy(Unnamed::size));
        boolean mixedObjectives = all.stream()
                        .map(each -> each.first().problem().objectiveCount())
                        .distinct()
                        .count()
                > 1;
        Map<String, Integer> taken = new HashMap<>();
        List<StudyInstance> instances = new ArrayList<>();
        for (Unnamed each : all) {
            ProblemOutline problem = each.first().problem();
            List<Unnamed> twins = Objects.requireNonNull(bySize.get(each.size()));
            String name = problem.name()
                    + (mixedObjectives ? ", M = " + problem.objectiveCount() : "")
                    + (Objects.requireNonNull(byShape.get(each.shape())).size() > twins.size()
                            ? ", n = " + problem.variableCount()
                            : "");
            String detail = twins.size() == 1 ? "" : detail(each, twins);
            int copy = taken.merge(name + detail, 1, Integer::sum);
            detail += copy == 1 ? "" : " (" + copy + ")";
            instances.add(new StudyInstance(
                    problem.name(),
                    problem.objectiveCount(),
                    problem.variableCount(),
                    problem.terms(),
                    name + detail,
                    detail,
                    each.point(),
                    each.setups().stream().map(Setup::preset).toList()));
        }
        return List.copyOf(instances);
    }

    private static String detail(Unnamed own, List<Unnamed> twins) {
        Map<String, Object> facts = new LinkedHashMap<>(
                own.point().without(List.of("id", "objectives", "variables")).swept());
        Preset preset = own.first().preset();
        if (twins.stream().anyMatch(twin -> twin.first().preset().population() != preset.population())) {
            facts.put("population", preset.population());
        }
        if (twins.stream().anyMatch(twin -> !twin.first().preset().budget().equals(preset.budget()))) {
            facts.put(preset.budget().key(), preset.budget().amount());
        }
        return new SweepPoint(0, facts).suffix();
    }
}
