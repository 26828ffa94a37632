package paretoscope.files.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import paretoscope.core.Numbers;

/** What stands between the cells of a row. Wherever it is not a comma, a comma in a number is a decimal comma. */
enum Separator {
    SEMICOLON(';'),
    TAB('\t'),
    COMMA(','),
    SPACES(' ');

    private static final Pattern BLANKS = Pattern.compile("\\h+");
    private static final Pattern OUTER_BLANKS = Pattern.compile("^\\h+|\\h+$");
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Decides from some rows of data, by what most of them look like. */
    static Separator of(List<String> rows) {
        if (rows.stream().anyMatch(Separator::hasSpacedThousandsBetweenTabs)) {
            return TAB;
        }
        Map<Separator, Integer> votes = new EnumMap<>(Map.of(SPACES, 0));
        rows.forEach(
                row -> votes.merge(ofRow(QUOTED.matcher(row).replaceAll("0").strip()), 1, Integer::sum));
        Separator usual =
                Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey();
        return usual == SPACES && needsItsTabs(rows) ? TAB : usual;
    }

    /** Numbers between tabs can be read either way, but a heading with a space or an empty cell cannot. */
    private static boolean needsItsTabs(List<String> rows) {
        if (rows.isEmpty()) {
            return false;
        }
        List<String> last = SPACES.split(rows.get(rows.size() - 1));
        return last.size() > 1
                && last.equals(TAB.split(rows.get(rows.size() - 1)))
                && rows.stream()
                        .anyMatch(row -> TAB.split(row).size() == last.size()
                                && SPACES.split(row).size() != last.size());
    }

    private static boolean hasSpacedThousandsBetweenTabs(String row) {
        List<String> cells = TAB.split(row);
        return cells.size() > 1
                && SPACES.split(row).size() > cells.size()
                && cells.stream().allMatch(cell -> CellNumbers.parse(cell).isPresent());
    }

    private static Separator ofRow(String row) {
        if (row.indexOf(';') >= 0) {
            return SEMICOLON;
        }
        List<String> words = SPACES.split(row);
        if (words.size() > 1
                && words.stream().allMatch(word -> Numbers.parseTyped(word).isPresent() && !word.endsWith(","))) {
            return SPACES;
        }
        if (row.indexOf('\t') >= 0 && !row.contains(",\t")) {
            return TAB;
        }
        return row.indexOf(',') >= 0 ? COMMA : SPACES;
    }

    private List<String> split(String row) {
        return withoutEmptyEnd(fields(row));
    }

    static List<String> withoutEmptyEnd(List<String> cells) {
        int end = cells.size();
        while (end > 0 && cells.get(end - 1).isEmpty()) {
            end--;
        }
        return end == cells.size() ? cells : cells.subList(0, end);
    }

    /** The cells without their quotes and padding. */
    List<String> fields(String row) {
        if (row.indexOf('"') >= 0) {
            return splitQuoted(this == SPACES ? BLANKS.matcher(unpadded(row)).replaceAll(" ") : row).stream()
                    .map(Separator::unpadded)
                    .toList();
        }
        if (this == SPACES) {
            return BLANKS.splitAsStream(unpadded(row)).map(Separator::unpadded).toList();
        }
        // A log has millions of cells, and a stream would take longer than reading their numbers.
        String[] cells = row.split(String.valueOf(character), -1);
        Arrays.setAll(cells, i -> unpadded(cells[i]));
        return Collections.unmodifiableList(Arrays.asList(cells));
    }

    static String unpadded(String text) {
        String stripped = text.strip();
        return stripped.indexOf('\u00A0') < 0
                ? stripped
                : OUTER_BLANKS.matcher(stripped).replaceAll("");
    }

    private List<String> splitQuoted(String row) {
        try (CsvReader<CsvRecord> reader = CsvReader.builder()
                .fieldSeparator(character)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(row)) {
            return reader.stream().findFirst().map(CsvRecord::getFields).orElse(List.of());
        } catch (IOException | CsvParseException brokenQuotes) {
            // As one cell, the row is then reported with its line.
            return List.of(row);
        }
    }
}
