package paretoscope.study.plan;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.evidence.Response;
import paretoscope.evidence.ResponseAxis;
import paretoscope.files.preset.InitialKey;
import paretoscope.files.preset.JarsInUse;
import paretoscope.files.preset.PresetContext;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.files.preset.ProblemTables;
import paretoscope.io.TomlOutput;
import paretoscope.preset.Branch;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemType;
import paretoscope.run.RunSpec;

/** Changes to a plan's text, which keep its comments and its order. The text must be that of a plan that reads. */
public final class PlanText {
    private static final Pattern BETWEEN_VALUES = Pattern.compile("\\s*;\\s*|,?\\s+");

    private PlanText() {}

    /** The plan that repeats a setup's runs, and the branches compared with them, over some seeds. */
    public static String of(Setup setup, int seeds) {
        List<RunSpec> runs = new ArrayList<>();
        for (int run = 0; run < setup.runs().size(); run++) {
            runs.add(labelled(setup.runs().get(run).spec(), setup.labels().get(run)));
        }
        for (int index = 0; index < setup.branches().size(); index++) {
            Branch branch = setup.branches().get(index);
            if (branch.compared()) {

                runs.add(labelled(branch.spec(), setup.fullBranchLabel(index)));
            }
        }
        return of(setup.preset(), runs, seeds);
    }

    /** The plan that tries a response's values: as a sweep from the start, and otherwise as a run for each, with its edit. */
    public static String of(Setup setup, Response response, int seeds) {
        String text;
        if (response.after() > 0) {
            text = of(
                    setup.preset(),
                    response.cells().stream()
                            .map(cell -> cell.spec().withLabel(cell.name() + " from " + response.after()))
                            .toList(),
                    seeds);
        } else {
            text = of(
                    setup.preset(),
                    List.of(setup.runs().get(response.run()).spec().withLabel("")),
                    seeds);
            for (ResponseAxis axis : response.axes()) {
                text = withSweep(
                        text,
                        OptionalInt.of(0),
                        axis.parameter().key(),
                        axis.values().stream().map(ParameterValues::text).collect(Collectors.joining("; ")));
            }
        }

        List<Criterion> usual = Criterion.usualFor(List.of(setup.preset().problem()));
        Criterion judge = usual.stream()
                .filter(each -> each.indicator() == response.indicator())
                .findFirst()
                .orElse(Criterion.of(response.indicator()));
        return withCriteria(text, Stream.of(judge, usual.get(1)).distinct().toList());
    }

    private static String of(Preset preset, List<RunSpec> runs, int seeds) {
        Preset bare = Preset.of(preset.catalogue(), preset.problem(), runs)
                .withPopulation(preset.population())
                .withBudget(preset.budget());
        // A preset's one [problem] becomes the first of a list.
        return changed(PresetWriter.text(bare).replaceFirst("(?m)^\\[problem]$", "[[problem]]"), top -> {
            top.insertAfter("seed", "seeds", seeds).remove("seed");
            top.insertAfter(
                    preset.budget().key(),
                    "indicators",
                    MutableTomlArray.copyOf(Criterion.usualFor(List.of(preset.problem())).stream()
                            .map(Criterion::id)
                            .toList()));
        });
    }

    /** Adds the jars that the text's plan uses and does not list, which this session happens to have loaded. */
    public static String withJars(String text, Plan plan, Path folder) {
        MutableTomlTable top = Toml.parse(text);
        Object given = top.get(List.of(spelling(top, "plugins")));
        List<String> listed = (given instanceof TomlArray array ? array.toList().stream() : Stream.ofNullable(given))
                .map(String::valueOf)
                .toList();
        List<String> missing = plan.instances().stream()
                .flatMap(instance -> instance.presets().stream())
                .flatMap(preset -> JarsInUse.of(preset, List.of()).stream())
                .distinct()
                .filter(jar -> listed.stream()
                        .noneMatch(path -> PresetContext.resolve(folder, path).equals(jar)))
                .map(Path::toString)
                .toList();
        if (missing.isEmpty()) {
            return text;
        }
        set(
                top,
                "plugins",
                MutableTomlArray.copyOf(
                        Stream.concat(listed.stream(), missing.stream()).toList()));
        return TomlOutput.toText(top);
    }

    /** With the known designs and the tables of data in place of the names of their files, which may move or change while a study lives. */
    public static String selfContained(String given, Plan plan) {
        List<StudyInstance> withData = plan.instances().stream()
                .filter(instance -> !instance.point().swept().containsKey(Sweeps.DATA))
                .filter(instance ->
                        ProblemTables.linksData(instance.presets().get(0).problem()))
                .toList();
        String text = withData.isEmpty()
                ? given
                : changed(
                        given,
                        top -> withData.forEach(instance -> ProblemTables.writeOutData(
                                tables(top, "problem").getTable(instance.point().table()),
                                instance.presets().get(0).problem())));
        List<StudyInstance> linked = plan.instances().stream()
                .filter(instance ->
                        instance.presets().get(0).problem().initial().origin().isPresent())
                .toList();
        String whole = linked.isEmpty()
                ? text
                : changed(text, top -> {
                    if (!(top.get(List.of(spelling(top, InitialKey.KEY))) instanceof TomlArray)) {
                        top.remove(List.of(spelling(top, InitialKey.KEY)));
                    }
                    linked.forEach(instance -> set(
                            tables(top, "problem").getTable(instance.point().table()),
                            InitialKey.KEY,
                            InitialKey.rowsOf(instance.presets().get(0).problem())));
                });
        if (whole.length() > PresetReader.MOST_MEGABYTES * 1_000_000) {
            throw new BadInputException(
                    "with its known designs and data written into it, the plan would be larger than "
                            + PresetReader.MOST_MEGABYTES + " MB; give fewer designs, or split the plan");
        }
        return whole;
    }

