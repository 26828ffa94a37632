package paretoscope.desktop.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import paretoscope.algorithm.NamedSettings;
import paretoscope.algorithm.Settings;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.OptionBox;
import paretoscope.desktop.controls.OptionBox.Option;

/** Sets all of a run's parameters at once, to the defaults or to a paper's values. */
final class NamedSettingsRow extends HBox {
    private static final Option OTHER = new Option("As set here", "The values that the run has now.", "");

    private final OptionBox box;

    NamedSettingsRow(Consumer<NamedSettings> choose) {
        super(6);
        box = new OptionBox("named-settings", "Set every parameter at once, for the whole run", value -> {
            if (value instanceof NamedSettings chosen) {
                choose.accept(chosen);
            }
        });
        Label name = new Label("All values");
        name.setMinWidth(USE_PREF_SIZE);
        name.setLabelFor(box);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(name, Controls.grown(box));
    }

    void show(List<NamedSettings> choices, Settings defaults, Settings now) {
        Controls.setShown(this, !choices.isEmpty());
        List<Option> options = new ArrayList<>();
        int inForce = choices.size();
        for (NamedSettings choice : choices) {
            if (defaults.with(choice.values()).equals(now)) {
                inForce = options.size();
            }
            options.add(new Option(choice.name(), choice.meaning(), choice));
        }
        if (inForce == choices.size()) {
            options.add(OTHER);
        }
        box.show(options, inForce);
    }
}
