package paretoscope.benchmark.kills;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.files.media.MediaStore;
import paretoscope.preset.Media;
import paretoscope.preset.Preset;
import paretoscope.sound.Microphone;
import paretoscope.sound.Samples;
import paretoscope.sound.Signals;
import paretoscope.sound.Sound;
import paretoscope.sound.StandInDevice;
import paretoscope.sound.StandInLine;
import paretoscope.sound.Take;
import paretoscope.sound.TakeMark;

/** All that the microphone has given must be in a take that is offered, or in a scene of the lesson that is. */
public record VoiceTakes(Path folder, Class<?> victim, String task) implements Work {
    private static final double LEVEL = 0.3;

    /** The victim with no window, which takes the window's steps. */
    public static void main(String[] args) {
        plugInMicrophone();
        Path file = MediaStore.usual().fresh("take", ".wav").file();
        TakeMark mark = TakeMark.on(file);
        new Take().record(Microphone.SYSTEM.open(), file, false);
        mark.abandon();
    }

    /** It hums at the pace of a real one. At each read, it says how many samples the earlier ones gave. */
    public static void plugInMicrophone() {
        AtomicReference<StandInLine> line = new AtomicReference<>();
        AtomicLong told = new AtomicLong();
        line.set(new StandInLine(
                time -> {
                    long given = Samples.countIn(line.get().secondsPassed());
                    long fresh = given - told.getAndSet(given);
                    if (fresh > 0) {
                        Said.say("heard", given);
                        LockSupport.parkNanos(fresh * 1_000_000_000 / Samples.RATE);
                    }
                    return time * 200 % 1 < 0.5 ? LEVEL : -LEVEL;
                },
                Sound.LONGEST_SECONDS));
        StandInDevice.plugIn(line.get(), StandInLine.speakers());
    }

    @Override
    public boolean suffer(Killer killer) throws IOException, InterruptedException {
        Said said = killer.kill(victim, List.of(task, folder.toString()), soFar -> soFar.last("heard") > 0);
        Optional<Preset> lesson = Lessons.recovered();
        List<TakeMark> marks = TakeMark.abandonedIn(MediaStore.usual().folder());
        marks.forEach(TakeMark::abandon);
        List<Path> takes = Stream.concat(
                        marks.stream().map(TakeMark::take),
                        lesson.stream().flatMap(each -> Media.in(each).stream()).map(Media::file))
                .toList();
        long found = 0;
        for (Path take : takes) {
            float[] samples = Signals.read(Samples.open(take, 0));
            found = Math.max(
                    found,
                    IntStream.range(0, samples.length)
                            .filter(i -> Math.abs(Math.abs(samples[i]) - LEVEL) < 1e-3)
                            .count());
        }
        assertThat(found).as("the samples of the take").isGreaterThanOrEqualTo(said.last("heard"));
        assertThat(lesson.stream()
                        .flatMap(each -> each.scenes().stream())
                        .filter(scene -> scene.demo() != null)
                        .mapToLong(scene -> Math.round(1000 * scene.seconds()))
                        .sum())
                .as("the milliseconds of the demo")
                .isGreaterThanOrEqualTo(said.last("demo"));
        return !marks.isEmpty();
    }
}
