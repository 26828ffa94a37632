package paretoscope.desktop;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import paretoscope.algorithm.ParameterValues;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;

/** One parameter: its symbol, name, value, range and default, with its meaning as a tooltip. */
final class ParameterRow extends VBox {
    private final ExplorerModel model;
    private final ErrorLabel error;
    private final ValueField field;
    private final Slider slider = new Slider(0, 1, 0);
    private final ComboBox<String> choices = new ComboBox<>();
    private final Hyperlink reset = new Hyperlink();
    private Parameter parameter;
    private boolean showing;

    ParameterRow(Parameter parameter, ExplorerModel model) {
        this.parameter = parameter;
        this.model = model;
        String key = parameter.key();
        String meaning = parameter.meaning() + "\nRange: " + ParameterValues.range(parameter) + ". Default: "
                + ParameterValues.defaultText(parameter) + ". Key: " + key + ".";
        error = new ErrorLabel(key + "-error");
        field = new ValueField(key, meaning, error, this::set);
        field.setPromptText(ParameterValues.defaultText(parameter));
        Label name = new Label(parameter.name());
        name.setTooltip(Controls.tooltip(meaning));
        HBox heading = Controls.row(name, Controls.symbol(parameter.symbol()), Controls.spacer());
        getChildren().add(heading);
        if (parameter.kind() == Parameter.Kind.CHOICE) {
            choices.getItems().setAll(parameter.choices());
            choices.setOnAction(event -> setFromControl(choices.getValue()));
            heading.getChildren().add(Controls.described(choices, key, meaning));
        } else {
            field.setPrefWidth(parameter.kind() == Parameter.Kind.PER_OBJECTIVE ? 130 : 66);
            heading.getChildren().add(field);
            getChildren().add(rangeRow(meaning));
        }
        getChildren().add(error);
    }

    private HBox rangeRow(String meaning) {
        Controls.described(reset, parameter.key() + "-default", "Back to the default");
        reset.getStyleClass().add("default-link");
        reset.setOnAction(event -> error.show(set(parameter.defaultValue())));
        if (parameter.kind() == Parameter.Kind.PER_OBJECTIVE) {
            return Controls.row(
                    bound(ParameterValues.range(parameter) + ", one or M values"), Controls.spacer(), reset);
        }
        Controls.described(slider, parameter.key() + "-slider", meaning)
                .getStyleClass()
                .add(Styles.SMALL);
        slider.setBlockIncrement(0.02);
        slider.valueProperty()
                .subscribe((before, position) ->
                        setFromControl(new SliderScale(parameter).valueAt(position.doubleValue())));
        return Controls.row(
                bound(Numbers.plain(parameter.minimum())),
                Controls.grown(slider),
                bound(Numbers.plain(parameter.maximum())),
                reset);
    }

    private static Label bound(String text) {
        Label label = Controls.label(text, "bound");
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private void setFromControl(Object value) {
        if (!showing) {
            error.show(set(value));
        }
    }

    private Optional<String> set(Object value) {
        boolean isDefault = value.equals(parameter.defaultValue()) || value.equals("");
        return model.changeFocusedRun(
                run -> isDefault ? run.withDefaultFor(parameter.key()) : run.withSetting(parameter.key(), value));
    }

    /** The description comes again, because defaults follow the problem and the population. */
    void show(Parameter current, Object value) {
        parameter = current;
        showing = true;
        field.show(shortly(value));
        error.show(Optional.empty());
        reset.setText("default " + shortly(current.defaultValue()).replaceFirst("^$", "none"));
        reset.setDisable(value.equals(current.defaultValue()));
        SliderScale scale = new SliderScale(current);
        if (value instanceof Number number && !value.equals(scale.valueAt(slider.getValue()))) {
            slider.setValue(scale.positionOf(number.doubleValue()));
        } else if (value instanceof String choice) {
            choices.setValue(choice);
        }
        showing = false;
    }

    private static String shortly(Object value) {
        String text = ParameterValues.text(value);
        return value instanceof Double number && text.length() > 7 ? Numbers.rounded(number, 3) : text;
    }
}
