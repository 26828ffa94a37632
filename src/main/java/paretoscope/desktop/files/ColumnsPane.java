package paretoscope.desktop.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import paretoscope.core.Limits;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.core.PortableMath;
import paretoscope.desktop.controls.Controls;
import paretoscope.files.front.ColumnRoles;
import paretoscope.files.front.PointSets;
import paretoscope.files.table.Column;
import paretoscope.files.table.Headings;
import paretoscope.preset.ColumnChoice;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;

/** The top of a front file, with a choice over each column of what it is. */
final class ColumnsPane extends VBox {
    private static final int ROWS = 8;
    private static final int MOST_COLUMNS = 400;
    private static final double WIDTH = 860;
    private static final double WIDEST = 1200;
    private static final double COLUMN_WIDTH = 120;
    private static final int LONGEST_NUMBER = 12;

    private final PointSets.Preview preview;
    private final List<ComboBox<ColumnUse>> roles = new ArrayList<>();
    private final List<Label> partners = new ArrayList<>();
    private final CheckBox blankLines = new CheckBox("Blank lines part the sets");
    private final Label status = Controls.paragraph("", 0);
    private final LogFields log;
    private Runnable check = () -> {};

    ColumnsPane(
            PointSets.Preview preview,
            Setup setup,
            Map<Integer, ColumnUse> chosenBefore,
            Consumer<String> onSheet,
            BiConsumer<ColumnChoice, FrontActions.Use> onChosen) {
        super(10);
        this.preview = preview;
        log = new LogFields(preview.log(), () -> check.run());
        GridPane grid = new GridPane(8, 3);
        grid.setPadding(new Insets(2, 2, 12, 2));
        IntStream.range(0, Math.min(MOST_COLUMNS, preview.roles().columns().size()))
                .forEach(column -> grid.addColumn(column, nodesOf(column)));
        ScrollPane scroller = new ScrollPane(grid);
        scroller.setPrefWidth(PortableMath.clamp((COLUMN_WIDTH + grid.getHgap()) * roles.size(), WIDTH, WIDEST));
        scroller.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        HBox.setMargin(blankLines, new Insets(0, 14, 0, 0));
        Controls.described(
                blankLines, "blank-lines", "Each block of rows is a set of its own, such as one run's front");
        status.setId("columns-status");
        blankLines.setSelected(isPartedAsGuessed(true));
        Map<FrontActions.Use, Button> buttons = new EnumMap<>(Map.of(
                FrontActions.Use.VIEW, Controls.described(new Button("View"), "front-view", "Look at the file alone"),
                FrontActions.Use.OVERLAY,
                        Controls.described(
                                new Button("Overlay"), "front-overlay", "Show and score it beside what is on screen"),
                FrontActions.Use.REFERENCE,
                        Controls.described(
                                new Button("Use as reference front"),
                                "front-reference",
                                "Measure the runs against it")));
        buttons.forEach((use, button) -> button.setOnAction(event -> onChosen.accept(choice(), use)));
        check = () -> {
            log.show(firstWith(ColumnUse.FRAME).map(this::headingOf).orElse(""));
            Controls.setShown(blankLines, !log.playing().get());
            List<Integer> objectives = objectives();
            showPartners(objectives, setup.problem());
            boolean enough = objectives.size() >= 2 && objectives.size() <= Limits.OBJECTIVES;
            String misfit = misfit(objectives, setup.problem());
            status.setText(
                    !enough
                            ? "Choose from 2 to " + Limits.OBJECTIVES + " objectives."
                            : log.fault().isEmpty()
                                    ? objectives.size() + " objectives. " + ruling() + misfit
                                    : log.fault());
            buttons.forEach((use, button) -> button.setDisable(!enough
                    || !log.fault().isEmpty()
                    || (use == FrontActions.Use.REFERENCE && log.playing().get())
                    || (use != FrontActions.Use.VIEW && !misfit.isEmpty())
                    || (use == FrontActions.Use.REFERENCE && !setup.hasRuns())));
        };
        takeDirectionsFrom(setup.problem());
        offerFrames();
        keepIn(chosenBefore);
        linkFramesToLog();
        roles.forEach(role -> role.valueProperty().subscribe((before, after) -> check.run()));
        check.run();
        String doubt = preview.roles().doubt();
        HBox ending = Controls.row(Controls.grown(status));
        ending.getChildren().addAll(buttons.values());
        getChildren()
                .addAll(
                        Controls.paragraph(
                                (doubt.isEmpty() ? "" : "Please check: " + doubt + ". ")
                                        + "Say which columns are objectives, in which direction, which rule rows out, and which tell sets apart.",
                                WIDTH),
                        scroller,
                        Controls.row(
                                sheetChooser(onSheet),
                                blankLines,
                                log,
                                Controls.spacer(),
                                Controls.smallButton(
                                        "ignore-all",
                                        "Ignore all",
                                        "Set every column to Ignore",
                                        () -> roles.forEach(role -> role.setValue(ColumnUse.IGNORE)))),
                        ending);
    }

