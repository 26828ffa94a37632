package paretoscope.desktop.setup;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.setup.FormulaRow.Kind;
import paretoscope.problem.DataTable;
import paretoscope.problem.Definition;
import paretoscope.problem.Fault;
import paretoscope.problem.Variable;

/** The problem editor's lists of lines, from its variables to its constraints. */
final class DefinitionLines extends ScrollPane {
    private record Section(VBox whole, VBox list, Button add) {}

    private final Map<Kind, Section> sections = new EnumMap<>(Kind.class);
    private final Label tableNote = Controls.paragraph("", 0);
    private final Runnable onChange;
    private boolean forProgram;

    /** The node scrolls with the lists, above them. */
    DefinitionLines(Node above, Runnable onChange, Runnable chooseTables) {
        this.onChange = onChange;
        tableNote.setId("table-note");
        tableNote.setMaxWidth(Double.MAX_VALUE);
        VBox content = new VBox(6, above);
        content.setPadding(new Insets(2, 12, 2, 2));
        for (Kind kind : Kind.values()) {
            Section section = newSection(kind, chooseTables);
            sections.put(kind, section);
            content.getChildren().add(section.whole());
        }
        setContent(content);
        setFitToWidth(true);
    }

    private Section newSection(Kind kind, Runnable chooseTables) {
        VBox list = new VBox(3);
        list.setId(kind.key + "-list");
        Button add = Controls.iconButton(
                "add-" + kind.key,
                Feather.PLUS,
                "Add a line to the " + kind.title.toLowerCase(Locale.ROOT),
                () -> moveTo(add(kind)));
        HBox heading = Controls.row(
                Controls.label(kind.title, "section"), Controls.label(kind.hint, "field-title"), Controls.spacer());
        VBox whole = new VBox(6, heading, list);
        if (kind == Kind.TABLE) {
            heading.getChildren()
                    .add(Controls.smallButton(
                            "table-file",
                            "From a file…",
                            "Take each column of numbers in a CSV file or a workbook as a table",
                            chooseTables));
            whole.getChildren().add(tableNote);
        }
        heading.getChildren().add(add);
        return new Section(whole, list, add);
    }

    private Section sectionOf(Kind kind) {
        return Objects.requireNonNull(sections.get(kind));
    }

    private List<FormulaRow> allRows(Kind kind) {
        return sectionOf(kind).list().getChildren().stream()
                .map(FormulaRow.class::cast)
                .toList();
    }

    /** Those that count: in sight, and filled in. */
    private List<FormulaRow> rows(Kind kind) {
        return allRows(kind).stream()
                .filter(row -> sectionOf(kind).whole().isVisible() && !row.isBlank())
                .toList();
    }

    private <T> List<T> read(Kind kind, Function<FormulaRow, T> reading) {
        return rows(kind).stream().map(reading).toList();
    }

    /** The variables and the objectives' names serve both kinds of problem, and the rest waits out of sight. */
    void showKind(boolean isProgram) {
        forProgram = isProgram;
        Stream.of(Kind.TABLE, Kind.VALUE, Kind.CONSTRAINT)
                .forEach(kind -> Controls.setShown(sectionOf(kind).whole(), !isProgram));
        for (Kind kind : Kind.values()) {
            for (FormulaRow row : allRows(kind)) {
                row.showFormula(!isProgram);
                row.clear();
            }
        }
    }

    void fill(Definition definition) {
        sections.values().forEach(section -> section.list().getChildren().clear());
        definition.variables().forEach(variable -> add(Kind.VARIABLE).fill(variable));
        addTables(definition.tables(), List.of());
        definition.values().forEach(value -> add(Kind.VALUE).fill(value.name(), value.formula(), false));
        definition
                .objectives()
                .forEach(each -> add(Kind.OBJECTIVE).fill(each.name(), each.formula(), each.maximised()));
        definition.constraints().forEach(constraint -> add(Kind.CONSTRAINT).fill("", constraint, false));
    }

    /** The remarks tell how their file was read, such as that a row of totals was left out. */
    void addTables(List<DataTable> tables, List<String> remarks) {
        tables.forEach(table -> add(Kind.TABLE).fill(table));
        tableNote.setText(String.join("\n", remarks));
        Controls.setShown(tableNote, !remarks.isEmpty());
    }

    private FormulaRow add(Kind kind) {
        Section section = sectionOf(kind);
        FormulaRow row = new FormulaRow(kind, onChange, from -> moveOn(kind, from), removed -> {
            section.list().getChildren().remove(removed);
            section.add().requestFocus();
            onChange.run();
        });
        row.showFormula(!forProgram);
        section.list().getChildren().add(row);
        return row;
    }

    private void moveOn(Kind kind, FormulaRow from) {
        List<FormulaRow> rows = allRows(kind);
        int next = rows.indexOf(from) + 1;
        if (next < rows.size()) {
            moveTo(rows.get(next));
        } else if (!from.isBlank()) {
            moveTo(add(kind));
        }
    }

    /** A scroll pane follows only the focus that Tab moves. */
    private void moveTo(FormulaRow row) {
        row.focus();
        applyCss();
        layout();
        Bounds place = getContent().sceneToLocal(row.localToScene(row.getLayoutBounds()));
        double seen = getViewportBounds().getHeight();
        double hidden = getContent().getLayoutBounds().getHeight() - seen;
        if (hidden > 0) {
            double top = Math.min(place.getMinY(), Math.max(getVvalue() * hidden, place.getMaxY() - seen));
            setVvalue(top / hidden);
        }
    }

    List<Variable> variables() {
        return read(Kind.VARIABLE, FormulaRow::variable);
    }

    List<String> trialTexts() {
        return read(Kind.VARIABLE, FormulaRow::trialText);
    }

    /** Refuses a table that is no list of numbers. */
    Definition definition(String name, String description, Definition.@Nullable Program program) {
        return new Definition(
                        name,
                        description,
                        variables(),
                        read(Kind.VALUE, FormulaRow::value),
                        read(Kind.OBJECTIVE, FormulaRow::objective),
                        read(Kind.CONSTRAINT, FormulaRow::formula),
                        program)
                .withTables(read(Kind.TABLE, FormulaRow::table));
    }

    /** Gives each line its faults or its result. Returns the first fault that belongs to none. */
    Optional<String> show(Verdict verdict) {
        List<Fault> unplaced = new ArrayList<>(verdict.faults());
        int next = 0;
        for (Kind kind : Kind.values()) {
            allRows(kind).forEach(FormulaRow::clear);
            List<FormulaRow> rows = rows(kind);
            for (int line = 0; line < rows.size(); line++) {
                String key = kind.key + "." + line;
                unplaced.stream().filter(fault -> fault.key().equals(key)).forEach(rows.get(line)::show);
                unplaced.removeIf(fault -> fault.key().equals(key));
                if (kind != Kind.VARIABLE && kind != Kind.TABLE && next < verdict.results().length) {
                    showResult(rows.get(line), verdict.results()[next++], kind == Kind.CONSTRAINT);
                }
            }
        }
        return unplaced.stream().map(Fault::cause).findFirst();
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
}
