package paretoscope.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.files.front.PointSets;
import paretoscope.files.front.VariableColumns;
import paretoscope.files.table.Headings;
import paretoscope.indicator.Indicator;
import paretoscope.indicator.VariableIndicators;
import paretoscope.preset.ColumnChoice;
import paretoscope.problem.ProblemType;
import paretoscope.problem.SizeRequest;
import paretoscope.timeline.QualityReference;

/** The indicators of {@code measure} that lie in variable space. */
final class MeasureVariables {
    private final List<double[][]> sets;
    private final Optional<VariableIndicators> ofProblem;
    private final Optional<double[][]> givenSet;

    MeasureVariables(
            PointSets.Contents contents,
            Path file,
            String sheet,
            Optional<ProblemType> problem,
            Optional<Path> referenceSet) {
        sets = variablesIn(contents, file, sheet);
        int width = sets.get(0)[0].length;
        ofProblem =
                problem.map(type -> QualityReference.inVariablesOf(type.create(new SizeRequest(null, width, null))));
        givenSet = referenceSet.map(MeasureVariables::allIn);
        givenSet.filter(set -> set[0].length != width).ifPresent(set -> {
            throw new BadInputException(referenceSet.orElseThrow() + ": has " + set[0].length + " variables, but "
                    + file + " has " + width);
        });
    }

    private static double[][] allIn(Path file) {
        PointSets.Contents contents = VariableColumns.alone(file, "").isEmpty()
                ? PointSets.read(file, ColumnChoice.AUTOMATIC, null, share -> {})
                : VariableColumns.read(file, "", List.of()).orElseThrow();
        return variablesIn(contents, file, "").stream().flatMap(Arrays::stream).toArray(double[][]::new);
    }

    /** Those beside the points, or else the points themselves. */
    private static List<double[][]> variablesIn(PointSets.Contents contents, Path file, String sheet) {
        List<double[][]> beside = VariableColumns.beside(contents, file, sheet, List.of());
        List<String> header =
                beside.isEmpty() ? PointSets.preview(file, sheet, List.of()).header() : List.of();
        int count = Headings.numberedVariablesOf(header).size();
        if (!Headings.objectivesOf(header).isEmpty()) {
            throw new BadInputException(
                    file
                            + (count > Limits.OBJECTIVES
                                    ? ": has " + count + " variables, and the indicators of variable space read up to "
                                            + Limits.OBJECTIVES + " from a file"
                                    : ": has objectives, but no columns x1, x2 and so on for the indicators of variable space"));
        }
        return beside.isEmpty() ? contents.sets() : beside;
    }

    double measure(Indicator indicator, int set) {
        if (indicator == Indicator.IGDX) {
            return VariableIndicators.igdx(
                    sets.get(set),
                    givenSet.or(() ->
                                    ofProblem.map(VariableIndicators::paretoSet).filter(points -> points.length > 0))
                            .orElseThrow(
                                    () -> new BadInputException(
                                            "igdx needs a Pareto set: give --reference-set, or a --problem that has one, such as omni-test")));
        }
        return ofProblem
                .orElseThrow(() -> new BadInputException(
                        indicator.id() + " scales the variables to their bounds, so it needs --problem"))
                .measure(indicator, sets.get(set));
    }
}
