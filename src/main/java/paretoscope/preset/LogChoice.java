package paretoscope.preset;

import java.util.List;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;

/**
 * How a table is cut into frames, which makes it a log.
 *
 * @param frameBy a column, the word with which a comment opens each frame, {@link #FILES}, {@link #AUTO} or
 *     {@link ColumnChoice#BLANK_LINES}; empty if the frames go by size
 * @param frameSize in rows; 0 if they do not
 * @param evaluations the column that counts them, or two numbers such as "40+20"; empty to tell them from the file
 * @param accumulates whether a frame keeps the points of those before it
 * @param isFollowed whether the log is still being written
 * @param referencePoint the hypervolume's, in the user's signs, where the log is shown with no problem; may be empty
 */
public record LogChoice(
        String frameBy,
        int frameSize,
        String evaluations,
        boolean accumulates,
        boolean isFollowed,
        List<Double> referencePoint) {
    public static final LogChoice NONE = by("");
    /** Each of some numbered files is a frame. */
    public static final String FILES = "files";
    /** Whatever the file offers, if anything. */
    public static final String AUTO = "auto";

    /** Why a log cannot be tweaked, explained or run on other seeds. */
    public static final String WHY_NOT =
            "a log holds another tool's points, not the algorithm that made them, so it cannot be tweaked, explained or run again";

    public static final int MOST_FRAMES = 250_000;
    public static final int MOST_POINTS_IN_A_FRAME = Limits.POPULATION;

    public static LogChoice by(String frameBy) {
        return new LogChoice(frameBy, 0, "", false, false, List.of());
    }

    public boolean isOn() {
        return !frameBy.isEmpty() || frameSize > 0;
    }

    public LogChoice withFrameBy(String other) {
        return new LogChoice(other, 0, evaluations, accumulates, isFollowed, referencePoint);
    }

    public LogChoice withFollowed(boolean other) {
        return new LogChoice(frameBy, frameSize, evaluations, accumulates, other, referencePoint);
    }

    /** What the log calls the frame with a number, such as "gen 15". */
    public String nameOfFrame(double number) {
        boolean isNamed = !frameBy.matches("\\d*") && !frameBy.equalsIgnoreCase(ColumnChoice.BLANK_LINES);
        return (frameBy.equalsIgnoreCase(FILES) ? "file" : isNamed ? frameBy : "frame") + " " + Numbers.plain(number);
    }
}
