package paretoscope.desktop.setup;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.SliderScale;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.FollowingSlider;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.model.Tweaks;
import paretoscope.view.glossary.Glossary;

/** One parameter: its symbol, name, value, range and default, with its meaning as a tooltip. */
public final class ParameterRow extends VBox {
    private final Tweaks tweaks;
    private final ReadOnlyIntegerProperty focus;
    private final ErrorLabel error;
    private final ValueField field;
    private final FollowingSlider slider;
    private final ComboBox<String> choices = new ComboBox<>();
    private final Hyperlink reset = new Hyperlink();
    private Parameter parameter;
    private boolean showing;

    public ParameterRow(Parameter parameter, Tweaks tweaks, ReadOnlyIntegerProperty focus) {
        this.parameter = parameter;
        this.tweaks = tweaks;
        this.focus = focus;
        String key = parameter.key();
        String meaning = parameter.meaning() + "\nRange: " + ParameterValues.range(parameter) + ". Default: "
                + ParameterValues.defaultText(parameter) + ". Key: " + key + "."
                + (parameter.isLive()
                        ? ""
                        : "\nIt cannot change in the middle of a run, so a change reruns from the start.")
                + Glossary.notesOn(
                        String.join(
                                "; ",
                                parameter.meaning(),
                                String.join(", ", parameter.choices()),
                                parameter.defaultRule()),
                        parameter.name());
        error = new ErrorLabel(key + "-error");
        slider = new FollowingSlider(key + "-slider", meaning, this::slide);
        field = new ValueField(key, meaning, error, this::set);
        field.setPromptText(ParameterValues.defaultText(parameter));
        Label name = Controls.explained(new Label(parameter.name()), meaning);
        HBox symbol = Controls.explained(Controls.symbol(parameter.symbol()), meaning);
        HBox heading = Controls.row(name, symbol, Controls.spacer());
        getChildren().add(heading);
        if (parameter.kind() == Parameter.Kind.CHOICE) {
            choices.getItems().setAll(parameter.choices());
            choices.setOnAction(event -> setFromControl(choices.getValue()));
            heading.getChildren().add(Controls.described(choices, key, meaning));
        } else {
            field.setPrefWidth(parameter.kind() == Parameter.Kind.PER_OBJECTIVE ? 130 : 66);
            heading.getChildren().add(field);
            getChildren().add(rangeRow());
        }
        getChildren().add(error);
    }

    /** On show unless the parameter is a choice. */
    Slider slider() {
        return slider;
    }

    private HBox rangeRow() {
        Controls.described(reset, parameter.key() + "-default", "Back to the default");
        reset.getStyleClass().add("default-link");
        reset.setOnAction(event -> error.show(set(parameter.defaultValue())));
        slider.getStyleClass().add(Styles.SMALL);
        slider.setBlockIncrement(0.02);
        treatAsGestures();
        return Controls.row(
                bound(Numbers.plain(parameter.minimum())),
                Controls.grown(slider),
                bound(Numbers.plain(parameter.maximum())),
                reset);
    }

    /** A drag is one gesture from press to release, and so is a run of key presses. */
    private void treatAsGestures() {
        PauseTransition afterLastKey = new PauseTransition(Duration.seconds(0.8));
        afterLastKey.setOnFinished(event -> tweaks.endGesture());
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            afterLastKey.stop();
            tweaks.endGesture();
            tweaks.beginGesture();
        });
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> tweaks.endGesture());
        slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            tweaks.beginGesture();
            afterLastKey.playFromStart();
        });
        slider.focusedProperty().subscribe((before, focused) -> {
            if (!focused && afterLastKey.getStatus() == Animation.Status.RUNNING) {
                afterLastKey.stop();
                tweaks.endGesture();
            }
        });
    }

    private static Label bound(String text) {
        Label label = Controls.label(text, "bound");
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    /** The field follows at once, since a program's runs follow only when the slider is let go. */
    private void slide(double position) {
        Object value = new SliderScale(parameter).valueAt(position);
        Optional<String> refusal = set(value);
        if (tweaks.waitsForGestureEnd()) {
            field.show(ParameterValues.shortText(value));
        }
        error.show(refusal);
    }

    private void setFromControl(Object value) {
        if (!showing) {
            error.show(set(value));
        }
    }

    private Optional<String> set(Object value) {
        return tweaks.tweak(focus.get(), Map.of(parameter.key(), value.equals("") ? parameter.defaultValue() : value));
    }

    /** The description comes again, because defaults follow the problem and the population. */
    public void show(Parameter current, Object value) {
        parameter = current;
        showing = true;
        field.show(value instanceof List<?> ? ParameterValues.text(value) : ParameterValues.shortText(value));
        error.show(Optional.empty());
        reset.setText("default " + ParameterValues.shortText(current.defaultValue()));
        reset.setDisable(value.equals(current.defaultValue()));
        SliderScale scale = new SliderScale(current);
        if (value instanceof String choice) {
            choices.setValue(choice);
        } else if (!value.equals(scale.valueAt(slider.getValue()))) {
            slider.show(scale.positionOfSetting(value), 1);
        }
        showing = false;
    }
}
