package paretoscope.desktop.setup;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.desktop.controls.Controls;
import paretoscope.problem.DataTable;
import paretoscope.problem.Definition;
import paretoscope.problem.Fault;
import paretoscope.problem.Variable;

/** One line of the problem editor: a variable, a table, a value, an objective or a constraint, with its trial result or its mistake. */
final class FormulaRow extends VBox {
    /** The lists of a definition. The key is that of its faults. */
    enum Kind {
        VARIABLE("variable", "Variables", "a name, or a vector such as x[1..30]"),
        TABLE("table", "Tables", "numbers to look up, as in density[material]"),
        VALUE("value", "Intermediate values", "each may use those above it"),
        OBJECTIVE("objective", "Objectives", "at least two"),
        CONSTRAINT("constraints", "Constraints", "with <=, <, == or !=");

        final String key;
        final String title;
        final String hint;

        Kind(String key, String title, String hint) {
            this.key = key;
            this.title = title;
            this.hint = hint;
        }
    }

    private final TextField name = field("name", "The name", 130);
    private final VariableFields values;
    private final TableFields table = new TableFields();
    private final TextField formula = Controls.grown(field("formula", "The formula", 100));

    private final ComboBox<String> direction =
            new ComboBox<>(FXCollections.observableArrayList("minimise", "maximise"));
    private final Label result = Controls.label("", "trial-result");

    private final Region gap = Controls.spacer();
    private final TextFlow mistake = new TextFlow();

    FormulaRow(Kind kind, Runnable onChange, Consumer<FormulaRow> onEnter, Consumer<FormulaRow> onRemove) {
        direction.getSelectionModel().selectFirst();
        direction.getStyleClass().add("compact");
        Controls.described(direction, "direction", "Whether less or more of this objective is better");
        values = new VariableFields(onChange);
        HBox line = switch (kind) {
            case VARIABLE -> Controls.row(name, Controls.grown(values));
            case TABLE -> Controls.row(name, new Label("="), table.field());
            case VALUE -> Controls.row(name, new Label("="), formula, result);
            case OBJECTIVE -> Controls.row(name, direction, formula, result, gap);
            case CONSTRAINT -> Controls.row(formula, result);
        };
        line.getChildren()
                .add(Controls.iconButton("remove", Feather.X, "Remove this line", () -> onRemove.accept(this)));
        fields().forEach(field -> {
            field.textProperty().subscribe((before, after) -> onChange.run());
            field.setOnAction(event -> onEnter.accept(this));
        });

        direction.setOnAction(event -> onChange.run());
        mistake.getStyleClass().add("mistake");
        getChildren().addAll(line, mistake);
        clear();
    }

    private Stream<TextField> fields() {
        return Stream.concat(Stream.of(name, formula, table.field()), values.all());
    }

    static TextField field(String prompt, String meaning, double width) {
        TextField field = new TextField();
        field.setPromptText(prompt);
        field.setAccessibleText(meaning);
        field.setTooltip(Controls.tooltip(meaning));
        field.setPrefWidth(width);
        field.getStyleClass().addAll("value-field", prompt.replace(' ', '-'));
        return field;
    }

    void fill(Variable variable) {
        name.setText(variable.name());
        values.fill(variable);
    }

    void fill(DataTable data) {
        name.setText(data.name());
        table.fill(data);
    }

    void fill(String givenName, String givenFormula, boolean maximised) {
        name.setText(givenName);
        formula.setText(givenFormula.replaceAll("\\s+", " "));
        direction.getSelectionModel().select(maximised ? 1 : 0);
    }

    /** A program's objectives have none. What was typed stays, for a change of mind. */
    void showFormula(boolean shown) {
        Controls.setShown(formula, shown);
        Controls.setShown(gap, !shown);
        name.setPrefWidth(shown ? 130 : 220);
    }

    void focus() {
        (name.getParent() == null ? formula : name).requestFocus();
    }

    /** A line that was added and never filled in is no mistake. */
    boolean isBlank() {
        return values.isBlank()
                && Stream.of(name, table.field(), formula)
                        .allMatch(field -> !field.isVisible() || field.getText().isBlank());
    }

    Variable variable() {
        return values.variable(name.getText().strip());
    }

    String trialText() {
        return values.trialText();
    }

    DataTable table() {
        return table.table(name.getText().strip());
    }

    Definition.Value value() {
        return new Definition.Value(name.getText().strip(), formula());
    }

    Definition.Objective objective() {
        return new Definition.Objective(
                name.getText().strip(), direction.getSelectionModel().getSelectedIndex() == 1, formula());
    }

    String formula() {
        return formula.isVisible() ? formula.getText() : "";
    }

    void clear() {
        fields().forEach(field -> field.pseudoClassStateChanged(Styles.STATE_DANGER, false));
        Controls.setShown(mistake, false);
        showResult("", true);
    }

    void showResult(String text, boolean fine) {
        result.setText(text);
        result.pseudoClassStateChanged(Styles.STATE_DANGER, !fine);
    }

    /** Marks the field, and repeats the formula under it with the wrong part underlined. */
    void show(Fault fault) {
        boolean inFormula = !fault.formula().isEmpty() || fault.cause().startsWith("the formula");
        List<TextField> blamed = values.blamedBy(fault.cause());
        (inFormula ? List.of(formula) : blamed.isEmpty() ? List.of(name) : blamed)
                .forEach(field -> field.pseudoClassStateChanged(Styles.STATE_DANGER, true));
        mistake.getChildren().clear();
        if (!fault.formula().isEmpty()) {
            mistake.getChildren()
                    .addAll(
                            text(fault.before(), "context"),
                            text(fault.culprit().isEmpty() ? " ? " : fault.culprit(), "culprit"),
                            text(fault.after() + "    ", "context"));
        }
        mistake.getChildren().add(text(fault.cause(), "cause"));
        mistake.setAccessibleText(fault.cause());
        Controls.setShown(mistake, true);
    }

    private static Text text(String words, String styleClass) {
        Text text = new Text(words);
        text.getStyleClass().add(styleClass);
        return text;
    }
}
