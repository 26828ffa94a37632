package paretoscope.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import paretoscope.core.BadInputException;

/** Writes a file whole or not at all: into a neighbour first, which then takes its place. */
public final class AtomicFile {
    /** Those being written, which an interrupted program must not leave behind. */
    private static final Set<Path> DRAFTS = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> DRAFTS.forEach(AtomicFile::discard)));
    }

    /** Produces a file's bytes. It need not close the stream. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Makes a file, or a folder of files, at the given path. */
    @FunctionalInterface
    public interface Maker {
        void makeAt(Path draft) throws IOException;
    }

    private AtomicFile() {}

    /** Refuses a place that cannot be written, so that a long run does not end with nowhere to go. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder, not a file");
        }
        Path folder = folderOf(file);
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(file + ": cannot be written: the folder " + folder + " does not exist");
        }
        if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw new BadInputException(file + ": cannot be written: permission denied");
        }
    }

    /** A failure of the system, such as a full disk, is an {@link UncheckedIOException} with a complete message. */
    public static void write(Path file, Content content) {
        Maker maker = path -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
                content.writeTo(out);
            }
        };
        // A pipe or a device is written to, never replaced.
        attempt(file, isSpecial(file) ? maker : path -> replace(path, maker));
    }

    /** As {@link #write}, for makers that need a path of their own, such as another program. */
    public static void viaDraft(Path file, Maker maker) {
        if (isSpecial(file)) {
            throw new BadInputException(file + ": is not an ordinary file");
        }
        attempt(file, path -> replace(path, maker));
    }

    private static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void attempt(Path file, Maker maker) {
        checkWritable(file);
        try {
            maker.makeAt(Files.isRegularFile(file) ? file.toRealPath() : file);
        } catch (IOException e) {
            throw new UncheckedIOException(file + ": cannot be written: " + FileErrors.reason(e), e);
        }
    }

    private static void replace(Path file, Maker maker) throws IOException {
        Path draft = folderOf(file).resolve(".paretoscope-" + UUID.randomUUID() + ".tmp");
        DRAFTS.add(draft);
        try {
            maker.makeAt(draft);
            if (Files.isRegularFile(draft)) {
                try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                    channel.force(true);
                }
            }
            PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
            if (old != null && Files.exists(file)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            discard(draft);
        }
    }

    private static void discard(Path draft) {
        for (File inside : Objects.requireNonNullElse(draft.toFile().listFiles(), new File[0])) {
            inside.delete();
        }
        draft.toFile().delete();
        DRAFTS.remove(draft);
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }
}
