package paretoscope.files.front;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Solution;
import paretoscope.preset.LogChoice;
import paretoscope.run.RecordedFrames;

/** The frames of one run of a log, as its rows are gathered. */
final class LoggedSet {
    /** One frame so far. */
    static final class Draft {
        final double number;
        final List<Solution> points = new ArrayList<>();
        /** The same frame at an earlier reading, whose points are shared so that following takes no more memory. */
        private final List<Solution> before;
        /** With those that are left out. */
        int rows;
        /** As the log counts them; NaN where it does not. */
        double evaluations = Double.NaN;

        private Draft(double number, List<Solution> before) {
            this.number = number;
            this.before = before;
        }

        /** False if the frame is full. */
        boolean add(Solution point) {
            int place = points.size();
            points.add(place < before.size() && before.get(place).isSameAs(point) ? before.get(place) : point);
            return place < LogChoice.MOST_POINTS_IN_A_FRAME;
        }

        void count(double counted) {
            evaluations = Double.isNaN(evaluations) || counted > evaluations ? counted : evaluations;
        }
    }

    private final String name;
    private final List<RecordedFrames.Entry> earlier;
    private final NavigableMap<Double, Draft> frames = new TreeMap<>();
    private @Nullable Draft current;
    private boolean ordered = true;

    LoggedSet(String name, List<RecordedFrames.Entry> earlier) {
        this.name = name;
        this.earlier = earlier;
    }

    String name() {
        return name;
    }

    /** The frame with a number, which is begun if need be. */
    Draft frame(double number) {
        if (current == null || current.number != number) {
            ordered &= current == null || current.number < number;
            int place = frames.size();
            current = frames.computeIfAbsent(
                    number + 0.0,
                    key -> new Draft(
                            key,
                            place < earlier.size() ? earlier.get(place).points().members() : List.of()));
        }
        return current;
    }

    /** The one that a row was last given to. */
    Optional<Draft> current() {
        return Optional.ofNullable(current);
    }

    int size() {
        return frames.size();
    }

    /** Whether the rows came frame by frame. */
    boolean isOrdered() {
        return ordered;
    }

    List<Draft> drafts() {
        return List.copyOf(frames.values());
    }

    /** Whether the last frame has fewer rows than those before it agree on. */
    boolean endsShort() {
        return lastRowsBeyondUsual().orElse(0) < 0;
    }

    /** Whether it has as many. */
    boolean endsFull() {
        return lastRowsBeyondUsual().orElse(-1) == 0;
    }

    /** Empty unless the three frames before the last, or all that there are, have one size. */
    private OptionalInt lastRowsBeyondUsual() {
        List<Integer> rows = frames.descendingMap().values().stream()
                .limit(4)
                .map(draft -> draft.rows)
                .toList();
        return rows.stream().skip(1).distinct().count() == 1
                ? OptionalInt.of(rows.get(0) - rows.get(1))
                : OptionalInt.empty();
    }

    /** The only frame stays, since there must be something to show. */
    void dropLast() {
        if (frames.size() > 1) {
            frames.pollLastEntry();
        }
    }
}
