package paretoscope.film;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.film.sound.Chapters;
import paretoscope.film.sound.SceneSound;
import paretoscope.film.sound.Segment;
import paretoscope.film.sound.Soundtrack;
import paretoscope.film.sound.Subtitles;
import paretoscope.film.sound.Tracks;
import paretoscope.film.story.Asked;
import paretoscope.film.story.QuestionScenes;
import paretoscope.film.story.SceneRuns;
import paretoscope.film.story.SceneWords;
import paretoscope.film.story.Storyboard;
import paretoscope.preset.Media;
import paretoscope.preset.Scene;
import paretoscope.sound.Sound;
import paretoscope.sound.Synthesiser;
import paretoscope.view.Figure;

/** A storyboard with its scenes' words and sounds, and the lengths that follow from them. */
final class Narration {
    private final String title;
    private final List<SceneWords> words;
    private final List<@Nullable Sound> sounds = new ArrayList<>();
    private final Recorder.Progress progress;
    private final Consumer<String> warn;
    private Storyboard storyboard;

    /** Synthesised speech goes into the folder. */
    Narration(
            Storyboard given,
            SceneRuns runs,
            Voicing voicing,
            Path folder,
            Recorder.Progress progress,
            Consumer<String> warn) {
        this.progress = progress;
        this.warn = warn;

        title = Figure.titleOf(runs.setup());
        // A broken file is found before any run is computed.
        Map<Media, Sound> opened = new HashMap<>();
        for (int i = 0; i < given.scenes().size(); i++) {
            Media audio = given.scenes().get(i).voice().audio();
            if (audio != null) {
                progress.report("sound of scene", i, given.scenes().size());
                opened.put(audio, SceneSound.open(audio, i + 1));
            }
        }
        storyboard = QuestionScenes.addedTo(given, runs, warn);
        Map<Integer, Asked> asked = storyboard.asked();
        storyboard.scenes().forEach(scene -> sounds.add(opened.get(scene.voice().audio())));
        words = indices()
                .mapToObj(i -> asked.containsKey(i)
                        ? SceneWords.of(scene(i), asked.get(i).words(), runs)
                        : SceneWords.of(scene(i), runs))
                .toList();
        voicing.synthesiser().ifPresent(synthesiser -> speak(synthesiser, folder));
        voicing.seconds().ifPresent(this::fitInto);
        indices().forEach(this::warnOfFaults);
    }

    private void speak(Synthesiser synthesiser, Path folder) {
        List<Scene> scenes = new ArrayList<>(storyboard.scenes());
        for (int i = 0; i < scenes.size(); i++) {
            if (sounds.get(i) == null && !words.get(i).spoken().isBlank()) {
                progress.report("speech of scene", i, scenes.size());
                Path file = folder.resolve("speech-" + i + ".wav");
                synthesiser.speak(words.get(i).spoken(), file);
                sounds.set(i, Sound.of(file));
                scenes.set(i, scene(i).lasting(Math.max(scene(i).seconds(), soundSeconds(i) + pauseAfter(i))));
            }
        }
        retime(storyboard.titleSeconds(), scenes);
        if (!hasSound()) {
            warn.accept("no scene has words to read, so the video has no sound");
        }
    }

    private double pauseAfter(int index) {
        Asked question = storyboard.asked().get(index);
        return question == null ? 0 : question.pause();
    }

