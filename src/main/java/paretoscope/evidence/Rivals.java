package paretoscope.evidence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import paretoscope.algorithm.ParameterValues;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.indicator.Indicator;
import paretoscope.run.Run;
import paretoscope.statistics.PairedComparison;
import paretoscope.statistics.SampleComparison;

/**
 * Two ensembles to compare, with the names that a verdict gives them.
 *
 * @param subject what the names are values of, such as "Initial radius"; empty where they are names of runs
 * @param since such as "From generation 50, "; usually empty
 */
record Rivals(Ensemble first, Ensemble second, String subject, String since, String firstName, String secondName) {

    /** With a larger share of losses, the count alone would not convince: it is the margins that decide. */
    private static final double MOST_LOSSES_UNEXPLAINED = 0.2;

    /** Farther apart, the loser may spread better only because its front is a longer, wrong one. */
    private static final double MOST_PERCENT_ON_ONE_FRONT = 5;

    static Rivals of(Ensemble first, Ensemble second) {
        return new Rivals(first, second, "", "", first.quotedLabel(), second.quotedLabel());
    }

    /** A run and its branch go by their two values, if one parameter is all that ever sets them apart. */
    static Rivals ofFutures(Ensemble run, Ensemble branch) {
        Run one = run.contender().run();
        Run other = branch.contender().run();
        int shared = Math.max(0, one.sharesUpTo(other));
        List<Integer> stages = Stream.concat(one.spec().edits().stream(), other.spec().edits().stream())
                .map(edit -> edit.generation() + 1)
                .filter(generation -> generation > shared)
                .toList();
        Map<String, List<Object>> differences = differences(one, other, shared + 1);
        if (differences.size() != 1
                || stages.stream()
                        .anyMatch(stage -> !differences(one, other, stage).equals(differences))) {
            return of(run, branch);
        }
        Map.Entry<String, List<Object>> only = differences.entrySet().iterator().next();
        return new Rivals(
                run,
                branch,
                ParameterValues.find(one.algorithm(), one.dimensions(), only.getKey())
                        .name(),
                shared == 0 ? "" : "From generation " + Numbers.grouped(shared) + ", ",
                ParameterValues.shortText(only.getValue().get(0)),
                ParameterValues.shortText(only.getValue().get(1)));
    }

    private static Map<String, List<Object>> differences(Run one, Run other, int generation) {
        Map<String, List<Object>> differences = new HashMap<>();
        one.settingsFor(generation).values().forEach((key, value) -> {
            Object others = other.settingsFor(generation).values().getOrDefault(key, value);
            if (!others.equals(value)) {
                differences.put(key, List.of(value, others));
            }
        });
        return differences;
    }

    PairedComparison compare(Indicator indicator) {
        return PairedComparison.of(
                first.finalValues(indicator), second.finalValues(indicator), indicator.higherIsBetter());
    }

    /** A count of seeds does not tell whether the difference matters. */
    private String gap(Indicator indicator) {
        double percent = percentApart(indicator);
        return percent > 0
                ? " The medians are " + (percent < 0.01 ? "under 0.01" : Numbers.rounded(percent, percent < 10 ? 1 : 2))
                        + "% apart."
                : "";
    }

    private double percentApart(Indicator indicator) {
        double one =
                Quartiles.ofResults(first.finalValues(indicator), indicator).median();
        double other =
                Quartiles.ofResults(second.finalValues(indicator), indicator).median();
        return 100 * Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
    }

    /** What a winner pays in spread, which the other indicators hardly see. Only a winner gets it, so it adds no false alarm. */
    private String price(PairedComparison won, Indicator indicator) {
        PairedComparison spread = compare(Indicator.SOLOW_POLASKY);
        return !Indicator.OF_SPREAD.contains(indicator)
                        && percentApart(indicator) < MOST_PERCENT_ON_ONE_FRONT
                        && spread.wins() > spread.losses() != won.wins() > won.losses()
                        && PairedComparison.areClear(List.of(spread)).get(0)
                ? " The winner's spread is worse on " + Math.max(spread.wins(), spread.losses()) + " seeds."
                : "";
    }

    String sentence(PairedComparison comparison, boolean isClear, Indicator indicator) {
        int seeds = comparison.seeds();
        int wins = comparison.wins();
        int losses = comparison.losses();
        String in = " in " + indicator.inSentence();
        if (Verdict.isBlind(indicator, Stream.of(first.finalValues(indicator), second.finalValues(indicator)))) {
            return Verdict.BLIND;
        }
        String of = subject.isEmpty() ? "" : Names.inSentence(subject) + " ";
        if (isClear) {
            return since + (since.isEmpty() ? Names.capitalised(of) : of)
                    + (wins > losses ? firstName + " beats " + secondName : secondName + " beats " + firstName) + in
                    + " on " + Math.max(wins, losses) + " of " + seeds + " seeds"
                    + (Math.min(wins, losses) > MOST_LOSSES_UNEXPLAINED * seeds
                            ? ", and by more than it loses on the rest."
                            : ".")
                    + gap(indicator) + price(comparison, indicator);
        }
        return wins + losses == 0
                ? "No difference" + in + ": " + of + firstName + " and " + secondName + " end alike on "
                        + Numbers.counted(seeds, "seed") + "."
                : "No clear difference" + in + ": " + of + firstName + " is ahead on " + Numbers.counted(wins, "seed")
                        + ", " + secondName + " on " + losses + "."
                        + (comparison.p() <= SampleComparison.ALPHA ? " More seeds may decide." : "") + gap(indicator);
    }
}
