package paretoscope.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.cli.options.ColumnOptions;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.files.front.NumberedFiles;
import paretoscope.files.front.PointSets;
import paretoscope.indicator.Indicator;
import paretoscope.problem.Problems;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "measure",
        description = "Prints exact indicator values, on raw objectives, for each point set in FILE.")
final class MeasureCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A table with a point to a row: text, a workbook or JSON.")
    private Path file = Path.of("");

    @Option(
            names = "--indicator",
            required = true,
            split = ",",
            paramLabel = "ID",
            description = "See 'list indicators'.")
    private List<String> indicatorIds = new ArrayList<>();

    @Option(
            names = "--reference-point",
            split = ",",
            paramLabel = "R",
            description = "For the hypervolume, in the file's own signs.")
    private List<String> referencePoint = new ArrayList<>();

    @Option(names = "--reference-set", paramLabel = "FILE", description = "The points to compare with.")
    private @Nullable Path referenceSet;

    @Option(
            names = "--parameter",
            paramLabel = "X",
            description = "p for delta-p, s for s-energy, theta for solow-polasky.")
    private @Nullable String parameter;

    @Option(
            names = "--problem",
            paramLabel = "ID",
            description = "For the indicators of variable space: its bounds and its Pareto set.")
    private @Nullable String problem;

    @Mixin
    private ColumnOptions columns = new ColumnOptions();

    @Option(names = "--json", description = "Prints JSON: one object for each set.")
    private boolean json;

    @Override
    public void run() {
        List<Indicator> indicators = indicatorIds.stream().map(Indicator::find).toList();
        OptionalDouble value = parameterFor(indicators);
        if (indicators.stream().anyMatch(Indicator::isOfVariables) && NumberedFiles.areObjectivesIn(file)) {
            throw new BadInputException(
                    file
                            + ": its FUN files hold objectives; for the indicators of variable space, name one of its VAR files, with --frame-by files");
        }
        PointSets.Contents contents = indicators.stream().allMatch(Indicator::isOfVariables)
                ? columns.readForVariables(file)
                : columns.readAll(file);
        Optional<MeasureVariables> variables = variablesFor(indicators, contents);
        Indicator.Reference reference = new MeasureReference(
                contents,
                referencePoint,
                indicators.stream().allMatch(Indicator::isOfVariables) ? null : referenceSet,
                this::remark);
        List<double[]> rows = IntStream.range(0, contents.sets().size())
                .mapToObj(index -> indicators.stream()
                        .mapToDouble(indicator -> {
                            if (indicator.isOfVariables()) {
                                return variables.orElseThrow().measure(indicator, index);
                            }
                            double[][] set = contents.sets().get(index);
                            double measured = indicator.measure(set, reference, value);
                            indicator.rangeNote(measured, set, reference).ifPresent(note -> remark("note: " + note));
                            return measured;
                        })
                        .toArray())
                .toList();
        if (!json) {
            rows.forEach(row -> out().println(Numbers.joined(row, " ")));
            return;
        }
        printJson(IntStream.range(0, rows.size())
                .mapToObj(set -> {
                    Map<String, Object> values = new LinkedHashMap<>();
                    IntStream.range(0, indicators.size())
                            .forEach(i -> values.put(indicators.get(i).id(), rows.get(set)[i]));
                    if (contents.named()) {
                        values.put("set", contents.names().get(set));
                    }
                    return values;
                })
                .toList());
    }

    private Optional<MeasureVariables> variablesFor(List<Indicator> indicators, PointSets.Contents contents) {
        if (indicators.stream().noneMatch(Indicator::isOfVariables)) {
            if (problem != null) {
                throw new BadInputException("--problem applies only to igdx, mean-nearest, least-nearest and adi");
            }
            return Optional.empty();
        }
        return Optional.of(new MeasureVariables(
                contents,
                file,
                columns.sheet(),
                Optional.ofNullable(problem).map(id -> Problems.find(catalogue(), id)),
                Optional.ofNullable(referenceSet).filter(path -> indicators.contains(Indicator.IGDX))));
    }

    private OptionalDouble parameterFor(List<Indicator> indicators) {
        if (parameter == null) {
            return OptionalDouble.empty();
        }
        if (indicators.stream().noneMatch(Indicator::takesParameter)) {
            throw new BadInputException("--parameter applies only to delta-p, s-energy and solow-polasky");
        }
        OptionalDouble value = Numbers.parseTyped(parameter);
        if (value.orElse(0) <= 0) {
            throw new BadInputException("--parameter must be a number above 0, not " + Names.quote(parameter));
        }
        return value;
    }
}
