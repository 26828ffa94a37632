package paretoscope.api;

/**
 * A problem over bounded variables. A jar offers one by naming its class in {@code
 * META-INF/services/paretoscope.api.Problem}.
 *
 * <p>Evaluation must be repeatable and safe to call from several threads, because earlier generations are recomputed
 * while a run goes on.
 */
public interface Problem {
    /** The name shown to users, such as "DTLZ2". */
    String name();

    int variableCount();

    int objectiveCount();

    double lowerBound(int variable);

    double upperBound(int variable);

    /** Whether a variable takes whole values only. Its bounds must then be whole. */
    default boolean isInteger(int variable) {
        return false;
    }

    /** For variables that are stepped, listed, named, binary or a permutation. It overrules {@link #isInteger}. */
    default VariableKind variableKind(int variable) {
        return isInteger(variable) ? VariableKind.INTEGER : VariableKind.REAL;
    }

    /** Whether more is better. The value is given and shown with its own sign either way. */
    default boolean isMaximised(int objective) {
        return false;
    }

    default String variableName(int variable) {
        return "x" + (variable + 1);
    }

    default String objectiveName(int objective) {
        return "f" + (objective + 1);
    }

    /**
     * Evaluates a batch. A solution with a result that is not finite counts as failed, and is worse than any other.
     *
     * @param variables one row for each solution; must not be changed
     * @param objectives one row for each solution, to be filled
     * @param violations arrives as zeros; set an entry above zero where that solution is infeasible
     */
    void evaluate(double[][] variables, double[][] objectives, double[] violations);
}
