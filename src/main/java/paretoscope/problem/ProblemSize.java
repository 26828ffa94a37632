package paretoscope.problem;

/**
 * The dimensions of a problem.
 *
 * @param position WFG's k, the number of leading variables that move along the front; 0 in other suites
 */
public record ProblemSize(int objectives, int variables, int position) {}
