package paretoscope.desktop.study;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import paretoscope.algorithm.Algorithm;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.Dialogs;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.Sheet;
import paretoscope.desktop.controls.ValueField;
import paretoscope.problem.ProblemType;
import paretoscope.study.plan.Criterion;
import paretoscope.study.plan.PlanText;
import paretoscope.study.plan.StudyInstance;

/** The plan's text, checked as it is typed, with controls that write the usual changes into it. */
final class PlanPane extends VBox {
    private final StudyModel model;
    private final PlanDraft draft;
    private final StringProperty swept = new SimpleStringProperty("");
    private final ErrorLabel refusal = new ErrorLabel("plan-refusal");

    PlanPane(StudyModel model, Dialogs dialogs, Sheet sheet) {
        this.model = model;
        draft = model.draft();
        TextArea editor = editor();
        VBox.setVgrow(editor, Priority.ALWAYS);
        MenuButton papers = menu("plan-papers", "Papers", "Open one of the papers' experiments");
        model.listBundled(titles -> titles.forEach(
                (id, title) -> papers.getItems().add(Controls.item(title, () -> model.showBundled(id)))));
        HBox heading = Controls.row(
                Controls.label("Plan", "section"),
                Controls.spacer(),
                papers,
                recent(),
                Controls.smallButton(
                        "plan-open",
                        "Open…",
                        "Open a plan, or a study by its study.toml",
                        () -> dialogs.chooseToOpen(null).ifPresent(model::open)),
                Controls.smallButton(
                        "plan-save",
                        "Save…",
                        "Save the plan, for the command line or a cluster",
                        () -> dialogs.chooseToSave("plan.toml", null).ifPresent(model::savePlan)));
        heading.disableProperty().bind(model.running());
        FlowPane changes = changes(sheet, dialogs);
        Label verdict = Controls.label("", "notice-text");
        verdict.setId("plan-size");
        ErrorLabel error = new ErrorLabel("plan-error");
        Label overruled = Controls.label("", "notice-text");
        overruled.getStyleClass().add("notice");
        overruled.setId("plan-warning");
        overruled.setWrapText(true);
        overruled.setMinHeight(USE_PREF_SIZE);
        overruled.setMaxWidth(Double.MAX_VALUE);
        Label wanted = Controls.label("", "notice-text");
        wanted.setWrapText(true);
        wanted.setMinHeight(USE_PREF_SIZE);
        HBox consent = Controls.row(
                Controls.grown(wanted),
                Controls.smallButton(
                        "plan-allow", "Allow", "Agree to this, until ParetoScope is closed", model::allow));
        consent.getStyleClass().add("notice");
        draft.checked().subscribe(checked -> {
            boolean asks = checked != null && !checked.unallowed().isEmpty();
            boolean sound = checked != null && checked.plan() != null;
            changes.setDisable(!sound);
            verdict.setText(checked != null && sound ? checked.verdict() : "");
            Controls.setShown(verdict, sound);
            overruled.setText(checked == null ? "" : checked.warning());
            Controls.setShown(overruled, !overruled.getText().isEmpty());
            error.show(Optional.ofNullable(checked)
                    .filter(unused -> !sound && !asks)
                    .map(PlanDraft.Checked::verdict));
            wanted.setText(
                    checked == null ? "" : "This plan would " + String.join(", and ", checked.unallowed()) + ".");
            Controls.setShown(consent, asks);
            refusal.show(Optional.empty());
        });
        // Errors name a line, and a text area has no numbers beside its lines.
        Label caret = Controls.label("", "field-title");
        caret.textProperty()
                .bind(editor.caretPositionProperty()
                        .map(place -> "Line " + lineAt(editor.getText(), place.intValue())));
        getChildren()
                .addAll(
                        heading,
                        changes,
                        refusal,
                        editor,
                        Controls.row(verdict, Controls.spacer(), caret),
                        error,
                        overruled,
                        consent);
        getStyleClass().add("plan-pane");
    }

    private MenuButton recent() {
        MenuButton recent = menu("plan-recent", "Recent", "Open a study that was run here, with its results so far");
        Runnable list = () -> model.listRecent(studies -> {
            recent.getItems()
                    .setAll(studies.stream()
                            .map(study -> Controls.item(StudyBanner.nameOf(study), () -> model.open(study.index())))
                            .toList());
            recent.setDisable(studies.isEmpty());
        });
        model.running().subscribe(running -> list.run());
        return recent;
    }

