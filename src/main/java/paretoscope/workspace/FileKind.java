package paretoscope.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import paretoscope.files.front.NumberedFiles;
import paretoscope.files.table.RowSource;
import paretoscope.files.table.SheetRows;
import paretoscope.io.TextLines;

/** What a file that a user names is meant as. */
public enum FileKind {
    WORKSPACE,
    PRESET,
    FRONT,
    PLUG_IN;

    private static final int LINES_INSPECTED = 200;
    private static final Pattern PRESET_LINE =
            Pattern.compile("(?i)\\s*(\\[+\\s*(problem|run|overlay)\\b|(problem|run)[.\\w]*\\s*=\\s*[\\[{\"']).*");

    /** By its name or its first lines. A name that is no file may be a bundled preset's, and a pipe cannot be peeked at. */
    public static FileKind of(Path file, FileKind ofAPipe) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (NumberedFiles.areIn(file)) {
            return FRONT;
        }
        if (name.endsWith(".jar")) {
            return PLUG_IN;
        }
        if (SheetRows.isWorkbook(file)) {
            return FRONT;
        }
        if (WorkspaceFile.isOne(file)) {
            return WORKSPACE;
        }
        if (RowSource.isNamedAsJson(file) || name.matches(".*\\.xls[xm]")) {
            return FRONT;
        }
        if (name.endsWith(".toml") || !Files.exists(file)) {
            return PRESET;
        }
        if (!Files.isRegularFile(file)) {
            return ofAPipe;
        }
        try (TextLines lines = TextLines.forAGlance(file)) {
            return Stream.generate(lines::read)
                            .limit(LINES_INSPECTED)
                            .takeWhile(Objects::nonNull)
                            .anyMatch(PRESET_LINE.asMatchPredicate())
                    ? PRESET
                    : FRONT;
        }
    }
}
