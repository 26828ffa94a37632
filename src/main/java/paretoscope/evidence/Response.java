package paretoscope.evidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.custom.Custom;
import paretoscope.api.Parameter;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.indicator.Indicator;
import paretoscope.preset.Evidence;
import paretoscope.preset.Setup;
import paretoscope.preset.Tweak;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.run.Run;
import paretoscope.run.RunSpec;

/** One run's final quality against one or two of its parameters. Every value is tried on the same seeds. */
public final class Response {

    /** With fewer, no value could be clearly worse than the best. */
    private static final int FEWEST_SEEDS = 10;

    private static final int PLACES_ON_A_CURVE = 11;
    private static final int PLACES_ON_A_MAP = 6;

    /** Every other value gets so many seeds first, so that the curve's shape is there early. */
    private static final int SEEDS_OF_A_SKETCH = 3;

    /** One value of each parameter, by its index on the axis. The row is 0 on a curve. */
    public final class Cell {
        private final int column;
        private final int row;
        private final Tweak tweak;
        private final Contender contender;

        private Cell(int column, int row, Tweak tweak, Contender contender) {
            this.column = column;
            this.row = row;
            this.tweak = tweak;
            this.contender = contender;
        }

        public int column() {
            return column;
        }

        public int row() {
            return row;
        }

        /** The change that takes its values. */
        public Tweak tweak() {
            return tweak;
        }

        public RunSpec spec() {
            return contender.run().spec();
        }

        /** Of the seeds that have finished, in their order. */
        public double[] values() {
            return contender.finalValues(firstSeed, seeds, indicator);
        }

        public Quartiles quartiles() {
            return Quartiles.ofResults(values(), indicator);
        }

        /** Such as "initial radius 0.4". */
        public String name() {
            return IntStream.range(0, axes.size())
                    .mapToObj(
                            axis -> axes.get(axis).name() + " " + axes.get(axis).textOf(axis == 0 ? column : row))
                    .collect(Collectors.joining(" with "));
        }
    }

    private final int run;
    private final int after;
    private final List<ResponseAxis> axes;
    private final List<Cell> cells = new ArrayList<>();
    private final long firstSeed;
    private final int seeds;
    private final Indicator indicator;
    private final Batch batch;

    private volatile @Nullable Advice advice;

