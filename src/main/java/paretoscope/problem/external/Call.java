package paretoscope.problem.external;

import java.util.Arrays;
import paretoscope.core.Limits;
import paretoscope.core.Solution;

/**
 * An input that a program has had, and its answer in the user's signs.
 *
 * @param number its place in the log, from 1
 * @param late whether the answer came from a retry, after the runs had counted the call as failed
 */
public record Call(int number, double[] input, double[] objectives, double violation, boolean late) {
    static Call of(int number, double[] input, double[] result, boolean late) {
        return new Call(number, input, Arrays.copyOf(result, result.length - 1), result[result.length - 1], late);
    }

    public boolean hasFailed() {
        return !(violation < Solution.FAILED
                && Arrays.stream(objectives).allMatch(value -> Math.abs(value) <= Limits.MAGNITUDE));
    }
}
