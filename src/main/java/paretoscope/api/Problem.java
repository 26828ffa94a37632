package paretoscope.api;

/**
 * A problem over real variables whose objectives are all minimised.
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

    /**
     * Evaluates a batch.
     *
     * @param variables one row for each solution; must not be changed
     * @param objectives one row for each solution, to be filled
     * @param violations arrives as zeros; set an entry above zero where that solution is infeasible
     */
    void evaluate(double[][] variables, double[][] objectives, double[] violations);
}
