package paretoscope.files.table;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import paretoscope.files.table.RowSource.Line;

/**
 * What the first lines of a table say about all of it.
 *
 * @param header empty if there is none
 * @param written the header's cells as they stand in the file, where they may come again
 * @param commented whether the header is in a comment, as numpy writes it
 * @param firstRow the index of the first row of data among those lines
 */
public record TableHead(
        List<String> header, List<String> written, boolean commented, int firstRow, int width, List<String> remarks) {
    private static final Pattern VALUE = Pattern.compile("(?i)#[^ ]+|[+-]?(nan|inf|infinity|\\d*+\\.\\d.*)");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d+");

    /** Headings that would not stand in a sentence. */
    private static final Pattern TECHNICAL = Pattern.compile("(?i).*[_\\d].*|id|idx|index|gen|seed|cv|feasible");

    /** Takes the first lines that have cells, and the comments above them. Empty if no row has numbers. */
    static Optional<TableHead> of(
            RowSource source, List<Line> lines, List<Line> comments, List<String> sought, Set<String> choices) {
        List<List<String>> rows = lines.stream().map(Line::cells).toList();
        if (source.header().isPresent()) {
            List<String> header = source.header().get();
            return rows.stream()
                    .findFirst()
                    .map(first -> new TableHead(
                            header, List.of(), false, 0, (header.isEmpty() ? first : header).size(), List.of()));
        }
        int headerAt = choices.isEmpty() ? headerAmong(rows) : headerAmong(rows, sought, choices);
        int firstRow = headerAt + 1;
        if (headerAt > 0 && isRowOfUnits(rows.get(headerAt), rows.get(headerAt - 1))) {
            headerAt--;
        }
        // A title can hold a number, such as a year.
        while (firstRow + 1 < rows.size()
                && !isMostlyNumbers(rows.get(firstRow))
                && isMostlyNumbers(rows.get(rows.size() - 1))
                && headerAt < 0
                && rows.get(firstRow).size() != rows.get(rows.size() - 1).size()) {
            firstRow++;
        }
        if (firstRow >= rows.size()) {
            return Optional.empty();
        }
        List<Line> data = lines.subList(firstRow, lines.size());
        List<String> words = headerAt < 0 ? List.of() : rows.get(headerAt);
        int widest = data.stream().mapToInt(line -> line.cells().size()).max().orElseThrow();
        List<String> header = fitted(
                words.size() > 1 && words.size() < widest && lines.get(headerAt).written() >= widest
                        ? Stream.concat(words.stream(), Stream.generate(() -> ""))
                                .limit(widest)
                                .toList()
                        : words,
                data,
                source.isSpaced());
        if (!header.isEmpty()) {
            return Optional.of(new TableHead(header, words, false, firstRow, header.size(), List.of()));
        }
        int width = rows.get(firstRow).size();
        List<String> inComment = headerAmong(comments, width, source.isSpaced(), sought);
        return Optional.of(
                inComment.isEmpty()
                        ? headless(rows, firstRow)
                        : new TableHead(inComment, inComment, true, firstRow, width, List.of()));
    }

    boolean isRepeatedBy(Line line) {
        return line.kind() == RowSource.Kind.CELLS && !written.isEmpty() && written.equals(line.cells());
    }

    /** pandas heads unnamed columns 0, 1, 2, which could also be a point. The way the other numbers are written tells. */
    private static TableHead headless(List<List<String>> rows, int firstRow) {
        List<String> first = rows.get(firstRow);
        int width = first.size();
        if (width < 2 || !countsFrom(0, first) || firstRow + 1 == rows.size()) {
            return new TableHead(List.of(), List.of(), false, firstRow, width, List.of());
        }
        List<String> later =
                rows.stream().skip(firstRow + 1).flatMap(List::stream).toList();
        String start = "its first row, " + (width == 2 ? "0, 1" : "0, 1, 2 and so on") + ", is taken as a ";
        return later.stream().noneMatch(WHOLE.asMatchPredicate())
                        && (width > 2 || later.stream().anyMatch(cell -> cell.matches(".*\\d[.,]0")))
                ? new TableHead(List.of(), List.of(), false, firstRow + 1, width, List.of(start + "header"))
                : new TableHead(
                        List.of(),
                        List.of(),
                        false,
                        firstRow,
                        width,
                        List.of(start + "point; if it is a header, put # before it"));
    }

    /** Empty for words that cannot be the header of such rows, and so are a title. */
    private static List<String> fitted(List<String> words, List<Line> data, boolean spaced) {
        int width = data.get(0).cells().size();
        // R and pandas name their rows, and may give that column no heading.
        boolean unheaded = words.size() == width - 1 && startsWithRowNames(data, words.size() > 1, spaced);
        boolean isTitle = !unheaded && words.size() != width && (words.size() == 1 || spaced);
        return isTitle || words.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of("").filter(heading -> unheaded), words.stream())
                        .map(CellText::fromText)
                        .toList();
    }

    private static boolean startsWithRowNames(List<Line> data, boolean severalWords, boolean spaced) {
        if (spaced && data.get(0).text().startsWith("\"")) {
            return true;
        }
        List<String> names = data.stream()
                .map(line -> line.cells().stream().findFirst().orElse(""))
                .toList();
        boolean distinct = names.stream().distinct().count() == names.size();
        return severalWords
                && distinct
                && (CellNumbers.countIn(names) == 0
                        || countsFrom(0, names)
                        || countsFrom(1, names)
                        || data.stream().allMatch(line -> isWholeOnlyAtFirst(line.cells())));
    }

    public static boolean isWholeOnlyAtFirst(List<String> cells) {
        return IntStream.range(0, cells.size())
                .allMatch(i -> WHOLE.matcher(cells.get(i)).matches() == (i == 0));
    }

    /**
     * The header is the last line without a number before the first line of data; any lines above it are a title. A
     * line of data is one that is mostly numbers, so that a mistyped first row is reported and not skipped.
     */
    private static int headerAmong(List<List<String>> rows) {
        int headerAt = -1;
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            if (headerAt >= 0 && isRowWithoutValues(cells, rows.get(headerAt))) {
                break;
            }
            if (isNumberedHeader(rows, i)
                    || (CellNumbers.countIn(cells) == 0 && cells.stream().noneMatch(VALUE.asMatchPredicate()))) {
                headerAt = i;
            } else if (isMostlyNumbers(cells)
                    || (headerAt >= 0
                            && CellNumbers.countIn(cells) >= 2
                            && cells.size() == rows.get(headerAt).size())) {
                break;
            }
        }
        return headerAt;
    }

    /** Where names are values too, a row of data may have no number. The header is then known by its words, and ends with any units. */
    private static int headerAmong(List<List<String>> rows, List<String> sought, Set<String> choices) {
        return IntStream.range(0, rows.size())
                .filter(i -> sought.stream()
                        .allMatch(name -> rows.get(i).stream().anyMatch(cell -> Headings.areAlike(cell, name))))
                .map(i -> i + 1 < rows.size()
                                && isRowOfUnits(rows.get(i + 1), rows.get(i))
                                && CellNumbers.countIn(rows.get(i + 1)) == 0
                                && Collections.disjoint(rows.get(i + 1), choices)
                        ? i + 1
                        : i)
                .findFirst()
                .orElseGet(() -> headerAmong(rows.stream()
                        .map(cells -> cells.stream()
                                .map(cell -> choices.contains(cell) ? "1" : cell)
                                .toList())
                        .toList()));
    }

    /** Such as "NA,NA", ",,FAILED" or "(1, 3)", which are data although no cell is a number. */
    private static boolean isRowWithoutValues(List<String> cells, List<String> header) {
        return cells.stream().allMatch(CellNumbers::isMissing)
                || cells.stream().anyMatch(cell -> CellNumbers.countIn(CellNumbers.itemsOf(cell)) > 1)
                || (cells.size() == header.size()
                        && !header.contains("")
                        && !isRowOfUnits(cells, header)
                        && cells.stream().filter(CellNumbers::isMissing).count() >= 2);
    }

    /** A comment with a word for each column is the header, unless it may as well be a sentence. */
    private static List<String> headerAmong(List<Line> comments, int width, boolean spaced, List<String> sought) {
        List<String> found = List.of();
        boolean sure = false;
        for (int i = 0; i < comments.size(); i++) {
            List<String> words = comments.get(i).cells();
            if (words.size() == width && CellNumbers.countIn(words) == 0) {
                boolean known = words.stream()
                        .anyMatch(word -> sought.stream().anyMatch(name -> Headings.areAlike(word, name))
                                || (TECHNICAL.matcher(word).matches() && Headings.isKnown(word)));
                boolean likely = i == comments.size() - 1
                        && (!spaced || words.stream().allMatch(word -> word.matches("\\p{L}+_?\\d+")));
                found = known || (likely && !sure) ? words : found;
                sure |= known;
            }
        }
        return found;
    }

    /** Such as "[kg],[m]" or ",kg,-" under the names. */
    private static boolean isRowOfUnits(List<String> cells, List<String> above) {
        return above.size() >= Math.max(2, cells.size())
                && cells.stream().allMatch(cell -> cell.matches(".{0,4}|[\\[(].*[\\])]"))
                && cells.stream().anyMatch(cell -> cell.matches("[-–%$€]|[\\[(].*"));
    }

    /** ",0,1,2", or "0 1 2" over longer rows: the first column holds the rows' numbers. */
    private static boolean isNumberedHeader(List<List<String>> rows, int at) {
        List<String> cells = rows.get(at);
        if (cells.size() > 2 && cells.get(0).isEmpty()) {
            return countsFrom(0, cells.subList(1, cells.size()));
        }
        return cells.size() > 1
                && countsFrom(0, cells)
                && at + 1 < rows.size()
                && rows.stream()
                        .skip(at + 1)
                        .allMatch(row -> row.size() == cells.size() + 1
                                && WHOLE.matcher(row.get(0)).matches());
    }

    public static boolean countsFrom(int first, List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(first + i)));
    }

    private static boolean isMostlyNumbers(List<String> cells) {
        return 2 * CellNumbers.countIn(cells) > cells.size();
    }
}
