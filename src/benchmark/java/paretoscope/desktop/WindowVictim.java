package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static paretoscope.desktop.WatchedWindow.act;
import static paretoscope.desktop.WatchedWindow.sleep;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.util.Duration;
import paretoscope.benchmark.ShellProgram;
import paretoscope.benchmark.kills.Lessons;
import paretoscope.benchmark.kills.Said;
import paretoscope.benchmark.kills.VoiceTakes;
import paretoscope.preset.Preset;

/** The window at one task until it is killed. It says what it has been told is safe. An error ends it at once. */
public final class WindowVictim {
    private static final double PATIENCE = 1000;

    /** The manual's two seconds, and a little. The window's own clock counts them, so a loaded machine does not. */
    private static final Duration UNTIL_COPIED = Duration.seconds(2.2);

    private final ScriptedWindow scripted;

    private WindowVictim(Path folder) {
        scripted = new ScriptedWindow(Lessons.silent(), folder);
    }

    /** Takes the task and its folder. */
    public static void main(String[] args) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, e) -> {
            e.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Path folder = Path.of(args[1]);
        WindowVictim victim = new WindowVictim(folder);
        switch (args[0]) {
            case "save" -> victim.save(Long.MAX_VALUE);
            case "change" -> victim.change();
            case "study" -> victim.scripted.choose("Repeat over 30 seeds");
            case "program" -> victim.runProgram(new ShellProgram(folder));
            case "take" -> victim.take();
            case "demo" -> victim.demo();
            default -> {
                victim.save(2);
                victim.take();
                System.exit(0);
            }
        }
    }

    private void awaitFiles() {
        scripted.awaitFiles();
        assertThat(scripted.dialogs.errors).isEmpty();
    }

    private void changeTo(long version) throws IOException {
        Preset lesson = Lessons.version(version);
        Said.say("begun", version);
        act(() -> {
            scripted.model.editor().change(old -> old.withTitle(lesson.title()).withScenes(lesson.scenes()));
            scripted.preferences.remember("version", lesson.title());
        });
    }

    private void save(long versions) throws IOException {
        for (long version = 1; version <= versions; version++) {
            boolean asWorkspace = version % 2 == 1;
            changeTo(version);
            if (asWorkspace) {
                Said.say("saving", version);
            }
            scripted.choose(asWorkspace ? "Save workspace" : "Save preset…");
            awaitFiles();
            Said.say(asWorkspace ? "workspace" : "preset", version);
            Said.say("safe", version);
        }
    }

    /** With never a second's rest. */
    private void change() throws IOException {
        for (long version = 1; version > 0; version++) {
            long changed = version;
            changeTo(version);
            act(() -> onceCopied("safe", changed));
            sleep(0.3);
        }
    }

    private void onceCopied(String word, long number) {
        PauseTransition pause = new PauseTransition(UNTIL_COPIED);
        pause.setOnFinished(event -> Platform.runLater(() -> scripted.afterFiles(() -> Said.say(word, number))));
        pause.play();
    }

    private void runProgram(ShellProgram program) {
        scripted.open(program.preset());
        while (scripted.choose("Save workspace")) {
            awaitFiles();
            sleep(0.3);
        }
    }

    private void take() {
        VoiceTakes.plugInMicrophone();
        scripted.showTab("Scenes");
        act(() -> scripted.model.scenes().chosen().set(0));
        scripted.awaitControl(PATIENCE, "voice-record");
        scripted.press("voice-record");
        scripted.await(
                PATIENCE,
                () -> ScriptedWindow.find("take-status")
                        .filter(status -> ((Label) status).getText().matches("Speak.*[^0]"))
                        .isPresent());
        scripted.press("take-keep");
    }

    private void demo() {
        VoiceTakes.plugInMicrophone();
        act(() -> scripted.model
                .editor()
                .keptAside()
                .subscribe(work -> Stream.ofNullable(work)
                        .flatMap(document -> document.preset().scenes().stream())
                        .filter(scene -> scene.demo() != null)
                        .forEach(scene -> onceCopied("demo", Math.round(1000 * scene.seconds())))));
        scripted.choose("Record a live demo");
    }
}
