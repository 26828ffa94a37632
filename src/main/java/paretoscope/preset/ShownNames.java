package paretoscope.preset;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.custom.Custom;
import paretoscope.api.Parameter;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.run.Run;

/**
 * What legends and the sidebar call the futures of a run: the original is "as it was", and each other goes by what was
 * changed in it, in the words of the sliders. Files and commands use {@link RunLabels}.
 */
final class ShownNames {
    private static final String ORIGINAL = "as it was";

    /** A value in which a future departs from the original after some generation; from the start, after 0. */
    private record Change(int after, String words) {
        String text() {
            return after > 0 ? words + " from " + Numbers.grouped(after) : words;
        }
    }

    private ShownNames() {}

    /** Different names for a run and then for each of its branches. */
    static List<String> ofFamily(Setup setup, int run) {
        List<Run> family = familyOf(setup, run);
        Run original = family.get(originalOf(setup, run));
        List<List<Change>> changes =
                family.stream().map(future -> changesOf(future, original)).toList();
        List<String> brief = changes.stream().map(own -> briefly(own, changes)).toList();
        boolean inCompany =
                setup.runs().size() > 1 || !setup.preset().layout().overlays().isEmpty();
        String stem = inCompany ? stemOf(setup, run) : "";
        boolean alone = setup.branches().stream().noneMatch(branch -> branch.run() == run && branch.compared());
        List<String> names = new ArrayList<>();
        for (int i = 0; i < family.size(); i++) {
            String given = family.get(i).spec().label();
            List<Change> own = changes.get(i);
            String words = brief.stream().filter(brief.get(i)::equals).count() > 1 ? inFull(own) : brief.get(i);
            String name;
            if (i > 0) {
                name = given.isBlank() ? joined(stem, words) : given;
            } else if (alone || (own.isEmpty() && (!given.isBlank() || originalOf(setup, run) > 0))) {
                name = setup.labels().get(run);
            } else {
                name = joined(given.isBlank() || inCompany ? stem : given, words);
            }
            String unique = name;
            for (int copy = 2; names.contains(unique); copy++) {
                unique = name + " (" + copy + ")";
            }
            names.add(unique);
        }
        return names;
    }

    private static String joined(String stem, String words) {
        return words.isEmpty() ? (stem + " " + ORIGINAL).strip() : stem.isEmpty() ? words : stem + ", " + words;
    }

    private static IntStream branchesOf(Setup setup, int run) {
        return IntStream.range(0, setup.branches().size())
                .filter(branch -> setup.branches().get(branch).run() == run);
    }

    private static List<Run> familyOf(Setup setup, int run) {
        return Stream.concat(
                        Stream.of(setup.runs().get(run)), branchesOf(setup, run).mapToObj(setup.branchRuns()::get))
                .toList();
    }

    /** The original's place in the family: the oldest future, or the one from which edits alone made that. */
    static int originalOf(Setup setup, int run) {
        List<Run> family = familyOf(setup, run);
        int oldest = 1
                + branchesOf(setup, run)
                        .mapToObj(branch -> setup.branches().get(branch).later())
                        .toList()
                        .indexOf(false);
        for (int other = 0; other < family.size(); other++) {
            oldest = isEditedInto(family.get(other), family.get(oldest)) ? other : oldest;
        }
        return oldest;
    }

    private static boolean isEditedInto(Run before, Run after) {
        return before.spec().edits().size() < after.spec().edits().size()
                && after.spec().edits().containsAll(before.spec().edits())
                && before.settingsFor(0).equals(after.settingsFor(0));
    }

    /** What the run was called among the others before any of them was changed. */
    private static String stemOf(Setup setup, int run) {
        List<Run> originals = IntStream.range(0, setup.runs().size())
                .mapToObj(each -> familyOf(setup, each).get(originalOf(setup, each)))
                .toList();
        List<String> given =
                setup.runs().stream().map(each -> each.spec().label()).toList();
        return RunLabels.of(originals, given, ShownNames::kindOf).get(run);
    }

    /** A run that was opened for customising is still its base until a part changes. */
    private static String kindOf(Run run) {
        String name = RunLabels.nameOf(run);
        return run.algorithm() instanceof Custom custom && name.equals(custom.name()) && custom.canOpen(custom.base())
                ? custom.base().name()
                : name;
    }

    private static List<Change> changesOf(Run future, Run original) {
        List<Change> changes = new ArrayList<>();
        int[] stages = IntStream.concat(RunLabels.stagesOf(future), RunLabels.stagesOf(original))
                .distinct()
                .sorted()
                .toArray();
        for (Parameter parameter : future.parameters()) {
            Object told = null;
            for (int stage : stages) {
                Object value = future.settingsFor(stage).get(parameter.key());
                boolean departs =
                        !value.equals(original.settingsFor(stage).values().getOrDefault(parameter.key(), value));
                if ((departs || told != null) && !Objects.equals(value, told)) {
                    changes.add(new Change(Math.max(0, stage - 1), inWords(future, parameter, value)));
                    told = value;
                }
            }
        }
        changes.sort(Comparator.comparingInt(Change::after));
        return changes;
    }

    private static String inWords(Run run, Parameter parameter, Object value) {
        String name = parameter.name();
        // "SBX index" keeps its capitals.

        return RunLabels.partInWords(run, parameter.key(), value)
                .orElse(Names.inSentence(name) + " " + ParameterValues.shortText(value));
    }

    /** Of several changes, the one that the fewest other futures share, and of those the latest. */
    private static String briefly(List<Change> own, List<List<Change>> family) {
        return own.stream()
                .min(Comparator.<Change>comparingLong(change -> family.stream()
                                .filter(other -> other.contains(change))
                                .count())
                        .thenComparingInt(change -> -change.after()))
                .map(change -> change.text() + (own.size() > 1 ? " and " + (own.size() - 1) + " more" : ""))
                .orElse("");
    }

    private static String inFull(List<Change> changes) {
        return changes.stream().map(Change::text).collect(Collectors.joining(", "));
    }
}
