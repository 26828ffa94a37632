package paretoscope.cli;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.RunFailure;
import paretoscope.files.front.ResultTables;
import paretoscope.io.AtomicFile;
import paretoscope.io.FileVersion;
import paretoscope.io.PlainFiles;
import paretoscope.preset.Setup;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.timeline.Exploration;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** The files that 'run' was asked for. One that cannot be written does not keep the others from it. */
final class RunFiles {
    private final @Nullable Path front;
    private final @Nullable Path history;
    private final boolean withBranches;
    private final List<Path> written = new ArrayList<>();
    private final List<String> troubles = new ArrayList<>();
    private @Nullable FileVersion save;
    private boolean reserved;

    /** To be made before the source is read, which may be the file to save. */
    RunFiles(@Nullable Path save, @Nullable Path front, @Nullable Path history, boolean withBranches) {
        this.withBranches = withBranches;
        this.save = save == null ? null : FileVersion.of(save);
        this.front = front;
        this.history = history;
    }

    /** A program's run has a file to go on from before its first call, unless that would replace older work. */
    void reserve(Setup setup) {
        if (save != null
                && ExternalProblem.behind(setup.problem())
                        .filter(ExternalProblem::isAllowed)
                        .isPresent()
                && (!Files.exists(save.file()) || WorkspaceFile.isNotBegun(save.file()))) {
            reserved = !Files.exists(save.file());
            WorkspaceFile.writeNotBegun(setup.preset(), save.file());
            save = FileVersion.of(save.file());
        }
    }

    /** The reserved file, while it is still ours and has no generation. */
    @Nullable
    Path notBegun() {
        return save != null && !save.isOutdatedAt(save.file()) && WorkspaceFile.isNotBegun(save.file())
                ? save.file()
                : null;
    }

    /** Makes the reserved file a true workspace. */
    void begin(Workspace workspace) {
        Path file = notBegun();
        if (file != null) {
            WorkspaceFile.write(workspace, file);
            save = FileVersion.of(file);
        }
    }

    /** A run that cannot begin leaves no file. */
    void release() {
        Path file = notBegun();
        if (reserved && file != null) {
            PlainFiles.delete(file);
        }
    }

    void write(Workspace workspace, int generation) {
        Exploration exploration = workspace.exploration();
        if (save != null && save.isOutdatedAt(save.file())) {
            Path copy = AtomicFile.nameForCopy(save.file());
            troubles.add(save.file() + ": has been saved by another window or program meanwhile, and stays as it is; "
                    + "this run's workspace is " + copy);
            save = FileVersion.of(copy);
        }
        attempt(
                save == null ? null : save.file(),
                file -> WorkspaceFile.write(
                        new Workspace(
                                exploration,
                                workspace.bookmarks(),
                                workspace.viewState().withCursor(generation)),
                        file));
        attempt(front, file -> ResultTables.writeFront(exploration, generation, withBranches, file));
        attempt(history, file -> ResultTables.writeHistory(exploration, generation, withBranches, file));
    }

    void attempt(@Nullable Path file, Consumer<Path> writer) {
        try {
            if (file != null) {
                writer.accept(file);
                written.add(file);
            }
        } catch (UncheckedIOException | BadInputException e) {
            troubles.add(String.valueOf(e.getMessage()));
        } catch (CancellationException | RunFailure e) {
            troubles.add(file + ": is not written, since it needs more of the run");
        }
    }

    List<Path> written() {
        return written;
    }

    /** What went wrong with the files, each in a complete message. */
    List<String> troubles() {
        return troubles;
    }

    void requireAllWritten() {
        if (!troubles.isEmpty()) {
            throw new RunFailure(String.join("; ", troubles));
        }
    }

    /** The command that takes the work up from its workspace; empty if there is none. */
    String commandToGoOn(List<String> flags) {
        if (save == null || !(written.contains(save.file()) || notBegun() != null)) {
            return "";
        }
        return Stream.of(
                        Stream.of("paretoscope", "run", asWord(save.file())),
                        flags.stream(),
                        option("--save", save.file()),
                        option("--front", front),
                        option("--history", history))
                .flatMap(words -> words)
                .map(RunFiles::quoted)
                .collect(Collectors.joining(" "));
    }

    static Stream<String> option(String name, @Nullable Path file) {
        return file == null ? Stream.empty() : Stream.of(name, asWord(file));
    }

    private static String asWord(Path file) {
        return (file.toString().startsWith("-") ? Path.of(".").resolve(file) : file).toString();
    }

    /** For the user's shell, and only where it is needed. */
    private static String quoted(String word) {
        if (System.getProperty("os.name", "").startsWith("Windows")) {
            return word.matches("[\\w./\\\\=:+-]+") ? word : "\"" + word + "\"";
        }
        return word.matches("[\\w./=:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
