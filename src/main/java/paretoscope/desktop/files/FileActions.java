package paretoscope.desktop.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Confirmations;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.model.Document;
import paretoscope.desktop.model.Editor;
import paretoscope.desktop.model.WorkspaceState;
import paretoscope.files.media.MediaStore;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.Permits;
import paretoscope.io.AtomicFile;
import paretoscope.io.FileVersion;
import paretoscope.preset.Preset;
import paretoscope.problem.external.Answers;
import paretoscope.timeline.Exploration;
import paretoscope.workspace.ProgramParts;
import paretoscope.workspace.SavedViewState;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** Opens and saves presets and workspaces. A failure is reported and changes nothing; unsaved work is asked about. */
public final class FileActions {
    private final Editor editor;
    private final WorkspaceState state;
    private final Dialogs dialogs;
    private final FileWorker worker;
    private final Confirmations confirmations;
    private final Supplier<Optional<Exploration>> computed;
    private final ReadOnlyObjectWrapper<@Nullable Path> file = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Path> saving = new ReadOnlyObjectWrapper<>();

    /** The files that this work was read from or saved to, as they were then. */
    private final List<FileVersion> versions = new CopyOnWriteArrayList<>();

    private final LessonFiles lessonFiles = new LessonFiles(MediaStore.usual(), Permits.usual());
    private boolean fileIsWorkspace;

    /** Counts the works that have been on show. A save that ends after its own has gone must not name the next one. */
    private int opened;

    /** The supplier gives the frames that have been computed so far. */
    public FileActions(
            Editor editor,
            WorkspaceState state,
            Dialogs dialogs,
            FileWorker worker,
            Confirmations confirmations,
            Supplier<Optional<Exploration>> computed) {
        this.editor = editor;
        this.state = state;
        this.dialogs = dialogs;
        this.worker = worker;
        this.confirmations = confirmations;
        this.computed = computed;
    }

    /** The file last opened or saved. */
    public ReadOnlyObjectProperty<@Nullable Path> file() {
        return file.getReadOnlyProperty();
    }

    /** The workspace file that is about to be written, or is being written. */
    ReadOnlyObjectProperty<@Nullable Path> saving() {
        return saving.getReadOnlyProperty();
    }

    /** The file may have changed since the crash, so saving offers its name and does not just replace it. */
    void showRecovered(Workspace workspace, @Nullable Path origin) {
        state.open(workspace);
        opened++;
        versions.clear();
        setFile(origin, false);
        editor.markSaved(null);
    }

    public void show(Preset preset, @Nullable Path source) {
        showRead(preset, source == null ? null : FileVersion.of(source));
    }

    public void show(Workspace workspace, @Nullable Path source) {
        showRead(workspace, source == null ? null : FileVersion.of(source));
    }

    /** The version is from before the reading. */
    void showRead(Preset preset, @Nullable FileVersion source) {
        state.open(preset);
        setSource(source, false);
    }

    void showRead(Workspace workspace, @Nullable FileVersion source) {
        state.open(workspace);
        setSource(source, true);
    }

    private void setSource(@Nullable FileVersion source, boolean isWorkspace) {
        opened++;
        versions.clear();
        Optional.ofNullable(source).ifPresent(versions::add);
        setFile(source == null ? null : source.file(), isWorkspace);
    }

    private void setFile(@Nullable Path path, boolean isWorkspace) {
        fileIsWorkspace = isWorkspace;
        file.set(path);
    }

    /** Runs the action once any unsaved work has been saved or given up. */
    public void afterLeaving(Runnable action) {
        List<Answers> answers = ProgramParts.answersOf(state.documentToSave().setup());
        Dialogs.Leaving choice = editor.unsaved().get()
                ? dialogs.askAboutUnsavedWork()
                : answers.stream().anyMatch(Answers::areUnsaved)
                        ? dialogs.askAboutUnsavedAnswers()
                        : Dialogs.Leaving.DISCARD;
        switch (choice) {
            case SAVE -> save(action);
            case DISCARD -> {
                answers.forEach(each -> worker.run(each::giveUp, () -> {}, cause -> {}));
                action.run();
            }
            case STAY -> {}
        }
    }

    /** The action runs once the preset is on show. */
    public void openBundled(String id, Runnable then) {
        worker.run(
                () -> Bundled.preset(editor.preset().catalogue(), id),
                preset -> afterLeaving(() -> {
                    show(preset, null);
                    then.run();
                }),
                cause -> dialogs.showError("The preset could not be opened", cause));
    }

    /** Takes the work as it is now; the frames are gathered when the result is asked for, off the JavaFX thread. */
    public Supplier<Workspace> snapshot() {
        Document document = state.documentToSave();
        SavedViewState viewState = state.viewState();
        Optional<Exploration> frames = Optional.ofNullable(state.restored().get())
                .or(() -> editor.explorations().like(document.setup()))
                .or(computed);
        return () -> new Workspace(
                frames.map(known -> known.changedTo(document.setup()))
                        .orElseGet(() -> Exploration.start(document.setup())),
                document.bookmarks(),
                viewState);
    }

