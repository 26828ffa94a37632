package paretoscope.files.preset;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import paretoscope.core.BadInputException;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Names;
import paretoscope.core.Terms;
import paretoscope.files.front.VariableRows;
import paretoscope.io.TomlSection;
import paretoscope.preset.ProblemSpec;
import paretoscope.problem.ReadyProblem;

/** The key that gives the designs from which runs start, read and written: a file, or the rows themselves. */
public final class InitialKey {
    public static final String KEY = "initial";

    private InitialKey() {}

    /** The problem with the designs that the table gives, if it gives any. */
    public static ProblemSpec applied(
            TomlSection table, ProblemSpec problem, ReadyProblem ready, PresetContext context) {
        if (table.value(KEY).orElse("") instanceof TomlArray rows) {
            return problem.withInitial(written(table, rows.toList(), ready));
        }
        return table.sectionOrText(KEY, "file")
                .map(named -> {
                    named.allowOnly(List.of("file", "sheet"));
                    String sheet = named.text("sheet").orElse("");
                    return problem.withInitial(named.named(
                                    "file",
                                    typed -> VariableRows.readKnown(
                                            context.resolve(typed), sheet, ready, context.consent()::note))
                            .orElseThrow(() -> named.error("file", "initial needs the key 'file', with its path")));
                })
                .orElse(problem);
    }

    /** As {@link #applied}, for the key at the top of a preset or a plan, which a problem's own overrules. */
    public static ProblemSpec underTop(TomlSection top, TomlSection own, ProblemSpec problem, PresetContext context) {
        return top.has(KEY) && !own.has(KEY) ? applied(top, problem, own.blaming(problem::create), context) : problem;
    }

    private static KnownDesigns written(TomlSection table, List<Object> rows, ReadyProblem problem) {
        if (rows.size() > KnownDesigns.mostFor(problem.variableCount())) {
            throw table.error(KEY, KnownDesigns.limitFor(problem.variableCount()));
        }
        List<double[]> points = new ArrayList<>();
        for (Object row : rows) {
            String key = KEY + "." + points.size();
            if (!(row instanceof TomlArray values)) {
                throw table.error(key, "initial must be a file, or a list of designs such as [[1, 2], [3, 4]]");
            }
            List<Object> cells = values.toList();
            points.add(IntStream.range(0, cells.size())
                    .mapToDouble(v -> {
                        List<String> names = problem.terms().choices().getOrDefault(v, List.of());
                        if (names.contains(cells.get(v))) {
                            return names.indexOf(cells.get(v)) + 1;
                        }
                        if (cells.get(v) instanceof Number number && names.isEmpty()) {
                            return number.doubleValue();
                        }
                        String typed = cells.get(v).toString();
                        throw table.error(
                                key,
                                "known design " + (points.size() + 1) + ": "
                                        + (names.isEmpty()
                                                ? Names.quote(typed) + " is not a number"
                                                : Names.unknown(
                                                        "choice of "
                                                                + problem.terms()
                                                                        .variable(v),
                                                        typed,
                                                        names)));
                    })
                    .toArray());
        }
        try {
            // Before twins are merged, so that an error has the row's own number.
            KnownDesigns.requireValid(points, problem, problem.terms());
        } catch (BadInputException e) {
            throw table.error(e.key(), e.getMessage());
        }
        return new KnownDesigns(points, null);
    }

    /** Only a preset that is saved for its user names the file. Anything else must stay whole without it. */
    static void fill(MutableTomlTable table, ProblemSpec problem, @Nullable Path folder, boolean linked) {
        Optional<KnownDesigns.Origin> origin =
                problem.initial().origin().filter(each -> linked && Files.isRegularFile(each.file()));
        if (origin.isPresent()) {
            String path = PresetContext.relative(origin.get().file(), folder);
            table.set(
                    KEY,
                    origin.get().sheet().isEmpty()
                            ? path
                            : MutableTomlTable.createInline()
                                    .set("file", path)
                                    .set("sheet", origin.get().sheet()));
        } else if (problem.initial().size() > 0) {
            table.set(KEY, rowsOf(problem));
        }
    }

    public static MutableTomlArray rowsOf(ProblemSpec problem) {
        Terms terms = problem.type().outline(problem.size()).terms();
        return MutableTomlArray.copyOf(IntStream.range(0, problem.initial().size())
                .mapToObj(problem.initial()::get)
                .map(point -> MutableTomlArray.copyOf(IntStream.range(0, point.length)
                        .mapToObj(v -> terms.choice(v, point[v])
                                .<Object>map(name -> name)
                                .orElse(point[v] == (int) point[v] ? (Object) (long) point[v] : (Object) point[v]))
                        .toList()))
                .toList());
    }
}
