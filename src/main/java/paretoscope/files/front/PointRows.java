package paretoscope.files.front;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.files.table.CellText;
import paretoscope.files.table.NumberTable;
import paretoscope.files.table.RowSource;
import paretoscope.preset.ColumnChoice;

/** Turns a table's rows into points of objective space, and says which set each belongs to. */
final class PointRows {
    /** The largest double, or nearly, stands for infinity where a tool cannot write that. */
    private static final double AS_GOOD_AS_INFINITE = 1e300;

    private final NumberTable table;
    private final ColumnChoice choice;
    private final ColumnRoles roles;
    private final Terms terms;
    private final Omissions omissions;
    private final List<String> remarks;
    private NumberTable.@Nullable Row summary;
    private int part;

    private PointRows(NumberTable table, ColumnChoice choice, @Nullable Terms wanted) {
        this.table = table;
        this.choice = choice;
        roles = RoleFinder.rolesOf(table, choice, wanted == null ? List.of() : wanted.objectives());
        remarks = new ArrayList<>(roles.remarks());
        List<Integer> objectives = roles.objectives();
        if (!roles.doubt().isEmpty()) {
            throw table.refusal(
                    roles.doubt() + "; name the objectives with --columns, and what tells sets apart with --group-by");
        }
        if (objectives.size() < 2 || objectives.size() > Limits.OBJECTIVES) {
            throw table.refusal("needs from 2 to " + Limits.OBJECTIVES + " columns of objectives, not "
                    + objectives.size() + "; choose them with --columns");
        }
        if (wanted != null && wanted.objectives().size() != objectives.size()) {
            throw table.refusal("has " + objectives.size() + " objectives, but "
                    + wanted.objectives().size() + " are needed here; choose them with --columns");
        }
        Set<Integer> maximised = IntStream.range(0, objectives.size())
                .filter(m -> roles.columns().get(objectives.get(m)).maximised())
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
        terms = new Terms(
                IntStream.range(0, objectives.size())
                        .mapToObj(m -> table.heading(objectives.get(m)).matches("\\d*")
                                ? Terms.PLAIN.objective(m)
                                : table.heading(objectives.get(m)))
                        .toList(),
                wanted == null ? maximised : wanted.maximised(),
                List.of());
        if (choice.maximised().isEmpty() && !terms.maximised().containsAll(maximised)) {
            remarks.add("it maximises an objective that is minimised here, and its own direction is not followed");
        }
        omissions = new Omissions(table, roles.columns());
    }

    /** @param wanted the objectives that the points must have; null for any */
    static <T> T read(
            Path file,
            ColumnChoice choice,
            @Nullable Terms wanted,
            boolean growing,
            DoubleConsumer progress,
            Function<PointRows, T> reader) {
        List<String> sought = Stream.of(choice.objectives(), wanted == null ? List.<String>of() : wanted.objectives())
                .flatMap(List::stream)
                .toList();
        return NumberTable.read(
                file,
                choice.sheet(),
                sought,
                growing,
                progress,
                table -> reader.apply(new PointRows(table, choice, wanted)));
    }

    NumberTable table() {
        return table;
    }

    ColumnChoice choice() {
        return choice;
    }

    ColumnRoles roles() {
        return roles;
    }

    Terms terms() {
        return terms;
    }

    /** As {@link NumberTable#forEachRow}. A row such as "Total" is held back, and counts only if more rows follow it. */
    void forEach(long bytesPerRow, Predicate<NumberTable.Row> reader, Consumer<RowSource.Line> between) {
        table.forEachRow(
                bytesPerRow,
                row -> {
                    boolean keptEarlier = summary != null && reader.test(summary);
                    summary = row.isHeadedAsSummary() ? row : null;
                    return (summary == null && reader.test(row)) || keptEarlier;
                },
                between);
    }

    /** What tells a row's set from the others. Each row must be asked about once, in order. */
    List<String> setOf(NumberTable.Row row, ColumnRoles.Parting parting) {
        part += parting.partsAt(row.gap()) ? 1 : 0;
        return roles.groups().isEmpty()
                ? List.of(String.valueOf(part))
                : roles.groups().stream().map(row::text).toList();
    }

    /** Such as "NSGA-II, seed 3", for a set that has so many before it. */
    String nameOf(List<String> key, int setsBefore) {
        if (roles.groups().isEmpty()) {
            return "set " + (setsBefore + 1);
        }
        return IntStream.range(0, key.size())
                .mapToObj(i -> ((key.get(i).matches("[\\d.]*")
                                        ? table.heading(roles.groups().get(i))
                                        : "") + " " + CellText.fromText(key.get(i)))
                        .strip())
                .collect(Collectors.joining(", "));
    }

    /** Minimised; null for a row that is left out. */
    double @Nullable [] pointOf(NumberTable.Row row) {
        if (!omissions.admits(row)) {
            return null;
        }
        double[] point = new double[roles.objectives().size()];
        boolean finite = true;
        for (int m = 0; m < point.length; m++) {
            int column = roles.objectives().get(m);
            point[m] = terms.sign(m) * (roles.negated().contains(column) ? -1 : 1) * table.numberIfAny(row, column);
            double size = Math.abs(point[m]);
            if (size > Limits.MAGNITUDE && size < AS_GOOD_AS_INFINITE) {
                throw table.error(row, column, "is beyond the limit of " + Numbers.rounded(Limits.MAGNITUDE, 1));
            }
            finite &= size <= Limits.MAGNITUDE;
        }

        if (!finite) {
            omissions.addWithoutValue(row);
        }
        return finite ? point : null;
    }

    /** For when no row has given a point. */
    BadInputException refusalOfAll() {
        return table.refusal(omissions.cause());
    }

    /** What had to be assumed of the columns, and of the numbers so far. */
    List<String> assumptions() {
        return Stream.concat(remarks.stream(), table.remarkOnNumbers().stream()).toList();
    }

    /** Of the rows that have been left out. */
    List<String> omissions() {
        return omissions.remarks();
    }

    Optional<String> summary() {
        return Optional.ofNullable(summary).map(row -> table.nameOf(row) + ", is left out as a summary");
    }
}
