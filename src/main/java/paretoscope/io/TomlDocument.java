package paretoscope.io;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;

/** Parses TOML, and turns the path of a key at fault into its line. */
public final class TomlDocument {
    private static final int DEEPEST = 32;
    private static final Pattern STRUCTURE = Pattern.compile(
            "(?s)\"\"\".*?\"\"\"|'''.*?'''|\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'[^'\n]*+'|#[^\n]*+|[\\[\\]{}.,=\n]");

    private TomlDocument() {}

    /** Hands the top table to the reader. Every error then names the source and, if it has one, the line. */
    public static <T> T read(String text, String source, Function<TomlSection, T> reader) {
        requireShallow(text, source);
        TomlParseResult document = Toml.parse(text);
        if (document.hasErrors()) {
            TomlParseError first = document.errors().get(0);
            throw new BadInputException(source + ", line " + first.position().line() + ", column "
                    + first.position().column() + ": not valid TOML: " + first.getMessage()
                    + hintFor(text.lines()
                            .skip(first.position().line() - 1L)
                            .findFirst()
                            .orElse("")));
        }
        try {
            return reader.apply(new TomlSection(document, ""));
        } catch (BadInputException e) {
            int line = lineOf(document, Arrays.asList(e.key().split("\\.", -1)), 0);
            throw new BadInputException(source + (line > 0 ? ", line " + line : "") + ": " + e.getMessage());
        }
    }

    /** The parser is recursive. This counts brackets and the dots of keys outside strings and comments. */
    private static void requireShallow(String text, String source) {
        int depth = 0;
        int dots = 0;
        Matcher next = STRUCTURE.matcher(text);
        while (next.find()) {
            char first = text.charAt(next.start());
            depth += first == '[' || first == '{' ? 1 : (first == ']' || first == '}') && depth > 0 ? -1 : 0;
            dots = first == '.' ? dots + 1 : first == '"' || first == '\'' ? dots : 0;
            if (depth + dots > DEEPEST) {
                throw new BadInputException(source + ", line "
                        + text.substring(0, next.end()).lines().count() + ": lists and tables may be nested up to "
                        + DEEPEST + " deep");
            }
        }
    }

    /** For what word processors, web pages, Windows paths and decimal commas do to a line. */
    private static String hintFor(String line) {
        if (line.matches(".*[“”„‘’].*")) {
            return "; text needs straight quotes (\")";
        }
        if (line.contains("\u00A0")) {
            return "; the line has a no-break space, as text from a web page may: type a plain one";
        }
        if (line.contains("\\")) {
            return "; write a path with / or in 'single quotes'";
        }
        return line.matches("[^\\[{]*=\\s*-?\\d+,\\d+\\s*") ? "; decimals are written with a point" : "";
    }

    /** The line of the deepest part of the path that the document has. */
    private static int lineOf(@Nullable Object node, List<String> path, int lineSoFar) {
        if (path.isEmpty()) {
            return lineSoFar;
        }
        List<String> rest = path.subList(1, path.size());
        if (node instanceof TomlTable parent) {
            for (String key : parent.keySet()) {
                TomlPosition position = parent.inputPositionOf(List.of(key));
                if (position != null
                        && (Names.fold(key).equals(Names.fold(path.get(0))) || key.equals(String.join(".", path)))) {
                    return lineOf(parent.get(List.of(key)), rest, position.line());
                }
            }
            // A single table may stand in for a list of one.
            return path.get(0).equals("0") ? lineOf(parent, rest, lineSoFar) : lineSoFar;
        }
        if (node instanceof TomlArray array) {
            for (int i = 0; i < array.size(); i++) {
                TomlPosition position = array.inputPositionOf(i);
                if (position != null && path.get(0).equals(String.valueOf(i))) {
                    return lineOf(array.get(i), rest, position.line());
                }
            }
        }
        return lineSoFar;
    }
}
