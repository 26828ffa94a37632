package paretoscope.film;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** H.264 through an ffmpeg process, which reads raw frames from a pipe. */
public final class FfmpegEncoder implements Encoder {
    private static final int LONGEST_COMPLAINT = 300;
    private static final String FULL_DISK = "No space left on device";

    private final Path file;
    private final Process process;
    private final CompletableFuture<String> complaint = new CompletableFuture<>();
    private final ByteBuffer bytes;

    public FfmpegEncoder(Path program, Path file, Size size, int fps) throws IOException {
        this.file = file;
        bytes = ByteBuffer.allocate(size.width() * size.height() * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        String input = "-nostdin -loglevel error -y -f rawvideo -pix_fmt bgr0 -s " + size.width() + "x" + size.height()
                + " -r " + fps + " -i pipe:0";
        // Without the matrix and the rounding, white turns greenish.
        String colour =
                "-vf scale=out_color_matrix=bt709:flags=accurate_rnd -colorspace bt709 -color_primaries bt709 -color_trc bt709";
        String output = "-c:v libx264 -preset veryfast -crf 18 -pix_fmt yuv420p -movflags +faststart -f mp4";
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(Arrays.asList(String.join(" ", input, colour, output).split(" ", -1)));
        // The prefix keeps a name with a colon or a leading dash from being read as a protocol or an option.
        command.add("file:" + file.toAbsolutePath());
        process = new ProcessBuilder(command).redirectErrorStream(true).start();
        Thread listener = new Thread(this::listen, "paretoscope-ffmpeg");
        listener.setDaemon(true);
        listener.start();
    }

    /** The ffmpeg on PATH, if there is one. */
    public static Optional<Path> find() {
        return Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> Stream.of(new File(folder, "ffmpeg"), new File(folder, "ffmpeg.exe")))
                .filter(program -> program.isFile() && program.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    private void listen() {
        try (InputStream said = process.getInputStream()) {
            String start = new String(said.readNBytes(LONGEST_COMPLAINT), StandardCharsets.UTF_8);
            said.transferTo(OutputStream.nullOutputStream());
            // The first line names the cause; the rest follows from it.
            complaint.complete(start.strip().lines().findFirst().orElse("").strip());
        } catch (IOException closed) {
            complaint.complete("");
        }
    }

    @Override
    public void add(BufferedImage frame) throws IOException {
        bytes.asIntBuffer().put(Reel.pixelsOf(frame));
        try {
            process.getOutputStream().write(bytes.array());
        } catch (IOException brokenPipe) {
            throw failure();
        }
    }

    @Override
    public void finish() throws IOException {
        try {
            process.getOutputStream().close();
        } catch (IOException brokenPipe) {
            throw failure();
        }
        // Some releases of ffmpeg report a full disk and still exit with 0. At this log level, any word is an error.
        if (process.onExit().join().exitValue() != 0 || !complaint.join().isEmpty() || Files.size(file) == 0) {
            throw failure();
        }
    }

    private IOException failure() {
        String said = complaint.completeOnTimeout("", 5, TimeUnit.SECONDS).join();
        if (said.contains(FULL_DISK)) {
            // Another encoder would not help, and ffmpeg's words name the temporary file.
            return new IOException("ffmpeg failed: " + FULL_DISK);
        }
        return new IOException("ffmpeg failed" + (said.isEmpty() ? "" : ", saying \"" + said + "\"")
                + "; the encoder jcodec works without it");
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
