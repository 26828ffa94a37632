package paretoscope.files.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Names;
import paretoscope.files.table.Column.Role;

/** The field's words for columns. Another tool's word is one more entry here. */
public final class Headings {
    /** The stems of numbered objectives, the surest first. */
    private static final List<String> OBJECTIVES = List.of(
            "f",
            "values",
            "objective",
            "obj",
            "objectives",
            "objs",
            "objfn",
            "popobj",
            "fitness",
            "fitnessvalues",
            "fitnesses",
            "fval",
            "fvals");

    private static final String VARIABLES = "x|vars?|variables?|params?|parameters?|decs?|popdec|cdv|genes?|genome";
    private static final String SOLUTION =
            "sol|solution|design|point|ind|individual|candidate|member|trial|sample|case|eval|evaluation|row|arm";

    /** Under these, a study keeps what its user or its sampler has added to a trial. */
    private static final String ATTRIBUTE = "((user|system)attr(s|ibute))?";

    private static final Pattern NAMED_OBJECTIVE = Pattern.compile("(?is)(values|objectives?|objs?)[_.:]\\s*\\D.*");
    private static final Pattern NAMED_VARIABLE = Pattern.compile("(?is)(params?|parameters|variables)[_.: ].+");
    private static final Pattern NAMED_CONSTRAINT = Pattern.compile("(?is)(constraints?|constr|cons?)[_.:].+");
    private static final Pattern PREFIX = Pattern.compile(
            "(?i)^((values|objectives?|objs?|params?|parameters|variables?|vars?)[_.: ]+|(\\w+\\.)+)(?=\\p{L})");
    private static final Pattern ID = Pattern.compile(".*([\\s_.-](?i:id)|\\p{Ll}(Id|ID))|[#№]");
    private static final Pattern MAXIMISED = Pattern.compile("(?is).*((?<!\\p{L})maximi[sz]ed?(?!\\p{L})|↑).*");
    private static final Pattern MAYBE_CONSTRAINT = Pattern.compile("[ch]\\d+|.*(constraint|violat|feasib).*");
    private static final Pattern REMARK = Pattern.compile("(remark|note|comment|description)s?");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

    /** These sum up all the constraints of a row. */
    private static final String VIOLATION = "(total|overall|max|sum)?cv\\d*|" + ATTRIBUTE
            + "((total|overall|max|sum)?(con|cons|constr|constraints?)?(violation|viol)(degree)?\\d*|infeasibility"
            + "|constraintviolations|(n|num|numberof)?violatedconstraints)";

    private static final String FEASIBLE =
            ATTRIBUTE + "((is)?feasible|feas|feasibility|constraints(met|satisfied|ok))\\d?";
    private static final String INFEASIBLE = ATTRIBUTE + "(is)?([iu]nfeasible|violated)";
    private static final Pattern GENERATION = Pattern.compile(
            "(n|current)?(gen|generation|iteration|iter)(id|no|nr|num|number|index)?|systemattrs.*generation");
    private static final Pattern EVALUATIONS =
            Pattern.compile("(n|num|numberof|total)?(f|function)?(evals|evaluations)|(n|num)f?eval|nfev?|fes?");
    private static final Pattern VERDICT = Pattern.compile(String.join("|", VIOLATION, FEASIBLE, INFEASIBLE));

    private record Word(Pattern pattern, Column column) {
        Word(String pattern, Role role) {
            this(Pattern.compile(pattern), Column.of(role));
        }

        Word(String pattern, Feasibility rule) {
            this(Pattern.compile(pattern), Column.constraint(rule));
        }
    }

    /** The first that matches a heading's letters and digits, and suits its cells, counts. */
    private static final List<Word> WORDS = List.of(
            new Word(VIOLATION, Feasibility.ZERO),
            new Word(VIOLATION + "|" + INFEASIBLE + "|failed", Feasibility.FALSE),
            new Word(FEASIBLE + "|(is)?valid|success", Feasibility.TRUE),
            new Word("(trial)?(state|status)", Feasibility.FINISHED),
            new Word(
                    "g\\d+|" + ATTRIBUTE + "(cons?|constr|constraints?|popcon|ieq|ineq|(nln)?ineqcon)\\d*",
                    Feasibility.AT_MOST_ZERO),
            new Word("(eq|ceq|(nln)?eqcon)\\d+", Feasibility.near(0)),
            new Word("(" + VARIABLES + ")\\d+", Role.VARIABLE),
            new Word(
                    "run|algorithm|algo?|method|seed|trialset|set|problem|instance|generation|gen|ngen|nfe|label"
                            + "|(run|gen|generation|set)(id|no|nr|number|index)",
                    Role.GROUP),
            new Word(
                    "id|idx|index|number|no|nr|name|unnamed\\d+|level0|armname|(" + SOLUTION
                            + ")(id|idx|index|no|nr|num|number|name)?",
                    Role.INDEX),
            new Word(
                    "line|iteration|iter|evaluations|nevals?|rank|crowding(distance)?|(user|system)attr(s|ibute).+",
                    Role.OTHER));

    private Headings() {}

