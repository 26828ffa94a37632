package paretoscope.desktop.controls;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import paretoscope.core.Names;
import paretoscope.view.draw.TextWarnings;

/** Tells the user of text that an exported picture does not show. The drawing is on any thread but JavaFX's. */
public record TextNotice(Dialogs dialogs) {
    public void after(Runnable drawing) {
        List<String> warnings = new TextWarnings().watch(drawing).messages();
        if (!warnings.isEmpty()) {
            Platform.runLater(
                    () -> dialogs.showError("The picture was made, but lacks some text", sentences(warnings)));
        }
    }

    public <T> T afterMaking(Supplier<T> drawing) {
        AtomicReference<T> picture = new AtomicReference<>();
        after(() -> picture.set(drawing.get()));
        return Objects.requireNonNull(picture.get());
    }

    public static String sentences(List<String> remarks) {
        return remarks.stream().map(remark -> Names.capitalised(remark) + ".").collect(Collectors.joining(" "));
    }
}