    private static long lineAt(String text, int place) {
        return 1
                + text.chars()
                        .limit(place)
                        .filter(character -> character == '\n')
                        .count();
    }

    private TextArea editor() {
        TextArea editor = new TextArea();
        editor.setId("plan-text");
        editor.setWrapText(true);
        editor.setAccessibleText("The plan, in TOML");
        editor.setAccessibleHelp("The plan, in TOML. It is checked as you type.");
        // TOML needs no tabs, so Tab moves on, as Ctrl+Tab does in any text area.
        editor.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
                event.consume();
                editor.fireEvent(new KeyEvent(
                        KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
            }
        });
        editor.editableProperty().bind(model.running().not());
        editor.textProperty().subscribe((before, typed) -> draft.text().set(typed));
        // Unlike setting the text, replacing it can be undone.
        draft.text().subscribe((before, text) -> {
            if (!text.equals(editor.getText())) {
                editor.replaceText(0, editor.getLength(), text);
                editor.home();
            }
        });
        return editor;
    }

    private FlowPane changes(Sheet sheet, Dialogs dialogs) {
        ValueField seeds =
                new ValueField("plan-seeds", "Each run is made with the seeds from 1 to this", refusal, typed -> {
                    OptionalLong count = Numbers.parseWhole(typed);
                    count.ifPresent(value -> edit(text -> PlanText.withSeeds(text, value)));
                    return count.isPresent()
                            ? Optional.empty()
                            : Optional.of("seeds must be a whole number, not " + Names.quote(typed));
                });
        MenuButton problems = menu("plan-add-problem", "+ Problem", "Add a problem to the plan");
        model.catalogue().all(ProblemType.class).stream()
                .collect(Collectors.groupingBy(
                        type -> StudyInstance.suiteOf(type.name()),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                type -> Controls.item(
                                        type.name(), () -> edit(text -> PlanText.withProblem(text, type))),
                                Collectors.toList())))
                .forEach((suite, items) -> problems.getItems()
                        .add(items.size() == 1 ? items.get(0) : new Menu(suite, null, items.toArray(MenuItem[]::new))));
        MenuButton runs = menu("plan-add-run", "+ Run", "Add an algorithm to the plan");
        model.catalogue()
                .all(Algorithm.class)
                .forEach(algorithm -> runs.getItems()
                        .add(Controls.item(algorithm.name(), () -> edit(text -> PlanText.withRun(text, algorithm)))));
        runs.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Controls.item(
                                "Another tool's fronts…",
                                () -> draft.plan()
                                        .ifPresent(plan -> dialogs.chooseToOpen(null)
                                                .ifPresent(
                                                        file -> edit(text -> PlanText.withImport(text, plan, file))))));
        MenuButton criteria = menu("plan-indicators", "Indicators", "Choose what the runs are compared by");
        draft.checked()
                .subscribe(checked -> draft.plan().ifPresent(plan -> {
                    seeds.show(String.valueOf(plan.seeds()));
                    criteria.getItems()
                            .setAll(Criterion.all().stream()
                                    .map(criterion -> toggle(criterion, plan.criteria()))
                                    .toList());
                }));
        Button sweep = Controls.smallButton(
                "plan-sweep",
                "Sweep…",
                "Try several values of a parameter",
                () -> draft.plan()
                        .ifPresent(plan ->
                                sheet.open("Sweep a parameter", new SweepForm(draft, plan, swept, sheet::close))));
        FlowPane pane = new FlowPane(
                6, 6, Controls.row(Controls.label("Seeds", "field-title"), seeds), problems, runs, sweep, criteria);
        model.running().subscribe(running -> pane.getChildren().forEach(node -> node.setDisable(running)));
        return pane;
    }

    private MenuItem toggle(Criterion criterion, List<Criterion> chosen) {
        List<Criterion> others = new ArrayList<>(chosen);
        if (!others.remove(criterion)) {
            others.add(criterion);
        }
        CheckMenuItem item = new CheckMenuItem(criterion.title());
        item.setSelected(chosen.contains(criterion));
        item.setDisable(others.isEmpty());
        item.setOnAction(event -> edit(text -> PlanText.withCriteria(text, others)));
        return item;
    }

    private void edit(UnaryOperator<String> change) {
        draft.tryEdit(change, refusal::show);
    }

    private static MenuButton menu(String id, String text, String meaning) {
        MenuButton button = Controls.described(new MenuButton(text), id, meaning);
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }
}
