package paretoscope.view;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import paretoscope.algorithm.Mechanism;
import paretoscope.core.Numbers;
import paretoscope.problem.TrueFront;
import paretoscope.run.Exploration;
import paretoscope.run.Setup;

/** All runs of an exploration at one generation. Making one may replay, which is too slow for the JavaFX thread. */
public final class Moment {
    private final Exploration exploration;
    private final int generation;
    private final List<Track> tracks;

    /** Every run must have reached the generation. */
    public Moment(Exploration exploration, int generation) {
        this.exploration = exploration;
        this.generation = generation;
        tracks = IntStream.range(0, exploration.timelines().size())
                .mapToObj(run -> new Track(
                        run, setup().labels().get(run), exploration.timelines().get(run), generation))
                .toList();
    }

    public Exploration exploration() {
        return exploration;
    }

    public int generation() {
        return generation;
    }

    Setup setup() {
        return exploration.setup();
    }

    Optional<TrueFront> trueFront() {
        return exploration.yardstick().trueFront();
    }

    List<Track> tracks() {
        return tracks;
    }

    List<Track> tracksWith(Class<? extends Mechanism> type) {
        return tracks.stream()
                .filter(track -> track.mechanism(type).isPresent())
                .toList();
    }

    /** The run in focus if it is among the candidates, and otherwise the first of them. */
    static Optional<Track> leader(List<Track> candidates, int focus) {
        return candidates.stream()
                .filter(track -> track.index() == focus)
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    /** Where the runs stand, such as "generation 12 of 300, 390 evaluations". */
    public String progress() {
        return "generation " + Numbers.grouped(generation) + " of " + Numbers.grouped(setup().generations()) + ", "
                + Numbers.grouped(setup().evaluationsAt(generation)) + " evaluations";
    }

    /** What is happening, in one sentence. */
    public String caption(int focus) {
        int size = setup().task().population();
        if (generation == 0) {
            return "The initial population: " + size + " random points"
                    + (tracks.size() > 1 ? ", the same for every run." : ".");
        }
        Track track = leader(tracksWith(Mechanism.class), focus)
                .or(() -> leader(tracks, focus))
                .orElseThrow();
        return track.label() + ": "
                + track.mechanism(Mechanism.class)
                        .map(Mechanism::caption)
                        .orElse(track.nondominated().length + " of the " + size + " members are nondominated.");
    }
}
