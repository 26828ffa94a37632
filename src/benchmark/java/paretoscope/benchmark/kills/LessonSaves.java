package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import paretoscope.Runs;
import paretoscope.desktop.settings.PreferencesFile;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.io.PlainFiles;
import paretoscope.preset.Preset;
import paretoscope.preset.Setup;
import paretoscope.problem.external.Consent;
import paretoscope.workspace.RecoveryStore;
import paretoscope.workspace.Workspace;

/**
 * A victim that changes a lesson over and over, and says which version it has begun and which ones it has been told are
 * saved or copied. Each file must hold one between the two.
 *
 * @param aimed whether the moments count from the start of a workspace's writing
 */
record LessonSaves(Path folder, Class<?> victim, String task, boolean aimed) implements Work {
    /** The victim with no window. */
    public static void main(String[] args) throws IOException {
        RecoveryStore store = new RecoveryStore(RecoveryStore.usualFolder());
        Path file = Path.of(args[1], Lessons.PRESET);
        for (long version = 1; version > 0; version++) {
            Preset lesson = Lessons.version(version);
            Said.say("begun", version);
            store.keep(Workspace.start(Setup.of(lesson)), file);
            Said.say("safe", version);
            PresetWriter.write(lesson, file);
            Said.say("preset", version);
        }
    }

    private boolean isInASave(Said said) {
        return said.last("saving") == said.last("begun")
                && !Folders.draftsIn(folder).isEmpty();
    }

    @Override
    public boolean suffer(Killer killer) throws IOException, InterruptedException {
        Path preset = folder.resolve(Lessons.PRESET);
        Path workspace = folder.resolve(Lessons.WORKSPACE);
        PreferencesFile settings = PreferencesFile.usual(Runs.CATALOGUE);
        Folders.clear(folder);
        PresetWriter.write(Lessons.version(0), preset);
        Lessons.writeWorkspace(0, workspace);
        PlainFiles.makeFolder(settings.path().getParent());
        Files.writeString(settings.path(), "choices = { older = \"kept\" }");

        Said said = killer.kill(
                victim,
                List.of(task, folder.toString()),
                soFar -> soFar.last("safe") > 0 && (!aimed || isInASave(soFar)));

        long begun = said.last("begun");
        boolean inASave = isInASave(said);
        long inPreset = Lessons.versionOf(PresetReader.read(Runs.CATALOGUE, preset, Consent.REFUSING));
        long inWorkspace = Lessons.versionInWorkspace(workspace);
        Optional<Preset> recovered = Lessons.recovered();
        long inCopy = recovered.isPresent() ? Lessons.versionOf(recovered.get()) : 0;
        assertThat(inPreset).as("the preset's version").isBetween(said.last("preset"), begun);
        assertThat(inWorkspace).as("the workspace's version").isBetween(said.last("workspace"), begun);
        assertThat(Math.max(inCopy, Math.max(inPreset, inWorkspace)))
                .as("the newest version that is saved or offered")
                .isBetween(inASave ? begun : said.last("safe"), begun);
        assertThat(settings.read().choices()).as("the settings").containsEntry("older", "kept");
        return aimed ? inASave : Math.max(said.last("preset"), said.last("workspace")) < begun;
    }
}
