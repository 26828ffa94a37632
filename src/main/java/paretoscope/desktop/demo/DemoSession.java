package paretoscope.desktop.demo;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Node;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import paretoscope.core.PortableMath;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.controls.TextNotice;
import paretoscope.desktop.model.LessonPlayer;
import paretoscope.desktop.model.SceneEditing;
import paretoscope.desktop.model.WorkAside;
import paretoscope.desktop.studio.Studio;
import paretoscope.desktop.voice.LiveTake;
import paretoscope.desktop.voice.Takes;
import paretoscope.files.preset.PresetReader;
import paretoscope.files.preset.PresetWriter;
import paretoscope.preset.Annotation;
import paretoscope.preset.Media;
import paretoscope.preset.Preset;
import paretoscope.preset.Scene;
import paretoscope.preset.Setup;

/** One demo, from its count-in until it is a scene or is dropped. Samples are worked into it on a thread of its own. */
final class DemoSession {
    static final double LONGEST_SECONDS = 20 * 60;

    private static final int COUNT_IN = 3;

    /** A copy costs more as the demo grows, so they come further apart: a second for each minute, within these limits. */
    private static final double LEAST_SECONDS_BETWEEN_COPIES = 1;

    private static final double MOST_SECONDS_BETWEEN_COPIES = 5;

    /** Room is left for what the next seconds add, and for captions. */
    private static final int MOST_CHARACTERS = (PresetReader.MOST_MEGABYTES << 20) * 3 / 4;

    private final Studio studio;
    private final Takes takes;
    private final Consumer<String> onOver;
    private final DemoStrip strip = new DemoStrip(() -> finish(""), this::discard);
    private final FileWorker thread = new FileWorker();
    private final DemoDraft draft = new DemoDraft();
    private final Timeline countIn = new Timeline();
    private final DemoSampler sampler;
    private final WorkAside aside;
    private final int chosen;
    private @Nullable LiveTake take;
    private double copiedAt;
    private boolean ending;

    /** The listener gets what the user must be told, which is empty if all went well. */
    DemoSession(Studio studio, Takes takes, Consumer<String> onOver) {
        this.studio = studio;
        this.takes = takes;
        this.onOver = onOver;
        chosen = studio.scenes().chosen().get();
        aside = new WorkAside(
                studio.editor(),
                studio.lesson(),
                studio.playback(),
                studio.plots(),
                studio.screen().now());
        sampler = new DemoSampler(studio, this::add);
        strip.showCountIn(COUNT_IN);
        for (int second = 1; second <= COUNT_IN; second++) {
            int left = COUNT_IN - second;
            Runnable step = left == 0 ? this::start : () -> strip.showCountIn(left);
            countIn.getKeyFrames().add(new KeyFrame(Duration.seconds(second), event -> step.run()));
        }
        countIn.play();
    }

    Node strip() {
        return strip;
    }

    private void start() {
        take = takes.startUntrimmed();
        sampler.start();
        strip.showLevel(take.meter());
    }

    private void add(DemoDraft.Sample sample) {
        strip.showTime(sample.seconds(), LONGEST_SECONDS);
        thread.run(
                () -> {
                    draft.add(sample);
                    return draft.strokeCount();
                },
                strokes -> stopIf(strokes >= Annotation.MOST, "A scene holds up to " + Annotation.MOST + " strokes"),
                this::fail);
        if (sample.seconds() - copiedAt
                >= PortableMath.clamp(
                        sample.seconds() / 60, LEAST_SECONDS_BETWEEN_COPIES, MOST_SECONDS_BETWEEN_COPIES)) {
            copiedAt = sample.seconds();
            Setup lesson = aside.lessonSetup();
            thread.run(() -> draft.toScene(lesson), this::keepCopy, this::fail);
        }
        stopIf(sample.seconds() >= LONGEST_SECONDS, "A demo lasts up to " + DemoStrip.clock(LONGEST_SECONDS));
    }

    private void keepCopy(Scene scene) {
        if (!ending) {
            aside.keep(scene);
            Preset whole = aside.lessonSetup().preset();
            thread.run(
                    () -> PresetWriter.text(whole).length(),
                    length -> stopIf(
                            length >= MOST_CHARACTERS,
                            "The lesson is near its limit of " + PresetReader.MOST_MEGABYTES + " MB"),
                    this::fail);
        }
    }

    private void stopIf(boolean reached, String limit) {
        if (reached) {
            finish(limit + ", so the demo has stopped. All of it is kept.");
        }
    }

    private void fail(String cause) {
        finish(TextNotice.sentences(List.of("the demo had to stop", cause)));
    }

    /** During the count-in there is nothing to keep. */
    void finish(String notice) {
        LiveTake voice = take;
        if (voice == null) {
            discard();
        } else if (!ending) {
            halt();
            Setup lesson = aside.lessonSetup();
            voice.stop(audio -> thread.run(
                    () -> draft.toScene(lesson),
                    scene -> insert(scene, audio, notice),
                    cause -> close(TextNotice.sentences(List.of(
                            "the demo could not be kept",
                            cause,
                            audio.map(media -> "its sound is in " + media.file())
                                    .orElse("it had no sound"))))));
        }
    }

    private void insert(Scene recorded, Optional<Media> audio, String notice) {
        Scene scene = audio.map(media -> recorded.withVoice(recorded.voice().withAudio(media)))
                .orElse(recorded);
        aside.end();
        SceneEditing editing = studio.scenes();
        int place = chosen == LessonPlayer.NONE
                ? editing.scenes().size()
                : Math.min(chosen + 1, editing.scenes().size());
        Optional<String> refusal = editing.change(scenes -> scenes.add(place, scene));
        if (refusal.isEmpty()) {
            editing.chosen().set(place);
            studio.confirmations().say("The demo is scene " + (place + 1) + (audio.isEmpty() ? ", with no sound" : ""));
        }
        thread.shutDown();
        onOver.accept(refusal.map(cause -> TextNotice.sentences(List.of("the demo could not be added", cause)))
                .orElse(notice));
    }

    private void discard() {
        if (!ending) {
            halt();
            Optional.ofNullable(take).ifPresent(LiveTake::discard);
            close("");
        }
    }

    private void close(String notice) {
        aside.end();
        studio.scenes().chosen().set(Math.min(chosen, studio.scenes().scenes().size() - 1));
        thread.shutDown();
        onOver.accept(notice);
    }

    /** Nothing more is recorded. */
    void halt() {
        if (ending) {
            return;
        }
        ending = true;
        countIn.stop();
        sampler.stop();
        strip.showEnding();
    }
}
