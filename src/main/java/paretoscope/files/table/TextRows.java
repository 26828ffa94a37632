package paretoscope.files.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sound.sampled.Line;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.io.FileErrors;
import paretoscope.io.TextLines;

/** Cuts a text file's lines into cells, at the separator that its first lines use. */
final class TextRows implements RowSource {
    private static final int MOST_LINES_IN_A_CELL = 100;
    private static final Pattern NO_CELLS = Pattern.compile("[\\h,;\"]*+|(?i)\"?sep=.?\"?");
    private static final Pattern OPEN_CELL = Pattern.compile("(?:^|[,;\t])\"");
    private static final Pattern JSON_START =
            Pattern.compile("\\{\\s*+(\".*)?|\\[\\s*+(\\{.*|\\[[^\\]]*,.*|\\[\\s*+)?");

    /** A row as Python or MATLAB prints it: "(1, 2)", "[[1. 2.]" or "[1 2;". */
    private static final Pattern BRACKETED = Pattern.compile("[\\[(]*+\\h*+([+-]?[\\d.][^\\[\\]();]*+)[\\])]*+[,;]?");

    /** Such a cell at the start of a row must be reported, not skipped as a comment. */
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("#(N/A|NV\\b|\\p{Lu}[\\p{Lu}/0]+[!?]|#{3,}[,;\t])");

    private record Text(int number, String text) {}

    private final Path file;
    private final TextLines lines;
    private final Deque<Text> inspected = new ArrayDeque<>();
    private final boolean json;
    private final Separator separator;
    private final boolean growing;
    private boolean cutShort;

    /** Of a growing file, a last line with no line end is not read. */
    TextRows(Path file, TextLines lines, boolean growing) {
        this.file = file;
        this.lines = lines;
        this.growing = growing;
        String first = nextLine();
        while (first != null && first.isBlank()) {
            first = nextLine();
        }
        json = first != null && JSON_START.matcher(first.strip()).matches();
        List<String> leading = new ArrayList<>();
        if (json && first != null) {
            inspected.add(new Text(lines.number(), first));
        }
        for (Text line = json ? null : completed(first);
                line != null;
                line = leading.size() < NumberTable.LINES_INSPECTED ? completed(nextLine()) : null) {
            inspected.add(line);
            if (signLength(line.text().strip()) == 0 && hasCells(line.text().strip())) {
                leading.add(unbracketed(line.text()));
            }
        }
        separator = Separator.of(leading);
    }

    private @Nullable String nextLine() {
        // What is written after a line that was cut short would start in its middle.
        String line = cutShort ? null : lines.read();
        cutShort |= growing && !lines.hasEnded();
        return cutShort ? null : line;
    }

    @Override
    public boolean endsMidLine() {
        return cutShort;
    }

    /** A pipe can be read only once, so this is known only after its first line. */
    boolean startsAsJson() {
        return json;
    }

    /** All the text, in place of its rows. */
    String whole() {
        Text first = inspected.remove();
        StringBuilder text = new StringBuilder("\n".repeat(first.number() - 1)).append(first.text());
        for (String line = nextLine(); line != null; line = nextLine()) {
            JsonRows.requireRoom(file, text.append('\n').append(line).length());
        }
        return text.toString();
    }

    @Override
    public @Nullable Line read() {
        while (true) {
            Text line = inspected.isEmpty() ? completed(nextLine()) : inspected.remove();
            if (line == null) {
                return null;
            }
            String bare = line.text().strip();
            if (bare.isEmpty() || bare.equals("#")) {
                return Line.blank(line.number());
            }
            int sign = signLength(bare);
            if (sign > 0) {
                String comment = bare.substring(sign).strip();
                return Line.of(line.number(), Kind.COMMENT, comment, separator.fields(comment));
            }
            if (hasCells(bare)) {
                return Line.of(line.number(), Kind.CELLS, line.text(), separator.fields(unbracketed(line.text())));
            }
        }
    }

    /** A cell in quotes may run over several lines. */
    private @Nullable Text completed(@Nullable String start) {
        if (start == null) {
            return null;
        }
        String text = start;
        int number = lines.number();
        for (int joined = 0; joined < MOST_LINES_IN_A_CELL && endsInsideQuotes(text); joined++) {
            String more = nextLine();
            if (more == null) {
                break;
            }
            text += " " + more;
        }
        if (endsInsideQuotes(text)) {
            throw new BadInputException(file + ", line " + number + ": a quotation mark is never closed");
        }
        return new Text(number, text);
    }

    private static boolean endsInsideQuotes(String text) {
        return text.indexOf('"') >= 0
                && !text.startsWith("#")
                && text.chars().filter(c -> c == '"').count() % 2 == 1
                && OPEN_CELL.matcher(text).find();
    }

    /** The length of the sign that makes the text a comment; 0 if it is none. */
    static int signLength(String text) {
        if (text.startsWith("#")) {
            return SPREADSHEET_ERROR.matcher(text).lookingAt() ? 0 : 1;
        }
        return text.startsWith("//") ? 2 : text.startsWith("%") ? 1 : 0;
    }

    private static boolean hasCells(String text) {
        return !NO_CELLS.matcher(text).matches();
    }

    private static String unbracketed(String text) {
        if (text.indexOf('[') < 0 && text.indexOf(']') < 0 && text.indexOf('(') < 0) {
            return text;
        }
        Matcher row = BRACKETED.matcher(text.strip());
        return row.matches() ? row.group(1) : text;
    }

    @Override
    public String unit() {
        return "line";
    }

    @Override
    public boolean isSpaced() {
        return separator == Separator.SPACES;
    }

    @Override
    public boolean hasSemicolons() {
        return separator == Separator.SEMICOLON;
    }

    @Override
    public long countLines() {
        if (!Files.isRegularFile(file)) {
            return 0;
        }
        long feeds = 0;
        byte[] bytes = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(bytes); count > 0; count = in.read(bytes)) {
                for (int i = 0; i < count; i++) {
                    feeds += bytes[i] == '\n' ? 1 : 0;
                }
            }
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
        return feeds;
    }

    @Override
    public void close() {
        lines.close();
    }
}
