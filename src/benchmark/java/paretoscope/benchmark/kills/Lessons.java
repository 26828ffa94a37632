package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import paretoscope.Runs;
import paretoscope.files.media.MediaStore;
import paretoscope.files.preset.PresetReader;
import paretoscope.preset.Media;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;
import paretoscope.problem.external.Consent;
import paretoscope.sound.Samples;
import paretoscope.sound.Wave;
import paretoscope.workspace.RecoveryStore;
import paretoscope.workspace.Workspace;
import paretoscope.workspace.WorkspaceFile;

/** Numbered versions of one small lesson, each with a sound of its own. */
public final class Lessons {
    /** The names that the window suggests for it. */
    static final String PRESET = "zdt1.toml";

    static final String WORKSPACE = "zdt1.pscope";

    static final String TEXT = """
            population = 20
            generations = 60
            problem = { id = "zdt1" }
            run = [{ algorithm = "nsga2" }]
            scene = [{ generations = 20, caption = "It closes in." }]
            """;

    private static final Preset SILENT = PresetReader.parse(Runs.CATALOGUE, TEXT, "lesson");

    private Lessons() {}

    public static Preset silent() {
        return SILENT;
    }

    /** Its sound is in the window's store. */
    public static Preset version(long number) throws IOException {
        Media sound = MediaStore.usual().add("voice.wav", () -> new ByteArrayInputStream(soundOf(number)));
        Scene scene = SILENT.scenes().get(0);
        return SILENT.withTitle(String.valueOf(number))
                .withScenes(List.of(scene.withVoice(scene.voice().withAudio(sound))));
    }

    private static byte[] soundOf(long number) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new Wave(bytes, Samples.RATE);
        byte[] noise = new byte[Samples.RATE * Short.BYTES];
        new Random(number).nextBytes(noise);
        bytes.write(noise);
        return bytes.toByteArray();
    }

    /** The lesson must have that version's sound, whole. */
    static long versionOf(Preset lesson) throws IOException {
        long number = Long.parseLong(lesson.title());
        assertThat(Arrays.mismatch(Files.readAllBytes(Media.in(lesson).get(0).file()), soundOf(number)))
                .as("the first wrong byte in the sound of version %d", number)
                .isNegative();
        return number;
    }

    static long versionInWorkspace(Path file) throws IOException {
        return versionOf(WorkspaceFile.read(Runs.CATALOGUE, file, Consent.REFUSING, MediaStore::usual)
                .setup()
                .preset());
    }

    static void writeWorkspace(long number, Path file) throws IOException {
        WorkspaceFile.write(Workspace.start(Setup.of(version(number))), file);
    }

    /** What the next start would offer to restore. */
    static Optional<Preset> recovered() {
        return new RecoveryStore(RecoveryStore.usualFolder())
                .abandoned()
                .map(work -> work.read(Runs.CATALOGUE, Consent.REFUSING).setup().preset());
    }
}
