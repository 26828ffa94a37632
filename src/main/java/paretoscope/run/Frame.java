package paretoscope.run;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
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

    /** Whether every bit is the same. */
    public boolean isSameAs(Frame other) {
        Map<String, Object> entries = state().entries();
        return generation == other.generation
                && IntStream.range(0, population().size())
                        .allMatch(i ->
                                population().get(i).isSameAs(other.population().get(i)))
                && entries.keySet().equals(other.state().entries().keySet())
                && entries.keySet().stream()
                        .allMatch(name -> Objects.deepEquals(
                                entries.get(name), other.state().entries().get(name)));
    }
}
