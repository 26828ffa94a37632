package paretoscope.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.files.preset.PresetWriter;
import paretoscope.files.preset.Revision;
import paretoscope.io.PlainFiles;
import paretoscope.preset.FirstRelease;
import paretoscope.problem.external.Consent;
import paretoscope.study.plan.Import;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.StudyInstance;
import paretoscope.study.plan.Trial;

/** A study on disk: its plan and its finished runs, each a plain file that is written whole or not at all. */
public final class StudyFolder {
    public static final String REPORT = "report.html";
    public static final String RESULTS = "results.csv";
    public static final String TABLES = "tables";

    static final String INDEX = "study.toml";
    static final String PLAN = "plan.toml";
    static final String RUNS = "runs";

    private final Path path;
    private final PlanSource source;
    private final StudyIndex index;
    private final Plan plan;
    private final Cells cells;
    private final List<String> warnings;

    /** The plan is the source's, as read. */
    StudyFolder(Path path, PlanSource source, Plan written, StudyIndex index) {
        this.path = path;
        this.source = source;
        this.index = index;
        Plan scaled = written.scaled(index.budgetScale()).withSeeds(index.seeds());
        plan = scaled.changed(index.revision()::pinned);
        cells = new Cells(path.resolve(RUNS), plan, source, index.revision());
        warnings = Stream.concat(plan.overruledSweeps().stream(), keptReadings(scaled, index).stream())
                .toList();
    }

    private static Optional<String> keptReadings(Plan plan, StudyIndex index) {
        String kept = index.revision() == Revision.CURRENT
                ? ""
                : plan.instances().stream()
                        .flatMap(instance -> instance.presets().stream())
                        .flatMap(FirstRelease::kept)
                        .distinct()
                        .collect(Collectors.joining("; "));
        return Optional.of(kept)
                .filter(words -> !words.isEmpty())
                .map(words -> "An earlier ParetoScope began this study, so all its runs keep what that assumed: "
                        + words + ". Run the plan in a new folder for corrected results.");
    }

    /** Where the runs are not what the plan seems to say. */
    public List<String> warnings() {
        return warnings;
    }

    static boolean isOne(Path folder) {
        return Files.isRegularFile(folder.resolve(INDEX));
    }

    /** Opens a study as it stands, which another process may be running. */
    public static StudyFolder open(Catalogue catalogue, Path folder, Consent consent) {
        PlanSource source = sourceIn(catalogue, folder, consent);
        return new StudyFolder(folder, source, PlanReader.read(source), indexIn(folder));
    }

    public static StudyIndex indexIn(Path folder) {
        if (!isOne(folder)) {
            throw new BadInputException(folder + ": "
                    + (Files.exists(folder) ? "is not the folder of a study: it has no " + INDEX : "no such folder"));
        }
        return StudyIndex.read(folder.resolve(INDEX));
    }

    /** A study's copy of its plan, whose paths still start at the original's folder. */
    public static PlanSource sourceIn(Catalogue catalogue, Path folder, Consent consent) {
        Path planFolder = indexIn(folder).planFolder();
        PlanSource copy = PlanSource.of(catalogue, folder.resolve(PLAN), consent);
        return new PlanSource(catalogue, copy.text(), copy.name(), planFolder, consent);
    }

    /** The study of which a file is the index or the plan, if it is. */
    public static Optional<Path> holding(Path file) {
        return Optional.ofNullable(file.toAbsolutePath().getParent())
                .filter(folder -> (file.endsWith(INDEX) || file.endsWith(PLAN)) && isOne(folder));
    }

    /** A name for a plan's folder that stays the same as long as its runs do, however many seeds they have. */
    public static String nameFor(Plan plan) {
        CRC32 checksum = new CRC32();
        plan.instances().stream()
                .flatMap(instance -> instance.presets().stream())
                .forEach(preset -> checksum.update(PresetWriter.text(preset).getBytes(StandardCharsets.UTF_8)));
        checksum.update(plan.samples());
        return PlainFiles.slug(
                Names.shorten(plan.instances().get(0).problemId(), 40) + " " + Long.toHexString(checksum.getValue()));
    }

    /** A study takes a chosen folder if that is empty or a study's, and otherwise one of that name inside it. */
    public static Path placeIn(Path chosen, String name) {
        return isOne(chosen) || PlainFiles.list(chosen).isEmpty() ? chosen : chosen.resolve(name);
    }

    public Path path() {
        return path;
    }

    PlanSource source() {
        return source;
    }

    /** With the study's budgets, and all the seeds that have been asked for. */
    public Plan plan() {
        return plan;
    }

    public double budgetScale() {
        return index.budgetScale();
    }

    Cells cells() {
        return cells;
    }

    /** Trials with the same settings share a file. */
    Optional<Path> fileOf(Trial trial) {
        return cells.folderOf(trial).map(folder -> folder.resolve("seed-" + trial.seed() + ".json"));
    }

    private Optional<Path> failureFileOf(Trial trial) {
        return cells.folderOf(trial).map(folder -> folder.resolve("seed-" + trial.seed() + ".failed"));
    }

    public boolean has(Trial trial) {
        return fileOf(trial).filter(Files::exists).isPresent();
    }

    /** Empty if the run is not stored. Refuses a damaged file. */
    public Optional<Outcome> read(Trial trial, Predicate<String> wantsSeries) {
        StudyInstance instance = plan.instances().get(trial.instance());
        return fileOf(trial)
                .filter(Files::exists)
                .map(file -> OutcomeFile.read(file, instance.objectives(), wantsSeries)
                        .flipped(instance.terms()));
    }

    /** Refuses a copy that is missing or damaged. */
    public ImportedRuns read(Import imported) {
        Path copy = Importer.copyOf(path, plan, imported);
        StudyInstance instance = plan.instances().get(imported.instance());
        if (!Files.exists(copy)) {
            throw new BadInputException(Names.quote(imported.label()) + " on " + instance.name()
                    + " is not imported yet; running the study imports it");
        }
        return ImportedRuns.read(copy, instance);
    }

    /** Why the latest attempt at a run failed, if it did. */
    public Optional<String> failureOf(Trial trial) {
        return failureFileOf(trial)
                .filter(file -> Files.exists(file) && !has(trial))
                .map(file -> PlainFiles.read(file).strip());
    }

    /** The trial must have been prepared. */
    public void store(Trial trial, Outcome outcome) {
        OutcomeFile.write(
                outcome.flipped(plan.instances().get(trial.instance()).terms()),
                fileOf(trial).orElseThrow());
    }

    void storeFailure(Trial trial, String cause) {
        PlainFiles.write(failureFileOf(trial).orElseThrow(), cause + "\n");
    }

    void forgetFailure(Trial trial) {
        failureFileOf(trial).ifPresent(PlainFiles::delete);
    }
}
