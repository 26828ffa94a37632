package paretoscope.desktop;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import paretoscope.benchmark.ShellProgram;
import paretoscope.desktop.controls.Dialogs;

/** Answers the window's questions at once. Files are saved into one folder, under the names that are suggested. */
final class ScriptedDialogs implements Dialogs {
    final List<String> errors = new CopyOnWriteArrayList<>();

    /** What the chooser gives for opening. */
    volatile Path offered;

    /** What it last gave for saving. */
    volatile Path saved;

    private final Path folder;

    ScriptedDialogs(Path folder) {
        this.folder = folder;
    }

    @Override
    public Optional<Path> chooseToOpen(Path near) {
        return Optional.ofNullable(offered);
    }

    @Override
    public Optional<Path> chooseToSave(String suggestedName, Path near) {
        saved = folder.resolve(suggestedName);
        return Optional.of(saved);
    }

    @Override
    public Optional<Path> chooseFolder() {
        return Optional.empty();
    }

    @Override
    public Leaving askAboutUnsavedWork() {
        return Leaving.DISCARD;
    }

    @Override
    public Conflict askAboutChangedFile(Path file) {
        return Conflict.REPLACE;
    }

    @Override
    public boolean askToCallAgain(String reason) {
        return true;
    }

    @Override
    public boolean askToGiveUpRecording() {
        return false;
    }

    /** Never to a command that was typed at random. */
    @Override
    public boolean askConsent(String action) {
        return action.startsWith("start the program " + ShellProgram.COMMAND + " in ");
    }

    @Override
    public Optional<String> askText(String heading, String suggestion) {
        return Optional.of("Named");
    }

    @Override
    public void showError(String heading, String message) {
        errors.add(heading + ": " + message);
    }

    @Override
    public void showText(String heading, List<List<String>> rows) {}
}
