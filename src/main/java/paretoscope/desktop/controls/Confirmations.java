package paretoscope.desktop.controls;

import java.nio.file.Path;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** The news that a save, an export or a copy is done, until a {@link Toast} has told it. It is no control, so it can be made first. */
public final class Confirmations {
    private final ReadOnlyStringWrapper news = new ReadOnlyStringWrapper("");

    public void say(String text) {
        // The same words again are news again.
        clear();
        news.set(text);
    }

    public void saved(Path file) {
        say("Saved " + file.getFileName());
    }

    /** Empty while there is none. */
    ReadOnlyStringProperty news() {
        return news.getReadOnlyProperty();
    }

    void clear() {
        news.set("");
    }
}
