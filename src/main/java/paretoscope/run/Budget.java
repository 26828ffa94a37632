package paretoscope.run;

import java.util.List;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Numbers;

/**
 * The length of a run, in generations after the initial population or in evaluations that include it.
 *
 * @param earlierEnds the last generations that the run had before it was given more
 */
public record Budget(long amount, boolean inEvaluations, List<Integer> earlierEnds) {
    public static final String EARLIER_KEY = "extended-from";

    public Budget {
        earlierEnds = earlierEnds.stream().sorted().distinct().toList();
    }

    public static Budget ofGenerations(long generations) {
        return new Budget(generations, false, List.of());
    }

    public static Budget ofEvaluations(long evaluations) {
        return new Budget(evaluations, true, List.of());
    }

    /** A longer one, under which the generations of this one stay as they are. */
    public Budget extendedTo(long generations, int population) {
        int end = generations(population);
        return generations == end
                ? this
                : new Budget(
                        Limits.require("the last generation", generations, end, Limits.GENERATIONS),
                        false,
                        Stream.concat(endsBefore(end).stream(), Stream.of(end)).toList());
    }

    /** Any others do nothing, so that a preset can be tried with fewer generations. */
    public List<Integer> endsBefore(int generation) {
        return earlierEnds.stream().filter(end -> end < generation).toList();
    }

    /** The same length, planned as a whole from the start. */
    public Budget inOnePiece() {
        return new Budget(amount, inEvaluations, List.of());
    }

    public Budget scaled(double factor) {
        return new Budget(
                Math.max(Math.min(1, amount), Math.round(amount * factor)),
                inEvaluations,
                earlierEnds.stream().map(end -> (int) Math.round(end * factor)).toList());
    }

    /** The preset key that holds this budget. */
    public String key() {
        return inEvaluations ? "evaluations" : "generations";
    }

    /** Evaluations are rounded up to whole generations. */
    public int generations(int population) {
        if (!inEvaluations) {
            return Limits.require(key(), amount, 0, Limits.GENERATIONS);
        }
        long most = (Limits.GENERATIONS + 1L) * population;
        if (amount < 1 || amount > most) {
            throw new BadInputException(
                    key(), key() + " must be from 1 to " + Numbers.grouped(most) + ", not " + Numbers.grouped(amount));
        }
        return (int) ((amount - 1) / population);
    }
}
