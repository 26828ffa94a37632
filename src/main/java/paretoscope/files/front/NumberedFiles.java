package paretoscope.files.front;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import paretoscope.core.BadInputException;
import paretoscope.io.FileErrors;
import paretoscope.io.FileVersion;
import paretoscope.preset.LogChoice;

/** Files of one folder whose names differ only in a number, such as jMetal's FUN.0.tsv, FUN.1.tsv and so on. */
public record NumberedFiles(NavigableMap<Long, Path> byNumber) {
    private static final Pattern NUMBERED = Pattern.compile("(?s)(?!\\.)(.*?)(\\d{1,15})(\\D*)");
    private static final Pattern OF_A_GENERATION = Pattern.compile(
            "(?i)(?!\\.)(fun|.*(gen|generation|iter|iteration|pop|population|step))[-_. ]?\\d{1,15}\\D*");
    private static final String OBJECTIVES = "FUN";
    private static final String VARIABLES = "VAR";

    /** A file's own series; or a folder's FUN files, and failing those its longest series. */
    static NumberedFiles of(Path path) {
        boolean isFolder = Files.isDirectory(path);
        if (!isFolder) {
            FileErrors.requireReadable(path);
        }
        Map<String, NavigableMap<Long, Path>> series = seriesIn(isFolder ? path : folderOf(path));
        return new NumberedFiles(series.entrySet().stream()
                .filter(each -> isFolder
                        || each.getValue().values().stream().anyMatch(file -> file.endsWith(path.getFileName())))
                .max(Comparator.comparing((Map.Entry<String, NavigableMap<Long, Path>> each) ->
                                each.getKey().startsWith(OBJECTIVES))
                        .thenComparing(each -> each.getValue().size()))
                .orElseThrow(() -> new BadInputException(path
                        + (isFolder
                                ? ": is a folder, not a file, and holds no numbered files such as FUN.0.tsv"
                                : ": has no number in its name, as FUN.0.tsv has")))
                .getValue());
    }

    private static Map<String, NavigableMap<Long, Path>> seriesIn(Path folder) {
        Map<String, NavigableMap<Long, Path>> series = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.limit(4L * LogChoice.MOST_FRAMES).forEach(file -> {
                Matcher name = NUMBERED.matcher(String.valueOf(file.getFileName()));
                if (name.matches() && !name.group(3).endsWith(TableMetadata.SUFFIX)) {
                    series.computeIfAbsent(name.group(1) + "/" + name.group(3), key -> new TreeMap<>())
                            .put(Long.valueOf(name.group(2)), file);
                }
            });
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        } catch (UncheckedIOException e) {
            throw FileErrors.unreadable(folder, Objects.requireNonNull(e.getCause()));
        }
        return series;
    }

    /** Whether the path is a folder with a series in it. */
    public static boolean areIn(Path path) {
        return Files.isDirectory(path)
                && Files.isReadable(path)
                && seriesIn(path).values().stream()
                        .anyMatch(files -> files.size() > 1
                                || isObjectives(files.firstEntry().getValue()));
    }

    /** Whether the path is a folder whose series is jMetal's objectives. */
    public static boolean areObjectivesIn(Path path) {
        return Files.isDirectory(path) && isObjectives(firstOr(path));
    }

    /** Whether it is named as one generation of several. Other numbered files are more often runs. */
    static boolean isOneOfSeveral(Path file) {
        return Files.isRegularFile(file)
                && Files.isReadable(folderOf(file))
                && OF_A_GENERATION.matcher(String.valueOf(file.getFileName())).matches()
                && of(file).byNumber.size() > 1;
    }

    /** A folder's first file, or the file itself. */
    static Path firstOr(Path path) {
        return Files.isDirectory(path) ? of(path).byNumber.firstEntry().getValue() : path;
    }

    /** Whether it is named as jMetal names its objectives. */
    static boolean isObjectives(Path file) {
        return String.valueOf(file.getFileName()).startsWith(OBJECTIVES);
    }

    /** Where jMetal would keep the variables of a file's rows. */
    static Optional<Path> variablesOf(Path file) {
        return Optional.of(file)
                .filter(NumberedFiles::isObjectives)
                .map(each -> each.resolveSibling(
                        VARIABLES + String.valueOf(each.getFileName()).substring(OBJECTIVES.length())));
    }

    /** Changes whenever a file is added, or the first or the newest is written. */
    String stamp() {
        Path newest = byNumber.lastEntry().getValue();
        return byNumber.size()
                + Stream.concat(Stream.of(byNumber.firstEntry().getValue(), newest), variablesOf(newest).stream())
                        .map(file -> " " + FileVersion.of(file).stamp())
                        .collect(Collectors.joining());
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of("."));
    }
}
