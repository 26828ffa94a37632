package paretoscope.view.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Mechanism;
import paretoscope.core.Numbers;
import paretoscope.preset.Branch;
import paretoscope.preset.FrontFile;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.problem.TrueFront;
import paretoscope.run.Frame;
import paretoscope.timeline.Exploration;
import paretoscope.timeline.LogMeasures;
import paretoscope.view.explanation.Explanation;

/**
 * The runs and compared branches of an exploration at one generation, or at the stored one before it if a replay does
 * not match. Making one may replay, which is too slow for the JavaFX thread.
 */
public final class Moment {
    private static final int MOST_LOGS_IN_A_CAPTION = 2;

    private final Exploration exploration;
    private final int generation;
    private final List<Track> tracks;
    private final List<FileCloud> files = new ArrayList<>();
    private List<Cloud> added = List.of();
    private @Nullable Quantities quantities;
    private @Nullable Colouring colouring;
    private Shortlist listedFor = Shortlist.OFF;
    private List<Design> designs = List.of();
    private List<Design> admitted = List.of();

    public Moment(Exploration exploration, int generation) {
        this(exploration, generation, List.of());
    }

    /**
     * Every run must have reached the generation.
     *
     * @param seen for each run, how far its time plots go on beyond the generation
     */
    public Moment(Exploration exploration, int generation, List<Integer> seen) {
        this.exploration = exploration;
        this.generation = exploration.nearestShowable(generation);
        Setup setup = exploration.setup();
        List<Track> all = new ArrayList<>();
        for (int run = 0; run < setup.runs().size(); run++) {
            Track.Identity identity = new Track.Identity(run, run, setup.shownName(run), 0);
            all.add(new Track(
                    setup.preset().catalogue(),
                    identity,
                    setup.runs().get(run),
                    exploration.timelines().get(run),
                    this.generation,
                    run < seen.size() ? seen.get(run) : 0));
        }
        for (int index = 0; index < setup.branches().size(); index++) {
            Branch branch = setup.branches().get(index);
            if (branch.compared()) {
                int partsAt =
                        setup.branchRuns().get(index).sharesUpTo(setup.runs().get(branch.run())) + 1;
                Track.Identity identity =
                        new Track.Identity(all.size(), branch.run(), setup.shownBranchName(index), partsAt);
                all.add(new Track(
                        setup.preset().catalogue(),
                        identity,
                        setup.branchRuns().get(index),
                        exploration.branchTimelines().get(index),
                        this.generation,
                        Math.max(branch.seen(), branch.run() < seen.size() ? seen.get(branch.run()) : 0)));
            }
        }
        tracks = List.copyOf(all);

        for (FrontFile front : setup.preset().layout().overlays()) {
            for (int part = 0; part < front.parts().size(); part++) {
                Frame frame = exploration.frameOfFile(files.size(), this.generation);
                files.add(new FileCloud(tracks.size() + files.size(), front, part, frame, setup.problem()));
            }
        }
    }

    /** The sets of the overlaid front files, and then any that layers add. */
    public List<Cloud> files() {
        return Stream.<Cloud>concat(files.stream(), added.stream()).toList();
    }

    /** The sets that are logs. */
    public List<FileCloud> logs() {
        return files.stream().filter(FileCloud::isLog).toList();
    }

    /** What a plot of quality over time has a line for. */
    public List<Cloud> tracksAndLogs() {
        return Stream.<Cloud>concat(tracks.stream(), logs().stream()).toList();
    }

    public LogMeasures measuresOf(FileCloud log) {
        return log.remembered(
                LogMeasures.class,
                exploration.qualityReference(),
                () -> new LogMeasures(exploration, files.indexOf(log)));
    }

    /** The index for a cloud that a layer adds. */
    public int nextIndex() {
        return tracks.size() + files.size();
    }

    /** In place of those that layers added before. */
    public void showAlso(List<Cloud> clouds) {
        if (!clouds.equals(added)) {
            added = clouds;
            colouring = null;
            listedFor = Shortlist.OFF;
            designs = List.of();
            admitted = List.of();
        }
    }

    /** The runs, their branches, then the files' sets. */
    public List<Cloud> clouds() {
        return Stream.concat(tracks.stream(), files().stream()).toList();
    }

    /** The solution that a scene points at, once it has been born. An explanation also knows the children that were dropped. */
    Optional<Mark> markOf(Scene.Highlight highlight, int focus, boolean explaining) {
        Long id = highlight.solution();
        int set = highlight.setOr(focus);
        if (id == null || set >= clouds().size()) {
            return Optional.empty();
        }
        Cloud cloud = clouds().get(set);
        return (explaining && set == focus ? tracks.get(set).solutionInPool(id) : cloud.solution(id)).map(cloud::mark);
    }

