package paretoscope.study.report;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import paretoscope.core.Names;
import paretoscope.files.preset.Bundled;
import paretoscope.study.plan.Plan;

/** The figures of one of the papers, from presets/studies/published. */
final class Published {
    /** The doubt is why a printed figure cannot be right; usually it is empty. */
    record Figure(double[] values, String doubt) {}

    private final Map<List<String>, Figure> figures = new HashMap<>();

    /** An empty id gives no figures. */
    Published(String id) {
        if (id.isEmpty()) {
            return;
        }
        for (NamedCsvRecord row : CsvReader.builder()
                .commentStrategy(CommentStrategy.SKIP)
                .ofNamedCsvRecord(Bundled.text("presets/studies/published/" + id + ".csv"))) {
            figures.put(
                    key(
                            row.getField("figure"),
                            row.getField("problem"),
                            row.getField("objectives"),
                            row.getField("label")),
                    new Figure(
                            Arrays.stream(row.getField("values").split(" ", -1))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            row.getField("doubt")));
        }
    }

    private static List<String> key(String... parts) {
        return Arrays.stream(parts).map(Names::fold).toList();
    }

    /** The problem is an id or a suite, or empty for a figure over all problems. */
    Optional<Figure> find(String figure, String problem, int objectives, String label) {
        return Optional.ofNullable(figures.get(key(figure, problem, String.valueOf(objectives), label)));
    }

    /** A swept run that has no figure of its own is shown that of the run which it varies. */
    Optional<Figure> find(String figure, String problem, int objectives, Plan plan, int entrant) {
        return find(figure, problem, objectives, plan.labels().get(entrant))
                .or(() -> plan.isImported(entrant)
                        ? Optional.empty()
                        : find(
                                figure,
                                problem,
                                objectives,
                                plan.entrants().get(entrant).family()));
    }

    /** A number that holds for the whole paper; 0 if it has none. */
    double constant(String name) {
        return Optional.ofNullable(figures.get(key(name, "", "", "")))
                .map(figure -> figure.values()[0])
                .orElse(0.0);
    }
}
