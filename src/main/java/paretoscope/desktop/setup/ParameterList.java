package paretoscope.desktop.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.algorithm.ParameterValues;
import paretoscope.algorithm.Settings;
import paretoscope.api.Parameter;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;

/** A run's parameters: the few that are its algorithm's idea, and folded under them the rest. */
final class ParameterList extends VBox {
    /** A plug-in may mark none of its parameters as secondary. */
    private static final int MOST_OPEN = 4;

    private final Function<Parameter, ParameterRow> rowMaker;
    private final VBox openRows = new VBox(5);
    private final VBox foldedRows = new VBox(5);
    private final ToggleButton fold = Controls.described(
            new ToggleButton(), "more-parameters", "Show or hide the fine tuning, crossover and mutation");
    private final Map<String, ParameterRow> rows = new HashMap<>();
    private List<String> builtFor = List.of();
    private Runnable showFolded = () -> {};

    /** The node is folded away with the parameters, and heads them. */
    ParameterList(Function<Parameter, ParameterRow> rowMaker, Node heading) {
        super(5);
        this.rowMaker = rowMaker;
        // A long range must not widen the whole sidebar.
        setMinWidth(0);
        openRows.setId("main-parameters");
        Node folded = Controls.deferred(fold.selectedProperty(), () -> new VBox(5, heading, foldedRows));
        fold.getStyleClass().add("fold");
        fold.setMaxWidth(Double.MAX_VALUE);
        fold.selectedProperty().subscribe(unfolded -> {
            fold.setGraphic(new FontIcon(unfolded ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT));
            Controls.setShown(folded, unfolded);
            showFolded.run();
        });
        getChildren().addAll(openRows, fold, folded);
    }

    void unfold() {
        fold.setSelected(true);
    }

    /**
     * An algorithm with no parameters of its own opens those of breeding. Rows stay while their parameters do, so that a
     * slider keeps the pointer and the keyboard focus.
     */
    void show(List<Parameter> own, List<Parameter> breeding, Settings settings) {
        List<Parameter> all = Stream.concat(own.stream(), breeding.stream()).toList();
        List<Parameter> open = mainOf(mainOf(own).isEmpty() ? breeding : own);
        List<Parameter> folded =
                all.stream().filter(parameter -> !open.contains(parameter)).toList();
        List<String> shape = all.stream()
                .map(parameter -> parameter.key()
                        + parameter.meaning()
                        + ParameterValues.range(parameter)
                        + ParameterValues.defaultText(parameter))
                .toList();
        if (!shape.equals(builtFor)) {
            builtFor = shape;
            rows.clear();
            openRows.getChildren().clear();
            foldedRows.getChildren().clear();
            Controls.setShown(fold, !folded.isEmpty());
        }
        showIn(openRows, open, settings);
        // Folded rows are not made until they are wanted.
        showFolded = () -> showIn(foldedRows, fold.isSelected() ? folded : List.of(), settings);
        showFolded.run();
        // A value that is out of sight must not explain a result unnoticed.
        long changed = folded.stream()
                .filter(parameter -> !parameter.defaultValue().equals(settings.get(parameter.key())))
                .count();
        fold.setText(
                Numbers.counted(folded.size(), "more parameter") + (changed == 0 ? "" : ", " + changed + " changed"));
        fold.setAccessibleText(fold.getText());
    }

    private static List<Parameter> mainOf(List<Parameter> parameters) {
        return parameters.stream()
                .filter(parameter -> !parameter.isSecondary())
                .limit(MOST_OPEN)
                .toList();
    }

    private void showIn(VBox box, List<Parameter> parameters, Settings settings) {
        for (Parameter parameter : parameters) {
            ParameterRow row = rows.computeIfAbsent(parameter.key(), key -> rowMaker.apply(parameter));
            if (row.getParent() == null) {
                box.getChildren().add(row);
            }
            row.show(parameter, settings.get(parameter.key()));
        }
    }
}
