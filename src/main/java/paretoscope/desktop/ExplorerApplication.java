package paretoscope.desktop;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import paretoscope.files.RecoveryStore;
import paretoscope.files.Settings;
import paretoscope.files.SettingsFile;

/** The JavaFX entry point. It is public only because JavaFX makes it by reflection. */
public final class ExplorerApplication extends Application {
    private static final AtomicReference<@Nullable Supplier<Desktop.Start>> START = new AtomicReference<>();

    private static final AtomicReference<@Nullable Memory> MEMORY = new AtomicReference<>();

    /** The start may depend on the remembered settings. */
    static void launch(Function<Settings, Desktop.Start> start) {
        Memory memory = new Memory(SettingsFile.usual());
        MEMORY.set(memory);
        START.set(() -> start.apply(memory.settings().get()));
        Application.launch(ExplorerApplication.class);
    }

    @Override
    public void start(Stage stage) {
        Desktop.Start given = Objects.requireNonNull(START.getAndSet(null)).get();
        Memory memory = Objects.requireNonNull(MEMORY.getAndSet(null));
        MainWindow window = new MainWindow(
                stage,
                new ExplorerModel(given.preset()),
                new SystemDialogs(stage),
                new RecoveryStore(RecoveryStore.usualFolder()),
                memory);
        if (given.workspace() != null) {
            window.files().show(given.workspace(), given.file());
        } else {
            window.files().show(given.preset(), given.file());
        }
        window.show();
        Path pending = given.pending();
if (pending != null) {
    var unused = window.furnished().thenAccept(opener -> opener.openAtStart(pending, given.allowExternal()));
}
    }
}
