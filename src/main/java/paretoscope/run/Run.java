package paretoscope.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.Decision;
import paretoscope.algorithm.Dimensions;
import paretoscope.algorithm.Generation;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.Snapshot;
import paretoscope.algorithm.StatefulPart;
import paretoscope.algorithm.Tracer;
import paretoscope.algorithm.variation.Variation;
import paretoscope.api.Parameter;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.problem.ReadyProblem;

/** A run as a pure function: the same task, settings and edits give the same frames, on any thread and processor. */
public final class Run implements FrameSource {
    private static final int BYTES_AROUND_A_SOLUTION = 96;

    private final Generation.Task task;
    private final Algorithm algorithm;
    private final RunSpec spec;
    private final List<Parameter> parameters;
    /** The settings, by the first generation that they shape. */
    private final NavigableMap<Integer, Settings> schedule = new TreeMap<>();

    /** Refuses settings or edits that the algorithm cannot take. */
    public Run(Generation.Task task, RunSpec given) {
        this.task = task;
        algorithm = given.algorithm();
        Dimensions dimensions = dimensions();
        parameters = algorithm.parameters(dimensions);
        List<Edit> edits = new ArrayList<>();
        for (Edit edit : given.edits()) {
            try {
                edits.add(checked(edit));
            } catch (BadInputException e) {
                throw e.under("edits." + edits.size());
            }
        }
        edits.sort(Comparator.comparingInt(Edit::generation));
        spec = new RunSpec(
                algorithm, given.label(), ParameterValues.checkAll(algorithm, dimensions, given.settings()), edits);
        Settings settings = Settings.defaults(parameters).with(spec.settings());
        schedule.put(0, settings);
        for (Edit edit : edits) {
            settings = settings.with(edit.changes());
            schedule.put(edit.generation() + 1, settings);
        }
        schedule.values().forEach(this::requireSuitedVariation);
    }

    private void requireSuitedVariation(Settings settings) {
        for (Part part : algorithm.parts(settings)) {
            whyUnsuited(part).ifPresent(why -> {
                throw new BadInputException("algorithm", algorithm.name() + " cannot run here: " + why);
            });
        }
    }

    private Optional<String> whyUnsuited(Part part) {
        return part instanceof Variation variation ? variation.whyUnsuited(dimensions()) : Optional.empty();
    }

    private Part suited(Part part) {
        return part instanceof Variation variation ? variation.suitedTo(dimensions()) : part;
    }

    // An edit beyond the budget is kept and does nothing, so that a preset can be tried with fewer generations.
    private Edit checked(Edit edit) {
        Limits.require("generation", edit.generation(), 0, Limits.GENERATIONS);
        edit.changes().keySet().forEach(this::requireLive);
        return new Edit(edit.generation(), ParameterValues.checkAll(algorithm, dimensions(), edit.changes()));
    }

    /** Refuses a parameter that cannot change in the middle of a run. */
    public void requireLive(String key) {
        if (!ParameterValues.find(algorithm, dimensions(), key).isLive()) {
            throw new BadInputException(key, key + " cannot change in the middle of a run");
        }
    }

    public Dimensions dimensions() {
        return task.dimensions();
    }

    public Generation.Task task() {
        return task;
    }

