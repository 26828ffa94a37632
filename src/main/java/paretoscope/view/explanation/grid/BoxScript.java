package paretoscope.view.explanation.grid;

import static paretoscope.view.explanation.Words.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import paretoscope.algorithm.gde.EpsilonGrids;
import paretoscope.algorithm.gde.GridDecision;
import paretoscope.core.Box;
import paretoscope.view.explanation.Explanation;
import paretoscope.view.explanation.Role;
import paretoscope.view.explanation.Script;
import paretoscope.view.explanation.Sketch;
import paretoscope.view.explanation.Words;

/** Puts selection by boxes into words: the winners of one grid, or the passes of the refining one. */
final class BoxScript {
    private static final String WIN = "In each box, the point nearest the best corner wins";
    private static final String CHANCE = "Drop winners or add losers at random to make N";
    private static final String PASS = "Otherwise, with 2, 3, 4 … divisions, until N are kept:";
    private static final String EMPTY_BOX = "    a point in an empty box is kept";
    private static final String OUST = "    one nearer the best corner ousts a box's occupant";
    private static final String TOP_UP = "Fill up at random if need be, and drop the rest";

    private final GridScript outer;
    private final Script script;
    private final int[] members;

    BoxScript(GridScript outer) {
        this.outer = outer;
        script = outer.script();
        members = outer.members();
    }

    void writeWinners(GridDecision.BoxesWon won) {
        script.pseudocode(WIN, CHANCE);
        Map<Integer, List<Integer>> boxes = IntStream.range(0, members.length)
                .boxed()
                .collect(
                        Collectors.groupingBy(point -> won.winnerOf()[point], LinkedHashMap::new, Collectors.toList()));
        EpsilonGrids grid = outer.grid(won.divisions(), boxes.size());
        Sketch sketch = new Sketch.Grid(grid, members);
        int[] alone = boxes.values().stream()
                .filter(box -> box.size() == 1)
                .mapToInt(box -> members[box.get(0)])
                .toArray();
        script.set(Role.KEPT, alone);
        script.step(
                WIN,
                "The " + EpsilonGrids.describe(won.divisions()) + " grid selects. S occupies "
                        + count(boxes.size(), "box") + " of it; " + alone.length
                        + " hold a single point, which wins unopposed.",
                sketch);
        Arrays.stream(alone)
                .forEach(member -> script.because(member, -1, "It is nondominated and has its box to itself."));
        boxes.forEach((winner, box) -> {
            if (box.size() > 1) {
                contest(grid, won, winner, box);
            }
        });
        Set<Integer> selected = Arrays.stream(won.selected()).boxed().collect(Collectors.toSet());
        for (int point = 0; point < members.length; point++) {
            boolean isWinner = won.winnerOf()[point] == point;
            if (isWinner != selected.contains(point)) {
                byChance(sketch, members[point], members[won.winnerOf()[point]], boxes.size());
            }
        }
        script.closeWith(CHANCE, sketch);
    }

    private void contest(EpsilonGrids grid, GridDecision.BoxesWon won, int winner, List<Integer> box) {
        List<Integer> points = box.stream()
                .sorted(Comparator.comparingDouble(point -> won.cornerDistance()[point]))
                .toList();
        int[] ranked = points.stream().mapToInt(point -> members[point]).toArray();
        script.set(Role.DROPPED, ranked);
        script.set(Role.KEPT, members[winner]);
        String comparison = Words.against(won.cornerDistance()[winner], won.cornerDistance()[points.get(1)]) + " for "
                + script.name(ranked[1]);
        List<Sketch> sketches = duel(grid, members, ranked[0], ranked[1]);
        sketches.add(new Sketch.Caption("The red lines are these distances."));
        sketches.add(script.table("to corner", ranked, i -> won.cornerDistance()[points.get(i)], 0));
        sketches.add(Sketch.Contest.by(
                true,
                "In the outlined box, the point nearest to the best corner wins.",
                "distance to the corner",
                ranked,
                i -> won.cornerDistance()[points.get(i)],
                new Sketch.Grid(grid, members),
                new Sketch.Outline(grid.boxOf(script.objectives(ranked[0])))));
        script.step(
                WIN,
                script.names(ranked) + " share a box. "
                        + script.name(ranked[0])
                        + " wins, as it is nearest to the box's best corner, at a normalised "
                        + comparison + ".",
                sketches);
        script.because(ranked[0], ranked[1], "It is the nearest in its box to the best corner: " + comparison + ".");
        for (int i = 1; i < ranked.length; i++) {
            script.because(
                    ranked[i],
                    ranked[0],
                    lostTo(ranked[0], won.cornerDistance()[winner], won.cornerDistance()[points.get(i)]) + ".");
        }
    }

    private String lostTo(int winner, double winning, double own) {
        return "It shares a box with " + script.name(winner) + ", which is "
                + (winning == own ? "as near to the best corner and was there first: " : "nearer to the best corner: ")
                + Words.against(winning, own);
    }

