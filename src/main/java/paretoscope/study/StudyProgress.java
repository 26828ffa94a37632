package paretoscope.study;

import java.time.Duration;
import java.util.Optional;
import paretoscope.core.Numbers;

/**
 * How far the runs that were missing have got.
 *
 * @param share of their evaluations, from 0 to 1
 */
public record StudyProgress(int finished, int failed, int total, double share, Duration elapsed) {
    /** Empty until enough is done to go by. */
    private Optional<Duration> timeLeft() {
        return share <= 0 || elapsed.toSeconds() < 2
                ? Optional.empty()
                : Optional.of(Duration.ofSeconds((long) Math.ceil(elapsed.toMillis() / 1e3 * (1 - share) / share)));
    }

    /** Counting also the runs that were stored before. The share and the time left still go by the missing ones. */
    public StudyProgress after(int stored) {
        return new StudyProgress(stored + finished, failed, stored + total, share, elapsed);
    }

    /** Such as "12 of 60 runs, 1 failed; about 3 min left". */
    public String describe() {
        return Numbers.grouped(finished + failed) + " of " + Numbers.grouped(total) + " runs"
                + (failed > 0 ? ", " + Numbers.grouped(failed) + " failed" : "")
                + timeLeft()
                        .map(left -> "; about " + Numbers.rough(left) + " left")
                        .orElse("");
    }
}
