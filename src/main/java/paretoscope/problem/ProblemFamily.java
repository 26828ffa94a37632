package paretoscope.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import paretoscope.core.Catalogue;

/** Problems that are listed together, under a name and a line that says what they have in common. */
public record ProblemFamily(String name, String summary, List<ProblemType> problems) {
    /** Every problem of a catalogue once. Those of no family are the plug-ins', and come last. */
    public static List<ProblemFamily> allIn(Catalogue catalogue) {
        List<ProblemFamily> families = new ArrayList<>(catalogue.all(ProblemFamily.class));
        List<ProblemType> others = new ArrayList<>(catalogue.all(ProblemType.class));
        families.forEach(family -> others.removeAll(family.problems));
        if (!others.isEmpty()) {
            families.add(new ProblemFamily("Plug-ins", "from the jars that you have opened", others));
        }
        return families;
    }

    public void addTo(Catalogue catalogue) {
        catalogue.add(this).addAll(problems);
    }

    /** Those that have every typed word in their id, name or summary, or in the family's name. */
    public List<ProblemType> matching(String typed) {
        List<String> words = Arrays.asList(typed.toLowerCase(Locale.ROOT).split("\\s+"));
        return problems.stream()
                .filter(problem -> words.stream()
                        .allMatch(String.join(" ", name, problem.id(), problem.name(), problem.summary())
                                .toLowerCase(Locale.ROOT)::contains))
                .toList();
    }
}
