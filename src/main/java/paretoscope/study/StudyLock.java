package paretoscope.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import paretoscope.core.BadInputException;
import paretoscope.files.AtomicFile;
import paretoscope.files.PlainFiles;

/** Keeps a second process out of a study's folder. The system releases it when its process dies, however that happens. */
final class StudyLock implements AutoCloseable {
    private static final String FILE = "study.lock";

    /** Closing any channel to a file drops the process's lock on it, so a held one must not even be opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;

    private StudyLock(Path file, FileChannel channel) {
        this.file = file;
        this.channel = channel;
    }

    static StudyLock take(Path folder, Consumer<String> remark) {
        AtomicFile.checkWritable(folder.resolve(FILE));
        try {
            Path file = folder.toRealPath().resolve(FILE);
            if (!HELD.add(file)) {
                throw inUse(folder);
            }
            StudyLock lock;
            try {
                lock = new StudyLock(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            } catch (IOException e) {
                HELD.remove(file);
                throw e;
            }
            if (!lock.acquire(remark)) {
                lock.close();
                throw inUse(folder);
            }
            return lock;
        } catch (IOException e) {
            throw PlainFiles.failure(folder, "locked", e);
        }
    }

    /** Whether it could be taken now. */
    static boolean isFree(Path folder) {
        try {
            take(folder, remark -> {}).close();
            return true;
        } catch (BadInputException | UncheckedIOException inUseOrReadOnly) {
            return false;
        }
    }

    private boolean acquire(Consumer<String> remark) {
        try {
            return channel.tryLock() != null;
        } catch (IOException noLocksHere) {
            remark.accept(
                    "warning: this file system has no locks, so a second process in the folder would go unnoticed");
            return true;
        }
    }

    private static BadInputException inUse(Path folder) {
        return new BadInputException(folder + ": another process is running this study; wait for it, or stop it");
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw PlainFiles.failure(file, "closed", e);
        } finally {
            HELD.remove(file);
        }
    }
}
