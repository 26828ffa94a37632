package paretoscope.api;

import java.util.List;

/** All that a {@link Selector} has for making one generation. ParetoScope implements it, and may add methods. */
public interface Step extends Context {
    /** The members that the generation starts from. */
    List<Member> population();

    /**
     * The better of two members of the population drawn at random. Better is the earlier front, unless the population
     * is just as {@link #survivors} gave it, whose rule then decides.
     */
    Member tournament();

    /**
     * Evaluates points, after moving them into their bounds and to values that their kinds allow. A generation may evaluate
     * as many points as the population has members, in one batch or in several.
     */
    List<Member> evaluate(List<double[]> points);

    /** As {@link #evaluate}, and records each child's parents. */
    List<Member> evaluateChildren(List<Child> children);

    /**
     * Lets the {@linkplain Selector#borrowedSurvival borrowed rule} choose a whole population. The rule explains itself
     * if it is given the whole pool, parents first, and its choice is returned as it is.
     *
     * @param pool from one to two times as many members as the population has
     */
    List<Member> survivors(List<Member> pool);

    /**
     * As {@link #explain}, for a sentence that also answers "Why?" about a member: why it survives or is dropped.
     *
     * @param members that member, then any others; the second is shown as its rival, and shares the sentence if it gets
     *     none of its own
     */
    void explainFate(String sentence, Member... members);

    /** Gives one of the {@linkplain Selector#publishedSeries series} its value for this generation, which else has none. */
    void publish(String series, double value);

    /** Keeps numbers for the later generations. They are part of checkpoints and workspaces. */
    void remember(String name, double... numbers);

    /** What was last remembered under a name; empty before that. */
    double[] recall(String name);
}
