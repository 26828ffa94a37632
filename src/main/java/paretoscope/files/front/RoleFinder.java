package paretoscope.files.front;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.files.front.ColumnRoles.Parting;
import paretoscope.files.table.CellNumbers;
import paretoscope.files.table.Column;
import paretoscope.files.table.Column.Role;
import paretoscope.files.table.Feasibility;
import paretoscope.files.table.Headings;
import paretoscope.files.table.NumberTable;
import paretoscope.preset.ColumnChoice;

/** Gives each column its role and direction: as the user chose, or else as the table describes itself. */
final class RoleFinder {
    private static final Pattern BOUND = Pattern.compile("(.+?)\\s*(<=|≤|>=|≥|==?)\\s*([^<>=]+)");

    private final NumberTable table;
    private final ColumnChoice choice;
    private final List<String> expected;
    private final ColumnLookup lookup;
    private final List<String> remarks;
    private final TableDescription description;
    private final List<Column> columns;
    private final Set<Integer> negated = new HashSet<>();
    private String doubt = "";

    private RoleFinder(NumberTable table, ColumnChoice choice, List<String> expected) {
        this.table = table;
        this.choice = choice;
        this.expected = expected;
        lookup = ColumnLookup.forWords(table, choice.objectives());
        remarks = new ArrayList<>(table.remarks());
        description = TableDescription.of(table, remarks::add);
        columns = new ArrayList<>(description.columns());
    }

    /** The names are those of a problem's objectives, which a header may repeat. */
    static ColumnRoles rolesOf(NumberTable table, ColumnChoice choice, List<String> expectedNames) {
        return new RoleFinder(table, choice, expectedNames).find();
    }

    private ColumnRoles find() {
        List<Integer> chosen = chosenObjectives();
        if (choice.log().isOn()) {
            FrameCuts.of(table, choice.log(), chosen)
                    .counters()
                    .forEach(column -> columns.set(column, Column.of(Role.INDEX)));
        }
        List<Integer> groups = groups(chosen);
        groups.forEach(column -> columns.set(column, Column.of(Role.GROUP)));
        chooseConstraints();
        List<Integer> objectives = chosen.isEmpty() ? foundObjectives(groups) : chosen;
        with(Role.OBJECTIVE).forEach(column -> columns.set(column, Column.of(Role.OTHER)));
        direct(objectives);
        remarkOnConstraints();
        List<Integer> unused = where(column -> roleOf(column) == Role.GROUP && !groups.contains(column));
        if (choice.groups().isEmpty() && !unused.isEmpty()) {
            remarks.add("its rows are not parted by " + table.namesOf(unused) + "; --group-by does that");
        }
        Parting parting = says(choice.groups(), ColumnChoice.NONE)
                ? Parting.NOTHING
                : says(choice.groups(), ColumnChoice.BLANK_LINES)
                        ? Parting.BLANK_LINES
                        : table.isPartedByGaps() ? Parting.COMMENTS : Parting.REPEATED_HEADERS;
        return new ColumnRoles(columns, objectives, negated, groups, parting, doubt, remarks);
    }

    /** A column of that name comes before the word. */
    private boolean says(List<String> typed, String word) {
        return typed.size() == 1
                && typed.get(0).equalsIgnoreCase(word)
                && lookup.find(word).isEmpty();
    }

    private List<Integer> named(List<String> words) {
        return words.stream().flatMap(word -> lookup.columns(word).stream()).toList();
    }

    private List<Integer> where(IntPredicate test) {
        return TableDescription.where(table, test);
    }

    private Role roleOf(int column) {
        return columns.get(column).role();
    }

    private List<Integer> with(Role role) {
        return where(column -> roleOf(column) == role);
    }

    private List<Integer> chosenObjectives() {
        List<Integer> objectives = new ArrayList<>();
        for (String typed : choice.objectives()) {
            String word = typed.strip();
            // A heading that itself starts with a minus is just a name.
            boolean minus = word.startsWith("-") && table.header().stream().noneMatch(word::equalsIgnoreCase);
            List<Integer> found = lookup.columns(minus ? word.substring(1) : word);
            objectives.addAll(found);
            negated.addAll(minus ? found : List.of());
        }
        return objectives;
    }

    private List<Integer> groups(List<Integer> objectives) {
        if (choice.groups().isEmpty()) {
            return where(column -> roleOf(column) == Role.GROUP
                    && !objectives.contains(column)
                    && (description.declared()
                            || Names.fold(table.heading(column)).equals("run")));
        }
        return says(choice.groups(), ColumnChoice.NONE) || says(choice.groups(), ColumnChoice.BLANK_LINES)
                ? List.of()
                : named(choice.groups());
    }

