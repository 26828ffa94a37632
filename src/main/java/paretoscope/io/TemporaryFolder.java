package paretoscope.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A private folder that goes with this process or, if that is killed, when the next one makes its own. */
public final class TemporaryFolder {
    private static final String PREFIX = "paretoscope-scratch-";
    private static final String LOCK = "lock";
    private static final String CONTENT = "files";

    private TemporaryFolder() {}

    /** In the system's temporary folder. */
    public static Path make() {
        return makeIn(Path.of(System.getProperty("java.io.tmpdir", "")));
    }

    static Path makeIn(Path parent) {
        try {
            Path folder = Files.createTempDirectory(parent, PREFIX);
            Optional<LockedFile> lock = LockedFile.own(folder.resolve(LOCK));
            if (lock.isEmpty()) {
                // Another process has taken it for a dead one's.
                return makeIn(parent);
            }
            Runnable unused = Exit.atLast(() -> delete(folder, lock.get()));
            Stream.of(Objects.requireNonNullElse(parent.toFile().list(), new String[0]))
                    .filter(name -> name.startsWith(PREFIX))
                    .forEach(name -> clearIfAbandoned(parent.resolve(name), folder));
            return Files.createDirectory(folder.resolve(CONTENT));
        } catch (IOException e) {
            throw PlainFiles.failure(parent, "written", e);
        }
    }

    /** Never another user's, who could change it meanwhile into a link to our files. */
    private static void clearIfAbandoned(Path other, Path own) {
        try {
            if (Files.getOwner(other, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
                LockedFile.ifAbandoned(other.resolve(LOCK)).ifPresent(lock -> {
                    try (lock) {
                        if (lock.isCertain()) {
                            delete(other, lock);
                        }
                    }
                });
            }
        } catch (IOException goneAlready) {
            // Its process has just ended.
        }
    }

    /** The lock goes after the content, so that a kill in between leaves it to be found again. */
    private static void delete(Path folder, LockedFile lock) {
        FileUtils.deleteQuietly(folder.resolve(CONTENT).toFile());
        lock.delete();
        folder.toFile().delete();
    }
}
