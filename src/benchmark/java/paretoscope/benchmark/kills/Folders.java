package paretoscope.benchmark.kills;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import paretoscope.io.PlainFiles;

/** What kills leave in folders. */
final class Folders {
    private Folders() {}

    /** The locks of the half-written files, which come before them and go after them. */
    static List<Path> draftsIn(Path folder) {
        return PlainFiles.list(folder).stream()
                .filter(file -> file.toString().endsWith(".tmp.lock"))
                .toList();
    }

    /** Holds once the folder has a draft that it has not now. */
    static Predicate<Said> newDraftIn(Path folder) {
        List<Path> before = draftsIn(folder);
        return said -> !before.containsAll(draftsIn(folder));
    }

    static List<Path> filesUnder(Path folder) {
        return PlainFiles.list(folder).stream()
                .flatMap(entry -> Files.isDirectory(entry) ? filesUnder(entry).stream() : Stream.of(entry))
                .toList();
    }

    /** As a user would, who sees no hidden files. Those are left to the application. */
    static void clear(Path folder) {
        filesUnder(folder).stream()
                .filter(file -> !file.getFileName().toString().startsWith("."))
                .forEach(PlainFiles::delete);
    }
}