    /** As {@link #snapshot}, for the file thread alone. */
    Supplier<Workspace> snapshotToRecover() {
        Supplier<Workspace> workspace = snapshot();
        return () -> lessonFiles.found(workspace.get());
    }

    public void save(Runnable then) {
        Path known = file.get();
        if (known != null && fileIsWorkspace) {
            saveTo(known, then);
        } else {
            saveAs(then);
        }
    }

    public void saveAs(Runnable then) {
        dialogs.chooseToSave(suggestedName(WorkspaceFile.EXTENSION), file.get()).ifPresent(path -> saveTo(path, then));
    }

    private void saveTo(Path path, Runnable then) {
        Document written = editor.current();
        Supplier<Workspace> workspace = snapshot();
        Path origin = file.get();
        Runnable write = () -> {
            Workspace whole = workspace.get();
            Map<Answers, Integer> counts = ProgramParts.answersOf(whole.setup()).stream()
                    .collect(Collectors.toMap(answers -> answers, Answers::count));
            lessonFiles.saveWorkspace(whole, path, origin);
            counts.forEach(Answers::savedUpTo);
        };
        int work = opened;
        saving.set(path);
        worker.run(
                () -> unlessChanged(path, write),
                done -> {
                    if (done && work == opened) {
                        editor.markSaved(written);
                        setFile(path, true);
                    }
                    saving.set(null);
                    if (done) {
                        confirmations.saved(path);
                        then.run();
                    } else {
                        resolveConflict(path, other -> saveTo(other, then));
                    }
                },
                cause -> {
                    saving.set(null);
                    dialogs.showError("The workspace could not be saved", cause);
                });
    }

    /** Off the JavaFX thread. Returns false, and writes nothing, if someone else has saved the file meanwhile. */
    private boolean unlessChanged(Path path, Runnable write) {
        if (versions.stream().anyMatch(known -> known.isOutdatedAt(path))) {
            return false;
        }
        write.run();
        // What has just been replaced may be known by another name.
        versions.removeIf(known -> known.isOutdatedAt(path));
        versions.add(FileVersion.of(path));
        return true;
    }

    private void resolveConflict(Path path, Consumer<Path> saveTo) {
        switch (dialogs.askAboutChangedFile(path)) {
            case SAVE_A_COPY ->
                dialogs.chooseToSave(String.valueOf(AtomicFile.nameForCopy(path).getFileName()), path)
                        .ifPresent(saveTo);
            case REPLACE -> {
                versions.removeIf(known -> known.isOutdatedAt(path));
                saveTo.accept(path);
            }
            case CANCEL -> {}
        }
    }

    /** A preset holds each run's edits, but no bookmarks and only its scenes' branches; work with more stays unsaved. */
    public void savePreset() {
        dialogs.chooseToSave(suggestedName(".toml"), file.get()).ifPresent(this::savePresetTo);
    }

    private void savePresetTo(Path path) {
        Document written = state.documentToSave();
        int work = opened;
        Path origin = file.get();
        worker.run(
                () -> unlessChanged(path, () -> lessonFiles.savePreset(written.preset(), path, origin)),
                done -> {
                    if (!done) {
                        resolveConflict(path, this::savePresetTo);
                        return;
                    }
                    confirmations.saved(path);
                    if (work == opened && (file.get() == null || !fileIsWorkspace)) {
                        editor.markSaved(written.asPreset());
                        setFile(path, false);
                    }
                },
                cause -> dialogs.showError("The preset could not be saved", cause));
    }

    /** A copy to hand on. The work keeps its own file, and stays unsaved if it was. */
    public void saveOneFile() {
        dialogs.chooseToSave(suggestedName("-lesson" + WorkspaceFile.EXTENSION), file.get())
                .ifPresent(this::saveOneFileTo);
    }

    private void saveOneFileTo(Path path) {
        Supplier<Workspace> workspace = snapshot();
        Path origin = file.get();
        worker.run(
                () -> lessonFiles.saveOneFile(workspace.get(), path, origin),
                code -> {
                    confirmations.saved(path);
                    if (!code.isEmpty()) {
                        dialogs.showText(
                                "The receiver also needs these, in the same folder",
                                code.stream().map(each -> List.of("Code", each)).toList());
                    }
                },
                cause -> dialogs.showError("The lesson could not be saved as one file", cause));
    }

    public String suggestedName(String extension) {
        Path known = file.get();
        return (known != null
                        ? String.valueOf(known.getFileName()).replaceFirst("\\.[^.]*$", "")
                        : state.documentToSave().preset().problem().type().id())
                + extension;
    }
}
