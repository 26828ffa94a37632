package paretoscope.cli.options;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.preset.LogChoice;
import paretoscope.preset.Setup;
import paretoscope.workspace.FileKind;
import paretoscope.workspace.SavedViewState;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** What a command starts from: a checked setup, and the workspace that it was stored in, if any. */
public record Source(Setup setup, @Nullable Workspace stored) {

    public static Source of(@Nullable Path name, SettingsOptions settings) {
        FileKind kind = name == null ? FileKind.PRESET : FileKind.of(name, FileKind.PRESET);
        if (name == null || kind == FileKind.PRESET) {
            return new Source(settings.setup(name), null);
        }
        if (kind == FileKind.FRONT) {
            return new Source(settings.viewing(name), null);
        }
        Workspace stored = WorkspaceFile.read(settings.catalogue(), name, settings.consent());
        return new Source(settings.continuing(stored.exploration()), stored);
    }

    /** For commands that have nothing to do with front files alone. */
    public Source requiringRuns() {
        if (!setup.hasRuns() && setup.hasLogs()) {
            throw new BadInputException(setup.problem().name() + ": " + LogChoice.WHY_NOT
                    + "; 'render', 'record', 'measure' and 'info' take logs");
        }
        if (!setup.hasRuns()) {
            throw new BadInputException(setup.problem().name()
                    + ": holds points but no run; 'render', 'measure' and 'info' take front files");
        }
        return this;
    }

    /** For commands that need more than a still picture. */
    public Source requiringFrames() {
        if (!setup.isPlayable()) {
            throw new BadInputException(
                    setup.problem().name()
                            + ": holds points but no run; 'render', 'measure' and 'info' take front files, and --frame-by or --frame-size makes one a log");
        }
        return this;
    }

    /** A preset is looked at from its last generation. */
    public SavedViewState viewState() {
        return stored == null ? SavedViewState.START.withCursor(setup.generations()) : stored.viewState();
    }

    public Workspace open() {
        return stored == null
                ? Workspace.start(setup)
                : new Workspace(stored.exploration().changedTo(setup), stored.bookmarks(), stored.viewState());
    }
}
