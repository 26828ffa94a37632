package paretoscope.files;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Terms;

/** What the headings or comments of a front file tell about its objectives, in the ways of the usual tools. */
final class KnownLayouts {
    private static final List<String> OBJECTIVE_PREFIXES = List.of("f", "values", "objective", "obj");

    private KnownLayouts() {}

    /** The objectives, where the file says which they are; otherwise none. */
    static List<Integer> objectivesOf(NumberTable table, List<String> expectedNames) {
        // Looking for a benchmark's own f1 and f2 would hide that the file also has an f0 or an f3.
        boolean plain = IntStream.range(0, expectedNames.size())
                .allMatch(m -> expectedNames.get(m).equals(Terms.PLAIN.objective(m)));
        return Stream.of(
                        Stream.of(table.findAll(expectedNames)).filter(found -> !plain),
                        OBJECTIVE_PREFIXES.stream().map(table::numbered),
                        Stream.of(ofOptuna(table), ofMoeaFramework(table)))
                .flatMap(candidates -> candidates)
                .filter(columns -> columns.length >= 2)
                .findFirst()
                .map(columns -> Arrays.stream(columns).boxed().toList())
                .orElse(List.of());
    }

    /** Whether MOEA Framework's comments say that the objective, from 0, is maximised. */
    static boolean declaresMaximised(NumberTable table, int objective) {
        return declared(table, "Objective." + (objective + 1) + ".Definition")
                .filter(text -> text.startsWith("Maxim"))
                .isPresent();
    }

    /** Optuna's own tables have "values_" before each name; its dashboard lists them between the state and the parameters. */
    private static int[] ofOptuna(NumberTable table) {
        List<String> header = table.header();
        if (table.findAll(List.of("number", "state")).length == 0) {
            return new int[0];
        }
        return header.get(0).equalsIgnoreCase("number") && header.get(1).equalsIgnoreCase("state")
                ? IntStream.range(2, header.size())
                        .takeWhile(i -> !header.get(i).matches("(?is)(param|userattribute) .*"))
                        .toArray()
                : IntStream.range(0, header.size())
                        .filter(i -> header.get(i).toLowerCase(Locale.ROOT).startsWith("values_"))
                        .toArray();
    }

    /** Rows hold the variables, the objectives and perhaps the constraints; a reference set leaves out the variables. */
    private static int[] ofMoeaFramework(NumberTable table) {
        int objectives = declaredCount(table, "Objectives");
        int variables = declaredCount(table, "Variables");
        int constraints = declaredCount(table, "Constraints");
        return IntStream.of(variables, 0)
                .filter(first ->
                        table.width() == first + objectives || table.width() == first + objectives + constraints)
                .mapToObj(first -> IntStream.range(first, first + objectives).toArray())
                .findFirst()
                .orElse(new int[0]);
    }

    private static int declaredCount(NumberTable table, String what) {
        return declared(table, "NumberOf" + what)
                .or(() -> declared(table, what))
                .filter(text -> text.matches("\\d{1,6}"))
                .map(Integer::valueOf)
                .orElse(0);
    }

    private static Optional<String> declared(NumberTable table, String key) {
        return table.comments().stream()
                .map(comment -> comment.split("=", 2))
                .filter(parts -> parts.length == 2 && parts[0].strip().equals(key))
                .map(parts -> parts[1].strip())
                .findFirst();
    }
}
