package paretoscope.desktop.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import paretoscope.core.Names;
import paretoscope.desktop.controls.Controls;
import paretoscope.desktop.controls.ErrorLabel;
import paretoscope.desktop.controls.ValueField;
import paretoscope.desktop.model.PlotState;
import paretoscope.preset.ColumnFilter;
import paretoscope.preset.DesignFilters;
import paretoscope.view.draw.Scale;
import paretoscope.view.model.Quantities;
import paretoscope.view.model.Quantity;

/** The column that colours the designs and those that filter them, a line each. With none, it takes no room. */
final class FilterRows extends VBox {
    /** More texts than this are typed, not ticked. */
    private static final int MOST_TICKED = 24;

    private final PlotState plots;
    private final ErrorLabel error;
    private final List<Runnable> followers = new ArrayList<>();
    private List<Object> builtFor = List.of();
    private DesignFilters shown = DesignFilters.NONE;

    FilterRows(PlotState plots, ErrorLabel error) {
        super(2);
        this.plots = plots;
        this.error = error;
        setId("filters");
        setPadding(new Insets(0, 2, 4, 0));
        Controls.setShown(this, false);
    }

    /** The controls stay while only their values change, so that the one in use keeps the focus. */
    void show(Quantities quantities) {
        DesignFilters designs = plots.shortlist().filters();
        List<Object> shape = List.of(
                designs.colour(),
                designs.filters().stream()
                        .map(filter -> List.of(
                                filter.column(),
                                quantities.find(filter.column()).map(Quantity::words)))
                        .toList());
        boolean isRebuilt = !shape.equals(builtFor);
        if (isRebuilt) {
            builtFor = shape;
            followers.clear();
            getChildren().clear();
            if (!designs.colour().isEmpty()) {
                getChildren()
                        .add(row(
                                "Coloured by " + designs.colour(),
                                new Region(),
                                "uncolour",
                                "Colour by run again",
                                old -> old.colouredBy("")));
            }
            for (ColumnFilter filter : designs.filters()) {
                String id = "filter-" + (designs.filters().indexOf(filter) + 1);
                Node limits = quantities
                        .find(filter.column())
                        .map(quantity -> limitsOf(quantity, id))
                        .orElseGet(() -> Controls.label("no such column", "field-title"));
                getChildren()
                        .add(row(
                                filter.column(),
                                limits,
                                "remove-" + id,
                                "Remove this filter",
                                old -> old.without(filter.column())));
            }
            Controls.setShown(this, !getChildren().isEmpty());
        }
        // A picture may arrive while a limit is being typed.
        if (!designs.equals(shown) || isRebuilt) {
            followers.forEach(Runnable::run);
        }
        shown = designs;
    }

    private Node row(String name, Node limits, String id, String removing, UnaryOperator<DesignFilters> removal) {
        Label label = Controls.grown(new Label(Scale.typeset(name)));
        label.setPrefWidth(0);
        label.setTooltip(Controls.tooltip(name));
        Button remove = Controls.iconButton(id, Feather.X, removing, () -> plots.changeFilters(removal));
        remove.setStyle("-fx-padding: 2px;");
        return Controls.row(label, remove, limits);
    }

    private ColumnFilter filterOn(Quantity quantity) {
        return plots.shortlist().filters().on(quantity.name()).orElse(ColumnFilter.on(quantity.name()));
    }

    private void change(Quantity quantity, UnaryOperator<ColumnFilter> change) {
        plots.changeFilters(old -> old.with(change.apply(filterOn(quantity))));
    }

    private Node limitsOf(Quantity quantity, String id) {
        if (quantity.isText()) {
            Control texts =
                    quantity.words().size() > MOST_TICKED ? typedTexts(quantity, id) : tickedTexts(quantity, id);
            texts.setStyle("-fx-font-size: 11.5px; -fx-min-width: 136px; -fx-max-width: 136px; -fx-padding: "
                    + (texts instanceof MenuButton ? "-3px -2px;" : "1px 5px;"));
            return texts;
        }
        RangeFields fields = new RangeFields(
                id,
                quantity.name(),
                error,
                () -> new RangeFields.Ends(
                        filterOn(quantity).from(), filterOn(quantity).to()),
                ends -> change(quantity, filter -> filter.between(ends.low(), ends.high())));
        fields.prompt();
        followers.add(fields::follow);
        return fields;
    }

    private Control tickedTexts(Quantity quantity, String id) {
        MenuButton button = Controls.described(
                new MenuButton(), id, "List only the designs whose " + quantity.name() + " is one of these");
        button.setMnemonicParsing(false);
        for (String word : quantity.words()) {
            CheckMenuItem item = new CheckMenuItem(Names.shorten(word, 40));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> change(
                    quantity,
                    filter -> filter.among(quantity.words().stream()
                            .filter(each -> each.equals(word) != filter.among().contains(each))
                            .toList())));
            followers.add(() -> item.setSelected(filterOn(quantity).among().contains(word)));
            button.getItems().add(item);
        }
        followers.add(() -> button.setText(
                filterOn(quantity).isOpen()
                        ? "any"
                        : String.join(", ", filterOn(quantity).among())));
        return button;
    }

    private Control typedTexts(Quantity quantity, String id) {
        ValueField field = new ValueField(
                id,
                "List only the designs whose " + quantity.name() + " is one of these, with semicolons between",
                error,
                typed -> {
                    List<String> texts = Arrays.stream(typed.split(";", -1))
                            .map(String::strip)
                            .filter(text -> !text.isEmpty())
                            .toList();
                    Optional<String> unknown = texts.stream()
                            .filter(text -> !quantity.words().contains(text))
                            .findFirst();
                    if (unknown.isEmpty()) {
                        change(quantity, filter -> filter.among(texts));
                    }
                    return unknown.map(text -> "No design has " + Names.quote(text) + " there.");
                });
        field.setPromptText("any");
        followers.add(() -> field.show(String.join("; ", filterOn(quantity).among())));
        return field;
    }
}