    private static String lettersOf(String heading) {
        return NO_LETTER.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static Stream<Column> meaningsOf(String heading) {
        String letters = lettersOf(heading);
        return Stream.of(
                        WORDS.stream()
                                .filter(word -> word.pattern().matcher(letters).matches())
                                .map(Word::column),
                        ifMatches(NAMED_VARIABLE, heading, Column.of(Role.VARIABLE)),
                        ifMatches(NAMED_CONSTRAINT, heading, Column.constraint(Feasibility.AT_MOST_ZERO)),
                        ifMatches(ID, heading, Column.of(Role.INDEX)))
                .flatMap(meanings -> meanings);
    }

    private static Stream<Column> ifMatches(Pattern pattern, String heading, Column meaning) {
        return pattern.matcher(heading).matches() ? Stream.of(meaning) : Stream.empty();
    }

    /** Whether it heads several objectives at once, as F does. */
    static boolean isObjectives(String heading) {
        return OBJECTIVES.contains(lettersOf(heading));
    }

    static boolean isGroup(String heading) {
        return meaningsOf(heading).anyMatch(meaning -> meaning.role() == Role.GROUP);
    }

    /** Whether it is one of the field's words, with or without a number. */
    static boolean isKnown(String heading) {
        return isObjectives(heading.replaceFirst("\\d+$", ""))
                || Stream.of(heading, heading + "1")
                        .flatMap(Headings::meaningsOf)
                        .findAny()
                        .isPresent();
    }

    public static boolean isMaximised(String heading) {
        return MAXIMISED.matcher(heading).matches();
    }

    /** Whether it says for the whole row if that is feasible. */
    public static boolean isVerdict(String heading) {
        return VERDICT.matcher(lettersOf(heading)).matches();
    }

    /** Whether it heads the number of a generation or an iteration. */
    public static boolean isGeneration(String heading) {
        return GENERATION.matcher(lettersOf(heading)).matches();
    }

    /** Whether it heads a count of evaluations. */
    public static boolean isEvaluations(String heading) {
        return EVALUATIONS.matcher(lettersOf(heading)).matches();
    }

    public static boolean isRemark(String heading) {
        return REMARK.matcher(lettersOf(heading)).matches();
    }

    /** Such as h1, which is an equality to some and a height to others. */
    public static boolean mayBeConstraint(String heading) {
        return MAYBE_CONSTRAINT.matcher(lettersOf(heading)).matches();
    }

    /** The name alone: "stress" of "values_stress" or of "beam.stress". */
    public static String nameIn(String heading) {
        return Names.fold(PREFIX.matcher(heading).replaceFirst(""));
    }

    public static boolean areAlike(String heading, String name) {
        return nameIn(heading).equals(nameIn(name));
    }

    /** The role that a column's heading and first cells give it. Objectives are known only together. */
    public static Column of(NumberTable table, int column) {
        String heading = table.heading(column);
        List<String> cells = table.sampleOf(column);
        if (heading.isEmpty() && (!table.header().isEmpty() || cells.stream().allMatch(String::isEmpty))) {
            return Column.of(Role.INDEX);
        }
        Optional<Column> meaning = meaningsOf(heading)
                .filter(each -> each.feasibility().suits(cells))
                .filter(each -> each.role() != Role.INDEX || cells.stream().noneMatch(CellNumbers::isFraction))
                .findFirst();
        if (meaning.isEmpty()) {
            return Column.of(
                    (cells.size() > 1 || isRemark(heading)) && CellNumbers.countIn(cells) == 0
                            ? Role.OTHER
                            : Role.UNKNOWN);
        }
        // Some tools give a violation as a negative number. Beside positive ones, that is slack.
        boolean signed = meaning.get().feasibility().equals(Feasibility.ZERO)
                && (lettersOf(heading).equals("violation")
                        || cells.stream()
                                .anyMatch(cell -> CellNumbers.parse(cell).orElse(0) > 0));
        return signed ? Column.constraint(Feasibility.AT_MOST_ZERO) : meaning.get();
    }

    /** The objectives, in their order, where the headings mark at least two; otherwise none. */
    public static List<Integer> objectivesOf(List<String> header) {
        List<String> letters = header.stream().map(Headings::lettersOf).toList();
        Stream<List<Integer>> named = Stream.of(
                IntStream.range(0, header.size())
                        .filter(i -> NAMED_OBJECTIVE.matcher(header.get(i)).matches())
                        .boxed()
                        .toList(),
                // A list of trials that marks its parameters and attributes puts its objectives before them.
                IntStream.range(2, letters.indexOf("number") == 0 && letters.indexOf("state") == 1 ? header.size() : 0)
                        .takeWhile(i -> !header.get(i).matches("(?is)(param|userattribute) .*"))
                        .boxed()
                        .toList());
        return Stream.concat(OBJECTIVES.stream().map(stem -> numbered(letters, stem)), named)
                .filter(columns -> columns.size() >= 2)
                .findFirst()
                .orElse(List.of());
    }

    /** The columns headed x1, x2 and so on, in that order. */
    public static List<Integer> numberedVariablesOf(List<String> header) {
        return numbered(
                header.stream().map(Headings::nameIn).map(Headings::lettersOf).toList(), "x");
    }

    /** Those headed by a stem and 1, 2, 3 and so on, or 0, 1, 2. */
    private static List<Integer> numbered(List<String> letters, String stem) {
        List<Integer> columns = new ArrayList<>();
        for (int number = letters.contains(stem + 0) ? 0 : 1; letters.contains(stem + number); number++) {
            columns.add(letters.indexOf(stem + number));
        }
        return columns;
    }
}
