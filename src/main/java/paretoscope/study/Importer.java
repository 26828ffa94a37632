package paretoscope.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.files.front.FrontFiles;
import paretoscope.files.front.PointSets;
import paretoscope.files.front.VariableColumns;
import paretoscope.io.PlainFiles;
import paretoscope.preset.ColumnChoice;
import paretoscope.problem.ProblemOutline;
import paretoscope.study.plan.Import;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.StudyInstance;

/** Copies other tools' fronts into a study's folder, so that its report needs their files no longer. */
final class Importer {
    /** Several indicators take time in the square of the points. */
    private static final int MOST_POINTS = 10_000;

    private final Map<Path, ImportedRuns> read = new LinkedHashMap<>();

    /** Reads all the files and writes nothing. Where an import's files are all gone, the study's copy stays in use. */
    Importer(Path study, Plan plan, PlanSource source, Consumer<String> remark) {
        Set<Path> seen = new HashSet<>();
        for (Import wanted : plan.imports()) {
            Path copy = copyOf(study, plan, wanted);
            if (!seen.add(copy)) {
                continue;
            }
            StudyInstance instance = plan.instances().get(wanted.instance());
            String what = Names.quote(wanted.label()) + " on " + instance.name();
            try {
                if (Files.exists(copy)
                        && wanted.files().stream()
                                .allMatch(path ->
                                        Wildcards.find(source.folder(), path).isEmpty())) {
                    remark.accept("The files of " + what + " are gone, so the study's copy of them is used.");
                } else {
                    ImportedRuns runs =
                            readAll(wanted, instance.presets().get(0).problem().outline(), source.folder());
                    read.put(copy, runs);
                    remark.accept("Imported " + Numbers.counted(runs.fronts().size(), "run") + " of " + what + ".");
                    runs.remarks().forEach(text -> remark.accept("note: " + text));
                }
            } catch (BadInputException e) {
                throw new BadInputException(
                        source.name() + ": cannot import " + what + ": " + PointSets.inKeys(e.getMessage()));
            }
        }
    }

    void store() {
        read.forEach((copy, runs) -> {
            PlainFiles.makeFolder(Objects.requireNonNull(copy.getParent()));
            runs.write(copy);
        });
    }

    /** The checksum tells apart labels that differ only in what a file's name cannot hold. */
    static Path copyOf(Path study, Plan plan, Import imported) {
        String name = Import.problemOf(plan.instances().get(imported.instance())) + " " + imported.label();
        CRC32 checksum = new CRC32();
        checksum.update(name.getBytes(StandardCharsets.UTF_8));
        return study.resolve(StudyFolder.RUNS)
                .resolve("imported")
                .resolve(PlainFiles.slug(name) + "-" + Long.toHexString(checksum.getValue()) + ".json");
    }

    private static ImportedRuns readAll(Import wanted, ProblemOutline problem, Path folder) {
        List<ImportedRuns.Front> fronts = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Path file : filesOf(wanted, folder)) {
            PointSets.Contents contents =
                    PointSets.read(file, bySeed(wanted.choice(), file), FrontFiles.termsOf(problem), share -> {});
            String name = (file.startsWith(folder) ? folder.relativize(file) : file).toString();
            contents.remarks()
                    .forEach(text -> remarks.add(PointSets.inKeys(text).replace(file.toString(), name)));
            requireRoom(file, contents, fronts.size());
            List<double[][]> variables = variablesOf(contents, file, wanted, problem, remarks);
            for (int set = 0; set < contents.sets().size(); set++) {
                fronts.add(new ImportedRuns.Front(
                        name
                                + (contents.sets().size() > 1
                                        ? ", " + contents.names().get(set)
                                        : ""),
                        Arrays.stream(contents.sets().get(set))
                                .map(problem.terms()::flip)
                                .toArray(double[][]::new),
                        variables.isEmpty() ? new double[0][] : variables.get(set)));
            }
        }
        return new ImportedRuns(fronts, summarised(remarks));
    }

    /** A plot may show the seeds of a file as one cloud, but statistics need them apart. */
    private static ColumnChoice bySeed(ColumnChoice choice, Path file) {
        if (!choice.groups().isEmpty()) {
            return choice;
        }
        List<String> groups = PointSets.preview(file, choice.sheet(), List.of()).header().stream()
                .filter(heading -> heading.matches("(?i)run|seed"))
                .toList();
        return new ColumnChoice(choice.objectives(), choice.maximised(), groups, choice.constraints(), choice.sheet());
    }

    /** Thirty files of one layout draw the same remark thirty times. */
    private static List<String> summarised(List<String> remarks) {
        Map<String, List<String>> alike = remarks.stream()
                .collect(Collectors.groupingBy(
                        text -> text.substring(text.indexOf(": ") + 1).replaceAll("\\d+", ""),
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .map(same -> same.get(0)
                        + (same.size() > 1
                                ? " (and likewise in " + Numbers.counted(same.size() - 1, "more file") + ")"
                                : ""))
                .toList();
    }

    private static Set<Path> filesOf(Import wanted, Path folder) {
        Set<Path> files = new LinkedHashSet<>();
        for (String path : wanted.files()) {
            List<Path> found = Wildcards.find(folder, path);
            if (found.isEmpty()) {
                throw new BadInputException("no file " + (path.contains("*") ? "matches " : "is at ")
                        + Names.quote(path) + ", starting from " + folder);
            }
            for (Path file : found) {
                if (Files.isDirectory(file)) {
                    throw new BadInputException(file + ": is a folder; name its files, as in "
                            + Names.quote(file.getFileName() + "/*.csv"));
                }
                files.add(file);
            }
        }
        return files;
    }

    private static void requireRoom(Path file, PointSets.Contents contents, int runsSoFar) {
        if (runsSoFar + contents.sets().size() > Plan.MOST_SEEDS) {
            throw new BadInputException(
                    file + ": takes the import beyond the limit of " + Numbers.grouped(Plan.MOST_SEEDS) + " runs");
        }
        int largest = contents.sets().stream().mapToInt(set -> set.length).max().orElse(0);
        if (largest > MOST_POINTS) {
            throw new BadInputException(
                    file + ": has a set of " + Numbers.grouped(largest) + " points, and a final front may have up to "
                            + Numbers.grouped(MOST_POINTS) + "; --group-by names the column that tells its runs apart");
        }
    }

    /** Only the indicators of variable space need them, so a file is not refused for them. */
    private static List<double[][]> variablesOf(
            PointSets.Contents contents, Path file, Import wanted, ProblemOutline problem, List<String> remarks) {
        try {
            List<double[][]> sets = VariableColumns.beside(
                    contents, file, wanted.choice().sheet(), problem.terms().variables());
            return sets.isEmpty() || sets.get(0)[0].length == problem.variableCount() ? sets : List.of();
        } catch (BadInputException notNumbers) {
            remarks.add("its variables are left out: " + notNumbers.getMessage());
            return List.of();
        }
    }
}
