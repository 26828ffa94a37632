package paretoscope.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.run.ColumnChoice;

/** Reads sets of points in objective space. */
public final class PointSets {
    /**
     * What a file holds.
     *
     * @param sets minimised
     * @param names of the sets
     * @param lines for each point of each set, where it stands
     * @param remarks what was assumed or left out, for the user to check
     */
    public record Contents(
            List<double[][]> sets, List<String> names, List<int[]> lines, Terms terms, List<String> remarks) {
        public double[][] union() {
            return sets.stream().flatMap(Arrays::stream).toArray(double[][]::new);
        }

        public int objectiveCount() {
            return terms.objectives().size();
        }
    }

    /** The top of a file, with what its columns seem to be, for a user to choose from. */
    public record Preview(List<String> header, List<List<String>> rows, int width, ColumnRoles roles) {}

    private record Gathered(List<double[]> points, IntStream.Builder lines) {}

    private static final Pattern SUMMARY = Pattern.compile("(?i)((grand )?total|sum|summe|gesamt|mean|average):?");

    private final NumberTable table;
    private final ColumnRoles roles;
    private final Terms terms;
    private final Map<List<String>, Gathered> sets = new LinkedHashMap<>();
    private final OptionalInt state;
    private final OptionalInt violation;
    private NumberTable.@Nullable Row summary;
    private int unfinished;
    private int infeasible;
    private int firstBlock = -1;
    private boolean hasBlankLines;

    private PointSets(NumberTable table, ColumnChoice choice, @Nullable Terms wanted) {
        this.table = table;
        roles = ColumnRoles.of(table, choice, wanted == null ? List.of() : wanted.objectives());
        List<Integer> objectives = roles.objectives();
        if (!roles.doubt().isEmpty()) {
            throw refusal(
                    roles.doubt() + "; name the objectives with --columns, and what tells sets apart with --group-by");
        }
        if (objectives.size() < 2 || objectives.size() > Limits.OBJECTIVES) {
            throw refusal("needs from 2 to " + Limits.OBJECTIVES + " columns of objectives, not " + objectives.size()
                    + "; choose them with --columns");
        }
        if (wanted != null && wanted.objectives().size() != objectives.size()) {
            throw refusal("has " + objectives.size() + " objectives, but "
                    + wanted.objectives().size() + " are needed here; choose them with --columns");
        }
        for (String name : choice.maximised()) {
            if (!objectives.contains(table.column(name.strip()))) {
                throw refusal("column " + Names.quote(name) + " is to be maximised but is not an objective");
            }
        }
        terms = new Terms(
                IntStream.range(0, objectives.size())
                        .mapToObj(m -> Optional.of(table.header())
                                .filter(header -> !header.isEmpty())
                                .map(header -> header.get(objectives.get(m)))
                                .filter(name -> !name.matches("\\d*"))
                                .orElse(Terms.PLAIN.objective(m)))
                        .toList(),
                wanted != null
                        ? wanted.maximised()
                        : roles.maximised().stream().map(objectives::indexOf).collect(Collectors.toUnmodifiableSet()),
                List.of());
        state = table.find("number").isPresent() ? table.find("state") : OptionalInt.empty();
        violation = table.find("violation").stream()
                .filter(column -> !objectives.contains(column))
                .findFirst();
    }

    /**
     * Reads the whole file.
     *
     * @param wanted the objectives that the points must have, each with a name, and whose directions they take; null for any
     * @param progress gets the share that has been read, and may cancel by throwing
     */
    public static Contents read(Path file, ColumnChoice choice, @Nullable Terms wanted, DoubleConsumer progress) {
        return NumberTable.read(file, progress, table -> {
            PointSets reader = new PointSets(table, choice, wanted);
            table.forEachRow(reader::offer);
            return reader.contents(choice);
        });
    }

    /** The names are those of a problem's objectives, which the header may repeat. */
    public static Preview preview(Path file, List<String> expectedNames) {
        return NumberTable.read(
                file,
                share -> {},
                table -> new Preview(
                        table.header(),
                        table.sample().stream().map(NumberTable.Row::cells).toList(),
                        table.width(),
                        ColumnRoles.of(table, ColumnChoice.AUTOMATIC, expectedNames)));
    }

