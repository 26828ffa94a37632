package paretoscope.desktop;

import java.util.Optional;
import javafx.scene.control.Label;

/** Says, beside a field, why its value was refused. It takes no room while there is nothing to say. */
final class ErrorLabel extends Label {

    ErrorLabel(String id) {
        setId(id);
        getStyleClass().add("field-error");
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        show(Optional.empty());
    }

    void show(Optional<String> refusal) {
        setText(refusal.orElse(""));
        Controls.setShown(this, refusal.isPresent());
    }
}
