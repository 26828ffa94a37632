package paretoscope.algorithm.vsd;

import paretoscope.algorithm.Mechanism;
import paretoscope.core.Numbers;
import paretoscope.core.State;

/**
 * VSD-MOEA's inner workings at one generation.
 *
 * @param value the radius D with which this generation was selected, in the unit variable space
 * @param penalised how many of the parents and children fell inside a survivor's disc
 * @param rescued how many of those survived all the same, because no other candidate was left
 */
public record Radius(double value, int penalised, int rescued) implements Mechanism {
    /** The name of the series that follows {@link #value}. */
    public static final String SERIES = "radius";

    static final String PENALISED = "penalised";
    static final String RESCUED = "rescued";

    static Radius of(State state) {
        return new Radius(state.number(SERIES), (int) state.number(PENALISED), (int) state.number(RESCUED));
    }

    State toState() {
        return State.builder()
                .put(SERIES, value)
                .put(PENALISED, penalised)
                .put(RESCUED, rescued)
                .build();
    }

    @Override
    public String caption() {
        if (value == 0) {
            return "the radius is zero by now, so only the objectives decide who survives.";
        }
        String start = "with D = " + Numbers.rounded(value, 3) + ", ";
        if (penalised == 0) {
            return start + "nobody was penalised for lying within D of a survivor.";
        }
        return start + penalised + " of the pool were penalised for lying within D of a survivor"
                + (rescued == 0 ? "." : ", and " + rescued + " of them rescued.");
    }
}
