package paretoscope.view.mechanism.grids;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import paretoscope.algorithm.Decision;
import paretoscope.algorithm.diversity.FilterDecision;
import paretoscope.algorithm.gde.Boxes;
import paretoscope.algorithm.gde.EpsilonGrids;
import paretoscope.algorithm.gde.GridDecision;
import paretoscope.core.Box;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.preset.Framing;
import paretoscope.run.Trace;
import paretoscope.view.draw.Rect;
import paretoscope.view.model.Picks;
import paretoscope.view.model.Track;
import paretoscope.view.plot.Drawing;

/**
 * A generation's grids with the points that they were scored on: the nondominated among parents and children. A frame
 * keeps only the survivors, so the rest come from a replay.
 *
 * @param points scaled to the grids' bounds
 * @param complete false where the generation cannot be replayed, so that the points are only the survivors
 */
public record ScoredGrids(
        EpsilonGrids grids, double[][] points, Optional<GridDecision.Evolved> birth, boolean complete) {
    /** The viewpoint's choice of a grid: its run and its place in the ε-population, both from 1. */
    private static final String CHOICE = Framing.CHOSEN + "grid";

    /** A count within this share of N is "about N". The algorithm itself has no such limit. */
    private static final double ABOUT = 0.05;

    public static ScoredGrids of(Track track) {
        EpsilonGrids grids = track.mechanism(EpsilonGrids.class).orElseThrow();
        Population pool = track.trace().map(Trace::pool).orElse(track.population());
        int[] members = track.nondominated();
        GridDecision.Evolved birth = null;
        for (Decision decision : track.trace().map(Trace::decisions).orElse(List.of())) {
            if (decision instanceof FilterDecision.Thinned thinned) {
                pool = thinned.candidates();
            } else if (decision instanceof GridDecision.Nondominated set) {
                members = set.members();
            } else if (decision instanceof GridDecision.Evolved evolved) {
                birth = evolved;
            }
        }
        return new ScoredGrids(
                grids,
                Arrays.stream(pool.select(members).objectiveRows())
                        .map(point -> scaled(point, grids.bounds()))
                        .toArray(double[][]::new),
                Optional.ofNullable(birth),
                track.trace().isPresent() || track.history().current().generation() == 0);
    }

    private static double[] scaled(double[] point, Box bounds) {
        double[] unit = new double[point.length];
        Arrays.setAll(
                unit, m -> bounds.range(m) < bounds.flatBelow(m) ? 0 : (point[m] - bounds.low()[m]) / bounds.range(m));
        return unit;
    }

    /** The member of a run's ε-population that has been clicked. */
    public static OptionalInt chosen(Drawing drawing, Track track) {
        List<Double> choice = drawing.selection().viewpoint().choice(CHOICE);
        int count = track.mechanism(EpsilonGrids.class)
                .map(grids -> grids.grids().length)
                .orElse(0);
        return choice.size() == 2 && choice.get(0) == track.index() + 1 && choice.get(1) >= 1 && choice.get(1) <= count
                ? OptionalInt.of(choice.get(1).intValue() - 1)
                : OptionalInt.empty();
    }

    /** Makes an area stand for a member, under the pointer and on a click. */
    void offer(Drawing drawing, Track track, int member, Rect area) {
        drawing.picks().add(new Picks.Choice(area, CHOICE, List.of(track.index() + 1.0, member + 1.0)));
        drawing.picks()
                .addNote(area, x -> noteOn(grids, member) + "\nClick to lay it on the front in the objective space");
    }

    /** A member's figures, for the pointer's tip. */
    public static String noteOn(EpsilonGrids grids, int member) {
        boolean evolving = grids.grids().length > 1;
        String name = "grid " + (member + 1) + (evolving && member == grids.best() ? ", the best" : "");
        return GridSigns.note(name, grids.grids()[member], grids.occupied()[member], grids.wanted())
                + (evolving
                        ? "\nfitness " + Numbers.plain(grids.fitness(member)).replace('-', '−')
                        : "");
    }

    int size() {
        return grids.grids().length;
    }

    int objectives() {
        return grids.divisions().length;
    }

    boolean isEvolving() {
        return size() > 1;
    }

    int count(int[] divisions) {
        return new Boxes(points, divisions).count();
    }

    /** The boxes of a grid that hold a point, scaled as the points are. */
    public List<Box> boxes(int[] divisions) {
        return Arrays.stream(new Boxes(points, divisions).corners())
                .map(low -> new Box(
                        low,
                        IntStream.range(0, low.length)
                                .mapToDouble(m -> low[m] + 1.0 / divisions[m])
                                .toArray()))
                .toList();
    }

    /** By how many boxes a grid may miss N and still have about N. */
    int tolerance() {
        return (int) Math.max(1, Math.rint(ABOUT * grids.wanted()));
    }

    boolean isAboutN(int count) {
        return Math.abs(count - grids.wanted()) <= tolerance();
    }
}
