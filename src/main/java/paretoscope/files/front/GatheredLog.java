package paretoscope.files.front;

import java.util.List;
import paretoscope.core.Numbers;
import paretoscope.core.Terms;
import paretoscope.preset.LogChoice;
import paretoscope.preset.OtherColumn;
import paretoscope.run.Accumulation;

/**
 * A log's rows, gathered into sets and frames.
 *
 * @param remarks what was assumed or left out
 */
record GatheredLog(
        List<LoggedSet> sets,
        EvaluationCounts.Basis basis,
        Terms terms,
        List<OtherColumn> others,
        List<String> remarks) {
    static String tooManyFrames() {
        return "has more than the limit of " + Numbers.grouped(LogChoice.MOST_FRAMES) + " frames";
    }

    static String tooManyPoints() {
        return "a frame has more than the limit of " + Numbers.grouped(LogChoice.MOST_POINTS_IN_A_FRAME) + " points";
    }

    static String tooManyToAccumulate() {
        return "has more than the limit of " + Numbers.grouped(Accumulation.MOST_POINTS) + " points to accumulate";
    }
}
