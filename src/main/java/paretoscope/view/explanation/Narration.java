package paretoscope.view.explanation;

import static paretoscope.view.explanation.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Decision;
import paretoscope.core.Catalogue;
import paretoscope.core.IndexSort;
import paretoscope.run.Trace;

/**
 * An explanation being written. It hands each decision to its part's script, collects what the scripts say, and adds the
 * first and the last step. Who survives is read from the run's result, so no script can get that wrong.
 */
final class Narration {
    private record DecisionRun(ScriptEntry<?> entry, List<Decision> decisions) {}

    private record Reason(String text, int rival, int step) {}

    private final Trace trace;
    private final Pool pool;
    private final Role[] roles;
    private final ChapterDraft breeding = new ChapterDraft();
    private final ChapterDraft selection = new ChapterDraft();
    private final List<Integer> order = new ArrayList<>();
    private final Map<Integer, Reason> reasons = new HashMap<>();
    private final Map<Long, String> births = new HashMap<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private final Map<Class<?>, Object> notes = new HashMap<>();
    private ChapterDraft.@Nullable Step opening;
    private String closingLine = Script.DROP;
    private List<Sketch> closingSketches = List.of();

    /** The members that the filters so far have left in the running. */
    private int[] candidates;

    /** The children before this one are alive or have been. */
    private int unborn;

    private Narration(Trace trace, Pool pool) {
        this.trace = trace;
        this.pool = pool;
        roles = new Role[pool.size()];
        Arrays.fill(roles, Role.UNDECIDED);
        unborn = pool.parents();
        candidates = IndexSort.identity(roles.length);
    }

    /** Empty if no script has anything to say about the generation. */
    static Optional<Explanation> of(Trace trace, Catalogue catalogue) {
        return of(trace, Pool.of(trace), catalogue);
    }

    static Optional<Explanation> of(Trace trace, Pool pool, Catalogue catalogue) {
        Narration narration = new Narration(trace, pool);
        runsOf(trace, catalogue).forEach(run -> run.entry().write(new Script(narration), run.decisions()));
        return narration.order.isEmpty() ? Optional.empty() : Optional.of(narration.finish());
    }

    /** Decisions that nobody explains are passed over, and break no run. */
    private static List<DecisionRun> runsOf(Trace trace, Catalogue catalogue) {
        List<ScriptEntry<?>> entries = new ArrayList<>();
        catalogue.all(ScriptEntry.class).forEach(entries::add);
        List<DecisionRun> runs = new ArrayList<>();
        for (Decision decision : trace.decisions()) {
            entries.stream()
                    .filter(entry -> entry.type().isInstance(decision))
                    .findFirst()
                    .ifPresent(entry -> {
                        if (runs.isEmpty() || !runs.get(runs.size() - 1).entry().equals(entry)) {
                            runs.add(new DecisionRun(entry, new ArrayList<>()));
                        }
                        runs.get(runs.size() - 1).decisions().add(decision);
                    });
        }
        return runs;
    }

    Trace trace() {
        return trace;
    }

    Pool pool() {
        return pool;
    }

    int[] candidates() {
        return candidates;
    }

    void narrowTo(int[] members) {
        candidates = members;
    }

    Role role(int member) {
        return roles[member];
    }

    void set(Role role, int member) {
        pool.copiesOf(member).forEach(copy -> roles[copy] = role);
    }

    int nextChild() {
        return unborn;
    }

    void born(int member) {
        unborn = pool.isChild(member) ? Math.max(unborn, member + 1) : unborn;
    }

    void tellBirth(int child, String how) {
        births.put(pool.get(child).id(), how);
    }

    <T> T notes(Class<T> type, Supplier<T> fresh) {
        return type.cast(notes.computeIfAbsent(type, unused -> fresh.get()));
    }

    ChapterDraft chapterOf(Phase phase) {
        return phase == Phase.SELECTION ? selection : breeding;
    }

    void add(Phase phase, String line, String sentence, List<Sketch> sketches) {
        boolean selects = phase == Phase.SELECTION;
        chapterOf(phase)
                .add(new ChapterDraft.Step(
                        phase,
                        line,
                        sentence,
                        new Roles(roles.length, selects ? this::role : this::roleInBreeding),
                        sketches));
        order.add(selects ? latestStep() : -breeding.size());
    }

