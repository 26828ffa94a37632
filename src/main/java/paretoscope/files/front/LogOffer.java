package paretoscope.files.front;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.files.table.CellNumbers;
import paretoscope.files.table.Headings;
import paretoscope.files.table.NumberTable;
import paretoscope.io.TextLines;
import paretoscope.preset.LogChoice;

/**
 * How a file looks as if it could be played.
 *
 * @param frameBy as {@link LogChoice} has it; empty if nothing suggests frames
 * @param column the one of that name; −1 unless the frames go by a column
 * @param isLikely whether the first rows bear it out
 * @param hasSingleRows whether each of those is a frame of its own, as in a log of evaluations
 */
public record LogOffer(String frameBy, int column, boolean isLikely, boolean hasSingleRows) {
    public static final LogOffer NONE = new LogOffer("", -1, false, false);
    private static final List<String> WORDS = List.of("NFE", "generation", "gen", "iteration");

    /** None for a pipe, which can be read only once. */
    public static LogOffer of(Path path, String sheet) {
        return Files.isDirectory(path) || Files.isRegularFile(path)
                ? NumberTable.read(NumberedFiles.firstOr(path), sheet, List.of(), share -> {}, table -> of(path, table))
                : NONE;
    }

    /** The table is the file's, or that of a folder's first file. */
    static LogOffer of(Path path, NumberTable table) {
        if (Files.isDirectory(path)) {
            return new LogOffer(LogChoice.FILES, -1, true, false);
        }
        return byColumn(table)
                .or(() -> byComments(table))
                .orElseGet(() ->
                        NumberedFiles.isOneOfSeveral(path) ? new LogOffer(LogChoice.FILES, -1, false, false) : NONE);
    }

    /** Whether the file's own comments say that it is a log, as MOEA Framework's do. */
    public boolean isDeclared() {
        return isLikely && column < 0;
    }

    private static Optional<LogOffer> byColumn(NumberTable table) {
        return TableDescription.where(table, column -> Headings.isGeneration(table.heading(column))).stream()
                .flatMap(column -> {
                    double[] numbers = table.sampleOf(column).stream()
                            .flatMapToDouble(cell -> CellNumbers.parse(cell).stream())
                            .toArray();
                    boolean ordered = IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] <= numbers[i]);
                    boolean single = Arrays.stream(numbers).distinct().count() == numbers.length;
                    return numbers.length == 0
                            ? Stream.<LogOffer>empty()
                            : Stream.of(new LogOffer(table.heading(column), column, ordered, single));
                })
                .findFirst();
    }

    /** The final fronts of several runs have such comments too, but their numbers do not rise. */
    private static Optional<LogOffer> byComments(NumberTable table) {
        return WORDS.stream()
                .filter(word -> table.comments().stream()
                        .anyMatch(FrameCuts.openingOf(word).asMatchPredicate()))
                .filter(word -> Files.isRegularFile(table.file()) && rises(table.file(), word))
                .findFirst()
                .map(word -> new LogOffer(word, -1, true, false));
    }

    private static boolean rises(Path file, String word) {
        Pattern opening = FrameCuts.openingOf("\\s*+[#%/]++\\s*+" + word);
        try (TextLines lines = new TextLines(file, share -> {})) {
            long[] numbers = Stream.generate(lines::read)
                    .limit(2L * LogChoice.MOST_POINTS_IN_A_FRAME)
                    .takeWhile(Objects::nonNull)
                    .map(opening::matcher)
                    .filter(Matcher::matches)
                    .mapToLong(matcher -> Long.parseLong(matcher.group(1)))
                    .limit(3)
                    .toArray();
            return numbers.length > 1 && IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] < numbers[i]);
        }
    }
}
