package paretoscope.desktop;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import paretoscope.algorithm.Algorithm;
import paretoscope.algorithm.NamedSettings;
import paretoscope.algorithm.Settings;
import paretoscope.api.Parameter;
import paretoscope.run.Run;

/** The chosen run's controls, made from its algorithm's parameter descriptions. */
final class ParametersPane extends VBox {
    private final ExplorerModel model;
    private final VBox rows = new VBox(5);
    private final HBox namedRow = new HBox();
    private final List<ParameterRow> parameters = new ArrayList<>();
    private final Map<ToggleButton, NamedSettings> named = new LinkedHashMap<>();
    private @Nullable Algorithm built;

    ParametersPane(ExplorerModel model) {
        super(5);
        this.model = model;
        getChildren().addAll(Controls.row(Controls.label("Parameters", "section"), Controls.spacer(), namedRow), rows);
        model.setupProperty().subscribe(setup -> update());
        model.focus().subscribe(focus -> update());
    }

    private void update() {
        Run run = model.focusedRun();
        if (!run.algorithm().equals(built)) {
            build(run);
        }
        Settings settings = run.settingsFor(0);
        for (int i = 0; i < parameters.size(); i++) {
            Parameter parameter = run.parameters().get(i);
            parameters.get(i).show(parameter, settings.get(parameter.key()));
        }
        named.forEach((button, values) -> button.setSelected(
                Settings.defaults(run.parameters()).with(values.values()).equals(settings)));
    }

    private void build(Run run) {
        built = run.algorithm();
        parameters.clear();
        run.parameters().forEach(parameter -> parameters.add(new ParameterRow(parameter, model)));
        rows.getChildren().setAll(parameters);
        named.clear();
        List<NamedSettings> choices = built.namedSettings();
        for (NamedSettings choice : choices) {
            ToggleButton button =
                    Controls.described(new ToggleButton(choice.name()), "named-" + named.size(), choice.meaning());
            button.getStyleClass()
                    .addAll(
                            "segment",
                            named.isEmpty()
                                    ? Styles.LEFT_PILL
                                    : named.size() == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setOnAction(event -> {
                model.changeFocusedRun(spec -> spec.withSettings(choice.values()));
                update();
            });
            named.put(button, choice);
        }
        namedRow.getChildren().setAll(named.keySet());
    }
}
