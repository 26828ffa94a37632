package paretoscope.algorithm.gde;

import paretoscope.algorithm.Decision;
import paretoscope.core.Box;

/** The decisions of GDE-MOEA and CoGDE-MOEA. A "point" is an index into the nondominated set. */
public sealed interface GridDecision extends Decision {
    /** The pool's nondominated members, and their range. */
    record Nondominated(int[] members, Box bounds) implements GridDecision {}

    /** A dominated member's place in the queue of distance fill. Its turn counts from 0 among those of one neighbour. */
    record Queued(int member, int neighbour, double distance, int turn, boolean added) implements GridDecision {}

    /**
     * One step of the ε-population.
     *
     * @param grids before the step, with the boxes that each occupies
     * @param mutated for each gene of the child, whether it was drawn anew rather than averaged
     */
    record Evolved(
            int[][] grids,
            int[] occupied,
            int first,
            int second,
            int[] child,
            boolean[] mutated,
            int childOccupied,
            int worst,
            boolean replaced)
            implements GridDecision {}

    /** For each point, the winner of its box and its own distance to the corner; then the points that were kept. */
    record BoxesWon(int[] divisions, int[] winnerOf, double[] cornerDistance, int[] selected) implements GridDecision {}

    /** A pass of the refining grid begins. Without ousting, a kept point never loses its box. */
    record Pass(int[] divisions, boolean ousting) implements GridDecision {}

    /** An unselected point meets its box in a pass. The rival is the selected point that it faced, or −1. */
    record Offered(int point, boolean selected, double distance, int rival, double rivalDistance)
            implements GridDecision {}

    /** The passes ran out, and these points were added at random. */
    record ToppedUp(int[] points) implements GridDecision {}
}
