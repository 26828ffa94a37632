package paretoscope.desktop;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Catalogue;
import paretoscope.desktop.controls.SystemDialogs;
import paretoscope.desktop.files.OpenFileEvents;
import paretoscope.desktop.files.Opener;
import paretoscope.desktop.model.ExplorerModel;
import paretoscope.desktop.settings.Preferences;
import paretoscope.desktop.settings.PreferencesFile;
import paretoscope.preset.Preset;
import paretoscope.workspace.RecoveryStore;

/** The JavaFX entry point. It is public only because JavaFX makes it by reflection. */
public final class ExplorerApplication extends Application {
    /** JavaFX hands an application nothing but strings. */
    private static final AtomicReference<@Nullable Consumer<Stage>> OPENER = new AtomicReference<>();

    /** The opening lesson takes the remembered layout. */
    static void launch(Catalogue catalogue, Desktop.Start given, Supplier<Preset> preset) {
        CompletableFuture<Preferences> read =
                CompletableFuture.supplyAsync(() -> new Preferences(PreferencesFile.usual(catalogue)));
        OPENER.set(stage -> {
            // Every scene needs the system's fonts, which can be loaded while the lesson is still being read.
            Font.getDefault();
            Preferences preferences = read.join();
            open(
                    stage,
                    given,
                    given.preset() == null ? preferences.settings().get().arrange(preset.get()) : preset.get(),
                    preferences);
        });
        Application.launch(ExplorerApplication.class);
    }

    @Override
    public void start(Stage stage) {
        Objects.requireNonNull(OPENER.getAndSet(null)).accept(stage);
    }

    private static void open(Stage stage, Desktop.Start given, Preset preset, Preferences preferences) {
        MainWindow window = new MainWindow(
                stage,
                new ExplorerModel(preset),
                new SystemDialogs(stage),
                new RecoveryStore(RecoveryStore.usualFolder()),
                preferences);
        if (given.workspace() != null) {
            window.files().show(given.workspace(), given.file());
        } else if (given.file() != null) {
            window.files().show(preset, given.file());
        }
        window.show();
        Path pending = given.pending();
        // A JDK's own JavaFX keeps its inner classes closed.
        if (System.getProperty("os.name", "").startsWith("Mac") && !NativeLibraries.areTheJdks()) {
            CompletableFuture<Opener> opener = new CompletableFuture<>();
            window.whenReady(opener::complete);
            OpenFileEvents.sendTo(opener, pending == null ? given.file() : pending);
        }
        if (pending != null) {
            window.whenReady(opener -> opener.openAtStart(pending, given.allowExternal()));
        }
    }
}
