package paretoscope.desktop.design;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.ListChangeListener;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Numbers;
import paretoscope.core.Solution;
import paretoscope.core.Terms;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.PlotState;
import paretoscope.preset.Setup;
import paretoscope.problem.ProblemOutline;
import paretoscope.view.draw.Scale;
import paretoscope.view.model.ArchiveCloud;
import paretoscope.view.model.Design;
import paretoscope.view.model.Mark;

/** The designs that the brushes let through, sortable, and linked to the plots in both directions. */
public final class DesignTable extends TableView<Design> {
    private static final int MOST_VARIABLES = 60;

    private final PlotState plots;
    private List<Design> shown = List.of();
    private @Nullable List<Object> builtFor;
    private boolean following;

    DesignTable(PlotState plots) {
        this.plots = plots;
        setId("designs");
        setAccessibleText("The designs");
        setAccessibleHelp(DesignKeys.SHORTCUTS.stream()
                .map(shortcut -> shortcut.action() + ": " + shortcut.keys())
                .collect(Collectors.joining("\n")));
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        setFixedCellSize(22);
        setPlaceholder(Controls.label("No design lies inside the brushes.", "field-title"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        getSelectionModel().getSelectedItems().addListener((ListChangeListener<Design>) change -> reportSelection());
        setRowFactory(table -> {
            TableRow<Design> row = new TableRow<>();
            row.hoverProperty()
                    .subscribe((before, over) -> plots.hovered()
                            .set(over && row.getItem() != null ? row.getItem().mark() : null));
            return row;
        });
        setOnKeyPressed(new DesignKeys(this, plots)::press);
        plots.selected().subscribe(this::followPlots);
    }

    /** The selected rows or, with none, all; in the table's order. */
    List<Design> chosen() {
        return List.copyOf(
                getSelectionModel().isEmpty() ? getItems() : getSelectionModel().getSelectedItems());
    }

    /** Keeps the order and the selection. */
    @SuppressWarnings("ReferenceEquality")
    void show(List<Design> designs, Setup setup) {
        if (designs == shown) {
            return;
        }
        shown = designs;
        following = true;
        boolean severalSources =
                designs.stream().anyMatch(design -> design.source().equals(ArchiveCloud.LABEL))
                        || setup.runs().size()
                                        + setup.branches().size()
                                        + setup.preset().layout().overlays().stream()
                                                .mapToInt(front -> front.parts().size())
                                                .sum()
                                > 1;
        if (!List.of(setup.preset().problem().type(), setup.problem().size(), severalSources)
                .equals(builtFor)) {
            builtFor = List.of(setup.preset().problem().type(), setup.problem().size(), severalSources);
            build(setup, severalSources);
        }
        if (severalSources) {
            int longest = designs.stream()
                    .mapToInt(design -> design.source().length())
                    .max()
                    .orElse(0);
            getColumns().get(0).setPrefWidth(Math.min(250, Math.max(130, 20 + 6.3 * longest)));
        }
        getSelectionModel().clearSelection();
        getItems().setAll(designs);
        sort();
        select(plots.shortlist().ringed());
        following = false;
    }

    private void select(Set<Mark.Key> keys) {
        int[] rows = IntStream.range(0, keys.isEmpty() ? 0 : getItems().size())
                .filter(row -> keys.contains(getItems().get(row).mark().key()))
                .toArray();
        getSelectionModel().clearSelection();
        if (rows.length > 0) {
            getSelectionModel().selectIndices(rows[0], rows);
        }
    }

    private void reportSelection() {
        if (!following) {
            following = true;
            List<Mark> marks = getSelectionModel().getSelectedItems().stream()
                    .filter(Objects::nonNull)
                    .map(Design::mark)
                    .toList();
            plots.selected().set(marks.size() == 1 ? marks.get(0) : null);
            plots.changeShortlist(
                    list -> list.withRinged(marks.stream().map(Mark::key).collect(Collectors.toUnmodifiableSet())));
            following = false;
        }
    }

    private void followPlots(@Nullable Mark mark) {
        if (!following && plots.shortlist().isOn()) {
            following = true;
            plots.changeShortlist(list -> list.withRinged(mark == null ? Set.of() : Set.of(mark.key())));
            select(plots.shortlist().ringed());
            scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - 1));
            following = false;
        }
    }

    private void build(Setup setup, boolean severalSources) {
        ProblemOutline problem = setup.problem();
        Terms terms = problem.terms();
        getSortOrder().clear();
        getColumns().clear();
        if (severalSources) {
            addText("source", 130, Design::source);
        }
        addNumber(setup.hasRuns() ? "id" : "line", solution -> (double) solution.id(), 12)
                .setPrefWidth(64);
        addText(
                "standing",
                150,
                design -> design.tag().isEmpty()
                        ? design.standing().name().toLowerCase(Locale.ROOT)
                        : "★ " + design.tag());
        IntStream.range(0, problem.objectiveCount())
                .forEach(m -> addNumber(
                        Scale.typeset(terms.objective(m)) + (terms.sign(m) < 0 ? " (max)" : ""),
                        solution -> terms.sign(m) * solution.objectives()[m],
                        5));
        IntStream.range(0, Math.min(MOST_VARIABLES, problem.variableCount()))
                .forEach(v -> addNumber(
                        Scale.typeset(terms.variable(v)),
                        solution -> solution.variables().length == 0 ? Double.NaN : solution.variables()[v],
                        problem.isInteger(v) ? 12 : 5));
        if (problem.isConstrained()) {
            addNumber("violation", Solution::violation, 3);
        }
    }

    private void addText(String heading, double width, Function<Design, String> text) {
        TableColumn<Design, String> column = new TableColumn<>(heading);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        getColumns().add(column);
    }

    private TableColumn<Design, Double> addNumber(String heading, ToDoubleFunction<Solution> value, int digits) {
        TableColumn<Design, Double> column = new TableColumn<>(heading);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(
                value.applyAsDouble(cell.getValue().mark().solution())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Double number, boolean empty) {
                super.updateItem(number, empty);
                setText(number == null || number.isNaN() ? "" : Numbers.rounded(number, digits));
            }
        });
        column.getStyleClass().add("number");
        column.setPrefWidth(Math.min(200, Math.max(88, 34 + 7 * heading.length())));
        getColumns().add(column);
        return column;
    }
}
