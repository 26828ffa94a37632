package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.stage.FileChooser;
import org.junit.jupiter.api.Test;
import paretoscope.CountedProgram;
import paretoscope.Runs;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.SystemDialogs;
import paretoscope.files.preset.PresetWriter;
import paretoscope.io.PlainFiles;
import paretoscope.preset.Preset;
import paretoscope.problem.external.Consent;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.workspace.Bookmark;
import paretoscope.workspace.SavedViewState;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** A save erases nobody's work, and leaving loses no program's answers unasked. */
class SavingWindowTest extends WindowTest {
    private static final Preset SMALL = Runs.preset("zdt1", 2, 6, 5, Runs.spec("nsga2"));

    private static void saveElsewhere(String bookmark, Path file) {
        WorkspaceFile.write(
                new Workspace(Runs.finished(SMALL), List.of(new Bookmark(1, bookmark)), SavedViewState.START), file);
    }

    private static String bookmarkIn(Path file) {
        return WorkspaceFile.read(Runs.CATALOGUE, file, Consent.REFUSING)
                .bookmarks()
                .get(0)
                .name();
    }

    private void open(Path file) {
        robot.interact(() -> opener.open(file));
        await(() -> file.equals(window.files().file().get()));
    }

    private void save() {
        AtomicBoolean saved = new AtomicBoolean();
        robot.interact(() -> window.files().save(() -> saved.set(true)));
        await(saved::get);
    }

    @Test
    void aWorkspaceThatAnotherWindowHasSavedIsNotErasedUnasked() {
        Path file = folder.resolve("w.pscope");
        saveElsewhere("mine", file);
        open(file);
        save();
        save();
        assertThat(conflicts).as("our own saves").isEmpty();

        saveElsewhere("theirs", file);
        robot.interact(() -> window.files().save(() -> messages.add("went on as if saved")));
        await(() -> conflicts.size() == 1);
        assertThat(bookmarkIn(file)).isEqualTo("theirs");

        conflict = Dialogs.Conflict.SAVE_A_COPY;
        chosenCopy = folder.resolve("copy.pscope");
        save();
        assertThat(bookmarkIn(file)).isEqualTo("theirs");
        assertThat(bookmarkIn(chosenCopy)).isEqualTo("mine");
        assertThat(window.files().file().get()).isEqualTo(chosenCopy);

        saveElsewhere("theirs", chosenCopy);
        conflict = Dialogs.Conflict.REPLACE;
        save();
        assertThat(conflicts).containsExactly(file, file, chosenCopy);
        assertThat(bookmarkIn(chosenCopy)).isEqualTo("mine");
    }

    @Test
    void aPresetThatWasEditedElsewhereIsNotErasedUnasked() throws IOException {
        Path file = folder.resolve("p.toml");
        PresetWriter.write(SMALL, file);
        open(file);
        Files.writeString(file, Files.readString(file) + "# a remark\n");
        chosenFile = file;
        conflict = Dialogs.Conflict.SAVE_A_COPY;
        chosenCopy = folder.resolve("copy.toml");
        robot.interact(() -> window.files().savePreset());
        await(() -> Files.exists(chosenCopy));
        assertThat(file).content().contains("# a remark");
    }

    @Test
    void answersThatNoWorkspaceHoldsAreAskedAboutAndOnceSavedLeaveNoJournal() throws Exception {
        CountedProgram program = CountedProgram.in(folder);
        consenting = true;
        open(program.preset());
        settleAt(2);
        ExternalProblem first = ExternalProblem.behind(model.setup().problem()).orElseThrow();
        await(() -> first.log().size() > 8 && !first.isBusy());
        leaving = Dialogs.Leaving.STAY;
        robot.interact(window::quit);
        assertThat(timesAsked).hasValue(1);
        assertThat(stage.isShowing()).isTrue();

        settleAt(5);
        await(() -> shown().order().generation() == 5);
        List<String> all = program.takeCalls();
        chosenFile = folder.resolve("w.pscope");
        save();
        open(program.preset());
        assertThat(timesAsked).hasValue(1);
        settleAt(5);
        await(() -> ExternalProblem.behind(model.setup().problem())
                        .orElseThrow()
                        .log()
                        .size()
                == all.size());
        assertThat(program.takeCalls()).as("repeated on purpose").isEqualTo(all);
        save();
    }

    @Test
    void workThatIsOpenedDuringASaveDoesNotTakeTheSavedFilesName() {
        chosenFile = folder.resolve("w.pscope");
        AtomicBoolean saved = new AtomicBoolean();
        robot.interact(() -> {
            window.files().savePreset();
            window.files().save(() -> saved.set(true));
            window.files().show(SMALL, null);
        });
        await(saved::get);
        assertThat(onFxThread(window.files().file()::get)).isNull();
        assertThat(onFxThread(model.editor().unsaved()::get)).isFalse();
    }

    @Test
    void changesThatNeverRestAreCopiedForRecoveryAllTheSame() {
        robot.interact(() -> window.files().show(SMALL, null));
        await(() -> {
            model.editor().change(preset -> preset.withTitle(preset.title().equals("a") ? "b" : "a"));
            return PlainFiles.list(recoveryFolder()).stream()
                    .anyMatch(file -> file.toString().endsWith(".outline"));
        });
    }

    @Test
    void theOpenDialogShowsAllFilesOnEveryPlatform() {
        assertThat(SystemDialogs.filtersToOpen("Mac OS X").get(0).getExtensions())
                .containsExactly("*.*");
        assertThat(SystemDialogs.filtersToOpen("Linux"))
                .flatExtracting(FileChooser.ExtensionFilter::getExtensions)
                .contains("*", "*.xlsx", "*.json");
    }
}
