package paretoscope.desktop.setup;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import paretoscope.core.BadInputException;
import paretoscope.core.KnownDesigns;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.model.Editor;
import paretoscope.preset.Preset;
import paretoscope.problem.OwnProblem;
import paretoscope.problem.ProblemSize;
import paretoscope.problem.ProblemType;
import paretoscope.problem.SizeRequest;
import paretoscope.run.Budget;

/** The problem, its sizes, the budget and the seed. */
public final class ProblemPane extends VBox {

    private final Editor editor;
    private final ErrorLabel sizeError = new ErrorLabel("size-error");
    private final ErrorLabel budgetError = new ErrorLabel("budget-error");

    public ProblemPane(Editor editor, Sheet sheet, Runnable openEditor) {
        super(4);
        this.editor = editor;
        Button edit =
                Controls.iconButton("edit-problem", Feather.EDIT_2, "Write or edit a problem of your own", openEditor);
        CheckBox normalise = Controls.described(
                new CheckBox("Normalise objectives"),
                "normalize",
                "Scales the objectives to a common range for algorithms that would compare raw values. Plots and indicators stay raw.");
        normalise.getStyleClass().add("quiet-check");
        normalise.setOnAction(event -> editor.setProblem(problem -> problem.withNormalised(normalise.isSelected())));
        ValueField objectives =
                size("objectives", "The number of objectives, M", count -> new SizeRequest(count, null, null));
        ValueField variables =
                size("variables", "The number of variables, n", count -> new SizeRequest(null, count, null));
        ValueField position = size(
                "position",
                "How many of WFG's variables move along the front, k",
                count -> new SizeRequest(null, null, count));
        ValueField population = field(
                "population",
                "The population size, N",
                budgetError,
                (preset, value) -> preset.withPopulation(asInt("population", value)));
        ValueField generations = field(
                "generations",
                "Generations of N evaluations, after the initial population",
                budgetError,
                (preset, value) -> preset.withBudget(Budget.ofGenerations(value)));
        ValueField seed = field("seed", "The same seed gives the same run", budgetError, Preset::withSeed);
        VBox positionBox = titled("Position k", position);
        VBox details = new VBox(
                4,
                thirds(titled("Objectives M", objectives), titled("Variables n", variables), positionBox),
                thirds(titled("Population N", population), titled("Generations", generations), titled("Seed", seed)),
                budgetError,
                normalise,
                startRow());
        getChildren()
                .addAll(
                        Controls.row(Controls.label("Problem", "section"), Controls.grown(problemButton(sheet)), edit),
                        sizeError,
                        details);
        editor.followSetup(setup -> {
            ProblemSize size = setup.problem().size();
            Controls.setShown(details, setup.hasRuns());
            normalise.setSelected(setup.preset().problem().isNormalised());
            variables.setDisable(setup.problem() instanceof OwnProblem);
            objectives.show(String.valueOf(size.objectives()));
            objectives.setDisable(!setup.preset().problem().type().scalable());
            variables.show(String.valueOf(size.variables()));
            position.show(String.valueOf(size.position()));
            positionBox.setVisible(size.position() > 0);
            population.show(String.valueOf(setup.preset().population()));
            generations.show(String.valueOf(setup.generations()));
            seed.show(String.valueOf(setup.preset().seed()));
            sizeError.show(Optional.empty());
            budgetError.show(Optional.empty());
        });
    }

    /** There only while the runs start from known designs. */
    private Node startRow() {
        Label words = Controls.paragraph("", 0);
        words.setId("known-designs");
        HBox row = Controls.row(
                Controls.grown(words),
                Controls.iconButton(
                        "forget-designs",
                        Feather.X,
                        "Start from random points again",
                        () -> editor.setProblem(problem -> problem.withInitial(KnownDesigns.NONE))));
        editor.followSetup(setup -> {
            KnownDesigns known = setup.preset().problem().initial();
            Controls.setShown(row, known.size() > 0);
            words.setText("Starts from " + known.describe(setup.preset().population()));
        });
        return row;
    }

    private Button problemButton(Sheet sheet) {
        ProblemChooser chooser = new ProblemChooser(sheet, this::choose);
        Button button = Controls.described(new Button("", new FontIcon(Feather.SEARCH)), "problem", "");
        button.setMnemonicParsing(false);
        button.setPrefWidth(0);
        button.setOnAction(event -> chooser.open(
                editor.preset().catalogue(), editor.preset().problem().type()));
        editor.followSetup(setup -> {
            ProblemType type = setup.preset().problem().type();
            button.setText(type.name());
            button.setAccessibleText(type.name() + ": " + type.summary() + ". Choose another problem");
            button.setAccessibleHelp(button.getAccessibleText());
        });
        return button;
    }

    private void choose(ProblemType type) {
        if (!type.equals(editor.preset().problem().type())) {
            sizeError.show(editor.setProblem(problem -> problem.withType(type)));
        }
    }

    private ValueField size(String key, String meaning, IntFunction<SizeRequest> request) {
        return wholeField(
                key,
                meaning,
                sizeError,
                value -> editor.setProblem(problem -> problem.withSize(request.apply(asInt(key, value)))));
    }

    private ValueField field(String key, String meaning, ErrorLabel error, BiFunction<Preset, Long, Preset> change) {
        return wholeField(key, meaning, error, value -> editor.change(preset -> change.apply(preset, value)));
    }

    private static ValueField wholeField(
            String key, String meaning, ErrorLabel error, Function<Long, Optional<String>> commit) {
        return new ValueField(key, meaning, error, text -> {
            OptionalLong value = Numbers.parseWhole(text);
            return value.isPresent()
                    ? commit.apply(value.getAsLong())
                    : Optional.of(key + " must be a whole number, not " + Names.quote(text));
        });
    }

    private static int asInt(String key, long value) {
        if (value != (int) value) {
            throw new BadInputException(key + " is far out of range: " + value);
        }
        return (int) value;
    }

    private static VBox titled(String title, ValueField field) {
        Label label = Controls.label(title, "field-title");
        label.setLabelFor(field);
        return new VBox(1, label, field);
    }

    private static HBox thirds(VBox... boxes) {
        for (VBox box : boxes) {
            Controls.grown(box).setPrefWidth(1);
        }
        return Controls.row(boxes);
    }
}