    /** While the file is played as a log, the column that it offers numbers the frames. Otherwise none does. */
    private void offerFrames() {
        int offered = preview.log().column();
        if (!log.playing().get()) {
            columnsWith(ColumnUse.FRAME, ColumnUse.EVALUATIONS)
                    .forEach(column -> roles.get(column).setValue(ColumnUse.of(guessOf(column))));
            return;
        }
        if (offered >= 0 && offered < roles.size() && firstWith(ColumnUse.FRAME).isEmpty()) {
            roles.get(offered).setValue(ColumnUse.FRAME);
        }
        if (firstWith(ColumnUse.EVALUATIONS).isEmpty()) {
            columnsWith(ColumnUse.IGNORE, ColumnUse.GROUP).stream()
                    .filter(this::isHeadedAsEvaluations)
                    .findFirst()
                    .ifPresent(column -> roles.get(column).setValue(ColumnUse.EVALUATIONS));
        }
    }

    /** Only one column can number the frames, and choosing one makes the file a log. */
    private void linkFramesToLog() {
        log.playing().set(log.playing().get() || firstWith(ColumnUse.FRAME).isPresent());
        log.playing().subscribe((before, after) -> {
            offerFrames();
            check.run();
        });
        IntStream.range(0, roles.size())
                .forEach(column -> roles.get(column).valueProperty().subscribe((before, use) -> {
                    if (use == ColumnUse.FRAME || use == ColumnUse.EVALUATIONS) {
                        columnsWith(use).stream()
                                .filter(other -> other != column)
                                .forEach(other -> roles.get(other).setValue(ColumnUse.IGNORE));
                        log.playing().set(true);
                    }
                }));
    }

    /** The reader finds such a column by itself, and passes over it if it is no running count. */
    private boolean isHeadedAsEvaluations(int column) {
        return Headings.isEvaluations(headingOf(column));
    }

    private Optional<Integer> firstWith(ColumnUse use) {
        return columnsWith(use).stream().findFirst();
    }

    /** Starts from the map's choices, by column, and adds the user's to it. */
    private void keepIn(Map<Integer, ColumnUse> chosen) {
        IntStream.range(0, roles.size()).forEach(column -> {
            ComboBox<ColumnUse> role = roles.get(column);
            role.setValue(chosen.getOrDefault(column, role.getValue()));
            role.valueProperty().subscribe((before, after) -> chosen.put(column, after));
        });
    }

    private Node sheetChooser(Consumer<String> onSheet) {
        ComboBox<String> sheets = Controls.described(
                new ComboBox<>(FXCollections.observableArrayList(preview.sheets())),
                "front-sheet",
                "Which of the file's tables is read");
        sheets.setValue(preview.sheet());
        sheets.getStyleClass().add("compact");
        sheets.valueProperty().subscribe((before, after) -> onSheet.accept(after));
        HBox row = Controls.row(new Label("Sheet"), sheets);
        row.setPadding(new Insets(0, 16, 0, 0));
        Controls.setShown(row, preview.sheets().size() > 1);
        return row;
    }

