package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import paretoscope.Runs;
import paretoscope.files.preset.Permits;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Media;
import paretoscope.preset.Setup;
import paretoscope.problem.external.Consent;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

class LessonFilesWindowTest extends WindowTest {
    private Path lesson(String more) throws IOException {
        Path home = Files.createDirectories(folder.resolve("theirs"));
        Files.writeString(home.resolve("take.wav"), "a take");
        return Files.writeString(home.resolve("l.toml"), """
                population = 8
                generations = 4
                problem = { id = "zdt1" }
                run = [{ algorithm = "nsga2" }]
                [[scene]]
                seconds = 1
                """ + more);
    }

    private void open(Path file) {
        robot.interact(() -> opener.open(file));
        await(() -> file.equals(window.files().file().get()));
    }

    private void save(String item, Path file) {
        chosenFile = file;
        fire(item);
        awaitFileThread();
    }

    @Test
    void aLostTakeLocksNobodyOutAndASavedOneOutlivesItsFolder() throws IOException {
        open(lesson("audio = 'take.wav'\n[[scene]]\naudio = 'lost.wav'\n"));
        assertThat(messages).singleElement().asString().contains("Scene 2: the file 'lost.wav' is missing");
        messages.clear();

        save("Save lesson as one file…", folder.resolve("one.pscope"));
        assertThat(messages).singleElement().asString().contains("scene 2 lacks its file lost.wav");
        messages.clear();

        robot.interact(() -> model.editor()
                .change(preset -> preset.withScenes(preset.scenes().subList(0, 1))));
        Path workspace = folder.resolve("w.pscope");
        save("Save workspace", workspace);
        FileUtils.deleteDirectory(folder.resolve("theirs").toFile());
        save("Save workspace", workspace);

        assertThat(Media.in(WorkspaceFile.read(Runs.CATALOGUE, workspace, Consent.REFUSING)
                        .setup()
                        .preset()))
                .singleElement()
                .satisfies(take -> assertThat(take.file()).hasContent("a take"));
        assertThat(model.editor().unsaved().get()).isFalse();
    }

    @Test
    void theWindowAsksBeforeALessonReadsOutsideButNotForOneThatItSaved() throws IOException {
        Path front = Files.writeString(folder.resolve("front.csv"), "0,1\n1,0\n");
        Path theirs = lesson("[[overlay]]\nfile = '../front.csv'\n");
        robot.interact(() -> opener.open(theirs));
        awaitFileThread();
        assertThat(consentsAsked).containsExactly("read " + front);
        assertThat(window.files().file().get()).isNull();

        consenting = true;
        open(theirs);
        Path mine = Files.createDirectory(folder.resolve("mine")).resolve("l.toml");
        save("Save preset…", mine);
        open(theirs);
        open(mine);
        assertThat(consentsAsked).hasSize(2);
    }

    @Test
    void aWorkspaceNeitherFollowsNorVouchesForAFileThatItNamesOutside() throws IOException {
        Path log = Files.writeString(folder.resolve("log.csv"), "generation,f1,f2\n0,0,1\n1,1,0\n");
        Path preset = lesson("[[overlay]]\nfile = '../log.csv'\nframe-by = 'generation'\nfollow = true\n");
        Path theirs = preset.resolveSibling("w.pscope");
        WorkspaceFile.write(
                Workspace.start(Setup.of(PresetReader.read(Runs.CATALOGUE, preset, Consent.REFUSING))), theirs);

        open(theirs);
        assertThat(consentsAsked).containsExactly("read " + log);
        assertThat(model.preset().layout().overlays().get(0).choice().log().isFollowed())
                .isFalse();

        Path mine = preset.resolveSibling("mine.toml");
        save("Save preset…", mine);
        assertThat(mine).exists();
        assertThat(Permits.usual().has(mine, log)).isFalse();

        Files.delete(log);
        save("Save preset…", folder.resolve("dangling.toml"));
        assertThat(folder.resolve("dangling.toml")).doesNotExist();
        assertThat(messages).singleElement().asString().contains("log.csv is not there", "Save a workspace");
        messages.clear();
    }
}
