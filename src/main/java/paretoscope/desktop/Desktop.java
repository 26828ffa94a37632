package paretoscope.desktop;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.desktop.plots.Painter;
import paretoscope.desktop.plots.Pulses;
import paretoscope.files.front.PointSets;
import paretoscope.files.media.MediaStore;
import paretoscope.files.preset.Bundled;
import paretoscope.files.preset.Permits;
import paretoscope.preset.Preset;
import paretoscope.problem.external.Consent;
import paretoscope.workspace.FileKind;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** Opens the window. This class loads no JavaFX until it is asked to. */
public final class Desktop {
    /** Held, because a logger forgets its level once it is collected. */
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");

    /**
     * What the window starts with.
     *
     * @param preset null for the opening lesson
     * @param file where the preset or the workspace came from
     * @param pending a file that needs the user, and is opened once the window is there
     */
    record Start(
            @Nullable Preset preset,
            @Nullable Workspace workspace,
            @Nullable Path file,
            @Nullable Path pending,
            boolean allowExternal) {}

    /** Gives up a reading that needs the user, who is not there yet. */
    private static final class PutOff implements Consent {
        @Override
        public boolean allows(String action) {
            throw new CancellationException();
        }

        @Override
        public boolean allowsReading(Path lesson, Path file, boolean asReleased) {
            return Permits.usual().has(lesson, file) || allows("read " + file);
        }

        @Override
        public boolean goesOnWithout(String fault) {
            return allows(fault);
        }
    }

    private Desktop() {}

    /** On another core, so the sooner the better. */
    public static void getReadyToDraw() {
        var unused = CompletableFuture.runAsync(Painter::loadKit);
    }

    /** Returns when the window has been closed. A bad file is refused before it opens. */
    public static void open(Catalogue catalogue, @Nullable Path file, boolean allowExternal) {
        Start start = file == null ? new Start(null, null, null, null, false) : startOn(catalogue, file, allowExternal);
        NativeLibraries.require();
        boolean needsX =
                System.getProperty("os.name", "").contains("Linux") && System.getProperty("glass.platform") == null;
        if (needsX && Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            throw noDisplay("DISPLAY is not set");
        }
        // JavaFX warns about running from the class path, which is how the single jar works.
        JAVAFX_LOG.setLevel(Level.SEVERE);
        // After a signal, JavaFX stops its renderer and prints a stack trace for each pulse that still comes.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> System.setErr(new PrintStream(OutputStream.nullOutputStream()))));
        // While JavaFX starts, the other core reads the opening lesson.
        CompletableFuture<Preset> preset = CompletableFuture.supplyAsync(
                () -> Objects.requireNonNullElseGet(start.preset(), () -> Bundled.preset(catalogue, Bundled.OPENING)));

        Pulses.askForEnough();
        try {
            ExplorerApplication.launch(catalogue, start, preset::join);
        } catch (UnsupportedOperationException e) {
            throw noDisplay(String.valueOf(e.getMessage()));
        }
    }

    private static Start startOn(Catalogue catalogue, Path file, boolean allowExternal) {
        getReadyToDraw();
        Consent putOff = new PutOff();
        try {
            FileKind kind = FileKind.of(file, FileKind.PRESET);
            if (kind == FileKind.WORKSPACE) {
                Workspace workspace = WorkspaceFile.read(catalogue, file, putOff, MediaStore::usual);
                return new Start(workspace.setup().preset(), workspace, file, null, false);
            }
            if (kind == FileKind.PRESET) {
                return new Start(
                        Bundled.presetOrFile(catalogue, file, putOff),
                        null,
                        Files.isRegularFile(file) ? file : null,
                        null,
                        false);
            }
            if (kind == FileKind.FRONT) {
                PointSets.preview(file, List.of());
            }
        } catch (CancellationException needsConsent) {
            // The window asks.
        }
        return new Start(null, null, null, file, allowExternal);
    }

    private static BadInputException noDisplay(String cause) {
        return new BadInputException(
                "there is no display to open the window on (" + cause + "); 'run' and 'render' work without one");
    }
}
