package paretoscope.files;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlVersion;
import org.tomlj.TomlWriteOptions;
import paretoscope.run.FrontFile;
import paretoscope.run.Layout;
import paretoscope.run.Preset;
import paretoscope.run.RunSpec;
import paretoscope.run.ViewId;

/** Writes presets as TOML that is pleasant to edit. What was left to its default stays left out. */
public final class PresetWriter {
    private PresetWriter() {}

    public static void write(Preset preset, Path file) {
        PlainFiles.write(file, text(preset, PresetContext.folderOf(file)));
    }

    /** With absolute paths. */
    public static String text(Preset preset) {
        return text(preset, null);
    }

    /** Paths inside the folder, if one is given, are written relative to it. */
    public static String text(Preset preset, @Nullable Path folder) {
        MutableTomlTable top = MutableTomlTable.create();
        set(top, "format", PresetReader.FORMAT);
        set(top, "title", preset.title());
        set(top, "description", preset.description());
        set(top, "seed", preset.seed());
        set(top, "population", preset.population());
        set(top, preset.budget().key(), preset.budget().amount());
        addLayout(top, preset.layout());
        PlugIns.fill(top, List.of(preset.problem()), preset.runs(), folder);
        if (!preset.problem().isFileOnly()) {
            ProblemTables.fill(top.getOrCreateTable("problem"), preset.problem(), folder);
        }
        preset.runs().forEach(run -> top.getOrCreateArray("run").add(run(run)));
        for (FrontFile front : preset.layout().overlays()) {
            MutableTomlTable table = MutableTomlTable.create();
            FrontTables.fill(table, front, folder);
            top.getOrCreateArray("overlay").add(table);
        }
        preset.scenes().forEach(scene -> top.getOrCreateArray("scene").add(SceneTables.table(scene)));
        return toText(top);
    }

    static String toText(MutableTomlTable top) {
        return top.toToml(TomlWriteOptions.defaults().withLineSeparator("\n").withVersion(TomlVersion.V1_0_0));
    }

    private static void addLayout(MutableTomlTable top, Layout layout) {
        set(top, "views", layout.views().stream().map(ViewId::id).toList());
        if (layout.arrangement() != Layout.DEFAULT.arrangement()) {
            set(top, "arrangement", layout.arrangement().id());
        }
        Double speed = layout.speed();
        set(top, "speed", speed != null && speed.isInfinite() ? "unlimited" : speed);
    }

    static MutableTomlTable run(RunSpec run) {
        MutableTomlTable table = MutableTomlTable.create();
        set(table, "algorithm", run.algorithm().id());
        set(table, "label", run.label());
        run.settings().forEach((key, value) -> set(table, key, value));
        setTables(table, "edits", run.edits(), (entry, edit) -> {
            set(entry, "generation", edit.generation());
            edit.changes().forEach((key, value) -> set(entry, key, value));
        });
        return table;
    }

    /** A list of inline tables, unless it would be empty. */
    static <T> void setTables(
            MutableTomlTable table, String key, List<T> items, BiConsumer<MutableTomlTable, T> filler) {
        MutableTomlArray array = MutableTomlArray.createInline();
        for (T item : items) {
            MutableTomlTable entry = MutableTomlTable.createInline();
            filler.accept(entry, item);
            array.add(entry);
        }
        if (!items.isEmpty()) {
            table.set(key, array);
        }
    }

    /** Leaves out what is absent or empty. The key may be any text, since a plug-in chooses its own. */
    static void set(MutableTomlTable table, String key, @Nullable Object value) {
        if (value instanceof List<?> list) {
            if (!list.isEmpty()) {
                table.set(List.of(key), MutableTomlArray.copyOf(list));
            }
        } else if (value != null && !value.equals("")) {
            table.set(List.of(key), value);
        }
    }
}
