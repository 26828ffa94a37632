package paretoscope.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import paretoscope.files.media.MediaStore;
import paretoscope.preset.Scene;
import paretoscope.sound.Signals;
import paretoscope.sound.StandInDevice;
import paretoscope.sound.StandInLine;
import paretoscope.sound.TakeMark;

class VoiceWindowTest extends WindowTest {
    private final StandInLine speakers = StandInLine.speakers();

    @AfterEach
    void unplug() {
        StandInDevice.unplug();
    }

    private Scene scene() {
        return model.scenes().scenes().get(0);
    }

    private void editFirstScene() {
        robot.clickOn("Scenes");
        robot.interact(() -> model.scenes().chosen().set(0));
        awaitNode("#voice-record");
    }

    private StandInLine speak(double amplitude) {
        StandInLine microphone = new StandInLine(Signals.bursts(amplitude, 1, 3), 5);
        StandInDevice.plugIn(microphone, speakers);
        press("#voice-record");
        await(microphone::isDry);
        return microphone;
    }

    @Test
    void aTakeSetsItsScenesLengthIsHeardAndComesBackAfterARetake() throws IOException {
        editFirstScene();
        speak(0.3);
        press("#take-keep");
        await(() -> scene().voice().audio() != null);
        Scene first = onFxThread(this::scene);
        assertThat(first.seconds()).isCloseTo(0.3 + 2 + 0.5, within(0.03));
        await(() -> textOf("#voice-length").equals("2.8 s"));
        robot.interact(() -> model.lesson().show(0));
        await(() -> speakers.secondsPassed() > 0);
        robot.interact(model.lesson()::stop);
        await(() -> !speakers.isOpen());

        chosenFile = Signals.write(folder.resolve("other.wav"), 1.25, Signals.tone(0.2));
        press("#voice-menu");
        robot.clickOn("Attach a sound file…");
        await(() -> scene().seconds() == 1.25);
        assertThat(onFxThread(this::scene).voice().audio().file()).hasSameBinaryContentAs(chosenFile);
        robot.interact(model.editor()::undo);
        assertThat(onFxThread(this::scene)).isEqualTo(first);
        assertThat(first.voice().audio().file()).isNotEmptyFile();

        Files.writeString(chosenFile, "RIFF....WAVEjunk");
        press("#voice-menu");
        robot.clickOn("Attach a sound file…");
        await(() -> textOf("#voice-error").contains("other.wav: is no sound"));

        press("#voice-menu");
        robot.clickOn("Say something other than the caption…").write("Hi").type(KeyCode.ENTER);
        await(() -> scene().voice().narration().equals("Hi"));
    }

    @Test
    void aTakeThatQuittingCutShortIsOfferedAtTheNextStartAndASilentOneIsSetAside() {
        editFirstScene();
        StandInLine microphone = speak(0.3);
        closeWindow();
        await(() -> !microphone.isOpen());
        openWindow();
        editFirstScene();
        await(() -> isShown("#spare-take-use"));
        press("#spare-take-use");
        await(() -> scene().voice().audio() != null);
        Scene recovered = onFxThread(this::scene);
        assertThat(recovered.seconds()).isCloseTo(2.8, within(0.03));

        speak(0).unplug();
        await(() -> isShown("#spare-take-use"));
        assertThat(textOf("#voice-status")).contains("unplugged");
        assertThat(onFxThread(this::scene)).isEqualTo(recovered);
    }

    @Test
    void discardingATakeThatACrashLeftKeepsTheFileThatRestoredWorkMayName() throws IOException {
        closeWindow();
        Path take = new MediaStore(recoveryFolder().resolveSibling("media"))
                .fresh("take", ".wav")
                .file();
        Files.write(take, new byte[1000]);
        TakeMark.on(take).abandon();
        openWindow();
        await(() -> isShown("#spare-take-discard"));
        press("#spare-take-discard");
        await(() -> Files.notExists(Path.of(take + ".open")));
        assertThat(take).hasSize(1000);
    }
}