    private Column guessOf(int column) {
        return preview.roles().columns().get(column);
    }

    private Node[] nodesOf(int column) {
        String heading = headingOf(column);
        ComboBox<ColumnUse> role = Controls.described(
                new ComboBox<>(FXCollections.observableArrayList(ColumnUse.values())),
                "column-" + (column + 1),
                "What " + heading + " is. Negated is an objective that the tool saved with the opposite sign.");
        role.setValue(ColumnUse.of(guessOf(column)));
        role.setPrefWidth(COLUMN_WIDTH);
        role.getStyleClass().add("compact");
        roles.add(role);
        Stream<Label> cells = preview.rows().stream()
                .limit(ROWS)
                .map(row -> new Label(column < row.size() ? shortened(row.get(column)) : ""));
        partners.add(Controls.label("", "field-title"));
        Label title = Controls.label(heading, "section");
        title.setTooltip(Controls.tooltip(heading));
        List<Label> labels =
                Stream.concat(Stream.of(partners.get(column), title), cells).toList();
        for (Label label : labels) {
            label.setPrefWidth(COLUMN_WIDTH);
            label.opacityProperty().bind(role.valueProperty().map(value -> value.isPassedOver() ? 0.45 : 1));
        }
        return Stream.concat(Stream.of(role), labels.stream()).toArray(Node[]::new);
    }

    private String headingOf(int column) {
        return preview.header().isEmpty() || preview.header().get(column).isEmpty()
                ? "column " + (column + 1)
                : preview.header().get(column);
    }

    /** Cutting a long number off would lose its exponent. */
    private static String shortened(String cell) {
        OptionalDouble number = Numbers.parseTyped(cell);
        return cell.length() > LONGEST_NUMBER && number.isPresent() ? Numbers.rounded(number.getAsDouble(), 7) : cell;
    }

    /** A column with the name of an objective that the problem maximises starts out so too. */
    private void takeDirectionsFrom(ProblemOutline problem) {
        for (int objective : problem.terms().maximised()) {
            columnsWith(ColumnUse.MINIMISE).stream()
                    .filter(column ->
                            Headings.areAlike(headingOf(column), problem.terms().objective(objective)))
                    .forEach(column -> roles.get(column).setValue(ColumnUse.MAXIMISE));
        }
    }

    /** Says over each column which of the problem's objectives it would be overlaid as, or what it must hold. */
    private void showPartners(List<Integer> objectives, ProblemOutline problem) {
        partners.forEach(label -> label.setText(""));
        columnsWith(ColumnUse.CONSTRAINT).stream()
                .filter(column -> guessOf(column).isTested())
                .forEach(column -> partners.get(column)
                        .setText("keep if " + guessOf(column).feasibility().describe()));
        if (objectives.size() == problem.objectiveCount()) {
            IntStream.range(0, objectives.size())
                    .forEach(m -> partners.get(objectives.get(m))
                            .setText("as " + problem.terms().objective(m)));
        }
    }

    /** The columns that rule rows out may lie out of sight to the right, so they are named. */
    private String ruling() {
        List<String> names = IntStream.range(0, roles.size())
                .filter(column -> roles.get(column).getValue().isConstraint())
                .mapToObj(this::headingOf)
                .toList();
        return names.isEmpty() ? "" : "Rows must pass " + Names.shorten(String.join(", ", names), 60) + ". ";
    }

