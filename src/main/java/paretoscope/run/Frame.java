package paretoscope.run;

import paretoscope.algorithm.Snapshot;
import paretoscope.core.Population;
import paretoscope.core.State;

/** One generation of one run. It is immutable, and it is also a checkpoint: the run can go on from it. */
public record Frame(int generation, Snapshot snapshot) {

    public Population population() {
        return snapshot.population();
    }

    public State state() {
        return snapshot.state();
    }
}