    /** The user's list replaces the table's own. A name with no bound keeps the rule that the table gives it. */
    private void chooseConstraints() {
        if (choice.constraints().isEmpty()) {
            return;
        }
        with(Role.CONSTRAINT).forEach(column -> columns.set(column, Column.of(Role.CONSTRAINT)));
        for (String typed : says(choice.constraints(), ColumnChoice.NONE) ? List.<String>of() : choice.constraints()) {
            Matcher bound = BOUND.matcher(typed.strip());
            boolean bounded = lookup.find(typed.strip()).isEmpty() && bound.matches();
            for (int column : lookup.columns(bounded ? bound.group(1) : typed)) {
                columns.set(column, Column.constraint(bounded ? ruleOf(bound, column) : ruleOf(column)));
            }
        }
    }

    private Feasibility ruleOf(int column) {
        return Stream.of(description.columns().get(column).feasibility(), Feasibility.AT_MOST_ZERO, Feasibility.TRUE)
                .filter(rule -> !rule.equals(Feasibility.ANY) && rule.suits(table.sampleOf(column)))
                .findFirst()
                .orElse(Feasibility.FINISHED);
    }

    /** A second bound on a column narrows the first. */
    private Feasibility ruleOf(Matcher bound, int column) {
        double value = Numbers.parse(bound.group(3))
                .orElseThrow(() -> table.refusal(
                        "the constraint " + Names.quote(bound.group()) + " must end in a number, as in 'stress<=250'"));
        Feasibility rule = switch (bound.group(2)) {
            case "<=", "≤" -> Feasibility.atMost(value);
            case ">=", "≥" -> Feasibility.atLeast(value);
            default -> Feasibility.near(value);
        };
        Feasibility earlier = columns.get(column).feasibility();
        return earlier.kind() == Feasibility.Kind.WITHIN
                ? Feasibility.within(Math.max(earlier.low(), rule.low()), Math.min(earlier.high(), rule.high()))
                : rule;
    }

    private List<Integer> foundObjectives(List<Integer> groups) {
        // Looking for a benchmark's own f1 and f2 would hide that the file also has an f0 or an f3.
        boolean plain = IntStream.range(0, expected.size())
                .allMatch(m -> expected.get(m).equals(Terms.PLAIN.objective(m)));
        List<Integer> byName = lookup.findAll(expected);
        if (!plain && !byName.isEmpty()) {
            return byName;
        }
        List<Integer> objectives =
                description.objectives().isEmpty() ? assumedObjectives(groups) : description.objectives();
        String names = expected.stream().map(Names::quote).collect(Collectors.joining(", "));
        if (doubt.isEmpty()
                && lookup.contradicts(expected, objectives)
                && (!plain || description.objectives().isEmpty())) {
            doubt = "its columns are neither named nor ordered as the objectives " + names;
        } else if (!plain && !table.header().isEmpty() && objectives.size() == expected.size()) {
            remarks.add(
                    table.namesOf(objectives) + " are taken as " + names + ", in that order; --columns changes that");
        }
        return objectives;
    }

    /** Where nothing marks the objectives, they are the columns of numbers that are nothing else. */
    private List<Integer> assumedObjectives(List<Integer> groups) {
        int unknown = with(Role.UNKNOWN).size();
        if (unknown > 2 && unknown != expected.size() && roleOf(0) == Role.UNKNOWN) {
            boolean isIndex = TableDescription.startsWithIndex(table);
            columns.set(0, Column.of(isIndex ? Role.INDEX : Role.UNKNOWN));
            if (TableDescription.startsWithCount(table)) {
                remarks.add(table.namesOf(List.of(0)) + " counts the rows, "
                        + (isIndex ? "and is taken as an index" : "but is taken as an objective")
                        + "; --columns changes that");
            } else if (TableDescription.startsWithWholeNumbers(table)) {
                remarks.add(
                        "column 1 alone has whole numbers, as an index would, but is taken as an objective; --columns changes that");
            }
        }
        List<Integer> objectives = with(Role.UNKNOWN);
        // Where some variables are marked, or a violation follows as in our own tables, others may be unmarked.
        boolean mayBeVariables = objectives.size() != 2 && objectives.size() != expected.size();
        List<Integer> others =
                where(column -> (roleOf(column) == Role.OTHER && !Headings.isRemark(table.heading(column)))
                        || (roleOf(column) == Role.GROUP && !groups.contains(column))
                        || (mayBeVariables
                                && (roleOf(column) == Role.VARIABLE
                                        || table.heading(column).equals("violation"))));
        if (!others.isEmpty()) {
            doubt = "not every column looks like an objective (" + table.namesOf(others) + ")";
        } else if (Declarations.objectiveCountOf(table).orElse(objectives.size()) != objectives.size()) {
            doubt = "its comments give a number of objectives, but not which columns they are";
        } else if (endsInZeros()) {
            doubt = "it has no header and its last column is all zeros, as when variables, objectives and"
                    + " constraints stand side by side";
        }
        List<Integer> unheaded = where(column -> column > 0
                && roleOf(column) == Role.INDEX
                && table.heading(column).isEmpty()
                && table.sampleOf(column).stream().anyMatch(CellNumbers::isFraction));
        if (!unheaded.isEmpty()) {
            remarks.add("no objective is taken from " + table.namesOf(unheaded)
                    + ", for want of a heading; --columns changes that");
        }
        if (objectives.size() > 3 || !table.header().isEmpty()) {
            remarks.add((table.header().isEmpty()
                            ? "it has no header, so its " + objectives.size() + " columns of numbers"
                            : "its " + objectives.size() + " columns " + table.namesOf(objectives))
                    + " are taken as objectives; --columns chooses among them");
        }
        return objectives;
    }

