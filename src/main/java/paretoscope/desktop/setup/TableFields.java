package paretoscope.desktop.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import paretoscope.core.BadInputException;
import paretoscope.core.Names;
import paretoscope.core.Numbers;
import paretoscope.desktop.controls.Controls;
import paretoscope.problem.DataTable;

/** What follows a table's name in the problem editor: its numbers or, for a file or a matrix, a line about them. */
final class TableFields {
    private static final int MOST_TYPED = 200;

    private final TextField values =
            Controls.grown(FormulaRow.field("numbers", "Such as 3, 1, 4, or with names: steel: 7850, oak: 700", 100));
    private @Nullable DataTable filledWith;

    TextField field() {
        return values;
    }

    /** Semicolons take over from commas, so that those can be decimal. */
    static List<String> itemsOf(String text) {
        return Arrays.stream(text.split(text.contains(";") ? ";" : ",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    void fill(DataTable table) {
        filledWith = table;
        values.setText(textOf(table));
        values.setEditable(isTyped(table));
    }

    private static boolean isTyped(DataTable table) {
        return table.origin() == null && !table.isMatrix() && table.rows() <= MOST_TYPED;
    }

    private static String textOf(DataTable table) {
        DataTable.Origin origin = table.origin();
        return isTyped(table)
                ? IntStream.range(0, table.rows())
                        .mapToObj(row -> (table.rowNames().isEmpty()
                                        ? ""
                                        : table.rowNames().get(row) + ": ")
                                + Numbers.plain(table.values().get(row)))
                        .collect(Collectors.joining(", "))
                : Numbers.counted(table.rows(), "row")
                        + (table.isMatrix() ? " of " + table.columns() : "")
                        + (origin == null ? "" : ", from " + origin.file().getFileName());
    }

    /** Refuses a text that is no list of numbers. A file's column that gets another name is written out from then on. */
    DataTable table(String name) {
        DataTable given = filledWith;
        if (given != null && values.getText().equals(textOf(given))) {
            return given.name().equals(name) ? given : given.writtenOutAs(name);
        }
        List<String> names = new ArrayList<>();
        List<Double> numbers = new ArrayList<>();
        for (String item : itemsOf(values.getText())) {
            int colon = item.lastIndexOf(':');
            if (colon >= 0) {
                names.add(item.substring(0, colon).strip());
            }
            numbers.add(Numbers.parseTyped(item.substring(colon + 1).strip())
                    .orElseThrow(() -> new BadInputException(
                            "In the table " + Names.quote(name) + ", " + Names.quote(item) + " is no number.")));
        }
        if (numbers.isEmpty() || !(names.isEmpty() || names.size() == numbers.size())) {
            throw new BadInputException(
                    "The table " + Names.quote(name) + " needs numbers, all with a name or all without.");
        }
        return new DataTable(name, numbers, 1, names, List.of(), null);
    }
}
