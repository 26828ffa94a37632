package paretoscope.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;

/** Finds the files that a path with * in it stands for. */
public final class Wildcards {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private Wildcards() {}

    /** In the order of their names, with 2 before 10. A * stands for any part of one name, but not for a leading dot. */
    public static List<Path> find(Path folder, String pattern) {
        String path = pattern.replace('\\', '/');
        int star = path.indexOf('*');
        if (star < 0) {
            return Stream.of(resolve(folder, path)).filter(Files::exists).toList();
        }
        int start = path.lastIndexOf('/', star) + 1;
        int end = (path + "/").indexOf('/', star);
        List<String> parts = List.of(path.substring(start, end).split("\\*", -1));
        Path parent = resolve(folder, path.substring(0, start));
        return (Files.isDirectory(parent) ? PlainFiles.list(parent) : List.<Path>of())
                .stream()
                        .filter(file -> matches(String.valueOf(file.getFileName()), parts))
                        .sorted(Comparator.comparing(Wildcards::withLongNumbers).thenComparing(Path::toString))
                        .flatMap(file ->
                                end == path.length() ? Stream.of(file) : find(file, path.substring(end + 1)).stream())
                        .toList();
    }

    private static boolean matches(String name, List<String> parts) {
        int reached = parts.get(0).length();
        for (String part : parts.subList(1, parts.size() - 1)) {
            int found = name.indexOf(part, reached);
            reached = found < 0 ? name.length() + 1 : found + part.length();
        }
        String last = parts.get(parts.size() - 1);
        return (parts.get(0).isEmpty() ? !name.startsWith(".") : name.startsWith(parts.get(0)))
                && name.endsWith(last)
                && reached + last.length() <= name.length();
    }

    private static String withLongNumbers(Path file) {
        return NUMBER.matcher(file.toString())
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }

    private static Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path).normalize();
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(path) + " is not a path");
        }
    }
}
