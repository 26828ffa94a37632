package paretoscope.files;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlTable;
import paretoscope.core.BadInputException;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.Population;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.problem.ReadyProblem;
import paretoscope.run.ColumnChoice;
import paretoscope.run.FrontFile;
import paretoscope.run.Preset;

/** The table that names a front file in a preset, read and written. */
final class FrontTables {
    private static final List<String> KEYS = List.of("file", "label", "columns", "maximize", "group-by");

    private FrontTables() {}

    /** Also reads the file that the table names. */
    static FrontFile read(TomlSection table, PresetContext context, @Nullable ReadyProblem problem) {
        table.allowOnly(KEYS);
        FrontFiles.Request request = new FrontFiles.Request(
                table.named("file", context::resolve)
                        .orElseThrow(() -> table.error("file", "a front file needs the key 'file', with its path")),
                new ColumnChoice(table.words("columns"), table.words("maximize"), table.words("group-by")),
                table.text("label").orElse(""),
                problem);
        try {
            return context.fronts().apply(request);
        } catch (BadInputException e) {
            throw table.error("file", e.getMessage().replaceAll("--(columns|group-by)", "the key '$1'"));
        }
    }

    static void fill(MutableTomlTable table, FrontFile front, @Nullable Path folder) {
        PresetWriter.set(table, "file", PresetContext.relative(front.file(), folder));
        PresetWriter.set(table, "label", front.label());
        PresetWriter.set(table, "columns", front.choice().objectives());
        PresetWriter.set(table, "maximize", front.choice().maximised());
        PresetWriter.set(table, "group-by", front.choice().groups());
    }

}
