package paretoscope.desktop;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import paretoscope.files.Bundled;
import paretoscope.files.PresetReader;
import paretoscope.files.PresetWriter;
import paretoscope.run.Preset;

/** Opens and saves, off the JavaFX thread. A failure is reported and changes nothing. */
final class FileActions {
    private final ExplorerModel model;
    private final Dialogs dialogs;
    private final ExecutorService thread = Background.thread("files");
    private final ReadOnlyObjectWrapper<@Nullable Path> file = new ReadOnlyObjectWrapper<>();

    FileActions(ExplorerModel model, Dialogs dialogs) {
        this.model = model;
        this.dialogs = dialogs;
    }

    /** The file last opened or saved. */
    ReadOnlyObjectProperty<@Nullable Path> file() {
        return file.getReadOnlyProperty();
    }

    void setFile(@Nullable Path path) {
        file.set(path);
    }

    void open() {
        dialogs.chooseToOpen(file.get()).ifPresent(path -> open(() -> PresetReader.read(path), path));
    }

    void openBundled(String id) {
        open(() -> Bundled.preset(id), null);
    }

    private void open(Supplier<Preset> reader, @Nullable Path path) {
        inBackground("The preset could not be opened", reader, preset -> {
            model.open(preset);
            file.set(path);
        });
    }

    void savePreset() {
        Path known = file.get();
        String name = known != null
                ? String.valueOf(known.getFileName())
                : model.preset().problem().type().id() + ".toml";
        dialogs.chooseToSave(name, known).ifPresent(path -> {
            Preset preset = model.presetToSave();
            Supplier<Path> writer = () -> {
                PresetWriter.write(preset, path);
                return path;
            };
            inBackground("The preset could not be saved", writer, file::set);
        });
    }

    /** Reads the bundled presets' titles, by id. */
    void listBundled(Consumer<Map<String, String>> then) {
        inBackground(
                "The presets could not be listed",
                () -> {
                    Map<String, String> titles = new LinkedHashMap<>();
                    Bundled.presetIds()
                            .forEach(id -> titles.put(id, Bundled.preset(id).title()));
                    return titles;
                },
                then);
    }

    private <T> void inBackground(String failure, Supplier<T> work, Consumer<T> then) {
        thread.execute(() -> {
            try {
                T result = work.get();
                Platform.runLater(() -> then.accept(result));
            } catch (RuntimeException | OutOfMemoryError e) {
                Platform.runLater(() -> dialogs.showError(failure, Background.describe(e)));
            }
        });
    }

    /** Lets a save that is under way finish. */
    void shutDown() {
        thread.shutdown();
        try {
            thread.awaitTermination(30, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
