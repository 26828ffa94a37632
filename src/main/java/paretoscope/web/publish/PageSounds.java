package paretoscope.web.publish;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import paretoscope.core.BadInputException;
import paretoscope.film.Recorder;
import paretoscope.film.sound.SceneSound;
import paretoscope.film.story.SceneRuns;
import paretoscope.film.story.SceneWords;
import paretoscope.preset.Media;
import paretoscope.preset.Scene;
import paretoscope.sound.Samples;
import paretoscope.sound.Sound;
import paretoscope.sound.Synthesiser;
import paretoscope.sound.Wave;

/** The scenes' sounds, as loud as in a film and in a form that every browser plays. Until the page is written they are files. */
final class PageSounds {
    /** With ffmpeg, and without. Either makes about 65 MB. */
    private static final int MOST_MINUTES_OF_MP3 = 180;

    private static final int MOST_MINUTES_OF_WAV = 30;

    /** Enough for speech. */
    private static final int WAV_RATE = 16_000;

    private static final List<String> TO_MP3 =
            List.of("-ar 24000 -c:a libmp3lame -b:a 48k -map_metadata -1 -fflags +bitexact -flags:a +bitexact -f mp3"
                    .split(" ", 0));

    /** The scene is counted from 1. */
    record Clip(String lesson, int scene, String type, Path file) {}

    private final Optional<Synthesiser> synthesiser;
    private final Path folder;
    private final Recorder.Progress progress;
    private final List<Clip> clips = new ArrayList<>();
    private Optional<Path> ffmpeg;
    private double seconds;

    PageSounds(Optional<Path> ffmpeg, Optional<Synthesiser> synthesiser, Path folder, Recorder.Progress progress) {
        this.ffmpeg = ffmpeg;
        this.synthesiser = synthesiser;
        this.folder = folder;
        this.progress = progress;
    }

    static void requireRoomFor(double seconds, boolean compressed) {
        int most = compressed ? MOST_MINUTES_OF_MP3 : MOST_MINUTES_OF_WAV;
        if (seconds > 60 * most) {
            throw new BadInputException("a page holds up to " + most + " minutes of sound"
                    + (compressed ? "" : " without ffmpeg, and " + MOST_MINUTES_OF_MP3 + " with it")
                    + ", and this one would have more");
        }
    }

    /** Returns the lesson's scenes without their sound. One that is read aloud has grown to fit that. */
    List<Scene> takeFrom(PageLesson lesson, Consumer<String> warn) throws IOException {
        List<Scene> given = lesson.setup().preset().scenes();
        Optional<SceneRuns> runs = synthesiser.map(unused -> new SceneRuns(lesson.exploration()));
        runs.ifPresent(each -> each.setListener(progress::reportGeneration));
        List<Scene> silent = new ArrayList<>();
        for (Scene scene : given) {
            int number = silent.size() + 1;
            progress.report("sound of scene", silent.size(), given.size());
            Media audio = scene.voice().audio();
            Optional<Sound> sound = audio == null
                    ? runs.flatMap(each -> speechOf(scene, each))
                    : Optional.of(SceneSound.open(audio, number));
            double length = audio == null
                    ? Math.max(scene.seconds(), sound.map(Sound::seconds).orElse(0.0))
                    : scene.seconds();
            if (sound.isPresent()) {
                add(lesson.id(), number, sound.get(), length, warn);
            }
            silent.add((length == scene.seconds() ? scene : scene.lasting(length))
                    .withVoice(scene.voice().withAudio(null)));
        }
        return silent;
    }

    private Optional<Sound> speechOf(Scene scene, SceneRuns runs) {
        String words = SceneWords.of(scene, runs).spoken();
        if (words.isBlank()) {
            return Optional.empty();
        }
        Path file = folder.resolve("speech-" + clips.size() + ".wav");
        synthesiser.orElseThrow().speak(words, file);
        return Optional.of(Sound.of(file));
    }

    private void add(String lesson, int number, Sound sound, double room, Consumer<String> warn) throws IOException {
        SceneSound.warnOfFaults(sound, number, room, warn);
        double length = Math.min(room, sound.seconds());
        Path file = folder.resolve("clip-" + clips.size());
        if (ffmpeg.isPresent()
                && !compress(ffmpeg.get(), write(sound, length, Samples.RATE, folder.resolve("levelled.wav")), file)) {
            warn.accept(ffmpeg.get() + " could not make an MP3, so the sound is not compressed");
            ffmpeg = Optional.empty();
        }
        seconds += length;
        requireRoomFor(seconds, ffmpeg.isPresent());
        clips.add(
                ffmpeg.isPresent()
                        ? new Clip(lesson, number, "audio/mpeg", file)
                        : new Clip(lesson, number, "audio/wav", write(sound, length, WAV_RATE, file)));
    }

    private static Path write(Sound sound, double length, int rate, Path file) throws IOException {
        try (Samples samples = sound.levelled(0);
                OutputStream out = Files.newOutputStream(file)) {
            Wave.write(samples, length, rate, out);
        }
        return file;
    }

    private static boolean compress(Path ffmpeg, Path wav, Path mp3) throws IOException {
        List<String> command = new ArrayList<>(
                List.of(ffmpeg.toString(), "-nostdin", "-f", "wav", "-i", "file:" + wav.toAbsolutePath()));
        command.addAll(TO_MP3);
        command.add("file:" + mp3.toAbsolutePath());
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return process.waitFor() == 0 && Files.isRegularFile(mp3);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            process.destroyForcibly();
        }
    }

    List<Clip> clips() {
        return clips;
    }
}
