package paretoscope.desktop.pointing;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.model.DrawingEditor;
import paretoscope.preset.Annotation;
import paretoscope.preset.Scene;

/** The chosen drawing's label, and when it enters and leaves. */
final class DrawingFields extends VBox {
    private static final KeyCombination UNDO = KeyCombination.keyCombination("Shortcut+Z");

    private final DrawingEditor editor;
    private final ValueField label;
    private final ValueField enter;
    private final ValueField leave;
    private final HBox times;

    DrawingFields(DrawingEditor editor, ErrorLabel error, Button look, Button remove) {
        super(4);
        this.editor = editor;
        label = new ValueField(
                "drawing-label", "The label. It takes *emphasis*, $formulas$ and live values.", error, editor::relabel);
        label.setPromptText("Label");
        label.setAlignment(Pos.CENTER_LEFT);
        label.addEventFilter(KeyEvent.KEY_PRESSED, this::passOnUndo);
        enter = new ValueField(
                "drawing-enter",
                "The second of the scene at which it enters",
                error,
                text -> text.isBlank() ? editor.enterAt(0) : seconds(text, editor::enterAt));
        leave = new ValueField(
                "drawing-leave",
                "The second at which it is gone; empty to stay to the end",
                error,
                text -> text.isBlank() ? editor.leaveAt(null) : seconds(text, editor::leaveAt));
        leave.setPromptText("end");
        enter.setPrefWidth(54);
        leave.setPrefWidth(54);
        Button enterNow = Controls.iconButton(
                "drawing-enter-now", Feather.CLOCK, "Let it enter now", () -> error.show(editor.enterAt(editor.now())));
        Button leaveNow = Controls.iconButton(
                "drawing-leave-now", Feather.CLOCK, "Let it leave now", () -> error.show(editor.leaveAt(editor.now())));
        times = Controls.row(
                Controls.label("From", "field-title"),
                enter,
                enterNow,
                Controls.spacer(),
                Controls.label("until", "field-title"),
                leave,
                leaveNow);
        times.setSpacing(3);
        getChildren().addAll(Controls.row(Controls.grown(label), look, remove), times);
    }

    private static Optional<String> seconds(String text, DoubleFunction<Optional<String>> use) {
        OptionalDouble value = Numbers.parseTyped(text.replaceFirst("\\s*s$", ""));
        return value.isPresent()
                ? use.apply(value.getAsDouble())
                : Optional.of("give the time in seconds, such as 2.5");
    }

    /** A drawing that has just been put down is taken back although its label has the keys. */
    private void passOnUndo(KeyEvent event) {
        if (UNDO.match(event) && !label.isUndoable()) {
            event.consume();
            requestFocus();
            fireEvent(event.copyFor(this, this));
        }
    }

    void startLabel() {
        label.requestFocus();
        label.selectAll();
    }

    void show() {
        Optional<Annotation> drawing = editor.drawing();
        Controls.setShown(this, editor.chosen().get() != DrawingEditor.NONE);
        Controls.setShown(times, drawing.isPresent());
        label.show(drawing.map(Annotation::label)
                .or(() -> editor.highlight().map(Scene.Highlight::label))
                .orElse(""));
        enter.show(drawing.map(Annotation::enter).map(Numbers::plain).orElse(""));
        leave.show(drawing.map(Annotation::leave).map(Numbers::plain).orElse(""));
    }
}