    private boolean endsInZeros() {
        return table.width() >= 5
                && table.sample().size() >= 3
                && table.header().isEmpty()
                && roleOf(table.width() - 1) == Role.UNKNOWN
                && table.sampleOf(table.width() - 1).stream()
                        .allMatch(cell -> CellNumbers.parse(cell).orElse(1) == 0);
    }

    /** The table's directions hold unless the user has given both the objectives and theirs. */
    private void direct(List<Integer> objectives) {
        boolean none = says(choice.maximised(), ColumnChoice.NONE);
        List<Integer> typed = none ? List.of() : named(choice.maximised());
        for (int column : typed) {
            if (!objectives.contains(column) && doubt.isEmpty()) {
                throw table.refusal(table.namesOf(List.of(column)) + " is to be maximised but is not an objective");
            }
        }
        // The negative of what is maximised is minimised.
        List<Integer> stated = objectives.stream()
                .filter(column -> !negated.contains(column) && !typed.contains(column))
                .filter(column -> description.declared()
                        ? description.columns().get(column).maximised()
                        : Headings.isMaximised(table.heading(column)))
                .toList();
        boolean overruled = none || (!typed.isEmpty() && !choice.objectives().isEmpty());
        for (int column : objectives) {
            // Only the user can put a bound on an objective.
            Feasibility bound = choice.constraints().isEmpty()
                    ? Feasibility.ANY
                    : columns.get(column).feasibility();
            columns.set(
                    column,
                    new Column(
                            Role.OBJECTIVE, typed.contains(column) || (!overruled && stated.contains(column)), bound));
        }
        if (!expected.isEmpty() || none || objectives.isEmpty()) {
            return;
        }
        if (!stated.isEmpty() && (overruled || !description.declared())) {
            remarks.add("it marks " + table.namesOf(stated) + " as maximised"
                    + (overruled ? ", which is not followed" : "") + "; --maximize changes that");
        } else if (typed.isEmpty()
                && !(description.declared() && description.objectives().containsAll(objectives))
                && !Names.fold(table.heading(objectives.get(0))).matches("|f[01]")) {
            remarks.add("every objective is taken as minimised; --maximize changes that");
        }
    }

    private void remarkOnConstraints() {
        if (!choice.constraints().isEmpty() || description.declared()) {
            return;
        }
        List<Integer> tested = where(column -> columns.get(column).isTested());
        // Tools differ on the sign of a constraint that is met, though a violation of 0 is good to all.
        List<Integer> signed = tested.stream()
                .filter(column -> columns.get(column).feasibility().kind() == Feasibility.Kind.WITHIN)
                .filter(column -> !Headings.isVerdict(table.heading(column))
                        || table.sampleOf(column).stream().anyMatch(cell -> cell.startsWith("-")))
                .toList();
        signed.stream()
                .map(column -> columns.get(column).feasibility())
                .distinct()
                .forEach(rule -> remarks.add("a feasible row is taken to have " + rule.describe() + " in "
                        + table.namesOf(signed.stream()
                                .filter(column ->
                                        columns.get(column).feasibility().equals(rule))
                                .toList())
                        + "; --constraints changes that"));
        List<Integer> untested = where(column -> (roleOf(column) == Role.UNKNOWN || roleOf(column) == Role.OTHER)
                && Headings.mayBeConstraint(table.heading(column)));
        if (!untested.isEmpty() && tested.stream().noneMatch(column -> Headings.isVerdict(table.heading(column)))) {
            remarks.add("no row is left out for " + table.namesOf(untested) + "; --constraints does that");
        }
    }
}
