package paretoscope.view;

import java.awt.Color;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Mechanism;
import paretoscope.core.Dominance;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.indicator.Neighbours;
import paretoscope.run.History;
import paretoscope.run.Run;
import paretoscope.run.Timeline;
import paretoscope.view.draw.Marker;
import paretoscope.view.draw.Theme;

/** One run at one generation, with what the views derive from it. Used by one thread at a time. */
final class Track {
    private final int index;
    private final String label;
    private final Timeline timeline;
    private final History history;
    private final Optional<Mechanism> mechanism;
    private final int[] nondominated;
    private @Nullable Neighbours neighbours;

    Track(int index, String label, Timeline timeline, int generation) {
        this.index = index;
        this.label = label;
        this.timeline = timeline;
        history = timeline.historyAt(generation);
        mechanism = timeline.run().algorithm().mechanism(history.last().snapshot());
        nondominated = new Dominance(population()).nondominated();
    }

    int index() {
        return index;
    }

    String label() {
        return label;
    }

    Run run() {
        return timeline.run();
    }

    History history() {
        return history;
    }

    Population population() {
        return history.last().population();
    }

    Color colour(Theme theme) {
        return theme.run(index);
    }

    Marker marker() {
        return Marker.ofRun(index);
    }

    <T extends Mechanism> Optional<T> mechanism(Class<T> type) {
        return mechanism.filter(type::isInstance).map(type::cast);
    }

    /** Indices into the population, ascending. */
    int[] nondominated() {
        return nondominated;
    }

    boolean isDominated(int member) {
        return Arrays.binarySearch(nondominated, member) < 0;
    }

    Mark mark(Solution solution) {
        return new Mark(
                index, label, solution, (int) (solution.id() / run().task().population()));
    }

    /** The member that a mark points at, if it is this run's and still in the population. */
    OptionalInt find(Mark mark) {
        return IntStream.range(0, mark.run() == index ? population().size() : 0)
                .filter(member ->
                        population().get(member).id() == mark.solution().id())
                .findFirst();
    }

    Neighbours neighbours() {
        if (neighbours == null) {
            neighbours = Neighbours.of(run().task().space().unitColumns(population()));
        }
        return neighbours;
    }
}