    /** The rows that a shortlist's brushes let through. The same list comes back until the weights or the brushes change. */
    public List<Design> designs(Shortlist shortlist) {
        Shortlist wanted = shortlist.withRinged(Set.of());
        if (!wanted.weights().equals(listedFor.weights())) {
            Stream<Track> distinct = tracks.stream().filter(Track::isDistinct);
            designs = wanted.isOn()
                    ? Design.of(Stream.concat(distinct, files().stream()).toList(), wanted.weights())
                    : List.of();
            designs.forEach(design -> quantities().prepare(design.specimen()));
        }
        if (!wanted.equals(listedFor)) {
            admitted = designs.stream()
                    .filter(design -> admits(wanted, design.mark().run(), design.specimen()))
                    .toList();
            listedFor = wanted;
        }
        return admitted;
    }

    /** Whether a point of the cloud at an index passes the brushes and the filters. */
    public boolean admits(Shortlist shortlist, int cloud, Specimen point) {
        return shortlist.admits(cloud, point.solution(), setup().problem().terms())
                && (shortlist.filters().filters().isEmpty() || quantities().admit(point, shortlist.filters()));
    }

    /** The columns of the table of designs. */
    public Quantities quantities() {
        if (quantities == null) {
            quantities = new Quantities(setup());
        }
        return quantities;
    }

    /** Empty if there is no such column. */
    public Optional<Colouring> colouringBy(String column) {
        if (column.isEmpty()) {
            return Optional.empty();
        }
        if (colouring == null || !colouring.quantity().name().equals(column)) {
            colouring = quantities()
                    .find(column)
                    .map(quantity -> new Colouring(quantity, clouds()))
                    .orElse(null);
        }
        return Optional.ofNullable(colouring);
    }

    /** The knees and the compromise, whatever is brushed. */
    public List<Design> recommended(Shortlist shortlist) {
        designs(shortlist);
        return designs.stream().takeWhile(design -> !design.tag().isEmpty()).toList();
    }

    /** Until told otherwise, draws newcomers fading in and the dropped fading out. Nothing ever moves. */
    public void fadeInFrom(Moment earlier, double blend) {
        IntStream.range(0, tracks.size())
                .forEach(i -> tracks.get(i).fadeInFrom(blend < 1 ? earlier.tracks.get(i) : null, blend));
        // An older moment must not keep a whole chain of its predecessors alive.
        earlier.tracks.stream().filter(track -> !tracks.contains(track)).forEach(track -> track.fadeInFrom(null, 1));
    }

    /** How a run came to this generation. The first call replays it. */
    public Explanation explanation(int run) {
        return leader(tracks, run).orElseThrow().explanation();
    }

    public Exploration exploration() {
        return exploration;
    }

    public int generation() {
        return generation;
    }

    public Setup setup() {
        return exploration.setup();
    }

    public Optional<TrueFront> trueFront() {
        return exploration.qualityReference().trueFront();
    }

    public List<Track> tracks() {
        return tracks;
    }

    public List<Track> tracksWith(Class<? extends Mechanism> type) {
        return tracks.stream()
                .filter(track -> track.mechanism(type).isPresent())
                .toList();
    }

    /** The run in focus if it is among the candidates, and otherwise the first of them in the legend. */
    public static Optional<Track> leader(List<Track> candidates, int focus) {
        return candidates.stream()
                .filter(track -> track.index() == focus)
                .findFirst()
                .or(() -> candidates.stream().min(Comparator.comparingInt(Track::index)));
    }

    /** Where the runs stand, such as "generation 12 of 300, 390 evaluations". */
    public String progress() {
        return !setup().isPlayable()
                ? "no run"
                : "generation " + Numbers.grouped(generation) + " of " + Numbers.grouped(setup().generations()) + ", "
                        + Numbers.grouped(setup().evaluationsAt(generation)) + " evaluations";
    }

    /** What is happening, in one sentence. */
    public String caption(int focus) {
        if (tracks.isEmpty() && setup().hasLogs()) {
            return logs().stream()
                    .limit(MOST_LOGS_IN_A_CAPTION)
                    .map(FileCloud::caption)
                    .collect(Collectors.joining(" "));
        }
        if (tracks.isEmpty()) {
            return setup().preset().layout().overlays().stream()
                    .map(front -> front.name() + ": " + front.describe() + ".")
                    .collect(Collectors.joining(" "));
        }
        Track focused = leader(tracks, focus).orElseThrow();
        List<String> warnings = focused.history().current().warnings();
        if (warnings.isEmpty()) {
            return story(focus);
        }
        String warning = focused.label() + ": " + String.join("; ", warnings) + ".";
        return focused.population().feasible().size() == 0 ? warning : warning + " " + story(focus);
    }

    private String story(int focus) {
        Optional<String> warning = exploration.replayWarning();
        if (warning.isPresent()) {
            return "Stored generation " + Numbers.grouped(generation) + ". Those between cannot be shown: "
                    + warning.get() + ".";
        }
        int size = setup().preset().population();
        if (generation == 0) {
            return "The initial population: " + setup().task().known().describe(size)
                    + (tracks.size() > 1 ? ", the same for every run." : ".");
        }
        Track track = leader(tracks, focus).orElseThrow();
        return track.label() + ": "
                + track.mechanisms().stream()
                        .map(Mechanism::caption)
                        .reduce((one, next) -> one + " Also, " + next)
                        .orElse(track.nondominated().length + " of the " + size + " members are nondominated.");
    }
}
