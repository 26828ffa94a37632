package paretoscope.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.indicator.Indicator;
import paretoscope.statistics.PairedComparison;

/**
 * Which of two set-ups is the better, on the same seeds. It may be asked for again after every seed.
 *
 * @param isClear whether chance is an unlikely reason for the difference
 */
public record Verdict(String sentence, boolean isClear) {

    static final String BLIND =
            "No run gets inside the reference point, so every hypervolume is 0. Judge by another indicator, or run longer.";

    /** Whether the indicator cannot see a difference that may well be there. */
    static boolean isBlind(Indicator indicator, Stream<double[]> samples) {
        return (indicator == Indicator.HV || indicator == Indicator.HV_RATIO)
                && samples.flatMapToDouble(Arrays::stream).allMatch(value -> value == 0);
    }

    /** For those that have a seed in common by now. */
    static List<Verdict> allOf(List<Rivals> rivals, Indicator indicator) {
        List<PairedComparison> comparisons =
                rivals.stream().map(pair -> pair.compare(indicator)).toList();
        List<Boolean> clear = PairedComparison.areClear(comparisons);
        return IntStream.range(0, rivals.size())
                .filter(i -> comparisons.get(i).seeds() > 0)
                .mapToObj(i ->
                        new Verdict(rivals.get(i).sentence(comparisons.get(i), clear.get(i), indicator), clear.get(i)))
                .distinct()
                .toList();
    }
}