    private static RunSpec labelled(RunSpec spec, String label) {
        return spec.withLabel(label.equals(spec.algorithm().name()) ? "" : label);
    }

    public static String withSeeds(String text, long seeds) {
        return changed(text, top -> set(top, "seeds", seeds));
    }

    public static String withCriteria(String text, List<Criterion> criteria) {
        return changed(
                text,
                top -> set(
                        top,
                        "indicators",
                        MutableTomlArray.copyOf(
                                criteria.stream().map(Criterion::id).toList())));
    }

    public static String withProblem(String text, ProblemType problem) {
        return changed(
                text,
                top -> tables(top, "problem").add(MutableTomlTable.create().set("id", problem.id())));
    }

    public static String withRun(String text, Algorithm algorithm) {
        return changed(text, top -> tables(top, "run").add(PresetWriter.run(RunSpec.of(algorithm))));
    }

    /** Imports a file and those that differ from it only in the last number of the name, as fronts of the plan's first problem. */
    public static String withImport(String text, Plan plan, Path file) {
        String name = String.valueOf(file.getFileName());
        String label = name.replaceFirst("\\.[^.]*$", "").replaceFirst("[\\W_]*\\d+$", "");
        String folder = file.toString()
                .substring(0, file.toString().length() - name.length())
                .replace(File.separatorChar, '/');
        MutableTomlTable table = MutableTomlTable.create()
                .set(
                        "label",
                        label.isEmpty() || plan.labels().contains(label)
                                ? "Imported " + (plan.labels().size() + 1)
                                : label)
                .set("file", folder + name.replaceFirst("(?<![\\p{L}\\d])\\d+(?=\\.[^.]*$|$)|(?<=^FUN)\\d+", "*"));
        if (plan.instances().size() > 1) {
            table.set("problem", plan.instances().get(0).problemId())
                    .set("objectives", plan.instances().get(0).objectives());
        }
        return changed(text, top -> tables(top, Import.KEY).add(table));
    }

    /**
     * Sweeps a parameter of one [[run]] table or, with none, the population or the budget. The values are as typed, and
     * take the place of any edits of that parameter.
     */
    public static String withSweep(String text, OptionalInt runTable, String key, String typed) {
        Pattern between = BETWEEN_VALUES.matcher(typed.strip()).find() ? BETWEEN_VALUES : Pattern.compile(",");
        List<Object> values = between.splitAsStream(typed.strip())
                .filter(word -> !word.isEmpty())
                .map(PlanText::value)
                .toList();
        return changed(text, top -> {
            MutableTomlTable table = runTable.isPresent() ? tables(top, "run").getTable(runTable.getAsInt()) : top;
            set(table, key, MutableTomlTable.createInline().set(Sweeps.KEY, MutableTomlArray.copyOf(values)));
            removeEditsOf(table, key);
        });
    }

    private static void removeEditsOf(MutableTomlTable run, String key) {
        List<String> path = List.of(spelling(run, "edits"));
        if (run.get(path) == null) {
            return;
        }
        MutableTomlArray edits = tables(run, "edits");
        for (int index = edits.size() - 1; index >= 0; index--) {
            MutableTomlTable edit = edits.getTable(index);
            edit.remove(List.of(spelling(edit, key)));
            // Only its generation is left.
            if (edit.size() == 1) {
                edits.remove(index);
            }
        }
        if (edits.isEmpty()) {
            run.remove(path);
        }
    }

    private static Object value(String word) {
        OptionalDouble number = Numbers.parseTyped(word);
        if (number.isEmpty()) {
            return word;
        }
        return word.matches("-?\\d{1,15}") ? (Object) Long.valueOf(word) : (Object) number.getAsDouble();
    }

    private static String changed(String text, Consumer<MutableTomlTable> change) {
        MutableTomlTable top = Toml.parse(text);
        change.accept(top);
        return TomlOutput.toText(top);
    }

    /** A single table becomes a list of one. */
    private static MutableTomlArray tables(MutableTomlTable top, String key) {
        List<String> path = List.of(spelling(top, key));
        if (top.get(path) instanceof TomlTable only) {
            top.remove(path);
            top.getOrCreateArray(path).add(MutableTomlTable.copyOf(only));
        }
        return top.getOrCreateArray(path);
    }

    private static void set(MutableTomlTable table, String key, Object value) {
        table.set(List.of(spelling(table, key)), value);
    }

    /** The key as the table already has it, in whatever letter case. */
    private static String spelling(TomlTable table, String key) {
        return table.keySet().stream()
                .filter(own -> Names.fold(own).equals(Names.fold(key)))
                .findFirst()
                .orElse(key);
    }
}
