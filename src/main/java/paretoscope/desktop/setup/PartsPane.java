package paretoscope.desktop.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import paretoscope.algorithm.Part;
import paretoscope.algorithm.Settings;
import paretoscope.algorithm.diversity.Duplicates;
import paretoscope.algorithm.vsd.RadiusFilter;
import paretoscope.api.Parameter;
import paretoscope.desktop.controls.OptionBox;
import paretoscope.desktop.controls.OptionBox.Option;
import paretoscope.desktop.model.Customising;
import paretoscope.run.PartInUse;
import paretoscope.view.glossary.Glossary;

/** A run's parts in the order in which they act, each with what could take its place. */
final class PartsPane extends GridPane {
    private record Row(String name, String meaning, String key, List<Option> options, int chosen) {}

    private final Customising customising;
    private final BiConsumer<String, Object> choose;
    private final Map<String, OptionBox> boxes = new HashMap<>();

    PartsPane(Customising customising, BiConsumer<String, Object> choose) {
        super(6, 3);
        this.customising = customising;
        this.choose = choose;
        setId("parts");
    }

    /** The boxes stay while the roles do, so that they keep the keyboard focus. */
    void show(List<PartInUse> parts, Settings settings) {
        List<Row> rows = parts.stream().map(part -> rowOf(part, settings)).toList();
        if (!boxes.keySet().equals(rows.stream().map(Row::key).collect(Collectors.toSet()))) {
            boxes.clear();
            getChildren().clear();
            rows.forEach(this::add);
        }
        for (Row row : rows) {
            OptionBox box = Objects.requireNonNull(boxes.get(row.key()));
            Option chosen = row.options().get(row.chosen());
            box.show(row.options(), row.chosen());
            box.setAccessibleHelp(row.meaning() + "\n" + chosen.name() + ": " + chosen.meaning() + "."
                    + Glossary.notesOn(chosen.name() + ": " + chosen.meaning(), row.name()));
        }
    }

    private void add(Row row) {
        OptionBox box = new OptionBox(
                "part-" + row.key(), row.name() + ". " + row.meaning(), value -> choose.accept(row.key(), value));
        box.setMaxWidth(Double.MAX_VALUE);
        setHgrow(box, Priority.ALWAYS);
        Label name = new Label(row.name());
        name.setMinWidth(USE_PREF_SIZE);
        name.setLabelFor(box);
        addRow(boxes.size(), name, box);
        boxes.put(row.key(), box);
    }

    /** A filter is always there, and its first parameter switches it. */
    private Row rowOf(PartInUse use, Settings settings) {
        Part part = use.part();
        Parameter key = use.choice().orElseGet(() -> use.parameters().get(0));
        if (part instanceof RadiusFilter) {
            return new Row(
                    part.name(),
                    "VSD-MOEA's way of keeping the population diverse.",
                    key.key(),
                    List.of(
                            new Option("Off", "survivors may lie as close together as they like", 0.0),
                            new Option("On", part.summary(), customising.radiusToSwitchOn())),
                    settings.real(key.key()) > 0 ? 1 : 0);
        }
        if (part instanceof Duplicates) {
            return new Row(
                    part.name(),
                    key.meaning(),
                    key.key(),
                    List.of(
                            new Option("Keep", "a copy competes like any other child", Duplicates.KEEP),
                            new Option("Remove", "a copy is dropped before selection", Duplicates.REMOVE)),
                    Duplicates.isOn(settings) ? 1 : 0);
        }
        return new Row(
                key.name(),
                key.meaning() + (key.isLive() ? "" : " A change reruns from the start."),
                key.key(),
                use.offered().stream()
                        .map(other -> new Option(other.name(), other.summary(), other.id()))
                        .toList(),
                use.offered().indexOf(part));
    }
}
