package paretoscope.files;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.core.Names;
import paretoscope.run.ColumnChoice;

/**
 * Which columns of a front file are what: as the user chose, or as its layout shows. Whatever had to be assumed is
 * said, and what cannot be assumed is a doubt.
 *
 * @param maximised columns, not places among the objectives
 * @param negated columns that hold the negative of their objective
 * @param likelyGroups other columns whose headings suggest that they tell sets apart
 * @param doubt why the objectives are only a suggestion; empty if they are not
 */
public record ColumnRoles(
        List<Integer> objectives,
        Set<Integer> maximised,
        Set<Integer> negated,
        List<Integer> groups,
        List<Integer> likelyGroups,
        Parting parting,
        String doubt,
        List<String> remarks) {
    /** What parts the sets, where no columns do. */
    public enum Parting {
        NOTHING,
        REPEATED_HEADERS,
        BLANK_LINES
    }

    private static final Pattern GROUPING =
            Pattern.compile("run|algorithm|algo?|method|seed|trialset|set|problem|instance|generation|gen|nfe|label");
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "id|index|number|row|line|trial|iteration|evaluations|rank|violation|cv|unnamed:\\d+|(x|var|variable|con|constraint)\\d+");

    /** The names are those of a problem's objectives, which a header may repeat. */
    static ColumnRoles of(NumberTable table, ColumnChoice choice, List<String> expectedNames) {
        List<String> remarks = new ArrayList<>();
        String word = choice.groups().size() == 1
                        && table.find(choice.groups().get(0)).isEmpty()
                ? choice.groups().get(0)
                : "";
        Parting parting = word.equalsIgnoreCase(ColumnChoice.ONE_SET)
                ? Parting.NOTHING
                : word.equalsIgnoreCase(ColumnChoice.BLANK_LINES) || table.isPartedByBlankLines()
                        ? Parting.BLANK_LINES
                        : Parting.REPEATED_HEADERS;
        List<Integer> groups = choice.groups().isEmpty()
                ? listOf(table.find("run").stream())
                : word.equalsIgnoreCase(ColumnChoice.ONE_SET) || word.equalsIgnoreCase(ColumnChoice.BLANK_LINES)
                        ? List.of()
                        : named(table, choice.groups());
        List<Integer> objectives = choice.objectives().isEmpty()
                ? KnownLayouts.objectivesOf(table, expectedNames)
                : named(
                        table,
                        choice.objectives().stream()
                                .map(name -> unsigned(table, name))
                                .toList());
        Set<Integer> negated = choice.objectives().stream()
                .filter(name -> isNegated(table, name))
                .map(name -> table.column(unsigned(table, name)))
                .collect(Collectors.toSet());
        Set<Integer> maximised = new HashSet<>(named(table, choice.maximised()));
        String doubt = "";
        if (objectives.isEmpty()) {
            objectives = listOf(IntStream.range(0, table.width())
                    .filter(column -> !groups.contains(column) && looksLikeObjective(table, column)));
            doubt = doubtAbout(table, objectives, groups, expectedNames);
            if (objectives.size() > 3 || !table.header().isEmpty()) {
                remarks.add((table.header().isEmpty() ? "it has no header, so " : "") + "its " + objectives.size()
                        + " columns of numbers are taken as objectives; --columns chooses among them");
            }
        }
        if (choice.objectives().isEmpty()) {
            for (int m = 0; m < objectives.size(); m++) {
                if (KnownLayouts.declaresMaximised(table, m)) {
                    maximised.add(objectives.get(m));
                }
            }
        }
        if (expectedNames.isEmpty()
                && maximised.isEmpty()
                && !objectives.isEmpty()
                && !heading(table, objectives.get(0)).matches("|f[01]")) {
            remarks.add("every objective is taken as minimised; --maximize changes that");
        }
        List<Integer> likelyGroups = likelyGroups(table, objectives, groups);
        if (choice.groups().isEmpty() && !likelyGroups.isEmpty()) {
            remarks.add("its rows are not parted by "
                    + likelyGroups.stream().map(column -> nameOf(table, column)).collect(Collectors.joining(", "))
                    + "; --group-by does that");
        }
        return new ColumnRoles(objectives, maximised, negated, groups, likelyGroups, parting, doubt, remarks);
    }

    private static List<Integer> listOf(IntStream columns) {
        return columns.boxed().toList();
    }

    private static List<Integer> named(NumberTable table, List<String> names) {
        return names.stream().map(String::strip).map(table::column).toList();
    }

    /** A heading that itself starts with a minus is just a name. */
    private static boolean isNegated(NumberTable table, String name) {
        return name.strip().startsWith("-") && table.header().stream().noneMatch(name.strip()::equalsIgnoreCase);
    }

    private static String unsigned(NumberTable table, String name) {
        return isNegated(table, name) ? name.strip().substring(1).strip() : name;
    }

    private static String heading(NumberTable table, int column) {
        return table.header().isEmpty() ? "" : Names.fold(table.header().get(column));
    }

    /** Beside named columns, an unnamed one is a spacer or a row index. */
    private static boolean isSpacer(NumberTable table, int column) {
        return table.header().isEmpty()
                ? table.sample().stream().allMatch(row -> row.text(column).isEmpty())
                : table.header().get(column).isEmpty();
    }

    private static boolean isText(NumberTable table, int column) {
        return table.sample().size() > 1
                && table.sample().stream()
                        .allMatch(row -> CellNumbers.parse(row.text(column)).isEmpty());
    }

    private static boolean looksLikeObjective(NumberTable table, int column) {
        String heading = heading(table, column);
        return !isSpacer(table, column)
                && !isText(table, column)
                && !GROUPING.matcher(heading).matches()
                && !BOOKKEEPING.matcher(heading).matches();
    }

    private static String doubtAbout(
            NumberTable table, List<Integer> objectives, List<Integer> groups, List<String> expectedNames) {
        Set<Integer> known = new HashSet<>(objectives);
        known.addAll(groups);
        List<String> others = IntStream.range(0, table.width())
                .filter(column -> !known.contains(column) && !isSpacer(table, column))
                .limit(5)
                .mapToObj(column -> nameOf(table, column))
                .toList();
        if (!others.isEmpty()) {
            return "not every column looks like an objective (" + String.join(", ", others) + ")";
        }
        if (table.contradicts(expectedNames, objectives)) {
            return "its columns are neither named nor ordered as the objectives "
                    + expectedNames.stream().map(Names::quote).collect(Collectors.joining(", "));
        }
        boolean endsInZeros = table.width() >= 5
                && table.sample().size() >= 3
                && table.header().isEmpty()
                && table.sample().stream()
                        .allMatch(row ->
                                CellNumbers.parse(row.text(table.width() - 1)).orElse(1) == 0);
        return endsInZeros
                ? "it has no header and its last column is all zeros, as when variables, objectives and constraints stand side by side"
                : "";
    }

    private static List<Integer> likelyGroups(NumberTable table, List<Integer> objectives, List<Integer> groups) {
        return listOf(IntStream.range(0, table.width())
                .filter(column -> GROUPING.matcher(heading(table, column)).matches()
                        && !groups.contains(column)
                        && !objectives.contains(column)));
    }

    private static String nameOf(NumberTable table, int column) {
        return table.header().isEmpty()
                ? "column " + (column + 1)
                : Names.quote(table.header().get(column));
    }
}
