package paretoscope.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import paretoscope.files.preset.PresetContext;
import paretoscope.io.PlainFiles;

/** Finds the files that a path with * in it stands for. */
public final class Wildcards {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private Wildcards() {}

    /** In the order of their names, with 2 before 10. A * stands for any part of one name, but not for a leading dot. */
    public static List<Path> find(Path folder, String pattern) {
        String path = pattern.replace('\\', '/');
        int star = path.indexOf('*');
        if (star < 0) {
            return Stream.of(PresetContext.resolve(folder, path))
                    .filter(Files::exists)
                    .toList();
        }
        int start = path.lastIndexOf('/', star) + 1;
        int end = (path + "/").indexOf('/', star);
        String name = path.substring(start, end);
        // A glob's other signs are ordinary ones here, as in "run[1]".
        PathMatcher glob = folder.getFileSystem().getPathMatcher("glob:" + name.replaceAll("[\\[{?]", "\\\\$0"));
        return PlainFiles.list(PresetContext.resolve(folder, path.substring(0, start))).stream()
                .filter(file -> glob.matches(file.getFileName()))
                .filter(file -> name.startsWith(".")
                        || !String.valueOf(file.getFileName()).startsWith("."))
                .sorted(Comparator.comparing(Wildcards::withLongNumbers).thenComparing(Path::toString))
                .flatMap(file -> end == path.length() ? Stream.of(file) : find(file, path.substring(end + 1)).stream())
                .toList();
    }

    private static String withLongNumbers(Path file) {
        return NUMBER.matcher(file.toString())
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }
}
