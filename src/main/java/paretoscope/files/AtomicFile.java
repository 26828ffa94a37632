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
import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;

/** Writes a file whole or not at all: into a neighbour first, which then takes its place. */
public final class AtomicFile {
    /** Part of the name of each of this process's drafts, by which another can clear up after its death. */
    static final String WRITER = UUID.randomUUID().toString();

    private static final String PREFIX = ".paretoscope-";
    private static final String SUFFIX = ".tmp";
    private static final java.time.Duration SURELY_DEAD = java.time.Duration.ofDays(1);
    private static final AtomicLong BEGUN = new AtomicLong();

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
        // A killed recording leaves a large draft, and no note of where.
        long longAgo = System.currentTimeMillis() - SURELY_DEAD.toMillis();
        draftsBeside(file, "")
                .filter(draft -> draft.lastModified() < longAgo)
                .forEach(draft -> discard(draft.toPath()));
        attempt(file, path -> replace(path, maker));
    }

    /** Removes what a process that has died was writing beside a file. */
    static void discardDrafts(Path file, String writer) {
        draftsBeside(file, writer + "-").forEach(draft -> discard(draft.toPath()));
    }

    private static Stream<File> draftsBeside(Path file, String start) {
        File[] drafts;
        try {
            drafts = folderOf(followed(file))
                    .toFile()
                    .listFiles((folder, name) -> name.startsWith(PREFIX + start) && name.endsWith(SUFFIX));
        } catch (IOException unreachable) {
            return Stream.empty();
        }
        return drafts == null
                ? Stream.empty()
                : Arrays.stream(drafts).filter(draft -> !Files.isSymbolicLink(draft.toPath()));
    }

    /** A link stays a link, and the file behind it is replaced. */
    private static Path followed(Path file) throws IOException {
        return Files.isRegularFile(file) ? file.toRealPath() : file;
    }

    private static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    private static void attempt(Path file, Maker maker) {
        checkWritable(file);
        try {
            maker.makeAt(followed(file));
        } catch (IOException e) {
            throw PlainFiles.failure(file, "written", e);
        }
    }

    private static void replace(Path file, Maker maker) throws IOException {
        Path draft = folderOf(file).resolve(PREFIX + WRITER + "-" + BEGUN.incrementAndGet() + SUFFIX);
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
