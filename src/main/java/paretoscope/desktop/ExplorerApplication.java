package paretoscope.desktop;

import java.nio.file.Path;
import java.util.Objects;
import javafx.application.Application;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import paretoscope.run.Preset;

/** The JavaFX entry point. It is public only because JavaFX makes it by reflection. */
public final class ExplorerApplication extends Application {
    private record Start(Preset preset, @Nullable Path file) {}

    private static volatile @Nullable Start start;

    static void launch(Preset preset, @Nullable Path file) {
        start = new Start(preset, file);
        Application.launch(ExplorerApplication.class);
    }

    @Override
    public void start(Stage stage) {
        Start given = Objects.requireNonNull(start);
        MainWindow window = new MainWindow(stage, new ExplorerModel(given.preset()), new SystemDialogs(stage));
        window.files().setFile(given.file());
        window.show();
    }
}
