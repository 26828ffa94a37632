package paretoscope.desktop.design;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import paretoscope.core.Names;
import paretoscope.desktop.model.PlotState;
import paretoscope.preset.ColumnFilter;
import paretoscope.preset.DesignFilters;
import paretoscope.view.model.Quantities;
import paretoscope.view.model.Quantity;

/** The menus that filter and colour by a column: one for all of them, and one on each heading. */
record ColumnMenus(PlotState plots, BooleanProperty everyColumn) {
    /** A longer list is parted into submenus, since a menu cannot be scrolled well. */
    private static final int LONGEST = 20;

    List<MenuItem> forAll(Quantities quantities) {
        List<Quantity> filtering = quantities.all().stream()
                .filter(quantity -> quantity.kind() != Quantity.Kind.OBJECTIVE)
                .toList();
        CheckMenuItem every = new CheckMenuItem("Show every column");
        every.setSelected(everyColumn.get());
        every.setOnAction(event -> everyColumn.set(every.isSelected()));
        return List.of(
                menuOf("Filter by", filtering, this::filterItem),
                menuOf("Colour by", quantities.all(), this::colourItem),
                new SeparatorMenuItem(),
                every);
    }

    /** Its items are made as it opens, when it is known what is ticked. */
    ContextMenu forHeading(List<Quantity> quantities) {
        ContextMenu menu = new ContextMenu(new MenuItem());
        menu.setOnShowing(event -> menu.getItems()
                .setAll(
                        quantities.size() == 1
                                ? List.of(
                                        filterItem(quantities.get(0), "Filter by this"),
                                        colourItem(quantities.get(0), "Colour by this"))
                                : List.of(
                                        menuOf("Filter by", quantities, this::filterItem),
                                        menuOf("Colour by", quantities, this::colourItem))));
        return menu;
    }

    private static Menu menuOf(
            String title, List<Quantity> quantities, BiFunction<Quantity, String, MenuItem> itemFor) {
        Menu menu = new Menu(title);
        menu.setDisable(quantities.isEmpty());
        Map<Quantity.Kind, List<Quantity>> kinds =
                quantities.stream().collect(Collectors.groupingBy(Quantity::kind, TreeMap::new, Collectors.toList()));
        kinds.forEach((kind, group) -> {
            if (quantities.size() > LONGEST && kinds.size() > 1) {
                menu.getItems().add(submenu(kind.title(), group, itemFor));
            } else {
                menu.getItems().addAll(menu.getItems().isEmpty() ? List.of() : List.of(new SeparatorMenuItem()));
                menu.getItems().addAll(itemsOf(group, itemFor));
            }
        });
        return menu;
    }

    private static Menu submenu(
            String title, List<Quantity> quantities, BiFunction<Quantity, String, MenuItem> itemFor) {
        Menu menu = new Menu(title);
        menu.setMnemonicParsing(false);
        menu.getItems().setAll(itemsOf(quantities, itemFor));
        return menu;
    }

    private static List<MenuItem> itemsOf(List<Quantity> quantities, BiFunction<Quantity, String, MenuItem> itemFor) {
        if (quantities.size() <= LONGEST) {
            return quantities.stream()
                    .map(quantity -> itemFor.apply(quantity, nameOf(quantity)))
                    .toList();
        }
        int each = Math.max(LONGEST, (quantities.size() - 1) / LONGEST + 1);
        return IntStream.iterate(0, first -> first < quantities.size(), first -> first + each)
                .mapToObj(first -> quantities.subList(first, Math.min(quantities.size(), first + each)))
                .<MenuItem>map(part ->
                        submenu(nameOf(part.get(0)) + " to " + nameOf(part.get(part.size() - 1)), part, itemFor))
                .toList();
    }

    private static String nameOf(Quantity quantity) {
        return Names.shorten(quantity.name(), 50);
    }

    /** Of a constraint, the designs on it are what is usually wanted. */
    private MenuItem filterItem(Quantity quantity, String text) {
        ColumnFilter open = ColumnFilter.on(quantity.name());
        boolean isOn = plots.shortlist().filters().on(quantity.name()).isPresent();
        return item(
                text,
                isOn,
                old -> isOn
                        ? old.without(quantity.name())
                        : old.with(
                                quantity.kind() == Quantity.Kind.CONSTRAINT && quantity.isText()
                                        ? open.among(List.of(Quantities.ACTIVE))
                                        : open));
    }

    private MenuItem colourItem(Quantity quantity, String text) {
        boolean isOn = plots.shortlist().filters().colour().equals(quantity.name());
        return item(text, isOn, old -> old.colouredBy(isOn ? "" : quantity.name()));
    }

    private MenuItem item(String text, boolean ticked, UnaryOperator<DesignFilters> change) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(ticked);
        item.setOnAction(event -> plots.changeFilters(change));
        return item;
    }
}
