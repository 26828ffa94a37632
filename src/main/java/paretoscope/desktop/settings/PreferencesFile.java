package paretoscope.desktop.settings;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.tomlj.MutableTomlTable;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.files.preset.PresetContext;
import paretoscope.io.PlainFiles;
import paretoscope.io.TextFiles;
import paretoscope.io.TomlDocument;
import paretoscope.io.TomlOutput;
import paretoscope.io.TomlSection;
import paretoscope.io.UserFolder;
import paretoscope.preset.Layout;
import paretoscope.preset.ViewId;

/** The settings as TOML. They are a convenience, so whatever cannot be read falls back to its default in silence. */
public record PreferencesFile(Catalogue catalogue, Path path) {
    private static final int MOST_MEGABYTES = 1;

    public static PreferencesFile usual(Catalogue catalogue) {
        return new PreferencesFile(catalogue, UserFolder.SETTINGS.path().resolve("settings.toml"));
    }

    public StoredPreferences read() {
        // Reading a pipe could wait for ever.
        return Files.isRegularFile(path)
                ? orElse(
                        StoredPreferences.DEFAULT,
                        () -> TomlDocument.read(
                                TextFiles.read(path, MOST_MEGABYTES), path.toString(), this::settingsIn))
                : StoredPreferences.DEFAULT;
    }

    private StoredPreferences settingsIn(TomlSection file) {
        StoredPreferences.Size usual = StoredPreferences.Size.DEFAULT;
        return new StoredPreferences(
                orElse(
                        List.of(),
                        () -> file.words("recent").stream().map(Path::of).toList()),
                orElse(
                        usual,
                        () -> new StoredPreferences.Size(
                                file.count("width").orElse(usual.width()),
                                file.count("height").orElse(usual.height()),
                                file.flag("maximised").orElse(false))),
                orElse(
                        false,
                        () -> file.text("theme")
                                .filter("dark"::equalsIgnoreCase)
                                .isPresent()),
                orElse(Optional.<Layout>empty(), () -> layoutIn(file)).orElse(null),
                orElse(Map.of(), () -> choicesIn(file)));
    }

    private static Map<String, String> choicesIn(TomlSection file) {
        Map<String, String> choices = new HashMap<>();
        file.section("choices")
                .ifPresent(table -> table.except(List.of())
                        .forEach((question, answer) -> choices.put(question, answer.toString())));
        return choices;
    }

    private Optional<Layout> layoutIn(TomlSection file) {
        return file.text("arrangement")
                .map(id -> Layout.DEFAULT
                        .withArrangement(Layout.Arrangement.find(id))
                        .withViews(file.words("views").stream()
                                .map(view -> ViewId.find(catalogue, view))
                                .distinct()
                                .toList()));
    }

    private static <T> T orElse(T fallback, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException | UncheckedIOException | InvalidPathException damaged) {
            return fallback;
        }
    }

    /** Changes what is on disk now, so that one window does not undo what another has remembered. */
    void update(UnaryOperator<StoredPreferences> change) {
        StoredPreferences settings = change.apply(read());
        MutableTomlTable top = MutableTomlTable.create()
                .set("theme", settings.dark() ? "dark" : "light")
                .set("width", settings.size().width())
                .set("height", settings.size().height())
                .set("maximised", settings.size().maximised());
        TomlOutput.set(
                top, "recent", settings.recent().stream().map(Path::toString).toList());
        Layout layout = settings.layout();
        if (layout != null) {
            TomlOutput.set(top, "views", layout.views().stream().map(ViewId::id).toList());
            top.set("arrangement", layout.arrangement().id());
        }
        new TreeMap<>(settings.choices()).forEach((question, answer) -> top.set(List.of("choices", question), answer));
        PlainFiles.makeFolder(PresetContext.folderOf(path));
        PlainFiles.write(path, TomlOutput.toText(top));
    }
}
