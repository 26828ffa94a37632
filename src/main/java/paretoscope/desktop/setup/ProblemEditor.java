package paretoscope.desktop.setup;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.BadInputException;
import paretoscope.core.Catalogue;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.FileWorker;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.controls.Shortcut;
import paretoscope.desktop.model.Editor;
import paretoscope.files.front.DataFiles;
import paretoscope.files.preset.Bundled;
import paretoscope.preset.Preset;
import paretoscope.preset.ProblemSpec;
import paretoscope.problem.Definition;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Variable;
import paretoscope.problem.external.Consent;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.timeline.PaidRuns;

/** Sets up a problem of formulas or of a program, or edits the one on show. Each change is checked, and formulas are tried at one point, off the JavaFX thread. */
public final class ProblemEditor extends VBox {
    private static final KeyCombination APPLY = KeyCombination.keyCombination("Shortcut+Enter");
    public static final List<Shortcut> SHORTCUTS =
            List.of(new Shortcut("Next line, or a new one", "Enter"), new Shortcut("Run it", Shortcut.textOf(APPLY)));

    private static final double WIDTH = 900;

    private static final String HELP =
            "+ − * / ^, pi, sqrt, abs, exp, log, sin, cos, min, max, round, mod and if(a < b, c, d). Over a vector: x[3], sum(x^2), mean(x[2..30]), sum(i = 2..30, i * x[i]). Constraints: <=, <, ==, != or 0 < a < b. MATLAB and NumPy formulas can be pasted.";
    private static final String PROGRAM_HELP =
            "For each design, the program reads one line with the variables, in this order. It prints one line: the objectives, then the constraints, each feasible at or below 0. Its answers are kept while the command, the folder and these counts stay the same.";
    private static final Definition STARTER = new Definition(
            "My problem",
            "",
            List.of(new Variable("x[1..5]", 0, 1, false)),
            List.of(new Definition.Value("g", "1 + 9 * mean(x[2..5])")),
            List.of(
                    new Definition.Objective("cost", false, "x[1]"),
                    new Definition.Objective("risk", false, "g * (1 - sqrt(cost / g))")),
            List.of(),
            null);

    private final Editor editor;
    private final FileWorker worker;
    private final Sheet sheet;
    private final TextField name = new TextField();
    private final DefinitionLines lines;
    private final ErrorLabel error = new ErrorLabel("problem-error");
    private final PauseTransition afterTyping = new PauseTransition(Duration.seconds(0.3));
    private final ProgramFields program;
    private final ProgramTrial trial = new ProgramTrial(() -> check(this::tryProgram));
    private final ToggleButton byFormulas =
            kindButton("by-formulas", "Formulas", "Formulas give the objectives and constraints", Styles.LEFT_PILL);
    private final ToggleButton byProgram = kindButton(
            "by-program",
            "A program",
            "A program in any language gives the objectives and constraints",
            Styles.RIGHT_PILL);
    private final Label origin = Controls.label("", "field-title");
    private final Label help = Controls.paragraph(HELP, WIDTH - 100);
    private final Supplier<Consent> user;
    private Consent consent;
    private final Runnable onApplied;
    private Definition filledWith = STARTER;
    private int revision;

    /** The problem that the fields were last filled from or applied as. Edits that were not applied outlive the sheet. */
    private @Nullable ProblemOutline filledFrom;

