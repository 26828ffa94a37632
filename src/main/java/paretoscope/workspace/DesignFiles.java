package paretoscope.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Names;
import paretoscope.core.Terms;
import paretoscope.files.front.VariableRows;
import paretoscope.problem.ReadyProblem;
import paretoscope.problem.external.Consent;
import paretoscope.timeline.Exploration;

/** Reads designs to start from out of any file that a user names. */
public final class DesignFiles {
    private DesignFiles() {}

    /** A table's rows, or the members of a workspace's runs at the generation where it was saved. */
    public static KnownDesigns read(
            Catalogue catalogue, Path file, String sheet, ReadyProblem problem, Consent consent) {
        if (FileKind.of(file, FileKind.FRONT) != FileKind.WORKSPACE) {
            return VariableRows.readKnown(file, sheet, problem, consent::note);
        }
        Workspace workspace = WorkspaceFile.read(catalogue, file, consent);
        Exploration runs = workspace.exploration();
        if (!workspace.setup().hasRuns()) {
            throw new BadInputException(file + ": holds no run to start from");
        }
        int generation = Math.min(workspace.viewState().cursor(), runs.reached());
        Terms theirs = workspace.setup().problem().terms();
        List<String> names = IntStream.range(0, workspace.setup().problem().variableCount())
                .mapToObj(theirs::variable)
                .toList();
        List<Integer> places = IntStream.range(0, problem.variableCount())
                .mapToObj(v -> names.indexOf(problem.terms().variable(v)))
                .toList();
        try {
            if (places.contains(-1)
                    || places.size() != names.size()
                    || IntStream.range(0, places.size())
                            .anyMatch(v -> !Objects.equals(
                                    problem.terms().choices().get(v),
                                    theirs.choices().get(places.get(v))))) {
                throw new BadInputException("its variables are not those of " + problem.name() + ": it has "
                        + Names.shorten(String.join(", ", names), 80));
            }
            KnownDesigns known = new KnownDesigns(
                    runs.timelines().stream()
                            .flatMap(timeline -> timeline.frameAt(generation).population().members().stream())
                            .filter(member -> !member.hasFailed())
                            .map(member -> places.stream()
                                    .mapToDouble(place -> member.variables()[place])
                                    .toArray())
                            .toList(),
                    null);
            known.requireValidFor(problem, problem.terms());
            return known;
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.getMessage());
        }
    }
}
