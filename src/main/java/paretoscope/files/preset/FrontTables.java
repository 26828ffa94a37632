package paretoscope.files.preset;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import paretoscope.core.BadInputException;
import paretoscope.files.front.FrontFiles;
import paretoscope.files.front.PointSets;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LogChoice;
import paretoscope.problem.ProblemOutline;

/** The table that names a front file in a preset, read and written. */
final class FrontTables {
    private static final List<String> KEYS = List.of(
            "file",
            "label",
            "columns",
            "maximize",
            "group-by",
            "constraints",
            "sheet",
            "frame-by",
            "frame-size",
            "frame-evaluations",
            "accumulate",
            "follow",
            "reference-point");

    private FrontTables() {}

    /** Also reads the file that the table names. */
    static FrontFile read(TomlSection table, PresetContext context, @Nullable ProblemOutline problem) {
        table.allowOnly(KEYS);
        FrontFiles.Request request = new FrontFiles.Request(
                table.named("file", context::locate)
                        .orElseThrow(() -> table.error("file", "a front file needs the key 'file', with its path")),
                new ColumnChoice(
                        table.words("columns"),
                        table.words("maximize"),
                        table.words("group-by"),
                        table.words("constraints"),
                        table.text("sheet").orElse(""),
                        logOf(table)),
                table.text("label").orElse(""),
                problem);
        try {
            return context.front(request);
        } catch (BadInputException e) {
            throw table.error("file", PointSets.inKeys(e.getMessage()));
        }
    }

    private static LogChoice logOf(TomlSection table) {
        return new LogChoice(
                table.word("frame-by").orElse(""),
                table.within("frame-size", 1, LogChoice.MOST_POINTS_IN_A_FRAME).orElse(0),
                table.word("frame-evaluations").orElse(""),
                table.flag("accumulate").orElse(false),
                table.flag("follow").orElse(false),
                table.numbers("reference-point"));
    }

    static void fill(MutableTomlTable table, FrontFile front, @Nullable Path folder) {
        TomlOutput.set(table, "file", PresetContext.relative(front.file(), folder));
        TomlOutput.set(table, "label", front.label());
        TomlOutput.set(table, "columns", front.choice().objectives());
        TomlOutput.set(table, "maximize", front.choice().maximised());
        TomlOutput.set(table, "group-by", front.choice().groups());
        TomlOutput.set(table, "constraints", front.choice().constraints());
        TomlOutput.set(table, "sheet", front.choice().sheet());
        LogChoice log = front.choice().log();
        TomlOutput.set(table, "frame-by", log.frameBy());
        TomlOutput.set(table, "frame-size", log.frameSize() > 0 ? log.frameSize() : null);
        TomlOutput.set(table, "frame-evaluations", log.evaluations());
        TomlOutput.set(table, "accumulate", log.accumulates() ? true : null);
        TomlOutput.set(table, "follow", log.isFollowed() ? true : null);
        TomlOutput.set(table, "reference-point", log.referencePoint());
    }
}