    /** The population is drawn as kept, and the children that have not joined it yet as undecided. */
    private Role roleInBreeding(int member) {
        if (!pool.isChild(member)) {
            return roles[member] == Role.UNDECIDED && opening == null ? Role.KEPT : roles[member];
        }
        return member >= unborn ? Role.ABSENT : roles[member] == Role.ABSENT ? Role.UNDECIDED : roles[member];
    }

    /** The opening will be step 0. */
    int latestStep() {
        return selection.size();
    }

    void because(int member, int rival, int step, String reason) {
        reasons.put(member, new Reason(reason, rival, step));
    }

    void open(String line, String sentence, List<Sketch> sketches) {
        opening = new ChapterDraft.Step(Phase.SELECTION, line, sentence, List.of(roles), sketches);
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    void close(String line, List<Sketch> sketches) {
        closingLine = line;
        closingSketches = sketches;
    }

    private Explanation finish() {
        Arrays.fill(roles, Role.DROPPED);
        trace.result().population().members().forEach(member -> set(Role.KEPT, pool.placeOf(member.id())));
        selection.addLast(conclusion());
        order.add(latestStep());
        selection.addFirst(introduction());
        // A loop's own opening comes before all breeding, and the usual one after it.
        order.add(opening != null ? 0 : order.indexOf(1), 0);
        Map<Integer, Explanation.Fate> fates = new HashMap<>();
        IntStream.range(0, roles.length).forEach(member -> fates.put(member, fateOf(member)));
        Map<Long, String> told = Map.copyOf(births);
        return new Explanation(
                pool,
                breeding.finish(),
                selection.finish(),
                List.copyOf(order),
                Map.copyOf(fates),
                id -> Optional.ofNullable(told.get(id)));
    }

    private Explanation.Fate fateOf(int member) {
        int original = pool.copiesOf(member).get(0);
        Reason reason = reasons.getOrDefault(original, new Reason(Explanation.Fate.NO_REASON, -1, Script.END));
        return new Explanation.Fate(
                roles[member] == Role.KEPT,
                original == member ? reason.text() : "It is the very same solution as " + pool.nameOf(original) + ".",
                reason.rival(),
                reason.step() == Script.END ? selection.size() - 1 : reason.step());
    }

    private ChapterDraft.Step introduction() {
        String more = remarks.stream().map(remark -> " " + remark).collect(Collectors.joining())
                + (pool.members().feasible().size() < roles.length
                        ? " Some are infeasible: a smaller violation dominates a larger, whatever the objectives."
                        : "");
        if (opening != null) {
            return new ChapterDraft.Step(
                    Phase.SELECTION, opening.line(), opening.sentence() + more, opening.roles(), opening.sketches());
        }
        int wanted = trace.parentCount();
        boolean bred = pool.children() > 0;
        return new ChapterDraft.Step(
                Phase.SELECTION,
                !bred
                        ? "Take all the points"
                        : pool.children() == wanted ? Script.BREED : "Breed children and pool them with the parents",
                (bred
                                ? "The " + wanted + " parents (P) have bred " + children(pool.children()) + " (C)"
                                : "There are " + roles.length + " points")
                        + ", and only " + wanted + " of them all can survive." + more,
                Collections.nCopies(roles.length, Role.UNDECIDED),
                List.of());
    }

    private ChapterDraft.Step conclusion() {
        int[] survivors = trace.result().population().members().stream()
                .mapToInt(member -> pool.placeOf(member.id()))
                .distinct()
                .toArray();
        long children = Arrays.stream(survivors).filter(pool::isChild).count();
        return new ChapterDraft.Step(
                Phase.SELECTION,
                closingLine,
                "The new population is complete: "
                        + (pool.children() == 0
                                ? count(survivors.length, "point")
                                : count(survivors.length - children, "parent") + " and " + children(children))
                        + (survivors.length < trace.parentCount() ? ", some of them in several places" : "")
                        + ". The others are dropped.",
                List.of(roles),
                closingSketches);
    }

    private static String children(long count) {
        return count + (count == 1 ? " child" : " children");
    }
}
