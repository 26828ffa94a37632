package paretoscope.files;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.tomlj.MutableTomlTable;
import paretoscope.core.BadInputException;
import paretoscope.run.Layout;
import paretoscope.run.ViewId;

/** The settings as TOML. They are a convenience, so whatever cannot be read falls back to its default in silence. */
public record SettingsFile(Path path) {
    private static final int MOST_MEGABYTES = 1;

    public static SettingsFile usual() {
        return new SettingsFile(UserFolder.SETTINGS.path().resolve("settings.toml"));
    }

    public Settings read() {
        // Reading a pipe could wait for ever.
        return Files.isRegularFile(path)
                ? orElse(
                        Settings.DEFAULT,
                        () -> TomlDocument.read(
                                TextFiles.read(path, MOST_MEGABYTES), path.toString(), SettingsFile::settingsIn))
                : Settings.DEFAULT;
    }

    private static Settings settingsIn(TomlSection file) {
        Settings.Size usual = Settings.Size.DEFAULT;
        return new Settings(
                orElse(
                        List.of(),
                        () -> file.words("recent").stream().map(Path::of).toList()),
                orElse(
                        usual,
                        () -> new Settings.Size(
                                file.count("width").orElse(usual.width()),
                                file.count("height").orElse(usual.height()),
                                file.flag("maximised").orElse(false))),
                orElse(
                        false,
                        () -> file.text("theme")
                                .filter("dark"::equalsIgnoreCase)
                                .isPresent()),
                orElse(Optional.<Layout>empty(), () -> layoutIn(file)).orElse(null));
    }

    private static Optional<Layout> layoutIn(TomlSection file) {
        return file.text("arrangement")
                .map(id -> Layout.DEFAULT
                        .withArrangement(Layout.Arrangement.find(id))
                        .withViews(file.words("views").stream()
                                .map(ViewId::find)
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
    public void update(UnaryOperator<Settings> change) {
        Settings settings = change.apply(read());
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
        PlainFiles.makeFolder(PresetContext.folderOf(path));
        PlainFiles.write(path, TomlOutput.toText(top));
    }
}
