package paretoscope.desktop.design;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.collections.ListChangeListener;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.model.PlotState;
import paretoscope.preset.Setup;
import paretoscope.view.model.ArchiveCloud;
import paretoscope.view.model.Design;
import paretoscope.view.model.Mark;
import paretoscope.view.model.Quantities;

/** The designs that the brushes let through, sortable, and linked to the plots in both directions. */
public final class DesignTable extends TableView<Design> {

    private final PlotState plots;
    private List<Design> shown = List.of();
    private final DesignColumns columns;
    private boolean following;

    DesignTable(PlotState plots, ColumnMenus menus) {
        columns = new DesignColumns(menus);
        this.plots = plots;
        setId("designs");
        setAccessibleText("The designs");
        setAccessibleHelp(DesignKeys.SHORTCUTS.stream()
                .map(shortcut -> shortcut.action() + ": " + shortcut.keys())
                .collect(Collectors.joining("\n")));
        getStyleClass().addAll(Styles.DENSE, Styles.STRIPED);
        setFixedCellSize(22);
        setPlaceholder(Controls.label("No design passes the brushes and filters.", "field-title"));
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
    void show(List<Design> designs, Quantities quantities, Setup setup, boolean evenIfTheSame) {
        if (designs == shown && !evenIfTheSame) {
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
        columns.forShowing(designs, quantities, setup, severalSources).ifPresent(this::replaceColumns);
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

    /** The order stays if its column does. */
    private void replaceColumns(List<TableColumn<Design, ?>> others) {
        List<TableColumn<Design, ?>> order = new ArrayList<>();
        for (TableColumn<Design, ?> old : getSortOrder()) {
            others.stream()
                    .filter(column -> column.getText().equals(old.getText()))
                    .findFirst()
                    .ifPresent(column -> {
                        column.setSortType(old.getSortType());
                        order.add(column);
                    });
        }
        getSortOrder().clear();
        getItems().clear();
        getColumns().setAll(others);
        getSortOrder().setAll(order);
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
}
