package paretoscope.files.preset;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import paretoscope.core.BadInputException;
import paretoscope.files.media.MediaBeside;
import paretoscope.io.AtomicFile;
import paretoscope.io.PlainFiles;
import paretoscope.io.TomlOutput;
import paretoscope.preset.Branch;
import paretoscope.preset.Evidence;
import paretoscope.preset.FrontFile;
import paretoscope.preset.LayerId;
import paretoscope.preset.Layout;
import paretoscope.preset.Media;
import paretoscope.preset.Preset;
import paretoscope.preset.Sandbox;
import paretoscope.preset.ViewId;
import paretoscope.run.Budget;
import paretoscope.run.Edit;
import paretoscope.run.RunSpec;

/** Writes presets as TOML that is pleasant to edit. What was left to its default stays left out. */
public final class PresetWriter {
    private PresetWriter() {}

    /** Sounds and images from outside the file's folder are copied beside it first. Returns where each of them is. */
    public static Map<Media, Media> write(Preset preset, Path file) {
        return write(preset, file, "", true);
    }

    /** As {@link #write}, under a comment, and with its tables and known designs written out. */
    public static void writeWithData(Preset preset, Path file, String comment) {
        write(preset, file, comment, false);
    }

    private static Map<Media, Media> write(Preset preset, Path file, String comment, boolean linksData) {
        AtomicFile.checkWritable(file);
        Map<Media, Media> places = MediaBeside.gather(Media.in(preset), file);
        Preset placed = Media.mapped(preset, media -> places.getOrDefault(media, media));
        String text = comment + TomlOutput.toText(table(placed, List.of(), PresetContext.folderOf(file), linksData));
        if (linksData) {
            requireReadable(text, file, PresetReader.MOST_MEGABYTES);
        }
        PlainFiles.write(file, text);
        return places;
    }

    /** Refuses a preset's text that its reader would, before it takes the place of a file that opens. */
    public static void requireReadable(String text, Path file, int mostMegabytes) {
        if (text.getBytes(StandardCharsets.UTF_8).length > mostMegabytes << 20) {
            throw new BadInputException(file + ": could not be opened again, since its text would pass the limit of "
                    + mostMegabytes + " MB; long live demos take the most room");
        }
    }

    /** The tables, fronts and jars that {@link #write} would name. */
    public static List<Path> filesNamed(Preset preset, Path folder) {
        return PathKeys.filesIn(table(preset, List.of(), folder, true)).stream()
                .map(typed -> PresetContext.resolve(folder, typed))
                .toList();
    }

    /** With absolute paths. */
    public static String text(Preset preset) {
        return text(preset, null);
    }

    /** Paths inside the folder, if one is given, are written relative to it. */
    public static String text(Preset preset, @Nullable Path folder) {
        return text(preset, List.of(), folder);
    }

    /** For a workspace, whose branches may need jars that the preset alone does not. */
    public static String text(Preset preset, List<Branch> branches, @Nullable Path folder) {
        return TomlOutput.toText(table(preset, branches, folder, false));
    }

    /** For a workspace that goes to someone else, and should tell nothing of its author's folders. */
    public static String textToHandOn(Preset preset, List<Branch> branches, Path folder) {
        MutableTomlTable top = table(preset, branches, folder, false);
        PathKeys.removeFolders(top);
        return TomlOutput.toText(top);
    }

    /** For a web page, which names no folder and no jar. */
    public static String textToPublish(Preset preset) {
        MutableTomlTable top = table(preset, List.of(), null, false);
        PathKeys.removeFolders(top);
        top.remove("plugins");
        return TomlOutput.toText(top);
    }

    private static MutableTomlTable table(
            Preset preset, List<Branch> branches, @Nullable Path folder, boolean linksData) {
        MutableTomlTable top = MutableTomlTable.create();
        TomlOutput.set(top, "format", PresetReader.FORMAT);
        TomlOutput.set(top, "title", preset.title());
        TomlOutput.set(top, "description", preset.description());
        TomlOutput.set(top, "seed", preset.seed());
        TomlOutput.set(top, "population", preset.population());
        TomlOutput.set(top, preset.budget().key(), preset.budget().amount());
        TomlOutput.set(top, Budget.EARLIER_KEY, preset.budget().earlierEnds());
        addLayout(top, preset.layout());
        TomlOutput.set(
                top,
                "plugins",
                JarsInUse.of(preset, branches).stream()
                        .map(jar -> PresetContext.relative(jar, folder))
                        .toList());
        if (preset.problem().type().canEvaluate()) {
            ProblemTables.fill(top.getOrCreateTable("problem"), preset.problem(), folder, linksData);
        }
        preset.runs().forEach(run -> top.getOrCreateArray("run").add(run(run)));
        for (FrontFile front : preset.layout().overlays()) {
            MutableTomlTable table = MutableTomlTable.create();
            FrontTables.fill(table, front, folder);
            top.getOrCreateArray("overlay").add(table);
        }
        if (!preset.layout().sandbox().equals(Sandbox.FIRST)) {
            SandboxTables.write(top, preset.layout().sandbox());
        }
        SceneTables.fill(top, CastTables.fill(top, preset, folder, linksData), folder);
        return top;
    }

    private static void addLayout(MutableTomlTable top, Layout layout) {
        TomlOutput.set(top, "views", layout.views().stream().map(ViewId::id).toList());
        TomlOutput.set(
                top,
                SceneTables.LAYERS,
                layout.layers().stream().map(LayerId::id).toList());
        if (layout.arrangement() != Layout.DEFAULT.arrangement()) {
            TomlOutput.set(top, "arrangement", layout.arrangement().id());
        }
        Double speed = layout.speed();
        TomlOutput.set(top, "speed", speed != null && speed.isInfinite() ? "unlimited" : speed);
        EvidenceKeys.write(top, layout.evidence(), Evidence.NONE);
        TomlOutput.set(top, EvidenceKeys.FIRST_SEED, layout.firstSeed());
    }

    public static MutableTomlTable run(RunSpec run) {
        MutableTomlTable table = MutableTomlTable.create();
        TomlOutput.set(table, "algorithm", run.algorithm().id());
        TomlOutput.set(table, "label", run.label());
        run.settings().forEach((key, value) -> TomlOutput.set(table, key, value));
        TomlOutput.setTables(table, "edits", run.edits(), PresetWriter::fill);
        return table;
    }

    /** An empty list is written too: it takes back a value, such as a fixed ε. */
    static void fill(MutableTomlTable table, Edit edit) {
        table.set("generation", edit.generation());
        edit.changes()
                .forEach((key, value) -> table.set(
                        List.of(key),
                        value instanceof List<?> list ? MutableTomlArray.copyOf(list) : TomlOutput.writable(value)));
    }
}
