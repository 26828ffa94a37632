package paretoscope.desktop.setup;

import static paretoscope.api.VariableKind.Type.BINARY;
import static paretoscope.api.VariableKind.Type.INTEGER;
import static paretoscope.api.VariableKind.Type.LISTED;
import static paretoscope.api.VariableKind.Type.NAMED;
import static paretoscope.api.VariableKind.Type.PERMUTATION;
import static paretoscope.api.VariableKind.Type.REAL;
import static paretoscope.api.VariableKind.Type.STEPPED;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import paretoscope.api.VariableKind;
import paretoscope.core.Levels;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.problem.Variable;

/** What follows a variable's name in the problem editor: its kind, the fields of that kind, and its trial value. */
final class VariableFields extends HBox {
    /** As the editor offers them. Listed numbers and names are one kind here, told apart by what is typed. */
    private static final List<VariableKind.Type> TYPES = List.of(REAL, INTEGER, STEPPED, LISTED, BINARY, PERMUTATION);

    private final ComboBox<String> kind = new ComboBox<>(
            FXCollections.observableArrayList("real", "integer", "in steps", "from a list", "0 or 1", "an order"));
    private final TextField min = FormulaRow.field("min", "The lower bound", 84);
    private final TextField max = FormulaRow.field("max", "The upper bound", 84);
    private final TextField step = FormulaRow.field("step", "The distance between two values", 64);
    private final TextField choices =
            Controls.grown(FormulaRow.field("choices", "Numbers or names, with commas between them", 100));
    private final TextField trial =
            FormulaRow.field("the middle", "The value at which the formulas or the program are tried", 100);
    /** Stands while the text is as it was filled in, since a name in a preset may hold a comma or look like a number. */
    private VariableKind filledWith = VariableKind.REAL;

    VariableFields(Runnable onChange) {
        super(6);
        setAlignment(Pos.CENTER_LEFT);
        Controls.described(
                        kind,
                        "variable-kind",
                        "Which values the variable takes. An order needs a vector, such as x[1..30].")
                .getStyleClass()
                .add("compact");
        kind.getSelectionModel().selectFirst();
        kind.setMinWidth(USE_PREF_SIZE);
        HBox bounds = Controls.row(new Label("from"), min, new Label("to"), max);
        HBox steps = Controls.row(new Label("by"), step);
        HBox tried = Controls.row(Controls.label("try at", "field-title"), trial);
        Region gap = Controls.spacer();
        getChildren().addAll(kind, bounds, steps, choices, gap, tried);
        kind.valueProperty().subscribe(now -> {
            Controls.setShown(bounds, Variable.hasBounds(type()));
            Controls.setShown(steps, type() == STEPPED);
            Controls.setShown(choices, type() == LISTED);
            Controls.setShown(gap, type() != LISTED);
            Controls.setShown(tried, type() != PERMUTATION);
        });
        kind.setOnAction(event -> onChange.run());
    }

    private VariableKind.Type type() {
        return TYPES.get(kind.getSelectionModel().getSelectedIndex());
    }

    Stream<TextField> all() {
        return Stream.of(min, max, step, choices, trial);
    }

    boolean isBlank() {
        return Stream.of(min, max, choices).allMatch(field -> field.getText().isBlank());
    }

    /** Those that a mistake lies in; none if it lies in the name. */
    List<TextField> blamedBy(String cause) {
        return cause.startsWith("the bounds")
                ? List.of(min, max)
                : cause.startsWith("the step")
                        ? List.of(step)
                        : cause.contains(" choice") ? List.of(choices) : List.of();
    }

    void fill(Variable variable) {
        filledWith = variable.kind();
        kind.getSelectionModel().select(TYPES.indexOf(filledWith.type() == NAMED ? LISTED : filledWith.type()));
        min.setText(Numbers.plain(variable.min()));
        max.setText(Numbers.plain(variable.max()));
        step.setText(filledWith.step() > 0 ? Numbers.plain(filledWith.step()) : "");
        choices.setText(textOf(filledWith));
    }

    private static String textOf(VariableKind listed) {
        return Stream.concat(listed.names().stream(), listed.values().stream().map(Numbers::plain))
                .collect(Collectors.joining(", "));
    }

    private static double numberIn(TextField field) {
        return Numbers.parseTyped(field.getText()).orElse(Double.NaN);
    }

    Variable variable(String name) {
        return switch (type()) {
            case BINARY -> Variable.of(name, VariableKind.BINARY);
            case PERMUTATION -> Variable.of(name, VariableKind.PERMUTATION);
            case LISTED, NAMED -> Variable.of(name, listedKind());
            case STEPPED -> new Variable(name, numberIn(min), numberIn(max), VariableKind.stepped(numberIn(step)));
            case REAL, INTEGER -> new Variable(name, numberIn(min), numberIn(max), type() == INTEGER);
        };
    }

    private VariableKind listedKind() {
        if (!choices.getText().isEmpty() && choices.getText().equals(textOf(filledWith))) {
            return filledWith;
        }
        List<String> items = TableFields.itemsOf(choices.getText());
        return !items.isEmpty()
                        && items.stream()
                                .allMatch(item -> Numbers.parseTyped(item).isPresent())
                ? VariableKind.listed(items.stream()
                        .map(item -> Numbers.parseTyped(item).orElseThrow())
                        .toList())
                : VariableKind.named(items);
    }

    String trialText() {
        return trial.getText().strip();
    }

    /** For each element of a sound variable. NaN stands for a text that is no value of it. */
    static DoubleStream trialValues(Variable variable, String typed) {
        VariableKind kind = variable.kind();
        int count = variable.elements().size();
        if (kind.type() == PERMUTATION) {
            return IntStream.range(0, count).mapToDouble(i -> variable.min() + i);
        }
        double value;
        if (typed.isEmpty() && kind.type() == REAL) {
            value = (variable.min() + variable.max()) / 2;
        } else if (typed.isEmpty()) {
            Levels levels = new Levels(kind, variable.min(), variable.max());
            value = levels.at(Math.floor((levels.count() - 1) / 2));
        } else if (kind.type() == NAMED) {
            value = kind.names().contains(typed) ? kind.names().indexOf(typed) + 1 : Double.NaN;
        } else {
            value = Numbers.parseTyped(typed).orElse(Double.NaN);
        }
        return DoubleStream.generate(() -> value).limit(count);
    }
}
