package paretoscope.files.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.io.TextLines;

/** The lines of a table, cut into cells, from text, a workbook or JSON. */
public interface RowSource extends AutoCloseable {
    enum Kind {
        CELLS,
        COMMENT,
        BLANK
    }

    /**
     * One line, numbered from 1.
     *
     * @param text a comment without its sign, or the line as it stands
     * @param cells without empty ones at the end
     * @param written how many cells there are with those; fewer than the header's mean that the line was cut short
     */
    record Line(int number, Kind kind, String text, List<String> cells, int written) {
        static Line blank(int number) {
            return new Line(number, Kind.BLANK, "", List.of(), 0);
        }

        static Line of(int number, Kind kind, String text, List<String> cells) {
            return new Line(number, kind, text, Separator.withoutEmptyEnd(cells), cells.size());
        }
    }

    /** The tables of a file that can hold several, and the one that is read. */
    record Sheets(List<String> names, String chosen) {
        static final Sheets NONE = new Sheets(List.of(), "");

        /** Takes the name that the user gave, or with none the likeliest. */
        static Sheets choose(Path file, List<String> names, String typed, String likeliest) {
            return new Sheets(
                    names,
                    typed.isEmpty()
                            ? likeliest
                            : names.stream()
                                    .filter(typed::equals)
                                    .findFirst()
                                    .or(() -> names.stream()
                                            .filter(typed::equalsIgnoreCase)
                                            .findFirst())
                                    .orElseThrow(() ->
                                            new BadInputException(file + ": " + Names.unknown("sheet", typed, names))));
        }
    }

    /** The listener gets the share that has been read, and may cancel by throwing. */
    static RowSource open(Path file, String sheet, boolean growing, DoubleConsumer progress) {
        if (SheetRows.isWorkbook(file)) {
            return SheetRows.open(file, sheet, progress);
        }
        if (isNamedAsJson(file)
                && (!growing || file.toString().toLowerCase(Locale.ROOT).endsWith(".json"))) {
            return JsonRows.read(file, sheet);
        }
        TextLines lines = new TextLines(file, progress);
        try {
            TextRows text = new TextRows(file, lines, growing);
            if (!text.startsAsJson()) {
                return text;
            }
            try (text) {
                return new JsonRows(file, text.whole(), sheet);
            }
        } catch (RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    static boolean isNamedAsJson(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(jsonl?|ndjson)");
    }

    /** Null at the end. */
    @Nullable
    Line read();

    /** What a line is called in messages. */
    default String unit() {
        return "row";
    }

    /** Whether blanks alone part the cells, so that any sentence looks like a row. */
    default boolean isSpaced() {
        return false;
    }

    /** Whether semicolons part the cells, as where spreadsheets write a thousand as 1.000. */
    default boolean hasSemicolons() {
        return false;
    }

    /** Where the format itself says what the header is, or by an empty list that there is none. */
    default Optional<List<String>> header() {
        return Optional.empty();
    }

    default Sheets sheets() {
        return Sheets.NONE;
    }

    /** What had to be assumed. */
    default List<String> remarks() {
        return List.of();
    }

    /** Whether a growing file's last line has been left out as half written. */
    default boolean endsMidLine() {
        return false;
    }

    /** How many lines there are in all, where that is quickly found; otherwise 0. */
    default long countLines() {
        return 0;
    }

    @Override
    default void close() {}
}
