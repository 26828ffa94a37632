package paretoscope.algorithm.loop;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.Mechanism;
import paretoscope.algorithm.Named;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.diversity.Duplicates;
import paretoscope.api.Parameter;
import paretoscope.core.Population;
import paretoscope.core.State;

/** An algorithm that is nothing but its parts. */
public abstract class Assembled extends Named implements Algorithm {
    private final Assembly assembly;

    protected Assembled(String id, String name, String summary, Assembly assembly) {
        super(id, name, summary);
        this.assembly = assembly;
    }

    public final Assembly assembly() {
        return assembly;
    }

    @Override
    public List<Part> parts(Settings settings) {
        return assembly.parts();
    }

    /** What sets it apart comes first. */
    @Override
    public List<Parameter> parameters(Dimensions dimensions) {
        return Stream.<Part>concat(assembly.stateful(), Stream.of(assembly.mating(), assembly.variation()))
                .flatMap(part -> part.parameters(dimensions).stream())
                .toList();
    }

    @Override
    public final int minimumPopulation(int objectives) {
        return assembly.stateful()
                .mapToInt(part -> part.minimumPopulation(objectives))
                .max()
                .orElseThrow();
    }

    @Override
    public final Optional<String> tieToBudget(Settings settings) {
        return assembly.stateful()
                .flatMap(part -> part.tieToBudget(settings).stream())
                .findFirst();
    }

    @Override
    public final List<String> series() {
        return assembly.stateful().flatMap(part -> part.series().stream()).toList();
    }

    @Override
    public final State start(Population initial, Generation generation) {
        return assembly.start(initial, generation);
    }

    @Override
    public Snapshot advance(Snapshot previous, Generation generation) {
        return (generation.task().dimensions().isDiscrete() ? assembly.withFirst(new Duplicates()) : assembly)
                .advance(previous, generation);
    }

    @Override
    public final List<Mechanism> mechanisms(Snapshot snapshot) {
        return assembly.stateful()
                .flatMap(part -> part.mechanisms(snapshot).stream())
                .toList();
    }

    @Override
    public final List<Class<? extends Mechanism>> mechanismTypes() {
        return assembly.stateful()
                .flatMap(part -> part.mechanismTypes().stream())
                .toList();
    }
}
