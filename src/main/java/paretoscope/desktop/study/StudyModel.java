package paretoscope.desktop.study;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.core.Names;
import paretoscope.desktop.controls.Background;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.io.PlainFiles;
import paretoscope.problem.external.Consent;
import paretoscope.study.Study;
import paretoscope.study.StudyFolder;
import paretoscope.study.StudyHistory;
import paretoscope.study.StudyIndex;
import paretoscope.study.StudyRunner;
import paretoscope.study.plan.Plan;
import paretoscope.study.plan.PlanReader;
import paretoscope.study.plan.PlanSource;
import paretoscope.study.plan.Trial;
import paretoscope.study.report.Report;
import paretoscope.study.report.ReportFiles;

/** A study being opened, run and looked at. It knows no controls, and belongs to the JavaFX thread. */
public final class StudyModel {
    private final StudyHistory history;
    private final FileWorker reader = new FileWorker();
    private final ExecutorService runner = Background.thread("study");
    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final StringProperty chosenFolder = new SimpleStringProperty("");
    private final StringProperty status = new SimpleStringProperty("");
    private final Catalogue catalogue;
    private final PlanDraft draft;
    private final DoubleProperty progress = new SimpleDoubleProperty();
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ObjectProperty<@Nullable Report> report = new SimpleObjectProperty<>();
    private final BiConsumer<String, String> showError;
    private double budgetScale = 1;

    /** A study that was opened, and whose results or further runs may be waiting for consent. */
    private @Nullable Path opened;

    private boolean startsOnceAllowed;
    private boolean reportIsWritten;