    /** Why these columns cannot join the problem's objective space; empty if they can. */
    private String misfit(List<Integer> objectives, ProblemOutline problem) {
        if (objectives.size() != problem.objectiveCount()) {
            return "To overlay them, choose " + problem.objectiveCount() + ", as on screen.";
        }
        for (int m = 0; m < objectives.size(); m++) {
            ColumnUse role = roles.get(objectives.get(m)).getValue();
            ColumnUse wanted = problem.terms().sign(m) < 0 ? ColumnUse.MAXIMISE : ColumnUse.MINIMISE;
            if (role != wanted && role != ColumnUse.NEGATED) {
                return "To overlay them, set " + headingOf(objectives.get(m)) + " to " + wanted + " if it holds "
                        + problem.terms().objective(m) + ", or to Negated if it holds −"
                        + problem.terms().objective(m) + ".";
            }
        }
        return "";
    }

    private List<Integer> objectives() {
        return columnsWith(ColumnUse.MINIMISE, ColumnUse.MAXIMISE, ColumnUse.NEGATED);
    }

    /** From left to right, except that objectives recognised by the problem's names keep the problem's order. */
    private List<Integer> columnsWith(ColumnUse... wanted) {
        List<Integer> columns = IntStream.range(0, roles.size())
                .filter(column ->
                        Arrays.asList(wanted).contains(roles.get(column).getValue()))
                .boxed()
                .toList();
        return Set.copyOf(columns).equals(Set.copyOf(preview.roles().objectives()))
                ? preview.roles().objectives()
                : columns;
    }

    private ColumnChoice choice() {
        List<String> maximised = namesOf(columnsWith(ColumnUse.MAXIMISE, ColumnUse.NEGATED));
        return new ColumnChoice(
                objectives().stream()
                        .map(column -> (roles.get(column).getValue() == ColumnUse.NEGATED ? "-" : "") + nameOf(column))
                        .toList(),
                maximised.isEmpty() && preview.roles().columns().stream().anyMatch(Column::maximised)
                        ? List.of(ColumnChoice.NONE)
                        : maximised,
                groups(),
                constraints(),
                preview.sheets().size() > 1 ? preview.sheet() : "",
                log.choice(
                        firstWith(ColumnUse.FRAME).map(this::nameOf).orElse(""),
                        firstWith(ColumnUse.EVALUATIONS)
                                .filter(column -> !isHeadedAsEvaluations(column))
                                .map(this::nameOf)
                                .orElse("")));
    }

    private boolean isPartedAsGuessed(boolean atBlankLines) {
        return atBlankLines == (preview.roles().parting() == ColumnRoles.Parting.COMMENTS);
    }

    private List<String> groups() {
        List<String> groups = namesOf(columnsWith(ColumnUse.GROUP));
        return !groups.isEmpty()
                        || log.playing().get()
                        || (preview.roles().groups().isEmpty() && isPartedAsGuessed(blankLines.isSelected()))
                ? groups
                : List.of(blankLines.isSelected() ? ColumnChoice.BLANK_LINES : ColumnChoice.NONE);
    }

    /** Empty while they are as the file has them. Columns too far right to be shown stay as they are. */
    private List<String> constraints() {
        List<String> constraints = new ArrayList<>();
        boolean changed = false;
        for (int column = 0; column < preview.roles().columns().size(); column++) {
            ColumnUse guess = ColumnUse.of(guessOf(column));
            ColumnUse use = column < roles.size() ? roles.get(column).getValue() : guess;
            changed |= use != guess && (use.isConstraint() || guess.isConstraint());
            if (use.isConstraint()) {
                constraints.add(nameOf(column) + use.bound());
            }
        }
        return !changed ? List.of() : constraints.isEmpty() ? List.of(ColumnChoice.NONE) : constraints;
    }

    private List<String> namesOf(List<Integer> columns) {
        return columns.stream().map(this::nameOf).toList();
    }

    private String nameOf(int column) {
        List<String> header = preview.header();
        return header.isEmpty() || header.get(column).isEmpty() || Collections.frequency(header, header.get(column)) > 1
                ? String.valueOf(column + 1)
                : header.get(column);
    }
}