    /** A voice cannot be sped up or slowed down, so only the time in which nobody speaks is. */
    private void fitInto(double seconds) {
        Storyboard even = Storyboard.lasting(seconds, storyboard.scenes());
        double[] least = indices()
                .mapToDouble(i -> Math.min(scene(i).seconds(), Math.max(Scene.SHORTEST, soundSeconds(i))))
                .toArray();
        double spare = seconds
                - even.titleSeconds()
                - indices().mapToDouble(i -> least[i]).sum();
        if (hasSound() && spare < 0) {
            warn.accept("the sound does not fit into " + Numbers.plain(seconds) + " s, and was left out; at its"
                    + " own pace the lesson lasts " + storyboard.describeLength());
            Collections.fill(sounds, null);
        }
        if (!hasSound()) {
            retime(even.titleSeconds(), even.scenes());
            return;
        }
        // With this, scenes that are all speech share the extra time too.
        double[] pauses = indices()
                .mapToDouble(i -> scene(i).seconds() - least[i] + Sound.UNHEARD_SECONDS)
                .toArray();
        double factor = spare / indices().mapToDouble(i -> pauses[i]).sum();
        retime(
                even.titleSeconds(),
                indices()
                        .mapToObj(i -> sounds.get(i) == null
                                ? scene(i).lasting(least[i] + factor * pauses[i])
                                : scene(i).withSeconds(least[i] + factor * pauses[i]))
                        .toList());
    }

    /** The same scenes, with other lengths. */
    private void retime(double titleSeconds, List<Scene> scenes) {
        storyboard = new Storyboard(titleSeconds, scenes, storyboard.asked());
    }

    private void warnOfFaults(int index) {
        Sound sound = sounds.get(index);
        if (sound != null) {
            SceneSound.warnOfFaults(
                    sound, storyboard.numberOf(index), scene(index).seconds(), warn);
        }
    }

    private IntStream indices() {
        return IntStream.range(0, sounds.size());
    }

    private Scene scene(int index) {
        return storyboard.scenes().get(index);
    }

    private double soundSeconds(int index) {
        Sound sound = sounds.get(index);
        return sound == null ? 0 : sound.seconds();
    }

    Storyboard storyboard() {
        return storyboard;
    }

    boolean hasSound() {
        return sounds.stream().anyMatch(Objects::nonNull);
    }

    /** A film with no sound, narration or named chapter stays a file of pictures alone. */
    Tracks writeTracks(Film film, Path folder) throws IOException {
        if (!hasSound()
                && storyboard.scenes().stream()
                        .allMatch(scene -> (scene.voice().narration() + scene.chapter()).isBlank())) {
            return Tracks.NONE;
        }
        Path sound = folder.resolve("sound.wav");
        if (hasSound()) {
            try (OutputStream out = Files.newOutputStream(sound)) {
                writeSound(film, out);
            }
        }
        String subtitles = subtitles();
        return new Tracks(
                hasSound() ? Optional.of(sound) : Optional.empty(),
                subtitles.isEmpty() ? Optional.empty() : Optional.of(write(folder.resolve("words.srt"), subtitles)),
                Optional.of(write(folder.resolve("chapters.txt"), Chapters.of(scenes(), title, film.seconds()))),
                film.captions() == Film.Captions.SRT);
    }

    private static Path write(Path file, String text) throws IOException {
        return Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    void writeSound(Film film, OutputStream out) throws IOException {
        Soundtrack.write(
                scenes(), film.seconds(), out, done -> progress.report("soundtrack of scene", done, sounds.size()));
    }

    String subtitles() {
        List<Segment> all = new ArrayList<>(scenes());
        if (storyboard.titleSeconds() > 0) {
            all.add(0, new Segment(0, storyboard.titleSeconds(), title, "", title, null));
        }
        return Subtitles.of(all);
    }

    private List<Segment> scenes() {
        return indices()
                .mapToObj(i -> new Segment(
                        storyboard.startOf(i),
                        storyboard.startOf(i + 1),
                        isOnlyASlide(i) ? "" : words.get(i).written(),
                        scene(i).chapter(),
                        words.get(i).heading(),
                        sounds.get(i)))
                .toList();
    }

    /** Words that are on screen, and that nobody says, need no subtitle. */
    private boolean isOnlyASlide(int index) {
        return sounds.get(index) == null
                && !storyboard.asked().containsKey(index)
                && scene(index).caption().isBlank()
                && scene(index).voice().narration().isBlank();
    }
}
