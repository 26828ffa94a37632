package paretoscope.evidence;

import java.time.Duration;
import java.util.Optional;
import paretoscope.core.Numbers;

/**
 * How far a batch has got.
 *
 * @param timeLeft empty until enough has been run to go by
 * @param calls how often what is missing would call the problem's program, at most; 0 with no program
 * @param failure what stopped a run, in the state {@link State#FAILED}
 */
public record BatchStatus(
        State state, int done, int total, Optional<Duration> timeLeft, long calls, Optional<Throwable> failure) {

    public static final BatchStatus NOTHING = new BatchStatus(State.DONE, 0, 0, Optional.empty(), 0, Optional.empty());

    /** Where a batch stands. */
    public enum State {
        RUNNING,
        /** For the user's word, since it would take long, would call a program, or has been stopped. */
        WAITING,
        FAILED,
        DONE
    }

    /** What is left, such as "40 runs, about 3 min". */
    public String cost() {
        return Numbers.counted(total - done, "run")
                + (calls > 0 ? ", up to " + Numbers.counted(calls, "call") + " of the program" : "")
                + timeLeft.map(left -> ", about " + Numbers.rough(left)).orElse("");
    }

    /** Such as "12 of 60 runs; about 3 min left". */
    public String progress() {
        return Numbers.grouped(done) + " of " + Numbers.counted(total, "run")
                + timeLeft.map(left -> "; about " + Numbers.rough(left) + " left")
                        .orElse("");
    }
}
