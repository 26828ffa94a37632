package paretoscope.desktop.setup;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.collections.ObservableList;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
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
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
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
import paretoscope.problem.DataTable;
import paretoscope.problem.Definition;
import paretoscope.problem.Fault;
import paretoscope.problem.ProblemOutline;
import paretoscope.problem.ProblemType;
import paretoscope.problem.Variable;
import paretoscope.problem.external.Consent;
import paretoscope.problem.external.ExternalProblem;
import paretoscope.problem.formula.FormulaProblem;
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

    /** What checking a definition found: its faults or, with none, the trial point and every formula's result there. */
    private record Verdict(Definition definition, List<Fault> faults, double[] point, double[] results) {}

    private final Editor editor;
    private final FileWorker worker;
    private final Sheet sheet;
    private final TextField name = new TextField();
    private final Map<FormulaRow.Kind, VBox> lists = new EnumMap<>(FormulaRow.Kind.class);
    private final ScrollPane scroller = new ScrollPane();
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
        VBox sections = new VBox(6, program);
        sections.setPadding(new Insets(2, 12, 2, 2));
        for (FormulaRow.Kind kind : FormulaRow.Kind.values()) {
            VBox list = new VBox(3);
            list.setId(kind.key + "-list");
            lists.put(kind, list);
            Button add = Controls.iconButton(
                    "add-" + kind.key,
                    Feather.PLUS,
                    "Add a line to the " + kind.title.toLowerCase(Locale.ROOT),
                    () -> moveTo(add(kind)));
            sections.getChildren()
                    .add(new VBox(
                            6,
                            Controls.row(
                                    Controls.label(kind.title, "section"),
                                    Controls.label(kind.hint, "field-title"),
                                    Controls.spacer(),
                                    kind == FormulaRow.Kind.TABLE
                                            ? Controls.row(
                                                    Controls.smallButton(
                                                            "table-file",
                                                            "From a file…",
                                                            "Take each column of numbers in a CSV file or a workbook as a table",
                                                            () -> chooseFile
                                                                    .get()
                                                                    .ifPresent(this::addTables)),
                                                    add)
                                            : add),
                            list));
        }
        scroller.setContent(sections);
        scroller.setFitToWidth(true);
        scroller.setPrefWidth(WIDTH);
        VBox.setVgrow(scroller, Priority.ALWAYS);
        VBox body = new VBox(8, scroller, trial, error);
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

    /** The variables and the objectives' names serve both kinds, and the rest waits out of sight. */
    private void showKind(boolean isProgram) {
        byProgram.setSelected(isProgram);
        byFormulas.setSelected(!isProgram);
        Stream.of(program, trial).forEach(node -> Controls.setShown(node, isProgram));
        Stream.of(FormulaRow.Kind.TABLE, FormulaRow.Kind.VALUE, FormulaRow.Kind.CONSTRAINT)
                .forEach(kind -> Controls.setShown(
                        Objects.requireNonNull(lists.get(kind)).getParent(), !isProgram));
        help.setText(isProgram ? PROGRAM_HELP : HELP);
        lists.values()
                .forEach(list -> list.getChildren().forEach(row -> {
                    ((FormulaRow) row).showFormula(!isProgram);
                    ((FormulaRow) row).clear();
                }));
    }

    private Button examples() {
        Button button = Controls.menuButton(
                "problem-examples",
                Feather.BOOK_OPEN,
                "Start from an example",
                () -> Stream.concat(
                                Stream.of(Controls.item("A new problem", () -> fill(STARTER))),
                                Bundled.problemIds().stream()
                                        .map(id -> Controls.item(
                                                id,
                                                () -> worker.run(
                                                        () -> EditedProblem.definitionOf(Bundled.preset(
                                                                                editor.preset()
                                                                                        .catalogue(),
                                                                                id)
                                                                        .problem()
                                                                        .create())
                                                                .orElseThrow(),
                                                        this::fill,
                                                        cause -> error.show(Optional.of(cause))))))
                        .toList());
        button.setText("Examples");
        button.getStyleClass().removeAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.getStyleClass().add(Styles.SMALL);
        return button;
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
        lists.values().forEach(list -> list.getChildren().clear());
        definition.variables().forEach(variable -> add(FormulaRow.Kind.VARIABLE).fill(variable));
        definition.tables().forEach(table -> add(FormulaRow.Kind.TABLE).fill(table));
        definition.values().forEach(value -> add(FormulaRow.Kind.VALUE).fill(value.name(), value.formula(), false));
        definition
                .objectives()
                .forEach(each -> add(FormulaRow.Kind.OBJECTIVE).fill(each.name(), each.formula(), each.maximised()));
        definition
                .constraints()
                .forEach(constraint -> add(FormulaRow.Kind.CONSTRAINT).fill("", constraint, false));
        showKind(definition.program() != null);
        check(verdict -> {});
    }

    private ObservableList<Node> nodesOf(FormulaRow.Kind kind) {
        return Objects.requireNonNull(lists.get(kind)).getChildren();
    }

    private FormulaRow add(FormulaRow.Kind kind) {
        FormulaRow row = new FormulaRow(kind, this::changed, from -> moveOn(kind, from), removed -> {
            nodesOf(kind).remove(removed);
            lookup("#add-" + kind.key).requestFocus();
            changed();
        });
        row.showFormula(!byProgram.isSelected());
        nodesOf(kind).add(row);
        return row;
    }

    private void addTables(Path file) {
        List<String> variables = rows(FormulaRow.Kind.VARIABLE).stream()
                .map(FormulaRow::variable)
                .map(Variable::stem)
                .toList();
        worker.run(
                () -> DataFiles.columns(file, "", variables, remark -> {}),
                tables -> tables.forEach(table -> add(FormulaRow.Kind.TABLE).fill(table)),
                cause -> error.show(Optional.of(cause)));
    }

    private void moveOn(FormulaRow.Kind kind, FormulaRow from) {
        int next = nodesOf(kind).indexOf(from) + 1;
        if (next < nodesOf(kind).size()) {
            moveTo((FormulaRow) nodesOf(kind).get(next));
        } else if (!from.isBlank()) {
            moveTo(add(kind));
        }
    }

    /** A scroll pane follows only the focus that Tab moves. */
    private void moveTo(FormulaRow row) {
        row.focus();
        scroller.applyCss();
        scroller.layout();
        Bounds place = scroller.getContent().sceneToLocal(row.localToScene(row.getLayoutBounds()));
        double seen = scroller.getViewportBounds().getHeight();
        double hidden = scroller.getContent().getLayoutBounds().getHeight() - seen;
        if (hidden > 0) {
            double top = Math.min(place.getMinY(), Math.max(scroller.getVvalue() * hidden, place.getMaxY() - seen));
            scroller.setVvalue(top / hidden);
        }
    }

    private void changed() {
        revision++;
        trial.reset();
        afterTyping.playFromStart();
    }

    private List<FormulaRow> rows(FormulaRow.Kind kind) {
        return nodesOf(kind).stream()
                .map(FormulaRow.class::cast)
                .filter(row -> row.getParent().getParent().isVisible() && !row.isBlank())
                .toList();
    }

    private void check(Consumer<Verdict> then) {
        afterTyping.stop();
        int asked = ++revision;
        Definition.Program command;
        List<DataTable> tables;
        try {
            tables = rows(FormulaRow.Kind.TABLE).stream().map(FormulaRow::table).toList();
            command = byProgram.isSelected() ? program.program() : null;
        } catch (BadInputException e) {
            error.show(Optional.of(e.getMessage()));
            return;
        }
        Definition definition = new Definition(
                        name.getText().strip(),
                        filledWith.description(),
                        rows(FormulaRow.Kind.VARIABLE).stream()
                                .map(FormulaRow::variable)
                                .toList(),
                        rows(FormulaRow.Kind.VALUE).stream()
                                .map(FormulaRow::value)
                                .toList(),
                        rows(FormulaRow.Kind.OBJECTIVE).stream()
                                .map(FormulaRow::objective)
                                .toList(),
                        rows(FormulaRow.Kind.CONSTRAINT).stream()
                                .map(FormulaRow::formula)
                                .toList(),
                        command)
                .withTables(tables)
                .withEqualities(command == null ? filledWith.equalities() : Definition.Equalities.REPAIR);
        List<String> trials = rows(FormulaRow.Kind.VARIABLE).stream()
                .map(FormulaRow::trialText)
                .toList();
        worker.run(
                () -> judge(definition, trials),
                verdict -> {
                    if (asked == revision) {
                        show(verdict);
                        then.accept(verdict);
                    }
                },
                cause -> error.show(Optional.of(cause)));
    }

    private static Verdict judge(Definition definition, List<String> trials) {
        List<Fault> faults = definition.program() == null ? FormulaProblem.faultsOf(definition) : definition.faults();
        if (!faults.isEmpty()) {
            return new Verdict(definition, faults, new double[0], new double[0]);
        }
        double[] point = IntStream.range(0, trials.size())
                .boxed()
                .flatMapToDouble(line ->
                        VariableFields.trialValues(definition.variables().get(line), trials.get(line)))
                .toArray();
        return new Verdict(
                definition,
                faults,
                point,
                definition.program() == null ? new FormulaProblem(definition).trial(point) : new double[0]);
    }

    private void show(Verdict verdict) {
        List<Fault> unplaced = new ArrayList<>(verdict.faults());
        int next = 0;
        for (FormulaRow.Kind kind : FormulaRow.Kind.values()) {
            nodesOf(kind).forEach(row -> ((FormulaRow) row).clear());
            List<FormulaRow> rows = rows(kind);
            for (int line = 0; line < rows.size(); line++) {
                String key = kind.key + "." + line;
                unplaced.stream().filter(fault -> fault.key().equals(key)).forEach(rows.get(line)::show);
                unplaced.removeIf(fault -> fault.key().equals(key));
                if (kind != FormulaRow.Kind.VARIABLE
                        && kind != FormulaRow.Kind.TABLE
                        && next < verdict.results().length) {
                    showResult(rows.get(line), verdict.results()[next++], kind == FormulaRow.Kind.CONSTRAINT);
                }
            }
        }
        error.show(unplaced.stream().map(Fault::cause).findFirst());
    }

    private static void showResult(FormulaRow row, double result, boolean isViolation) {
        if (!Double.isFinite(result)) {
            row.showResult("not finite here", false);
        } else if (isViolation) {
            row.showResult(
                    result == Solution.TIED
                            ? "both sides are equal"
                            : result > 0 ? "off by " + Numbers.rounded(result, 4) : "holds",
                    result <= 0);
        } else {
            row.showResult("= " + Numbers.rounded(result, 6), true);
        }
    }

    private boolean isSound(Verdict verdict) {
        if (!verdict.faults().isEmpty()) {
            error.show(
                    Optional.of(error.getText().isEmpty() ? "Mend the lines marked in red first." : error.getText()));
        }
        return verdict.faults().isEmpty();
    }

    private void tryProgram(Verdict verdict) {
        if (!isSound(verdict)) {
            return;
        }
        if (!Arrays.stream(verdict.point()).allMatch(Double::isFinite)) {
            error.show(Optional.of("Each “try at” needs a value of its variable, or nothing for the middle."));
            return;
        }
        EditedProblem edited =
                new EditedProblem(verdict.definition(), editor.setup().problem());
        Consent asked = consent;
        trial.call(
                verdict.definition(),
                () -> edited.toProgram(asked).trial(verdict.point()),
                objectives -> show(new Verdict(verdict.definition(), List.of(), verdict.point(), objectives)));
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
            error.show(Optional.of(e.getMessage()));
            return;
        }
        Consent asked = consent;
        worker.run(
                () -> edited.toType(asked), type -> use(edited, type, budget), cause -> error.show(Optional.of(cause)));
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