    private BadInputException refusal(String cause) {
        return new BadInputException(table.file() + ": " + cause);
    }

    /** A row such as "Total" is held back, and counts only if more rows follow it. */
    private void offer(NumberTable.Row row) {
        if (summary != null) {
            add(summary);
        }
        summary = SUMMARY.matcher(row.text(0)).matches() ? row : null;
        if (summary == null) {
            add(row);
        }
    }

    private void add(NumberTable.Row row) {
        if (state.isPresent()
                && row.text(state.getAsInt()).matches("(?i)(TrialState\\.)?(RUNNING|WAITING|PRUNED|FAIL)")) {
            unfinished++;
            return;
        }
        if (violation.isPresent() && table.number(row, violation.getAsInt()) > 0) {
            infeasible++;
            return;
        }
        double[] point = new double[roles.objectives().size()];
        for (int m = 0; m < point.length; m++) {
            int column = roles.objectives().get(m);
            point[m] = terms.sign(m) * (roles.negated().contains(column) ? -1 : 1) * table.number(row, column);
            if (Math.abs(point[m]) > Limits.MAGNITUDE) {
                throw table.error(row, column, "is beyond the limit of " + Numbers.rounded(Limits.MAGNITUDE, 1));
            }
        }
        firstBlock = firstBlock < 0 ? row.block() - row.section() : firstBlock;
        hasBlankLines |= row.block() - row.section() != firstBlock;
        List<String> key = !roles.groups().isEmpty()
                ? roles.groups().stream().map(row::text).toList()
                : List.of(String.valueOf(
                        switch (roles.parting()) {
                            case NOTHING -> 0;
                            case REPEATED_HEADERS -> row.section();
                            case BLANK_LINES -> row.block();
                        }));
        Gathered set = sets.computeIfAbsent(key, unused -> new Gathered(new ArrayList<>(), IntStream.builder()));
        set.points().add(point);
        set.lines().add(row.line());
    }

    private Contents contents(ColumnChoice choice) {
        if (sets.isEmpty()) {
            throw refusal("has no " + (infeasible > 0 ? "feasible row" : "finished trial"));
        }
        List<String> remarks = new ArrayList<>(roles.remarks());

        if (hasBlankLines
                && choice.groups().isEmpty()
                && roles.groups().isEmpty()
                && roles.parting() != ColumnRoles.Parting.BLANK_LINES) {
            remarks.add("its blank lines are taken as empty rows; --group-by " + ColumnChoice.BLANK_LINES
                    + " parts sets at them");
        }
        if (table.header().isEmpty()
                && table.width() > 2
                && TableHead.countsFromZero(table.sample().get(0).cells())) {
            remarks.add("its first row, 0, 1, 2 and so on, is taken as a point; if it is a header, put # before it");
        }
        if (unfinished + infeasible > 0) {
            remarks.add(Numbers.counted(unfinished + infeasible, unfinished > 0 ? "unfinished trial" : "infeasible row")
                    + " left out");
        }
        if (summary != null) {
            remarks.add("line " + summary.line() + ", " + Names.quote(summary.text(0)) + ", is left out as a summary");
        }
        List<String> names = new ArrayList<>();
        sets.keySet().forEach(key -> names.add(roles.groups().isEmpty() ? "set " + (names.size() + 1) : nameOf(key)));
        return new Contents(
                sets.values().stream()
                        .map(set -> set.points().toArray(double[][]::new))
                        .toList(),
                names,
                sets.values().stream().map(set -> set.lines().build().toArray()).toList(),
                terms,
                remarks.stream().map(remark -> table.file() + ": " + remark).toList());
    }

    /** Such as "NSGA-II, seed 3". */
    private String nameOf(List<String> key) {
        return IntStream.range(0, key.size())
                .mapToObj(i -> (key.get(i).matches("\\d*") && !table.header().isEmpty()
                                ? table.header().get(roles.groups().get(i)) + " "
                                : "")
                        + key.get(i))
                .collect(Collectors.joining(", "));
    }
}
