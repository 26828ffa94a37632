package paretoscope.desktop.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import org.jspecify.annotations.Nullable;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.preset.Setup;
import paretoscope.view.draw.Scale;
import paretoscope.view.model.Design;
import paretoscope.view.model.Quantities;
import paretoscope.view.model.Quantity;

/** Chooses and makes the columns of the table of designs. Many variables fold into one, and a column that filters or colours always shows. */
final class DesignColumns {
    static final int MOST_OF_A_KIND = 8;
    /** Even with every column asked for, since a table of thousands would stall the window. */
    private static final int MOST_UNFOLDED = 250;

    private final ColumnMenus menus;
    private List<Object> builtFor = List.of();
    private @Nullable Quantities quantities;
    private ProfileCell.Bars bars = ProfileCell.Bars.NONE;

    DesignColumns(ColumnMenus menus) {
        this.menus = menus;
    }

    /** Empty if those that were last given still suit. */
    Optional<List<TableColumn<Design, ?>>> forShowing(
            List<Design> designs, Quantities all, Setup setup, boolean severalSources) {
        quantities = all;
        List<Quantity> variables = all.ofKind(Quantity.Kind.VARIABLE);
        boolean folded = variables.size() > (menus.everyColumn().get() ? MOST_UNFOLDED : MOST_OF_A_KIND);
        bars = folded ? ProfileCell.Bars.of(variables, setup.problem(), designs) : ProfileCell.Bars.NONE;
        List<String> inUse = menus.plots().shortlist().filters().columns();
        List<Object> shape = List.of(
                setup.preset().problem().type(),
                all.all().stream()
                        .map(quantity -> List.of(quantity.name(), quantity.isText()))
                        .toList(),
                severalSources,
                inUse,
                menus.everyColumn().get());
        if (shape.equals(builtFor)) {
            return Optional.empty();
        }
        builtFor = shape;
        List<TableColumn<Design, ?>> columns = new ArrayList<>();
        if (severalSources) {
            columns.add(text("source", 130, Design::source));
        }
        columns.add(number(
                setup.hasRuns() ? "id" : "line",
                design -> (double) design.mark().solution().id(),
                id -> Numbers.rounded(id, 12)));
        columns.get(columns.size() - 1).setPrefWidth(64);
        columns.add(text(
                "standing",
                150,
                design -> design.tag().isEmpty()
                        ? design.standing().name().toLowerCase(Locale.ROOT)
                        : "★ " + design.tag()));
        List<Quantity> objectives = all.ofKind(Quantity.Kind.OBJECTIVE);
        IntStream.range(0, objectives.size())
                .forEach(m -> columns.add(
                        of(objectives.get(m), setup.problem().terms().sign(m) < 0 ? " (max)" : "")));
        // Those in use come first, where they are seen without scrolling.
        inUse.stream()
                .flatMap(name -> all.find(name).stream())
                .filter(quantity -> quantity.kind() != Quantity.Kind.OBJECTIVE)
                .forEach(quantity -> columns.add(of(quantity, "")));
        int most = menus.everyColumn().get() ? MOST_UNFOLDED : MOST_OF_A_KIND;
        BiConsumer<List<Quantity>, Integer> adding = (group, limit) -> group.stream()
                .limit(limit)
                .filter(quantity -> !inUse.contains(quantity.name()))
                .forEach(quantity -> columns.add(of(quantity, "")));
        if (folded) {
            columns.add(profile(variables));
        }
        adding.accept(variables, folded && !menus.everyColumn().get() ? 0 : most);
        Map<Boolean, List<Quantity>> constraints =
                all.ofKind(Quantity.Kind.CONSTRAINT).stream().collect(Collectors.partitioningBy(Quantity::isText));
        if (!constraints.getOrDefault(true, List.of()).isEmpty()) {
            columns.add(activeConstraints(constraints.getOrDefault(true, List.of())));
        }
        adding.accept(all.ofKind(Quantity.Kind.VALUE), most);
        adding.accept(constraints.getOrDefault(false, List.of()), most);
        return Optional.of(columns);
    }

    /** A column outlives the moment that it was made for, so it asks the present one. */
    private Quantity now(Quantity made) {
        return quantities == null ? made : quantities.find(made.name()).orElse(made);
    }

    private TableColumn<Design, ?> of(Quantity quantity, String suffix) {
        String heading = Scale.typeset(Names.shorten(quantity.name(), 40)) + suffix;
        int longest =
                quantity.words().stream().limit(100).mapToInt(String::length).reduce(heading.length(), Math::max);
        TableColumn<Design, ?> column = quantity.isText()
                ? text(
                        heading,
                        widthFor(longest),
                        design -> now(quantity).textOf(now(quantity).of(design.specimen())))
                : number(heading, design -> now(quantity).of(design.specimen()), quantity::textOf);
        column.setContextMenu(menus.forHeading(List.of(quantity)));
        return column;
    }

    private TableColumn<Design, ?> profile(List<Quantity> variables) {
        TableColumn<Design, Design> column = new TableColumn<>(Numbers.counted(variables.size(), "variable"));
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(unused -> new ProfileCell(() -> bars));
        column.setComparator(
                Comparator.comparingDouble(design -> now(variables.get(0)).of(design.specimen())));
        column.setPrefWidth(ProfileCell.WIDTH + 12);
        column.setContextMenu(menus.forHeading(variables));
        return column;
    }

    private TableColumn<Design, ?> activeConstraints(List<Quantity> constraints) {
        TableColumn<Design, ?> column = text(
                "active constraints",
                190,
                design -> Stream.of(Quantities.BROKEN, Quantities.ACTIVE)
                        .flatMap(standing -> constraints.stream()
                                .map(this::now)
                                .filter(constraint -> constraint
                                        .textOf(constraint.of(design.specimen()))
                                        .equals(standing))
                                .map(constraint ->
                                        (standing.equals(Quantities.BROKEN) ? "breaks " : "") + constraint.name()))
                        .collect(Collectors.joining("; ")));
        column.setContextMenu(menus.forHeading(constraints));
        return column;
    }

    private static double widthFor(int characters) {
        return Math.min(200, Math.max(88, 34 + 7 * characters));
    }

    private static TableColumn<Design, String> text(String heading, double width, Function<Design, String> text) {
        TableColumn<Design, String> column = new TableColumn<>(heading);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        return column;
    }

    private static TableColumn<Design, Double> number(
            String heading, ToDoubleFunction<Design> value, DoubleFunction<String> format) {
        TableColumn<Design, Double> column = new TableColumn<>(heading);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.applyAsDouble(cell.getValue())));
        column.setCellFactory(unused -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable Double number, boolean empty) {
                super.updateItem(number, empty);
                setText(number == null ? "" : format.apply(number));
            }
        });
        column.getStyleClass().add("number");
        column.setPrefWidth(widthFor(heading.length()));
        return column;
    }
}
