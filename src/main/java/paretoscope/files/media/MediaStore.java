package paretoscope.files.media;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.io.AtomicFile;
import paretoscope.io.FileErrors;
import paretoscope.io.PlainFiles;
import paretoscope.io.TemporaryFolder;
import paretoscope.io.UserFolder;
import paretoscope.preset.Media;

/**
 * Where takes, attached files and those out of workspaces are kept, so that they outlive a crash and their originals. A
 * take is named by its time. A copy keeps its name, in a folder that is named by its content, so no file is ever
 * replaced by a different one, and any number of windows can share a store.
 */
public final class MediaStore {
    /** The folder of the store's own records, by which a store is also known. */
    static final String RECORDS = ".store";

    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd-HHmmss", Locale.ROOT);
    private static final int DIGITS_OF_A_DIGEST = 32;
    private static @Nullable MediaStore temporary;

    private final Path folder;

    /** Bytes that can be read more than once. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    public MediaStore(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** The window's. */
    public static MediaStore usual() {
        return new MediaStore(UserFolder.STATE.path().resolve("media"));
    }

    /** For commands, which have nothing to recover. It goes with the process. */
    public static synchronized MediaStore temporary() {
        if (temporary == null) {
            temporary = new MediaStore(TemporaryFolder.make());
        }
        return temporary;
    }

    public Path folder() {
        return folder;
    }

    /** Whether a file is in a store. That is no place for a saved lesson's, even if it lies below the lesson's folder. */
    static boolean isInOne(Path file) {
        return Stream.iterate(file, part -> part != null, Path::getParent)
                .limit(2)
                .anyMatch(part -> Files.isDirectory(part.resolveSibling(RECORDS)));
    }

    /** A new, empty file, such as take-2027-01-02-091500.wav for "take" and ".wav". It may be written to or replaced. */
    public Media fresh(String name, String extension) {
        String timed = MediaNames.portable(name + "-" + TIME.format(LocalDateTime.now(ZoneId.systemDefault()))
                + (extension.startsWith(".") ? "" : ".") + extension);
        PlainFiles.makeFolder(folder.resolve(RECORDS));
        for (int number = 1; ; number++) {
            try {
                return new Media(Files.createFile(folder.resolve(MediaNames.numbered(timed, number))));
            } catch (FileAlreadyExistsException inTheSameSecond) {
                // The next number is tried.
            } catch (IOException e) {
                throw PlainFiles.failure(folder, "written", e);
            }
        }
    }

    /** A copy of a user's file, under its name. It is too slow for the JavaFX thread. */
    public Media copyOf(Path file) {
        FileErrors.requireReadable(file);
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(file + ": is not an ordinary file");
        }
        if (file.toFile().length() > (long) Media.MOST_MEGABYTES << 20) {
            throw FileErrors.tooLarge(file, Media.MOST_MEGABYTES);
        }
        try {
            Media copy = add(String.valueOf(file.getFileName()), () -> Files.newInputStream(file));
            new StoreRecords(this).noteCopy(copy, file);
            return copy;
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** The source is read to its end before anything is written, and its failures are the checked ones. */
    public Media add(String name, Source source) throws IOException {
        String digest = digestOf(source);
        Path file = folder.resolve(digest).resolve(MediaNames.portable(name));
        if (!Files.isRegularFile(file)
                || !digestOf(() -> Files.newInputStream(file)).equals(digest)) {
            PlainFiles.makeFolder(folder.resolve(RECORDS));
            PlainFiles.makeFolder(folder.resolve(digest));
            AtomicFile.write(file, out -> {
                try (InputStream in = source.open()) {
                    in.transferTo(out);
                }
            });
        }
        return new Media(file);
    }

    /** Stands for a file that a workspace names and does not hold. */
    public Media missing(String name) {
        return new Media(folder.resolve("missing").resolve(MediaNames.portable(name)));
    }

    static String digestOf(Source source) throws IOException {
        try (InputStream in = source.open()) {
            return DigestUtils.sha256Hex(in).substring(0, DIGITS_OF_A_DIGEST);
        }
    }
}