    private Response(Findings findings, int run, List<Parameter> parameters) {
        Setup setup = findings.setup();
        Run varied = setup.runs().get(run);
        this.run = run;
        int asked = findings.evidence().responseAfter();
        after = asked < setup.generations() && parameters.stream().allMatch(Parameter::isLive) ? asked : 0;
        axes = parameters.stream()
                .map(parameter -> ResponseAxis.of(
                        parameter, varied, parameters.size() == 1 ? PLACES_ON_A_CURVE : PLACES_ON_A_MAP))
                .toList();

        seeds = findings.evidence().hasEnsemble()
                ? Math.max(FEWEST_SEEDS, findings.evidence().seeds())
                : Evidence.USUAL_SEEDS;
        firstSeed = setup.preset().firstSeedOf(seeds);
        indicator = findings.judge();
        Setup alone = Setup.of(setup.preset().withScenes(List.of()).withRuns(List.of(varied.spec())));
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < axes.get(0).values().size(); column++) {
                addCell(findings, alone, column, row);
            }
        }
        List<Contender> sketch = cells.stream()
                .filter(cell -> (cell.column + cell.row) % 2 == 0)
                .map(cell -> cell.contender)
                .toList();
        batch = new Batch(
                ExternalProblem.Extra.RESPONSE,
                Stream.concat(
                                Batch.jobsOf(sketch, firstSeed, SEEDS_OF_A_SKETCH),
                                Batch.jobsOf(
                                        cells.stream()
                                                .map(cell -> cell.contender)
                                                .toList(),
                                        firstSeed,
                                        seeds))
                        .toList(),
                new Detail(false, Set.of(), findings.measuredAtEnd()),
                new Trunk(after));
    }

    private void addCell(Findings findings, Setup alone, int column, int row) {
        Map<String, Object> changes = new LinkedHashMap<>();
        for (ResponseAxis axis : axes) {
            changes.put(axis.parameter().key(), axis.values().get(changes.isEmpty() ? column : row));
        }
        try {
            Run changed = new Tweak(0, after, changes).applyTo(alone, 0).runs().get(0);
            cells.add(new Cell(column, row, new Tweak(run, after, changes), findings.contenderOf(changed)));
        } catch (BadInputException refused) {
            // Such as a part that has no use for the other parameter. Its place stays empty.
        }
    }

    /** Of the run in focus if it has the parameters, and otherwise of the first that has. Empty for a run with none. */
    static Optional<Response> of(Findings findings, int focus) {
        List<Run> runs = findings.setup().runs();
        List<String> keys = findings.evidence().response();
        OptionalInt having = IntStream.concat(IntStream.of(focus), IntStream.range(0, runs.size()))
                .filter(run -> !keys.isEmpty() && keysOf(runs.get(run)).containsAll(keys))
                .findFirst();
        int run = having.orElse(focus);
        List<Parameter> offered = parametersOf(runs.get(run));
        List<Parameter> parameters = having.isEmpty()
                ? offered.stream()
                        .sorted(Comparator.comparing(parameter -> parameter.kind() == Parameter.Kind.CHOICE))
                        .limit(1)
                        .toList()
                : keys.stream()
                        .map(key -> Names.find("parameter", key, offered, Parameter::key))
                        .toList();
        return parameters.isEmpty() ? Optional.empty() : Optional.of(new Response(findings, run, parameters));
    }

    /** Those that a response can vary: all but the ones with a value for each objective, and a custom run's base. */
    public static List<Parameter> parametersOf(Run run) {
        return run.parameters().stream()
                .filter(parameter -> parameter.kind() != Parameter.Kind.PER_OBJECTIVE
                        && !parameter.key().equals(Custom.BASED_ON))
                .toList();
    }

    private static List<String> keysOf(Run run) {
        return parametersOf(run).stream().map(Parameter::key).toList();
    }

    /** The typed keys as the runs spell them. Refuses those that no single run can vary. */
    public static List<String> keysOf(List<String> typed, Setup setup) {
        List<String> known = RunSpec.parameterKeysOf(setup.preset().runs());
        List<String> keys = typed.stream()
                .map(key -> Names.find("parameter", key, known, each -> each))
                .distinct()
                .toList();
        if (keys.size() > 2) {
            throw new BadInputException(
                    "a response takes one parameter for a curve or two for a heat map, not " + keys.size());
        }
        if (!keys.isEmpty()
                && setup.runs().stream().noneMatch(run -> keysOf(run).containsAll(keys))) {
            throw new BadInputException("no single run has " + String.join(" and ", keys)
                    + " to vary; a response needs one number or one choice for each");
        }
        return keys;
    }

    /** The index of the run that it varies. */
    public int run() {
        return run;
    }

    /** The last generation that it leaves as it is. */
    public int after() {
        return after;
    }

    public List<ResponseAxis> axes() {
        return axes;
    }

    public List<String> keys() {
        return axes.stream().map(axis -> axis.parameter().key()).toList();
    }

    public int rows() {
        return axes.size() == 1 ? 1 : axes.get(1).values().size();
    }

    /** Row by row. */
    public List<Cell> cells() {
        return Collections.unmodifiableList(cells);
    }

    public int seeds() {
        return seeds;
    }

    public Indicator indicator() {
        return indicator;
    }

    public Batch batch() {
        return batch;
    }

    /** Empty until every value has all its seeds, so that it is looked at once. */
    public Optional<Advice> advice() {
        if (advice == null && !cells.isEmpty() && cells.stream().allMatch(cell -> cell.values().length == seeds)) {
            advice = Advice.of(this);
        }
        return Optional.ofNullable(advice);
    }

    /** Whether a cell is known by now to be clearly worse than the best. */
    public boolean isBeaten(Cell cell) {
        return advice().filter(known -> !known.close().contains(cell)).isPresent();
    }
}
