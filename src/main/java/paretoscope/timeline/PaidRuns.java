package paretoscope.timeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.algorithm.Generation;
import paretoscope.api.Problem;
import paretoscope.core.Numbers;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.Edit;
import paretoscope.run.Run;

/** Remembers how far a program has answered for which runs, and so knows what a change would ask of it again. */
public final class PaidRuns {
    /** More calls than this are many, and so are more than a generation's. */
    private static final int FEW_CALLS = 50;

    private record Paid(Run run, int reached) {
        /** The last generation of another run that these answers cover; −1 if not even its initial population. */
        int covers(Run other) {
            Generation.Task one = run.task();
            Generation.Task two = other.task();
            if (one.seed() != two.seed()
                    || one.population() != two.population()
                    || !one.known().equals(two.known())
                    || !searchAlike(one.problem(), two.problem())) {
                return -1;
            }
            int shared = one.normalised() == two.normalised() ? Math.min(reached, run.sharesUpTo(other)) : 0;
            return Math.max(0, one.agreesInBudgetWith(two) ? shared : Math.min(shared, lastFreeOfBudget(other)));
        }
    }

    private final List<Paid> paid = new ArrayList<>();

    /** Whether running this may start a program. */
    public static boolean charges(Setup setup) {
        return ExternalProblem.behind(setup.problem())
                .filter(ExternalProblem::isAllowed)
                .isPresent();
    }

    public void note(Exploration exploration) {
        if (charges(exploration.setup())) {
            List<Run> runs = exploration.setup().allRuns();
            for (int i = 0; i < runs.size(); i++) {
                int reached = exploration.allTimelines().get(i).newest().generation();
                if (covered(paid, runs.get(i)) < reached) {
                    paid.add(new Paid(runs.get(i), reached));
                }
            }
        }
    }

    private static int covered(List<Paid> known, Run run) {
        return known.stream().mapToInt(each -> each.covers(run)).max().orElse(-1);
    }

    /** Whether the two have their answers in one log, and lead a search to the same inputs. */
    private static boolean searchAlike(Problem one, Problem two) {
        return one instanceof ProblemOutline first
                && two instanceof ProblemOutline second
                && ExternalProblem.behind(first)
                        .map(ExternalProblem::log)
                        .equals(ExternalProblem.behind(second).map(ExternalProblem::log))
                && first.terms().maximised().equals(second.terms().maximised())
                && IntStream.range(0, one.variableCount())
                        .allMatch(v -> one.lowerBound(v) == two.lowerBound(v)
                                && one.upperBound(v) == two.upperBound(v)
                                && one.variableKind(v).equals(two.variableKind(v)));
    }

    private static int lastFreeOfBudget(Run run) {
        return IntStream.concat(IntStream.of(0), run.spec().edits().stream().mapToInt(Edit::generation))
                .filter(generation -> run.algorithm()
                        .tieToBudget(run.settingsFor(generation + 1))
                        .isPresent())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    /**
     * Says why a change would take many calls to get back to a generation, and how many; empty if it would take few or
     * none. The count is an upper bound, since an input that comes up twice is asked once.
     */
    public Optional<String> costOf(Setup before, Setup after, int generation) {
        if (!charges(after) || !charges(before)) {
            return Optional.empty();
        }
        int goal = Math.min(generation, after.generations());
        List<Paid> agreed = new ArrayList<>(paid);
        shownRuns(before).keySet().forEach(run -> agreed.add(new Paid(run, before.generations())));
        long again = calls(agreed, after, goal);
        if (again <= Math.min(FEW_CALLS, after.preset().population())) {
            return Optional.empty();
        }
        return Optional.of(reason(agreed, before, after, goal)
                + "\n\nGetting back to generation " + Numbers.grouped(goal) + " takes up to " + Numbers.grouped(again)
                + " new calls of the program"
                + (goal < after.generations()
                        ? ", and the whole budget up to " + Numbers.grouped(calls(paid, after, after.generations()))
                        : "")
                + ".");
    }

    /** All runs share the initial population. */
    private static long calls(List<Paid> known, Setup setup, int goal) {
        long generations = shownRuns(setup).keySet().stream()
                .mapToLong(run -> Math.max(0, goal - Math.max(0, covered(known, run))))
                .sum();
        return generations * setup.preset().population()
                + (covered(known, setup.runs().get(0)) < 0 ? setup.evaluationsAt(0) : 0);
    }

    /** The runs and the compared branches, with their names. */
    private static Map<Run, String> shownRuns(Setup setup) {
        Map<Run, String> runs = new LinkedHashMap<>();
        IntStream.range(0, setup.runs().size())
                .forEach(run -> runs.put(setup.runs().get(run), setup.labels().get(run)));
        IntStream.range(0, setup.branches().size())
                .filter(branch -> setup.branches().get(branch).compared())
                .forEach(branch ->
                        runs.put(setup.branchRuns().get(branch), "The branch “" + setup.branchLabel(branch) + "”"));
        return runs;
    }

    private static String reason(List<Paid> known, Setup before, Setup after, int goal) {
        if (!before.hasRuns()
                || !searchAlike(before.task().problem(), after.task().problem())) {
            return "With another command, other bounds or other directions, every run starts again.";
        }
        if (before.preset().seed() != after.preset().seed()) {
            return "With another seed, every run starts again.";
        }
        if (before.preset().population() != after.preset().population()) {
            return "With another population size, every run starts again.";
        }
        if (!before.task().known().equals(after.task().known())) {
            return "With other first members, every run starts again.";
        }
        if (before.task().normalised() != after.task().normalised()) {
            return "With objectives scaled differently, every run may go another way from the start.";
        }
        return shownRuns(after).entrySet().stream()
                .filter(run -> covered(known, run.getKey()) < goal)
                .map(run ->
                        run.getValue() + " " + whatBecomesOf(run.getKey(), covered(known, run.getKey()), before) + ".")
                .collect(Collectors.joining(" "));
    }

    private static String whatBecomesOf(Run run, int covered, Setup before) {
        String fate = covered > 0 ? "goes another way after generation " + Numbers.grouped(covered) : "starts again";
        return run.algorithm()
                .tieToBudget(run.settingsFor(Math.max(0, covered) + 1))
                .filter(tie -> run.task().generations() != before.generations())
                .map(tie -> fate + ", since " + tie
                        + (run.task().generations() > before.generations()
                                ? " (Run ▸ Go on for longer keeps it as it is)"
                                : ""))
                .orElse(covered > 0 ? fate : "has not been run with these settings yet");
    }
}
