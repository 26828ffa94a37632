package paretoscope.desktop.voice;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Names;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.controls.SceneRows;
import paretoscope.desktop.model.SceneEditing;
import paretoscope.desktop.studio.Studio;
import paretoscope.preset.Media;
import paretoscope.preset.Scene;
import paretoscope.sound.Sound;

/** The chosen scene's sound: its length, the ways to get one, and what is said. */
final class VoiceRow extends VBox {
    private final Studio studio;
    private final SceneEditing scenes;
    private final SceneSounds sounds;
    private final FileWorker worker;
    private final Label length = SceneRows.words("voice-length");
    private final NarrationField narration;
    private final ErrorLabel error = new ErrorLabel("voice-error");
    private @Nullable Scene shown;
    /** Of the sound on show; 0 if there is none, or until it is known. */
    private double seconds;

    VoiceRow(Studio studio, SceneSounds sounds, FileWorker worker, Consumer<Consumer<String>> record) {
        super(4);
        this.studio = studio;
        this.sounds = sounds;
        this.worker = worker;
        scenes = studio.scenes();
        narration = new NarrationField(scenes);
        Button take = Controls.iconButton(
                "voice-record",
                Feather.MIC,
                "Record a take from the microphone. Undo brings back the one before.",
                () -> {
                    refresh();
                    record.accept(this::complain);
                });
        getChildren()
                .addAll(
                        SceneRows.of(
                                "Voice",
                                length,
                                take,
                                Controls.menuButton(
                                        "voice-menu",
                                        Feather.MORE_HORIZONTAL,
                                        "A sound file, a synthesised draft, and what is said",
                                        this::items)),
                        error,
                        narration);
        scenes.follow(() -> {
            if (!scenes.scene().equals(Optional.ofNullable(shown))) {
                refresh();
            }
        });
    }

    private List<MenuItem> items() {
        MenuItem fit =
                Controls.item("Fit the scene to its sound", () -> edit(scene -> SceneSounds.fitted(scene, seconds)));
        fit.setDisable(seconds == 0);
        MenuItem remove = Controls.item(
                "Remove the sound",
                () -> edit(scene -> scene.withVoice(scene.voice().withAudio(null))));
        remove.setDisable(shown == null || shown.voice().audio() == null);
        return List.of(
                Controls.item(
                        "Attach a sound file…",
                        () -> studio.dialogs()
                                .chooseToOpen(studio.files().file().get())
                                .ifPresent(file ->
                                        start("Reading…", (target, then) -> sounds.attach(target, file, then)))),
                Controls.item("Draft with the synthesiser", () -> start("Speaking…", sounds::draft)),
                Controls.item("Say something other than the caption…", narration::startTyping),
                fit,
                remove);
    }

    private void edit(UnaryOperator<Scene> change) {
        scenes.edit(change).ifPresent(this::complain);
    }

    private void start(String doing, BiConsumer<SceneSounds.Target, Consumer<Optional<String>>> work) {
        narration.commit();
        sounds.chosen().ifPresent(target -> {
            length.setText(doing);
            work.accept(target, fault -> {
                refresh();
                fault.ifPresent(this::complain);
            });
        });
    }

    private void complain(String fault) {
        error.show(Optional.of(Names.capitalised(fault)));
    }

    private void refresh() {
        Scene scene = scenes.scene().orElse(null);
        Media audio = scene == null ? null : scene.voice().audio();
        shown = scene;
        seconds = 0;
        error.show(Optional.empty());
        if (scene == null || audio == null) {
            length.setText("None");
            return;
        }
        worker.run(
                () -> Sound.secondsOf(audio.file()),
                found -> {
                    if (scene.equals(shown)) {
                        showLength(found, scene);
                    }
                },
                fault -> {
                    if (scene.equals(shown)) {
                        length.setText(audio.isMissing() ? "Missing" : "Unreadable");
                        error.show(Optional.of(
                                audio.isMissing()
                                        ? audio.name() + " was not found"
                                        : fault.replace(audio.file().toString(), audio.name())));
                    }
                });
    }

    private void showLength(double found, Scene scene) {
        seconds = found;
        length.setText(String.format(Locale.ROOT, "%.1f s", found));
        if (found > scene.seconds() + Sound.UNHEARD_SECONDS) {
            complain(String.format(
                    Locale.ROOT, "the scene cuts off the last %.1f s of its sound", found - scene.seconds()));
        }
    }
}