    public ProblemEditor(
            Editor editor,
            FileWorker worker,
            Sheet sheet,
            Supplier<Consent> user,
            Supplier<Optional<Path>> chooseFile,
            Runnable onApplied) {
        super(8);
        this.onApplied = onApplied;
        this.user = user;
        consent = new RememberedConsent(user.get());
        program = new ProgramFields(this::changed, chooseFile);
        this.editor = editor;
        this.worker = worker;
        this.sheet = sheet;
        Controls.described(name, "problem-name", "The problem's name").setPromptText("Name");
        name.getStyleClass().add("value-field");
        afterTyping.setOnFinished(event -> {
            // A command that has not been given yet is no mistake.
            if (byProgram.isSelected() && program.isBlank()) {
                error.show(Optional.empty());
            } else {
                check(verdict -> {});
            }
        });
        lines = new DefinitionLines(
                program, this::changed, () -> chooseFile.get().ifPresent(this::addTables));
        lines.setPrefWidth(WIDTH);
        VBox.setVgrow(lines, Priority.ALWAYS);
        VBox body = new VBox(8, lines, trial, error);
        body.prefHeightProperty().bind(sheet.heightProperty().map(height -> Math.min(560, height.doubleValue() - 200)));
        Button apply = Controls.described(
                new Button("Run it"),
                "apply-problem",
                "Use this problem, and start the runs on it (" + Shortcut.textOf(APPLY) + ")");
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (APPLY.match(event)) {
                event.consume();
                apply.fire();
            }
        });
        apply.getStyleClass().add(Styles.ACCENT);
        apply.setMinWidth(USE_PREF_SIZE);
        apply.setOnAction(event -> check(this::apply));
        HBox kinds = new HBox(byFormulas, byProgram);
        kinds.setAlignment(Pos.CENTER);
        getChildren()
                .addAll(
                        Controls.row(Controls.grown(name), kinds, examples()),
                        origin,
                        body,
                        Controls.row(Controls.grown(help), apply));
    }

    private ToggleButton kindButton(String id, String text, String meaning, String shape) {
        ToggleButton button = Controls.described(new ToggleButton(text), id, meaning);
        button.getStyleClass().addAll("segment", shape);
        button.setOnAction(event -> {
            showKind(button.equals(byProgram));
            changed();
        });
        return button;
    }

    private void showKind(boolean isProgram) {
        byProgram.setSelected(isProgram);
        byFormulas.setSelected(!isProgram);
        Stream.of(program, trial).forEach(node -> Controls.setShown(node, isProgram));
        help.setText(isProgram ? PROGRAM_HELP : HELP);
        lines.showKind(isProgram);
    }

    private Button examples() {
        Button button = Controls.menuButton(
                "problem-examples",
                Feather.BOOK_OPEN,
                "Start from an example",
                () -> Stream.concat(
                                Stream.of(Controls.item("A new problem", () -> fill(STARTER))),
                                Bundled.problemIds().stream().map(id -> Controls.item(id, () -> fillWithExample(id))))
                        .toList());
        button.setText("Examples");
        button.getStyleClass().removeAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }

    private void fillWithExample(String id) {
        Catalogue catalogue = editor.preset().catalogue();
        worker.run(
                () -> EditedProblem.definitionOf(
                                Bundled.preset(catalogue, id).problem().create())
                        .orElseThrow(),
                this::fill,
                this::refuse);
    }

    private void refuse(String cause) {
        error.show(Optional.of(cause));
    }

    public void open() {
        ProblemOutline current = editor.setup().problem();
        Optional<Definition> own = EditedProblem.definitionOf(current);
        boolean isDraft = own.isEmpty() && filledWith.program() == null;
        trial.offerBudget(ExternalProblem.behind(current).isEmpty());
        if (filledFrom == null || !(isDraft || current.equals(filledFrom))) {
            filledFrom = current;
            fill(own.orElse(STARTER));
        }
        origin.setText(current.name() + " has no formulas to edit, so this is a new problem.");
        Controls.setShown(origin, own.isEmpty());
        sheet.open("Your own problem", this);
        name.requestFocus();
        name.selectAll();
    }

    private void fill(Definition definition) {
        name.setText(definition.name());
        filledWith = definition;
        program.fill(definition.program());
        trial.reset();
        lines.fill(definition);
        showKind(definition.program() != null);
        check(verdict -> {});
    }

    private void addTables(Path file) {
        List<String> variables = lines.variables().stream().map(Variable::stem).toList();
        List<String> remarks = new ArrayList<>();
        worker.run(
                () -> DataFiles.columns(file, "", variables, remarks::add),
                tables -> lines.addTables(tables, remarks),
                this::refuse);
    }

    private void changed() {
        revision++;
        trial.reset();
        afterTyping.playFromStart();
    }

    private void check(Consumer<Verdict> then) {
        afterTyping.stop();
        int asked = ++revision;
        Definition definition;
        try {
            definition = typed();
        } catch (BadInputException e) {
            refuse(e.getMessage());
            return;
        }
        List<String> trials = lines.trialTexts();
        worker.run(
                () -> Verdict.on(definition, trials),
                verdict -> {
                    if (asked == revision) {
                        error.show(lines.show(verdict));
                        then.accept(verdict);
                    }
                },
                this::refuse);
    }

    private Definition typed() {
        Definition.Program command = byProgram.isSelected() ? program.program() : null;
        return lines.definition(name.getText().strip(), filledWith.description(), command)
                .withEqualities(command == null ? filledWith.equalities() : Definition.Equalities.REPAIR);
    }

    private boolean isSound(Verdict verdict) {
        if (!verdict.faults().isEmpty()) {
            refuse(error.getText().isEmpty() ? "Mend the lines marked in red first." : error.getText());
        }
        return verdict.faults().isEmpty();
    }

    private void tryProgram(Verdict verdict) {
        if (!isSound(verdict)) {
            return;
        }
        if (!Arrays.stream(verdict.point()).allMatch(Double::isFinite)) {
            refuse("Each “try at” needs a value of its variable, or nothing for the middle.");
            return;
        }
        EditedProblem edited =
                new EditedProblem(verdict.definition(), editor.setup().problem());
        Consent asked = consent;
        trial.call(
                verdict.definition(),
                () -> edited.toProgram(asked).trial(verdict.point()),
                objectives -> error.show(lines.show(verdict.withResults(objectives))));
    }

    private void apply(Verdict verdict) {
        if (!isSound(verdict)) {
            return;
        }
        EditedProblem edited =
                new EditedProblem(verdict.definition(), editor.setup().problem());
        if (edited.isUnchanged() && PaidRuns.charges(editor.setup())) {
            sheet.close();
            return;
        }
        UnaryOperator<Preset> budget;
        try {
            budget = byProgram.isSelected() ? trial.budget() : UnaryOperator.identity();
        } catch (BadInputException e) {
            refuse(e.getMessage());
            return;
        }
        Consent asked = consent;
        worker.run(() -> edited.toType(asked), type -> use(edited, type, budget), this::refuse);
    }

    private void use(EditedProblem edited, ProblemType type, UnaryOperator<Preset> budget) {
        Optional<String> refusal = edited.isRevision()
                ? editor.change(
                        preset -> preset.withRevisedProblem(preset.problem().revisedTo(type)))
                : editor.setProblem(problem -> ProblemSpec.of(type), budget);
        error.show(refusal);
        if (editor.preset().problem().type().equals(type)) {
            filledFrom = editor.setup().problem();
            filledWith = edited.definition();
            consent = new RememberedConsent(user.get());
            sheet.close();
            onApplied.run();
        }
    }
}
