package paretoscope.view.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Mechanism;
import paretoscope.core.Catalogue;
import paretoscope.core.Dominance;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.indicator.Neighbours;
import paretoscope.run.Run;
import paretoscope.run.Trace;
import paretoscope.timeline.History;
import paretoscope.timeline.Timeline;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.solution.Shown;

/** One run at one generation, with what the views derive from it. Used by one thread at a time. */
public final class Track extends Cloud {

    /**
     * Which run or branch a track is.
     *
     * @param index its place among the tracks, where the runs come first
     * @param run the run that it is, or is a branch of
     * @param partsAt the first generation in which it may differ from that run
     */
    record Identity(int index, int run, String label, int partsAt) {}

    private final Catalogue catalogue;
    private final Identity identity;
    private final Run run;
    private final Timeline timeline;
    private final History history;
    private final List<Mechanism> mechanisms;
    private final int[] nondominated;
    private @Nullable Neighbours neighbours;

    private @Nullable Track fadingOut;
    private double blend = 1;
    private @Nullable Explanation explanation;
    private @Nullable Trace trace;
    private final Map<Long, List<Solution>> parents = new HashMap<>();
    private final Map<Long, Optional<Solution>> departed = new HashMap<>();

    Track(Catalogue catalogue, Identity identity, Run run, Timeline timeline, int generation, int horizon) {
        this.catalogue = catalogue;
        this.identity = identity;
        this.run = run;
        this.timeline = timeline;
        history = timeline.historyAt(generation, horizon);
        mechanisms = run.algorithm().mechanisms(history.current().snapshot());
        nondominated = new Dominance(population()).nondominated();
    }

    @Override
    public int index() {
        return identity.index();
    }

    /** Its own index, or for a branch, that of its run. */
    public int runIndex() {
        return identity.run();
    }

    public boolean isBranch() {
        return identity.index() != identity.run();
    }

    /** False for a branch that is still the same as its run. */
    public boolean isDistinct() {
        return history.current().generation() >= identity.partsAt();
    }

    @Override
    public String label() {
        return identity.label();
    }

    public Run run() {
        return run;
    }

    public History history() {
        return history;
    }

    @Override
    public Population population() {
        return history.current().population();
    }

    /** The inner workings of its parts. */
    public List<Mechanism> mechanisms() {
        return mechanisms;
    }

    public <T extends Mechanism> Optional<T> mechanism(Class<T> type) {
        return mechanisms.stream().filter(type::isInstance).map(type::cast).findFirst();
    }

    @Override
    public int[] nondominated() {
        return nondominated;
    }

    void fadeInFrom(@Nullable Track earlier, double share) {
        fadingOut = earlier;
        blend = share;
    }

    /** Those who are leaving go behind the rest. */
    @Override
    public List<Shown> backToFront() {
        Track earlier = fadingOut;
        if (earlier == null) {
            return super.backToFront();
        }
        Set<Long> before = earlier.ids();
        Set<Long> now = ids();
        return Stream.concat(
                        IntStream.range(0, population().size())
                                .mapToObj(member -> new Shown(earlier, member, 1 - blend))
                                .filter(shown -> !now.contains(shown.solution().id())),
                        super.backToFront().stream()
                                .map(shown -> before.contains(shown.solution().id())
                                        ? shown
                                        : new Shown(this, shown.member(), blend)))
                .toList();
    }

    private Set<Long> ids() {
        return population().members().stream().map(Solution::id).collect(Collectors.toSet());
    }

    @Override
    public Mark mark(Solution solution) {
        return mark(solution, "solution " + solution.id());
    }

    public Mark mark(Solution solution, String name) {
        return new Mark(index(), label() + ", " + name, solution, (int)
                (solution.id() / run().task().population()));
    }

    /** One that has left the population is fetched from the generation of its birth. */
    @Override
    public Optional<Solution> solution(long id) {
        long born = id / run().task().population();
        return super.solution(id)
                .or(() -> id < 0 || born >= history.current().generation()
                        ? Optional.empty()
                        : departed.computeIfAbsent(
                                id,
                                key -> timeline.frameAt((int) born).population().members().stream()
                                        .filter(member -> member.id() == id)
                                        .findFirst()));
    }

    Optional<Solution> solutionInPool(long id) {
        return explanation().find(id).stream()
                .mapToObj(explanation().pool()::get)
                .findFirst();
    }

    /** How this generation came about; empty for the first, and where a replay does not match. The first call replays it. */
    public Optional<Trace> trace() {
        int generation = history.current().generation();
        if (trace == null && generation > 0) {
            trace = timeline.traceOf(generation).orElse(null);
        }
        return Optional.ofNullable(trace);
    }

    public Explanation explanation() {
        if (explanation == null) {
            explanation = Explanation.of(catalogue, timeline, history.current().generation());
        }
        return explanation;
    }

    /** The place of a marked solution among this generation's parents and children. */
    public OptionalInt inPool(@Nullable Mark mark) {
        return mark == null || mark.run() != index()
                ? OptionalInt.empty()
                : explanation().find(mark.solution().id());
    }

    /** Its name in the explanation if it is in the pool, and otherwise its id. */
    public String nameInPool(Solution solution) {
        OptionalInt member = explanation().find(solution.id());
        return member.isPresent() ? explanation().nameOf(member.getAsInt()) : "solution " + solution.id();
    }

    /** Found by replaying the generation of its birth; none for the initial population. */
    public List<Solution> parentsOf(Solution child) {
        int born = mark(child).born();
        return parents.computeIfAbsent(
                child.id(),
                id -> born == 0
                        ? List.of()
                        : timeline.traceOf(born).stream()
                                .flatMap(trace -> trace.pool().members().stream())
                                .filter(member ->
                                        member.id() == child.firstParent() || member.id() == child.secondParent())
                                .toList());
    }

    public Neighbours neighbours() {
        if (neighbours == null) {
            neighbours = Neighbours.of(
                    run().task().space().unitColumns(population()), run().task().space());
        }
        return neighbours;
    }
}
