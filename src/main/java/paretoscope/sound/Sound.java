package paretoscope.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import paretoscope.core.BadInputException;
import paretoscope.io.AtomicFile;
import paretoscope.io.FileErrors;

/** What one reading of a sound file tells: its length, its loudness and its outline. */
public final class Sound {
    public static final int LONGEST_SECONDS = 3600;

    /** A scene that is shorter than its sound by less than this has only had its length rounded. */
    public static final double UNHEARD_SECONDS = 0.05;

    /** In LUFS. */
    private static final double EVEN_LOUDNESS = -16;

    /** Anything quieter is a room's noise, which is not to be amplified. */
    private static final double SILENCE = -52;

    private static final int PEAKS_A_SECOND = Loudness.SLICES_A_SECOND;
    private static final int REMEMBERED = 256;
    /** In peaks. Anything shorter is the click of a key or a mouse. */
    private static final int SHORTEST_SYLLABLE = 4;

    private static final double SHORTEST_PAUSE = 0.15;
    private static final double LEAD_SECONDS = 0.3;
    private static final double TAIL_SECONDS = 0.5;

    private record Version(Path file, long size, FileTime changed) {}

    private static final Map<Version, Sound> KNOWN = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
        @Override
        protected boolean removeEldestEntry(Map.Entry<Version, Sound> eldest) {
            return size() > REMEMBERED;
        }
    });

    /** From one time to another, in seconds. */
    public record Span(double from, double to) {
        public double seconds() {
            return to - from;
        }
    }

    private final Path file;
    private final double seconds;
    private final double loudness;
    private final double gain;
    private final double[] peaks;

    private Sound(Path file, double seconds, double[] powers, double[] peaks) {
        this.file = file;
        this.seconds = seconds;
        this.peaks = peaks;
        loudness = Loudness.of(powers);
        gain = loudness < SILENCE ? 1 : Limiter.gainFor(EVEN_LOUDNESS, powers, peaks);
    }

    /** Reads the whole file, the first time. A broken one is a {@link BadInputException}. */
    public static Sound of(Path file) {
        FileErrors.requireReadable(file);
        try {
            Version version = new Version(file, Files.size(file), Files.getLastModifiedTime(file));
            Sound known = KNOWN.get(version);
            if (known == null) {
                known = survey(file);
                KNOWN.put(version, known);
            }
            return known;
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** As {@link #seconds}, but from the header alone where that tells it. */
    public static double secondsOf(Path file) {
        FileErrors.requireReadable(file);
        try {
            return statedSeconds(file).orElseGet(() -> of(file).seconds());
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    private static Optional<Double> statedSeconds(Path file) throws IOException {
        return PcmFile.of(file).map(plain -> checked(file, plain.seconds()));
    }

    private static double checked(Path file, double seconds) {
        if (seconds > LONGEST_SECONDS) {
            throw new BadInputException(file + ": lasts longer than a scene's limit of one hour");
        }
        if (seconds == 0) {
            throw PcmFile.broken(file, "it has no samples");
        }
        return seconds;
    }

    private static Sound survey(Path file) throws IOException {
        Optional<Double> stated = statedSeconds(file);
        Loudness loudness = new Loudness();
        DoubleStream.Builder powers = DoubleStream.builder();
        DoubleStream.Builder peaks = DoubleStream.builder();
        float[] block = new float[Samples.RATE / PEAKS_A_SECOND];
        long count = 0;
        try (Samples samples = Samples.open(file, 0)) {
            int got;
            while (count <= Samples.countIn(LONGEST_SECONDS) && (got = samples.read(block, block.length)) > 0) {
                powers.add(loudness.powerOf(block, got));
                peaks.add(peakOf(block, got));
                count += got;
            }
        }
        double seconds = checked(file, stated.orElse((double) count / Samples.RATE));
        return new Sound(file, seconds, powers.build().toArray(), peaks.build().toArray());
    }

    static float peakOf(float[] samples, int count) {
        float peak = 0;
        for (int i = 0; i < count; i++) {
            peak = Math.max(peak, Math.abs(samples[i]));
        }
        return peak;
    }

    public double seconds() {
        return seconds;
    }

    /** In LUFS. */
    public double loudness() {
        return loudness;
    }

    public boolean isSilent() {
        return loudness < SILENCE;
    }

    /** The sound from a time on, as loud as every other. */
    public Samples levelled(double from) throws IOException {
        return new Limiter(Samples.open(file, from), gain);
    }

    /** The peaks of so many equal parts of a stretch of time. The sound's highest is 1, unless it is silent. */
    public float[] outline(double from, double to, int count) {
        double highest = isSilent() ? 1 : Arrays.stream(peaks).max().orElse(1);
        float[] outline = new float[count];
        for (int part = 0; part < count; part++) {
            int first = (int) Math.max(0, (from + (to - from) * part / count) * PEAKS_A_SECOND);
            int end = (int) Math.max(first + 1, (from + (to - from) * (part + 1) / count) * PEAKS_A_SECOND);
            for (int i = first; i < Math.min(end, peaks.length); i++) {
                outline[part] = (float) Math.max(outline[part], peaks[i] / highest);
            }
        }
        return outline;
    }

    /** The stretches between pauses. There are none in silence. */
    public List<Span> phrases() {
        if (isSilent()) {
            return List.of();
        }
        double[] sorted = Arrays.stream(peaks).sorted().toArray();
        // Well above the room's noise, unless that would come near the voice itself.
        double voice = sorted[Math.max(0, sorted.length - 2 * SHORTEST_SYLLABLE)];
        double threshold = Math.max(voice / 50, Math.min(voice / 8, 2.5 * sorted[sorted.length / 10]));
        List<Span> phrases = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= peaks.length; i++) {
            if (i == peaks.length || peaks[i] < threshold) {
                if (i - start >= SHORTEST_SYLLABLE) {
                    double from = (double) start / PEAKS_A_SECOND;
                    int last = phrases.size() - 1;
                    boolean goesOn = last >= 0 && from - phrases.get(last).to() < SHORTEST_PAUSE;
                    from = goesOn ? phrases.remove(last).from() : from;
                    phrases.add(new Span(from, Math.min(seconds, (double) i / PEAKS_A_SECOND)));
                }
                start = i + 1;
            }
        }
        return phrases;
    }

    /** Writes it as WAV, with no more and no less than a breath before the first word and after the last. */
    public void writeTrimmed(Path target) {
        List<Span> phrases = phrases();
        double from = (phrases.isEmpty() ? 0 : phrases.get(0).from()) - LEAD_SECONDS;
        double to =
                phrases.isEmpty() ? seconds : phrases.get(phrases.size() - 1).to();
        long count = Samples.countIn(Math.min(LONGEST_SECONDS, to + TAIL_SECONDS - from));
        AtomicFile.write(target, out -> {
            Wave wave = new Wave(out, count);
            wave.rest(Samples.countIn(-from));
            try (Samples samples = Samples.open(file, Math.max(0, from))) {
                wave.add(samples, count);
            }
            wave.rest(count);
        });
    }
}