    /** Errors have a heading and a cause. */
    public StudyModel(Catalogue catalogue, StudyHistory history, BiConsumer<String, String> showError) {
        this.catalogue = catalogue;
        draft = new PlanDraft(catalogue, reader, status::set);
        this.history = history;
        this.showError = showError;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    PlanDraft draft() {
        return draft;
    }

    /** Blank for the usual one. */
    StringProperty chosenFolder() {
        return chosenFolder;
    }

    Path usualFolder(PlanDraft.Checked checked) {
        return history.home().resolve(checked.folderName());
    }

    ObservableValue<String> status() {
        return status;
    }

    void say(String words) {
        status.set(words);
    }

    /** From 0 to 1, or below 0 while it is not known. */
    ObservableValue<Number> progress() {
        return progress;
    }

    ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public ObservableValue<@Nullable Report> report() {
        return report;
    }

    /** Replaces the plan, and forgets the results of the one before. */
    void show(PlanSource source) {
        budgetScale = 1;
        opened = null;
        startsOnceAllowed = false;
        chosenFolder.set("");
        status.set("");
        report.set(null);
        draft.replace(source);
    }

    void showBundled(String id) {
        reader.run(
                () -> PlanSource.bundled(catalogue, id),
                this::show,
                cause -> showError.accept("The plan could not be opened", cause));
    }

    void listBundled(Consumer<Map<String, String>> then) {
        Supplier<Map<String, String>> titles = () -> PlanSource.bundledIds().stream()
                .collect(Collectors.toMap(
                        id -> id,
                        id -> PlanReader.titleOf(PlanSource.bundled(catalogue, id)),
                        (first, second) -> first,
                        LinkedHashMap::new));
        reader.run(titles, then, cause -> showError.accept("The plans could not be listed", cause));
    }

    void listRecent(Consumer<List<StudyHistory.Entry>> then) {
        reader.run(history::recent, then, status::set);
    }

    /** Opens a plan. One of a study folder's own TOML files opens that study, with its results so far. */
    public void open(Path file) {
        read(file, () -> draft.check(this::showStored));
    }

    void resume(StudyHistory.Entry study) {
        read(study.index(), this::start);
    }

    private void read(Path file, Runnable then) {
        Supplier<Runnable> reading = () -> {
            Optional<Path> study = StudyFolder.holding(file);
            PlanSource source = study.map(folder -> StudyFolder.sourceIn(catalogue, folder, Consent.REFUSING))
                    .orElseGet(() -> PlanSource.of(catalogue, file, Consent.REFUSING));
            double scale =
                    study.map(StudyFolder::indexIn).map(StudyIndex::budgetScale).orElse(1.0);
            return () -> {
                show(source);
                opened = study.orElse(null);
                chosenFolder.set(study.map(Path::toString).orElse(""));
                budgetScale = scale;
                then.run();
            };
        };
        reader.run(reading, Runnable::run, cause -> showError.accept("The file could not be opened", cause));
    }

    private void showStored(PlanDraft.Checked checked) {
        Path folder = opened;
        if (folder == null || checked.plan() == null) {
            return;
        }
        status.set("Reading the stored runs");
        reader.run(
                () -> new Report(StudyFolder.open(catalogue, folder, draft.consent())),
                made -> {
                    // The user may have gone on to something else meanwhile.
                    if (folder.equals(opened)) {
                        showReport(made, false);
                    }
                },
                status::set);
    }

    private void showReport(Report made, boolean written) {
        reportIsWritten = written;
        report.set(made);
        status.set(made.progress() + ".");
    }

    /** Agrees to whatever the plan would start or load, and does what was waiting for that. */
    void allow() {
        draft.allow(startsOnceAllowed ? this::start : this::showStored);
    }

    void savePlan(Path file) {
        String text = draft.text().get();
        save(file, path -> PlainFiles.write(path, text));
    }

    void save(Path file, Consumer<Path> writer) {
        reader.run(
                () -> writer.accept(file),
                () -> status.set("Saved " + file.getFileName() + "."),
                cause -> showError.accept("The file could not be written", cause));
    }

    /** Gives the browser the report, which an opened study may have outgrown. Whether a browser opens cannot be known. */
    public void browse(Consumer<Path> browser) {
        Report shown = report.get();
        if (shown == null) {
            return;
        }
        Path file = shown.folder().path().resolve(StudyFolder.REPORT);
        boolean current = reportIsWritten;
        reader.run(
                () -> {
                    if (!current || !Files.exists(file)) {
                        ReportFiles.write(shown);
                    }
                },
                () -> {
                    status.set("If no browser opens, " + StudyFolder.REPORT + " is in the study's folder.");
                    browser.accept(file);
                },
                cause -> showError.accept("The report could not be written", cause));
    }

    /** A study's files are not scattered among the user's own. */
    void chooseFolder(Path chosen) {
        draft.check(checked -> reader.run(
                () -> StudyFolder.placeIn(chosen, checked.plan() == null ? "study" : checked.folderName()),
                folder -> {
                    chosenFolder.set(folder.toString());
                    status.set("Run keeps the study in this folder from now on.");
                },
                status::set));
    }

    /** Runs whatever the plan's folder still lacks, once the text as it is now has been found sound. */
    void start() {
        draft.check(this::start);
    }

    private void start(PlanDraft.Checked checked) {
        Plan plan = checked.plan();
        startsOnceAllowed = !checked.unallowed().isEmpty();
        if (startsOnceAllowed) {
            status.set("The study runs once you press Allow.");
        }
        if (plan == null || !checked.canRun() || running.get()) {
            return;
        }
        String chosen = chosenFolder.get().strip();
        double scale = chosen.isEmpty() ? 1 : budgetScale;
        opened = null;
        cancelled.set(false);
        running.set(true);
        progress.set(-1);
        status.set("Starting");
        Task<Report> task = new Task<>() {
            @Override
            protected Report call() {
                return carryOut(
                        chosen.isEmpty() ? usualFolder(checked) : typedFolder(chosen), checked.source(), plan, scale);
            }
        };
        task.setOnSucceeded(event -> {
            showReport(task.getValue(), true);
            running.set(false);
        });
        task.setOnFailed(event -> {
            status.set("");
            running.set(false);
            showError.accept("The study could not go on", Background.describe(task.getException()));
        });
        runner.execute(task);
    }

    /** No shell has expanded a leading tilde. */
    private static Path typedFolder(String typed) {
        try {
            return Path.of(
                            typed.matches("~([/\\\\].*)?")
                                    ? System.getProperty("user.home") + typed.substring(1)
                                    : typed)
                    .toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(typed) + " cannot be a folder: " + e.getReason());
        }
    }

    private Report carryOut(Path folder, PlanSource source, Plan plan, double scale) {
        try (Study study = Study.claim(folder, source, plan, scale, false, remark -> tell(remark, -1))) {
            history.noteRunning(folder);
            List<Trial> wanted = plan.trials();
            List<Trial> missing = study.prepare(wanted);
            int stored = wanted.size() - missing.size();
            StudyRunner runs = new StudyRunner(study.folder(), missing);
            runs.run(Runtime.getRuntime().availableProcessors(), state -> {
                if (cancelled.get()) {
                    runs.cancel();
                }
                tell(
                        cancelled.get() ? "Stopping" : state.after(stored).describe(),
                        (stored + state.share() * missing.size()) / wanted.size());
            });
            tell("Writing the report", -1);
            Report made = new Report(study.folder());
            ReportFiles.write(made);
            // A study that quitting cut short is offered again, as after a crash.
            if (!runner.isShutdown()) {
                history.noteEnded(folder);
            }
            return made;
        }
    }

    private void tell(String words, double share) {
        Platform.runLater(() -> {
            status.set(words);
            progress.set(share);
        });
    }

    /** The finished runs are kept, and starting again goes on from them. */
    void cancel() {
        cancelled.set(true);
    }

    public void shutDown() {
        runner.shutdown();
        cancel();
        reader.shutDown();
    }
}