    /** The subject's box, with the way to its corner from the subject and from the rival, if there is one. */
    private List<Sketch> duel(EpsilonGrids grid, int[] filled, int subject, int rival) {
        Box box = grid.boxOf(script.objectives(subject));
        List<Sketch> sketches = new ArrayList<>(
                List.of(new Sketch.Grid(grid, filled), new Sketch.Outline(box), new Sketch.Subject(subject)));
        if (rival >= 0) {
            sketches.addAll(List.of(
                    new Sketch.Named(rival),
                    new Sketch.Segment(box.low(), script.objectives(subject)),
                    new Sketch.Segment(box.low(), script.objectives(rival))));
        }
        return sketches;
    }

    private void byChance(Sketch grid, int member, int winner, int winners) {
        boolean dropped = member == winner;
        script.set(dropped ? Role.DROPPED : Role.KEPT, member);
        String why = (dropped ? " won its box, but" : " lost its box to " + script.name(winner) + ", but") + " there "
                + (winners == 1 ? "is " : "are ") + count(winners, "winner") + " for " + script.wanted()
                + " places, and it is " + (dropped ? "dropped" : "added") + " at random.";
        script.step(CHANCE, script.name(member) + why, grid, new Sketch.Subject(member));
        script.because(member, dropped ? -1 : winner, "It" + why);
    }

    void writePasses() {
        boolean ousting = outer.all(GridDecision.Pass.class).get(0).ousting();
        script.pseudocode(
                ousting ? new String[] {PASS, EMPTY_BOX, OUST, TOP_UP} : new String[] {PASS, EMPTY_BOX, TOP_UP});
        EpsilonGrids grid = null;
        Map<Integer, Explanation.Fate> setbacks = new HashMap<>();
        for (GridDecision decision : outer.all(GridDecision.class)) {
            if (decision instanceof GridDecision.Pass pass) {
                grid = outer.grid(pass.divisions(), 0);
                int kept = script.withRole(Role.KEPT).length;
                script.step(
                        PASS,
                        "A pass over S begins, with " + pass.divisions()[0] + " divisions of each objective"
                                + (kept == 0
                                        ? ", and nobody is kept yet."
                                        : "; the " + kept
                                                + " kept so far stay, and the finer grid opens new boxes for the others."),
                        new Sketch.Grid(grid, script.withRole(Role.KEPT)));
            } else if (decision instanceof GridDecision.Offered offer) {
                offer(Objects.requireNonNull(grid), offer, ousting, setbacks);
            } else if (decision instanceof GridDecision.ToppedUp topUp) {
                int[] added = Arrays.stream(topUp.points())
                        .map(point -> members[point])
                        .toArray();
                script.set(Role.KEPT, added);
                script.step(
                        TOP_UP,
                        "The remaining points are too close together for any of the grids, so " + added.length
                                + " are added at random.",
                        new Sketch.InPlay(added));
                Arrays.stream(added)
                        .forEach(
                                member -> script.because(
                                        member,
                                        -1,
                                        "No grid gave it a box of its own, and it was drawn at random to fill the population."));
            }
        }
        int[] leftOut = script.withRole(Role.UNDECIDED);
        script.closeWith(TOP_UP, new Sketch.Grid(Objects.requireNonNull(grid), script.withRole(Role.KEPT)));
        for (int member : leftOut) {
            Explanation.Fate setback = setbacks.getOrDefault(
                    member,
                    new Explanation.Fate(false, "The population was full before the first pass came to it.", -1, 0));
            script.because(member, setback.rival(), Script.END, setback.reason());
        }
    }

    /** A point that loses stays undecided, since a later pass may keep it; only its latest setback is noted. */
    private void offer(
            EpsilonGrids grid, GridDecision.Offered offer, boolean ousting, Map<Integer, Explanation.Fate> setbacks) {
        int member = members[offer.point()];
        int rival = offer.rival() < 0 ? -1 : members[offer.rival()];
        String pass = "With " + grid.divisions()[0] + " divisions";
        String lastChance =
                ", with " + grid.divisions()[0] + " divisions, its last chance before the population is full.";
        if (!offer.selected()) {
            String lost = ousting
                    ? lostTo(rival, offer.rivalDistance(), offer.distance())
                    : "It shares a box with " + script.name(rival) + ", which was there first and is never ousted";
            setbacks.put(member, new Explanation.Fate(false, lost + lastChance, rival, 0));
            return;
        }
        script.set(Role.KEPT, member);
        String why = " finds its box empty of kept points";
        if (rival >= 0) {
            script.set(Role.UNDECIDED, rival);
            why = " is nearer to its box's best corner than " + script.name(rival) + ", "
                    + Words.against(offer.distance(), offer.rivalDistance());
            setbacks.put(
                    rival,
                    new Explanation.Fate(
                            false, lostTo(member, offer.distance(), offer.rivalDistance()) + lastChance, member, 0));
        }
        script.step(
                rival < 0 ? EMPTY_BOX : OUST,
                script.name(member)
                        + why
                        + (rival < 0 ? "" : " with " + grid.divisions()[0] + " divisions")
                        + (rival < 0
                                ? ", so it is kept, as number " + script.tally() + "."
                                : ", so it takes that one's place."),
                duel(grid, script.withRole(Role.KEPT), member, rival));
        script.because(member, rival, pass + " it" + why + ", and nobody ousts it afterwards.");
    }
}
