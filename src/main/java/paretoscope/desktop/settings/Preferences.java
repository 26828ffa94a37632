package paretoscope.desktop.settings;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Choices;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.model.ViewLayout;
import paretoscope.view.draw.Theme;

/** Keeps the settings in step with the window, and their file in step with them. */
public final class Preferences implements Choices {
    private final PreferencesFile file;
    private final ReadOnlyObjectWrapper<StoredPreferences> settings;
    private final FileWorker worker = new FileWorker();

    /** Reads the file, so it is made before the window and off the JavaFX thread. */
    public Preferences(PreferencesFile file) {
        this.file = file;
        settings = new ReadOnlyObjectWrapper<>(file.read());
    }

    public ReadOnlyObjectProperty<StoredPreferences> settings() {
        return settings.getReadOnlyProperty();
    }

    public void change(UnaryOperator<StoredPreferences> change) {
        settings.set(change.apply(settings.get()));
        // A home folder that cannot be written is no reason to interrupt the user.
        worker.run(() -> file.update(change), () -> {}, cause -> {});
    }

    public void addRecent(@Nullable Path opened) {
        if (opened != null) {
            change(known -> known.withOpened(opened));
        }
    }

    @Override
    public Optional<String> recall(String question) {
        return Optional.ofNullable(settings.get().choices().get(question));
    }

    @Override
    public void remember(String question, String answer) {
        change(known -> known.withChoice(question, answer));
    }

    @Override
    public void forget(String question) {
        change(known -> known.withChoice(question, null));
    }

    public void follow(ObjectProperty<Theme> theme, ViewLayout layout) {
        theme.set(settings.get().dark() ? Theme.DARK : Theme.LIGHT);
        theme.subscribe((before, now) -> change(known -> known.withDark(now == Theme.DARK)));
        layout.setOnLayoutChosen(chosen -> change(known -> known.withLayout(chosen)));
    }

    /** Notes the size of the window that is closing, and lets the writing finish. */
    public void shutDown(Stage stage) {
        if (!stage.isFullScreen()) {
            StoredPreferences.Size last = settings.get().size();
            StoredPreferences.Size size = stage.isMaximized()
                    ? new StoredPreferences.Size(last.width(), last.height(), true)
                    : new StoredPreferences.Size((int) stage.getWidth(), (int) stage.getHeight(), false);
            change(known -> known.withSize(size));
        }
        worker.shutDown();
    }
}
