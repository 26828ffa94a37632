package paretoscope.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the first lines of a table say about all of it.
 *
 * @param header empty if there is none
 * @param commented whether the header is in a comment, as numpy writes it
 * @param firstRow the index of the first row of data among those lines
 */
record TableHead(Separator separator, List<String> header, boolean commented, int firstRow, int width) {
    private static final Pattern VALUE = Pattern.compile("(?i)#[^ ]+|[+-]?(nan|inf|infinity|\\d*+\\.\\d.*)");

    private static final Pattern MISSING = Pattern.compile("(?i)n/?a|none|null");

    /** Takes lines that have cells, and the comment just before them. Empty if no row has numbers. */
    static Optional<TableHead> of(List<String> lines, String comment) {
        Separator separator = Separator.of(lines);
        List<List<String>> rows = lines.stream().map(separator::split).toList();
        int headerAt = headerAmong(rows);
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
        int width = rows.get(firstRow).size();
        List<String> header =
                headerAt < 0 ? List.of() : fitted(rows.get(headerAt), lines.get(firstRow), separator, width);
        List<String> inComment = separator.split(comment);
        if (header.isEmpty()
                && inComment.size() == width
                && numbersIn(inComment) == 0
                && (separator != Separator.SPACES
                        || inComment.stream().allMatch(name -> name.matches("\\p{L}+_?\\d+")))) {
            return Optional.of(new TableHead(separator, inComment, true, firstRow, width));
        }
        return Optional.of(new TableHead(separator, header, false, firstRow, header.isEmpty() ? width : header.size()));
    }

    /** Empty for words that cannot be the header of such rows, and so are a title. */
    private static List<String> fitted(List<String> words, String firstRow, Separator separator, int width) {
        // R names its rows, in quotes, and gives that column no heading.
        if (words.size() == width - 1 && firstRow.startsWith("\"") && separator == Separator.SPACES) {
            return Stream.concat(Stream.of(""), words.stream()).toList();
        }
        boolean isTitle = words.size() != width && (words.size() == 1 || separator == Separator.SPACES);
        // The apostrophe is what keeps a name such as "=cost" from being a formula.
        return isTitle
                ? List.of()
                : words.stream()
                        .map(word -> word.replaceFirst("^'(?=[=+@#-])", ""))
                        .toList();
    }

    /**
     * The header is the last line without a number before the first line of data; any lines above it are a title. A
     * line of data is one that is mostly numbers, so that a mistyped first row is reported and not skipped.
     */
    private static int headerAmong(List<List<String>> rows) {
        int headerAt = -1;
        for (int i = 0; i < rows.size(); i++) {
            List<String> cells = rows.get(i);
            if (headerAt >= 0 && cells.stream().allMatch(MISSING.asMatchPredicate())) {
                break;
            }
            if (isPandasHeader(cells)
                    || (numbersIn(cells) == 0
                            && cells.stream()
                                    .noneMatch(cell -> VALUE.matcher(cell).matches()))) {
                headerAt = i;
            } else if (isMostlyNumbers(cells)
                    || (headerAt >= 0
                            && numbersIn(cells) >= 2
                            && cells.size() == rows.get(headerAt).size())) {
                break;
            }
        }
        return headerAt;
    }

    /** Such as "[kg],[m]" or ",kg,-" under the names. */
    private static boolean isRowOfUnits(List<String> cells, List<String> above) {
        return above.size() >= Math.max(2, cells.size())
                && cells.stream().allMatch(cell -> cell.matches(".{0,4}|[\\[(].*[\\])]"))
                && cells.stream().anyMatch(cell -> cell.matches("[-–%$€]|[\\[(].*"));
    }

    /** ",0,1,2", over a column of row numbers. */
    private static boolean isPandasHeader(List<String> cells) {
        return cells.size() > 2 && cells.get(0).isEmpty() && countsFromZero(cells.subList(1, cells.size()));
    }

    static boolean countsFromZero(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i)));
    }

    private static boolean isMostlyNumbers(List<String> cells) {
        return 2 * numbersIn(cells) > cells.size();
    }

    private static long numbersIn(List<String> cells) {
        return cells.stream()
                .filter(cell -> CellNumbers.parse(cell).isPresent())
                .count();
    }
}
