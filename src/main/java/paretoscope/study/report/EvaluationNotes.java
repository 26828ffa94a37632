package paretoscope.study.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.core.Numbers;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ProgramFiles;
import paretoscope.study.plan.Plan;

/** What a reader must know about the evaluations behind an instance's finished runs. Usually nothing. */
final class EvaluationNotes {
    private EvaluationNotes() {}

    static Stream<String> of(InstanceResults results, Plan plan) {
        List<Score> all = results.scores().stream()
                .limit(plan.entrants().size())
                .flatMap(List::stream)
                .toList();
        return Stream.of(failures(results, all, plan), versions(all))
                .flatMap(Optional::stream)
                .map(note -> results.instance().name() + ": " + note);
    }

    private static Optional<String> failures(InstanceResults results, List<Score> all, Plan plan) {
        if (failuresIn(all) == 0) {
            return Optional.empty();
        }
        List<Score> counted =
                all.stream().filter(score -> score.failures().isPresent()).toList();
        long evaluations = counted.stream()
                .map(score -> Setup.of(plan.presetOf(score.trial())))
                .mapToLong(setup -> setup.evaluationsAt(setup.generations()))
                .sum();
        String each = IntStream.range(0, plan.entrants().size())
                .filter(entrant -> failuresIn(results.scores().get(entrant)) > 0)
                .mapToObj(entrant -> Numbers.grouped(failuresIn(results.scores().get(entrant))) + " in "
                        + plan.entrants().get(entrant).label())
                .collect(Collectors.joining(", "));
        return Optional.of(Numbers.counted(failuresIn(all), "evaluation") + " of " + Numbers.grouped(evaluations)
                + " failed or gave a non-finite result (" + each + ")."
                + (counted.size() == all.size()
                        ? ""
                        : " An earlier release stored " + Numbers.counted(all.size() - counted.size(), "run")
                                + " without a count."));
    }

    private static long failuresIn(List<Score> scores) {
        return scores.stream().mapToLong(score -> score.failures().orElse(0)).sum();
    }

    private static Optional<String> versions(List<Score> all) {
        List<ProgramFiles> versions =
                all.stream().map(Score::program).distinct().toList();
        String changed = versions.stream()
                .flatMap(one -> versions.stream().flatMap(other -> one.changedIn(other).stream()))
                .distinct()
                .collect(Collectors.joining(", "));
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of("the runs were evaluated by different versions of the program (" + changed + ").");
    }
}