    public RunSpec spec() {
        return spec;
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public List<Parameter> parameters() {
        return parameters;
    }

    /** The parts that shape a generation, in the order in which they act; none for an algorithm that is all of a piece. */
    public List<PartInUse> partsFor(int generation) {
        return algorithm.parts(settingsFor(generation)).stream()
                .map(this::inUse)
                .toList();
    }

    private PartInUse inUse(Part given) {
        Part part = suited(given);
        Optional<Parameter> choice = parameters.stream()
                .filter(parameter -> algorithm.offered(parameter.key()).contains(given))
                .findFirst();
        List<Part> offered = choice.map(parameter -> offered(parameter.key())).orElse(List.of(part));
        List<String> keys =
                part.parameters(dimensions()).stream().map(Parameter::key).toList();
        return new PartInUse(
                part,
                choice,
                offered,
                parameters.stream()
                        .filter(parameter -> keys.contains(parameter.key()))
                        .toList());
    }

    /** The parts that a parameter can choose at this run's size; empty for an ordinary parameter. */
    public List<Part> offered(String key) {
        return algorithm.offered(key).stream()
                .filter(this::suits)
                .map(this::suited)
                .distinct()
                .toList();
    }

    private boolean suits(Part part) {
        try {
            part.parameters(dimensions());
        } catch (BadInputException refused) {
            return false;
        }
        return whyUnsuited(part).isEmpty()
                && (!(part instanceof StatefulPart stateful)
                        || stateful.minimumPopulation(task.problem().objectiveCount()) <= task.population());
    }

    /** The settings that shape a generation. */
    public Settings settingsFor(int generation) {
        return Objects.requireNonNull(schedule.floorEntry(generation)).getValue();
    }

    @Override
    public String name() {
        return algorithm().name();
    }

    @Override
    public int lastGeneration() {
        return task.generations();
    }

    @Override
    public long evaluationsAt(int generation) {
        return (long) generation * task.population()
                + Math.max(task.population(), task.known().size());
    }

    @Override
    public long bytesPerFrame() {
        long numbers = (long) task.problem().variableCount() + task.problem().objectiveCount();
        return task.population() * (Double.BYTES * numbers + BYTES_AROUND_A_SOLUTION);
    }

    @Override
    public List<String> series() {
        return algorithm().series();
    }

    @Override
    public Optional<Trace> traceFrom(Frame before) {
        return Optional.of(traced(before));
    }

    @Override
    public Frame first() {
        return first(Tracer.OFF);
    }

    /** With a listener to its evaluations. */
    public Frame first(Tracer tracer) {
        Generation generation = new Generation(task, 0, settingsFor(0), tracer);
        Population initial = FirstMembers.of(generation);
        return Frame.of(
                0,
                new Snapshot(initial, algorithm().start(initial, generation)),
                generation.failures(),
                generation.repairs());
    }

    @Override
    public Frame next(Frame frame) {
        return next(frame, Tracer.OFF);
    }

    /** The same step as {@link #next}, with every decision noted. */
    public Trace traced(Frame frame) {
        List<Decision> decisions = new ArrayList<>();
        Frame result = next(frame, decisions::add);
        Stream<Solution> children = decisions.stream()
                .flatMap(decision -> decision instanceof Decision.Evaluated batch
                        ? batch.children().members().stream()
                        : Stream.of());
        return new Trace(
                frame.population().followedBy(Population.of(children.toArray(Solution[]::new))),
                decisions,
                result,
                task.problem() instanceof ReadyProblem ready ? ready.terms() : Terms.PLAIN);
    }

    /** The same step as {@link #next(Frame)}, with a listener. */
    public Frame next(Frame frame, Tracer tracer) {
        int number = frame.generation() + 1;
        Generation generation = new Generation(task, number, settingsFor(number), tracer);
        Snapshot snapshot = algorithm.advance(frame.snapshot(), generation);
        return Frame.of(
                number,
                snapshot,
                frame.failures() + generation.failures(),
                frame.repairs().plus(generation.repairs()));
    }

    /** The last generation that this run and another on the same task are sure to share; −1 if there is none. */
    public int sharesUpTo(Run other) {
        if (!algorithm.equals(other.algorithm)) {
            return -1;
        }
        return Stream.concat(schedule.keySet().stream(), other.schedule.keySet().stream())
                .filter(generation -> !settingsFor(generation).equals(other.settingsFor(generation))
                        || !originsFor(generation).equals(other.originsFor(generation)))
                .mapToInt(generation -> Math.min(generation - 1, task.generations()))
                .min()
                .orElse(task.generations());
    }

    private List<Object> originsFor(int generation) {
        return algorithm.parts(settingsFor(generation)).stream()
                .map(Part::origin)
                .toList();
    }
}
